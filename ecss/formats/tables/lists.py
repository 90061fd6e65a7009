"""A node and its neighbours on each row, in the several ways that people and programs write them."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

from ecss.formats.collector import clean, is_integer, number, shown
from ecss.formats.tables import edges
from ecss.formats.tables.columns import is_numeric
from ecss.formats.tables.counts import uncounted
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.rows import LINK, QUOTED, Row, Table, words

_Arcs: TypeAlias = Sequence[tuple[str, str, str | None]]

_HEAD = re.compile(rf"((?:{QUOTED}|(?!{LINK}| - )[^:,;\"{{])++)(?:(:)(?!//)|{LINK}| - )(.*)")
_PAIR = re.compile(r"[\s,;]*+[(\[]?'?([^,;:=()\[\]']{1,200}?)'?\s?[\s,:=(\[]\s*+(-?[\d.]++)[)\]]?(?![^\s,;])")
_NOTHING = {"-", "–", "none", "null", "nil", "∅", "/"}
_NEIGHBOURS = re.compile("(?i)neighbou?rs|adjacent( to| nodes)?|connections")


def bare(table: Table) -> Draft:
    """As in "a b c d", perhaps under a count or under the header "Node, Neighbours"."""
    lists, first = table.filled, table.rows[0].cells
    if len(first) == 2 and _NEIGHBOURS.fullmatch(first[1]):
        lists = [[u, *filter(None, map(str.strip, re.split("[,;]", ",".join(rest))))] for u, *rest in lists[1:]]
        return _draft(lists, Rank.MARKED)
    announced = table.ending == "adjlist"
    counted = not (announced or table.options.format) and len(uncounted(table.rows)) < len(lists)
    lists = lists[counted:]
    rank = _evidence(lists)
    if rank < Rank.PROVED and any(len(cells) > 3 for cells in lists) and len({c[0] for c in lists}) == len(lists):
        if weighted := _weighted([(cells[0], " ".join(cells[1:])) for cells in lists], colon=False):
            return weighted
    draft = _draft(lists, max(rank, Rank.MARKED) if announced else rank, spaced=not table.separator)
    draft.notices += ["Took the first line as counts."] * counted
    if not (announced or table.options.format):
        draft.notices.append("Read each line as a node followed by its neighbours, not as an edge with a weight.")
    return draft


def punctuated(table: Table) -> Draft:
    """As in "a: b, c", "a: b(4) c(5)", "a -> b c" and "a -> b -> c -> NULL"."""
    entries, colons = [], Counter[bool]()
    for row in table.rows:
        text = row.text.split(" #")[0].strip(" \t;,")
        found = _HEAD.fullmatch(text)
        if not text or (not found and len(row.cells) > 1) or (found and ":" in found[3] and found[3][0] not in " \t"):
            raise Declined(row, f"expected a node, a colon and its neighbours, but found {row}")
        entries.append((clean(found[1] if found else text).strip("\"'“”"), found[3].strip() if found else ""))
        colons.update([bool(found[2])] if found else [])
    if len(colons) != 1 or 2 * colons.total() <= len(entries):
        raise Declined(table.rows[0], "expected a node, a colon and its neighbours on each line")
    if all(re.fullmatch(r"(?i)(node|vertex) \S+", u) and not re.search("(?i)node|vertex", rest) for u, rest in entries):
        entries = [(u.split()[1], rest) for u, rest in entries]
    colon, heads = True in colons, {u for u, _ in entries}
    lists = [[u, *_neighbours(rest, heads)] for u, rest in entries]
    numbered = [cells for cells in lists if is_integer(cells[0])]
    if colon and 2 < len(numbered) < len(lists) and _evidence(numbered) == Rank.PROVED:  # from House of Graphs
        draft = _draft(numbered, Rank.PROVED)
        draft.notices.append(f"Skipped the lines that give a property by its name ({len(lists) - len(numbered):,}).")
        return draft
    rank = _evidence(lists)
    if rank < Rank.PROVED and (weighted := _weighted(entries, colon)):
        return weighted
    if not any(map(is_integer, heads)) and all(number(rest) is not None for _, rest in entries):
        raise Declined(table.rows[0], "these are weights, not neighbours")
    if colon:
        tight = not any(re.search(r":(\s|$)", row.text) for row in table.rows)  # as in names such as "ns:a"
        unlisted = heads - {v for cells in lists for v in cells[1:] if v != cells[0]}
        draft = _draft(lists, Rank.POSSIBLE if tight and unlisted == heads else max(rank, Rank.MARKED))
        if (
            len(lists) > 2
            and all(len(c) == 3 for c in lists)
            and (len(unlisted) > 1 or any(c[0] in c[1:] for c in lists))
        ):
            draft.doubt = "Each line may give a node and its two neighbours, or an edge and its two ends"
        return draft
    if rank < Rank.PROVED and any(re.search(f"{LINK}| - ", rest) for _, rest in entries):  # or else they are paths
        closed = len(heads) == len(lists) and all(v in heads and v != u for u, *rest in lists for v in rest)
        ended = all(rest.split()[-1].casefold() in _NOTHING for _, rest in entries if rest)
        return _draft(lists, Rank.MARKED if ended else Rank.LIKELY if closed else Rank.POSSIBLE)
    several = any(
        "," in rest and (len(c) > 3 or not is_numeric(c[2:])) for c, (_, rest) in zip(lists, entries, strict=True)
    )
    return _draft(lists, Rank(min(rank + 1, Rank.PROVED)) if rank else Rank(Rank.LIKELY * several))


def by_position(table: Table) -> Draft:
    """Line i holds the neighbours of node i, and each edge is there twice. METIS has "n m" and a format above."""
    top, *rows = table.rows
    n, m, code, constraints = [*top.cells, "", "", ""][:4]
    if is_integer(n) and len(top.cells) <= 4 and re.fullmatch("[01]{0,3}", code) and rows:
        sizes, loads, weighted = map(int, code.zfill(3))
        skip = sizes + loads * (int(constraints) if is_integer(constraints) else 1)
        places = range(len(rows)) if len(rows) == int(n) else [row.line - top.line - 1 for row in rows]
        for first in (1, 0) if places[-1] < int(n) <= 2 * len(rows) else ():
            arcs = _positional(rows, [place + first for place in places], skip, weighted)
            if arcs and m in (str(len(arcs) // 2), "" if len(arcs) > 2 * len(rows) else None):
                notice = "Took the first line as counts, and line i after it as the neighbours of node i, as in METIS."
                return Draft(Rank.PROVED, arcs, map(str, range(first, first + int(n))), notices=[notice], mirrored=True)
    last = str(len(rows))
    if len(rows) > 2 and any(len(c) > 2 for c in table.filled) and any(last in cells for cells in table.filled):
        for first in (1, 0):
            if arcs := _positional(table.rows, places := range(first, first + len(table.rows)), 0, 0):
                notice = f"Read line i as the neighbours of node i, counting from {first}."
                return Draft(Rank.PROVED, arcs, map(str, places), notices=[notice], mirrored=True)
    raise Declined(top, "these are not the counts and lists of METIS")


def multiline(table: Table) -> Draft:
    """networkx writes a node and a count, and then that many lines with a neighbour each."""
    rows, heads, arcs, place = table.rows, [], [], 0
    while place < len(rows):
        u, size = [*rows[place].cells, ""][:2]
        below = rows[place + 1 : place + 1 + int(size)] if is_integer(size) and len(rows[place].cells) == 2 else []
        if size != str(len(below)) or any(row.cells[1:] and not row.cells[-1].startswith("{") for row in below):
            raise Declined(rows[place], "expected a node and the number of its neighbours, and then those")
        heads.append(u)
        arcs += [Row(row.line, [u, *row.cells]) for row in below]
        place += len(below) + 1
    draft = edges.listed(table, arcs, (0, 1, 2), exact=True)
    closed = len(arcs) > 0 and {row.cells[1] for row in arcs} <= set(heads)
    draft.rank, draft.nodes, draft.mirrored = Rank.PROVED if closed else Rank.POSSIBLE, heads, True
    draft.doubt = edges.odd_rows(table, arcs, (0, 1, 2), 3)
    return draft


def sif(table: Table) -> Draft:
    """Cytoscape's "a pp b c": a node, a kind of link, and its neighbours."""
    if odd := next((row for row in table.rows if len(row.cells) == 2), None):
        raise Declined(odd, f"expected a node, a kind of link and other nodes, but found {odd}")
    kinds = {cells[1] for cells in table.filled if cells[1:]}
    mixed = any(cells[0] in kinds or not kinds.isdisjoint(cells[2:]) for cells in table.filled)
    if not table.options.format and (mixed or is_numeric([*kinds])):
        raise Declined(table.rows[0], "the second column does not hold kinds of links")
    lists = [[cells[0], *cells[2:]] for cells in table.filled]
    heads, targets = {cells[0] for cells in lists}, {v for cells in lists for v in cells[1:]}
    draft = _draft(lists, Rank.POSSIBLE)
    if table.ending == "sif" or (kinds <= {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}):
        draft.rank = Rank.PROVED
    elif max(map(len, lists)) == 2 and heads & targets and is_numeric([*heads]) and 1 < len(kinds) <= len(lists) / 2:
        draft.rank = Rank.USUAL  # or else the numbers on the right are weights
    draft.nodes, draft.lone, draft.mirrored = (), [cells[0] for cells in lists], False
    draft.notices.append(f"Read {shown(min(kinds, default=''))} as the word between the ends of an edge.")
    return draft


