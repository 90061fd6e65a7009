"""Results on the built-in examples: computed once for all tabs, and kept in bounded memory."""

import pickle
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar, cast

from ecss.graph_types import Progress, silent

_T = TypeVar("_T")


class Shared:
    """Those who ask for a result that is being computed wait for it. The least recently used go first."""

    def __init__(self, most_bytes: int) -> None:
        self.most_bytes = most_bytes  # as pickled, which is a few times less than in memory
        self._results: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._running: dict[Hashable, threading.Event] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable, compute: Callable[[], _T], progress: Progress = silent) -> _T:
        """The result is not to be changed."""
        while True:
            with self._lock:
                if key in self._results:
                    self._results.move_to_end(key)
                    return cast(_T, self._results[key][0])
                if (other := self._running.get(key)) is None:
                    done = self._running[key] = threading.Event()
                    break
            while not other.wait(0.2):  # if that user leaves, one of those waiting takes over
                progress("Working", 0)
        try:
            result = compute()
            size = len(pickle.dumps((key, result)))
            with self._lock:
                self._results[key] = result, size
                while sum(size for _, size in self._results.values()) > self.most_bytes:
                    self._results.popitem(last=False)
            return result
        finally:
            with self._lock:
                del self._running[key]
            done.set()


EXAMPLES = Shared(30_000_000)
