"""Edmonds' blossom search, which serves both Frank's step and the building of ears.

A matching is a list `mate` with `mate[mate[v]] == v`. A node that is its own mate is *exposed*.
"""

import math
from collections import deque
from collections.abc import Collection, Iterator, Sequence

from ecss.graphs.blocks import Edge

UNREACHED, OUTER, INNER, HIDDEN = range(4)


class AlternatingTree:
    """The alternating paths from one root. Planting again costs only as much as the last search reached.

    An *outer* node has an even alternating path to the root; an *inner* node has, so far, only an odd one.
    An edge between two outer nodes closes an odd cycle, a *blossom*, all of whose nodes become outer.
    """

    def __init__(self, adj: Sequence[Collection[int]], mate: list[int]) -> None:
        self.adj = adj
        self.mate = mate
        self.root = 0
        self.label = [UNREACHED] * len(adj)
        self.reached: list[int] = []
        self.unscanned: deque[int] = deque()  # outer nodes with edges still to look at
        self._parent = [0] * len(adj)  # for a node first reached as inner: the outer node that reached it
        self._toward_base = list(range(len(adj)))  # union-find; a set's root is the base of its blossom
        self._closing: dict[int, Edge] = {}  # for an inner node turned outer: its blossom's edge, near end first

    def plant(self, root: int, *, scan: bool = True) -> None:
        """Start afresh from `root`. If it has a mate, that node is hidden from the search."""
        label, toward_base = self.label, self._toward_base
        for v in self.reached:
            label[v] = UNREACHED
            toward_base[v] = v
        self._closing.clear()
        self.unscanned.clear()
        self.root = root
        self.reached = [root]
        label[root] = OUTER
        if self.mate[root] != root:
            label[self.mate[root]] = HIDDEN
            self.reached.append(self.mate[root])
        if scan:
            self.unscanned.append(root)

    def attach(self, outer: int, inner: int) -> None:
        """Extend the tree by an edge to an unreached node and on to that node's mate."""
        beyond = self.mate[inner]
        self.label[inner] = INNER
        self.label[beyond] = OUTER
        self._parent[inner] = outer
        self.reached += (inner, beyond)
        self.unscanned.append(beyond)

    def grow(self, limit: float = math.inf) -> Edge | None:
        """Search breadth-first for an edge from an outer node to an exposed one. Pause past `limit` reached nodes."""
        adj, mate, label, toward_base = self.adj, self.mate, self.label, self._toward_base
        unscanned, reached = self.unscanned, self.reached
        while unscanned and len(reached) < limit:
            v = unscanned.popleft()
            for w in adj[v]:
                if label[w] == UNREACHED:
                    if mate[w] == w:
                        return v, w
                    self.attach(v, w)
                elif label[w] == OUTER and toward_base[v] != toward_base[w]:
                    self._shrink(v, w)
        return None

    def dive(self, limit: int) -> Edge | None:
        """Like `grow`, but depth-first, and taking an exposed node only where the path can go no further.

        Past `limit` reached nodes, it settles for the latest exposed node seen, or else the nearest.
        """
        adj, mate, label, toward_base = self.adj, self.mate, self.label, self._toward_base
        unscanned, reached = self.unscanned, self.reached
        paused: dict[int, Iterator[int]] = {}
        exits: dict[int, int] = {}
        while unscanned and len(reached) < limit:
            v = unscanned.pop()
            neighbours = paused.get(v) or iter(adj[v])
            for w in neighbours:
                if label[w] == UNREACHED:
                    if mate[w] == w:
                        exits[v] = w
                        continue
                    paused[v] = neighbours
                    unscanned.append(v)
                    self.attach(v, w)
                    break
                if label[w] == OUTER and toward_base[v] != toward_base[w]:
                    self._shrink(v, w)
            else:
                if v in exits:
                    return v, exits[v]
        return exits.popitem() if exits else self.grow()

    def base(self, v: int) -> int:
        """The base of the outermost blossom that holds `v`, or `v` itself."""
        toward_base = self._toward_base
        while toward_base[v] != v:
            toward_base[v] = toward_base[toward_base[v]]
            v = toward_base[v]
        return v

    def path_to_root(self, outer: int) -> list[int]:
        """The even alternating path from an outer node, in time linear in its length."""
        mate, parent, closing = self.mate, self._parent, self._closing
        path: list[int] = []
        pieces = [(outer, self.root, True)]  # (from, up to, forwards); the last piece is written next
        while pieces:
            v, stop, forwards = pieces.pop()
            while forwards and v != stop and v not in closing:
                path += (v, mate[v])
                v = parent[mate[v]]
            if v == stop:
                path.append(v)
            elif v not in closing:
                pieces += ((v, v, True), (mate[v], mate[v], True), (parent[mate[v]], stop, False))
            elif forwards:
                near, far = closing[v]
                pieces += ((far, stop, True), (near, mate[v], False), (v, v, True))
            else:
                near, far = closing[v]
                pieces += ((v, v, True), (near, mate[v], True), (far, stop, False))
        return path

    def augment(self, outer: int, exposed: int) -> None:
        match_along([exposed, *self.path_to_root(outer)], self.mate)

    def _shrink(self, v: int, w: int) -> None:
        """Merge the blossoms on the odd cycle that the edge vw closes."""
        base, mate, parent = self.base, self.mate, self._parent
        base_v, base_w = base(v), base(w)
        if base_v == base_w:
            return
        top = self._meeting_point(base_v, base_w)
        for below, edge in ((base_v, (v, w)), (base_w, (w, v))):
            while below != top:
                inner = mate[below]
                self._closing[inner] = edge
                self.label[inner] = OUTER
                self.unscanned.append(inner)
                self._toward_base[below] = self._toward_base[inner] = top
                below = base(parent[inner])

    def _meeting_point(self, a: int, b: int) -> int:
        # Climbing in turns keeps the cost proportional to the new blossom, not to the tree's depth.
        passed = {a, b}
        while True:
            if a != self.root:
                a = self.base(self._parent[self.mate[a]])
                if a in passed:
                    return a
                passed.add(a)
            a, b = b, a


