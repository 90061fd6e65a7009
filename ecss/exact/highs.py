"""A linear or integer program in HiGHS that gains rows until its solution violates none."""

import math
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import NamedTuple

import numpy as np

from ecss.exact import highs_model
from ecss.exact.clock import Clock
from ecss.exact.highs_model import NOTHING, Found, Model, Program, Rows
from ecss.exact.highs_model import Vector as Vector
from ecss.processes.worker import NoResult, Pool, Worker

MOST_COLUMNS = 20_000  # beyond this, a search costs much memory and gains next to nothing
MOST_COLUMNS_IN_PROCESS = 400  # up to here HiGHS keeps its own time limit, and a process would only add delay
NEGLIGIBLE = 1e-6  # an LP's column below this is 0
_PATIENCE = 0.1  # seconds past the limit in which HiGHS may still stop by itself

# On a large program HiGHS may not look at its time limit for minutes, so it runs where it can be killed.
WORKERS = Pool(highs_model.__file__, most_idle=2)


class Row(NamedTuple):
    """low ≤ the sum of the columns, each times its factor, ≤ high."""

    columns: Sequence[int]
    low: float
    high: float = math.inf
    factors: Sequence[float] | None = None  # all 1


class Outcome(NamedTuple):
    bound: float  # no solution costs less
    x: Vector | None  # the best solution found that violates no row


def minimise(
    costs: Sequence[float],
    cap: float,
    rows: Iterable[Row],
    violated: Callable[[Vector], list[Row]],
    clock: Clock,
    *,
    integral: bool,
    known: Callable[[], float] = lambda: math.inf,
    floor: float = 0,
) -> Outcome:
    """Minimise costs · x for 0 ≤ x ≤ cap. HiGHS's tolerances are absolute, so the caller scales the costs.

    `floor` is a bound that holds already. The search ends early on proving that nothing beats the cost `known()`.
    """
    if len(costs) > MOST_COLUMNS or floor >= known() or not clock.running():
        return Outcome(floor, None)
    whole = integral and all(float(cost).is_integer() and abs(cost) < 1e6 for cost in costs)
    bound, new = floor, rows
    with _solver((np.array(costs, dtype=float), cap, integral), clock) as run:
        while bound < known() and (packed := _packed(new, clock)):
            optimal, (proved, x) = run(packed)
            if math.isfinite(proved):
                bound = max(bound, math.ceil(proved - 1e-4) if whole else proved)
            if x is None:
                break
            x = x.round() if integral else np.where(x < NEGLIGIBLE, 0, x)
            new = violated(x)
            if not new:  # a search for rows that the clock cut short proves nothing about x
                return Outcome(bound, x if integral or clock.left() else None)
            if not optimal:
                break
    return Outcome(bound, None)


@contextmanager
def _solver(program: Program, clock: Clock) -> Iterator[Callable[[Rows], tuple[bool, Found]]]:
    """A function that adds rows to the program and solves it again."""
    with WORKERS.worker(clock.running) if len(program[0]) > MOST_COLUMNS_IN_PROCESS else nullcontext() as worker:
        if worker:
            unsent = iter([program])
            yield lambda rows: _run_in_child(worker, next(unsent, None), rows, clock)
        else:
            model = Model(program)
            yield lambda rows: model.run(rows, clock.left(), clock.running)


def _run_in_child(worker: Worker, program: Program | None, rows: Rows, clock: Clock) -> tuple[bool, Found]:
    """As `Model.run`. What HiGHS reported before a kill or a crash still counts."""
    bound, x = NOTHING

    def note(found: Found) -> None:
        nonlocal bound, x
        proved, solution = found
        bound, x = max(bound, proved), x if solution is None else solution

    try:
        result: tuple[bool, Found] = worker.ask(
            (program, rows, clock.left()), note, lambda: clock.running() or not clock.overdue(_PATIENCE)
        )
    except NoResult:
        return False, (bound, x)
    return result


def _packed(rows: Iterable[Row], clock: Clock) -> Rows | None:
    """None if the time runs out."""
    low, high, starts = array("d"), array("d"), array("i")
    columns, factors = array("i"), array("d")
    for row in rows:
        if not clock.left():
            break
        low.append(row.low)
        high.append(row.high)
        starts.append(len(columns))
        columns.extend(row.columns)
        factors.extend(row.factors or [1] * len(row.columns))
    if not clock.running():
        return None
    return np.array(low), np.array(high), np.array(starts), np.array(columns), np.array(factors)
