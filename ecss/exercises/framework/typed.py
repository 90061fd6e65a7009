"""Typed text as a row of nodes."""

import re
from collections.abc import Sequence

_GAP = re.compile(r"[\s,;>→–—-]*")


def nodes_in(text: str, names: Sequence[str]) -> tuple[tuple[str, ...], str]:
    """The nodes, and the first word that is none. Names may hold spaces and dashes, and capitals are optional."""
    exact = {name: name for name in names}
    folded = {name.casefold(): name for name in reversed(names)}
    longest = max(map(len, names), default=0)
    read: dict[int, tuple[str, ...]] = {0: ()}  # for each position that was reached, the fewest nodes before it
    for start in range(len(text) + 1):
        if start not in read:
            continue
        gap = _GAP.match(text, start)
        assert gap
        if gap.end() == len(text):
            return read[start], ""
        # A name may itself begin with a dash, as in "-1". Where it can be read either way, the dash is a gap.
        for begin in range(gap.end(), start - 1 + bool(start), -1):
            for end in range(begin + 1, min(len(text), begin + longest) + 1):
                word = text[begin:end]
                name = exact.get(word) or folded.get(word.casefold())
                if name and (end not in read or len(read[end]) > len(read[start]) + 1) and _ends_at(text, end):
                    read[end] = (*read[start], name)
    rest = _GAP.sub("", text[max(read) :], count=1)
    return read[max(read)], re.split(r"[\s,;]", rest)[0]


def _ends_at(text: str, end: int) -> bool:
    return end == len(text) or bool(_GAP.fullmatch(text[end]))
