"""The cut program behind ε, μ, the tour and both LPs: buy edges so that every cut is crossed at least twice."""

import math
from collections.abc import Callable, Iterator, Sequence

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import breadth_first_order, connected_components, maximum_flow

from ecss.algorithm.blocks import Edge, find_blocks
from ecss.baselines.clock import Clock
from ecss.baselines.highs import Outcome, Row, Vector, minimise
from ecss.types import Graph

Side = NDArray[np.bool_]

_SCALE = 10**8  # scipy's flows are 32-bit integers
_MOST_CUTS = 60  # in one round


def cheapest_cover(
    n: int,
    edges: Sequence[Edge],
    costs: Sequence[float],
    clock: Clock,
    *,
    copies: int = 1,
    integral: bool = True,
    degree_two: bool = False,
    known: Callable[[], float] = lambda: math.inf,
    floor: float = 0,
    watch: Callable[[Vector], None] = lambda x: None,
) -> Outcome:
    """Minimise the cost with x(δ(S)) ≥ 2 for every S, and at most `copies` of each edge.

    Starts from the single nodes and adds violated cuts. `watch` sees the solution of each round.
    """
    ends = np.array(edges).T
    incident: list[list[int]] = [[] for _ in range(n)]
    for e, (u, v) in enumerate(edges):
        incident[u].append(e)
        incident[v].append(e)

    def violated(x: Vector) -> list[Row]:
        sides = _pieces(n, ends, x, integral)
        if not sides and not integral:
            sides = list(thin_cuts(n, np.hstack([ends, ends[::-1]]), np.tile(x, 2), clock))
        crossing = (np.flatnonzero(side[ends[0]] != side[ends[1]]) for side in sides)
        rows = [Row(cut.tolist(), 2) for cut in crossing if x[cut].sum() < 2 - 1e-7]
        if rows:
            watch(x)
        return rows

    degrees = [Row(each, 2, 2 if degree_two else math.inf) for each in incident]
    return minimise(costs, copies, degrees, violated, clock, integral=integral, known=known, floor=floor)


def _pieces(n: int, ends: NDArray[np.intp], x: Vector, integral: bool) -> list[Side]:
    """The components of x, and for a whole x its 2-edge-connected pieces too, unless there is just one."""
    supports = [x > 0]
    if integral:
        graph: Graph = nx.Graph(ends[:, x > 0].T.tolist())
        bridges = set(map(frozenset, find_blocks(graph).bridges))
        single = np.array([frozenset(edge) in bridges for edge in ends.T.tolist()]) & (x == 1)
        supports += [(x > 0) & ~single] if single.any() else []
    sides: list[Side] = []
    for used in supports:
        parts, part = connected_components(coo_array((x[used], ends[:, used]), (n, n)), directed=False)
        sides += [part == p for p in range(parts)] if parts > 1 else []
    return sides


def thin_cuts(n: int, arcs: NDArray[np.intp], x: Vector, clock: Clock) -> Iterator[Side]:
    """Node sets without node 0 that arcs of total x below 2 enter. None exists if this ends in time with none."""
    used = x > 0
    capacity = coo_array((np.ceil(x[used] * _SCALE).astype(np.int32), arcs[:, used].astype(np.int32)), (n, n)).tocsr()
    cut_off, found = np.zeros(n, dtype=bool), 0
    for sink in range(1, n):
        if found == _MOST_CUTS or not clock.running():
            return
        if not cut_off[sink] and (flow := maximum_flow(capacity, 0, sink)).flow_value < (2 - 1e-5) * _SCALE:
            side = np.zeros(n, dtype=bool)
            side[breadth_first_order(((capacity - flow.flow) > 0).T, sink, return_predecessors=False)] = True
            cut_off |= side
            found += 1
            yield side
