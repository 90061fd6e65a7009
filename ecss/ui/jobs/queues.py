"""Queues of jobs for child processes of low priority.

In a thread, one user's long computation would hold Python's lock against every other user's page, and could not be
stopped. `multiprocessing` would run Streamlit's main script again, so this uses plain pipes.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, TypeAlias, TypeVar, cast

from ecss.errors import EcssError
from ecss.graphs.types import Progress, silent
from ecss.wording import count

_T = TypeVar("_T")
Task: TypeAlias = Callable[[Progress], _T]  # picklable, such as a `partial` of a module's function

_TICK = 0.2  # seconds between two calls of `progress`
_WORN = 20_000_000  # bytes in and out of one job, after which a worker ends, to give its memory back


class _Worker:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-m", "ecss.ui.jobs.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
        )
        self.traffic = 0
        self._replies: queue.SimpleQueue[tuple[str, bytes]] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError), cast(IO[bytes], self.process.stdout) as out:
            while True:
                self._replies.put(pickle.load(out))
        self.process.wait()
        self._replies.put(("died", pickle.dumps(None)))

    def run(self, task: Task[Any], progress: Progress) -> tuple[str, Any]:
        request, pipe, latest = pickle.dumps(task), cast(IO[bytes], self.process.stdin), ("Working", 0.0)
        with suppress(OSError):
            pickle.dump(request, pipe)
            pipe.flush()
        while True:
            with suppress(queue.Empty):
                kind, content = self._replies.get(timeout=_TICK)
                if kind != "progress":
                    self.traffic = len(request) + len(content)
                    return kind, pickle.loads(content)
                latest = pickle.loads(content)
            progress(*latest)

    def stop(self) -> None:
        self.process.kill()
        with suppress(OSError):
            cast(IO[bytes], self.process.stdin).close()


class Queue:
    """First come, first served, by up to `workers` at once."""

    def __init__(self, workers: int) -> None:
        self.workers = workers
        self._line: list[object] = []  # those at its head are running
        self._idle: list[_Worker] = []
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
        with self._changed:
            self._idle = [worker for worker in self._idle if worker.process.poll() is None]
            worker = self._idle.pop() if self._idle else _Worker()
        try:
            kind, content = worker.run(task, progress)
        except BaseException:
            worker.stop()
            raise
        if kind == "died" or worker.traffic > _WORN:
            worker.stop()
        else:
            with self._changed:
                self._idle.append(worker)
        if kind == "died":
            raise EcssError("The server could not finish this. It may have run out of memory.")
        if kind == "error":
            raise content
        return cast(_T, content)


_SPARE_CORES = max(1, min(4, (os.cpu_count() or 1) - 1))
BRIEF = Queue(_SPARE_CORES)  # a layout or a lesson, which must not wait behind a search
LONG = Queue(_SPARE_CORES)  # searches, large files and long exports
