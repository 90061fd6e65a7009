"""A cut LP solved exactly: HiGHS proposes a basis, and rational arithmetic checks it.

Each row has a column of its own that equals its sum, so all constraints read A z = 0 with z in a box. Subtracting any
multiples of the rows from the costs then changes no solution's cost, and the box alone bounds what is left. Where the
reduced costs show that a basis is not optimal, they are magnified and become the costs of the next run.
"""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from statistics import median_low
from typing import Any, NamedTuple

import highspy
import numpy as np
from scipy.sparse import csr_array

from ecss.exact.clock import Clock
from ecss.exact.highs import MOST_COLUMNS, Row
from ecss.exact.rational import Exact, dot, plain, solve

_GRID = 2**5 * 3**3 * 5**2 * 7 * 11 * 13  # most vertices lie on it, and then need no second search for cuts
_DEAREST = 10**6  # HiGHS sees no cost of more units than this
_DUAL_STEPS = 2**24  # to a unit
_MOST_ROUNDS = 200  # each settles about six digits


class Relaxed(NamedTuple):
    bound: Exact  # no solution costs less
    x: list[Exact] | None  # a solution, which is optimal if it costs `bound`
    reduced: list[Exact]  # a solution costs at least `bound` + reduced[j] · x[j], for each j
    rows: list[Row]


def lowest(
    costs: Sequence[int],
    cap: int,
    rows: Sequence[Row],
    violated: Callable[[list[int], int], list[Row]],
    clock: Clock,
) -> Relaxed:
    """Minimise costs · x for 0 ≤ x ≤ cap. Costs are not negative, and rows are plain sums between whole numbers.

    `violated` gets x as numerators and their denominator.
    """
    if len(costs) > MOST_COLUMNS or not clock.running():
        return Relaxed(0, None, list(costs), list(rows))
    program = _Program(costs, cap)
    program.add(rows)
    unit: Exact = median_low([cost for cost in costs if cost] or [1])
    best = program.result(None)
    for _ in range(_MOST_ROUNDS):
        program.price(unit)
        cleared = None
        while cleared is None and program.run(clock):
            rounded = np.ceil(program.values[: len(costs)] * _GRID - 0.01).clip(0).astype(int).tolist()
            new = violated(rounded, _GRID)
            if not clock.left() or not program.add(new):
                cleared = [] if new else rounded
        z = program.settle(clock) if cleared is not None and clock.left() else None
        if z is None:
            program.subtract_rounded_duals(unit)
            return max(best, program.result(best.x), key=lambda each: each.bound)
        x = z[: len(costs)]
        wrong = program.worst_reduced_cost(z)
        below = math.lcm(*(amount.denominator for amount in x))
        checked = [amount * _GRID for amount in x] == cleared
        new = [] if checked else violated([int(amount * below) for amount in x], below)
        feasible = not new and (checked or clock.left())
        if feasible and (best.x is None or dot(costs, x) < dot(costs, best.x)):
            best = best._replace(x=x)
        best = max(program.result(best.x), best, key=lambda each: each.bound)
        if not program.add(new) and not (wrong and feasible):
            break
        unit = wrong or unit
    return best


