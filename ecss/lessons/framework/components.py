"""Proposition 4 in a picture: a set S, the pieces that it leaves, and the edges that each piece needs."""

from collections.abc import Sequence

from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Pen
from ecss.drawing.palette import Stroke, tint, tone
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Panel
from ecss.graph_types import Node
from ecss.wording import count

_MOST_ROWS = 12


def with_components(
    painter: GraphPainter, chosen: Sequence[Node], pieces: Sequence[Sequence[Node]], *, labelled: bool = True
) -> GraphPainter:
    """S is square. Each piece has a tone and an outline, and if `labelled` a number."""
    painter.edges(painter.geometry.edge, Stroke.THIN, "muted").groups(pieces).nodes(chosen, "ink", "square")
    number = {v: i for i, piece in enumerate(pieces) for v in piece}
    inside: list[list[tuple[Node, Node]]] = [[] for _ in pieces]
    for u, v in painter.geometry.edge:
        if u in number and number[u] == number.get(v):
            inside[number[u]].append((u, v))
    for i, piece in enumerate(pieces):
        painter.outline(piece, inside[i], tone(i))
        if labelled:
            painter.note(piece[len(piece) // 2], f"piece {i + 1}", tone(i))
    for v in chosen if labelled else ():
        painter.note(v, "in S", "ink")
    return painter


def components_ledger(pieces: Sequence[Sequence[Node]]) -> Panel:
    canvas, y = PanelCanvas(236), 18
    if not pieces:
        canvas.text(4, y, "S is empty.", 16, "muted")
    for i, piece in enumerate(pieces[:_MOST_ROWS]):
        canvas.box(0, y, 236, 28, Pen(tone(i), tint(tone(i)), 1.5), 6, f"piece{i}")
        canvas.text(8, y, f"Piece {i + 1}: {count(len(piece), 'node')}", 15, room=150, key=f"nodes{i}")
        canvas.text(228, y, f"{len(piece):,} + 1", 15, align=1, bold=True, key=f"edges{i}")
        y += 34
    if len(pieces) > _MOST_ROWS:
        canvas.text(8, y, f"and {count(len(pieces) - _MOST_ROWS, 'more piece')}", 15)
        y += 34
    nodes = sum(map(len, pieces))
    total = f"{nodes:,} + {len(pieces):,} = {nodes + len(pieces):,} edges"
    if pieces:
        canvas.text(228, y + 4, total, 19, align=1, bold=True, key="total")
    alt = f"{count(len(pieces), 'piece')}, which need {total}." if pieces else "S is empty."
    return Panel("ledger", "Edges that each piece needs", canvas.picture("ledger", alt, 520), tall=True)
