"""Ways on from a graph that has no 2-ECSS."""

from collections.abc import Iterable
from dataclasses import replace

import networkx as nx

from ecss.algorithm.bounds import components_within
from ecss.errors import EcssError
from ecss.graph_types import Graph, Node
from ecss.graphs.blocks import Structure
from ecss.graphs.network import Network
from ecss.work import Work


def pieces(network: Network, structure: Structure) -> list[list[Node]]:
    """The largest sets of nodes that no single edge failure separates."""
    adj = {v: list(neighbours) for v, neighbours in network.graph.adjacency()}
    cut = {edge for u, v in structure.bridges for edge in ((u, v), (v, u))}
    for u in {u for u, _ in cut}:
        adj[u] = [v for v in adj[u] if (u, v) not in cut]
    return components_within(adj, network.nodes)


def largest_piece(work: Work, structure: Structure) -> Work:
    largest = max(pieces(work.network, structure), key=len)
    return induced(work, largest, "largest piece")


def induced(work: Work, nodes: Iterable[Node], name: str) -> Work:
    """These nodes with the edges between them. `name` is added to the title."""
    network = work.network
    chosen = sorted(network.node_ids(nodes))
    number = {v: i for i, v in enumerate(chosen)}
    edges = [i for i, (u, v) in enumerate(network.edges) if u in number and v in number]
    piece = Network(
        tuple(network.nodes[v] for v in chosen),
        tuple((number[network.edges[i][0]], number[network.edges[i][1]]) for i in edges),
        network.weights and tuple(network.weights[i] for i in edges),
        network.coordinates and tuple(network.coordinates[v] for v in chosen),
    )
    positions = work.positions and tuple(work.positions[v] for v in chosen)
    return Work(piece, f"{work.title}, {name}", work.note, positions=positions)


def with_added_edges(work: Work, structure: Structure) -> Work:
    """Add as few edges as make the graph 2-edge-connected (Eswaran and Tarjan).

    networkx's `k_edge_augmentation` takes quadratic time on many components, so this is written out.
    """
    network = work.network
    if len(network.nodes) < 3:
        raise EcssError("A 2-edge-connected graph with an edge has at least 3 nodes.")
    parts = [network.node_ids(piece) for piece in pieces(network, structure)]
    part_of = {v: p for p, part in enumerate(parts) for v in part}
    forest: Graph = nx.empty_graph(len(parts))
    forest.add_edges_from((part_of[u], part_of[v]) for u, v in map(network.node_ids, structure.bridges))

    # First chain the trees of pieces together by their leaves. Then pair each leaf with the one half way round.
    trees = components_within(forest, forest)
    ends = [[p for p in tree if len(forest[p]) < 2] for tree in trees]
    links = [(ends[i - 1][-1], ends[i][0]) for i in range(1, len(trees))]
    forest.add_edges_from(links)
    leaves = [p for p in nx.dfs_preorder_nodes(forest, 0) if len(forest[p]) == 1]
    links += [(leaves[i], leaves[i + len(leaves) // 2]) for i in range((len(leaves) + 1) // 2)]

    present = {frozenset(edge) for edge in network.edges}
    added = []
    for p, q in links:
        added.append(next((u, v) for u in parts[p][:3] for v in parts[q][:3] if frozenset((u, v)) not in present))
        present.add(frozenset(added[-1]))
    weights = network.weights and (*network.weights, *[None] * len(added))
    repaired = replace(network, edges=(*network.edges, *added), weights=weights)
    return Work(repaired, f"{work.title}, repaired", work.note, positions=work.positions)
