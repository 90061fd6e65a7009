"""An edge on each row, perhaps under a header."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from ecss.errors import ReadError
from ecss.formats.collector import is_integer, shown
from ecss.formats.options import Options
from ecss.formats.tables import columns, edge_checks
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.headers import took_header
from ecss.formats.tables.rows import LINK, Row, Table, amounts, words
from ecss.wording import count, listing

_ATTRIBUTE = re.compile(r"""["']weight["']:\s*(?:np\.\w+\()?([^\s,})]+)""")
_INTERACTION = re.compile(r"(.{1,1000}?) \([^()]+\) (.+)")


def plain(table: Table) -> Draft:
    if table.header:
        raise Declined(table.header, "this is a header, and no edge")
    names = re.split(r"[\s,;]+", table.comments[-1].lstrip("#%/ ")) if table.comments else []
    ends = columns.named_ends(names)  # as in "# source target"
    ends = ends if (ends == (0, 1) and len(names) <= 3) or len(names) == len(table.rows[0].cells) else None
    if table.separator == "\t" and not table.options.columns:  # several tabs in a row only line the columns up
        table = replace(table, rows=[Row(r.line, c, r.text) for r, c in zip(table.rows, table.filled, strict=True)])
    draft = _chosen(table, [], (0, 1) if table.options.format else ends)
    if ends and not draft.doubt and not re.search("[-:>]", "".join(table.column(0))):
        draft.rank = Rank.PROVED
    return draft


def headed(table: Table) -> Draft:
    if not (header := table.header):
        raise Declined(table.rows[0], "this is not a row of column names")
    names = [""] * _has_row_names(header, table) + header.cells
    if not (columns.named_ends(names) or table.options.columns) and (rows := _interactions(table, names)):
        table, names = replace(table, rows=rows), ["source", "target", *names]
    ends = columns.named_ends(names)
    if not (table.options.columns or table.options.format) and (cause := edge_checks.node_table(table, names, ends)):
        raise Declined(header, cause, Rank.MARKED)
    draft = _chosen(table, names, ends)
    draft.rank = Rank.MARKED if ends else Rank.LIKELY
    draft.literal = ends is not None and bool(table.separator) and columns.key(names[ends[0]]) != "x"
    if not columns.is_usual(names):
        draft.notices.insert(0, took_header(header))
        draft.choices.append(Options("edges", columns=(1, 2), header=0))
    return draft


def _chosen(table: Table, names: list[str], known: tuple[int, int] | None) -> Draft:
    """From the columns that were asked for, or are `known` by their names, or else from the likeliest."""
    ends, *rivals = [known] if known else columns.likely_ends(table, names)
    weight, unread = columns.likely_weight(table, names, ends, named_only=bool(known))
    places = asked_for(table, names) or (*ends, *weight)
    draft = listed(table, places, exact=bool(known and not names and table.comments))
    unclear = "It is not clear which columns hold the two ends of an edge" if rivals else ""
    draft.doubt = edge_checks.first(table, places, names, known=bool(known)) or unclear
    if not (table.options.columns or known) and (names or ends != (0, 1) or table.width > len(places)):
        also = f" and column {weight[0] + 1} as its weight" if weight else ""
        draft.notices.append(f"Read columns {ends[0] + 1} and {ends[1] + 1} as the ends of each edge{also}.")
    elif not table.options.columns and (vague := [name for i, name in enumerate(names) if i in weight]):
        draft.notices += (
            [f"Read {shown(vague[0])} as the weights."] if re.search("(?i)time|value|capa", vague[0]) else []
        )
    if unread and not table.options.columns:
        draft.notices.append(f"Read no weights. If {shown(unread)} holds them, choose the columns.")
    rivals += [(1, 2)] if ends == (0, 1) and not names and all(len(row.cells) > 2 for row in table.rows) else []
    offered = [(*ends, *weight), *((*pair, *columns.likely_weight(table, names, pair)[0]) for pair in rivals)]
    line = table.header.line if table.header else 0
    draft.choices = [Options(columns=tuple(i + 1 for i in each), header=line) for each in offered]
    return draft


def asked_for(table: Table, names: list[str]) -> tuple[int, ...]:
    keys, width = [name.casefold() for name in names], max(len(names), table.width)
    if any(isinstance(each, str) and each.casefold() not in keys for each in table.options.columns):
        raise ReadError("Columns have names only under a header. Give their numbers.")
    places = tuple(keys.index(each.casefold()) if isinstance(each, str) else each - 1 for each in table.options.columns)
    if outside := [place + 1 for place in places if not 0 <= place < width]:
        raise ReadError(f"There is no column {shown(outside[0])}: the table has columns 1 to {width}.")
    if len(set(places)) < len(places):
        raise ReadError("The two ends and the weight must be different columns.")
    return places


def listed(table: Table, places: Sequence[int], *, exact: bool = False) -> Draft:
    """The edges in the given columns. A row with one end is a node. `exact` leaves the names as they are."""
    draft = Draft(Rank.USUAL, ())
    us, vs, *rest = map(table.column, places)
    if table.comments and table.comments[0].split()[:2] == ["%", "bip"]:
        draft.notices.append("KONECT numbers the two sides apart, so they are named L1, … and R1, ….")
        us, vs = [u and f"L{u}" for u in us], [v and f"R{v}" for v in vs]
    elif not exact and (whole := _whole_numbers(set(us) - {""}, set(vs) - {""})):
        draft.notices.append(f"Read {shown(min(whole))} as the node {whole[min(whole)]}, and so on.")
        us, vs = [whole.get(u, u) for u in us], [whole.get(v, v) for v in vs]
    weights = rest[0] if rest else [""] * len(us)
    spelled = amounts(weights, table.separator, draft.notices)
    spelled |= {cell: (_ATTRIBUTE.findall(cell) or [""])[0] for cell in spelled if cell.startswith("{")}
    edges = ((u, v, spelled[w] or None) for u, v, w in zip(us, vs, weights, strict=True) if u and v)
    lone = {u or v: row.line for u, v, row in zip(us, vs, table.rows, strict=True) if bool(u) != bool(v)}
    known = {name for u, v in zip(us, vs, strict=True) if u and v for name in (u, v)} if lone else set()
    stray = {name: ends for name in lone if name not in known and not rest and (ends := _two_ends(name, known))}
    draft.edges = chain(edges, ((u, v, None) for u, v in stray.values()))
    draft.lone = [name for name in lone if name not in stray]
    if alone := [f"{shown(name)} (line {lone[name]})" for name in draft.lone]:
        draft.notices.append(f"Read {count(len(alone), 'line')} as a node, not an edge: {listing(alone, 4)}.")
    if stated := re.search(r"Edges:\s*(\d{1,12})", " ".join(table.comments)):
        draft.declared = int(stated[1])
    return draft


def _has_row_names(header: Row, table: Table) -> bool:
    """pandas and R print a name before each row, and nothing above those."""
    if not table.rows or any(len(row.cells) != len(header.cells) + 1 for row in table.rows):
        return False
    first, second, third = map(table.column, range(3))
    marked = header.text[0] == " " or (table.rows[0].text[0] == '"' and columns.is_numeric(first))
    likelier = columns.overlap(second, third) > columns.overlap(first, second) or columns.only_counts(first, second)
    return len(set(first)) == len(first) and (marked or likelier)


def _interactions(table: Table, names: list[str]) -> list[Row]:
    """Cytoscape's edge table has the ends only in a name, as in "A (interacts with) B"."""
    for place in (i for i, name in enumerate(names) if name in ("name", "shared name")):
        spelled = [
            (row, _INTERACTION.fullmatch(cell)) for row, cell in zip(table.rows, table.column(place), strict=True)
        ]
        if all(found for _, found in spelled):
            return [replace(row, cells=[*found.groups(), *row.cells]) for row, found in spelled if found]
    return []


def _two_ends(name: str, known: set[str]) -> list[str]:
    """Those of an edge that was typed with another separator than the rest."""
    ends = words(name) if " " in name else re.split(f"{LINK}|-", name)
    return ends if len(ends) == 2 and all(ends) and sum(end in known for end in ends) > (" " in name) else []


def _whole_numbers(us: set[str], vs: set[str]) -> dict[str, str]:
    """pandas writes a column of integers as 1.0 once an entry is missing, and NumPy writes 1.000e+00."""
    for floats, others in ((us, vs), (vs, us)):
        if floats and all(re.fullmatch(r"\d+\.0", name) for name in floats) and all(map(is_integer, others)):
            return {name: name[:-2] for name in floats}
    if all(re.fullmatch(r"\d\.\d+e\+0\d", name) and float(name).is_integer() for name in chain(us, vs)):
        return {name: str(int(float(name))) for name in us | vs}
    return {}
