"""The ledger beside the graph: each ear as a row of beads, with its extra edge set apart."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ecss.drawing.formula import formula, number
from ecss.drawing.marks import Pen
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Panel
from ecss.wording import count

HEIGHT = 520
_WIDTH, _BEADS, _EXTRA, _EXTRA_WIDTH = 236, 44, 190, 34
_MOST_ROWS, _MOST_BEADS = 22, 10


class Prices(NamedTuple):
    """The extra edges for which the story has found a payer."""

    even: bool = False  # they are free
    odd: bool = False  # they are split into quarters


UNPRICED = Prices()
FREE, QUARTER, SECOND_QUARTER = (
    Pen("muted", "paper", 1.5, (), 5),
    Pen("paper", "ink", 0.5, (), 5),
    Pen("paper", "alert", 0.5, (), 5),
)


class Entry(NamedTuple):
    place: int
    group: str
    name: str
    tone: str
    inner: Sequence[int]


def ledger(
    entries: Sequence[Entry],
    prices: Prices = UNPRICED,
    *,
    highlighted: Collection[int] = (),
    saved: Sequence[Entry] = (),
    title: str = "Ledger of kept edges",
) -> Panel:
    """`highlighted` has the places of the ears in play. `saved` ears are gone, and so are their extra edges."""
    canvas = PanelCanvas(_WIDTH)
    canvas.text(4, 10, "one for each new node", 14, "muted", room=170)
    canvas.text(_EXTRA + _EXTRA_WIDTH / 2, 10, "extra", 14, "muted", align=0.5)
    rows = sorted([*entries, *saved])
    if len(rows) > _MOST_ROWS:
        y = _by_kind(canvas, entries, prices, len(saved))
    else:
        pitch = min(36, 440 / max(1, len(rows)))
        for i, entry in enumerate(rows):
            y = 24 + pitch * (i + 0.5)
            if entry in saved:
                canvas.text(_EXTRA - 8, y, f"{entry.name} is gone: 1 saved", 14, "alert", align=1, bold=True)
                canvas.box(_EXTRA, y, _EXTRA_WIDTH, 9, Pen("alert", "", 1.5, (3, 3), 5), 0, f"x{entry.place}")
            else:
                _row(canvas, entry, y, pitch, prices, entry.place in highlighted)
        y = 24 + pitch * len(rows)
    nodes = sum(len(entry.inner) for entry in entries)
    total = formula(*(number(nodes) + len(entries)).worked)
    canvas.line(4, y + 6, _WIDTH - 4, y + 6, Pen("faint", "", 1.5), "rule")
    canvas.text(_WIDTH - 8, y + 24, f"{total} kept", 19, align=1, bold=True, key="total")
    alt = f"{count(len(entries), 'ear')} with {count(nodes, 'new node')}, and an extra edge each: {total} kept edges."
    return Panel("ledger", title, canvas.picture("ledger", alt, HEIGHT), tall=True)


def _row(canvas: PanelCanvas, entry: Entry, y: float, pitch: float, prices: Prices, highlighted: bool) -> None:
    place, group, name, tone, inner = entry
    canvas.box(0, y, _WIDTH, pitch - 2, Pen(fill=tint("glow") if highlighted else "paper"), 6, f"row{place}", group)
    canvas.text(4, y, name, 15, bold=True, room=_BEADS - 6, key=f"name{place}", group=group)
    bead, room = Pen(tone, tint(tone), 2, (), 5), _EXTRA - _BEADS - 10
    if len(inner) > _MOST_BEADS:
        canvas.box(_BEADS, y, room, 18, bead, 9, f"capsule{place}", group)
        canvas.text(_BEADS + room / 2, y, f"{len(inner):,}", 14, align=0.5, key=f"count{place}", group=group)
    for i, v in enumerate(inner if len(inner) <= _MOST_BEADS else ()):
        step = min(30, room / len(inner))
        x, size = _BEADS + step * i, min(15, 0.65 * step)
        canvas.line(x + 2, y, x + step - size, y, Pen(tone, "", 4, (), 4), f"edge{v}", group)
        canvas.box(x + step - size, y, size, size, bead, size / 2, f"bead{v}", group)
    _extra(canvas, y, str(place), len(inner), prices, tone, group)


def _extra(canvas: PanelCanvas, y: float, key: str, inner: int, prices: Prices, tone: str, group: str = "") -> None:
    if inner % 2 and prices.even:
        canvas.box(_EXTRA, y, _EXTRA_WIDTH, 16, FREE, 2, f"x{key}", group)
        canvas.text(
            _EXTRA + _EXTRA_WIDTH / 2, y, "free", 13, align=0.5, room=_EXTRA_WIDTH - 4, key=f"free{key}", group=group
        )
    elif inner % 2 or not prices.odd:
        canvas.box(_EXTRA, y, _EXTRA_WIDTH, 7, Pen(fill=tone, layer=5), 3, f"x{key}", group)
    elif inner == 2:
        canvas.box(_EXTRA, y, _EXTRA_WIDTH / 2, 9, QUARTER, 0, f"x{key}", group)
        canvas.box(_EXTRA + _EXTRA_WIDTH / 2, y, _EXTRA_WIDTH / 2, 9, SECOND_QUARTER, 0, f"y{key}", group)
    else:
        canvas.box(_EXTRA, y, _EXTRA_WIDTH, 9, QUARTER, 0, f"x{key}", group)


def _by_kind(canvas: PanelCanvas, entries: Sequence[Entry], prices: Prices, saved: int) -> float:
    """Too many ears for a row each. Returns the height reached."""
    kinds: dict[int, list[int]] = {}
    for entry in entries:
        kinds.setdefault(1 if len(entry.inner) % 2 else min(4, len(entry.inner)), []).append(len(entry.inner))
    y = 24
    for inner, sizes in sorted(kinds.items()):
        kind = {1: "of an even length", 2: "of 3 edges", 4: "of 5, 7, 9, … edges"}[inner]
        canvas.text(4, y + 14, f"{count(len(sizes), 'ear')} {kind}", bold=True, key=f"kind{inner}")
        canvas.box(4, y + 40, 130, 20, Pen("muted", tint("muted"), 2, (), 5), 10, f"nodes{inner}")
        canvas.text(69, y + 40, f"{sum(sizes):,}", 14, align=0.5, key=f"size{inner}")
        canvas.text(_EXTRA - 4, y + 40, f"{len(sizes):,} ×", 14, align=1, key=f"times{inner}")
        _extra(canvas, y + 40, f"kind{inner}", inner, prices, "muted")
        y += 62
    if saved:
        canvas.text(_WIDTH - 8, y + 12, f"{count(saved, 'extra edge')} saved", 14, "alert", align=1, bold=True)
    return y + 26 * bool(saved)
