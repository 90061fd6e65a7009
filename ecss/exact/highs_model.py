"""One program inside HiGHS. This file is also the handler of the child processes that solve large programs.

It imports nothing from ecss, so that such a process starts quickly. Messages hold only built-in and numpy types.
"""

import math
from collections.abc import Callable
from typing import Any, TypeAlias

import highspy
import numpy as np
from numpy.typing import NDArray

Vector: TypeAlias = NDArray[np.float64]
Program: TypeAlias = tuple[Vector, float, bool]  # costs, the cap on each column, and whether columns are integers
Rows: TypeAlias = tuple[Vector, Vector, NDArray[np.int32], NDArray[np.int32], Vector]  # low, high, and a CSR matrix
Found: TypeAlias = tuple[float, Vector | None]  # a proved bound, and the best solution so far

NOTHING: Found = (-math.inf, None)


class Model:
    def __init__(self, program: Program) -> None:
        costs, cap, self.integral = program
        self.highs: Any = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
        self.highs.setOptionValue("output_flag", False)
        self.highs.setOptionValue("mip_rel_gap", 0.0)
        size, columns = len(costs), np.arange(len(costs), dtype=np.int32)
        self.highs.addVars(size, np.zeros(size), np.full(size, float(cap)))
        self.highs.changeColsCost(size, columns, costs)
        if self.integral:
            kinds = np.full(size, int(highspy.HighsVarType.kInteger), dtype=np.uint8)
            self.highs.changeColsIntegrality(size, columns, kinds)

    def run(
        self, rows: Rows, seconds: float, running: Callable[[], bool], report: Callable[[Found], None] | None = None
    ) -> tuple[bool, Found]:
        """Add the rows and solve. Returns whether that was to optimality. `report` hears of each gain on the way."""
        highs, (low, high, starts, columns, factors) = self.highs, rows
        highs.addRows(len(low), low, high, len(columns), starts, columns, factors)
        raised: list[BaseException] = []
        bound = -math.inf

        def check_in(event: Any) -> None:
            nonlocal bound
            try:
                if bound < event.data_out.mip_dual_bound < math.inf:
                    bound = event.data_out.mip_dual_bound
                    if report:
                        report((bound, None))
                if raised or not running():
                    event.interrupt()
            except BaseException as error:  # Ctrl-C, or the app moving on; neither may pass through HiGHS's own frames
                raised.append(error)
                event.interrupt()

        def improve(event: Any) -> None:
            if report:
                report((bound, np.array(event.data_out.mip_solution)))

        # An LP's limit counts all of the model's runs, and an integer program's only this one.
        highs.setOptionValue("time_limit", seconds + (0 if self.integral else highs.getRunTime()))
        highs.cbMipInterrupt.subscribe(check_in)
        highs.cbMipImprovingSolution.subscribe(improve)
        highs.run()
        highs.cbMipInterrupt.unsubscribe(check_in)
        highs.cbMipImprovingSolution.unsubscribe(improve)
        if raised:
            raise raised[0]
        status, info, solution = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
        if status == highspy.HighsModelStatus.kOptimal:
            return True, (info.objective_function_value, np.array(solution.col_value))
        if self.integral and status in (highspy.HighsModelStatus.kTimeLimit, highspy.HighsModelStatus.kInterrupt):
            return False, (
                max(bound, info.mip_dual_bound),
                np.array(solution.col_value) if solution.value_valid else None,
            )
        return False, NOTHING


_latest: list[Model] = []  # a child's one model


def answer(request: tuple[Program | None, Rows, float], report: Callable[[Found], None]) -> tuple[bool, Found]:
    """`Model.run` with these rows and seconds, on a new program or else on the last one."""
    program, rows, seconds = request
    if program:
        _latest[:] = [Model(program)]
    return _latest[0].run(rows, seconds, lambda: True, report)
