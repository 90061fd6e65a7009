"""Adjacency matrices, with names on both sides, on one, or on none."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from ecss.formats.collector import number, shown
from ecss.formats.options import Options
from ecss.formats.tables import counts
from ecss.formats.tables.columns import is_numeric
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.headers import TOTALS
from ecss.formats.tables.rows import Row, Table, amounts

_Values: TypeAlias = Sequence[Sequence[float]]

_ABSENT = {"", "-", "–", ".", "·", "⋅", "inf", "infinity", "∞", "na", "n/a", "nan", "none", "null", "false"}


def square(table: Table) -> Draft:
    above = [table.header] if table.header else table.titles[-1:]  # the names may have been taken for a title
    (top, below), notices = counts.split(table.rows), list[str]()
    rows = below if top[:1] in ([len(below)], [len(below) - 1]) and len(top) < min(3, len(below)) else table.rows
    if len(rows) < len(table.rows):
        notices.append(f"Skipped the count above the matrix, which starts on line {rows[0].line}.")
    if len(rows) > 2 and all(re.fullmatch(f"[01]{{{len(rows)}}}", " ".join(row.cells)) for row in rows):
        rows = [replace(row, cells=list(row.cells[0])) for row in rows]
    for whole in ([*above, *rows], rows) if above else (rows,):
        if whole[0].cells[-1].casefold() in TOTALS and len(whole[0].cells) > len(whole):
            whole = [replace(row, cells=row.cells[: len(whole)]) for row in whole]
        widest = table.width if table.separator else 0  # where blanks end the first rows
        if max(widest, *(len(row.cells) for row in whole[:2])) < len(whole) - 1:
            continue
        if draft := _named_twice(whole, table, notices) or _named_once(whole, table, notices):
            draft.notices[:0] = notices
            draft.title = above[0] if len(whole) > len(rows) and not table.header else None
            return draft
    raise _fault([table.header, *rows] if table.header else rows)


def _named_twice(rows: list[Row], table: Table, notices: list[str]) -> Draft | None:
    head, body = rows[0].cells, rows[1:]
    n, names = len(body), [row.cells[0] for row in body]
    columns = head[-n:]
    if n < 2 or not n <= len(head) <= n + 1 or len(set(names)) < n or any(len(row.cells) > n + 1 for row in body):
        return None
    if len(head) == n and (max(len(row.cells) for row in body) <= n or (not head[0] and is_numeric(head))):
        return None  # with no corner, some row must be longer than the names
    if not table.separator and any(i + 2 < len(row.cells) <= n for i, row in enumerate(body)):
        return None  # white space does not say which entries are missing
    matching = 2 * (n if set(names) == set(columns) else sum(map(str.__eq__, names, columns))) > n
    values = _values([[*row.cells[1:], *[""] * (n + 1 - len(row.cells))] for row in body], table, said := list[str]())
    if values is None and names == columns and (n > 3 or not head[0]) and not is_numeric(head[:1] if head[0] else "x"):
        row, cell = next((row, cell) for row in body for cell in row.cells[1:] if _values([[cell]], table, []) is None)
        raise Declined(row, f"a matrix must hold numbers, not {shown(cell)}", Rank.LIKELY)
    if (
        values is None
        or not (any(map(any, values)) or not head[0])
        or not (matching or (n > 2 and not head[0] and evidence(values)))
    ):
        return None
    if head[0] and is_numeric(head) and not _has_numbers_as_names(head, body, values):
        return None
    notices += said
    if set(names) != set(columns):
        notices.append("The rows and columns have different names; matched them by position.")
    elif names != columns:
        place = {name: i for i, name in enumerate(columns)}
        values = [[row[place[name]] for name in names] for row in values]
    draft = drafted(names, values, table.options.no_edge)
    draft.rank = Rank.PROVED if matching else draft.rank
    if not matching and not _is_symmetric(values) and not all(re.fullmatch(r"[VX]?\d+", name) for name in columns):
        draft.rank = min(draft.rank, Rank.LIKELY)
        draft.doubt = "The rows and the columns of this matrix seem to name different things, as in a two-mode matrix"
    return draft


def _has_numbers_as_names(head: list[str], body: list[Row], values: _Values) -> bool:
    """The first row and column of any symmetric matrix agree, and numbered lists of neighbours may too."""
    n, names = len(body), [row.cells[0] for row in body]
    if any(len(row.cells) <= n for row in body):
        return False
    if len(head) == n:
        return head == names and all(0 in row for row in values) and any(map(any, values))
    distances = all(abs(i - j) <= values[i][j] <= i + j + 2 for i in range(n) for j in range(n))
    counting = head[1:] == names and [*map(number, head)] == [*range(n + 1)]
    return counting and bool(evidence(values)) and (not distances or max(map(max, values)) == 1)


def _named_once(rows: list[Row], table: Table, notices: list[str]) -> Draft | None:
    """Or not at all."""
    width = max(len(row.cells) for row in rows)
    if table.separator and width == len(rows) and any("" in row.cells for row in rows):  # blanks at the end were cut
        rows = [replace(row, cells=[*row.cells, *[""] * width][:width]) for row in rows]
    if any(len(row.cells) != width for row in rows) or abs(width - len(rows)) > 1:
        return None
    top, left = width < len(rows), width > len(rows)
    names = rows[0].cells if top else [row.cells[0].rstrip(":") if left else str(i) for i, row in enumerate(rows)]
    values = _values([row.cells[left:] for row in rows[top:]], table, notices)
    if not values or len(set(names)) < len(names):
        return None
    draft = drafted(names, values, table.options.no_edge)
    if (left and is_numeric([row.cells[0] for row in rows]) and not _is_symmetric(values)) or (
        top and width == 3 and any(values[i][i] for i in range(3)) and not _is_symmetric(values)
    ):
        draft.rank = Rank.POSSIBLE
    if len(rows) == width == 3 and not table.options.format:
        notices.append("Read the three rows as a matrix, not as three weighted edges.")
    return draft


def _fault(rows: list[Row]) -> Declined:
    """Why this is no adjacency matrix, with a claim if it looks like some other matrix."""
    head, sizes = rows[0].cells, [len(row.cells) for row in rows]
    triangle = list(range(1, len(rows) + 1))
    if len(rows) > 2 and triangle in (sizes, sizes[::-1]) and all(is_numeric(row.cells) for row in rows):
        return Declined(rows[0], "this looks like one triangle of a matrix. Give the whole square", Rank.USUAL)
    bits = (
        len(rows) > 2 and max(sizes) > 3 and all(set() < {*row.cells[1:]} <= {"0", "1", "-1", ""} for row in rows[1:])
    )
    if not is_numeric(head):
        shared = len(head) > 3 and not head[0] and 2 * len({row.cells[0] for row in rows[1:]} & {*head}) > len(head)
        cause = f"a matrix must be square, but this one names {len(head) - 1} columns and has {len(rows) - 1} rows"
        other = ". Two-mode and incidence matrices cannot be read" if not shared else ""
        return Declined(rows[0], cause + other, Rank.MARKED if bits or shared else Rank.POSSIBLE)
    odd = next((row for row in rows if len(row.cells) != len(rows)), None)
    if odd is None:
        return Declined(rows[0], "a matrix must hold numbers")
    cause = f"a matrix must be square, but this row has {len(odd.cells)} entries and there are {len(rows)} rows"
    other = ". Two-mode and incidence matrices cannot be read" if len(set(sizes)) == 1 else ""
    return Declined(odd, cause + other, Rank.LIKELY if bits else Rank.POSSIBLE)


def _values(cells: list[list[str]], table: Table, notices: list[str]) -> list[list[float]] | None:
    """0 stands for no edge. So does a cross among numbers, though on its own it marks an edge."""
    spelled = amounts({cell for row in cells for cell in row}, table.separator, notices)
    meaning = {cell: 0 if cell.casefold() in _ABSENT else number(digits) for cell, digits in spelled.items()}
    marks = {"true": 1, "x": int(not any(meaning.values()))}
    values = {cell: marks.get(cell.casefold(), value) for cell, value in meaning.items()}
    return None if None in values.values() else [[values[cell] or 0 for cell in row] for row in cells]


def _is_symmetric(values: _Values) -> bool:
    return all(list(row) == list(column) for row, column in zip(values, zip(*values, strict=True), strict=True))


def evidence(values: _Values) -> Rank:
    """How much a square of numbers looks like a matrix, rather than like a few edges with weights."""
    n = len(values)
    hollow, symmetric = not any(values[i][i] for i in range(n)), _is_symmetric(values)
    if n > 2 and (all(value in (0, 1) for row in values for value in row) or (symmetric and (hollow or n > 3))):
        return Rank.PROVED
    if n == 3 and symmetric and (_marker(values) == values[0][0] or not any(map(sum, values))):
        return Rank.MARKED
    hollow = hollow or {values[i][i] for i in range(n)} == {_marker(values)}
    sparse = n > 4 and sum(row.count(0) for row in values) > n
    return Rank.MARKED if n > 3 and (hollow or sparse) else Rank.POSSIBLE


def _marker(values: _Values) -> float | None:
    """The entry that may mean "no edge": −1, or a repeated huge one where no 0 does that job."""
    entries = Counter(value for i, row in enumerate(values) for j, value in enumerate(row) if i != j)
    if len(entries) < 2 or min(entries) < 0:
        return -1 if len(entries) > 1 and [value for value in entries if value < 0] == [-1] else None
    *_, second, huge = sorted(entries)
    nines = (
        re.fullmatch("9+", f"{huge:.0f}")
        and (huge > 2 * second or huge > 99)
        and (huge > 9 or 2 * entries[9] > entries.total() > 12)
    )
    repeated = entries[huge] > 2 and huge >= max(100, 5 * second)
    return huge if 0 not in entries and entries[huge] > 1 and (nines or repeated or huge > 1000 * second) else None


def drafted(names: Sequence[str], values: _Values, no_edge: float | None) -> Draft:
    draft, n = Draft(evidence(values), (), names, mirrored=True, literal=True), len(names)
    if all(values[i][i] >= 0 and abs(sum(values[i])) < 1e-9 for i in range(n)) and any(map(any, values)):
        draft.notices.append("Each row adds up to 0, so the matrix was read as a Laplacian.")
        values = [[-value * (i != j) for j, value in enumerate(row)] for i, row in enumerate(values)]
    draft.marker = _marker(values)
    absent = draft.marker if no_edge is None else no_edge
    if draft.marker is not None:
        draft.choices = [Options(no_edge=draft.marker), Options(no_edge=0)]
        if no_edge is None and any(not values[i][j] for i in range(n) for j in range(n) if i != j):
            draft.doubt = "This matrix has both 0 and -1 off its diagonal, so -1 may mean “no edge” or be a weight"
    if absent:
        draft.notices.append(f"Took {absent:.15g} in the matrix to mean “no edge”, not a weight.")
        values = [[0 if value == absent else value for value in row] for row in values]
    if not _is_symmetric(values):
        draft.notices.append(
            "The matrix is not symmetric; ignored the directions, and took an entry on either side as an edge."
        )
        if any(values[i][i] for i in range(n)) and all(sum(map(bool, c)) == 2 for c in zip(*values, strict=True)):
            draft.doubt = "Each column has two entries, as in an incidence matrix, which cannot be read"
    weighted = any(value not in (0, 1) for row in values for value in row)
    cells = ((u, v, value) for u, row in zip(names, values, strict=True) for v, value in zip(names, row, strict=True))
    draft.edges = ((u, v, value if weighted else None) for u, v, value in cells if value)
    return draft
