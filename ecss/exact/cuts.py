"""The cut program behind ε, μ, the tour and both LPs: buy edges so that every cut is crossed at least twice."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import breadth_first_order, connected_components, maximum_flow

from ecss.exact.clock import Clock
from ecss.exact.highs import Outcome, Row, Vector, minimise
from ecss.graph_types import Graph
from ecss.graphs.blocks import Edge, find_blocks

Side = NDArray[np.bool_]

_FINEST = 10**8  # denominator; scipy's flows are 32-bit integers
_MOST_CUTS = 60  # in one round


class CutProgram:
    """The rows x(δ(S)) ≥ 2: those of the single nodes to start from, and the others when a solution violates them."""

    def __init__(self, n: int, edges: Sequence[Edge], degree_two: bool = False) -> None:
        self.n = n
        self.ends = np.array(edges).T
        incident: list[list[int]] = [[] for _ in range(n)]
        for e, (u, v) in enumerate(edges):
            incident[u].append(e)
            incident[v].append(e)
        self.degrees = [Row(each, 2, 2 if degree_two else math.inf) for each in incident]

    def broken(self, x: Vector) -> list[Row]:
        """For a whole x: the violated cuts around its components and its 2-edge-connected pieces."""
        graph: Graph = nx.Graph(self.ends[:, x > 0].T.tolist())
        bridges = set(map(frozenset, find_blocks(graph).bridges))
        cuts = self._around(x > 0)
        if bridges:
            single = np.array([frozenset(edge) in bridges for edge in self.ends.T.tolist()]) & (x == 1)
            cuts += self._around((x > 0) & ~single) if single.any() else []
        return [Row(cut, 2) for cut in cuts if x[cut].sum() < 2]

    def thin(self, x: list[int], below: int, clock: Clock) -> list[Row]:
        """Cuts that x / below violates. None exists if this ends in time with none."""
        ends = self.ends
        cuts = self._around(np.array([amount > 0 for amount in x])) or [
            np.flatnonzero(side[ends[0]] != side[ends[1]]).tolist()
            for side in thin_cuts(self.n, np.hstack([ends, ends[::-1]]), x + x, below, clock)
        ]
        return [Row(cut, 2) for cut in cuts]

    def _around(self, used: NDArray[np.bool_]) -> list[list[int]]:
        """The edges that leave each component of the used ones."""
        links = coo_array((np.ones(used.sum()), self.ends[:, used]), (self.n, self.n))
        parts = connected_components(links, directed=False)[1][self.ends]
        cuts = defaultdict(list)
        for e in np.flatnonzero(parts[0] != parts[1]).tolist():
            for part in parts[:, e].tolist():
                cuts[part].append(e)
        return [cuts[part] for part in sorted(cuts)]


def cheapest_cover(
    n: int,
    edges: Sequence[Edge],
    costs: Sequence[float],
    clock: Clock,
    *,
    known: Callable[[], float] = lambda: math.inf,
    floor: float = 0,
    watch: Callable[[Vector], None] = lambda x: None,
) -> Outcome:
    """Take each edge at most once, at small whole costs. `watch` sees each round's solution that misses a cut."""
    program = CutProgram(n, edges)

    def violated(x: Vector) -> list[Row]:
        if rows := program.broken(x):
            watch(x)
        return rows

    return minimise(costs, 1, program.degrees, violated, clock, integral=True, known=known, floor=floor)


def thin_cuts(n: int, arcs: NDArray[np.intp], x: list[int], below: int, clock: Clock) -> Iterator[Side]:
    """Node sets without node 0 that x / below enters less than twice. None exists if this ends in time with none."""
    # Flow starts at an extra node n, whose one arc stops each search as soon as it has found enough.
    capacities = {(u, v): amount for (u, v), amount in zip(arcs.T.tolist(), x, strict=True) if amount}
    capacities[n, 0] = 2 * below
    behind = (_quick_cut if below <= _FINEST else _fine_cut)(n, capacities)
    cut_off, found = np.zeros(n, dtype=bool), 0
    for sink in range(1, n):
        if found == _MOST_CUTS or not clock.running():
            return
        if not cut_off[sink] and (nodes := behind(sink)):
            side = np.zeros(n, dtype=bool)
            side[nodes] = True
            cut_off |= side
            found += 1
            yield side


def _quick_cut(n: int, capacities: dict[Edge, int]) -> Callable[[int], list[int]]:
    """For a sink, its side of a cut that holds back some of node n's flow, or no nodes."""
    entries, places = np.array(list(capacities.values()), dtype=np.int32), np.array(list(capacities), dtype=np.int32)
    matrix = coo_array((entries, places.T), (n + 1, n + 1)).tocsr()

    def behind(sink: int) -> list[int]:
        flow = maximum_flow(matrix, n, sink)
        if flow.flow_value == capacities[n, 0]:
            return []
        return list(breadth_first_order(((matrix - flow.flow) > 0).T, sink, return_predecessors=False))

    return behind


def _fine_cut(n: int, capacities: dict[Edge, int]) -> Callable[[int], list[int]]:
    """The same for capacities of any size."""
    network: nx.DiGraph[int] = nx.DiGraph()
    network.add_nodes_from(range(n))
    network.add_weighted_edges_from(((u, v, amount) for (u, v), amount in capacities.items()), "capacity")

    def behind(sink: int) -> list[int]:
        value, (_, side) = nx.minimum_cut(network, n, sink, flow_func=nx.flow.edmonds_karp)
        return [] if value == capacities[n, 0] else list(side)

    return behind
