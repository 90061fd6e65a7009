"""Write the real networks in ecss/examples/networks, from the `topohub` package."""

from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
import topohub
from scipy.spatial.distance import pdist
from scipy.stats import rankdata

from ecss.drawing.layout import own
from ecss.drawing.layout.geometry import SIZE, Points, boxed, crossings, edge_gaps, ends_of
from ecss.examples.catalogue import EXAMPLES
from ecss.graph_types import Point
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.saving import saved
from ecss.work import Work
from ecss.work.repair import largest_piece

SOURCES = {"abilene": "Abilene", "att": "AttMpls", "geant": "Geant2012"}
CROWDED = {"att", "geant"}
GAP = 58
CREDIT = "Internet Topology Zoo (Knight and others), CC BY 4.0, via TopoHub; weights in km"


def schematic(network: Network, steps: int = 60_000) -> tuple[Point, ...]:
    """A map with room for names and with nodes off edges, by annealing."""
    ends, true, box = ends_of(network), own(network, gap=GAP), np.array([SIZE, 0.72 * SIZE])
    places = np.array(true) - np.min(true, axis=0)
    home = box * (0.3 * places / places.max(axis=0) + 0.7 * (rankdata(places, axis=0) - 1) / (len(places) - 1))

    def cost(points: Points) -> float:
        crowding = ((115 - pdist(points)).clip(0) ** 2).sum() + 3 * ((55 - edge_gaps(points, ends)).clip(0) ** 2).sum()
        return float(crowding + 250 * crossings(points, ends) + 0.025 * ((points - home) ** 2).sum())

    rng, points, least = np.random.default_rng(0), home, cost(home)
    for heat in np.geomspace(600, 1, steps):
        moved = points.copy()
        moved[rng.integers(len(points))] += rng.normal(0, rng.choice([5, 20, 70]), 2)
        moved = moved.clip(0, box)
        if (value := cost(moved)) < least + heat * rng.exponential():
            points, least = moved, value
    return boxed(points)


for name, source in SOURCES.items():
    graph = nx.node_link_graph(topohub.get(f"topozoo/{source}", use_names=True), edges="edges")
    nx.set_edge_attributes(graph, {edge: round(graph.edges[edge]["dist"]) for edge in graph.edges}, "weight")
    whole = Work(Network.from_graph(graph))
    piece = largest_piece(whole, find_blocks(whole.network.graph))
    note = CREDIT + ("." if piece.network == whole.network else "; largest 2-edge-connected piece.")
    positions = schematic(piece.network) if name in CROWDED else own(piece.network, gap=GAP)
    path = Path(__file__).parent.parent / "ecss" / "examples" / "networks" / f"{name}.json"
    path.write_text(saved.to_json(replace(piece, title=EXAMPLES[name].title, note=note, positions=positions)) + "\n")
