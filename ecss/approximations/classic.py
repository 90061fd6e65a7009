"""The two approximations that came before the paper."""

import networkx as nx

from ecss.algorithm.ears import Ear
from ecss.graph_types import Graph
from ecss.graphs.blocks import Adjacency, Edge


def any_ears(adj: Adjacency) -> list[Ear]:
    """Section 1: any ear decomposition, here Schmidt's chains, without its 1-ears. At most 2n − 3 edges."""
    graph: Graph = nx.from_dict_of_lists(dict(enumerate(adj)))
    return [(chain[0][0], *(v for _, v in chain)) for chain in nx.chain_decomposition(graph) if len(chain) > 1]


def khuller_vishkin(adj: Adjacency) -> tuple[list[Edge], int]:
    """A depth-first tree with few back edges, and its lower bound max(n, 2k) for k back edges. Within 3/2.

    On leaving a node whose tree edge is not yet covered, keep the back edge from its subtree that reaches highest.
    """
    n = len(adj)
    depth = [0] + [n] * (n - 1)  # n until a node is visited
    highest = [(n, 0, 0)] * n  # for a subtree: the least depth that a back edge reaches, and that edge
    covered = [n] * n  # the same depth, over kept back edges
    kept: list[Edge] = []
    path = [(0, iter(adj[0]))]
    while path:
        v, neighbours = path[-1]
        for w in neighbours:
            if depth[w] == n:
                depth[w] = depth[v] + 1
                path.append((w, iter(adj[w])))
                break
            if depth[w] < min(depth[v] - 1, highest[v][0]):
                highest[v] = depth[w], v, w
        else:
            path.pop()
            if path:
                parent = path[-1][0]
                kept.append((parent, v))
                if covered[v] >= depth[v]:
                    covered[v] = highest[v][0]
                    kept.append(highest[v][1:])
                covered[parent] = min(covered[parent], covered[v])
                highest[parent] = min(highest[parent], highest[v])
    return kept, max(n, 2 * (len(kept) - (n - 1)))
