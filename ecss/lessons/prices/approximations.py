"""The two approximations for the weighted problem that the paper cites."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, pairwise

import networkx as nx

from ecss.drawing.palette import Stroke
from ecss.exact import tsp
from ecss.graph_types import Graph
from ecss.graphs.blocks import Edge
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import stated
from ecss.lessons.framework.small_graph import lettered
from ecss.lessons.prices.priced import Priced


def steps(graph: Priced) -> Iterator[Step]:
    yield _two_trees()
    trees, cheapest = graph.costs.arborescences, graph.costs.simple
    least = stated("the least price", cheapest.cost)
    found = f"Here they cost {graph.cost(trees)}" if trees else "Here the search for the trees met its time limit"
    yield Step(
        "approximations/trees",
        "Two trees: within 2",
        "The cheapest pair of such trees can be found quickly. The best solution holds a pair, which pays for each "
        "edge "
        "at most twice: once in each direction. So the cheapest pair costs at most 2 times the least price. Its edges "
        f"are a solution, as each tree crosses every cut by an edge of its own. {found}, and {least}.",
        graph.painter(trees or {}),
        aside=(
            "This is by Khuller and Vishkin. That every solution holds such a pair is Edmonds' theorem, which we "
            "only cite."
        ),
    )
    if graph.costs.small:
        yield _christofides(graph)


def _two_trees() -> Step:
    blank = lettered({"r": (0, 1.6), "a": (1.6, 0), "b": (0, -1.6), "c": (-1.6, 0)}, ["rabcr"]).nodes(
        "r", "ink", "square"
    )
    pictures = [
        blank.copy()
        .edges(pairwise(path), Stroke.THICK, tone)
        .flow(path)
        .captioned(f"{name} tree: {' → '.join(path)}", name)
        for name, path, tone in (("First", "rabc", "blue"), ("Second", "rcba", "orange"))
    ]
    return Step(
        "approximations/idea",
        "A solution holds two trees",
        "Finding the least price is NP-hard, so we aim near it. Think of each edge as two one-way streets, and "
        "choose a "
        "root r. Every solution holds two trees that lead from r to all nodes, and share no one-way street. On a "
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
