"""The program of a child process: `python -P -S child.py HANDLER NICENESS PATH...`. `worker.py` starts it.

HANDLER is a Python file with a function `answer(request, report)`. The child reads pickled requests. For each one it
writes `(False, news)` whenever the handler calls `report(news)`, and at last `(True, result)`.

This file imports nothing from ecss, so that a handler which needs none of it starts quickly.
"""

import os
import pickle
import queue
import runpy
import site
import sys
import threading
from contextlib import suppress
from typing import BinaryIO

READY = b"The ecss worker is ready\n"


def _private_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Move both pipes to new descriptors, and point the standard ones at the null device.

    Then nothing that is printed can pass for a reply. And no thread waits on standard input, which on Windows would
    hang the import of NumPy (its issue 24290).
    """
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    null = os.open(os.devnull, os.O_RDWR)
    os.dup2(null, 0)
    os.dup2(null, 1)
    os.close(null)
    return requests, replies


def serve(handler: str, niceness: int, path: list[str]) -> None:
    requests, replies = _private_pipes()
    waiting: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        """The pipe closes when the parent ends, however it ends."""
        try:
            while True:
                waiting.put(pickle.load(requests))
        finally:
            os._exit(0)

    def send(finished: bool, content: object) -> None:
        pickle.dump((finished, pickle.dumps(content)), replies)
        replies.flush()

    threading.Thread(target=listen, daemon=True).start()
    sys.path += [folder for folder in path if folder not in sys.path]  # after the standard library, which wins
    site.main()  # put off by -S until the pipes are safe from a `sitecustomize`
    answer = runpy.run_path(handler)["answer"]
    if niceness and sys.platform != "win32":  # only now, or a busy machine would never finish the imports
        with suppress(OSError):
            os.nice(niceness)
    replies.write(READY)
    replies.flush()
    while True:
        send(True, answer(pickle.loads(waiting.get()), lambda news: send(False, news)))


if __name__ == "__main__":
    try:
        serve(sys.argv[1], int(sys.argv[2]), sys.argv[3:])
    finally:
        os._exit(1)  # a normal exit would wait for the lock that the listening thread holds
