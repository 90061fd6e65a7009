"""What an edge list must account for. The checks give the reasons why its rows may be something else."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, combinations, pairwise
from math import comb

from ecss.formats.collector import is_integer, number, shown
from ecss.formats.judge import NO_EDGES, NoEdges
from ecss.formats.tables.columns import is_numeric, is_weight, key, only_counts, overlap
from ecss.formats.tables.rows import Table, at

_EDGE_KINDS = {"e", "edge", "link", "arc"}
_PUNCTUATION = re.compile(r" ?[^\w ]+ ?")
_NODE_KEYS = re.compile(r"(node|vertex|city|station)?(id|name|label)?")
_NODE_FACTS = re.compile(r"label|name|[xy](coord\w*)?|lat\w*|lo?ng?(itude)?|type|group|class|category|colou?r|size")


def node_table(table: Table, names: list[str], ends: tuple[int, int] | None) -> str:
    keys = [key(name) for name in names]
    place = next((i for i, name in enumerate(keys[:2]) if name and _NODE_KEYS.fullmatch(name)), None)
    if place is None or (ends and keys[ends[0]] != "x") or len(set(table.column(place))) < len(table.rows):
        return ""
    described = any(map(_NODE_FACTS.fullmatch, [*keys[:place], *keys[place + 1 : place + 2]]))
    return NoEdges(NO_EDGES[0].lower() + NO_EDGES[1:]) if described else ""


def first(
    table: Table, places: Sequence[int], names: Sequence[str] = (), *, known: bool = False, counted: bool = False
) -> str:
    """`known` says that the `names` of the columns mark the ends, and `counted` that n and m vouch for the rows."""
    us, vs = map(table.column, places[:2])
    causes = chain(
        _rows(table, places, names, us, vs),
        filter(None, [too_wide(table, places, len(names))]),
        () if table.options.unfinished or counted else _sections(us, vs),
        () if known or counted else _columns(table, places, names, us, vs),
    )
    return next(causes, "")


def _rows(table: Table, places: Sequence[int], names: Sequence[str], us: list[str], vs: list[str]) -> Iterator[str]:
    if any(name and names.count(name) > 1 for i, name in enumerate(names) if i in places[:2]):
        yield "The header names the ends more than once, as if several lists stood side by side"
    uses = Counter([*us, *vs]) if "" in us else Counter()
    for row, u, v in zip(table.rows, us, vs, strict=True) if uses else ():
        if v and not u and (uses[v] > 1 or (places[2:] and row.cells[places[2] :])):
            yield at(row, "this edge has only one end. Fill in the other")
    zeros = [u != v for u, v, w in zip(us, vs, table.column(max(places[:2]) + 1), strict=True) if w in ("0", "0.0")]
    if sum(zeros) > 2 and len(zeros) < len(us):
        pairs = {frozenset((u, v)) for u, v in zip(us, vs, strict=True) if u and v and u != v}
        if len(pairs) == comb(len({*chain(*pairs)}), 2):
            yield "Every pair of nodes is listed, so a weight of 0 may mean “no edge”. If so, remove those rows"
    heads = [line[2:] for line in (*table.comments, *table.remarks) if re.fullmatch(r"# \S+", line)]
    if table.remarks and len(heads) == len(table.comments) + len(table.remarks) > 1 and table.width < 3:
        if is_numeric(vs) and is_numeric(heads) == is_numeric(us) and not {*heads}.isdisjoint(us):
            yield "This looks like LGL, where “# a” starts the neighbours of a. Save it as an edge list or GraphML"


def too_wide(table: Table, places: Sequence[int], named: int) -> str:
    """A row wider than the others, or than the `named` columns, must not be cut silently."""
    widths = Counter(len(row.cells) for row in table.rows if len(row.cells) > 1)
    usual = named or max((size for size in widths if widths[size] > 1), key=lambda s: (widths[s], -s), default=2)
    if table.width <= max(2, min(usual, len(places))):
        return ""
    ends = {name for place in places[:2] for name in table.column(place) if number(name) is None} - {""}
    for row in table.rows:
        size, cells = len(row.cells), row.cells
        unread = [cell for i, cell in enumerate(cells[named:], named) if i not in places]
        pieces = {piece for cell in unread if ends for piece in _PUNCTUATION.split(cell)} - {*cells}
        wide = size > usual and not (size == max(3, named + 1) and is_weight(cells[-1]))
        ragged = not named and size > 3 and len(widths) > 1 and is_numeric(cells)
        if (wide and not (named and table.separator and not is_numeric(cells))) or ragged or ends & {*unread, *pieces}:
            spaced = not table.separator and not is_numeric(cells) and re.fullmatch(r"[\w .]+", " ".join(cells))
            hint = ". If a name has a space in it, put quotation marks round it" if spaced and size < 7 else ""
            return at(row, f"expected two nodes and perhaps a weight, but found {size} entries: {row}{hint}")
    return ""


def _sections(us: list[str], vs: list[str]) -> Iterator[str]:
    """Rows at the top or the bottom may describe the nodes of the others, one each, by a label or coordinates."""
    pairs = [*filter(all, zip(us, vs, strict=True))]
    for listed in (pairs, pairs[::-1]):
        described: dict[str, str] = {}
        for u, v in listed:
            if u in described:
                break
            described[u] = v
        facts, rest, n = {*described.values()} - described.keys(), listed[len(described) :], len(described)
        ends = {*chain(*rest)} if 2 * len(facts) > n > 3 else set()
        if ends and ends <= described.keys() and min(len(rest), len(ends)) >= n - 2:
            yield f"Some rows seem to give each node a label or a place, as {shown(min(facts))}. Keep only the edges"
    if len(pairs) == len(us):
        return
    alone, ends = [i for i, v in enumerate(vs) if not v], {*chain(*pairs)}
    for start, end in pairwise([*alone, len(us)]) if 2 * len(alone) < len(ends) else ():
        if end - start > 3 and us[start] == str(end - start - 1):
            yield f"The line {shown(us[start])} counts the rows under it, as if they were a section. Keep the edges"
    lone = {us[i] for i in alone}
    if len({*us}) < len(us) and all(map(is_integer, lone)) and 0 < len(lone & ends) < len(ends):
        yield f"The line {shown(min(lone & ends))} may be a count, or a node"


def _columns(table: Table, places: Sequence[int], names: Sequence[str], us: list[str], vs: list[str]) -> Iterator[str]:
    """Columns that nobody named must look like ends, and the others must not."""
    if table.width < 3 and len({*us}) < len(us):
        return
    apart, guessed = not overlap(us, vs), table.width > 2 and not names
    rival = guessed and all(map(is_integer, table.column(places[2]) if places[2:] else ()))
    if (apart or rival) and len({*vs}) > 1 and only_counts(us, vs) and not table.options.unfinished:
        yield "A column that would hold ends only counts the rows"
    if apart and places[0] and any(names[:1]) and is_numeric([*us, *vs]):
        yield "It is not clear which columns hold the two ends of an edge"
    if apart and table.width > 2 and len({*us}) == len(us) > 2 and len({*vs}) > 1 and not table.options.unfinished:
        if places[:2] == (0, 1):
            yield "Each row starts with a new name, as in a table of nodes. If it is one, bring the edges"
    if apart and guessed and min(len({*us}), len({*vs} - {""})) <= 3:
        rest = {cell.strip(":).") for row in table.rows for cell in row.cells[max(places[:2]) + 1 :]} - {""}
        if len(us) + 2 < table.width or (rest & {*us, *vs} and len({*zip(us, vs, strict=True)}) < len(us)):
            yield "A column that would hold ends has so few names that it may say what kind each row is"
    kinds = {row.cells[0].casefold() for row in table.rows if row.cells[2:]} if guessed and places[0] else set()
    if 1 < len(kinds) < 5 and kinds & _EDGE_KINDS:
        yield "The first word of each row seems to say its kind, and not all are edges. Keep the edges"
    if guessed and table.width > 3:
        others, ends = [table.column(i) for i in range(min(8, table.width)) if i not in places], {*us, *vs}
        like_ends = any(len({*cells}) > 2 and ends.issuperset(cells) for cells in others)
        times = max(map(len, others[-1])) > 8
        oblong = sum(map(bool, vs)) <= table.width and not times  # as a matrix is
        if (like_ends or oblong) and all(map(is_numeric, (ends, *others))):
            yield f"With {table.width} numbers on each row, it is not clear which are the two ends of an edge"
        if apart and places == (0, 1, 2) and len({*us}) > 1 and not is_numeric(ends) and is_numeric(others[0]):
            yield "Two numbers follow names that never change sides, so these may be places and not edges"
        if not table.separator and any(overlap(a, b) for a, b in combinations(others, 2) if not is_numeric(a)):
            yield "The names seem to have spaces in them. Put quotation marks round each, or commas between them"
