"""A user's graph, and all that they have chosen about it."""

from dataclasses import dataclass
from typing import Any

from ecss.algorithm.ears import EarOrder
from ecss.graphs.network import Network
from ecss.graphs.types import Point, Progress, silent
from ecss.solution import Solution
from ecss.solver import solve


@dataclass(frozen=True)
class Work:
    """What a saved-work file or a share link holds."""

    network: Network
    title: str = "Your graph"
    note: str = ""  # a sentence about the graph, or its credit
    positions: tuple[Point, ...] | None = None  # as on screen; None until the graph is laid out
    start: tuple[tuple[str, ...], ...] | None = None
    seed: int = 0
    ears: EarOrder = "long"
    keep_bridges: bool = False
    improve: bool = False
    step: int = 0  # counted from 0

    def solve(self, **options: Any) -> Solution:
        chosen = {name: getattr(self, name) for name in ("start", "seed", "ears", "keep_bridges", "improve")}
        return solve(self.network.graph, **chosen | options)

    def solve_exactly(self, time_limit: float, progress: Progress = silent) -> Solution:
        return self.solve(method="exact", start=None, improve=False, time_limit=time_limit, progress=progress)
