"""The pictures beside the graph: the tree with its root at the top, and two diagrams for the proof."""

from collections.abc import Collection, Sequence

from ecss.drawing.marks import Line, Pen, Picture, xy
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Panel
from ecss.lessons.three_halves.search import Cut, Search

TREE, BACK = "ink", "blue"
_WIDTH, _HEIGHT, _MOST_NODES = 236, 520, 36
_TREE_PEN, _NODE_PEN = Pen(TREE, "", 2.5, (), 2), Pen(TREE, "paper", 2, (), 4)


def tree_panel(
    search: Search, shown: Collection[int], cuts: Sequence[tuple[Cut, str]] = (), subtree: Collection[int] = ()
) -> list[Panel]:
    """A row for each node, in the order of the search. Each cut comes with a tone. None for a large tree."""
    if len(search.order) > _MOST_NODES:
        return []
    canvas, pitch = PanelCanvas(_WIDTH), min(30, (_HEIGHT - 20) / len(search.order))
    level = {0: 0}
    for v in search.order[1:]:  # the last child goes straight on, so that no line passes through a node
        level[v] = level[search.parent[v]] + (v != search.children[search.parent[v]][-1])
    indent = min(22, 66 / max(1, *level.values()))
    at = {v: (84 + indent * level[v], 14 + pitch * row) for row, v in enumerate(search.order)}
    for v in shown:
        x, y = at[v]
        if v in subtree:
            canvas.box(0, y, _WIDTH, pitch + 0.5, Pen(fill=tint("glow")), 0, f"row{v}")
        if v:
            above_x, above_y = at[search.parent[v]]
            canvas.line(above_x, above_y, x, y - pitch * (x == above_x), _TREE_PEN, f"down{v}")
            canvas.line(x, y - pitch * (x == above_x), x, y, _TREE_PEN, f"tree{v}")
        canvas.disc(x, y, 4.5, _NODE_PEN, key=f"node{v}")
        name = str(search.block.nodes[v])[:12]
        canvas.text(72, y, name, min(15, pitch), align=1, bold=True, key=f"name{v}", symbols=False)
    for cut, tone in cuts:
        (x, y), (to_x, to_y) = (at[v] for v in cut.back_edge)
        bend = -min(0.5, 90 / abs(y - to_y))
        canvas.add(Line(xy(x, -y), xy(to_x, -to_y), (bend, bend)), Pen(tone, "", 3, (), 3), f"back{cut.top}")
    picture = canvas.picture("tree", "The depth-first tree, with its root at the top", _HEIGHT)
    return [Panel("tree", "The tree, root at the top", picture, tall=True)]


def two_cuts() -> Picture:
    """Why no edge is in two cuts, on a branch of the tree."""
    canvas = PanelCanvas(420)
    canvas.line(110, 40, 110, 400, _TREE_PEN)
    for y in range(40, 401, 72):
        canvas.disc(110, y, 8, _NODE_PEN)
    for y, name, tone in ((148, "upper cut", "orange"), (292, "lower cut", "green")):
        canvas.line(10, y, 410, y, Pen(tone, "", 3, (9, 6), 1))
        canvas.text(10, y - 14, name, 18, bold=True)
    canvas.add(Line(xy(110, -400), xy(110, -112), (-0.35, -0.35)), Pen("alert", "", 4, (), 3))
    for i, line in enumerate(["If an edge crossed both,", "the lower cut’s back edge", "would reach this high too."]):
        canvas.text(200, 196 + 24 * i, line, 17, "alert", bold=True)
    alt = "A branch of the tree with two cuts, and an edge that would cross both"
    return canvas.picture("reason", alt, 430, "This cannot happen")


def sum_panel(tree_edges: int, back_edges: int, least: int, known: bool) -> Panel:
    """The kept edges under their limits. `least` is ε if that is `known`, and otherwise a lower bound on it."""
    canvas, unit = PanelCanvas(300), 292 / (1.5 * least)
    rows = [("Tree edges", tree_edges, "ε", least, "muted"), ("Back edges", back_edges, "ε/2", least / 2, BACK)]
    for i, (name, size, share, limit, tone) in enumerate(rows):
        y = 50 + 150 * i
        canvas.text(4, y - 30, f"{name}: {size:,}", 17, bold=True)
        canvas.box(4, y, unit * size, 30, Pen(fill=tone))
        canvas.box(4, y + 36, unit * limit, 30, Pen(tone, tint(tone), 1.5))
        canvas.text(4, y + 68, f"paid from {share} {'=' if known else '≥'} {limit:g}", 17)
    return Panel("sum", "Who pays for the kept edges", canvas.picture("sum", "Bars of kept edges", _HEIGHT), tall=True)