class _Program:
    def __init__(self, costs: Sequence[int], cap: int) -> None:
        self.size, self.cap = len(costs), cap
        self.reduced: list[Exact] = list(costs)
        self.box = [(0, cap)] * self.size
        self.rows: list[Row] = []
        self.seen: set[tuple[int, ...]] = set()
        self.values = self.duals = np.zeros(0)
        self.model: Any = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
        self.model.setOptionValue("output_flag", False)
        self.model.setOptionValue("presolve", "off")  # the simplex method alone keeps to a time limit
        self.model.addVars(self.size, np.zeros(self.size), np.full(self.size, float(cap)))

    def add(self, rows: Sequence[Row]) -> bool:
        """Whether any row was new."""
        new = list({tuple(row.columns): row for row in rows if tuple(row.columns) not in self.seen}.values())
        if new:
            self.seen.update(tuple(row.columns) for row in new)
            box = [(int(row.low), int(min(row.high, self.cap * len(row.columns)))) for row in new]
            self.model.addVars(len(new), *np.array(box, dtype=float).T.copy())
            self.box += box
            self.reduced += [0] * len(new)
            first = len(self.rows)
            self.rows += new
            block, zeros = self._matrix(first), np.zeros(len(new))
            self.model.addRows(len(new), zeros, zeros, block.nnz, block.indptr, block.indices, block.data.astype(float))
        return bool(new)

    def _matrix(self, first: int = 0) -> Any:
        """A, from row `first` on."""
        lines = [[*row.columns, self.size + i] for i, row in enumerate(self.rows[first:], first)]
        starts = np.cumsum([0, *map(len, lines)], dtype=np.int32)
        entries = np.ones(starts[-1], dtype=np.int64)
        entries[starts[1:] - 1] = -1
        return csr_array((entries, np.concatenate(lines).astype(np.int32), starts), (len(lines), len(self.box)))

    def price(self, unit: Exact) -> None:
        most = _DEAREST * unit
        costs = [
            float(max(-most, min(most, cost)) / unit) if cost and low < high else 0.0
            for cost, (low, high) in zip(self.reduced, self.box, strict=True)
        ]
        self.model.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), np.array(costs))
        self.duals = np.zeros(0)

    def run(self, clock: Clock) -> bool:
        if not clock.running():
            return False
        self.model.setOptionValue("time_limit", clock.left() + self.model.getRunTime())  # it counts all runs
        self.model.run()
        if self.model.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return False
        solution = self.model.getSolution()
        self.values, self.duals = np.array(solution.col_value), np.array(solution.row_dual)
        return True

    def settle(self, clock: Clock) -> list[Exact] | None:
        """The basis's own z, with the costs reduced to 0 on the basis. None if it is infeasible, or out of time."""
        basis, basic = self.model.getBasis(), highspy.HighsBasisStatus.kBasic
        by_column: dict[int, dict[int, Exact]] = {j: {} for j, kind in enumerate(basis.col_status) if kind == basic}
        z: list[Exact] = [0 if j in by_column else round(value) for j, value in enumerate(self.values.tolist())]
        tight = {i: self.rows[i].columns for i, kind in enumerate(basis.row_status) if kind != basic}
        by_row: list[dict[int, Exact]] = []
        sums: list[Exact] = []
        for i, columns in tight.items():
            if not clock.left():
                return None
            entries = {**dict.fromkeys(columns, 1), self.size + i: -1}
            by_row.append({j: entry for j, entry in entries.items() if j in by_column})
            sums.append(-sum(entry * z[j] for j, entry in entries.items()))
            for j, entry in by_row[-1].items():
                by_column[j][i] = entry
        amounts = solve(by_row, sums, clock)
        duals = solve(list(by_column.values()), [self.reduced[j] for j in by_column], clock)
        if amounts is None or duals is None:
            return None
        z = [amounts.get(j, amount) for j, amount in enumerate(z)]
        reduced = list(self.reduced)
        for i, row in enumerate(self.rows):
            if not clock.left() or sum(z[j] for j in row.columns if z[j]) != z[self.size + i]:
                return None
            if dual := duals.get(i):
                reduced[self.size + i] += dual
                for j in row.columns:
                    reduced[j] -= dual
        if not all(low <= amount <= high for amount, (low, high) in zip(z, self.box, strict=True)):
            return None
        self.reduced = reduced
        return z

    def subtract_rounded_duals(self, unit: Exact) -> None:
        """Quick, for when the time is up. Any duals give a true bound, and these a nearly best one."""
        steps = np.zeros(len(self.rows), dtype=np.int64)
        steps[: len(self.duals)] = (self.duals.clip(-1e7, 1e7) * _DUAL_STEPS).round()
        step = Fraction(unit, _DUAL_STEPS)
        changes = (self._matrix().T @ steps).tolist()
        self.reduced = [cost - step * by if by else cost for cost, by in zip(self.reduced, changes, strict=True)]

    def worst_reduced_cost(self, z: Sequence[Exact]) -> Exact:
        """0 if z is optimal."""
        pulls = zip(self.reduced, z, self.box, strict=True)
        return max((max(cost, -cost) for cost, amount, ends in pulls if amount != ends[cost < 0]), default=0)

    def result(self, x: list[Exact] | None) -> Relaxed:
        bound = dot(self.reduced, (ends[cost < 0] for cost, ends in zip(self.reduced, self.box, strict=True)))
        return Relaxed(plain(bound), x, self.reduced[: self.size], self.rows)
