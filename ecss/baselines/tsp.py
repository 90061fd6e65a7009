"""Section 5: the metric completion, the subtour LP, tours, and Facts 13 and 15.

Graphs here have the nodes 0 to n − 1, and a cost "weight" on each edge. A multigraph is a count for each edge.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

import networkx as nx

from ecss.algorithm.blocks import Edge, find_blocks
from ecss.baselines.clock import Clock, Interval
from ecss.baselines.cuts import cheapest_cover
from ecss.types import Graph

COMPLETION_LIMIT = 120  # nodes; the completion has n(n − 1)/2 edges


@dataclass(frozen=True, slots=True)
class Priced:
    """The best solution found, as the amount taken of each edge, and what is proved about the optimum."""

    cost: Interval
    amounts: dict[Edge, float]


def ordered(u: int, v: int) -> Edge:
    return (u, v) if u < v else (v, u)


def cost_of(graph: Graph, amounts: dict[Edge, float]) -> float:
    return float(sum(graph[u][v]["weight"] * amount for (u, v), amount in amounts.items()))


def metric_completion(graph: Graph) -> Graph:
    distance = dict(nx.all_pairs_dijkstra_path_length(graph))
    complete: Graph = nx.empty_graph(len(graph))
    complete.add_weighted_edges_from((u, v, distance[u][v]) for u, v in combinations(range(len(graph)), 2))
    return complete


def cheapest(
    graph: Graph,
    fallback: dict[Edge, float],
    clock: Clock,
    *,
    copies: int = 1,
    integral: bool = True,
    degree_two: bool = False,
) -> Priced:
    """The cut program on the graph's edges. `fallback` is any solution of it, to stand in if the time runs out."""
    edges, costs = [ordered(u, v) for u, v in graph.edges], [data["weight"] for _, _, data in graph.edges(data=True)]
    floor = sum(min(data["weight"] for data in row.values()) for _, row in graph.adjacency())  # two edges at each node
    known = cost_of(graph, fallback)
    bound, x = cheapest_cover(
        len(graph),
        edges,
        costs,
        clock,
        copies=copies,
        integral=integral,
        degree_two=degree_two,
        known=lambda: known,
        floor=floor,
    )
    found = fallback if x is None else {edge: float(amount) for edge, amount in zip(edges, x, strict=True) if amount}
    best = min(found, fallback, key=lambda amounts: cost_of(graph, amounts))
    return Priced(Interval(min(bound, cost_of(graph, best)), cost_of(graph, best)), best)


def christofides(complete: Graph) -> dict[Edge, float]:
    """A tour of the completion within 3/2 of the best."""
    return {ordered(u, v): 1 for u, v in pairwise(nx.approximation.christofides(complete))}


def best_tour(complete: Graph, tour: dict[Edge, float], clock: Clock) -> Priced:
    return cheapest(complete, tour, clock, degree_two=True)


def subtour_lp(complete: Graph, tour: dict[Edge, float], clock: Clock) -> Priced:
    """z_ST."""
    return cheapest(complete, tour, clock, integral=False, degree_two=True)


def two_cut_lp(graph: Graph, fallback: dict[Edge, float], clock: Clock) -> Priced:
    """z_2CUT: no degree constraints. It is the same on G as on the completion, whose edges can be routed through G."""
    return cheapest(graph, fallback, clock, copies=2, integral=False)


def walk_tour(graph: Graph, tour: Sequence[Edge]) -> Counter[Edge]:
    """Fact 15: replace each edge of the tour by a cheapest path. The result is a 2-edge-connected multigraph."""
    return Counter(ordered(*edge) for u, v in tour for edge in pairwise(nx.shortest_path(graph, u, v, weight="weight")))


@dataclass(frozen=True, slots=True)
class Swap:
    dropped: Edge  # one copy of it
    added: Edge | None
    side: set[int]  # of the cut that `added` crosses
    result: Counter[Edge]


def undouble(graph: Graph, multigraph: Counter[Edge]) -> Iterator[Swap]:
    """Fact 13: drop one copy of a doubled edge. Only if the other is then a bridge, add another edge across its cut."""
    current = Counter(multigraph)
    while doubled := next((edge for edge, copies in current.items() if copies > 1), None):
        current = current - Counter([doubled])
        added, side = None, set()
        if doubled in _bridges(current):
            rest: Graph = nx.Graph(list(current))
            rest.remove_edge(*doubled)
            side = set(nx.node_connected_component(rest, doubled[0]))
            added = next(
                ordered(u, v) for u, v in graph.edges if (u in side) != (v in side) and ordered(u, v) != doubled
            )
            current[added] += 1
        yield Swap(doubled, added, side, current)


def with_doubles(multigraph: Counter[Edge]) -> Counter[Edge]:
    """A solution of the same size with doubled edges where they are free, to give Fact 13 something to do."""
    current = Counter(multigraph)
    for edge in multigraph:
        if current[edge] == 1 and len(bridges := _bridges(current - Counter([edge]))) == 1:
            current = current - Counter([edge]) + Counter(bridges)
    return current


def _bridges(multigraph: Counter[Edge]) -> list[Edge]:
    simple: Graph = nx.Graph(list(multigraph))
    return [ordered(u, v) for u, v in find_blocks(simple).bridges if multigraph[ordered(u, v)] == 1]
