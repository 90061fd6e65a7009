"""Theorem 5 (Frank): φ, the fewest even ears, with the join that certifies it.

φ is also the fewest edges whose subdivision makes the graph factor-critical. They are found by contracting
*strong subgraphs*: a set X matched to |X| factor-critical *parts* whose outside neighbours all lie in X, and
minimal with that property. Each contraction lowers φ by exactly one. See docs/algorithm.md.
"""

import math
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from ecss.algorithm.matching import HIDDEN, INNER, OUTER, AlternatingTree, greedy_matching, match_along
from ecss.graph_types import Progress, silent
from ecss.graphs.blocks import Adjacency, Edge

FIRST_LOOK = 16  # a search first looks for strong subgraphs after reaching this many nodes,
LOOK_GROWTH = 8  # and again whenever it has grown by this factor


@dataclass(frozen=True, slots=True)
class StrongSubgraph:
    """One contraction. A node here also stands for all that was contracted into it earlier."""

    x: list[int]
    parts: list[list[int]]
    marked: Edge  # an edge of the block between X and a part
    into: int  # the node that stands for it from now on


@dataclass(frozen=True, slots=True)
class Certificate:
    """Subdividing the φ marked edges makes the block factor-critical; the join proves that fewer cannot."""

    strong: list[StrongSubgraph]
    join: list[Edge]

    @property
    def phi(self) -> int:
        return len(self.strong)

    @property
    def marked(self) -> list[Edge]:
        return [subgraph.marked for subgraph in self.strong]


class Contraction:
    """A graph being contracted. Most nodes never lose or gain a neighbour, and go on sharing the block's own row."""

    def __init__(self, adj: Adjacency) -> None:
        self.adj: list[Collection[int]] = list(adj)
        self.size = len(adj)
        self._changed: dict[int, dict[int, Edge | None]] = {}  # rows that map a neighbour to the edge behind it

    def original(self, u: int, v: int) -> Edge:
        """The block's edge behind uv."""
        return (u in self._changed and self._changed[u][v]) or (u, v)

    def contract(self, nodes: Sequence[int]) -> int:
        """Merge the nodes into the one of highest degree, whose edges then need not move, and return it."""
        adj = self.adj
        into = max(nodes, key=lambda v: len(adj[v]))
        if len(nodes) == self.size:
            adj[into], self.size = (), 1
            return into
        inside, kept = set(nodes), self._own_row(into)
        for v in nodes:
            if v != into:
                kept.pop(v, None)
                for w in adj[v]:
                    if w not in inside:
                        row = self._own_row(w)
                        edge = row.pop(v) or (v, w)
                        if w not in kept:
                            kept[w] = row[into] = edge
                adj[v] = ()
        self.size -= len(nodes) - 1
        return into

    def _own_row(self, v: int) -> dict[int, Edge | None]:
        if v not in self._changed:
            self.adj[v] = self._changed[v] = dict.fromkeys(self.adj[v])
        return self._changed[v]


def fewest_even_ears(adj: Adjacency, built: Sequence[int] = (), progress: Progress = silent) -> Certificate:
    """Theorem 5, for a 2-edge-connected graph in which the `built` nodes count as one."""
    graph = Contraction(adj)
    latest = graph.contract(built) if built else 0
    mate = greedy_matching(graph.adj)
    tree = AlternatingTree(graph.adj, mate)
    exposed = deque(v for v, w in enumerate(mate) if v == w)
    strong: list[StrongSubgraph] = []
    join: list[Edge] = []

    while graph.size > 1:
        while exposed and (mate[exposed[0]] != exposed[0] or not graph.adj[exposed[0]]):
            exposed.popleft()
        # With a perfect matching, go on where the last contraction was: the next one tends to be near.
        tree.plant(exposed[0] if exposed else latest)
        found = _search(tree, graph.size, exposed)
        if found is None:
            continue
        if not found:
            break  # one blossom covers the graph: it is factor-critical
        for x, parts in found:
            nodes = [*x, *(v for part in parts for v in part)]
            join += [graph.original(v, mate[v]) for v in nodes if v < mate[v]]
            marked = graph.original(x[0], mate[x[0]])
            latest = graph.contract(nodes)
            for v in nodes:
                mate[v] = v
            exposed.append(latest)
            strong.append(StrongSubgraph(x, parts, marked, latest))
        progress("Counting even ears", 1 - graph.size / len(adj))

    join += [graph.original(v, w) for v, w in enumerate(mate) if v < w]
    return Certificate(strong, join)


def _search(tree: AlternatingTree, size: int, exposed: deque[int]) -> list[tuple[list[int], list[list[int]]]] | None:
    """Grow the tree until it augments the matching (None), or shows strong subgraphs, or is complete.

    Looking before the tree is complete keeps the cost near that of the subgraph found. Without it, a long ladder
    would be searched from end to end for each of its rungs.
    """
    limit = FIRST_LOOK
    while True:
        if edge := tree.grow(limit if limit * LOOK_GROWTH < size else math.inf):
            tree.augment(*edge)
            return None
        # A part must be matched, so lend an exposed root the mate of a node at the tree's edge.
        lend = tree.unscanned and tree.mate[tree.root] == tree.root
        path = tree.path_to_root(tree.unscanned[-1]) if lend else []
        if path:
            match_along(path[::-1], tree.mate)
        found = _strong_subgraphs(tree)
        if found or not tree.unscanned:
            exposed += path[:1]
            return found
        if path:
            match_along(path, tree.mate)
        limit = len(tree.reached) * LOOK_GROWTH


def _strong_subgraphs(tree: AlternatingTree) -> list[tuple[list[int], list[list[int]]]]:
    """Each X with its parts: the sink components of "the part matched to x has a neighbour y" on the inner nodes."""
    adj, label = tree.adj, tree.label
    blossoms: dict[int, list[int]] = {}
    for v in tree.reached:
        if label[v] == OUTER:
            blossoms.setdefault(tree.base(v), []).append(v)
    unfinished = {tree.base(v) for v in tree.unscanned}
    part: dict[int, list[int]] = {}
    arcs: dict[int, list[int]] = {}
    for x in tree.reached:
        if label[x] in (INNER, HIDDEN) and (base := tree.base(tree.mate[x])) not in unfinished:
            part[x] = blossoms[base]
            # Once a search is complete, outer neighbours share a blossom. Until then, one outside spoils the part.
            arcs[x] = [y for v in part[x] for y in adj[v] if label[y] != OUTER or (unfinished and tree.base(y) != base)]
    return [(x, [part[v] for v in x]) for x in _sink_components(arcs)]


def _sink_components(arcs: dict[int, list[int]]) -> Iterator[list[int]]:
    """The strongly connected components that no arc leaves. A node missing from `arcs` belongs to none.

    Gabow's path-based search, cut short: every node on its stack leads to the first component that it
    completes, or to the first settled node that it meets, so none of them can be in another sink.
    """
    settled: set[int] = set()
    for start in arcs:
        if start in settled:
            continue
        place, starts, path = {start: 0}, [0], [(0, iter(arcs[start]))]
        while path:
            here, heads = path[-1]
            for y in heads:
                if y in place:
                    while starts[-1] > place[y]:
                        starts.pop()
                    continue
                if y in settled or y not in arcs:
                    path.clear()
                else:
                    place[y] = len(place)
                    starts.append(place[y])
                    path.append((place[y], iter(arcs[y])))
                break
            else:
                path.pop()
                if starts[-1] == here:
                    yield list(place)[here:]
                    break
        settled.update(place)
