"""Queues of jobs for child processes, so that one user's long computation neither slows others nor is unstoppable."""

import os
import threading
from collections.abc import Callable
from typing import TypeAlias, TypeVar, cast

from ecss.errors import EcssError
from ecss.graph_types import Progress, silent
from ecss.processes.worker import NoResult, Pool
from ecss.ui.jobs import handler
from ecss.wording import count

_T = TypeVar("_T")
Task: TypeAlias = Callable[[Progress], _T]  # picklable, such as a `partial` of a module's function

_TICK = 0.2  # seconds between two calls of `progress` while a job waits its turn


class Queue:
    """First come, first served, by up to `workers` at once."""

    def __init__(self, workers: int, *, low_priority: bool = False) -> None:
        self.workers = workers
        self._line: list[object] = []  # those at its head are running
        self._pool = Pool(handler.__file__, workers, low_priority=low_priority)
        self._changed = threading.Condition()

    def run(self, task: Task[_T], progress: Progress = silent) -> _T:
        """If `progress` raises, as it does when the user leaves, the job leaves the line or is killed."""
        ticket = object()
        with self._changed:
            self._line.append(ticket)
        try:
            while (ahead := self._wait(ticket)) >= self.workers:
                progress(f"Waiting for a turn on the server: {count(ahead, 'job')} ahead", 0)
            return self._run(task, progress)
        finally:
            with self._changed:
                self._line.remove(ticket)
                self._changed.notify_all()

    def _wait(self, ticket: object) -> int:
        with self._changed:
            self._changed.wait_for(lambda: self._line.index(ticket) < self.workers, _TICK)
            return self._line.index(ticket)

    def _run(self, task: Task[_T], progress: Progress) -> _T:
        stage, done = "Working", 0.0

        def note(news: tuple[str, float]) -> None:
            nonlocal stage, done
            stage, done = news

        def carry_on() -> bool:
            progress(stage, done)
            return True

        with self._pool.worker(carry_on) as worker:
            if worker is None:  # no child can start here
                return task(progress)
            try:
                result, error = worker.ask(task, note, carry_on)
            except NoResult:
                raise EcssError("The server could not finish this. It may have run out of memory.") from None
        if error:
            raise error
        return cast(_T, result)


_SPARE_CORES = max(1, min(4, (os.cpu_count() or 1) - 1))
BRIEF = Queue(_SPARE_CORES)  # a layout or a lesson, which must not wait behind anything long
LARGE = Queue(_SPARE_CORES)  # large graphs and archives, without which a page cannot appear either
LONG = Queue(_SPARE_CORES, low_priority=True)  # searches and long exports
