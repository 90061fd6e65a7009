"""Remark 14: two examples on which it pays to take an edge twice."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, pairwise

import networkx as nx

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.palette import Stroke
from ecss.graph_types import Graph, Pair
from ecss.graphs.network import Network
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import Piece, stated
from ecss.lessons.framework.small_graph import lettered
from ecss.lessons.prices.priced import Priced
from ecss.studies.bounds import Study
from ecss.work import Work

_TOP, _BOTTOM = "abcde", "wxyz"
FOUR_EDGES = [*((u, v) for u in _TOP for v in _BOTTOM), ("a", "e")]  # K(4,5), and one edge on its larger side
FOUR_CYCLE = list(pairwise("awbxcydzea"))


def steps(graph: Priced) -> Iterator[Step]:
    yield _triangle()
    yield _four()
    once, twice = graph.costs.simple, graph.costs.doubled
    text = (
        f"Back to prices, and one failure. With each edge at most once, {stated('the least price', once.cost)}. With "
        "second copies, "
        f"{stated('the least price', twice.cost)}. "
    )
    if twice.cost.high < once.cost.low:
        text += "So on this graph it pays to buy an edge twice."
    elif twice.cost.low >= once.cost.high:
        text += "So on this graph a second copy gains nothing."
    pictures = [
        graph.painter(once.amounts, "Each edge once"),
        graph.painter(twice.amounts, "Second copies allowed", second=True),
    ]
    yield Step("doubling/here", "Does it pay on this graph?", text.strip(), pictures)


@cache
def _priced_triangle() -> Priced:
    network = Network(("a", "b", "c"), ((0, 1), (1, 2), (0, 2)), (1, 1, 10))
    geometry = GraphGeometry(network, [(-1.4, 0), (0, 1.7), (1.4, 0)], largest=23)
    return Priced(Piece(Study(Work(network), 30), geometry, "triangle"))


def _triangle() -> Step:
    triangle = _priced_triangle()
    once, twice = triangle.costs.simple, triangle.costs.doubled
    return Step(
        "doubling/triangle",
        "Buying an edge twice can pay",
        "Suppose that we may buy an edge twice, and that its two copies fail separately. Without prices that never "
        "helps: a second copy can be swapped for another edge at the same cost (Fact 13). With prices, the other "
        "edge may "
        f"be expensive. This triangle needs all three edges, for {once.cost}. The two cheap ones, twice each, cost "
        f"{twice.cost}.",
        [
            triangle.painter(once.amounts, f"Each edge once: {once.cost}"),
            triangle.painter(twice.amounts, f"With second copies: {twice.cost}", second=True),
        ],
        aside="This is the first half of Remark 14.",
    )


@cache
def fewest_for_four() -> list[Pair]:
    """The smallest 4-edge-connected spanning subgraph of the example, by trying to drop ever more edges."""
    best = FOUR_EDGES
    for size in range(len(FOUR_EDGES) - 1, 0, -1):
        graphs: Iterator[Graph] = (nx.Graph(list(edges)) for edges in combinations(FOUR_EDGES, size))
        enough = (each for each in graphs if min(degree for _, degree in each.degree) >= 4)
        found = next((each for each in enough if nx.edge_connectivity(each) >= 4), None)
        if found is None:
            break
        best = list(found.edges)
    return best


def _four() -> Step:
    places = {v: (2.0 * i, 3.6 + 0.9 * (v in "ae")) for i, v in enumerate(_TOP)} | {
        v: (2.0 * i + 1, -2.0) for i, v in enumerate(_BOTTOM)
    }
    blank = lettered(places, FOUR_EDGES).edges(FOUR_EDGES, Stroke.DOTTED, "faint").nodes(_TOP, "orange", "square")
    once, twice = len(fewest_for_four()), 2 * len(FOUR_CYCLE)
    return Step(
        "doubling/four",
        "It can also pay against more failures",
        "One more example, with other rules: every edge costs 1, but any three may fail at once. So each node needs "
        "4 edges. The five square nodes "
        "need "
        f"20 ends of edges, and only a–e serves two of them: that takes 20 − 1 = {once} edges. But a cycle through all "
        f"{len(places)} nodes, bought twice, survives three failures too. It uses a–e twice, and so has 20 − 2 = "
        f"{twice}.",
        [
            blank.copy()
            .edges(fewest_for_four(), Stroke.BOLD, "blue")
            .highlight([("a", "e")])
            .captioned(f"Each edge once: {once}", "four"),
            blank.edges(FOUR_CYCLE, Stroke.DOUBLE, "blue")
            .highlight([("a", "e")])
            .captioned(f"With second copies: {twice}", "four beside"),
        ],
        aside=(
            "This is the second half of Remark 14. It also covers graphs that must survive two failures, for which "
            "we have no example."
        ),
    )
