"""For the lessons on bounds, tours and prices: a 2-edge-connected graph, with its searches and its picture."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache

from ecss.drawing.formula import Expression, symbol
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.exact.interval import Interval
from ecss.examples.catalogue import ready
from ecss.graph_types import Node, Pair
from ecss.graphs.blocks import Edge
from ecss.lessons.framework.context import Context
from ecss.studies.bounds import Study
from ecss.wording import as_written, decimal
from ecss.work import repair

SECONDS = 3  # for each search


class Piece:
    """The study knows nodes by their numbers, and the picture by their names."""

    def __init__(self, study: Study, geometry: GraphGeometry, picture_id: str = "graph") -> None:
        self.study, self.geometry, self.picture_id = study, geometry, picture_id
        self.network = study.network

    @classmethod
    def of(cls, context: Context) -> "Piece":
        """The graph, or else its largest 2-edge-connected piece."""
        work, structure = context.work, context.structure
        piece = work if structure.two_edge_connected else repair.largest_piece(work, structure)
        return cls(Study(piece, SECONDS, context.progress), context.geometry)

    @property
    def scope(self) -> str:
        """A sentence for the first step, if the piece is not the whole graph."""
        if self.study.n == len(self.geometry.point):
            return ""
        return f"All numbers are for the largest 2-edge-connected piece, with {self.study.n:,} nodes."

    def node(self, v: int) -> Node:
        return self.network.nodes[v]

    def edge(self, edge: Edge) -> Pair:
        return self.node(edge[0]), self.node(edge[1])

    def painter(self, caption: str = "", *, second: bool = False) -> GraphPainter:
        """With faint edges. A `second` picture stands beside another of the same graph."""
        painter = GraphPainter(self.geometry, faded=True).nodes(self.network.nodes)
        return painter.captioned(caption, self.picture_id + " beside" * second)

    def solution(self, edges: Iterable[Pair], tone: str, caption: str = "", *, second: bool = False) -> GraphPainter:
        return self.painter(caption, second=second).edges(edges, Stroke.BOLD, tone)

    def amounts(self, taken: Mapping[Edge, float], caption: str = "", *, second: bool = False) -> GraphPainter:
        """An edge is bold if it is taken once, double if more often, and broken if in part. Other pairs are orange."""
        painter = self.painter(caption, second=second)
        for edge, amount in taken.items():
            stroke = Stroke.BROKEN if amount != round(amount) else Stroke.BOLD if amount == 1 else Stroke.DOUBLE
            text = "" if amount == 1 else f"{amount:g} ×" if stroke is Stroke.DOUBLE else share(amount)
            if (pair := self.edge(edge)) in self.geometry.edge:
                painter.edges([pair], stroke, "blue").tag([pair], text, "blue")
            else:
                painter.curve(pair, self.bend(pair), stroke, "orange", text)
        return painter

    def bend(self, ends: Pair) -> float:
        """For a line that is no edge: of a few bends, the one that keeps it farthest from the other nodes."""
        start, end = (complex(*self.geometry.spot(v)[:2]) for v in ends)
        others = [complex(*self.geometry.spot(v)[:2]) for v in self.network.nodes if v not in ends]

        def room(bend: float) -> float:
            stops = (start + (end - start) * complex(t, 3 * t * (1 - t) * bend) for t in (0.2, 0.35, 0.5, 0.65, 0.8))
            return min(abs(stop - other) for stop in stops for other in others)

        return max((0.14, -0.14, 0.3, -0.3), key=room) if others else 0.14

    def crossing(self, inside: Iterable[Node]) -> list[Pair]:
        """The edges of the cut round these nodes."""
        side = set(inside)
        return [(u, v) for u, v in self.network.named_edges if (u in side) != (v in side)]

    def outlined(self, painter: GraphPainter, inside: Iterable[Node], tone: str = "orange") -> GraphPainter:
        side = list(inside)
        return painter.outline(side, self.network.graph.subgraph(side).edges, tone)

    @property
    def best_described(self) -> str:
        return "an optimum" if self.study.optimum.value is not None else "the best solution found"

    @property
    def best(self) -> list[Pair]:
        return min(self.study.exact.edges, self.study.answer.edges, key=len)


@cache
def example_piece(name: str, size: int | None = None) -> Piece:
    work = ready(name, size)
    return Piece(Study(work, 30), GraphGeometry(work.network, work.positions or ()), name)


def share(amount: float) -> str:
    simple = Fraction(amount).limit_denominator(12)
    return str(simple) if abs(simple - amount) < 1e-9 else decimal(amount)


def stated(name: str, span: Interval) -> str:
    """As in "ε = 13". Of a search that met its time limit, the proved interval."""
    return f"{name} = {span}" if span.value is not None else f"{name} is {span} (the search met its time limit)"


def proved(name: str, span: Interval) -> Expression | None:
    return None if span.value is None else symbol(name, as_written(span.high))


def exactly(value: int) -> Interval:
    return Interval(value, value)
