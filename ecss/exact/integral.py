"""An integer program with costs of any size, solved through programs whose costs are small whole numbers.

Split the costs as unit · q + r, and find the least q · x, say Q. Every solution then costs unit · Q + unit · s + r · x
for a whole s = q · x − Q ≥ 0. With s as a new column, that is the same problem with costs two or three digits shorter.
"""

import math
from collections.abc import Callable, Sequence
from statistics import median_low

from ecss.exact.clock import Clock
from ecss.exact.highs import Row, Vector, minimise
from ecss.exact.linear import Relaxed
from ecss.exact.rational import dot

SMALL = 10**5  # whole costs up to this are far apart compared with HiGHS's tolerances
_DIGITS, _SAFE_DIGITS, _SPARE_DIGITS = 1000, 100, 30  # costs that go on to be a row's factors must be smaller still


class Search:
    """Minimise costs · x for whole 0 ≤ x ≤ cap. `best` is a solution, and none costs less than `bound`."""

    def __init__(
        self,
        costs: Sequence[int],
        cap: int,
        start: Relaxed,
        violated: Callable[[Vector], list[Row]],
        best: list[int],
        clock: Clock,
    ) -> None:
        self.costs, self.start, self.violated, self.best, self.clock = costs, start, violated, best, clock
        self.rows = list(start.rows)
        self.caps = [cap] * len(costs)
        self.bound = math.ceil(start.bound)
        self.levels: list[tuple[list[int], int]] = []  # each q with its Q

    @property
    def cost(self) -> int:
        return int(dot(self.costs, self.best))

    def run(self) -> None:
        rest = self._without_dear(self.costs, 0)
        usual = median_low([cost for cost in rest if cost] or [1])
        if self._open() and max(rest) > 1000 * usual:
            # The leading digits say nothing about most edges, so first look for a good solution among those.
            unit = _unit(100 * usual, SMALL)
            self.bound = max(self.bound, unit * self._least([min(cost // unit, SMALL) for cost in rest]))
        caps = list(self.caps)
        bounds = [self._descend(_DIGITS, caps)]
        if any(max(leading) > _SAFE_DIGITS for leading, _ in self.levels):
            # Rows with large factors make HiGHS cut off an optimum now and then, so other rows have to agree.
            bounds.append(self._descend(_SAFE_DIGITS, caps))
            if min(bounds) < self.cost:  # two of three will do
                bounds.append(self._descend(_SPARE_DIGITS, caps))
            bounds.remove(max(bounds))
        self.bound = max(self.bound, *bounds)

    def _descend(self, most: int, caps: list[int]) -> int:
        """A lower bound from stages whose rows have factors up to `most`."""
        self.caps, self.levels = list(caps), []
        rest, paid = list(self.costs), 0
        while paid < self.cost and self._open():
            rest = self._without_dear(rest, paid)
            unit = _unit(max(rest), most) if max(rest) > SMALL else 1
            unit *= math.gcd(*(cost // unit for cost in rest)) or 1
            leading = [cost // unit for cost in rest]
            least = self._least(leading)
            paid += unit * least
            if not self.levels:  # the first stage has no such rows
                self.bound = max(self.bound, paid)
            rest = [cost % unit for cost in rest]
            if not any(leading) or not 0 < self.cost - paid <= dot(rest, self.caps):
                break  # proved, or HiGHS did not finish
            rest.append(unit)
            self.levels.append((leading, least))
            self.caps.append((self.cost - paid) // unit)
        return paid

    def _open(self) -> bool:
        return self.bound < self.cost and self.clock.running()

    def _without_dear(self, rest: Sequence[int], paid: int) -> list[int]:
        """Close the columns that only solutions dearer than `best` can use."""
        cost = self.cost
        gap = cost - self.start.bound
        for j, reduced in enumerate(self.start.reduced):
            if reduced > gap:
                self.caps[j] = 0
        self.caps = [min(cap, (cost - paid) // c) if c else cap for c, cap in zip(rest, self.caps, strict=True)]
        return [c if cap else 0 for c, cap in zip(rest, self.caps, strict=True)]

    def _extended(self, x: list[int]) -> list[int]:
        """x with each level's s."""
        z = list(x)
        for leading, least in self.levels:
            z.append(int(dot(leading, z)) - least)
        return z

    def _least(self, costs: list[int]) -> int:
        """A lower bound for small costs, which is their optimum if the time allows. Improves `best` on the way."""
        size, cap = len(self.costs), max(self.caps)

        def violated(z: Vector) -> list[Row]:
            new = self.violated(z[:size])
            self.rows += new
            return new

        closed = [j for j, most in enumerate(self.caps) if not most]
        limits = [Row([j], 0, most) for j, most in enumerate(self.caps) if 0 < most < cap]
        stages = [_sum_of([*leading, -1], least) for leading, least in self.levels]
        rows = [*self.rows, *stages, *limits, *([Row(closed, 0, 0)] if closed else [])]
        known = int(dot(costs, self._extended(self.best)))
        # Doubled, so that a bound that noise has pushed up to the next whole number is still read rightly.
        doubled = [2 * cost for cost in costs]
        outcome = minimise(doubled, cap, rows, violated, self.clock, integral=True, known=lambda: 2 * known)
        if outcome.x is not None:
            x = [round(amount) for amount in outcome.x[:size].tolist()]
            self.best = min(self.best, x, key=lambda each: dot(self.costs, each))
        return min(known, math.ceil((outcome.bound - 1) / 2))


def _unit(largest: int, most: int) -> int:
    """The least power of ten that brings costs down to `most`. Round weights then leave no remainder."""
    unit = 1
    while largest > most * unit:
        unit *= 10
    return unit


def _sum_of(factors: Sequence[int], most: int) -> Row:
    columns = [j for j, factor in enumerate(factors) if factor]
    return Row(columns, -math.inf, most, [factors[j] for j in columns])
