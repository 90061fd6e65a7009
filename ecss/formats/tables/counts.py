"""An edge list under its counts, as programming contests write it."""

from collections import Counter

from ecss.formats import limits
from ecss.formats.collector import is_integer
from ecss.formats.tables import edges
from ecss.formats.tables.columns import asked_for
from ecss.formats.tables.draft import Declined, Draft, Rank, at
from ecss.formats.tables.rows import Row, Table
from ecss.wording import count


def counted(table: Table) -> Draft:
    """The counts are "n m", or n and m on two lines, or one of them alone. Numbered nodes start at 0 or 1."""
    cases = _cases(table.rows)
    rows = cases[(table.options.index or 0) % len(cases)] if cases else table.rows
    used = 2 if len(rows) > 1 and len(rows[0].cells) == len(rows[1].cells) == 1 else 1
    cells, below = [cell for row in rows[:used] for cell in row.cells], rows[used:]
    if len(cells) > 4 or not all(map(is_integer, cells)) or "-" in rows[0].text:
        raise Declined(rows[0], "expected the number of nodes and the number of edges")
    below = below[:-1] if below and not cases and _closes(below[-1]) else below
    counts, listed = [int(cell) for cell in cells], sum(len(row.cells) > 1 for row in below)
    degree = Counter(cell for row in below for cell in row.cells[:2])
    n, m, rank, doubt = _meaning(counts, used, degree, listed, below)
    if cases and len(rows) < len(table.rows):
        rank = Rank.MARKED
    elif not (rank or table.options.format):
        raise Declined(rows[0], "these numbers do not count what follows")
    places = asked_for(table.options.columns, [], rows) if table.options.columns else edges.with_weight(below, (0, 1))
    draft = edges.listed(table, below, places)
    draft.rank, draft.declared, draft.graphs = rank, m, len(cases)
    draft.doubt = (doubt and at(rows[0], doubt)) or edges.odd_rows(table, below, places)
    said = " and ".join(count(amount, noun) for amount, noun in ((n, "node"), (m, "edge")) if amount is not None)
    where = "first two lines" if used == 2 else "first line" if rows[0] is table.rows[0] else f"line {rows[0].line}"
    draft.notices.insert(0, f"Took the {where} as counts ({said}), not as an edge.".replace("the line", "line"))
    if n is not None and _in_range(degree, n):
        limits.require(n, limits.NODES, "nodes")
        draft.nodes = map(str, range("0" not in degree, n + ("0" not in degree)))
    elif n not in (None, len(degree)):
        draft.notices.append(f"The header says {count(n or 0, 'node')}, but the file names {len(degree):,}.")
    return draft


def _meaning(
    counts: list[int], lines: int, degree: Counter[str], listed: int, below: list[Row]
) -> tuple[int | None, int | None, Rank, str]:
    """n and m as stated, how well they fit the `listed` edges, and any doubt."""
    counts = counts[1:] if len(counts) == 3 and counts[0] == counts[1] and counts[2] == listed else counts  # n n m
    n, m, unclear = counts[0], counts[1] if len(counts) > 1 else None, "these look like counts, but do not fit the rows"
    if m is None:
        if len(degree) == n or (_in_range(degree, n) and str(n) in degree):
            return n, None, Rank.MARKED, ""
        if n == listed:
            return None, n, Rank.MARKED, ""
        return n, None, Rank(Rank.LIKELY * bool(listed and _in_range(degree, n))), unclear
    named = not all(map(is_integer, degree))
    if len(counts) == 2 and listed and _holds(degree, n) and (named or lines == 2 or m >= n or _in_range(degree, n)):
        as_edge = {name for name, times in degree.items() if times == 1} == {str(n), str(m)} and n != m
        if lines == 2 or (m == listed and (not as_edge or [str(n), str(m)] in (row.cells for row in below))):
            return n, m, Rank.MARKED, unclear if m < len({frozenset(r.cells[:2]) for r in below if r.cells[1:]}) else ""
        if len(degree) == n and (m == n or (m > n + 1 and str(m) not in degree) or named):
            return n, m, Rank.LIKELY, unclear if m < listed != 2 * m else ""
    if listed >= len(degree) > 2 and sorted(counts[:2]) == [len(degree), listed]:
        return len(degree), listed, Rank.LIKELY, "these look like counts, but not in the usual form “n m”"
    parts = (
        (below[:m], below[-m:])
        if len(counts) == 2 < n < m < len(below) and (str(m) not in degree or len(below) == n + m)
        else ()
    )
    ends = (Counter(cell for row in part for cell in row.cells[:2]) for part in parts)
    among = any(len(names) == n and (_in_range(names, n) or not all(map(is_integer, names))) for names in ends)
    return n, m, Rank(Rank.LIKELY * among), unclear


def _in_range(names: Counter[str], n: int) -> bool:
    return all(is_integer(name) and name == str(int(name)) and int(name) < n + ("0" not in names) for name in names)


def _holds(names: Counter[str], n: int) -> bool:
    return len(names) == n or (len(names) < n and (_in_range(names, n) or not all(map(is_integer, names))))


def _closes(row: Row) -> bool:
    return set(row.cells) in ({"0"}, {"-1"})


def _cases(rows: list[Row]) -> list[list[Row]]:
    """Graphs that each have exact counts, perhaps under the number of them or above a closing "0 0"; or none."""
    cases, place = [], (announced := int(len(rows[0].cells) == 1))
    while place < len(rows) and not (place == len(rows) - 1 and _closes(rows[place])):
        cells = rows[place].cells
        if len(cells) != 2 or not all(map(is_integer, cells)):
            return []
        n, m = map(int, cells)
        case = rows[place : place + m + 1]
        if not 0 < n <= m + 1 == len(case) > 2 or not _holds(Counter(c for r in case[1:] for c in r.cells[:2]), n):
            return []
        cases.append(case)
        place += m + 1
    return cases if not announced or rows[0].cells == [str(len(cases))] else []


def uncounted(rows: list[Row]) -> list[Row]:
    """The rows under a line such as "n" or "n m" that counts them, or else all."""
    cells = rows[0].cells
    if len(cells) > 2 or len(rows) < 4 or cells[0] != str(len(rows) - 1) or not all(map(is_integer, cells)):
        return rows
    heads, anywhere = (any(cells[0] in row.cells[:width] for row in rows[1:]) for width in (1, None))
    return (
        rows[1:]
        if (heads or not anywhere or len(rows[1].cells) >= len(rows) - 1) and int(cells[-1]) >= len(rows) - 2
        else rows
    )
