"""What a lesson is about: the whole graph, and one block of it at a time.

Every chapter between the blocks and the result speaks of one `Part`, so no number is found by block and worded for G.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeVar

from ecss.algorithm.ears import Ear
from ecss.approximations.classic import any_ears, khuller_vishkin
from ecss.drawing.formula import Expression, optimum, symbol
from ecss.drawing.graph_geometry import Board
from ecss.drawing.graph_painter import Sketch
from ecss.drawing.marks import Picture
from ecss.drawing.palette import Stroke
from ecss.drawing.prose import plain
from ecss.drawing.scene import Scene, Trip
from ecss.graph_types import Node, Pair
from ecss.graphs.blocks import Adjacency, Block, Edge, Structure
from ecss.solution import Solution
from ecss.work import Work

_T = TypeVar("_T")

CHAPTERS = {
    "problem": "Problem",
    "blocks": "Blocks",
    "ears": "Ears",
    "even": "Even ears",
    "three": "3-ears",
    "splicing": "Splicing",
    "alpha": "Property (α)",
    "discard": "Discard",
    "nice": "Nice ears",
    "earmuff": "Earmuff",
    "a": "A",
    "b": "B",
    "build": "The graph",
    "circle": "The optimum",
    "proof": "Proof",
    "others": "Other blocks",
    "result": "Result",
    "beyond": "Beyond",
}


def scene(place: str, title: str, text: str, shown: Sketch | Sequence[Picture], **more: Any) -> Scene:
    """The chapter is the place's. A sketch gets the title as its text alternative, as the sentence describes it."""
    pictures = (shown.picture(f"The graph at this step: {plain(title)}"),) if isinstance(shown, Sketch) else shown
    chapter = CHAPTERS.get(place.split("/")[0], "")
    return Scene(tuple(pictures), title, text, place, **{"chapter": chapter, **more})


@dataclass(frozen=True)
class Setting:
    work: Work
    board: Board
    structure: Structure
    best: list[Pair] | None  # an optimum, if one is proved

    @property
    def in_one_piece(self) -> bool:
        return self.structure.two_edge_connected and len(self.structure.blocks) == 1

    @property
    def dropped(self) -> tuple[Stroke, str]:
        return Stroke.HAIR if self.board.dense else Stroke.DOTTED, "faint"

    def knowing(self, solution: Solution) -> "Setting":
        return replace(self, best=solution.edges) if self.best is None and solution.optimal else self

    def solution(self, edges: Iterable[Pair], tone: str) -> Sketch:
        everything = self.work.network.named_edges
        return Sketch(self.board).edges(everything, *self.dropped).edges(edges, Stroke.BOLD, tone)


@dataclass(frozen=True)
class Part:
    """One block. Its ears and edges are in the block's own numbering."""

    setting: Setting
    block: Block
    number: int  # from 1
    phi_value: int

    @property
    def section(self) -> str:
        return "" if self.setting.in_one_piece else f"Block {self.number}"

    @property
    def noun(self) -> str:
        return "block" if self.section else "graph"

    @property
    def n(self) -> Expression:
        return symbol("n", len(self.block.nodes))

    @property
    def phi(self) -> Expression:
        return symbol("φ", self.phi_value)

    @property
    def epsilon(self) -> Expression:
        return optimum(self.optimum)

    @property
    def optimum(self) -> int | None:
        return len(self.best) if self.best else None

    @cached_property
    def best(self) -> list[Edge] | None:
        """The edges of the block's optimum, or None. An optimum of the graph is one in each block."""
        if self.setting.best is None:
            return None
        chosen = set(map(frozenset, self.setting.best))
        return [edge for edge in self.block.edges() if frozenset(self.nodes(edge)) in chosen]

    @cached_property
    def rival(self) -> tuple[str, list[Ear]]:
        """Another solution, described, with ears of its own."""
        edges: list[Edge] = self.best or khuller_vishkin(self.block.adj)[0]
        adj: Adjacency = [[] for _ in self.block.adj]
        for u, v in edges:
            adj[u].append(v)
            adj[v].append(u)
        ears = any_ears(adj)
        return "an optimum" if self.best else "a solution from another method", ears

    def nodes(self, nodes: Iterable[int]) -> list[Node]:
        return self.block.named(nodes)

    def edges(self, *ears: Sequence[int]) -> list[Pair]:
        return [edge for ear in ears for edge in pairwise(self.nodes(ear))]

    def sketch(self, *, faded: bool = False) -> Sketch:
        """The block, on the rest of the graph, which recedes."""
        board = self.setting.board
        if self.setting.in_one_piece:
            return Sketch(board, faded=faded)
        sketch = Sketch(board, faded=True).edges(self.setting.work.network.named_edges, Stroke.HAIR, "faint")
        sketch.edges(self.edges(*self.block.edges()), Stroke.THIN, "faint" if faded else "muted")
        sketch.home = self.block.nodes
        return sketch if faded else sketch.nodes(self.block.nodes)

    def placed(self, place: str) -> str:
        return f"block {self.number}/{place}" if self.section else place

    def scene(self, place: str, title: str, text: str, shown: Sketch | Sequence[Picture], **more: Any) -> Scene:
        made = scene(place, title, text, shown, section=self.section, **more)
        return replace(made, place=self.placed(place), covers=tuple(map(self.placed, made.covers)))

    def trip(self, key: str, label: str, scenes: Iterable[Scene]) -> Trip:
        """The scenes need no places of their own."""
        numbered = enumerate(scenes, 1)
        return Trip(label, tuple(replace(each, place=self.placed(f"trip {key}/{i}")) for i, each in numbered))


def in_steps(items: Sequence[_T], most: int, kind: Callable[[_T], Hashable] = lambda _: 0) -> list[list[_T]]:
    """One item a step, if there are at most `most`. Otherwise runs with nothing new share a step."""
    if len(items) <= most:
        return [[item] for item in items]
    size, seen = math.ceil(3 * len(items) / most), set()
    steps: list[list[_T]] = []
    room = 0
    for i, item in enumerate(items):
        if i < most // 4 or kind(item) not in seen:
            steps.append([item])
            seen.add(kind(item))
            room = 0
        elif room:
            steps[-1].append(item)
            room -= 1
        else:
            steps.append([item])
            room = size - 1
    return steps
