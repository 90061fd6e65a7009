"""Beyond the paper: make an answer smaller by dropping redundant edges, and then by local exchanges.

An answer has n edges plus half its *excess*, the amount by which degrees exceed 2. Every move keeps it 2-edge-connected
and none makes it larger, so any guarantee that it came with still holds.
"""

import random
from collections.abc import Callable, Sequence
from itertools import pairwise

from ecss.graph_types import Progress, silent
from ecss.graphs.blocks import Adjacency, Edge, edges_of
from ecss.search.subgraph import Subgraph

WORK_PER_NODE = 6000  # the effort allowed, in nodes visited,
MOST_WORK = 12_000_000  # and its cap for one graph
TRAIL_REACH = 400  # nodes that a search for an alternating trail may reach
TRAIL_TRIES = 4
SHAKE_REACH = 60


def improved(
    adj: Adjacency,
    edges: Sequence[Edge],
    bound: int,
    seed: int = 0,
    effort: float = 1,
    progress: Progress = silent,
    running: Callable[[], bool] = lambda: True,
) -> list[Edge]:
    """Stops at the lower bound, or when the effort is spent. Unless `running` ends it, the seed decides the result."""
    if not running() or len(edges) <= (bound := max(bound, _degree_bound(adj))):
        return list(edges)
    search = _Search(adj, edges, seed)
    kept, budget = search.kept, effort * min(MOST_WORK, WORK_PER_NODE * len(adj))

    def going() -> bool:
        progress("Improving the answer", kept.work / budget)
        return kept.size > bound and kept.work < budget and running()

    for edge in edges:
        if search.is_slack(*edge):
            if not going():
                break
            kept.exchange([edge])
    while going():
        crowded = [v for v, neighbours in enumerate(kept.adj) if len(neighbours) > 2]
        search.rng.shuffle(crowded)
        kept.work += len(adj) // 8
        for v in crowded:
            if not going():
                break
            if len(kept.adj[v]) > 2 and not search.follow_trails(v):
                search.shake(v)
    return kept.edges()


def share_of_effort(block_size: int, graph_size: int) -> float:
    """The `effort` for one block, such that all of a graph's blocks together stay near the cap."""
    return min(1, max(WORK_PER_NODE * block_size, MOST_WORK) / (WORK_PER_NODE * graph_size))


def completed(adj: Adjacency, chosen: Sequence[Edge], running: Callable[[], bool]) -> list[Edge]:
    """The chosen edges, with those others that 2-edge-connectivity turns out to need. Edges are (lower, higher)."""
    kept, wanted = Subgraph(len(adj), edges_of(adj)), set(chosen)
    for edge in kept.edges():
        if edge not in wanted:
            if not running():
                break
            kept.exchange([edge])
    return kept.edges()


def _degree_bound(adj: Adjacency) -> int:
    """Both edges at a node of degree 2 are needed, and every node needs two."""
    needed = (len(row) if len(row) == 2 else max(2, sum(len(adj[w]) == 2 for w in row)) for row in adj)
    return (sum(needed) + 1) // 2


class _Search:
    def __init__(self, adj: Adjacency, edges: Sequence[Edge], seed: int) -> None:
        self.adj = adj
        self.kept = Subgraph(len(adj), edges)
        self.rng = random.Random(seed)

    def is_slack(self, u: int, v: int) -> bool:
        return len(self.kept.adj[u]) > 2 and len(self.kept.adj[v]) > 2

    def follow_trails(self, start: int) -> bool:
        """Remove and add edges in turn, along a trail from a node with excess.

        A trail that ends by removing an edge at another such node saves an edge. If none works, move the excess
        along some trail instead, to be tried from there. Returns whether an edge was saved.
        """
        kept, came_by, reached, tries = self.kept, {start: (start, start)}, [start], TRAIL_TRIES
        for v in reached:
            if len(reached) > TRAIL_REACH or not tries:
                break
            for w in list(kept.adj[v]):
                kept.work += 2 + len(self.adj[w])
                if len(kept.adj[w]) > 2 + (w == start) and len(self.adj[v]) > 2 and tries:
                    tries -= 1
                    if self._swap_along([*self._trail(came_by, v), w]):
                        return True
                if len(self.adj[v]) > 2 and len(kept.adj[w]) < len(self.adj[w]):
                    for x in self.adj[w]:
                        if x not in came_by and x not in kept.adj[w]:
                            came_by[x] = v, w
                            reached.append(x)
        if len(reached) > 1:
            self._swap_along(self._trail(came_by, self.rng.choice(reached[1:8])))
        return False

    def shake(self, v: int) -> None:
        """Add up to three unused edges near v, drop what has become redundant, and undo it all if that was less."""
        kept, rng = self.kept, self.rng
        added: list[Edge] = []
        wanted = rng.randint(1, 3)
        for _ in range(12):
            w = rng.choice(self.adj[v])
            if w not in kept.adj[v] and len(added) < wanted:
                kept.add(v, w)
                added.append((v, w))
            v = w
        nearby = list(dict.fromkeys(end for edge in added for end in edge))
        for u in nearby:
            nearby += [w for w in kept.adj[u][:SHAKE_REACH] if len(nearby) < SHAKE_REACH and w not in nearby]
        near, new = set(nearby), {*added, *(edge[::-1] for edge in added)}
        slack = [
            (u, w)
            for u in nearby
            if len(kept.adj[u]) > 2
            for w in kept.adj[u]
            if u < w and w in near and (u, w) not in new
        ]
        rng.shuffle(slack)
        kept.work += 30 + 3 * len(nearby) + len(slack)
        removed = [edge for edge in slack + added if self.is_slack(*edge) and kept.exchange([edge])]
        if len(removed) < len(added):
            kept.force([], removed)
            kept.force(added, [])

    @staticmethod
    def _trail(came_by: dict[int, tuple[int, int]], v: int) -> list[int]:
        trail = [v]
        while came_by[v][0] != v:
            v, between = came_by[v]
            trail += between, v
        return trail[::-1]

    def _swap_along(self, trail: list[int]) -> bool:
        steps = list(pairwise(trail))
        return len(set(map(frozenset, steps))) == len(steps) and self.kept.exchange(steps[::2], steps[1::2])
