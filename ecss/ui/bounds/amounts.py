"""The picture of a solution that may take an edge twice, or in part."""

from collections.abc import Mapping
from typing import Any

from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.graphs.blocks import Edge
from ecss.ui import figures, state
from ecss.wording import decimal


def amounts(title: str, taken: Mapping[Edge, float], tags: Mapping[Edge, str] | None = None, **options: Any) -> None:
    """Edges of the graph or of its completion: bold if taken once, double if more often, and broken if in part."""
    network = state.work().network

    def draw(plain: GraphPainter) -> GraphPainter:
        named = {edge: (network.nodes[edge[0]], network.nodes[edge[1]]) for edge in taken}
        extra = [pair for pair in named.values() if pair not in plain.geometry.edge]
        geometry = (
            plain.geometry.changed(dict.fromkeys(network.nodes), [*network.named_edges, *extra])
            if extra
            else plain.geometry
        )
        painter = GraphPainter(geometry, faded=True).nodes(network.nodes)
        for edge, amount in taken.items():
            whole, tone = amount == round(amount), "orange" if named[edge] in extra else "blue"
            painter.edges(
                [named[edge]], Stroke.BROKEN if not whole else Stroke.BOLD if amount == 1 else Stroke.DOUBLE, tone
            )
            painter.tag([named[edge]], (tags or {}).get(edge, "" if whole else decimal(amount)), tone)
        return painter

    figures.graph(title, draw, **options)
