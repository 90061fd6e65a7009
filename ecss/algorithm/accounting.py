"""The proof of Theorem 12: the kept edges, counted by the kind of ear that they lie on."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ecss.algorithm.css import Run


@dataclass(frozen=True, slots=True)
class Accounts:
    """Sums over all blocks. The blocks' values of n − 1, and one for each bridge, add up to the graph's n − 1."""

    t: int  # inner nodes of 3-ears
    q: int  # inner nodes of longer odd ears
    r: int  # inner nodes of even ears
    long_odd_ears: int
    even_ears: int
    phi: int
    bridges: int

    @property
    def on_three_ears(self) -> int:
        return 3 * self.t // 2

    @property
    def on_long_odd_ears(self) -> int:
        return self.q + self.long_odd_ears

    @property
    def on_even_ears(self) -> int:
        return self.r + self.even_ears

    @property
    def kept(self) -> int:
        return self.on_three_ears + self.on_long_odd_ears + self.on_even_ears + self.bridges

    @property
    def l_phi(self) -> int:
        """n + φ − 1."""
        return self.t + self.q + self.r + self.bridges + self.phi

    @property
    def claim(self) -> Fraction:
        """t/4 + 5(n + k − 1)/4 with k even ears, which `kept` cannot exceed. For an evenmin run, k = φ."""
        return Fraction(self.t + 5 * (self.l_phi - self.phi + self.even_ears), 4)


def account(runs: Sequence[Run], bridges: int = 0) -> Accounts:
    inner = [len(ear) - 2 for run in runs for ear in run.ears]
    long_odd, even = [i for i in inner if i > 2 and i % 2 == 0], [i for i in inner if i % 2]
    phi = sum(run.certificate.phi for run in runs)
    return Accounts(2 * inner.count(2), sum(long_odd), sum(even), len(long_odd), len(even), phi, bridges)
