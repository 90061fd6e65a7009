"""The one judge of a graph that was read by guessing. It sees the graph alone, and not how it was read."""

import re
from collections import Counter
from itertools import chain

from ecss.formats.collector import Collector, number, shown

NO_EDGES = "This lists nodes, but no edges. Bring the table of edges, with the two ends of one on each row"
HEADINGS = re.compile(r"(?i)(di)?graph|nodes|vertices|edges|links|arcs|matrix|adjacency|title|name|total|eof|begin")
_SYNTAX = re.compile(r"=|\\[A-Za-z\\{]|->|<-|--|[{}|;]|[:,]$|^[-*+•] |^\.\.|^[^\w\x80-\U0010ffff]+$")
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


def _many(names: list[str], degree: dict[str, int], one_in: int) -> str:
    """One of the names, unless they are a few connected nodes in a large graph, which real data has."""
    return min(names if one_in * len(names) >= len(degree) else [v for v in names if not degree[v]], default="")


def _odd_names(free: dict[str, int], degree: dict[str, int], loops: int) -> str:
    if odd := _many([name for name in free if not name.isalnum() and _holds_syntax(name, degree)], degree, 50):
        return f"{shown(odd)} would be a node, but looks like a piece of some notation"
    words = [name for name, times in free.items() if times < 2 and HEADINGS.fullmatch(name)]
    words += [min(names) for names in _NON_NAMES if names <= free.keys()]
    words += [name for name in ("-1", "0")[: 1 + bool(loops)] if free.get(name) == 0]  # these close a list
    odd = _many(words, degree, 50)
    return odd and f"{shown(odd)} would be a node, but looks like a heading or a mark"


def _holds_syntax(name: str, degree: dict[str, int]) -> bool:
    unbalanced = any(name.count(opener) != name.count(closer) for opener, closer in ("()", "[]", "<>"))
    decorated = re.match(r"(\w++)[(\[]", name)  # as in A[Oslo]
    return "://" not in name and bool(unbalanced or _SYNTAX.search(name) or (decorated and decorated[1] in degree))


def _is_several(name: str, degree: dict[str, int], free: bool) -> bool:
    if name.isalnum():
        return False
    first, *rest = re.split(r"[\s,;:()\[\]]+" if free else r"[,;|] ?", name.rstrip(")]"))
    return bool(rest) and first in degree and all(piece in degree or number(piece) is not None for piece in rest)


def _stray_words(out: Collector, degree: dict[str, int]) -> str:
    """Among numbered nodes, words that hang on to nothing or to one number each are prose or labels."""
    names = list(degree)
    words = {i for i, name in enumerate(names) if not name.isdigit()}
    if not words or 3 * len(words) > 2 * len(names) or any(degree[names[i]] > 1 for i in words):
        return ""
    kinds = Counter((u in words) + (v in words) for u, v in out.edges)
    stray = kinds[0] and (not kinds[1] or kinds[1] == len(names) - len(words))
    return f"{shown(min(names[i] for i in words))} would be a node, though the others are numbers" if stray else ""
