"""The depth-first search on one block, read back from the edges that it kept."""

from collections.abc import Sequence
from typing import NamedTuple

from ecss.graphs.blocks import Block, Edge


class Cut(NamedTuple):
    """The edges that leave the subtree of `top`. They called for `back_edge`, which runs from below to above."""

    top: int
    back_edge: Edge


class Search:
    """`kept` is in the order of `khuller_vishkin`: on leaving a node its tree edge, and then any back edge."""

    def __init__(self, block: Block, kept: Sequence[Edge]) -> None:
        self.block = block
        self.parent: dict[int, int] = {}
        self.children: list[list[int]] = [[] for _ in block.nodes]
        self.cuts: list[Cut] = []
        for u, v in kept:
            if u in self.parent:  # the search has left u, so this is no tree edge
                self.cuts.append(Cut(next(reversed(self.parent)), (u, v)))
            else:
                self.parent[v] = u
                self.children[u].append(v)
        self.order = self.subtree(0)
        self.depth = {0: 0}
        for v in self.order[1:]:
            self.depth[v] = self.depth[self.parent[v]] + 1

    def subtree(self, top: int) -> list[int]:
        """In the order of the search."""
        nodes, waiting = [], [top]
        while waiting:
            nodes.append(waiting.pop())
            waiting += reversed(self.children[nodes[-1]])
        return nodes

    def tree_edges(self, nodes: Sequence[int]) -> list[Edge]:
        """The edge above each of the nodes."""
        return [(self.parent[v], v) for v in nodes if v]

    def descents(self) -> list[list[int]]:
        """The tree as the paths that the search walks down, each from a node that it has seen."""
        paths = [[0]]
        for v in self.order[1:]:
            if paths[-1][-1] != self.parent[v]:
                paths.append([self.parent[v]])
            paths[-1].append(v)
        return paths

    def edges_of(self, cut: Cut) -> list[Edge]:
        inside = set(self.subtree(cut.top))
        return [(u, v) for u in sorted(inside) for v in self.block.adj[u] if v not in inside]
