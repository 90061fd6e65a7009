"""Section 1, "A Useful Assumption": split the graph into blocks, which are solved one by one.

The rest of the algorithm sees one block at a time, with its nodes numbered from 0.
"""

import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from ecss.graph_types import Graph, Node, Pair

Adjacency: TypeAlias = list[list[int]]
Edge: TypeAlias = tuple[int, int]


def edges_of(adj: Adjacency) -> list[Edge]:
    """Each edge once, with its lower end first."""
    return [(u, v) for u, neighbours in enumerate(adj) for v in neighbours if u < v]


@dataclass(frozen=True, slots=True)
class Block:
    """A maximal 2-node-connected subgraph. Node i stands for `nodes[i]`; node 0 ties it to the earlier blocks."""

    nodes: list[Node]
    adj: Adjacency

    def edges(self) -> list[Edge]:
        return edges_of(self.adj)

    def named(self, path: Iterable[int]) -> list[Node]:
        nodes = self.nodes
        return [nodes[v] for v in path]

    def named_edges(self, edges: Iterable[Edge]) -> list[Pair]:
        nodes = self.nodes
        return [(nodes[u], nodes[v]) for u, v in edges]


@dataclass(frozen=True, slots=True)
class Structure:
    """Every edge of the graph, loops aside, is a bridge or lies in exactly one of the blocks."""

    components: list[list[Node]]
    blocks: list[Block]
    bridges: list[Pair]

    @property
    def two_edge_connected(self) -> bool:
        return len(self.components) == 1 and not self.bridges

    def cut_nodes(self) -> list[Node]:
        memberships: dict[Node, int] = {}
        for nodes in (*(block.nodes for block in self.blocks), *self.bridges):
            for v in nodes:
                memberships[v] = memberships.get(v, 0) + 1
        return [v for v, times in memberships.items() if times > 1]


def find_blocks(graph: Graph, seed: int = 0) -> Structure:
    """Split the graph in O(n + m) time. A seed other than 0 shuffles the order in which later steps meet the nodes."""
    structure = Structure([], [], [])
    for nodes, adj in _numbered_components(graph, seed):
        structure.components.append(nodes)
        for members in sorted(_biconnected_sets(adj)):
            if len(members) == 2:
                structure.bridges.append((nodes[members[0]], nodes[members[1]]))
            elif len(members) == len(nodes):
                structure.blocks.append(Block(nodes, adj))
            else:
                structure.blocks.append(Block([nodes[v] for v in members], _induced(adj, members)))
    return structure


def _numbered_components(graph: Graph, seed: int) -> Iterator[tuple[list[Node], Adjacency]]:
    """Number each component breadth-first, which keeps neighbours close in memory and helps the greedy matching."""
    unseen: dict[Node, Iterable[Node]] = dict(graph.adjacency())
    starts = list(unseen)
    if seed:
        random.Random(seed).shuffle(starts)
        rank = {v: i for i, v in enumerate(starts)}
        unseen = {v: sorted(neighbours, key=rank.__getitem__) for v, neighbours in unseen.items()}
    for start in starts:
        if start not in unseen:
            continue
        nodes, number, adj = [start], {start: 0}, []
        for i, v in enumerate(nodes):
            row = []
            for w in unseen.pop(v):
                j = number.get(w)
                if j is None:
                    j = number[w] = len(nodes)
                    nodes.append(w)
                if j != i:
                    row.append(j)
            adj.append(row)
        yield nodes, adj


def _biconnected_sets(adj: Adjacency) -> Iterator[list[int]]:
    """The sorted nodes of each block and bridge of a connected graph, by Hopcroft and Tarjan's low points."""
    height = [0] * len(adj)  # 1 + the node's place in `waiting`, or 0 before its visit
    low = [0] * len(adj)
    height[0] = low[0] = 1
    waiting, path, scans = [0], [0], [iter(adj[0])]
    while True:
        v = path[-1]
        for w in scans[-1]:
            h = height[w]
            if not h:
                waiting.append(w)
                height[w] = low[w] = len(waiting)
                path.append(w)
                scans.append(iter(adj[w]))
                break
            if h < low[v]:
                low[v] = h
        else:
            path.pop()
            scans.pop()
            if not path:
                return
            parent = path[-1]
            if low[v] >= height[parent]:
                yield sorted([parent, *waiting[height[v] - 1 :]])
                del waiting[height[v] - 1 :]
            elif low[v] < low[parent]:
                low[parent] = low[v]


def _induced(adj: Adjacency, members: list[int]) -> Adjacency:
    # The first member may be a hub of many blocks, so its row is rebuilt from the others and never scanned.
    number = {v: i for i, v in enumerate(members)}
    rows = [[number[w] for w in adj[v] if w in number] for v in members[1:]]
    return [[i for i, row in enumerate(rows, 1) if 0 in row], *rows]
