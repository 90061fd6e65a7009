"""Khuller and Vishkin's 2-approximation for the cheapest 2-ECSS."""

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ecss.exact.clock import Clock
from ecss.exact.cuts import thin_cuts
from ecss.exact.highs import Row
from ecss.exact.linear import lowest
from ecss.exact.rational import dot, in_units
from ecss.graph_types import Graph
from ecss.graphs.blocks import Edge


def cheapest_arcs(graph: Graph, clock: Clock) -> list[Edge] | None:
    """Those of the cheapest two arc-disjoint spanning arborescences from node 0, or None if the time runs out.

    By Edmonds' theorem those are the arc sets that enter every set without the root twice. That cut LP has
    integral vertices, so the simplex method stands in for matroid intersection.
    """
    n = len(graph)
    arcs = [(u, v) for u, row in graph.adjacency() for v in row]
    ends: NDArray[np.intp] = np.array(arcs).T
    tails, heads = ends

    def violated(x: list[int], below: int) -> list[Row]:
        sides = thin_cuts(n, ends, x, below, clock)
        return [Row(np.flatnonzero(side[heads] & ~side[tails]).tolist(), 2) for side in sides]

    entering: list[list[int]] = [[] for _ in range(n)]
    for a, (_, v) in enumerate(arcs):
        entering[v].append(a)
    rows = [Row(each, 2 * (v > 0), 2 * (v > 0)) for v, each in enumerate(entering)]
    costs, _ = in_units([graph[u][v]["weight"] for u, v in arcs])
    bound, x, _, _ = lowest(costs, 1, rows, violated, clock)
    if x is None or dot(costs, x) > bound:
        return None
    return [arc for arc, taken in zip(arcs, x, strict=True) if taken]


def split_in_two(arcs: list[Edge]) -> tuple[list[Edge], list[Edge]]:
    """Lovász's way: grow the first arborescence by any arc without which the rest still reaches every node."""
    rest: nx.DiGraph[int] = nx.DiGraph(arcs)
    first: list[Edge] = []
    reached = {0}
    while len(reached) < len(rest):
        for u, v in [arc for arc in rest.edges if arc[0] in reached and arc[1] not in reached]:
            rest.remove_edge(u, v)
            if nx.has_path(rest, 0, v):
                first.append((u, v))
                reached.add(v)
                break
            rest.add_edge(u, v)
    return first, list(rest.edges)
