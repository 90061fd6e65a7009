"""What is proved about a value that may not be known."""

import math
from dataclasses import dataclass
from fractions import Fraction

from ecss.wording import as_written, decimal


@dataclass(frozen=True, slots=True)
class Interval:
    """A value that is proved to lie between `low` and `high`. Costs stay exact, as an int or a Fraction."""

    low: float
    high: float

    @property
    def value(self) -> float | None:
        return self.high if self.low >= self.high else None

    def times(self, factor: Fraction) -> "Interval":
        return Interval(factor * as_written(self.low), factor * as_written(self.high))  # type: ignore[arg-type]

    def over(self, other: "Interval") -> "Interval":
        low, high = as_written(self.low) / as_written(other.high), as_written(self.high) / as_written(other.low)
        return Interval(low, high)  # type: ignore[arg-type]

    def __str__(self) -> str:
        if self.value is not None:
            return decimal(self.high)
        return f"between {decimal(self.low, math.floor)} and {decimal(self.high, math.ceil)}"
