"""HiGHS in a child process, which can be killed: on a large program it may not look at its time limit for minutes.

Plain pipes and threads are used, as `multiprocessing` would run the user's main script again.
"""

import atexit
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, cast

from ecss.exact import highs_model
from ecss.exact.clock import Clock
from ecss.exact.highs_model import NOTHING, READY, Found, Program, Rows

ARGUMENTS = ["-P", highs_model.__file__]  # -P: the script's folder stays off the module path
MOST_IDLE = 2
PATIENCE = 0.1  # seconds past the limit in which HiGHS may still stop by itself
TICK = 0.05  # seconds between two reports of progress

_idle: list["Worker"] = []
_alive: set["Worker"] = set()


class Worker:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, *ARGUMENTS],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            bufsize=0,  # a buffer has a lock, which a blocked thread would hold against `stop`
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._in, self._out = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)
        self.ready = False
        self.busy = False
        _alive.add(self)
        self._thread = threading.Thread(target=self._greet, daemon=True)
        self._thread.start()

    def failed_to_start(self, clock: Clock) -> bool:
        """Waits for the start, but not past the limit."""
        while self._thread.is_alive() and clock.running():
            self._thread.join(TICK)
        return not self._thread.is_alive() and not self.ready

    def run(self, program: Program | None, rows: Rows, clock: Clock) -> tuple[bool, Found]:
        """As `Model.run`, on a new program or else the last one. What was reported before a kill still counts."""
        bound, x = NOTHING
        if not self.ready:
            return False, NOTHING
        replies: queue.SimpleQueue[tuple[bool | None, Found] | None] = queue.SimpleQueue()
        self.busy = True
        request = pickle.dumps((program, rows, clock.left()))
        self._thread = threading.Thread(target=self._ask, args=(request, replies), daemon=True)
        self._thread.start()
        while True:
            if not clock.running() and clock.overdue(PATIENCE):
                self.stop()  # the replies now end, after those already sent
            try:
                reply = replies.get(timeout=TICK)
            except queue.Empty:
                continue
            if reply is None:
                return False, (bound, x)
            optimal, found = reply
            if optimal is not None:
                self._thread.join()
                self.busy = False
                return optimal, found
            bound, x = max(bound, found[0]), x if found[1] is None else found[1]

    def stop(self) -> None:
        if self in _alive:
            _alive.discard(self)
            self.process.kill()
            self.process.wait()
            self._in.close()  # also ends an interpreter that `sys.executable` merely launched
            self._thread.join(TICK)
            self._out.close()

    def _greet(self) -> None:
        with suppress(OSError, ValueError):
            self.ready = any(line.endswith(READY) for line in self._out)  # a site's start-up files may print first

    def _ask(self, request: bytes, replies: "queue.SimpleQueue[tuple[bool | None, Found] | None]") -> None:
        """Pipes block, and Windows cannot poll them, so this has a thread of its own."""
        try:
            with suppress(OSError, ValueError, EOFError, pickle.UnpicklingError):
                rest = memoryview(request)
                while rest:
                    rest = rest[self._in.write(rest) :]
                with open(os.dup(self._out.fileno()), "rb") as out:  # buffered, and safe from `stop`
                    optimal = None
                    while optimal is None:
                        optimal, found = pickle.load(out)
                        replies.put((optimal, found))
        finally:
            replies.put(None)


@contextmanager
def hired(clock: Clock) -> Iterator[Worker | None]:
    """A worker for this thread alone, or None where no Python can be started. One left at work is killed."""
    worker = _available()
    try:
        yield None if worker is None or worker.failed_to_start(clock) else worker
    finally:
        if worker and not worker.busy and worker.process.poll() is None and len(_idle) < MOST_IDLE:
            _idle.append(worker)
        elif worker:
            worker.stop()


def _available() -> Worker | None:
    with suppress(IndexError):  # popping without looking first needs no lock
        while (worker := _idle.pop()).process.poll() is not None:
            worker.stop()
        return worker
    if sys.executable and not getattr(sys, "frozen", False):
        with suppress(OSError):
            return Worker()
    return None


@atexit.register
def stop_all() -> None:
    _idle.clear()
    for worker in list(_alive):
        worker.stop()


def _disown() -> None:
    """A forked copy of this process must neither share its workers nor keep their pipes open."""
    for worker in _alive:
        worker._in.close()
        worker._out.close()
    _alive.clear()
    _idle.clear()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown)
