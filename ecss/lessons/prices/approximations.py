"""The two approximations for the weighted problem that the paper cites."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, pairwise

import networkx as nx

from ecss.approximations.weighted import split_in_two
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.exact import tsp
from ecss.graph_types import Graph
from ecss.graphs.blocks import Edge
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import stated
from ecss.lessons.framework.small_graph import lettered
from ecss.lessons.prices.priced import Priced

_MOST_APART = 60  # nodes, up to which each tree gets a picture


def steps(graph: Priced) -> Iterator[Step]:
    yield _two_trees()
    arcs, cheapest = graph.costs.arborescences, graph.costs.simple
    edges: dict[Edge, float] = {tsp.ordered(*arc): 1 for arc in arcs or ()}
    found = (
        f"We buy a shared edge only once, and so pay {graph.cost(edges)}"
        if arcs
        else "Here the search met its time limit"
    )
    yield Step(
        "approximations/trees",
        "Two trees: within 2",
        "The cheapest pair of such trees can be found quickly. The best solution holds a pair, which pays for each "
        "edge "
        "at most twice: once in each direction. So the cheapest pair costs at most 2 times the least price. Take any "
        "set of nodes that does not hold the root. Each tree enters it, by an edge of its own. So the trees' edges "
        "together are a solution. "
        f"{found}, and {stated('the least price', cheapest.cost)}.",
        _both_trees(graph, arcs) if arcs and graph.piece.study.n <= _MOST_APART else graph.painter(edges),
        aside=(
            "This is by Khuller and Vishkin. That every solution holds such a pair is Edmonds' theorem, which we "
            "only cite."
        ),
    )
    if graph.costs.small:
        yield _christofides(graph)


def _both_trees(graph: Priced, arcs: list[Edge]) -> list[GraphPainter]:
    pictures: list[GraphPainter] = []
    for tree, name, tone in zip(split_in_two(arcs), ("First", "Second"), ("blue", "orange"), strict=True):
        edges: dict[Edge, float] = {tsp.ordered(*arc): 1 for arc in tree}
        named = [graph.piece.edge(arc) for arc in tree]
        painter = graph.painter(edges, f"{name} tree: {graph.cost(edges)}", second=bool(pictures))
        pictures.append(
            painter.edges(named, Stroke.BOLD, tone).arrows(named, tone).nodes([graph.piece.node(0)], "ink", "square")
        )
    return pictures


def _two_trees() -> Step:
    blank = lettered({"r": (0, 1.6), "a": (1.6, 0), "b": (0, -1.6), "c": (-1.6, 0)}, ["rabcr"]).nodes(
        "r", "ink", "square"
    )
    pictures = [
        blank.copy()
        .edges(pairwise(path), Stroke.BOLD, tone)
        .arrows(pairwise(path), tone)
        .flow(path)
        .captioned(f"{name} tree: {' → '.join(path)}", name)
        for name, path, tone in (("First", "rabc", "blue"), ("Second", "rcba", "orange"))
    ]
    return Step(
        "approximations/idea",
        "A solution holds two trees",
        "Finding the least price is NP-hard, so we aim near it. Choose a root r (square). Every solution holds two "
        "trees that lead from r to all nodes, and never use an edge in the same direction. On a "
        "cycle, "
        "one goes each way round.",
        pictures,
    )


def tree_and_paths(graph: Priced) -> tuple[Counter[Edge], list[int], Counter[Edge]]:
    """A cheapest spanning tree, its nodes of odd degree, and the cheapest paths that pair those off."""
    prices, completion = graph.costs.graph, graph.costs.completion
    ranked: Graph = nx.Graph()
    for rank, (u, v) in enumerate(sorted(prices.edges, key=lambda edge: prices.edges[edge]["weight"])):
        ranked.add_edge(u, v, weight=rank)  # networkx's spanning tree needs floats, and prices are exact
    tree = nx.minimum_spanning_tree(ranked)
    odd = [v for v, degree in tree.degree if degree % 2]
    pairs = nx.min_weight_matching(tsp.in_whole_numbers(completion.edge_subgraph(combinations(odd, 2)))[0])
    return Counter(tsp.ordered(u, v) for u, v in tree.edges), odd, tsp.walk_tour(prices, sorted(pairs))


def _christofides(graph: Priced) -> Step:
    tree, odd, paths = tree_and_paths(graph)
    trip, squares = dict(tree + paths), [graph.piece.node(v) for v in odd]
    first = graph.painter(dict(tree), f"A cheapest tree: {graph.cost(dict(tree))}").nodes(squares, "orange", "square")
    second = graph.painter(trip, f"With the paths: {graph.cost(trip)}", second=True).nodes(squares, "orange", "square")
    return Step(
        "approximations/christofides",
        "With second copies: within 3/2",
        "Take a cheapest tree through all nodes. Pair off the nodes with an odd number of its edges (square), by the "
        "cheapest paths (highlighted). Now every node has an even number of edges, so they form one round trip, which "
        "crosses every cut twice or more. The tree costs at most the least price with second copies, and the paths at "
        f"most half of that. Here {stated('that least price', graph.costs.doubled.cost)}.",
        [first, second.highlight(map(graph.piece.edge, paths))],
        aside="This is Christofides' method. The half is by Frederickson and Ja'Ja', and we only cite it.",
    )