def match_along(path: Sequence[int], mate: list[int]) -> None:
    """Pair off the nodes of a path from its start. An odd one out at the end is left exposed."""
    mate[path[-1]] = path[-1]
    for u, v in zip(path[::2], path[1::2], strict=False):
        mate[u] = v
        mate[v] = u


def greedy_matching(adj: Sequence[Collection[int]]) -> list[int]:
    """Karp and Sipser's rule: match a node with one free neighbour left before any other. O(n + m).

    Otherwise it works in order of number, so that on a grid it sweeps across and leaves no holes behind.
    """
    mate = list(range(len(adj)))
    free = [len(neighbours) for neighbours in adj]
    todo = mate[::-1]
    while todo:
        v = todo.pop()
        if mate[v] != v:
            continue
        best, fewest = v, len(adj)
        for w in adj[v]:
            if mate[w] == w and (free[w] < fewest or (free[w] == fewest and w < best)):
                best, fewest = w, free[w]
        if best != v:
            mate[v], mate[best] = best, v
            for w in (*adj[v], *adj[best]):
                free[w] -= 1
                if free[w] == 1:
                    todo.append(w)
    return mate


def maximum_matching(adj: Sequence[Collection[int]]) -> list[int]:
    """Edmonds' algorithm, from a greedy start. O(nm)."""
    mate = greedy_matching(adj)
    tree = AlternatingTree(adj, mate)
    exposed = [v for v, neighbours in enumerate(adj) if mate[v] == v and neighbours]
    left = len(exposed)
    for root in exposed:
        if left > 1 and mate[root] == root:
            tree.plant(root)
            if found := tree.grow():
                tree.augment(*found)
                left -= 2
    return mate
