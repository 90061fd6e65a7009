"""Exact arithmetic for costs, which floats can neither add nor compare once their sizes differ widely."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypeAlias

from ecss.exact.clock import Clock

Exact: TypeAlias = int | Fraction


def plain(value: Exact) -> Exact:
    """An int where possible, which is many times faster."""
    return value.numerator if value.denominator == 1 else value


def in_units(values: Sequence[Exact]) -> tuple[list[int], Fraction]:
    """The values as whole multiples of the largest possible unit, and that unit."""
    below = math.lcm(*(value.denominator for value in values))
    whole = [value.numerator * (below // value.denominator) for value in values]
    common = math.gcd(*whole) or 1
    return [each // common for each in whole], Fraction(common, below)


def dot(costs: Iterable[Exact], amounts: Iterable[Exact]) -> Exact:
    return plain(sum(cost * amount for cost, amount in zip(costs, amounts, strict=True) if amount))


def solve(equations: list[dict[int, Exact]], sums: list[Exact], clock: Clock) -> dict[int, Exact] | None:
    """Solve a sparse square system, using up the arguments. None if it is singular or the time runs out."""
    holding: dict[int, set[int]] = defaultdict(set)
    for i, equation in enumerate(equations):
        for unknown in equation:
            holding[unknown].add(i)
    shortest = sorted((len(equation), i) for i, equation in enumerate(equations))
    pivots: dict[int, int] = {}
    while shortest:
        length, i = heapq.heappop(shortest)
        equation = equations[i]
        if i in pivots or length != len(equation):
            continue
        if not equation:
            return None
        pivot = pivots[i] = min(equation, key=lambda unknown: len(holding[unknown]))
        for unknown in equation:
            holding[unknown].remove(i)
        for k in list(holding[pivot]):
            if not clock.left():
                return None
            other = equations[k]
            factor = plain(Fraction(other[pivot], equation[pivot]))
            sums[k] -= factor * sums[i]
            for unknown, entry in equation.items():
                other[unknown] = other.get(unknown, 0) - factor * entry
                holding[unknown].add(k)
                if not other[unknown]:
                    del other[unknown]
                    holding[unknown].remove(k)
            heapq.heappush(shortest, (len(other), k))
    values: dict[int, Exact] = {}
    for i, pivot in reversed(pivots.items()):
        if not clock.left():
            return None
        rest = sum(entry * values[unknown] for unknown, entry in equations[i].items() if unknown != pivot)
        values[pivot] = plain(Fraction(sums[i] - rest, equations[i][pivot]))
    return values
