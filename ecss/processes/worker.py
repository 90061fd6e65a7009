"""Python processes that answer requests, and can be killed at any moment.

A thread could not be stopped, and would hold Python's lock against everything else. `multiprocessing` would run the
user's main script again. So this uses plain pipes, with threads to wait on them, as Windows cannot poll a pipe.
"""

import atexit
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, cast

from ecss.processes import child

_TICK = 0.05  # seconds between two calls of `carry_on`
_NICENESS = 5  # a third of a normal process's share, so that it still advances on a busy machine
_MOST_TRAFFIC = 20_000_000  # bytes of one request and its result, after which a worker ends to give its memory back

_alive: set["Worker"] = set()


class NoResult(Exception):
    """The process ended, or was killed, before it had answered."""


class Worker:
    """One child process. `handler` is the Python file that answers there: see `child.py`."""

    def __init__(self, handler: str, *, low_priority: bool) -> None:
        folders = [os.path.abspath(folder) for folder in sys.path]
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-S", child.__file__, handler, str(_NICENESS if low_priority else 0), *folders],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            bufsize=0,  # a buffer has a lock, which a blocked thread would hold against `stop`
            env=os.environ | {"PYTHONPATH": "", "OPENBLAS_NUM_THREADS": "1"},
            **_apart_from_the_terminal(low_priority),
        )
        self._requests, self._replies = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)
        self._ready = False
        self.reusable = True
        _alive.add(self)
        self._thread = threading.Thread(target=self._wait_for_greeting, daemon=True)
        self._thread.start()

    def failed_to_start(self, carry_on: Callable[[], bool]) -> bool:
        """Waits for the start, for as long as `carry_on` says."""
        while self._thread.is_alive() and not self._ready and carry_on():
            self._thread.join(_TICK)
        return not self._thread.is_alive() and not self._ready

    def ask(self, request: object, on_news: Callable[[Any], None], carry_on: Callable[[], bool]) -> Any:
        """The handler's result. Once `carry_on` says no, the process is killed; news sent before that still arrives."""
        if not self._ready:
            raise NoResult
        replies: queue.SimpleQueue[tuple[bool, bytes] | None] = queue.SimpleQueue()
        pickled, self.reusable = pickle.dumps(request), False
        self._thread = threading.Thread(target=self._exchange, args=(pickled, replies), daemon=True)
        self._thread.start()
        while True:
            if not carry_on():
                self.stop()
            try:
                reply = replies.get(timeout=_TICK)
            except queue.Empty:
                continue
            if reply is None:
                raise NoResult
            finished, content = reply
            if finished:
                self._thread.join()
                self.reusable = len(pickled) + len(content) <= _MOST_TRAFFIC
                return pickle.loads(content)
            on_news(pickle.loads(content))

    @property
    def running(self) -> bool:
        return self in _alive and self.process.poll() is None

    def stop(self) -> None:
        if self in _alive:
            _alive.discard(self)
            self.process.kill()
            self.process.wait()
            self._requests.close()  # also ends an interpreter that `sys.executable` merely launched
            self._thread.join(_TICK)
            self._replies.close()

    def _wait_for_greeting(self) -> None:
        with suppress(OSError, ValueError):
            self._ready = any(line.endswith(child.READY) for line in self._replies)  # a launcher may print first

    def _exchange(self, pickled: bytes, replies: "queue.SimpleQueue[tuple[bool, bytes] | None]") -> None:
        try:
            with suppress(OSError, ValueError, EOFError, pickle.UnpicklingError):
                rest = memoryview(pickle.dumps(pickled))  # wrapped, so that the listening thread imports nothing
                while rest:
                    rest = rest[self._requests.write(rest) :]
                with open(os.dup(self._replies.fileno()), "rb") as buffered:  # which is safe from `stop`
                    finished = False
                    while not finished:
                        finished, content = pickle.load(buffered)
                        replies.put((finished, content))
        finally:
            replies.put(None)


def _apart_from_the_terminal(low_priority: bool) -> dict[str, Any]:
    """Arguments for `Popen` that keep Ctrl+C from the child. It is the parent's to handle."""
    if sys.platform != "win32":
        return {"process_group": 0}
    priority = subprocess.BELOW_NORMAL_PRIORITY_CLASS if low_priority else 0
    return {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW | priority}


class Pool:
    """Workers with one handler. Up to `most_idle` are kept for reuse."""

    def __init__(self, handler: str, most_idle: int, *, low_priority: bool = False) -> None:
        self.handler, self.most_idle, self.low_priority = handler, most_idle, low_priority
        self.idle: list[Worker] = []

    @contextmanager
    def worker(self, carry_on: Callable[[], bool]) -> Iterator[Worker | None]:
        """A worker for this thread alone, or None where no Python can be started. One left at work is killed."""
        worker = self._available()
        try:
            yield None if worker is None or worker.failed_to_start(carry_on) else worker
        finally:
            if worker and worker.reusable and worker.running and len(self.idle) < self.most_idle:
                self.idle.append(worker)
            elif worker:
                worker.stop()

    def _available(self) -> Worker | None:
        with suppress(IndexError):  # popping without looking first needs no lock
            while not (worker := self.idle.pop()).running:
                worker.stop()
            return worker
        if sys.executable and not getattr(sys, "frozen", False):
            with suppress(OSError):
                return Worker(self.handler, low_priority=self.low_priority)
        return None


@atexit.register
def stop_all() -> None:
    for worker in list(_alive):
        worker.stop()


def _disown() -> None:
    """A forked copy of this process must neither share its workers nor keep their pipes open."""
    for worker in _alive:
        worker._requests.close()
        worker._replies.close()
    _alive.clear()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown)