def _draft(lists: list[list[str]], rank: Rank, *, spaced: bool = False) -> Draft:
    arcs = ((cells[0], v, None) for cells in lists for v in cells[1:])
    draft = Draft(rank, arcs, (cells[0] for cells in lists), mirrored=True)
    if not Rank.POSSIBLE < rank < Rank.PROVED:
        return draft
    outside = {v for cells in lists for v in cells[1:]} - {cells[0] for cells in lists}
    if edges.gives_lengths(lists) and any(len(cells) > 3 for cells in lists):
        draft.doubt = "Each list seems to start with its length. Remove those numbers"
    elif outside and any(len(set(cells)) < len(cells) for cells in lists):
        draft.doubt = "A list of neighbours names a node twice, so some entries may be weights or parts of names"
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
    firsts = {cells[1] for cells in lists if cells[1:]}
    widths, listed = Counter(map(len, lists)), {v for cells in lists for v in cells[1:]}
    if 2 * sum(v in heads or v in firsts for v in extra) < len(extra):
        return Rank.POSSIBLE
    if heads.isdisjoint(firsts) and max(widths.values()) >= len(lists) - 1:  # a table that numbers its rows
        return Rank.POSSIBLE
    arcs = [(cells[0], v, None) for cells in lists for v in cells[1:]]
    if _is_symmetric(arcs):
        return Rank.PROVED
    closed, loops = listed <= heads, any(u == v for u, v, _ in arcs)
    if not is_numeric(extra) or (closed and 1 in widths) or (len(widths.keys() - {1}) > 1 and not loops):
        paired = not closed and is_numeric(extra) and all(width % 2 for width in widths)  # may be with weights
        return Rank.POSSIBLE if paired else Rank.LIKELY
    return Rank.USUAL if max(widths) > 3 and listed == heads and not loops else Rank.POSSIBLE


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
    arcs: list[tuple[str, str, str]] = []
    for u, rest in entries:
        rest, place = re.sub(r"^[\[{](.*)[\]}]$", r"\1", re.sub(LINK, " ", rest)).strip(), 0
        while found := _PAIR.match(rest, place):
            arcs.append((u, clean(found[1]).strip('"'), found[2]))
            place = found.end()
        if rest[place:].casefold() not in {"", *_NOTHING}:
            return None
    heads = {u for u, _ in entries}
    for listed in (arcs, [(u, weight, v) for u, v, weight in arcs]):
        if _is_symmetric(listed):
            return Draft(Rank.PROVED, listed, [u for u, _ in entries], mirrored=True)
    marked = not is_numeric([*heads]) or any(re.search(r"[(:=]|\d,\d+ \d|\d \d+,", rest) for _, rest in entries)
    if marked and any(v in heads for _, v, _ in arcs) and (colon or len(arcs) > len(entries)):
        return Draft(Rank.MARKED, arcs, [u for u, _ in entries], mirrored=True)
    return None


def _positional(rows: list[Row], names: Sequence[int], skip: int, weighted: int) -> _Arcs:
    arcs: list[tuple[str, str, str | None]] = []
    for u, row in zip(map(str, names), rows, strict=True):
        cells = row.cells[skip:]
        if u in cells[:: 1 + weighted] or len(cells) % (1 + weighted):
            return []
        arcs += [(u, cells[i], cells[i + 1] if weighted else None) for i in range(0, len(cells), 1 + weighted)]
    return arcs if _is_symmetric(arcs) else []
