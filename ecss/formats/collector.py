"""Where every reader puts what it finds. It makes the graph simple, and notes what that took."""

import math
import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from typing import TypeVar

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.options import Options, Survey
from ecss.graph_types import Point
from ecss.graphs.network import Network
from ecss.wording import count, listing, unique_names

_T = TypeVar("_T")
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]+")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_FROM_FULL_WIDTH = str.maketrans("０１２３４５６７８９＋－．Ｅｅ", "0123456789+-.Ee")
_SLIPS = re.compile(r"(?<!\d)[\s.,;:!?。、]+|[\s.,;:!?。、]+(?!\d)|[\u00ad\u200b-\u200f\u2060]")


def clean(name: str) -> str:
    """A name on one line, spelled the one way that Unicode prefers."""
    if name.isascii() and name.isalnum():
        return name
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", name)).strip()


def number(value: object) -> float | None:
    """A finite number from a number or its text, or None."""
    if isinstance(value, str):
        if len(value) < 16 and value.isascii() and value.isdigit():
            return float(value)
        value = value.strip().translate(_FROM_FULL_WIDTH)
        if len(value) > 60 or not _NUMBER.fullmatch(value):
            return None
    elif isinstance(value, bool) or not isinstance(value, int | float) or abs(value) > sys.float_info.max:
        return None
    result = float(value)
    if abs(result) >= 2**53 and str(value).lstrip("+-").isdecimal():
        return int(value)  # a float would change its last digits
    return result if math.isfinite(result) else None


