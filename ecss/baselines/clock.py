"""Time limits, and what is known when one runs out."""

import time
from dataclasses import dataclass

from ecss.types import Progress, silent
from ecss.wording import decimal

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


@dataclass(frozen=True, slots=True)
class Interval:
    """A value that is proved to lie between `low` and `high`."""

    low: float
    high: float

    @property
    def value(self) -> float | None:
        return self.high if self.high - self.low <= TOLERANCE * abs(self.high) else None

    def __str__(self) -> str:
        return decimal(self.high) if self.value is not None else f"between {decimal(self.low)} and {decimal(self.high)}"
