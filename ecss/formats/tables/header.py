"""An edge list under a row that names its columns, perhaps under titles."""

import re
from collections import Counter
from itertools import pairwise

from ecss.formats.judge import NO_EDGES
from ecss.formats.options import Options
from ecss.formats.tables import columns, edges
from ecss.formats.tables.columns import column, is_numeric, key, overlap
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.rows import Row, Table
from ecss.wording import count

_IDS = re.compile(r"(edge|link|line|row)?(id|no|nr|number|index)?")
_NODE_KEYS = re.compile(r"(node|vertex|city|station)?(id|name|label)?")
_NODE_FACTS = re.compile(r"label|name|[xy](coord\w*)?|lat\w*|lo?ng?(itude)?|type|group|class|category|colou?r|size")
_INTERACTION = re.compile(r"(.{1,1000}?) \([^()]+\) (.+)")


def headed(table: Table) -> Draft:
    asked = table.options
    place, rank = _find(table)
    row = table.rows[place]
    rows = [other for other in table.rows[place + 1 :] if other.cells != row.cells]
    names = [""] * _has_row_names(row, rows) + row.cells
    ends, rivals, doubt = columns.named_ends(names), list[tuple[int, int]](), ""
    if not ends and not asked.columns and (spelled := _interactions(names, rows)):
        rows, names, ends, rank = spelled, ["source", "target", *names], (0, 1), Rank.MARKED
    if not (asked.columns or asked.format) and _is_node_table(names, rows, ends):
        raise Declined(row, NO_EDGES[0].lower() + NO_EDGES[1:], Rank.MARKED)
    literal = ends is not None and bool(table.separator) and key(names[ends[0]]) != "x"
    if ends is None:
        ends, rivals, doubt = _unnamed_ends(names, rows)
    weight = [i for i in columns.named_weights(names) if i not in ends][:1]
    places = columns.asked_for(asked.columns, names, table.rows) if asked.columns else (*ends, *weight)
    draft = edges.listed(table, rows, places)
    draft.rank, draft.literal, draft.doubt = rank, literal, doubt or edges.odd_rows(table, rows, places, len(names))
    draft.choices = [
        Options(columns=tuple(i + 1 for i in dict.fromkeys([*pair, *weight])), header=row.line)
        for pair in (ends, *rivals)
    ]
    if place:
        draft.notices.append(f"Skipped {count(place, 'title line')} above the header on line {row.line}.")
    if not (asked.columns or _is_usual(row)):
        draft.notices.append(
            f"Took line {row.line}, {row}, as a header, and columns {ends[0] + 1} and {ends[1] + 1} as the ends."
        )
    return draft


def _find(table: Table) -> tuple[int, Rank]:
    """The header's place among the rows."""
    rows, asked = table.rows, table.options
    wanted = {each.casefold() for each in asked.columns if isinstance(each, str)}
    for place, row in enumerate(rows[:13]):
        if asked.header is not None or wanted:
            if row.line == asked.header or (wanted and wanted <= {cell.casefold() for cell in row.cells}):
                return place, Rank.PROVED
        elif (ends := columns.named_ends(row.cells)) and _is_known(rows, place, ends):
            return place, Rank.MARKED
    if asked.header is not None or wanted:
        raise Declined(rows[0], f"no header names the columns that were asked for; this row is {rows[0]}", Rank.PROVED)
    place = next((i for i, row in enumerate(rows[:13]) if len(row.cells) > 1), 0)
    if _are_titles(rows[:place], rows[place + 1 :]) and _stands_apart(rows[place], rows[place + 1 :]):
        return place, Rank.LIKELY
    if (table.separator or rows[0].text[0] == " ") and rows[0].cells == ["0", "1", "2"][: len(rows[-1].cells)]:
        # pandas' names for unnamed columns, or an edge that would be the only loose end
        degree = Counter(cell for row in rows[1:] for cell in row.cells[:2])
        if "0" not in degree and min(degree.values(), default=0) > 1 and all(len({*r.cells[:2]}) > 1 for r in rows):
            return 0, Rank.USUAL
    recurs = any(rows[place].cells[0] in other.cells for other in rows[place + 1 :])
    if not asked.format and (recurs or is_numeric(rows[place].cells) or len(rows) < 3):
        raise Declined(rows[place], "this is not a row of column names")
    return place, Rank.POSSIBLE


def _is_usual(row: Row) -> bool:
    return any(pair <= {cell.casefold() for cell in row.cells} for pair in ({"source", "target"}, {"from", "to"}))


def _is_known(rows: list[Row], place: int, ends: tuple[int, int]) -> bool:
    """Whether words such as Source and Target are column names here, and not nodes or part of a title."""
    row = rows[place]
    below, names = [other for other in rows[place + 1 :] if other.cells != row.cells], {row.cells[i] for i in ends}
    if len(row.cells) > 3 and below and all(len(other.cells) <= max(ends) for other in below):
        return False
    if _is_usual(row) and not place:
        return True
    if not below or any(not names.isdisjoint(other.cells) for other in [*rows[:place], *below]):
        return False
    alike = key(row.cells[ends[0]]) == "v1" and any(re.fullmatch(r"[vV]\d+", other.cells[0]) for other in below)
    return not alike and (_is_usual(row) or _are_titles(rows[:place], below))


