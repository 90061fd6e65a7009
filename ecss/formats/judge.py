"""The one judge of a graph that was read by guessing. It sees the graph alone, and not how it was read."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain

import networkx as nx

from ecss.formats.collector import Collector, number, shown


class NoEdges(str):
    """A doubt that no other reading could remove."""


NO_EDGES = NoEdges("This lists nodes, but no edges. Bring the table of edges, with the two ends of one on each row")
HEADINGS = re.compile(
    r"(?i)(di)?graph|nodes|vertices|edges|links|arcs|matrix|adjacency|title|name|total|eof|begin|cities|roads"
    r"|(un)?(directed|weighted)|knoten|kanten|nodos|aristas|sommets|arêtes"
)
_SYNTAX = re.compile(
    r"=|(?i:weight|cost)\W+\d|\\[A-Za-z\\{]|->|<-|--|[{}|;]|[:,]$|^[-*+•] |^\.\.|^[^\w\x80-\U0010ffff]+$"
    r"|^\[.*\]( |$)|^\d+( \d+){2}|^\d+\([\d.]+\)$| [–—→↔] | /$|: \d"
)
_PUNCTUATION = re.compile(r"[^\w\x80-\U0010ffff .'&%/*+#-]")
_ORDERS = re.compile("(?i)goal|target|destination"), re.compile("U|D")  # as in "goal 6", and "6 U" for undirected
_AMOUNT = re.compile(r"\d[\d.]* [a-z]{1,3}")
_URL = re.compile(r"<?\w+://\S+")
_MARKS = re.compile(r"(?i)-1|end|done|stop|input|output")
_NON_NAMES = ({"NULL"}, {"NaN"}, {"nan"}, {"None"}, {"and"}, {"source", "target"}, {"from", "to"})


def style(name: str) -> str:
    """How a name is formed: "0" for a number, "A" or "a" for a letter, "v0" for v12 and the like, or else "word"."""
    if name.isdigit() or number(name) is not None or _AMOUNT.fullmatch(name):
        return "0"
    if len(name) == 1:
        return "A" if name.isupper() else "a"
    return "v0" if name[1:].isdigit() else "word"


def doubt(out: Collector, quoted: set[str] | None, *, lines: bool) -> str:
    """Why the user may not mean this graph, or "".

    Names in `quoted` are meant as spelled, and None says that all are. With `lines`, a stray line may be in it.
    """
    ends = Counter(chain.from_iterable(out.edges))
    names, degree = [str(key) for key in out.numbers], [ends[i] for i in range(len(out.numbers))]
    for odd, looks in _odd_names(dict(zip(names, degree, strict=True)), quoted):
        if odd:
            return f"{shown(odd)} would be a node, but looks like {looks}"
    if cause := next(_odd_shapes(out, names, degree, named=quoted is None, lines=lines), ""):
        return cause
    strangers = _strangers(out, names, degree, named=quoted is None) if lines else ()
    odd = min((names[i] for i in strangers if names[i] not in (quoted or ())), default="")
    return odd and f"{shown(odd)} would be a node, but looks like part of a title, a count or some other stray line"


def _odd_names(degree: dict[str, int], quoted: set[str] | None) -> Iterator[tuple[str, str]]:
    def among(odd: list[str], one_in: int) -> str:
        """Large real graphs do have a few odd names, but not as isolated nodes."""
        return min(odd if one_in * len(odd) >= len(degree) else [v for v in odd if not degree[v]], default="")

    free = set() if quoted is None else degree.keys() - quoted
    marked = [v for v in degree if not (v.isalnum() or v.isidentifier())]
    yield among([v for v in marked if v in free and _holds_syntax(v)], 50), "a piece of some notation"
    yield among([min(names) for names in _NON_NAMES if names <= free], 50), "a heading or a mark"
    yield among([v for v in marked if _is_several(v, degree, v in free)], 10), "several, or a node and a weight"
    leaves = (v for v in marked if v in free and degree[v] < 2)
    pairs = {v: ends for v in leaves if len(ends := re.split(" ?[-–] ?", v.split(" (")[0])) == 2}
    chained = {u for u, _ in pairs.values()} & {v for _, v in pairs.values()}
    yield among([*pairs], 2) if len(chained) > 1 else "", "an edge"
    built = [v for v in marked if v in free and _holds_a_node(v, degree)]
    yield among(built, 3) if built[1:] else "", "another node with something added"


def _holds_syntax(name: str) -> bool:
    unbalanced = any(name.count(opener) != name.count(closer) for opener, closer in ("()", "[]", "<>"))
    return not _URL.fullmatch(name) and bool(unbalanced or _SYNTAX.search(name))


def _is_several(name: str, degree: dict[str, int], free: bool) -> bool:
    first, *rest = re.split(r"[\s,;:()\[\]]+" if free else r"[,;|] ?", name.rstrip(")]"))
    return bool(rest) and first in degree and all(piece in degree or number(piece) is not None for piece in rest)


def _holds_a_node(name: str, degree: dict[str, int]) -> bool:
    pieces = re.findall(r"[\w'′*]+", name) if number(name) is None or name.endswith(".") else []
    return any(piece != name and piece in degree for piece in pieces)


def _odd_shapes(out: Collector, names: list[str], degree: list[int], named: bool, lines: bool) -> Iterator[str]:
    if 2 * sum(weight in out.numbers for weight in out.unreadable_weights) > out.records:
        yield "What would be the weights are the names of nodes"
    if 2 * out.loops > max(out.records, 2) and out.loops != len(names):
        yield "Most rows would be loops"
    if out.options.unfinished:
        return
    unsplit = lines and not named and max(degree, default=0) < 2 and 4 * len(out.edges) < len(names)
    if unsplit and any(re.search(r"\w[^\w .'’-]+\w", name) for name in names):
        yield "Most rows would be nodes with no edge. Put a space, a comma or a dash between the two ends"
    if lines and not out.edges and (len(names) > 1 or not all(name.isalnum() and len(name) <= 12 for name in names)):
        yield NO_EDGES
    if named or len(out.edges) < 3 or (out.mirrored and not lines):
        return
    star = len({u for u, _ in out.edges}) == 1
    if star and out.records > len(out.edges) + 1 and {*map(number, names)} & {*out.edges.values()} - {None}:
        yield "One node would be on every edge, and what would be the weights are nodes"
    values = not star and all(degree[u] == 1 and style(names[u]) != "0" == style(names[v]) for u, v in out.edges)
    if values or 4 * sum(degree[u] == degree[v] == 1 for u, v in out.edges) >= 3 * len(out.edges):
        yield "Almost no node would be on two edges, as if this were a table of nodes. If it is, bring the edges"


def _strangers(out: Collector, names: list[str], degree: list[int], named: bool) -> Iterator[int]:
    """Loose nodes that are formed unlike the rest. A header, a footer or any stray line leaves such."""
    lone = [i for i, times in enumerate(degree) if not times]
    bare = [edge for edge, weight in out.edges.items() if weight is None]
    islands = [i for u, v in bare if degree[u] == degree[v] == 1 for i in (u, v)]
    yield from (i for i in (*lone, *(islands if len(islands) < 20 else ())) if HEADINGS.fullmatch(names[i]))
    bare, islands = ([], []) if named else (bare, islands)  # a header vouches for every row with two ends
    loose, marks = {*lone, *islands}, [] if out.mirrored else lone
    yield from (i for i in marks if _MARKS.fullmatch(names[i]) or (out.loops and names[i] == "0"))
    if out.options.unfinished:
        return
    if out.unreadable_weights and any(out.edges.values()):
        yield from islands
    if 0 < 2 * len(loose) < len(names):
        others = [name for i, name in enumerate(names) if i not in loose]
        seen, spaces = {*"".join(others)}, max(name.count(" ") for name in others)
        few = loose if len(names) < 50 * len(loose) else lone  # a large graph may have an odd pair
        few = [i for i in few if not _URL.fullmatch(names[i])]
        yield from (i for i in few if {*_PUNCTUATION.findall(names[i])} - seen or names[i].count(" ") > spaces + 1)
    yield from _of_another_style(out, names, degree, bare, named)


def _of_another_style(
    out: Collector, names: list[str], degree: list[int], bare: list[tuple[int, int]], named: bool
) -> Iterator[int]:
    """The usual styles are that of most nodes on two edges, and those joined to it. `bare` edges have no weight."""
    styles = [style(name) for name in names]
    least = min(2, max(degree, default=0))
    core = Counter(form for form, times in zip(styles, degree, strict=True) if times >= least > 0)
    if not core or len({*styles}) == 1:
        return
    joined = nx.Graph({(styles[u], styles[v]) for u, v in out.edges if max(degree[u], degree[v]) >= least})
    usual = nx.node_connected_component(joined, max(core, key=lambda form: (core[form], form)))
    usual |= set() if usual == {"0"} else {"a", "A", "v0"}
    apart = [(u, v) for u, v in bare if not usual.issuperset((styles[u], styles[v]))]
    if len(apart) < len(ends := {*chain(*apart)}):  # a cycle is no stray line
        yield from (i for i in ends if styles[i] not in usual)
    if "word" not in core:
        leaves = [(i, place) for edge in bare for place, i in enumerate(edge) if styles[i] not in core]
        yield from (i for i, place in leaves if HEADINGS.fullmatch(names[i]) or _ORDERS[place].fullmatch(names[i]))
    lone = [i for i, form in enumerate(styles) if not degree[i] and form not in usual]
    name = r"[^\W\d]|[a-z]+" if usual == {"0"} else r"[^\W\d][\w ]*" if named else r"[^\W\d]+"
    yield from (i for i in lone if len(lone) > 2 or not re.fullmatch(name, names[i]))
