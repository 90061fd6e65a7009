"""A linear or integer program in HiGHS that gains rows until its solution violates none."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

import highspy
import numpy as np
from numpy.typing import NDArray

from ecss.baselines.clock import TOLERANCE, Clock

Vector: TypeAlias = NDArray[np.float64]

MOST_COLUMNS = 20_000  # beyond this, HiGHS can spend minutes between two looks at its time limit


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
    if len(costs) > MOST_COLUMNS or floor >= known():
        return Outcome(floor, None)
    whole = integral and all(float(cost).is_integer() and abs(cost) < 1e6 for cost in costs)
    model = _model(np.array(costs, dtype=float), cap, integral)
    bound, new = floor, list(rows)
    while bound < known() and clock.running():
        for row in new:
            factors = np.array(row.factors or np.ones(len(row.columns)), dtype=float)
            model.addRow(row.low, row.high, len(row.columns), np.array(row.columns, dtype=np.int32), factors)
        optimal = _run(model, clock, integral)
        info = model.getInfo()
        proved = info.objective_function_value if optimal else info.mip_dual_bound if integral else -math.inf
        if math.isfinite(proved):
            bound = max(bound, math.ceil(proved - 1e-4) if whole else proved)
        if not optimal and not (integral and model.getSolution().value_valid):
            break
        x = np.array(model.getSolution().col_value)
        x = x.round() if integral else np.where(x < TOLERANCE, 0, x)
        new = violated(x)
        if not new:  # a search for rows that the clock cut short proves nothing about x
            return Outcome(bound, x if integral or clock.left() else None)
    return Outcome(bound, None)


def _model(costs: Vector, cap: float, integral: bool) -> Any:
    model: Any = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    model.setOptionValue("output_flag", False)
    model.setOptionValue("mip_rel_gap", 0.0)
    size, columns = len(costs), np.arange(len(costs), dtype=np.int32)
    model.addVars(size, np.zeros(size), np.full(size, float(cap)))
    model.changeColsCost(size, columns, costs)
    if integral:
        model.changeColsIntegrality(size, columns, np.full(size, int(highspy.HighsVarType.kInteger), dtype=np.uint8))
    return model


def _run(model: Any, clock: Clock, integral: bool) -> bool:
    """Whether the program was solved to optimality in time."""
    raised: list[BaseException] = []

    def check_in(event: Any) -> None:
        try:
            if raised or not clock.running():
                event.interrupt()
        except BaseException as error:  # Ctrl-C, or the app moving on; neither may pass through HiGHS's own frames
            raised.append(error)
            event.interrupt()

    # An LP's limit counts all of the model's runs, and an integer program's only this one.
    model.setOptionValue("time_limit", clock.left() + (0 if integral else model.getRunTime()))
    model.cbMipInterrupt.subscribe(check_in)
    model.run()
    model.cbMipInterrupt.unsubscribe(check_in)
    if raised:
        raise raised[0]
    return bool(model.getModelStatus() == highspy.HighsModelStatus.kOptimal)