def is_integer(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 30


def point(x: object, y: object, *, y_down: bool = False) -> Point | None:
    across, up = number(x), number(y)
    return None if across is None or up is None else (float(across), float(-up if y_down else up))


def shown(text: object) -> str:
    """A piece of the input, short enough for a message."""
    words = clean(str(text)[:200])
    return f"“{words if len(words) <= 40 else words[:39] + '…'}”"


class Collector:
    """A node is known by the file's key for it, and is named by its label if it has one."""

    def __init__(self, options: Options | None = None) -> None:
        self.options = options or Options()
        self.index = self.options.index or 0  # which graph to take from a file of several
        self.survey = Survey()
        self.doubt = ""
        self.spellings: dict[str, Hashable] = {}  # the key for each name, where a file may spell one in several ways
        self.graphs = 1
        self.line = 0  # the line being read, for messages
        self.notices: list[str] = []
        self.directed = False
        self.mirrored = False  # the format lists each edge from both ends, so repeats are no news
        self.numbers: dict[Hashable, int] = {}
        self.records = 0
        self._labels: dict[int, str] = {}
        self._points: dict[int, Point] = {}
        self._declared: set[int] = set()
        self.edges: dict[tuple[int, int], float | None] = {}
        self._repeated: dict[tuple[int, int], None] = {}
        self.loops = 0
        self.unreadable_weights: list[str] = []

    def error(self, cause: str) -> ReadError:
        return ReadError(f"Line {self.line}: {cause}." if self.line else f"{cause[0].upper()}{cause[1:]}.")

    def lines(self, text: str, comments: tuple[str, ...] = ()) -> Iterator[str]:
        """The trimmed lines that are neither blank nor comments, keeping `line` up to date."""
        limits.require(text.count("\n"), limits.RECORDS, "lines")
        for self.line, line in enumerate(text.split("\n"), 1):
            if (trimmed := line.strip()) and not trimmed.startswith(comments):
                yield trimmed

    def integer(self, text: str, what: str) -> int:
        if not is_integer(text):
            raise self.error(f"{what} should be a whole number, not {shown(text)}")
        return int(text)

    def choose(self, graphs: Sequence[_T]) -> _T:
        self.choose_among(len(graphs))
        return graphs[self.index]

    def choose_among(self, graphs: int) -> None:
        self.graphs = graphs
        if not 0 <= self.index < graphs:
            raise ReadError(f"The file holds {count(graphs, 'graph')}, so there is no graph {self.index + 1}.")
        if graphs > 1:
            self.notices.append(f"The file holds {graphs:,} graphs; took graph {self.index + 1}.")

    def node(self, key: Hashable, label: object = None, at: Point | None = None) -> None:
        i = self._number(key)
        self._declared.add(i)
        if label is not None and (text := clean(str(label))):
            self._labels[i] = text
        if at is not None:
            self._points[i] = at

    def numbered_nodes(self, n: int, first: int = 1) -> None:
        limits.require(n, limits.NODES, "nodes")
        for key in range(first, first + n):
            self.node(key)

    def numbered(self, text: str) -> int:
        """The key of one of the `numbered_nodes`."""
        key = self.integer(text, "a node")
        if key not in self.numbers:
            raise self.error(f"there is no node {key}, as the file declares {count(len(self.numbers), 'node')}")
        return key

    def edge(self, u: Hashable, v: Hashable, weight: object = None) -> None:
        self.records += 1
        i, j, edges = self._number(u), self._number(v), self.edges
        if self.records > limits.RECORDS or len(edges) > limits.EDGES:
            self._check_size()
        if i == j:
            self.loops += 1
            return
        value = None if weight is None else number(weight)
        if value is None and weight not in (None, "") and isinstance(weight, str):
            self.unreadable_weights.append(weight)
        key = (j, i) if (j, i) in edges else (i, j)
        if key in edges:
            self._repeated[key] = None
            value = min((w for w in (value, edges[key]) if w is not None), default=None)
        edges[key] = value

    def skipped_comments(self, lines: int) -> None:
        if lines:
            self.notices.append(f"Skipped lines that start with #, % or // as comments ({lines:,} among the data).")

    def skipped_groups(self, groups: int) -> None:
        self.notices += [f"Left out {count(groups, 'group')} of yEd, but not the nodes inside."] if groups else []

    def expect_edges(self, declared: int) -> None:
        """Compare a header's count with the entries read."""
        if declared not in (self.records, len(self.edges)):
            self.notices.append(f"The header says {count(declared, 'edge')}, but the file lists {self.records:,}.")

    def expect_declared_nodes(self) -> None:
        """For formats in which every end of an edge should have been declared as a node."""
        strays = [shown(key) for key, i in self.numbers.items() if i not in self._declared]
        if strays and self._declared:
            self.notices.append(f"Added {count(len(strays), 'node')} that only edges mention: {listing(strays, 4)}.")

    def finish(self) -> Network:
        self._check_size()
        names = self._names()
        if self.directed:
            self.notices.append("Ignored the directions of the edges.")
        if self.loops:
            self.notices.append(f"Dropped {count(self.loops, 'loop')}.")
        if self._repeated and not self.mirrored:
            which = listing([f"{names[u]}–{names[v]}" for u, v in self._repeated], 4)
            merged = count(self.records - self.loops - len(self.edges), "repeated edge")
            self.notices.append(
                f"Merged {merged}: {which} appeared twice or more. A repeat does not count as a second route."
            )
        if bad := self.unreadable_weights:
            self.notices.append(f"Ignored {count(len(bad), 'weight')} that could not be read, such as {shown(bad[0])}.")
        weights = tuple(self.edges.values())
        return Network(
            names,
            tuple(self.edges),
            weights if any(weight is not None for weight in weights) else None,
            tuple(map(self._points.get, range(len(names)))) if self._points else None,
        )

    def _check_size(self) -> None:
        limits.require(len(self.edges), limits.EDGES, "edges")
        limits.require(self.records, limits.RECORDS, "edge entries")

    def _number(self, key: Hashable) -> int:
        i = self.numbers.get(key)
        if i is None:
            i = self.numbers[key] = len(self.numbers)
            limits.require(i + 1, limits.NODES, "nodes")
        return i

    def _names(self) -> tuple[str, ...]:
        names = [self._labels.get(i) or clean(str(key)) or "(unnamed)" for key, i in self.numbers.items()]
        apart = tuple(unique_names(enumerate(names), lambda entry: entry[1]).values())
        limits.require_names(apart)
        if shared := [shown(name) for name, times in Counter(names).items() if times > 1]:
            self.notices.append(f"Different nodes share the name {listing(shared, 4)}; numbered them apart.")
        spelling = {_at_a_glance(name): name for name in names}
        if len(spelling) < len(set(names)):
            odd = next(name for name in names if spelling[_at_a_glance(name)] != name)
            other = spelling[_at_a_glance(odd)]
            cause = "case matters" if odd.casefold() == other.casefold() else "their spellings differ"
            self.notices.append(f"{shown(odd)} and {shown(other)} are two nodes: {cause}.")
        return apart


def _at_a_glance(name: str) -> str:
    """Alike for names that differ only in case, in the width of their letters, or in spaces and full stops."""
    if name.isascii() and name.isalnum():
        return name.lower()
    return _SLIPS.sub("", unicodedata.normalize("NFKC", name).casefold()) or name
