"""L_c: the best set S for Proposition 4. Finding it is NP-hard."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ecss.algorithm.bounds import component_bound
from ecss.exact.clock import Clock, Interval
from ecss.exact.highs import Row, Vector, minimise
from ecss.graphs.blocks import Adjacency


@dataclass(frozen=True, slots=True)
class BestSet:
    nodes: list[int]
    bound: Interval  # `nodes` gives its low end


def best_set(adj: Adjacency, ceiling: int, clock: Clock) -> BestSet:
    """Maximise n + c(G − S) − |S|. `ceiling` is the size of any 2-ECSS, which no bound can exceed.

    The program chooses S, and a *leader* for each component of G − S: its lowest node. So every path from a
    leader to a lower node must meet S. Such paths are added as they are found.
    """
    n = len(adj)
    best, value = [0], 0

    def consider(chosen: list[int]) -> None:
        nonlocal best, value
        outside = set(chosen)
        if chosen and (bound := component_bound(adj, [v for v in range(n) if v not in outside])) > value:
            best, value = chosen, bound

    def violated(x: Vector) -> list[Row]:
        consider(np.flatnonzero(x[:n]).tolist())
        return [row for v in np.flatnonzero(x[n:]).tolist() if clock.left() for row in _paths_down(adj, v, x)]

    for guess in ([0], [v for v in range(n) if len(adj[v]) > 2], _outside_independent_set(adj)):
        consider(guess)
    rows = chain(  # made one by one, so that the clock can end it
        [Row(range(n), 1)],
        (Row([v, n + v], 0, 1) for v in range(n)),
        (_blocked(n, v, [u]) for v in range(n) for u in adj[v] if u < v),
        _tree_rows(adj),
    )
    outcome = minimise(
        [1] * n + [-1] * n, 1, rows, violated, clock, integral=True, known=lambda: n - value, floor=n - ceiling
    )
    return BestSet(best, Interval(value, n - outcome.bound))


def _blocked(n: int, leader: int, path: list[int]) -> Row:
    return Row([n + leader, *path], 0, factors=[-1] + [1] * len(path))


def _paths_down(adj: Adjacency, leader: int, x: Vector) -> list[Row]:
    """Rows for the nearest few lower nodes that the leader reaches without meeting S."""
    parent, queue, rows = {leader: leader}, [leader], []
    for v in queue:
        if v < leader:
            path = [v]
            while parent[path[-1]] != leader:
                path.append(parent[path[-1]])
            rows.append(_blocked(len(adj), leader, path))
            if len(rows) == 3:
                break
            continue
        for w in adj[v]:
            if w not in parent and not x[w]:
                parent[w] = v
                queue.append(w)
    return rows


def _tree_rows(adj: Adjacency) -> Iterator[Row]:
    """Taking a node of degree d out of a tree adds d − 1 components, which caps the leaders of any tree in G."""
    n = len(adj)
    for root in range(0, n, max(1, n // 40)):
        degree, path = {root: 0}, [(root, iter(adj[root]))]
        while path:
            v, neighbours = path[-1]
            w = next((w for w in neighbours if w not in degree), None)
            if w is None:
                path.pop()
            else:
                degree[v], degree[w] = degree[v] + 1, 1
                path.append((w, iter(adj[w])))
        yield Row([*degree, *range(n, 2 * n)], -1, factors=[d - 1 for d in degree.values()] + [-1] * n)


def _outside_independent_set(adj: Adjacency) -> list[int]:
    chosen: set[int] = set()
    for v in sorted(range(len(adj)), key=lambda v: len(adj[v])):
        if v not in chosen:
            chosen.update(adj[v])
    return sorted(chosen)
