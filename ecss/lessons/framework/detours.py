"""Why a set of edges survives a failure: each of them lies on a cycle of them."""

from collections.abc import Sequence
from itertools import pairwise

import networkx as nx

from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Failures
from ecss.graph_types import Graph, Pair


def failures(
    painter: GraphPainter, edges: Sequence[Pair], bridges: Sequence[Pair] = (), *, kept: bool = True
) -> Failures:
    """Short cycles that together hold all the edges but the bridges. `kept` says that they are an answer's."""
    graph: Graph = nx.Graph(edges)
    mark, cycles = painter.geometry.edge, []
    covered = {mark[edge] for edge in bridges}
    for u, v in edges:
        if mark[u, v] not in covered:
            graph.remove_edge(u, v)
            cycles.append((mark[u, v], *(mark[edge] for edge in pairwise(nx.bidirectional_shortest_path(graph, u, v)))))
            graph.add_edge(u, v)
            covered.update(cycles[-1])
    other = "is a bridge, or is not kept here" if bridges and kept else "is a bridge" if bridges else "is not kept here"
    return Failures(
        tuple(cycles),
        Stroke.BROKEN.pen("alert", painter.geometry.weight),
        painter.glow,
        "{edge} has failed. A detour of {length} " + ("kept " if kept else "") + "edges joins its ends.",
        f"{{edge}} {other}.",
    )