def _are_titles(rows: list[Row], below: list[Row]) -> bool:
    """Whether the rows have nothing to do with the data, or with each other."""
    heads = [cell for row in rows for cell in set(row.cells[:2]) if cell]
    return not heads or (len(named := set(heads)) == len(heads) and all(named.isdisjoint(r.cells[:2]) for r in below))


def _stands_apart(row: Row, below: list[Row]) -> bool:
    """Whether a first row is a header in words that we do not know, rather than an edge."""
    cells, shift = row.cells, _has_row_names(row, below)
    if len(below) < 2 or len(cells) < 2:
        return False
    if (numbers := cells[not cells[0] :]) == [str(i) for i in range(len(numbers))]:  # pandas' unnamed columns
        return not cells[0] or (shift and row.text[0] == " ") or not any(is_numeric(r.cells[:1]) for r in below)
    ends = set(cells[:2]) - {""}
    if any(is_numeric([cell]) for cell in ends) or any(not ends.isdisjoint(other.cells[:4]) for other in below):
        return False
    if max(len(other.cells) for other in below) != len(cells) + shift:
        return False
    if any(not is_numeric([cell]) and is_numeric(column(below, i)) for i, cell in enumerate(cells[:3], shift)):
        return True
    if shift or not cells[0]:  # above a column of row names
        return len(set(column(below, 0))) == len(below) and is_numeric(column(below, 0))
    uses = Counter(cell for other in below for cell in other.cells[:4])
    unlike = min(map(len, cells[:2])) > 2 or {len(c) for r in below for c in r.cells[:2]}.isdisjoint(map(len, ends))
    tangled = all(max(uses[cell] for cell in other.cells[:3]) > 1 for other in below)
    return (tangled and len(below) > 2 and unlike) or _is_node_table(cells, below, None)


def _has_row_names(row: Row, below: list[Row]) -> bool:
    """pandas and R print a name before each row, and nothing above those."""
    if len(row.cells) < 2 or not below or any(len(other.cells) != len(row.cells) + 1 for other in below):
        return False
    first, second, third = (column(below, i) for i in range(3))
    marked = row.text[:1] == " " or (below[0].text[:1] == '"' and is_numeric(first))
    likelier = overlap(second, third) > overlap(first, second) or columns.only_counts(first, second)
    return len(set(first)) == len(first) and (marked or likelier)


def _interactions(names: list[str], rows: list[Row]) -> list[Row]:
    """Cytoscape's edge table has the ends only in a name, as in "A (interacts with) B"."""
    for place in (i for i, name in enumerate(names) if name in ("name", "shared name")):
        spelled = [(row, _INTERACTION.fullmatch(cell)) for row, cell in zip(rows, column(rows, place), strict=True)]
        if all(found for _, found in spelled):
            return [Row(row.line, [*found.groups(), *row.cells]) for row, found in spelled if found]
    return []


def _is_node_table(names: list[str], rows: list[Row], ends: tuple[int, int] | None) -> bool:
    keys = [key(name) for name in names]
    place = next((i for i, name in enumerate(keys[:2]) if name and _NODE_KEYS.fullmatch(name)), None)
    if place is None or (ends and keys[ends[0]] != "x") or len(set(column(rows, place))) < len(rows):
        return False
    return any(map(_NODE_FACTS.fullmatch, [*keys[:place], *keys[place + 1 : place + 2]]))


def _unnamed_ends(names: list[str], rows: list[Row]) -> tuple[tuple[int, int], list[tuple[int, int]], str]:
    """The likeliest two columns, their rivals, and any doubt."""
    names = [*names, ""][: max(2, len(names))]
    cells = [column(rows, i) for i in range(min(8, len(names)))]
    free = [i for i in range(len(cells)) if i not in columns.named_weights(names)]
    for i, other in zip(free[:2], free[1::-1], strict=True):
        numbering = (
            _IDS.fullmatch(key(names[i])) and len(set(cells[i])) == len(rows) and (names[i] or is_numeric(cells[i]))
        )
        if len(free) > 2 and (numbering or columns.only_counts(cells[i], cells[other])):
            free.remove(i)
    u, v = ends = columns.likely_ends(rows, free) if len(free) > 1 else (0, 1)
    share = overlap(cells[u], cells[v])
    lead = 1 if len(set(cells[u])) == len(rows) else 2  # a column with no repeat may well name the edges
    rivals = [
        (i, j) for i, j in pairwise(free) if (i, j) != ends and overlap(cells[i], cells[j]) > max(0.5, lead * share)
    ]
    numbers = u > 0 and is_numeric(cells[u]) and is_numeric(cells[v]) and not share and names[0]
    doubt = "It is not clear which columns hold the two ends of an edge" if rivals or numbers or len(free) < 2 else ""
    return ends, rivals, doubt or (edges.lists_rows(cells[u], cells[v], wide=True) if not share else "")
