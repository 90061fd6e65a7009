"""Small graphs drawn to show one thing each."""

import cmath
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import networkx as nx

from ecss.graph_types import Graph, Node, Point
from ecss.graphs.network import Network
from ecss.work import Work


def polar(radius: float, turn: float) -> Point:
    """The point that lies the fraction `turn` of the way round a circle, clockwise from its top."""
    z = cmath.rect(radius, math.pi / 2 - 2 * math.pi * turn)
    return round(z.real, 4), round(z.imag, 4)


def from_ears(
    title: str,
    note: str,
    ears: Iterable[Sequence[Node]],
    places: Mapping[Node, Point],
    rest: Iterable[Sequence[Node]] = (),
) -> Work:
    """The graph that consists of the ears, which are its start, and of the other edges in `rest`."""
    start = tuple(tuple(map(str, ear)) for ear in ears)
    graph: Graph = nx.Graph()
    graph.add_nodes_from((str(v), {"pos": point}) for v, point in places.items())
    for ear in (*start, *rest):
        nx.add_path(graph, ear)
    return Work(Network.from_graph(graph), title, note, start=start)


def _drawn(title: str, note: str, ears: str, places: Sequence[Point]) -> Work:
    return from_ears(title, note, [ear.split() for ear in ears.split(",")], dict(enumerate(places, 1)))


def opening() -> Work:
    """All three cases of a splice happen, and both lower bounds matter: φ = 2, and two 3-ears are left."""
    ears = "1 2 3 4 5 1, 4 6 7 5, 7 8 1, 3 9 10 2, 9 11 10, 7 12 13 8, 11 14 15 2, 9 16 17 11, 4 18 19 1, 13 14"
    xs = [-20, 5, 8, -29, -35, -50, -50, -32, 33, 21, 33, -48, -21, 9, 5, 50, 50, -12, -9]
    ys = [4, -1, -38, -40, -12, -28, 6, 21, -24, -4, 16, 38, 41, 39, 19, -19, 11, -28, -12]
    places = list(zip(xs, ys, strict=True))
    return _drawn("Three splices, two bounds", "", ears, places)


def tour() -> Work:
    ears = "1 2 3 1, 2 4 5 1, 2 6 7 4, 6 8 7, 1 9 10 5, 5 11 12 4, 1 13 14 3, 10 11, 7 12, 3 6, 2 5"
    centre = [(-1.4, 0.4), (1.4, 0.4), (0.2, 1.6), (0.9, -1.2), (-0.9, -1.2)]
    around = [(3.0, 1.2), (2.9, -1.2), (4.3, 0), (-3.4, 0.4), (-2.9, -1.5), (-1.3, -2.8), (1.3, -2.8)]
    return _drawn("All three splices", "", ears, [*centre, *around, (-2.5, 2.0), (-0.9, 2.9)])


_HOUSE = [(0, 1), (0, -1), (-1.7, -1.4), (-2.8, 0), (-1.7, 1.4)]


def one_end() -> Work:
    places = [*_HOUSE, (1.7, 1), (1.7, -1), (1.2, 2.5), (-0.6, 2.7)]
    return _drawn("Splice: one end in T", "", "1 2 3 4 5 1, 1 6 7 2, 6 8 9 5", places)


def same_ear() -> Work:
    places = [*_HOUSE, (1.7, 1), (1.7, -1), (3.4, 1.3), (3.4, -1.3)]
    return _drawn("Splice: both ends in one 3-ear", "", "1 2 3 4 5 1, 1 6 7 2, 6 8 9 7", places)


def two_ears() -> Work:
    places = [*_HOUSE, (1.7, 1), (1.7, -1), (0.5, 2.6), (-1.2, 2.9)]
    return _drawn("Splice: ends in two 3-ears", "", "1 2 3 4 5 1, 1 6 7 2, 1 8 9 5, 6 8", places)


def earmuff() -> Work:
    """For the 4/3 algorithm: one merge, one change of route, a short ear that does not fit, and a doubled edge."""
    ears = "0 1 2 3 4 0, 0 5 6 1, 0 7 8 1, 0 9 10 1, 0 11 12 3, 0 13 14 3, 3 15 16 4, 15 17 18 1"
    xs = [-30, -12, 22, 30, 0, -13, -1, -35, -28, -54, -44, -8, 13, -9, 11, 52, 30, 54, 28]
    ys = [2, -36, -19, 2, 36, -12, -21, -14, -27, -12, -42, 16, 13, 0, -3, 14, 35, -20, -42]
    places = dict(enumerate(zip(xs, ys, strict=True)))
    return from_ears("Short ears and an earmuff", "", [ear.split() for ear in ears.split(",")], places, [["4", "11"]])


def two_bounds() -> Work:
    """Both lower bounds beat n: two nodes leave four pieces, and φ = 2."""
    paths = "1 8 9 10 11 2, 1 3 2, 1 4 2, 1 5 6 7 2, 8 10, 10 2, 1 6"
    xs = [-50, 50, 0, 0, -32, 0, 32, -34, -12, 10, 36]
    ys = [0, 0, 6, -10, -36, -27, -36, 26, 44, 24, 38]
    places = dict(enumerate(zip(xs, ys, strict=True), 1))
    return replace(
        from_ears("Two lower bounds", "", [], places, [path.split() for path in paths.split(",")]), start=None
    )


def several_blocks() -> Work:
    ears = "1 2 3 4 5 1, 1 3, 2 6 7 8 2, 6 9 8, 7 10 11 7, 10 12 13 11, 1 14 15 1"
    left = [(-1.5, 1), (0, 0), (-1.5, -1), (-3, -1), (-3, 1)]
    right = [(1.3, 1.5), (3.2, 0), (1.3, -1.5), (1.5, 0), (4.5, 1), (4.5, -1), (6, 1), (6, -1)]
    return _drawn("Several blocks", "", ears, [*left, *right, (-2.3, 2.6), (-0.7, 2.6)])


def petersen() -> Work:
    places = {v: polar(2 - v // 5, v / 5) for v in range(10)}
    return Work(Network.from_graph(nx.petersen_graph(), places), "Petersen graph")


def complete_bipartite(a: int = 2, b: int = 5) -> Work:
    width = max(a, b, 2) - 1
    places: dict[int, Point] = {a + i: (width * ((i + 0.5) / b - 0.5), 0) for i in range(b)}
    if a == 2:  # the one case that can be drawn with no crossing
        places |= {0: (0, 0.3 * width), 1: (0, -0.3 * width)}
    else:
        places |= {i: (width * ((i + 0.5) / a - 0.5), 0.5 * width) for i in range(a)}
    return Work(Network.from_graph(nx.complete_bipartite_graph(a, b), places), f"K({a},{b})")
