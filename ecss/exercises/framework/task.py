"""One exercise on one graph."""

import hashlib
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.layout import placed
from ecss.errors import EcssError
from ecss.graphs.lazy import lazy
from ecss.solution import Solution
from ecss.work import Work


class Size(IntEnum):
    SMALL = 0
    MEDIUM = 1
    LARGE = 2


class NothingToDo(EcssError):
    """The graph lacks what the exercise needs."""


@dataclass(frozen=True)
class Task:
    exercise: str  # its key
    work: Work  # with a start, where the exercise gives ears
    target: int | None = None  # the number that the task states

    def __reduce__(self) -> tuple[Any, ...]:
        """Without what is computed from the fields."""
        return Task, (self.exercise, self.work, self.target)

    @lazy
    def id(self) -> str:
        """The same whatever the title and the drawing."""
        network = self.work.network
        essence = self.exercise, network.nodes, network.edges, self.work.start, self.target
        return hashlib.sha256(ascii(essence).encode()).hexdigest()[:16]

    @lazy
    def geometry(self) -> GraphGeometry:
        return GraphGeometry(self.work.network, placed(self.work).positions or (), largest=22)

    @lazy
    def run(self) -> Solution:
        """Of the 17/12 algorithm."""
        return self.work.solve(improve=False)
