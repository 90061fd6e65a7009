"""The Topology Zoo's maps, with their names and coordinates, for the tests and the benchmarks."""

from importlib.resources import files

import networkx as nx
import topohub

from ecss.formats.from_networkx import from_networkx
from ecss.graphs.network import Network


def zoo_maps(most_nodes: int = 40) -> dict[str, Network]:
    """Those with a cycle."""
    names = sorted(each.name.removesuffix(".json") for each in (files("topohub") / "data" / "topozoo").iterdir())
    maps = {}
    for name in names:
        data = topohub.get(f"topozoo/{name}")
        graph = nx.node_link_graph(data, edges="edges")
        if len(graph) <= most_nodes and nx.cycle_basis(graph):
            maps[name] = from_networkx(nx.relabel_nodes(graph, {v: _Named(graph.nodes[v]["name"]) for v in graph}))
    return maps


class _Named:
    """A node that prints as its name, which another may share."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __str__(self) -> str:
        return self.name
