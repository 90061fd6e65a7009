"""What is proved about a value that may not be known."""

from dataclasses import dataclass

from ecss.wording import decimal

TOLERANCE = 1e-6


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
