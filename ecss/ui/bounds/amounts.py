"""The picture of a solution that may take an edge twice, or in part."""

from collections.abc import Mapping
from typing import Any

from ecss.drawing.graph_painter import Sketch
from ecss.drawing.palette import Stroke
from ecss.graphs.blocks import Edge
from ecss.ui import figures, state
from ecss.wording import decimal


def amounts(title: str, taken: Mapping[Edge, float], tags: Mapping[Edge, str] | None = None, **options: Any) -> None:
    """Edges of the graph or of its completion: bold if taken once, double if more often, and broken if in part."""
    network = state.work().network

    def draw(plain: Sketch) -> Sketch:
        named = {edge: (network.nodes[edge[0]], network.nodes[edge[1]]) for edge in taken}
        extra = [pair for pair in named.values() if pair not in plain.board.edge]
        board = (
            plain.board.changed(dict.fromkeys(network.nodes), [*network.named_edges, *extra]) if extra else plain.board
        )
        sketch = Sketch(board, faded=True).nodes(network.nodes)
        for edge, amount in taken.items():
            whole, tone = amount == round(amount), "c1" if named[edge] in extra else "c0"
            sketch.edges(
                [named[edge]], Stroke.BROKEN if not whole else Stroke.BOLD if amount == 1 else Stroke.DOUBLE, tone
            )
            sketch.tag([named[edge]], (tags or {}).get(edge, "" if whole else decimal(amount)), tone)
        return sketch

    figures.graph(title, draw, **options)
