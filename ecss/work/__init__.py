"""A user's graph, and all that they have chosen about it."""

from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, TypeAlias

from ecss.graph_types import Point, Progress, silent
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.solution import Solution
from ecss.solver import SEARCHED, EarChoice, check_input, searched_starts, solve

Start: TypeAlias = tuple[tuple[str, ...], ...]  # ears, each as the names of its nodes

DEFAULT_LESSON = "css"


@dataclass(frozen=True)
class Work:
    """What a saved-work file or a share link holds."""

    network: Network
    title: str = "Your graph"
    note: str = ""  # a sentence about the graph, or its credit
    _: KW_ONLY
    positions: tuple[Point, ...] | None = None  # as on screen; None until the graph is laid out
    start: Start | None = None
    seed: int = 0
    ears: EarChoice = "long"
    keep_bridges: bool = False
    improve: bool = False
    lesson: str = DEFAULT_LESSON
    brief: bool = False  # a run with one short sentence for each step, and no proof
    place: str = ""  # of the step on show; "" for the first

    @property
    def searched(self) -> bool:
        """Whether the start is, or is to be, the result of a search. Otherwise any start was given."""
        return self.ears in SEARCHED

    @property
    def given_start(self) -> Start | None:
        """The start, unless a search found it and so could find it again."""
        return None if self.searched else self.start

    def with_start(self, progress: Progress = silent) -> "Work":
        """With the start that its search finds, so that saved work shows the same run in any later release."""
        if self.start or not self.searched:
            return self
        blocks = find_blocks(self.network.graph, self.seed).blocks
        starts = searched_starts(blocks, self.ears, self.seed, progress)
        ears = tuple(
            tuple(block.named(ear)) for block, start in zip(blocks, starts, strict=True) for ear in start or ()
        )
        return replace(self, start=ears or None)

    def check(self) -> None:
        """Raises what `solve` would, without solving."""
        check_input(self.network.graph, self.start, self.ears, keep_bridges=self.keep_bridges)

    def solve(self, **options: Any) -> Solution:
        chosen = {name: getattr(self, name) for name in ("start", "seed", "ears", "keep_bridges", "improve")}
        return solve(self.network.graph, **chosen | options)

    def solve_exactly(self, time_limit: float, progress: Progress = silent) -> Solution:
        return self.solve(
            method="exact", start=None, ears="long", improve=False, time_limit=time_limit, progress=progress
        )
