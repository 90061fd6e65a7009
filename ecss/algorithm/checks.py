"""Checkers for the solver's results. They import nothing from the solver, and name the witness of any failure.

A graph here is a `networkx.Graph` or a mapping from each node to its neighbours. An ear is a sequence of nodes.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain, combinations, pairwise

import networkx as nx

from ecss.graph_types import Graph, Node, Pair

AnyGraph = Graph | Mapping[Node, Collection[Node]]
Ears = Sequence[Sequence[Node]]


class CheckFailed(AssertionError):
    """`witness` is the node, edge or ear that breaks the rule in the message."""

    def __init__(self, message: str, witness: object) -> None:
        super().__init__(message)
        self.witness = witness


def check_ears(graph: AnyGraph, ears: Ears) -> None:
    """The ears, in this order, are an ear decomposition of the graph. O(n + m)."""
    unused = {v: set(graph[v]) for v in graph}
    built = {ears[0][0]} if ears and ears[0] else set(list(unused)[:1])
    for number, ear in enumerate(ears, 1):
        if len(ear) < 2 or ear[0] not in built or ear[-1] not in built:
            raise CheckFailed(f"ear {number} is not a path with both ends on earlier ears", ear)
        for v in ear[1:-1]:
            if v in built:
                raise CheckFailed(f"inner node {v} of ear {number} is not new", v)
            built.add(v)
        for u, v in pairwise(ear):
            try:
                unused[u].remove(v)
                unused[v].remove(u)
            except KeyError:
                raise CheckFailed(f"ear {number} uses {u}–{v}, which is not an unused edge", (u, v)) from None
    for u, left in unused.items():
        if u not in built:
            raise CheckFailed(f"node {u} is on no ear", u)
        for v in left:
            raise CheckFailed(f"edge {u}–{v} is on no ear", (u, v))


def check_alpha(start: Ears, ears: Ears) -> None:
    """`ears`, an ear decomposition of a block spliced from `start`, has property (α). O(n + m)."""
    before, after = (sum((len(ear) - 1) % 2 == 0 for ear in each) for each in (start, ears))
    if before != after:
        raise CheckFailed(f"(α)(0): {before} even ears became {after}", (before, after))
    partner = {}
    for ear in ears:
        if len(ear) == 4:
            if ear[0] == ear[3] and len(ears) > 1:
                raise CheckFailed(f"(α)(3): the 3-ear through {ear[1]} and {ear[2]} is closed", ear)
            partner[ear[1]], partner[ear[2]] = ear[2], ear[1]
    for ear in ears:
        u, v = ear[0], ear[-1]
        if len(ear) > 2:
            if u in partner or v in partner:
                end = u if u in partner else v
                raise CheckFailed(f"(α)(1): an ear ends at {end}, inside a 3-ear", end)
        elif u in partner and v in partner:  # given (1), only a 1-ear can join two 3-ears
            raise CheckFailed(f"(α)(2): the edge {u}–{v} joins inner nodes of two 3-ears", (u, v))


def check_spanning(graph: Graph, edges: Iterable[Pair], bridges: Collection[Pair] = (), pieces: int = 1) -> None:
    """The edges are distinct edges of the graph that join its nodes into `pieces` components, with no other bridges
    than the given ones. O(n + m).

    Schmidt's test: going down a depth-first tree, each back edge covers the tree path that it spans.
    """
    neighbours = dict(graph.adjacency())
    ends = [v for edge in edges for v in edge]
    nodes = list(dict.fromkeys(chain(ends, graph)))  # in the order of the edges, which keeps paths together in memory
    number = dict(zip(nodes, range(len(nodes)), strict=True))
    adj: list[list[int]] = [[] for _ in nodes]
    for u, v in zip(ends[::2], ends[1::2], strict=True):
        i, j = number[u], number[v]
        if i == j or v not in neighbours.get(u, ()):
            raise CheckFailed(f"{u}–{v} is not an edge of the graph", (u, v))
        adj[i].append(j)
        adj[j].append(i)

    parent: list[int | None] = [None] * len(nodes)  # a root is its own parent
    order: list[int] = []
    place = [0] * len(nodes)
    for root in range(len(nodes)):
        if parent[root] is None:
            pieces -= 1
            if pieces < 0:
                raise CheckFailed(f"node {nodes[root]} is cut off from node {nodes[0]}", nodes[root])
            stack = [root, root]
            while stack:
                i, above = stack.pop(), stack.pop()
                if parent[i] is None:
                    parent[i], place[i] = above, len(order)
                    order.append(i)
                    for j in adj[i]:
                        if parent[j] is None:
                            stack += (i, j)

    covered = [False] * len(nodes)  # whether the edge to the node's parent lies on a cycle
    last_seen_from = [len(nodes)] * len(nodes)
    for i in order:
        for j in adj[i]:
            if last_seen_from[j] == i:
                raise CheckFailed(f"the edge {nodes[i]}–{nodes[j]} is listed twice", (nodes[i], nodes[j]))
            last_seen_from[j] = i
            if place[j] > place[i] and parent[j] != i:
                while j != i and not covered[j]:
                    covered[j] = True
                    j = parent[j] or 0
    allowed = {frozenset(edge) for edge in bridges}
    for i in order:
        if not covered[i] and parent[i] != i:
            u, v = nodes[parent[i] or 0], nodes[i]
            if frozenset((u, v)) not in allowed:
                raise CheckFailed(f"the edge {u}–{v} is a bridge", (u, v))


def check_join_size(n: int, even_ears: int, join: Collection[Pair]) -> None:
    """The join has (n + k − 1)/2 edges, as it must to prove that k even ears are the fewest."""
    if 2 * len(join) != n + even_ears - 1:
        raise CheckFailed(f"a join of {len(join)} edges does not certify {even_ears} even ears on {n} nodes", join)


def check_join(graph: Graph, join: Collection[Pair]) -> None:
    """No cycle has more than half of its edges in `join`. Cubic time. The witness is a cycle that has.

    That holds exactly when no smaller edge set has the same nodes of odd degree (Guan's lemma), and the smallest
    one comes from a cheapest pairing of those nodes by shortest paths.
    """
    chosen: Graph = nx.Graph()
    for u, v in join:
        if not graph.has_edge(u, v) or chosen.has_edge(u, v):
            raise CheckFailed(f"{u}–{v} is not an edge of the graph, or is in the join twice", (u, v))
        chosen.add_edge(u, v)
    odd = [v for v in chosen if len(chosen[v]) % 2]
    if len(odd) == 2 * len(join):
        return  # a matching holds at most every second edge of a cycle
    distance = {u: nx.single_source_shortest_path_length(graph, u) for u in odd}
    pairs: Graph = nx.Graph()
    pairs.add_weighted_edges_from((u, v, distance[u][v]) for u, v in combinations(odd, 2) if v in distance[u])
    pairing = nx.min_weight_matching(pairs)
    if sum(distance[u][v] for u, v in pairing) == len(join):
        return
    difference = chosen.copy()  # the two edge sets differ in cycles, and one of these favours the join
    for pair in pairing:
        for u, v in pairwise(nx.shortest_path(graph, *pair)):
            (difference.remove_edge if difference.has_edge(u, v) else difference.add_edge)(u, v)
    while True:
        cycle = [edge[:2] for edge in nx.find_cycle(difference)]
        inside = sum(chosen.has_edge(*edge) for edge in cycle)
        if 2 * inside > len(cycle):
            through = "–".join(str(u) for u, _ in cycle)
            raise CheckFailed(f"the cycle {through} has {inside} of its {len(cycle)} edges in the join", cycle)
        difference.remove_edges_from(cycle)
