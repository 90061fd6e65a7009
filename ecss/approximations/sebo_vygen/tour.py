"""Construction B: a *tour*, which is a connected multigraph with even degrees, and a 2-ECSS no larger. Linear time."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from networkx.utils import UnionFind

from ecss.algorithm.ears import Ear, cheaper_half, kept_edges
from ecss.graphs.blocks import Adjacency, Edge, edges_of


@dataclass(frozen=True, slots=True)
class Tour:
    pendant: list[Edge]  # the pendant ears, whole
    links: list[Edge]  # edges of the core that connect them
    parity: list[Edge]  # edges of the core that make all degrees even; some repeat a link
    repairs: list[Edge]  # other edges, in place of second copies that cannot simply go

    @property
    def walked(self) -> list[Edge]:
        return self.pendant + self.links + self.parity

    @property
    def edges(self) -> list[Edge]:
        links = set(self.links)
        return self.pendant + self.links + [edge for edge in self.parity if edge not in links] + self.repairs


def tour_of(adj: Adjacency, core: Sequence[Ear], pendant: Sequence[Ear]) -> Tour:
    whole = kept_edges(pendant)
    joined: UnionFind[int] = UnionFind()
    for ear in pendant:
        joined.union(*ear)
    links = []
    for u, v in kept_edges(core):
        if joined[u] != joined[v]:
            joined.union(u, v)
            links.append((u, v))

    odd = {v for v, degree in Counter(v for edge in whole + links for v in edge).items() if degree % 2}
    parity = []
    for ear in reversed(core):
        for edge in cheaper_half(ear, odd)[0]:
            parity.append(edge)
            odd ^= set(edge)
    tour = Tour(whole, links, parity, [])
    if not set(links).isdisjoint(parity):
        tour.repairs.extend(_repairs(adj, tour.edges))
    return tour


def _repairs(adj: Adjacency, edges: Sequence[Edge]) -> list[Edge]:
    """The graph's other edges, in order, that each cover a bridge that is left. Each bridge was a doubled edge."""
    kept: Adjacency = [[] for _ in adj]
    for u, v in edges:
        kept[u].append(v)
        kept[v].append(u)
    parent, depth, queue = [0] * len(adj), [0] + [-1] * (len(adj) - 1), [0]
    for u in queue:
        for v in kept[u]:
            if depth[v] < 0:
                parent[v], depth[v] = u, depth[u] + 1
                queue.append(v)
    top = list(range(len(adj)))  # towards the highest node that covered tree edges lead to

    def highest(v: int) -> int:
        while top[v] != v:
            top[v] = top[top[v]]
            v = top[v]
        return v

    def covers(u: int, v: int) -> bool:
        found = False
        while (u := highest(u)) != (v := highest(v)):
            lower, found = u if depth[u] > depth[v] else v, True
            top[lower] = parent[lower]
        return found

    for u, v in edges:
        if parent[u] != v and parent[v] != u:
            covers(u, v)
    present = {*edges, *((v, u) for u, v in edges)}
    return [edge for edge in edges_of(adj) if edge not in present and covers(*edge)]
