"""An edge on each row."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import chain, combinations, compress

from ecss.formats.collector import is_integer, number, shown
from ecss.formats.options import Options
from ecss.formats.tables.columns import asked_for, column, is_numeric, likely_ends, named_ends, only_counts, overlap
from ecss.formats.tables.draft import Declined, Draft, Rank, at
from ecss.formats.tables.rows import LINK, Row, Table, amounts, words
from ecss.wording import count, listing

_ATTRIBUTE = re.compile(r"""["']weight["']:\s*(?:np\.\w+\()?([^\s,})]+)""")
_RECORD_KINDS = {"t", "v", "n", "e", "a", "node", "vertex", "edge", "link", "arc"}


def plain(table: Table) -> Draft:
    rows, asked = table.rows, table.options
    if asked.header or any(isinstance(each, str) for each in asked.columns):
        raise Declined(rows[0], "columns have names only under a header")
    if table.separator == "\t" and not asked.columns:  # several tabs in a row only line the columns up
        rows = [Row(row.line, cells) if "" in row.cells else row for row, cells in zip(rows, table.filled, strict=True)]
    names = re.split(r"[\s,;]+", table.comments[-1].lstrip("#%/ ")) if table.comments else []
    named = named_ends(names)  # as in "# source target"
    named = named if (named == (0, 1) and len(names) <= 3) or len(names) == len(rows[0].cells) else None
    ends = (0, 1) if asked.format else named or likely_ends(rows)
    places = asked_for(asked.columns, [], rows) if asked.columns else with_weight(rows, ends)
    draft = listed(table, rows, places, exact=bool(named))
    draft.doubt = odd_rows(table, rows, places)
    draft.check = str if named else partial(_other_table, table, rows, places)
    if named and not draft.doubt and not (table.separator and named_ends(rows[0].cells)):
        draft.rank = Rank.USUAL if re.search("[-:>]", "".join(column(rows, 0))) else Rank.PROVED
    if not named and not asked.columns and (ends != (0, 1) or any(len(row.cells) > len(places) for row in rows)):
        weight = f" and column {places[2] + 1} as its weight" if len(places) > 2 else ""
        draft.notices.append(f"Read columns {ends[0] + 1} and {ends[1] + 1} as the ends of each edge{weight}.")
    rivals = [with_weight(rows, (1, 2))] if ends == (0, 1) and all(len(row.cells) > 2 for row in rows) else []
    draft.choices = [Options(columns=tuple(i + 1 for i in each), header=0) for each in (places, *rivals)]
    return draft


def with_weight(rows: list[Row], ends: tuple[int, int]) -> tuple[int, ...]:
    """The column after the ends is the weight, if it mostly holds numbers."""
    cells = Counter(filter(None, column(rows, max(ends) + 1)))
    weighted = 2 * sum(times for cell, times in cells.items() if _is_weight(cell)) > cells.total()
    return (*ends, max(ends) + 1) if weighted else ends


def listed(table: Table, rows: list[Row], places: Sequence[int], *, exact: bool = False) -> Draft:
    """The edges in the given columns. A row with one end is a node. `exact` leaves the names as they are."""
    draft, cells = Draft(Rank.USUAL, ()), rows[-1].cells if rows else [""]
    if cells[0].casefold().rstrip(":") in ("total", "sum") and len(cells) > 2 and len(rows) > 2:
        if not (cells[1] and places[0] == 0) and not any(cells[0] in row.cells for row in rows[:-1]):
            draft.notices.append(f"Skipped line {rows[-1].line} as a row of totals.")
            rows = rows[:-1]
    us, vs, *rest = (column(rows, place) for place in places)
    if table.comments and table.comments[0].split()[:2] == ["%", "bip"]:
        draft.notices.append("KONECT numbers the two sides apart, so they are named L1, … and R1, ….")
        us, vs = [u and f"L{u}" for u in us], [v and f"R{v}" for v in vs]
    elif not exact and (whole := _whole_numbers(set(us) - {""}, set(vs) - {""})):
        draft.notices.append(f"Read {shown(min(whole))} as the node {whole[min(whole)]}, and so on.")
        us, vs = [whole.get(u, u) for u in us], [whole.get(v, v) for v in vs]
    weights = rest[0] if rest else [""] * len(rows)
    spelled = amounts(weights, table.separator, draft.notices)
    spelled |= {cell: (_ATTRIBUTE.findall(cell) or [""])[0] for cell in spelled if cell.startswith("{")}
    edges = ((u, v, spelled[w] or None) for u, v, w in zip(us, vs, weights, strict=True) if u and v)
    lone = {u or v: row.line for u, v, row in zip(us, vs, rows, strict=True) if bool(u) != bool(v)}
    known = {name for u, v in zip(us, vs, strict=True) if u and v for name in (u, v)} if lone else set()
    stray = {name: ends for name in lone if name not in known and (ends := _two_ends(name, known))}
    draft.edges = chain(edges, ((u, v, None) for u, v in stray.values()))
    draft.lone = [name for name in lone if name not in stray]
    if alone := [f"{shown(name)} (line {lone[name]})" for name in draft.lone]:
        draft.notices.append(f"Read {count(len(alone), 'line')} as a node, not an edge: {listing(alone, 4)}.")
    if stated := re.search(r"Edges:\s*(\d{1,12})", " ".join(table.comments)):
        draft.declared = int(stated[1])
    return draft


def odd_rows(table: Table, rows: list[Row], places: Sequence[int], width: int = 0) -> str:
    """A row wider than the others, or than the header's `width`, must not be cut silently."""
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    usual = width or max((size for size in widths if widths[size] > 1), key=lambda s: (widths[s], -s), default=2)
    if max(widths, default=0) <= max(2, min(usual, len(places))):
        return ""
    names = {name for place in places[:2] for name in column(rows, place) if number(name) is None} - {""}
    for row in rows:
        size, cells = len(row.cells), row.cells
        unread = [cell for i, cell in enumerate(cells[width:], width) if i not in places]
        wide = size > usual and not (size == max(3, width + 1) and _is_weight(cells[-1]))
        ragged = not width and size > 3 and len(widths) > 1 and is_numeric(cells)
        if (wide and not (width and table.separator and not is_numeric(cells))) or ragged or names.intersection(unread):
            spaced = not table.separator and not is_numeric(cells) and re.fullmatch(r"[\w .]+", " ".join(cells))
            hint = ". If a name has a space in it, put quotation marks round it" if spaced and size < 7 else ""
            return at(row, f"expected two nodes and perhaps a weight, but found {size} entries: {row}{hint}")
    return ""


def _other_table(table: Table, rows: list[Row], places: Sequence[int]) -> str:
    """Why columns that nobody named may be something else than ends."""
    first, second = column(rows, places[0]), column(rows, places[1])
    wide = [row.cells for row in rows if len(row.cells) > 2]
    heads = [line[2:] for line in (*table.comments, *table.remarks) if re.fullmatch(r"# \S+", line)]
    lgl = len(heads) == len(table.comments) + len(table.remarks) > 1 and not wide and is_numeric(second)
    if lgl and table.remarks and is_numeric(heads) == is_numeric(first):
        return "This looks like LGL, where “# a” starts the neighbours of a. Save it as an edge list or GraphML"
    if (cause := lists_rows(first, second, len(wide) == len(rows))) and not table.options.unfinished:
        return cause
    lone, ends = {u for u, v in zip(first, second, strict=True) if not v}, {*second, *compress(first, second)} - {""}
    stray = 0 < 2 * len(lone & ends) < len(ends) and len(set(first)) < len(first) and all(map(is_integer, lone))
    if stray and not table.options.unfinished:
        return f"The line {shown(min(lone & ends))} may be a count, or a node"
    if not wide:
        return ""
    if len(set(first)) == 1 and len(set(second)) < len(second) > 2:
        return "The first column never changes, so it may not hold ends"
    described, narrow = [cells[0] for cells in wide], {v for row in rows if len(row.cells) == 2 for v in row.cells}
    kinds = set(column(rows, 0))
    tagged = len(kinds) > 1 and {*map(str.casefold, kinds)} <= _RECORD_KINDS and kinds.isdisjoint(column(rows, 1))
    if (tagged and (places[0] == 0 or len(set(described)) > 1)) or (
        len(described) == len(narrow) > 2 and set(described) == narrow
    ):
        return "Some rows seem to describe nodes, and others edges. Keep only the edges"
    if len(wide[0]) < 4:
        return ""
    others = [column(rows, i) for i in range(min(8, len(wide[0]))) if i not in places[:2]]
    if (
        places[:2] != (0, 1)
        and not table.separator
        and any(overlap(a, b) for a, b in combinations(others, 2) if not is_numeric(a))
    ):
        return "The names seem to have spaces in them. Put quotation marks round each, or commas between them"
    starts, stops = ({tuple(cells[i : i + 2]) for cells in wide} for i in (0, 2))
    if all(map(is_numeric, (first, second, *others))) and (
        len(rows) <= len(wide[0]) or 2 * len(starts & stops) >= len(starts) or gives_lengths(wide)
    ):
        return f"With {len(wide[0])} numbers on each row, it is not clear which are the two ends of an edge"
    return ""


def lists_rows(first: list[str], second: list[str], wide: bool) -> str:
    """A column that numbers or names the rows is not one of ends."""
    if len(set(first)) < len(first):
        return ""
    apart = set(first).isdisjoint(second) and len(set(second)) > 1
    if (wide or apart) and only_counts(first, second):
        return "A column that would hold ends only counts the rows"
    if wide and apart and len(first) > 2:
        return "Each row starts with a new name, as in a table of nodes. If it is one, bring the edges"
    return ""


def gives_lengths(lists: list[list[str]]) -> bool:
    """Whether the first or second entry of each row says how many follow."""
    return len(lists) > 2 and any(all(c[i : i + 1] == [str(len(c) - i - 1)] for c in lists) for i in (0, 1))


def _is_weight(cell: str) -> bool:
    return cell.startswith("{") or number(cell) is not None or bool(re.fullmatch(r"-?\d[\d ]*([,.]\d+)*", cell))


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
