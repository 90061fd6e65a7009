"""Khuller and Vishkin's 2-approximation for the cheapest 2-ECSS."""

import numpy as np
from numpy.typing import NDArray

from ecss.exact.clock import Clock
from ecss.exact.cuts import thin_cuts
from ecss.exact.highs import Row
from ecss.exact.linear import lowest
from ecss.exact.rational import dot, in_units
from ecss.exact.tsp import ordered
from ecss.graph_types import Graph
from ecss.graphs.blocks import Edge


def two_arborescences(graph: Graph, clock: Clock) -> dict[Edge, float] | None:
    """The edges of the cheapest two arc-disjoint spanning arborescences from node 0, or None if the time runs out.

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
    return {ordered(*arc): 1 for arc, taken in zip(arcs, x, strict=True) if taken}
