"""Why an answer survives a failure: each kept edge lies on a cycle of kept edges."""

from itertools import pairwise

import networkx as nx

from ecss.graphs.network import Network
from ecss.graphs.types import Graph, Pair


def covering_cycles(network: Network, edges: list[Pair], bridges: list[Pair]) -> list[list[int]]:
    """Short cycles, as edge ids, that together hold every kept edge but the bridges."""
    kept: Graph = nx.Graph(edges)
    covered, cycles = set(network.edge_ids(bridges)), []
    for edge_id, (u, v) in zip(network.edge_ids(edges), edges, strict=True):
        if edge_id not in covered:
            kept.remove_edge(u, v)
            cycles.append([edge_id, *network.edge_ids(pairwise(nx.bidirectional_shortest_path(kept, u, v)))])
            kept.add_edge(u, v)
            covered.update(cycles[-1])
    return cycles
