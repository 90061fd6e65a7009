"""Time limits."""

import time

from ecss.baselines.interval import Interval as Interval
from ecss.types import Progress, silent

TOLERANCE = 1e-6


class Clock:
    def __init__(self, seconds: float, progress: Progress = silent, stage: str = "Solving exactly") -> None:
        self.seconds = seconds
        self.progress = progress
        self.stage = stage
        self._end = time.monotonic() + seconds

    def left(self) -> float:
        return max(0.0, self._end - time.monotonic())

    def running(self) -> bool:
        """Also reports progress."""
        left = self.left()
        self.progress(f"{self.stage} (up to {self.seconds:g} s)", 1 - left / self.seconds if left else 1)
        return left > 0
