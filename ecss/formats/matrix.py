"""Adjacency matrices, with names on both sides, on one, or on none."""

from collections.abc import Sequence

from ecss.formats.cells import Row
from ecss.formats.collector import Collector, number, shown

_ABSENT = {"", "0", "0.0", "-", "–", ".", "inf", "∞", "na", "n/a", "nan", "none", "null", "false"}
_PRESENT = {"1", "x", "true"}


def _value(cell: str) -> float | None:
    """0 for no edge, and None for what is no entry of a matrix."""
    key = cell.casefold()
    return 0 if key in _ABSENT else 1 if key in _PRESENT else number(cell.replace(",", "."))


def read_rows(rows: list[Row], out: Collector, *, insist: bool) -> bool:
    """Read the rows if they form a matrix, perhaps under a title or a count."""
    if len(rows) > 2 and all(len(row.cells) == 1 and len(row.cells[0]) == len(rows) for row in rows):
        if all(set(row.cells[0]) <= {"0", "1"} for row in rows):
            rows = [Row(row.line, list(row.cells[0])) for row in rows]
    for skip in range(min(3, len(rows))):
        if _read_labelled(rows[skip:], out) or _read_bare(rows[skip:], out, insist):
            if skip:
                out.notices.append(f"Skipped what stands above the matrix, which starts on line {rows[skip].line}.")
            return True
        sizes = rows[skip].cells == [str(len(rows) - skip - 1)] * 2 and len(rows) - skip > 3
        if not sizes and len(rows[skip].cells) > 1 and all(number(cell) is not None for cell in rows[skip].cells[1:]):
            break
    binary = len(rows) > 2 and len(rows[0].cells) > 3 and all(cell in ("0", "1") for row in rows for cell in row.cells)
    if insist or binary:
        odd = next((row for row in rows if len(row.cells) != len(rows)), None)
        out.line = (odd or rows[0]).line
        if odd:
            raise out.error(
                f"a matrix must be square, but this row has {len(odd.cells)} entries and there are {len(rows)} rows"
            )
        raise out.error("a matrix must hold numbers")
    return False


def _read_labelled(rows: list[Row], out: Collector) -> bool:
    head, body = rows[0].cells, rows[1:]
    n = len(body)
    if n < 2:
        return False
    if head[-1].casefold() == body[-1].cells[0].casefold() in ("total", "sum") and n > 2:
        return _read_labelled(
            [Row(row.line, row.cells[: len(head) - 1 if row is rows[0] else n]) for row in rows[:-1]], out
        )
    names, columns = [row.cells[0] for row in body], head[-n:]
    matching = n if set(names) == set(columns) else sum(map(str.__eq__, names, columns))
    if (
        len(head) in (n, n + 1)
        and 2 * matching > n
        and len(set(names)) == n
        and max(len(row.cells) for row in body) <= n + 1
    ):
        values = _values(body, 1)
        # Adjacency lists by number can look like this too, but their first row has no corner and they hold no zeros.
        numeric = all(number(cell) is not None for cell in head)
        if numeric and len(head) == n + 1 and head != list(map(str, range(n + 1))):
            return False  # the first row and column of any symmetric matrix agree
        plausible = values and any(values) and (not numeric or (names == columns and all(0 in row for row in values)))
        if values and plausible and not (numeric and len(head) == n + 1 and max(map(max, values)) > 1):
            if set(names) != set(columns):
                odd = next(name for name in names if name not in columns)
                out.notices.append(f"No column is called {shown(odd)}; matched rows to columns by position.")
                columns = names
            fill(names, columns, values, out)
            return True
        if values is None and names == columns and (n > 3 or not head[0]):
            out.line, cell = next((row.line, cell) for row in body for cell in row.cells[1:] if _value(cell) is None)
            raise out.error(f"a matrix must hold numbers, not {shown(cell)}")
    if n > 2 and not head[0] and len(head) == n + 1 and all(len(row.cells) == n + 1 for row in body):
        if (values := _values(body, 1)) and _looks_square(values):  # R's columns V1, V2, … over rows 1, 2, …
            out.notices.append("The rows and columns have different names; matched them by position.")
            fill(names, names, values, out)
            return True
    if len(head) == n == len(set(head)) and all(len(row.cells) == n for row in body) and (values := _values(body, 0)):
        if _looks_square(values) and (n > 3 or (n == 3 and not any(values[i][i] for i in range(n)))):
            fill(head, head, values, out)
            return True
    if len(head) > 3 and not head[0] and 2 * len(set(head) & set(names)) > len(head):
        out.line = rows[0].line
        raise out.error(f"a matrix must be square, but this one names {len(head) - 1} columns and has {n} rows")
    return False


def _read_bare(rows: list[Row], out: Collector, insist: bool) -> bool:
    n = len(rows)
    labelled = int(all(len(row.cells) == n + 1 and number(row.cells[0]) is None for row in rows))
    if any(len(row.cells) != n + labelled for row in rows) or (values := _values(rows, labelled)) is None:
        return False
    if not insist and not (n > 2 and _looks_square(values)):
        return False
    if n == 3 and not insist:
        out.notices.append("Read the three rows as a matrix, not as three weighted edges.")
    names = [row.cells[0] if labelled else str(i) for i, row in enumerate(rows)]
    fill(names, names, values, out)
    return True


def _values(rows: list[Row], skip: int) -> list[list[float]] | None:
    crosses = any("x" in row.cells[skip:] or "X" in row.cells[skip:] for row in rows)
    if crosses and any(
        number(cell) for row in rows for cell in row.cells[skip:]
    ):  # among numbers, a cross means "none"
        rows = [Row(row.line, ["0" if cell in ("x", "X") else cell for cell in row.cells]) for row in rows]
    table = []
    for row in rows:
        values = [value for cell in row.cells[skip:] if (value := _value(cell)) is not None]
        if len(values) < len(row.cells) - skip:
            return None
        table.append(values)
    return table


def _looks_square(values: Sequence[Sequence[float]]) -> bool:
    n = len(values)
    hollow, symmetric = not any(values[i][i] for i in range(n)), _is_symmetric(values)
    binary = all(value in (0, 1) for row in values for value in row)
    return (
        binary
        or (hollow and (symmetric or n > 3))
        or (n > 3 and symmetric)
        or (n > 4 and sum(row.count(0) for row in values) > n)
    )


def _is_symmetric(values: Sequence[Sequence[float]]) -> bool:
    return all(list(row) == list(column) for row, column in zip(values, zip(*values, strict=False), strict=False))


def is_square(values: Sequence[Sequence[float]]) -> bool:
    """Whether rows of numbers are a matrix rather than a list of edges."""
    return len(values) > 2 and all(len(row) == len(values) for row in values) and _looks_square(values)


def fill(names: Sequence[str], columns: Sequence[str], values: Sequence[Sequence[float]], out: Collector) -> None:
    out.mirrored = True
    if list(names) == list(columns) and all(len(row) == len(names) for row in values) and not _is_symmetric(values):
        out.notices.append(
            "The matrix is not symmetric; ignored the directions, and took an entry on either side as an edge."
        )
    weighted = any(value not in (0, 1) for row in values for value in row)
    for name in names:
        out.node(name)
    for u, row in zip(names, values, strict=True):
        for v, value in zip(columns, row, strict=False):
            if value:
                out.edge(u, v, value if weighted else None)
