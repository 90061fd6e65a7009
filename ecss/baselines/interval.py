"""What is proved about a value that may not be known."""

import math
from dataclasses import dataclass
from fractions import Fraction

from ecss.wording import decimal


@dataclass(frozen=True, slots=True)
class Interval:
    """A value that is proved to lie between `low` and `high`."""

    low: float | Fraction
    high: float | Fraction

    @property
    def value(self) -> float | Fraction | None:
        return self.high if self.low >= self.high else None

    def __str__(self) -> str:
        if self.value is not None:
            return decimal(self.high)
        return f"between {decimal(self.low, math.floor)} and {decimal(self.high, math.ceil)}"
