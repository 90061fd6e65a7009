"""The largest earmuff: routes for as many short ears as can be, with no cycle among them.

A *route* of a short ear is any path with the same inside. Taken as one edge between its ends, the chosen routes must
form a forest. This is matroid intersection, by breadth-first exchanges. O(nm).
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from networkx.utils import UnionFind

from ecss.algorithm.bounds import components_within
from ecss.algorithm.ears import Ear
from ecss.graphs.blocks import Adjacency

Change = list[tuple[int, Ear]]  # short ears, each with its new route


@dataclass(frozen=True, slots=True)
class Earmuff:
    routes: dict[int, Ear]  # of the ears that are *served*; their number is μ
    as_they_lie: list[int]  # those served at first, with no change
    changes: list[Change]  # each serves one more ear, its last
    classes: list[list[int]]  # the certificate: node sets that too many short ears hang on


def offered_routes(adj: Adjacency, ear: Ear) -> Iterator[Ear]:
    """The ear, and the routes that move one of its ends. Their end pairs connect all its neighbours, as needed."""
    yield ear
    yield from ((z, *ear[1:]) for z in adj[ear[1]] if z not in ear)
    yield from ((*ear[:-1], z) for z in adj[ear[-2]] if z not in ear)


def largest_earmuff(adj: Adjacency, short: Mapping[int, Ear]) -> Earmuff:
    routes: dict[int, Ear] = {}
    trees: UnionFind[int] = UnionFind()

    def serve(j: int, route: Ear) -> bool:
        if apart := trees[route[0]] != trees[route[-1]]:
            trees.union(route[0], route[-1])
            routes[j] = route
        return apart

    as_they_lie = [j for j, ear in short.items() if serve(j, ear)]
    changes = [
        [(j, routes[j])]
        for j, ear in short.items()
        if j not in routes and any(serve(j, r) for r in offered_routes(adj, ear))
    ]
    frozen: set[int] = set()
    forest = None
    for j in [j for j in short if j not in routes]:
        forest = forest or _Forest(routes, frozen)
        change, reached = _exchange(adj, short, j, forest)
        if change:
            routes.update(change)
            changes.append(change)
            forest = None
        else:
            frozen.update(reached)
    ends: dict[int, list[int]] = {}
    for u, *_, v in (routes[j] for j in sorted(frozen)):
        ends.setdefault(u, []).append(v)
        ends.setdefault(v, []).append(u)
    return Earmuff(routes, as_they_lie, changes, components_within(ends, ends))


def _exchange(adj: Adjacency, short: Mapping[int, Ear], first: int, forest: "_Forest") -> tuple[Change, list[int]]:
    """The routes that serve `first` too, if any, and the served ears that the search reached."""
    asked_by: dict[int, tuple[int, Ear]] = {}
    queue = [first]
    for g in queue:
        for route in offered_routes(adj, short[g]):
            if not forest.joins(route[0], route[-1]):
                change = [(g, route)]
                while change[-1][0] != first:
                    change.append(asked_by[change[-1][0]])
                return change, queue[1:]
            for blocking in forest.unseen_between(route[0], route[-1]):
                asked_by[blocking] = g, route
                queue.append(blocking)
    return [], queue[1:]


class _Forest:
    """The chosen routes as rooted trees. A route that has been seen is contracted, so that none is walked twice."""

    def __init__(self, routes: Mapping[int, Ear], seen: set[int]) -> None:
        at: dict[int, list[tuple[int, int]]] = {}
        for j, (u, *_, v) in routes.items():
            at.setdefault(u, []).append((v, j))
            at.setdefault(v, []).append((u, j))
        self._root: dict[int, int] = {}
        self._depth: dict[int, int] = {}
        self._above: dict[int, tuple[int, int]] = {}  # the parent, and the route to it
        self._top: dict[int, int] = {}  # towards the highest node that seen routes lead to
        for root in at:
            queue = [] if root in self._root else [root]
            self._root.setdefault(root, root)
            self._depth.setdefault(root, 0)
            for u in queue:
                for v, j in at[u]:
                    if v not in self._root:
                        self._root[v], self._depth[v], self._above[v] = root, self._depth[u] + 1, (u, j)
                        self._top |= {v: u} if j in seen else {}
                        queue.append(v)

    def joins(self, u: int, v: int) -> bool:
        return self._root.get(u, u) == self._root.get(v, v)

    def _highest(self, v: int) -> int:
        while v in self._top:
            above = self._top[v]
            self._top[v] = self._top.get(above, above)
            v = above
        return v

    def unseen_between(self, u: int, v: int) -> Iterator[int]:
        while (u := self._highest(u)) != (v := self._highest(v)):
            lower = max(u, v, key=self._depth.__getitem__)
            self._top[lower], j = self._above[lower]
            yield j
