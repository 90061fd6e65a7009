"""A 2-edge-connected subgraph that can be changed a few edges at a time, with each change tested locally."""

from collections.abc import Sequence
from itertools import pairwise

from ecss.graphs.blocks import Edge, edges_of


class Subgraph:
    """`work` counts the nodes that searches have visited. It measures effort in a way that is repeatable."""

    def __init__(self, n: int, edges: Sequence[Edge]) -> None:
        self.adj: list[list[int]] = [[] for _ in range(n)]
        self.size = 0
        self.work = 0
        for edge in edges:
            self.add(*edge)

    def edges(self) -> list[Edge]:
        return edges_of(self.adj)

    def add(self, u: int, v: int) -> None:
        self.adj[u].append(v)
        self.adj[v].append(u)
        self.size += 1

    def remove(self, u: int, v: int) -> None:
        self.adj[u].remove(v)
        self.adj[v].remove(u)
        self.size -= 1

    def exchange(self, removed: Sequence[Edge], added: Sequence[Edge] = ()) -> bool:
        """Make the change if the result is 2-edge-connected.

        A cut that became too thin must have lost an edge, so it is enough to test the ends of each removed edge.
        """
        self.force(removed, added)
        if all(self._doubly_joined(u, v) for u, v in removed):
            return True
        self.force(added, removed)
        return False

    def force(self, removed: Sequence[Edge], added: Sequence[Edge]) -> None:
        for edge in removed:
            self.remove(*edge)
        for edge in added:
            self.add(*edge)

    def _doubly_joined(self, u: int, v: int) -> bool:
        """Whether two edge-disjoint paths join u and v: a flow of 2, found by two augmentations."""
        if len(self.adj[u]) < 2 or len(self.adj[v]) < 2:
            return False
        first = self._path(u, v, {}, {})
        return bool(first and self._path(u, v, dict(pairwise(first)), dict(pairwise(first[::-1]))))

    def _path(self, u: int, v: int, ahead: dict[int, int], behind: dict[int, int]) -> list[int]:
        """A path that never steps from w to `ahead[w]`, or []. Searching from both ends finds a small cut quickly."""
        adj = self.adj
        near, far = {u: u}, {v: v}
        front, other, barred, other_barred = [u], [v], ahead, behind
        while front:
            beyond = []
            for w in front:
                skip = barred.get(w)
                for x in adj[w]:
                    if x not in near and x != skip:
                        near[x] = w
                        if x in far:
                            self.work += len(near) + len(far)
                            path = _trace(near, x)[::-1] + _trace(far, x)[1:]
                            return path if path[0] == u else path[::-1]
                        beyond.append(x)
            front = beyond
            if front and len(near) > len(far):
                near, far, front, other, barred, other_barred = far, near, other, front, other_barred, barred
        self.work += len(near) + len(far)
        return []


def _trace(parent: dict[int, int], v: int) -> list[int]:
    path = [v]
    while parent[v] != v:
        v = parent[v]
        path.append(v)
    return path
