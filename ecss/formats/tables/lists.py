"""A node and its neighbours on each row, in the several ways that people and programs write them."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import TypeAlias

from ecss.formats.collector import clean, is_integer, shown
from ecss.formats.judge import style
from ecss.formats.tables import counts, edge_checks, edges
from ecss.formats.tables.columns import is_numeric, names_lists
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.rows import LINK, QUOTED, Row, Table, words

_Arcs: TypeAlias = Sequence[tuple[str, str, str | None]]

_HEAD = re.compile(
    rf"((?:{QUOTED}|:(?=//|\S{{0,100}}:(?:\s|$))|(?!{LINK}| - )[^:,;\"{{])++)(?:(:)(?!//)|{LINK}| - )(.*)"
)
_SPACED_LINK = re.compile(rf"(\S++) +(?:{LINK})()( .*|)")  # any colon then belongs to a name
_PAIR = re.compile(r"[\s,;]*+[(\[]?'?([^,;:=()\[\]']{1,200}?)'?\s?[\s,:=(\[]\s*+(-?[\d.]++)[)\]]?(?![^\s,;])")
_NOTHING = {"-", "–", "none", "null", "nil", "∅", "/"}


def mirrored(heads: Sequence[str], lists: Sequence[Sequence[str]], skip: int = 0) -> Draft | None:
    """The proof of all lists: each edge is there from both ends. Weights, a length and a last 0 may be among them."""
    lasts = {cells[-1] if cells else "" for cells in lists}
    if len(lasts) == 1 and lasts <= {"0", "-1"} - {*heads} and len(lists) > 2:
        lists = [cells[:-1] for cells in lists]
    listed = dict(zip(heads, lists, strict=True))
    u, entries = max(listed.items(), key=lambda item: len(item[1]), default=("", ()))
    if len(listed) < len(heads) or not any(u in listed.get(v, ()) for v in {*entries}):  # most tables end here
        return None
    for start, (size, place) in product({skip, skip + _gives_lengths(lists)}, ((1, 0), (2, 0), (2, 1))):
        if all(len(cells[start:]) % size == 0 for cells in lists):
            arcs = [
                (u, cells[i + place], cells[i + 1 - place] if size == 2 else None)
                for u, cells in zip(heads, lists, strict=True)
                for i in range(start, len(cells), size)
            ]
            if _is_symmetric(arcs) and is_numeric(weight or "" for _, _, weight in arcs):
                return Draft(Rank.PROVED, arcs, heads, mirrored=True)
    return None


def by_place(lists: Sequence[Sequence[str]], skip: int = 0) -> Draft | None:
    """List i holds the neighbours of node i."""
    for first in (1, 0):
        if draft := mirrored([str(i + first) for i in range(len(lists))], lists, skip):
            draft.doubt = (
                "The first list is empty: it may be a node 0, or padding" if not first and not lists[0] else ""
            )
            draft.notices.append(f"Read list i as the neighbours of node i, counting from {first}.")
            return draft
    return None


def unnamed(table: Table) -> Draft:
    """Lists with no node at their head. METIS has "n m" and a format above them, and a blank line for an empty one."""
    top, rows = counts.split(table.rows)
    n, m, code, loads = [*top, *(0, 0, 0, 1)[len(top) :]]
    if n and len(rows) <= n <= 2 * len(rows):
        by_line = {row.line - table.rows[0].line - 1: row.cells for row in rows}
        lists = [row.cells for row in rows] if len(rows) == n else [by_line.get(i, []) for i in range(n)]
        skip = code // 100 + code // 10 % 10 * loads  # a node's size and weights
        if sum(map(bool, lists)) == len(rows) and (draft := by_place(lists, skip)):
            arcs = [*draft.edges]
            if m in (0, len(arcs) // 2) and (table.width > 2 or (m and not arcs[0][2])):
                draft.notices.insert(0, "Took the first line as counts, as in METIS.")
                return draft
    last, lists = str(len(table.rows) - 1), table.filled
    if len(lists) > 3 and table.width > 2 and any(last in cells for cells in lists) and (draft := by_place(lists)):
        return draft
    raise Declined(table.rows[0], "these are not the counts and lists of METIS")


def typo_in_metis(table: Table) -> str:
    """If the rows are the counts and lists of METIS but for one wrong entry: where it is, and what to do."""
    top, rows = counts.split(table.rows)
    if len(top) < 2 or any(top[2:]) or len(rows) != top[0] or abs(sum(len(r.cells) for r in rows) - 2 * top[1]) > 1:
        return ""
    arcs = {(str(u), v): row for u, row in enumerate(rows, 1) for v in row.cells}
    unmatched = [(u, v) for u, v in arcs if u == v or (v, u) not in arcs]
    if not 0 < len(unmatched) <= 2 < len(arcs) - len(unmatched):
        return ""
    heads = {u for u, _ in arcs}

    def fault(u: str, v: str) -> str:
        if u == v:
            return f"node {u} lists itself"
        return f"node {u} lists {v}, which does not list {u}" if v in heads else f"node {u} lists {shown(v)}, no node"

    faults = "; ".join(f"on line {arcs[arc].line}, {fault(*arc)}" for arc in unmatched)
    return f"This looks like METIS with a wrong list: {faults}. Correct it, so that each edge is listed from both ends"


def bare(table: Table) -> Draft:
    """As in "a b c d", perhaps under a count or under the header "Node, Neighbours"."""
    headed = bool(table.header and names_lists(table.header.cells))
    marked, lists = headed or table.ending == "adjlist", table.filled
    if headed:
        heads = {*table.column(0)}
        lists = [[u, *(v for cell in rest for v in _neighbours(cell, heads))] for u, *rest in lists]
    counted = not (marked or table.options.format) and _counts_lists(lists)
    lists, draft = lists[counted:], None
    if (table.width > 2 or marked) and len({cells[0] for cells in lists}) == len(lists):
        draft = mirrored([cells[0] for cells in lists], [cells[1:] for cells in lists])
        if not draft and table.width > 3:
            draft = _weighted([(cells[0], " ".join(cells[1:])) for cells in lists], colon=False)
    draft = draft or _unproved(lists, Rank.MARKED if marked else _evidence(lists), spaced=not table.separator)
    draft.notices += ["Took the first line as counts."] * counted
    if not (marked or table.options.format):
        draft.notices.append("Read each line as a node followed by its neighbours, not as an edge with a weight.")
    return draft


def _counts_lists(lists: list[list[str]]) -> bool:
    """Whether the first line is "n" or "n m", and not the list of a node n that heads no other."""
    top, *rest = lists
    if len(top) > 2 or len(rest) < 3 or top[0] != str(len(rest)) or not is_integer(top[-1]):
        return False
    heads, anywhere = (any(top[0] in cells[:width] for cells in rest) for width in (1, None))
    return (heads or not anywhere) and int(top[-1]) >= len(rest) - 1


def punctuated(table: Table) -> Draft:
    """As in "a: b, c", "a: b(4) c(5)", "a -> b c" and "a -> b -> c -> NULL"."""
    entries, colons = [], Counter[bool]()
    for row in table.rows:
        text = re.sub(r"^(\d+)[.)] (?!\s*\d+\.)", r"\1 - ", row.text.split(" #")[0].strip(" \t;,"))
        found = (": " not in text and _SPACED_LINK.fullmatch(text)) or _HEAD.fullmatch(text)
        if not text or (not found and len(row.cells) > 1) or (found and ":" in found[3] and found[3][0] not in " \t"):
            raise Declined(row, f"expected a node, a colon and its neighbours, but found {row}")
        head = re.sub(r"""^["'“](.+)["'”]$""", r"\1", clean(found[1] if found else text))
        entries.append((head, found[3].strip() if found else ""))
        colons.update([bool(found[2])] if found else [])
    if len(colons) != 1 or 2 * colons.total() <= len(entries):
        raise Declined(table.rows[0], "expected a node, a colon and its neighbours on each line")
    if all(re.fullmatch(r"(?i)(node|vertex) \S+", u) and not re.search("(?i)node|vertex", rest) for u, rest in entries):
        entries = [(u.split()[1], rest) for u, rest in entries]
    colon, heads = True in colons, {u for u, _ in entries}
    lists = [[u, *_neighbours(rest, heads)] for u, rest in entries]
    numbered = [cells for cells in lists if is_integer(cells[0])]
    for part in (lists, numbered) if colon and 2 < len(numbered) < len(lists) else (lists,):  # House of Graphs
        if any(cells[2:] for cells in part) and (draft := mirrored([c[0] for c in part], [c[1:] for c in part])):
            skipped = len(lists) - len(part)
            draft.notices += [f"Skipped the lines that give a property by its name ({skipped:,})."] if skipped else []
            return draft
    if weighted := _weighted(entries, colon):
        return weighted
    if not numbered and all(c[1:] and is_numeric(c[1:2]) and not (c[2:] and is_numeric(c[2:])) for c in lists):
        raise Declined(table.rows[0], "these are weights, not neighbours")
    if colon:
        tight = not any(re.search(r":(\s|$)", row.text) for row in table.rows)  # as in names such as "ns:a"
        unlisted = heads - {v for cells in lists for v in cells[1:] if v != cells[0]}
        draft = _unproved(lists, Rank.POSSIBLE if tight and unlisted == heads else Rank.MARKED)
        if len(lists) > 2 and {*map(len, lists)} == {3} and (len(unlisted) > 1 or any(c[0] in c[1:] for c in lists)):
            draft.doubt = "Each line may give a node and its two neighbours, or an edge and its two ends"
        return draft
    if any(re.search(f"{LINK}| - ", rest) for _, rest in entries):  # or else they are paths
        closed = len(heads) == len(lists) and all(v in heads and v != u for u, *rest in lists for v in rest)
        ended = all(rest.split()[-1].casefold() in _NOTHING for _, rest in entries if rest)
        return _unproved(lists, Rank.MARKED if ended else Rank.LIKELY if closed else Rank.POSSIBLE)
    several = any("," in rest and (c[3:] or not is_numeric(c[2:])) for c, (_, rest) in zip(lists, entries, strict=True))
    rank = _evidence(lists)
    return _unproved(lists, Rank(rank + 1 if rank else Rank.LIKELY * several))


def multiline(table: Table) -> Draft:
    """networkx writes a node and a count, and then that many lines with a neighbour each."""
    rows, heads, arcs, place = table.rows, [], [], 0
    while place < len(rows):
        u, size = [*rows[place].cells, ""][:2]
        below = rows[place + 1 : place + 1 + int(size)] if is_integer(size) and len(rows[place].cells) == 2 else []
        if size != str(len(below)) or any(row.cells[1:] and not row.cells[-1].startswith("{") for row in below):
            raise Declined(rows[place], "expected a node and the number of its neighbours, and then those")
        heads.append(u)
        arcs += [Row(row.line, [u, *row.cells], row.text) for row in below]
        place += len(below) + 1
    draft = edges.listed(table := replace(table, rows=arcs), (0, 1, 2), exact=True)
    closed = len(arcs) > 0 and {*table.column(1)} <= {*heads}
    draft.rank, draft.nodes, draft.mirrored = Rank.PROVED if closed else Rank.POSSIBLE, heads, True
    draft.doubt = edge_checks.too_wide(table, (0, 1, 2), 3)
    return draft


def alternating(table: Table) -> Draft:
    """networkx's p2g has a title and "n m", and then for each node its name and a line of its neighbours' places."""
    top = next((row for row in table.rows[:2] if len(row.cells) == 2 and all(map(is_integer, row.cells))), None)
    if top and (n := int(top.cells[0])) < len(table.rows) and table.rows[-1].line <= top.line + 2 * n:
        lines = {row.line - top.line: row for row in table.rows}
        names = {str(i): clean(lines[2 * i + 1].text) for i in range(n) if 2 * i + 1 in lines}
        arcs = [(str(i), v) for i in range(n) if 2 * i + 2 in lines for v in lines[2 * i + 2].cells]
        counted = int(top.cells[1]) in (len(arcs), len({*map(frozenset, arcs)}))
        spaced = all(row.text.endswith(" ") == (place % 2 == 0) for place, row in lines.items() if place > 0)
        if arcs and counted and spaced and len({*names.values()}) == n and all(v in names for _, v in arcs):
            listed = [(names[u], names[v], None) for u, v in arcs]
            return Draft(Rank.PROVED, listed, names.values(), mirrored=True, literal=True)
    raise Declined(table.rows[0], "expected counts, and then a name and a line of neighbours for each node")


def sif(table: Table) -> Draft:
    """Cytoscape's "a pp b c": a node, a kind of link, and its neighbours."""
    if odd := next((row for row in table.rows if len(row.cells) == 2), None):
        raise Declined(odd, f"expected a node, a kind of link and other nodes, but found {odd}")
    kinds = {cells[1] for cells in table.filled if cells[1:]}
    mixed = any(cells[0] in kinds or not kinds.isdisjoint(cells[2:]) for cells in table.filled)
    if not table.options.format and (mixed or is_numeric(kinds)):
        raise Declined(table.rows[0], "the second column does not hold kinds of links")
    marked = table.ending == "sif" or kinds <= {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}
    numbers = table.width == 3 and is_numeric(table.column(0)) and 1 < len(kinds) <= len(table.rows) / 2  # or weights
    rank = Rank.PROVED if marked else Rank(numbers and not {*table.column(0)}.isdisjoint(table.column(2)))
    draft = Draft(rank, ((cells[0], v, None) for cells in table.filled for v in cells[2:]), lone=table.column(0))
    draft.notices.append(f"Read {shown(min(kinds, default=''))} as the word between the ends of an edge.")
    return draft


def _unproved(lists: list[list[str]], rank: Rank, *, spaced: bool = False) -> Draft:
    """Lists that do not confirm each other must hold nothing but nodes."""
    draft = Draft(rank, ((c[0], v, None) for c in lists for v in c[1:]), (c[0] for c in lists), mirrored=True)
    if not rank:
        return draft
    heads, listed = {cells[0] for cells in lists}, {v for cells in lists for v in cells[1:]}
    outside, start = listed - heads, int(rank == Rank.MARKED)  # a marked list may have a loop
    strange = set(map(style, outside)) - set(map(style, heads)) if outside != listed else set()
    if _gives_lengths([cells[1:] for cells in lists]) or _gives_lengths(lists):
        draft.doubt = "Each list seems to start with its length. Remove those numbers"
    elif outside and ("0" in strange or any(len({*cells[start:]}) < len(cells[start:]) for cells in lists)):
        draft.doubt = "Some entries of these lists may be weights, or parts of names, and not neighbours"
    elif len(lists) > 2 and len(lasts := {cells[-1] for cells in lists}) == 1 and lasts <= outside & {"0", "-1"}:
        draft.doubt = f"Each list ends in {shown(min(lasts))}, which may not be a node"
    elif outside and spaced:
        uses = Counter(cell for cells in lists for cell in cells)
        pairs = Counter(pair for cells in lists if len(cells) > 2 for pair in pairwise(cells))
        names = [f"{a} {b}" for (a, b), times in pairs.items() if times == uses[a] == uses[b] and a.isalpha() and a[1:]]
        if names:
            draft.doubt = f"If {shown(min(names))} is one name, put quotation marks round it"
            draft.rank = Rank.POSSIBLE if rank == Rank.LIKELY else rank
    return draft


def _evidence(lists: list[list[str]]) -> Rank:
    """How much the entries after the second look like neighbours, rather than like weights or notes."""
    heads = {cells[0] for cells in lists}
    if len(heads) < len(lists) or not (extra := [v for cells in lists for v in cells[2:]]):
        return Rank.POSSIBLE
    firsts, widths = {cells[1] for cells in lists if cells[1:]}, Counter(map(len, lists))
    numbers_rows = heads.isdisjoint(firsts) and max(widths.values()) >= len(lists) - 1
    if numbers_rows or 2 * sum(v in heads or v in firsts for v in extra) < len(extra):
        return Rank.POSSIBLE
    closed, loops = {*firsts, *extra} <= heads, any(cells[0] in cells[1:] for cells in lists)
    if not is_numeric(extra) or (closed and 1 in widths) or (len(widths.keys() - {1}) > 1 and not loops):
        paired = not closed and is_numeric(extra) and all(width % 2 for width in widths)  # may be with weights
        return Rank.POSSIBLE if paired else Rank.LIKELY
    return Rank.USUAL if max(widths) > 3 and closed and not loops else Rank.POSSIBLE


def _gives_lengths(lists: Sequence[Sequence[str]]) -> bool:
    """Whether the first entry of each list says how many neighbours follow."""
    sizes = (all(cells and cells[0] == f"{(len(cells) - 1) / size:g}" for cells in lists) for size in (1, 2))
    return len(lists) > 2 and any(sizes) and max(map(len, lists)) > 2


def _is_symmetric(arcs: _Arcs) -> bool:
    both = set(arcs)
    return len(both) == len(arcs) > 0 and all(u != v and (v, u, weight) in both for u, v, weight in arcs)


def _neighbours(rest: str, heads: set[str]) -> list[str]:
    rest = re.sub(f"{LINK}| - ", ",", rest) if '"' not in rest else rest
    rest = rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest
    listed = '"' not in rest and "(" not in rest[:1] and (re.search("[,;]", rest) or clean(rest) in heads)
    cells = [clean(cell) for cell in re.split("[,;]", rest)] if listed else words(rest)
    cells = [cell[1:-1] if re.fullmatch("'.+'", cell) else cell for cell in cells if cell]
    return cells[:-1] if cells and cells[-1] not in heads and cells[-1].casefold() in _NOTHING else cells


def _weighted(entries: list[tuple[str, str]], colon: bool) -> Draft | None:
    """Lists in which each neighbour has a weight, if punctuation, the names or symmetry say so."""
    heads, lists = [u for u, _ in entries], list[list[str]]()
    for _, rest in entries:
        rest, place = re.sub(r"^[\[{](.*)[\]}]$", r"\1", re.sub(LINK, " ", rest)).strip(), 0
        lists.append([])
        while found := _PAIR.match(rest, place):
            lists[-1] += clean(found[1]).strip('"'), found[2]
            place = found.end()
        if rest[place:].casefold() not in {"", *_NOTHING}:
            return None
    arcs = [(u, c[i], c[i + 1]) for u, c in zip(heads, lists, strict=True) for i in range(0, len(c), 2)]
    marked = not any(map(is_integer, heads)) or any(re.search(r"[(:=]|\d,\d+ \d|\d \d+,", rest) for _, rest in entries)
    fit = marked and not {*heads}.isdisjoint(v for _, v, _ in arcs) and (colon or len(arcs) > len(entries))
    named = [[u, *cells[::2]] for u, cells in zip(heads, lists, strict=True)]
    return mirrored(heads, lists) or (replace(_unproved(named, Rank.MARKED), edges=arcs) if fit else None)
