"""A splice by itself, before and after, with its real names. It stands beside a graph in which it is hard to trace."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from ecss.algorithm.ears import Ear
from ecss.algorithm.splicing import Splice
from ecss.drawing.marks import Line, Pen, xy
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Panel
from ecss.drawing.text_width import shortened
from ecss.lessons.ears.ledger import HEIGHT
from ecss.lessons.framework import Part

_WIDTH, _SPINE, _SIDE = 300, 150, 116  # and the x of the new ear, and of the nodes beside it
_MOST_ROWS = 8

Drawn = tuple[Ear, str, str]  # an ear, its name and its tone


def splice_panel(part: Part, splice: Splice, before: Sequence[Drawn], after: Drawn | None) -> Panel:
    """`after` is None until the splice is made."""
    canvas, half = PanelCanvas(_WIDTH), HEIGHT / 2
    _half(canvas, part, splice, before, "Before", 0)
    if after:
        _half(canvas, part, splice, [after], "After", half)
    alt = "The ears of this splice by themselves" + (", before and after" if after else "")
    return Panel("splice", "This splice by itself", canvas.picture("splice", alt, HEIGHT), tall=True)


def _half(canvas: PanelCanvas, part: Part, splice: Splice, ears: Sequence[Drawn], title: str, top: float) -> None:
    """The nodes stand in the order of the new ear, and a long one has a gap in its middle."""
    path = splice.result
    long = len(path) > _MOST_ROWS
    rows: list[int | None] = [0, 1, 2, 3, None, *range(len(path) - 3, len(path))] if long else [*range(len(path))]
    pitch = min(40, (HEIGHT / 2 - 44) / (len(rows) - 1))
    y = [top + 26 + pitch * i for i in range(len(rows))]
    owner: Mapping[frozenset[int], Drawn] = {frozenset(edge): each for each in ears for edge in pairwise(each[0])}
    canvas.line(0, top + 2, _WIDTH, top + 2, Pen("faint", "", 1))
    canvas.text(2, top + 16, title, 16, bold=True)

    def node(x: float, at: float, v: int, *, left: bool = False) -> None:
        tone = next((tone for ear, _, tone in ears if v in ear[1:-1]), "muted")
        canvas.disc(x, at, 6.5, Pen(tone, "paper" if tone == "muted" else tint(tone), 2, (), 5))
        name = shortened(str(part.block.nodes[v]))
        canvas.text(x + (-10 if left else 11), at, name, 14, align=float(left), bold=True, symbols=False)

    named = set()
    for i, (upper, lower) in enumerate(pairwise(rows)):
        first = upper if upper is not None else len(path) - 4
        ear, name, tone = owner[frozenset(path[first : first + 2])]
        dashes = (4, 4) if len(ear) == 2 or None in (upper, lower) else ()
        canvas.line(_SPINE, y[i], _SPINE, y[i + 1], Pen(tone, "", 2.5 if len(ear) == 2 else 5, dashes, 3))
        if name not in named:
            named.add(name)
            canvas.text(_WIDTH - 2, (y[i] + y[i + 1]) / 2, name, 15, align=1, bold=True)
            canvas.line(
                _WIDTH - 28, (y[i] + y[i + 1]) / 2 + 10, _WIDTH - 2, (y[i] + y[i + 1]) / 2 + 10, Pen(tone, "", 4)
            )
    for at, place in zip(y, rows, strict=True):
        if place is None:
            canvas.text(_SPINE + 11, at, f"{len(path) - len(rows) + 1:,} more nodes", 14, "muted")
        else:
            node(_SPINE, at, path[place])

    inner = {path[place]: at for at, place in zip(y, rows, strict=True) if place and place < len(path) - 1}
    for k, edge in enumerate(splice.freed):
        inside, other = edge if edge[0] in inner and edge[1] in path[1:-1] else edge[::-1]
        if other in inner and len(splice.freed) == 1 and inside == path[1]:  # the middle edge of the 3-ear
            line = Line(xy(_SPINE, -inner[inside]), xy(_SPINE, -inner[other]), (-0.4, -0.4))
            label = _SPINE - 0.3 * (inner[other] - inner[inside]) - 10, (inner[inside] + inner[other]) / 2
        else:
            at = inner[inside] + pitch * (0.7 if k else -0.7)
            line, label = Line(xy(_SPINE, -inner[inside]), xy(_SIDE - 10, -at)), (_SIDE - 10, at + 19)
            node(_SIDE - 10, at, other, left=True)
        if frozenset(edge) in owner:
            canvas.add(line, Pen(owner[frozenset(edge)][2], "", 5, (), 3))
        else:
            canvas.add(line, Pen("glow", "", 14, (), 1))
            canvas.add(line, Pen("ink", "", 2, (5, 4), 3))
            canvas.text(*label, "freed", 14, "alert", align=1, bold=True)
