"""The one judge of a graph that was read by guessing. It sees the graph alone, and not how it was read."""

import re
from collections import Counter
from itertools import chain

from ecss.formats.collector import Collector, number, shown

NO_EDGES = "This lists nodes, but no edges. Bring the table of edges, with the two ends of one on each row"
HEADINGS = re.compile(r"(?i)(di)?graph|nodes|vertices|edges|links|arcs|matrix|adjacency|title|name|total|eof|begin")
_SYNTAX = re.compile(
    r"=|(?i:weight|cost)\W+\d|\\[A-Za-z\\{]|->|<-|--|[{}|;]|[:,]$|^[-*+•] |^\.\.|^[^\w\x80-\U0010ffff]+$"
)
_MARKS = re.compile(r"(?i)-1|end|done|stop|input|output|(un)?(directed|weighted)")
_NON_NAMES = ({"NULL"}, {"NaN"}, {"nan"}, {"None"}, {"and"}, {"source", "target"}, {"from", "to"}, {"node", "edge"})


def doubt(out: Collector, quoted: set[str] | None) -> str:
    """Why the user may not mean this graph, or "". Names in `quoted` are meant as spelled; None says that all are."""
    ends = Counter(chain.from_iterable(out.edges))
    degree = {str(key): ends[i] for key, i in out.numbers.items()}
    free = {} if quoted is None else {name: times for name, times in degree.items() if name not in quoted}
    if cause := _odd_names(free, degree, out.loops):
        return cause
    if joined := _many([name for name in degree if _is_several(name, degree, name in free)], degree, 10):
        return f"{shown(joined)} would be one node, but looks like several, or like a node and a weight"
    built = [name for name in free if not _is_word(name) and _holds_a_node(name, degree)]
    if len(built) > 1 and 3 * len(built) >= len(degree):
        return f"{shown(min(built))} would be a node, but looks like another node with something added"
    if 2 * sum(weight in degree for weight in out.unreadable_weights) > out.records:
        return "What would be the weights are the names of nodes"
    if 2 * out.loops > max(out.records, 2) and out.loops != len(degree):
        return "Most rows would be loops"
    if out.options.unfinished:
        return ""
    if not out.edges and (len(degree) > 1 or not all(name.isalnum() and len(name) <= 12 for name in degree)):
        return NO_EDGES
    if quoted is not None and len(out.edges) > 2:
        if 4 * sum(ends[u] == ends[v] == 1 for u, v in out.edges) >= 3 * len(out.edges):
            return "Almost no node would be on two edges, as if this were a table of nodes. If it is, bring the edges"
    return _stray_words(out, degree) if quoted is not None else ""


def _is_word(name: str) -> bool:
    return name.isalnum() or name.isidentifier()


def _many(names: list[str], degree: dict[str, int], one_in: int) -> str:
    """One of the names, unless they are a few connected nodes in a large graph, which real data has."""
    return min(names if one_in * len(names) >= len(degree) else [v for v in names if not degree[v]], default="")


def _odd_names(free: dict[str, int], degree: dict[str, int], loops: int) -> str:
    if odd := _many([name for name in free if not _is_word(name) and _holds_syntax(name, degree)], degree, 50):
        return f"{shown(odd)} would be a node, but looks like a piece of some notation"
    words = [name for name in free if HEADINGS.fullmatch(name)]
    words += [min(names) for names in _NON_NAMES if names <= free.keys()]
    words += [name for name, times in free.items() if not times and (_MARKS.fullmatch(name) or (loops and name == "0"))]
    odd = _many(words, degree, 50)
    return odd and f"{shown(odd)} would be a node, but looks like a heading or a mark"


def _holds_syntax(name: str, degree: dict[str, int]) -> bool:
    unbalanced = any(name.count(opener) != name.count(closer) for opener, closer in ("()", "[]", "<>"))
    decorated = re.match(r"(\w++)[(\[]", name)  # as in A[Oslo]
    return "://" not in name and bool(unbalanced or _SYNTAX.search(name) or (decorated and decorated[1] in degree))


def _is_several(name: str, degree: dict[str, int], free: bool) -> bool:
    if _is_word(name):
        return False
    first, *rest = re.split(r"[\s,;:()\[\]]+" if free else r"[,;|] ?", name.rstrip(")]"))
    return bool(rest) and first in degree and all(piece in degree or number(piece) is not None for piece in rest)


def _holds_a_node(name: str, degree: dict[str, int]) -> bool:
    pieces = re.findall(r"[\w'′*]+", name) if number(name) is None or name.endswith(".") else []
    return any(piece != name and piece in degree for piece in pieces)


def _stray_words(out: Collector, degree: dict[str, int]) -> str:
    """Words that hang on to nothing among numbers are prose, and one on each of the other nodes is its label."""
    names = list(degree)
    alone = [name for name in names if not degree[name] and name.isdigit()]
    if alone and len(alone) == sum(map(str.isdigit, names)):
        return f"{shown(min(alone))} would be a node, but looks like a count"
    words = {i for i, name in enumerate(names) if degree[name] < 2 and not name.isdigit()}
    if not words or 3 * len(words) > 2 * len(names):
        return ""
    held = [v if u in words else u for u, v in out.edges if (u in words) != (v in words)]
    styles = [{(len(names[i]) > 1, names[i].isalpha(), names[i].isdigit()) for i in side} for side in (words, held)]
    labels = len(held) == len(set(held)) == len(names) - len(words) > 2 and styles[0].isdisjoint(styles[1])
    prose = not held and all(name.isdigit() for i, name in enumerate(names) if i not in words)
    odd = shown(min(names[i] for i in words))
    return f"{odd} would be a node, but looks like a label or a title" if labels or prose else ""
