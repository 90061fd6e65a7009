"""The colours, known as *tones*, and the kinds of line."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from enum import Enum, IntEnum
from functools import cache

from ecss.drawing.marks import Pen

# Five of Okabe and Ito's colours and two of Paul Tol's, all made for colour-blind viewers. The order alternates
# dark and light, so that ears coloured one after another differ in greyscale too.
_SERIES = {
    "light": ["#0072B2", "#E69F00", "#332288", "#56B4E9", "#882255", "#009E73", "#CC79A7"],
    "dark": ["#2F8FD0", "#F0B030", "#8670E0", "#9AD6F8", "#C04880", "#20C090", "#F0B8D8"],
}
_BASICS = {
    "light": {"paper": "#FFFFFF", "ink": "#1C2330", "muted": "#616A78", "faint": "#C6CCD5", "alert": "#B93A00"},
    "dark": {"paper": "#0E1117", "ink": "#F2F4F8", "muted": "#9AA3B2", "faint": "#444C5A", "alert": "#FF8A50"},
}
_GLOW = {"light": "#FFE866", "dark": "#6E6214"}
_TINT = 0.28

SERIES = ["blue", "orange", "indigo", "sky", "wine", "green", "pink"]


def tint(tone: str) -> str:
    """The tone thinned with paper, so that text can stand on it."""
    return f"{tone}-tint"


def _theme(name: str) -> dict[str, str]:
    def thinned(colour: str, paper: str = _BASICS[name]["paper"]) -> str:
        channels = (_TINT * int(colour[i : i + 2], 16) + (1 - _TINT) * int(paper[i : i + 2], 16) for i in (1, 3, 5))
        return "#" + "".join(f"{round(channel):02X}" for channel in channels)

    tones = {**_BASICS[name], "glow": _GLOW[name], **dict(zip(SERIES, _SERIES[name], strict=True))}
    return tones | {tint(tone): thinned(colour) for tone, colour in tones.items()}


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
