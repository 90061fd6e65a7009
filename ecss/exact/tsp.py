"""Section 5: the metric completion, the subtour LP, tours, and Facts 13 and 15.

Graphs here have the nodes 0 to n − 1, and an exact cost "weight" on each edge. A multigraph is a count for each edge.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise
from typing import cast

import networkx as nx

from ecss.exact.clock import Clock
from ecss.exact.cuts import CutProgram
from ecss.exact.integral import SMALL, Search
from ecss.exact.interval import Interval
from ecss.exact.linear import Relaxed, lowest
from ecss.exact.rational import Exact, dot, in_units, plain
from ecss.graph_types import Graph
from ecss.graphs.blocks import Edge, find_blocks

COMPLETION_LIMIT = 120  # nodes; the completion has n(n − 1)/2 edges


@dataclass(frozen=True, slots=True)
class Priced:
    """The best solution found, as the amount taken of each edge, and what is proved about the optimum."""

    cost: Interval
    amounts: dict[Edge, float]


def ordered(u: int, v: int) -> Edge:
    return (u, v) if u < v else (v, u)


def cost_of(graph: Graph, amounts: dict[Edge, float]) -> Exact:
    return dot((graph[u][v]["weight"] for u, v in amounts), map(Fraction, amounts.values()))


def in_whole_numbers(graph: Graph) -> tuple[Graph, Fraction]:
    """The graph with its costs as whole numbers, which networkx handles exactly, and their unit."""
    costs, unit = in_units([data["weight"] for _, _, data in graph.edges(data=True)])
    whole: Graph = graph.copy()
    nx.set_edge_attributes(whole, dict(zip(graph.edges, costs, strict=True)), "weight")
    return whole, unit


def metric_completion(graph: Graph) -> Graph:
    whole, unit = in_whole_numbers(graph)
    distance = dict(nx.all_pairs_dijkstra_path_length(whole))
    complete: Graph = nx.empty_graph(len(graph))
    pairs = combinations(range(len(graph)), 2)
    complete.add_edges_from((u, v, {"weight": plain(int(distance[u][v]) * unit)}) for u, v in pairs)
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
    """The cut program on the graph's edges. `fallback` is a whole solution, to stand in if the time runs out."""
    edges = [ordered(u, v) for u, v in graph.edges]
    costs, unit = in_units([data["weight"] for _, _, data in graph.edges(data=True)])
    program = CutProgram(len(graph), edges, degree_two)
    floor = sum(min(costs[e] for e in row.columns) for row in program.degrees)  # two edges at each node
    best: Sequence[Exact] = [round(fallback.get(edge, 0)) for edge in edges]
    relaxed = Relaxed(floor, None, [0] * len(edges), program.degrees)
    if floor < dot(costs, best) and (not integral or max(costs) > SMALL):
        # Long costs take several integer programs, which the LP's cuts and reduced costs make much smaller.
        share = _third_of(clock) if integral else clock
        relaxed = lowest(costs, copies, program.degrees, lambda x, below: program.thin(x, below, share), share)
    if relaxed.x is not None and (not integral or all(amount.denominator == 1 for amount in relaxed.x)):
        best = min(relaxed.x, best, key=lambda x: dot(costs, x))
    bound = max(floor, relaxed.bound)
    if integral:
        search = Search(costs, copies, relaxed, program.broken, [int(amount) for amount in best], clock)
        search.run()
        best, bound = search.best, max(floor, search.bound)
    cost = dot(costs, best)
    amounts = {edge: float(amount) for edge, amount in zip(edges, best, strict=True) if amount}
    low, high = (cast(float, plain(end * unit)) for end in (min(bound, cost), cost))
    return Priced(Interval(low, high), amounts)


def _third_of(clock: Clock) -> Clock:
    def report(stage: str, done: float) -> None:
        clock.running()

    return Clock(clock.left() / 3, report)


def christofides(complete: Graph) -> dict[Edge, float]:
    """A tour of the completion within 3/2 of the best."""
    whole, _ = in_whole_numbers(complete)
    by_cost = sorted(whole.edges(data=True), key=lambda edge: edge[2]["weight"])
    for rank, (_, _, data) in enumerate(by_cost):
        data["rank"] = rank  # networkx's spanning tree fails on a cost too large for a float
    tree = nx.minimum_spanning_tree(whole, weight="rank")
    return {ordered(u, v): 1 for u, v in pairwise(nx.approximation.christofides(whole, tree=tree))}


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
    whole, _ = in_whole_numbers(graph)
    return Counter(ordered(*edge) for u, v in tour for edge in pairwise(nx.shortest_path(whole, u, v, weight="weight")))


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


def _bridges(multigraph: Counter[Edge]) -> list[Edge]:
    simple: Graph = nx.Graph(list(multigraph))
    return [ordered(u, v) for u, v in find_blocks(simple).bridges if multigraph[ordered(u, v)] == 1]
