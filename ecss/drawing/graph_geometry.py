"""A graph laid out: where its nodes, edges and names go, and how large they are. A `GraphPainter` colours it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ecss.drawing.layout.bends import bends
from ecss.drawing.marks import At, Line, Mark, Rectangle, Spot, edge_mark
from ecss.drawing.text_width import text_width
from ecss.graph_types import Node, Pair, Point
from ecss.graphs.network import Network

NATURAL = 680, 520  # the room for the nodes' centres, in pixels, at a picture's natural size
_READABLE_RADIUS = 9.5  # a smaller node cannot hold a name
MOST_NAMED = 150  # names beside their nodes


class GraphGeometry:
    """Nodes are known by their names, or by any other key for those that are not in the user's graph."""

    def __init__(
        self, network: Network, positions: Sequence[Point], unit: float | None = None, largest: float = 19
    ) -> None:
        self.point: dict[Node, int] = dict(network.node_id)
        self.spots = {i: Spot(x, y, network.nodes[i]) for i, (x, y) in enumerate(positions)}
        self.unit = unit or _natural_unit(positions)
        self.radius = _radius(network, positions, self.unit, largest)
        self.weight = round(max(0.3, min(1.0, 0.12 + self.radius / 13)), 2)  # of lines
        self.dense = len(network.edges) > 4 * len(
            network.nodes
        )  # then idle edges must be lighter, or they hide the rest
        self.lines: dict[str, Line] = {}
        self.edge: dict[Pair, str] = {}  # both ways round
        self.cache: dict[str | int, dict[object, dict[str, Mark]]] = defaultdict(dict)  # by edge or point, and style
        self.blank: dict[
            bool, tuple[dict[str | int, Any], dict[str, Mark]]
        ] = {}  # an uncoloured painter's styles and marks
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
        new.blank = {}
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
        if len(still) > MOST_NAMED:  # then no name stands beside its node, here or there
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
        """The size at which a name fits into its node."""
        return round(min(1.08 * self.radius, 1.75 * self.radius / max(0.1, text_width(name, 1))), 2)

    def around(self, nodes: Iterable[Node]) -> Rectangle:
        spots = [self.spot(v) for v in nodes]
        if not spots:
            return self.extent
        xs, ys = [spot.x for spot in spots], [spot.y for spot in spots]
        longest = max(text_width(spot.name[:24], 13) for spot in spots) if len(spots) <= MOST_NAMED else 0
        down = (self.radius + 24) * self.unit
        across = max(down, (longest / 2 + 6) * self.unit)
        return min(xs) - across, min(ys) - down, max(xs) + across, max(ys) + down

    def close_view(self, nodes: Iterable[Node]) -> tuple[Rectangle | None, float]:
        """A extent round the nodes and its magnification, if the graph is too crowded to read them otherwise."""
        if self.radius >= _READABLE_RADIUS or (self.radius >= 6 and len(self.point) <= 60):
            return None, 1
        left, bottom, right, top = self.around(nodes)
        width, height = (side * self.unit for side in NATURAL)
        zoom = round(min(15 / self.radius, width / (right - left), height / (top - bottom)), 1)
        if zoom < 1.4:
            return None, 1
        across, down = 0.56 * width / zoom, 0.56 * height / zoom

        def within(middle: float, half: float, low: float, high: float) -> float:
            return min(max(middle, low + half), high - half) if high - low > 2 * half else (low + high) / 2

        x, y = (
            within((left + right) / 2, across, *self.extent[::2]),
            within((bottom + top) / 2, down, *self.extent[1::2]),
        )
        return (x - across, y - down, x + across, y + down), zoom


def _natural_unit(positions: Sequence[Point]) -> float:
    width, height = np.ptp(np.array(positions), axis=0) if len(positions) else (0, 0)
    return float(max(width / NATURAL[0], height / NATURAL[1])) or 1.0


def _radius(network: Network, positions: Sequence[Point], unit: float, largest: float) -> float:
    """In pixels: large enough for the names if there is room, and otherwise small enough to leave the edges in view."""
    gap = math.inf
    if len(positions) > 1:
        gap = float(np.quantile(KDTree(positions).query(positions, k=2)[0][:, 1], 0.2)) / unit
    roomy = min(largest, 0.33 * gap)
    fitting = sum(1.75 * roomy >= text_width(name, 8.5) for name in network.nodes)
    if roomy >= (_READABLE_RADIUS if len(positions) <= 60 else 15) and 2 * fitting >= len(network.nodes):
        return round(roomy, 1)
    return round(max(1.6, min(8.0, 0.17 * gap)), 1)
