"""Hebrew and Arabic names in lines that run from left to right.

matplotlib and browsers both follow Unicode's bidirectional algorithm. Left alone, it turns round a line that starts
with such a name, and runs the names of a path a–b–c together as c–b–a. Invisible marks keep each name to itself.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from ecss.drawing.prose import CLOSE, OPEN, plain

_LEFT, _RIGHT = "\u2066", "\u2067"  # open an isolate with that direction
_LEFT_LINE = "\u200e"
_TURNING = {"R", "AL", "AN", "RLE", "RLO"}
_MARKS = _LEFT + _RIGHT + CLOSE + _LEFT_LINE
LETTER = rf"(?:[{_LEFT}{_RIGHT}]?+\S{CLOSE}?+)"  # a pattern: one visible character, with the marks that cling to it


def _turns(text: str) -> bool:
    return not text.isascii() and not _TURNING.isdisjoint(map(unicodedata.bidirectional, text))


def isolated(name: str) -> str:
    """A name that runs the way of its first letter. One with nothing right-to-left in it stays as it is."""
    if not _turns(name):
        return name
    first = next((kind for kind in map(unicodedata.bidirectional, name) if kind in ("L", "R", "AL")), "L")
    return f"{_LEFT if first == 'L' else _RIGHT}{name}{CLOSE}"


def label(text: str) -> str:
    """A name, unless it is a line of a `sentence` and so has its marks already."""
    return isolated(text) if unmarked(text) == text else text


def sentence(text: str) -> str:
    """Prose in which only the names that need it are still marked."""
    return "".join(
        isolated(part) if i % 2 else plain(part) for i, part in enumerate(re.split(f"{OPEN}(.*?){CLOSE}", text))
    )


def lines(pieces: Iterable[str]) -> Iterator[str]:
    """The lines of a wrapped `sentence`, each whole in itself: a name that is cut is closed, and opened again."""
    opened = ""
    for piece in pieces:
        line = opened + piece
        cut = re.search(f"([{_LEFT}{_RIGHT}])[^{CLOSE}]*$", line)
        opened = cut[1] if cut else ""
        yield _LEFT_LINE * _turns(line) + line + CLOSE * bool(cut)


def unmarked(text: str) -> str:
    return text.translate(dict.fromkeys(map(ord, _MARKS)))
