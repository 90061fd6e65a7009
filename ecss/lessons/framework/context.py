"""What a lesson is given: the graph with its run as a `Context`, and one block at a time as a `Part`.

Every chapter between the blocks and the result speaks of one `Part`, so no number is found by block and worded for G.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ecss.algorithm.ears import Ear
from ecss.approximations.classic import any_ears, khuller_vishkin
from ecss.drawing.formula import Expression, optimum, symbol
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.graph_types import Node, Pair, Progress, silent
from ecss.graphs.blocks import Adjacency, Block, Edge, Structure
from ecss.lessons.framework.step import SideTrip, Step
from ecss.solution import Solution
from ecss.work import Work


@dataclass(frozen=True)
class Context:
    work: Work
    geometry: GraphGeometry
    structure: Structure
    run: Solution  # of the lesson's method
    best: list[Pair] | None  # an optimum, if one is proved
    searched: bool = True  # whether an exact search found it; otherwise the run met its lower bound
    progress: Progress = silent

    @property
    def in_one_piece(self) -> bool:
        return self.structure.two_edge_connected and len(self.structure.blocks) == 1

    @property
    def dropped(self) -> tuple[Stroke, str]:
        return Stroke.HAIR if self.geometry.dense else Stroke.DOTTED, "faint"

    @property
    def unused(self) -> tuple[Stroke, str]:
        return (Stroke.HAIR, "faint") if self.geometry.dense else (Stroke.DASHED, "muted")

    def other_run(self, method: str, *, long_ears: bool = False) -> Solution:
        """For comparison: another method from the same start, or from long ears. Local search is left out."""
        work = replace(self.work, start=None, ears="long") if long_ears else self.work
        return work.solve(method=method, improve=False)

    def painter(self, *, faded: bool = False) -> GraphPainter:
        """The whole graph, with no colours yet."""
        return GraphPainter(self.geometry, faded=faded)

    def solution(self, edges: Iterable[Pair], tone: str) -> GraphPainter:
        """These edges in bold, and the others faint."""
        everything = self.work.network.named_edges
        return GraphPainter(self.geometry).edges(everything, *self.dropped).edges(edges, Stroke.BOLD, tone)


@dataclass(frozen=True)
class Part:
    """One block. Its ears and edges are in the block's own numbering."""

    context: Context
    block: Block
    number: int  # from 1
    phi_value: int = 0  # for the methods that compute it
    brief: bool = False  # whether its reasons are left out

    @property
    def section(self) -> str:
        return "" if self.context.in_one_piece else f"Block {self.number}"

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
        if self.context.best is None:
            return None
        chosen = set(map(frozenset, self.context.best))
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

    def marks(self, *ears: Sequence[int]) -> tuple[str, ...]:
        """The ids of their edges in a picture."""
        return tuple(self.context.geometry.edge[edge] for edge in self.edges(*ears))

    def painter(self, *, faded: bool = False) -> GraphPainter:
        """The block, on the rest of the graph, which recedes."""
        geometry = self.context.geometry
        if self.context.in_one_piece:
            return GraphPainter(geometry, faded=faded)
        painter = GraphPainter(geometry, faded=True).edges(self.context.work.network.named_edges, Stroke.HAIR, "faint")
        painter.edges(self.edges(*self.block.edges()), Stroke.THIN, "faint" if faded else "muted")
        painter.home = self.block.nodes
        return painter if faded else painter.nodes(self.block.nodes)

    def placed(self, place: str) -> str:
        return f"block {self.number}/{place}" if self.section else place

    def trip(self, key: str, label: str, steps: Iterable[Step]) -> SideTrip:
        return SideTrip(self.placed(f"trip {key}"), label, steps)
