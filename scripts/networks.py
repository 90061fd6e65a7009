"""Write the real networks in ecss/examples/networks, from the `topohub` package."""

from dataclasses import replace
from pathlib import Path

import networkx as nx
import topohub

from ecss.drawing.layout import own
from ecss.examples.catalogue import EXAMPLES
from ecss.formats import saved
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.graphs.repair import largest_piece
from ecss.work import Work

SOURCES = {"abilene": "Abilene", "att": "AttMpls", "geant": "Geant2012"}
CREDIT = "Internet Topology Zoo (Knight and others), CC BY 4.0, via TopoHub; weights in km"

for name, source in SOURCES.items():
    graph = nx.node_link_graph(topohub.get(f"topozoo/{source}", use_names=True), edges="edges")
    nx.set_edge_attributes(graph, {edge: round(graph.edges[edge]["dist"]) for edge in graph.edges}, "weight")
    whole = Work(Network.from_graph(graph))
    piece = largest_piece(whole, find_blocks(whole.network.graph))
    note = CREDIT + ("." if piece.network == whole.network else "; largest 2-edge-connected piece.")
    path = Path(__file__).parent.parent / "ecss" / "examples" / "networks" / f"{name}.json"
    path.write_text(
        saved.to_json(replace(piece, title=EXAMPLES[name].title, note=note, positions=own(piece.network, gap=58)))
        + "\n"
    )
