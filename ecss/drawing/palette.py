"""The colours and line styles that every renderer shares.

A *pen* is "kind:tone". An edge's kind is a key of `LINES`; a node's is "dot", "ring" or "square".
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

# Five of Okabe and Ito's colours and two of Paul Tol's, all made for colour-blind viewers. The order alternates
# dark and light, so that ears coloured one after another differ in greyscale too.
_SERIES = {
    "light": ["#0072B2", "#E69F00", "#332288", "#56B4E9", "#882255", "#009E73", "#CC79A7"],
    "dark": ["#2F8FD0", "#F0B030", "#8670E0", "#9AD6F8", "#C04880", "#20C090", "#F0B8D8"],
}
_BASICS = {
    "light": {"paper": "#FFFFFF", "ink": "#1C2330", "muted": "#6B7482", "faint": "#C6CCD5", "alert": "#C43E00"},
    "dark": {"paper": "#0E1117", "ink": "#F2F4F8", "muted": "#9AA3B2", "faint": "#444C5A", "alert": "#FF8A50"},
}
_GLOW = {"light": "#FFE866", "dark": "#6E6214"}

SERIES = [f"c{i}" for i in range(len(_SERIES["light"]))]
THEMES = {
    theme: {**_BASICS[theme], "glow": _GLOW[theme], **dict(zip(SERIES, _SERIES[theme], strict=True))}
    for theme in ("light", "dark")
}
TINT = 0.28  # how much of a node's tone goes into its fill
THICK = 1.8  # how much wider an edge in play is
MOST_TAGS = 40  # past this many tags, only those on edges in play are drawn


class Line(NamedTuple):
    width: float
    dash: tuple[float, ...] = ()


LINES = {
    "hair": Line(0.6),
    "thin": Line(1.6),
    "bold": Line(3.8),
    "double": Line(7.5),  # two parallel lines
    "dashed": Line(1.6, (6, 5)),
    "dotted": Line(1.0, (1.5, 5)),
    "broken": Line(3.8, (8, 7)),
}

PLAIN, FAINT, DROPPED, ONE_EAR = "thin:muted", "thin:faint", "dotted:faint", "dashed:muted"
NODE = "dot:ink"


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


def blend(colour: str, paper: str, share: float = TINT) -> str:
    channels = (share * int(colour[i : i + 2], 16) + (1 - share) * int(paper[i : i + 2], 16) for i in (1, 3, 5))
    return "#" + "".join(f"{round(channel):02X}" for channel in channels)
