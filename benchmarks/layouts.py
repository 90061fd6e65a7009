"""How clean the automatic layout is, and how long it takes."""

from collections.abc import Callable
from functools import partial
from typing import Any

import networkx as nx
import numpy as np

from benchmarks.common import FAMILIES, family, table, timed
from benchmarks.quality import real_networks
from ecss.drawing.layout import automatic, crossings
from ecss.drawing.layout.geometry import ends_of, is_clean
from ecss.graph_types import Graph
from ecss.graphs.network import Network


def drawings() -> None:
    networks = [Network.from_graph(graph) for graph in real_networks() if nx.is_planar(graph)]
    rows = []
    methods: dict[str, Callable[[Network], Any]] = {
        "`networkx.planar_layout`": partial(_listed, nx.planar_layout),
        "`networkx.kamada_kawai_layout`": partial(_listed, nx.kamada_kawai_layout),
        "automatic": automatic,
    }
    for name, method in methods.items():
        drawn = [(np.array(method(network)), ends_of(network)) for network in networks]
        rows.append([name, sum(not crossings(*each) for each in drawn), sum(is_clean(*each) for each in drawn)])
    table(["Layout", f"No crossing, of {len(networks)}", "Clean"], rows)
    print()
    sizes = (20, 100, 1000)
    table(["Family", *(f"{n:,} nodes" for n in sizes)], ([name, *(_time(name, n) for n in sizes)] for name in FAMILIES))


def _listed(method: Callable[[Graph], Any], network: Network) -> list[Any]:
    spots = method(network.graph)
    return [spots[v] for v in network.nodes]


def _time(name: str, n: int) -> str:
    return f"{timed(partial(automatic, Network.from_graph(family(name, n, shuffled=True))), 3)[1]:.2f} s"
