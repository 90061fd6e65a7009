"""Time limits."""

import time

from ecss.exact.interval import Interval as Interval
from ecss.graph_types import Progress, silent

GRACE = 0.4  # seconds past the limit in which quick work may finish, so that a limit of 0 still gets a good answer


class Clock:
    def __init__(self, seconds: float, progress: Progress = silent, stage: str = "Solving exactly") -> None:
        self.seconds = seconds
        self.progress = progress
        self.stage = stage
        self._end = time.monotonic() + max(0.0, seconds)

    def left(self) -> float:
        return max(0.0, self._end - time.monotonic())

    def overdue(self, grace: float = GRACE) -> bool:
        return time.monotonic() > self._end + grace

    def reserve(self, seconds: float) -> None:
        """End this much earlier, for work that has to follow."""
        self._end -= seconds

    def running(self) -> bool:
        """Also reports progress."""
        left = self.left()
        done = 1 if not left else 1 - left / self.seconds if left < self.seconds else 0
        self.progress(f"{self.stage} (up to {self.seconds:g} s)", done)
        return left > 0
