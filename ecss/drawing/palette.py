"""The colours, known as *tones*, and the kinds of line."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from enum import Enum, IntEnum
from functools import cache

from ecss.drawing.marks import Pen

# Five of Okabe and Ito's colours and three of Paul Tol's, made for colour-blind viewers, and four more. Neighbours in
# the order differ in brightness too, and a colour that is near an earlier one comes late.
_SERIES = {  # on a light page, and on a dark one
    "blue": ("#0072B2", "#2F8FD0"),
    "orange": ("#E69F00", "#F0B030"),
    "wine": ("#882255", "#C04880"),
    "green": ("#009E73", "#20C090"),
    "violet": ("#8A3FFC", "#A070FF"),
    "pink": ("#EE7FB8", "#F0B8D8"),
    "brown": ("#7A4A12", "#A87840"),
    "sky": ("#1CB8DC", "#9AE6F8"),
    "red": ("#E8233F", "#FF5560"),
    "lime": ("#7CC020", "#A8E050"),
    "indigo": ("#332288", "#5A5AD0"),
    "olive": ("#8A8A2E", "#C8C890"),
}
_BASICS = {
    "light": {"paper": "#FFFFFF", "ink": "#1C2330", "muted": "#616A78", "faint": "#C6CCD5", "alert": "#B93A00"},
    "dark": {"paper": "#0E1117", "ink": "#F2F4F8", "muted": "#9AA3B2", "faint": "#444C5A", "alert": "#FF8A50"},
}
_GLOW = {"light": "#FFE866", "dark": "#6E6214"}
_TINT = 0.28

SERIES = list(_SERIES)


def tint(tone: str) -> str:
    """The tone thinned with paper, so that text can stand on it."""
    return f"{tone}-tint"


def _theme(name: str) -> dict[str, str]:
    def thinned(colour: str, paper: str = _BASICS[name]["paper"]) -> str:
        channels = (_TINT * int(colour[i : i + 2], 16) + (1 - _TINT) * int(paper[i : i + 2], 16) for i in (1, 3, 5))
        return "#" + "".join(f"{round(channel):02X}" for channel in channels)

    tones = {**_BASICS[name], "glow": _GLOW[name], **{tone: pair[name == "dark"] for tone, pair in _SERIES.items()}}
    tones |= {tint(tone): thinned(colour) for tone, colour in tones.items()}
    return tones | {tint(tone): thinned(colour) for tone, colour in tones.items() if tint(tone) not in tones}


THEMES = {name: _theme(name) for name in ("light", "dark")}


class Layer(IntEnum):
    OUTLINE = 0
    SHADE = 1
    GLOW = 2
    EDGE = 3
    GAP = 4  # between the two lines of a double edge
    SHARE = 5
    RING = 6
    NODE = 7
    NAME = 8
    PLATE = 9
    TAG = 10


class Stroke(Enum):
    """A kind of edge: its width, and its dashes."""

    HAIR = 0.6, ()
    THIN = 1.8, ()
    BOLD = 4.2, ()
    THICK = 7.4, ()  # in play
    DOUBLE = 8.0, ()  # two parallel lines
    DASHED = 1.8, (6, 5)
    DOTTED = 1.7, (2, 4)
    BROKEN = 4.2, (8, 7)

    __hash__ = object.__hash__  # Enum's own is written in Python, and styles are hashed by the million

    @cache
    def pen(self, tone: str, weight: float = 1) -> Pen:
        width, dash = self.value
        dashes = tuple(round(length * weight, 2) for length in dash)
        return Pen(tone, "", round(width * weight, 2), dashes, Layer.EDGE + width / 10)


def receded(pen: Pen) -> Pen:
    """For a mark outside the spotlight: paler, thinner, and behind the others. Text stays legible, and on top."""
    if pen.layer in (Layer.NAME, Layer.TAG):
        return pen._replace(fill="muted")
    stroke, fill = (tone if tone in ("", "faint") else tint(tone) for tone in (pen.stroke, pen.fill))
    return Pen(stroke, fill, round(0.7 * pen.width, 2), pen.dash, pen.layer - (0 if pen.layer == Layer.PLATE else 20))


def tone(index: int) -> str:
    return SERIES[index % len(SERIES)]


def distinct_tones(groups: Sequence[Iterable[Hashable]]) -> list[str]:
    """A tone for each group of nodes. Groups that share a node differ, for as long as the palette has tones left."""
    seen: dict[Hashable, Counter[int]] = {}
    overall: Counter[int] = Counter()
    tones = []
    for group in groups:
        tallies = [seen.setdefault(v, Counter()) for v in set(group)]
        used = [tally for tally in tallies if tally]
        _, _, best = min((sum(tally[c] for tally in used), overall[c], c) for c in range(len(SERIES)))
        for tally in (*tallies, overall):
            tally[best] += 1
        tones.append(SERIES[best])
    return tones
