"""A graph laid out: where its nodes, edges and names go, and how large they are. A `GraphPainter` colours it."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from ecss.drawing.layout.bends import bends
from ecss.drawing.marks import At, Line, Mark, Rectangle, Spot, edge_mark
from ecss.drawing.text_width import shortened, text_width
from ecss.graph_types import Node, Pair, Point
from ecss.graphs.network import Network

NATURAL = 680, 520  # the room for the nodes' centres, in pixels, at a picture's natural size
_LEAST_INSIDE = 12.5  # the size of names, in pixels, below which they stand beside their nodes
_PIECES = 8  # straight ones, that stand for a bent edge


class GraphGeometry:
    """Nodes are known by their names, or by any other key for those that are not in the user's graph."""

    def __init__(
        self, network: Network, positions: Sequence[Point], unit: float | None = None, largest: float = 19
    ) -> None:
        self.point: dict[Node, int] = dict(network.node_id)
        self.spots = {i: Spot(x, y, network.nodes[i]) for i, (x, y) in enumerate(positions)}
        self.unit = unit or _natural_unit(positions)
        self.radius, self.name_size = _sizes(network, positions, self.unit, largest)
        self.weight = round(max(0.3, min(1.0, 0.12 + self.radius / 13)), 2)  # of lines
        self.dense = len(network.edges) > 4 * len(network.nodes)  # then idle edges must be lighter
        self.lines: dict[str, Line] = {}
        self.edge: dict[Pair, str] = {}  # both ways round
        self.cache: dict[str | int, dict[object, dict[str, Mark]]] = defaultdict(dict)  # by edge or point, and style
        self.blank: dict[bool, tuple[dict[str | int, Any], dict[str, Mark]]] = {}  # an uncoloured picture
        self._join({edge_mark(*edge): pair for edge, pair in zip(network.edges, network.named_edges, strict=True)}, {})
        self.extent = self.around(self.point) if positions else (-500, -380, 500, 380)

    def _join(self, edges: Mapping[str, Pair], known: Mapping[str, Line]) -> None:
        """`known` has lines that need no new bend."""
        place = {v: i for i, v in enumerate(self.point)}
        points = np.array([self.spots[p][:2] for p in self.point.values()]).reshape(-1, 2)
        ends = np.array([(place[u], place[v]) for u, v in edges.values()], dtype=np.intp).reshape(-1, 2)
        fresh = [i for i, mark in enumerate(edges) if mark not in known]
        bent = bends(points, ends, (self.radius + 9 * self.weight) * self.unit, fresh) if fresh else {}
        for i, (mark, (u, v)) in enumerate(edges.items()):
            self.edge[u, v] = self.edge[v, u] = mark
            self.lines[mark] = known.get(mark) or Line(At(self.point[u]), At(self.point[v]), bent.get(i, (0, 0)))

    def changed(
        self,
        nodes: Mapping[Node, Spot | None],
        edges: Iterable[Pair] | Mapping[str, Pair],
        sunk: Mapping[Node, Node] | None = None,
    ) -> "GraphGeometry":
        """Another graph at the same scale. A node with no spot stays where it is; the others are new, or glide.

        `edges` may say which mark each one continues. `sunk` nodes vanish into the given ones.
        """
        new = object.__new__(GraphGeometry)
        new.unit, new.radius, new.weight, new.dense = self.unit, self.radius, self.weight, self.dense
        new.point, new.spots, new.lines, new.edge, new.cache = {}, dict(self.spots), {}, {}, defaultdict(dict)
        new.blank, new.name_size = {}, self.name_size
        for v, spot in nodes.items():
            new.point[v] = self.point.get(v, len(new.spots))
            new.spots[new.point[v]] = spot or self.spots[self.point[v]]
        for v, into in (sunk or {}).items():
            new.spots[self.point[v]] = new.spots[new.point[into]]._replace(name="")
        if not isinstance(edges, Mapping):
            edges = {edge_mark(new.point[u], new.point[v]): (u, v) for u, v in edges}
        still = {v for v, spot in nodes.items() if spot is None}
        known = {
            mark: self.lines[mark] for mark, pair in edges.items() if self.edge.get(pair) == mark and still >= set(pair)
        }
        new._join(edges, known)
        new.cache.update((mark, self.cache[mark]) for mark in known)
        new.cache.update((self.point[v], self.cache[self.point[v]]) for v in still)
        new.extent = self.extent
        extents = self.extent, new.around(v for v in nodes if v not in still)
        left, bottom, right, top = zip(*extents, strict=True)
        new.extent = min(left), min(bottom), max(right), max(top)
        return new

    def spot(self, node: Node) -> Spot:
        return self.spots[self.point[node]]

    def on_edge(self, mark: str, share: float = 0.5) -> At:
        start, end, (first, second) = self.lines[mark]
        aside = 3 * share * (1 - share) * ((1 - share) * first + share * second)
        return At(start.point, 0, 0, end.point, share, round(aside, 4))

    def where(self, at: At) -> Point:
        """In pixels."""
        (x, y, _), (far_x, far_y, _) = self.spots[at.point], self.spots.get(at.toward, Spot(0, 0))
        dx, dy = far_x - x, far_y - y
        return (
            (x + at.along * dx - at.aside * dy) / self.unit + at.dx,
            (y + at.along * dy + at.aside * dx) / self.unit + at.dy,
        )

    def inside(self, name: str) -> float:
        """The size of a name within its node. Where names stand beside the nodes, zooming in reveals it."""
        return min(self.name_size or math.inf, _fitting(self.radius, name))

    @cached_property
    def degree(self) -> Counter[int]:
        return Counter(end.point for line in self.lines.values() for end in line[:2])

    @cached_property
    def by_name(self) -> dict[str, list[Node]]:
        """The nodes, by their names as a sentence has them."""
        found = defaultdict(list)
        for v, point in self.point.items():
            found[shortened(self.spots[point].name)].append(v)
        return dict(found)

    @cached_property
    def _pieces(self) -> tuple[list[str], NDArray[np.complex128], NDArray[np.complex128]]:
        """The edges as straight pieces, in pixels: each one's edge, its middle, and half of its span."""
        marks: list[str] = []
        ends: list[tuple[complex, complex]] = []
        for mark, line in self.lines.items():
            steps = _PIECES if any(line.bend) else 1
            stops = [complex(*self.where(self.on_edge(mark, i / steps))) for i in range(steps + 1)]
            marks += [mark] * steps
            ends += pairwise(stops)
        tails, heads = np.array(ends, dtype=np.complex128).reshape(-1, 2).T
        return marks, (tails + heads) / 2, (heads - tails) / 2

    @cached_property
    def _centres(self) -> tuple[list[int], NDArray[np.complex128]]:
        points = list(self.point.values())
        return points, np.array([complex(*self.where(At(p))) for p in points], dtype=np.complex128)

    def touched(self, middle: complex, half: complex, radius: float) -> tuple[frozenset[str], frozenset[int]]:
        """The edges that cross a box, and the nodes within `radius` of it. `half` leads to its corner."""
        marks, middles, spans = self._pieces
        to, wide, high = middles - middle, np.abs(spans.real), np.abs(spans.imag)
        crossing = (np.abs(to.real) < half.real + wide) & (np.abs(to.imag) < half.imag + high)
        crossing &= np.abs((to * spans.conj()).imag) <= half.real * high + half.imag * wide
        points, centres = self._centres
        to = centres - middle
        near = np.hypot((np.abs(to.real) - half.real).clip(0), (np.abs(to.imag) - half.imag).clip(0)) < radius
        return frozenset(marks[i] for i in np.flatnonzero(crossing)), frozenset(points[i] for i in np.flatnonzero(near))

    def is_crossed(self, edges: Iterable[Pair]) -> bool:
        """Whether another edge crosses one of these."""
        marks, middles, spans = self._pieces
        chosen = {self.edge[edge] for edge in edges}
        for i in (i for i, mark in enumerate(marks) if mark in chosen):
            turn = (spans[i].conjugate() * spans).imag
            to, limit = middles - middles[i], 0.98 * np.abs(turn) - 1e-6
            if ((np.abs((to.conj() * spans).imag) < limit) & (np.abs((to.conj() * spans[i]).imag) < limit)).any():
                return True
        return False

    def around(self, nodes: Iterable[Node]) -> Rectangle:
        spots = [self.spot(v) for v in nodes]
        if not spots:
            return self.extent
        down = (self.radius + 26) * self.unit
        widths = [0 if self.name_size else text_width(shortened(spot.name), 16) for spot in spots]
        across = [(spot.x, max(down, (width / 2 + 6) * self.unit)) for spot, width in zip(spots, widths, strict=True)]
        left, right = min(x - reach for x, reach in across), max(x + reach for x, reach in across)
        return left, min(spot.y for spot in spots) - down, right, max(spot.y for spot in spots) + down

    def close_view(self, nodes: Iterable[Node]) -> Rectangle | None:
        """A view round the nodes, if the graph is too crowded to read them otherwise."""
        if self.name_size or (self.radius >= 6 and len(self.point) <= 60):
            return None
        left, bottom, right, top = self.around(nodes)
        width, height = (side * self.unit for side in NATURAL)
        zoom = round(min(15 / self.radius, width / (right - left), height / (top - bottom)), 1)
        if zoom < 1.4:
            return None
        across, down = 0.56 * width / zoom, 0.56 * height / zoom

        def within(middle: float, half: float, low: float, high: float) -> float:
            return min(max(middle, low + half), high - half) if high - low > 2 * half else (low + high) / 2

        x, y = (
            within((left + right) / 2, across, *self.extent[::2]),
            within((bottom + top) / 2, down, *self.extent[1::2]),
        )
        return x - across, y - down, x + across, y + down


def _natural_unit(positions: Sequence[Point]) -> float:
    width, height = np.ptp(np.array(positions), axis=0) if len(positions) else (0, 0)
    return float(max(width / NATURAL[0], height / NATURAL[1])) or 1.0


def _fitting(radius: float, name: str) -> float:
    return round(min(1.08 * radius, 1.75 * radius / max(0.1, text_width(name, 1))), 2)


def _sizes(network: Network, positions: Sequence[Point], unit: float, largest: float) -> tuple[float, float]:
    """The nodes' radius, and the size of the names in them: 0 unless all fit, and then the nodes are small."""
    gap = math.inf
    if len(positions) > 1:
        gap = float(np.quantile(KDTree(positions).query(positions, k=2)[0][:, 1], 0.2)) / unit
    roomy = min(largest, 0.33 * gap)
    size = min((_fitting(roomy, name) for name in network.nodes), default=roomy)
    if size >= _LEAST_INSIDE:
        return round(roomy, 1), size
    return round(max(1.6, min(8.0, 0.17 * gap)), 1), 0
