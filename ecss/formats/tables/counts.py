"""Counts above the data, as programming contests write them: "n m", n and m on two lines, or one of them alone."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from ecss.formats import limits
from ecss.formats.collector import is_integer
from ecss.formats.tables import edge_checks, edges
from ecss.formats.tables.columns import likely_weight
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.rows import Row, Table, at
from ecss.wording import count

_UNCLEAR = "these look like counts, but do not fit the rows"


def split(rows: list[Row]) -> tuple[list[int], list[Row]]:
    """The numbers at the top that may be counts, if any, and the rows under them."""
    used = 2 if len(rows) > 2 and len(rows[0].cells) == len(rows[1].cells) == 1 and rows[2].cells[1:] else 1
    cells = [cell for row in rows[:used] for cell in row.cells]
    fit = len(cells) <= 4 and all(map(is_integer, cells)) and "-" not in rows[0].text and not re.match(r"0\d", cells[0])
    return ([*map(int, cells)], rows[used:]) if fit else ([], rows)


def counted(table: Table) -> Draft:
    """An edge list under its counts. Numbered nodes start at 0 or 1."""
    cases = _cases(table.rows)
    rows = cases[(table.options.index or 0) % len(cases)] if cases else table.rows
    counts, below = split(rows)
    if not counts:
        raise Declined(rows[0], "expected the number of nodes and the number of edges")
    lines = len(rows) - len(below)
    if all(re.fullmatch(r"\w+-\w+", " ".join(row.cells)) for row in below):
        below = [replace(row, cells=row.cells[0].split("-")) for row in below]
    body = replace(table, rows=below[:-1] if below and not cases and _closes(below[-1]) else below)
    degree = _names(body.rows)
    n, m, rank, doubt = _meaning(counts, lines, body.rows, degree)
    rank = Rank.MARKED if len(rows) < len(table.rows) else rank  # one of the `cases`
    rank = min(rank, Rank.LIKELY) if table.header else rank
    if not (rank or table.options.format):
        raise Declined(rows[0], "these numbers do not count what follows")
    places = edges.asked_for(body, []) or (0, 1, *likely_weight(body, [], (0, 1))[0])
    draft = edges.listed(body, places)
    draft.rank, draft.declared, draft.graphs = rank, m, len(cases)
    draft.doubt = (doubt and at(rows[0], doubt)) or edge_checks.first(
        body, places, counted=bool(n) and m == sum(map(bool, body.column(1)))
    )
    said = " and ".join(count(amount, noun) for amount, noun in ((n, "node"), (m, "edge")) if amount is not None)
    where = "the first two lines" if lines == 2 else "the first line" if rows[0].line == 1 else f"line {rows[0].line}"
    draft.notices.insert(0, f"Took {where} as counts ({said}), not as an edge.")
    if n is not None and _in_range(degree, n):
        limits.require(n, limits.NODES, "nodes")
        draft.nodes = map(str, range("0" not in degree, n + ("0" not in degree)))
    elif n not in (None, len(degree)):
        draft.notices.append(f"The header says {count(n or 0, 'node')}, but the file names {len(degree):,}.")
    return draft


def _meaning(
    counts: list[int], lines: int, rows: list[Row], degree: Counter[str]
) -> tuple[int | None, int | None, Rank, str]:
    """n and m as stated, how well they fit the rows, and any doubt."""
    listed = sum(len(row.cells) > 1 for row in rows)
    uneven = len({len(row.cells) for row in rows}) > 1  # then the top may as well be a node with no edge or list
    if len(counts) == 1:
        if len(degree) == (n := counts[0]) or (_in_range(degree, n) and str(n) in degree):
            return n, None, Rank.MARKED, _UNCLEAR * (uneven or 4 * len(degree) < n)
        if n == listed:
            return None, n, Rank.MARKED, _UNCLEAR * uneven
        return n, None, Rank(Rank.LIKELY * bool(listed and _in_range(degree, n))), _UNCLEAR
    n, m, *more = counts[1:] if counts[1:] == [counts[0], listed] else counts  # Matrix Market's body has "n n m"
    if listed > len(degree) > 2 and (m, n) == (len(degree), listed) and not more[1:]:
        return m, n, Rank.LIKELY, "these look like counts, but not in the usual form “n m”"
    no_edge = lines == 2 or all(len(row.cells) != len(counts) for row in rows)  # the counts cannot be one
    if more and not (2 < n <= m + 1 and len(_names(rows[:m])) == n and (no_edge or m > n)):
        return n, m, Rank.POSSIBLE, _UNCLEAR  # further numbers are more often a weight, or neighbours
    named = not all(map(is_integer, degree))
    if (
        listed
        and (_holds(degree, n) or (lines, m) == (2, listed))
        and (named or no_edge or m >= n or _in_range(degree, n))
    ):
        off = m != listed and (uneven or m > 2 * listed or m < len({frozenset(row.cells[:2]) for row in rows}))
        if lines == 2 or (m == listed and (no_edge or not _is_missing_edge(str(n), str(m), rows, degree))):
            return n, m, Rank.MARKED, _UNCLEAR * off
        if len(degree) == n and (m == n or named or (m > n + 1 and str(m) not in degree)):
            return n, m, Rank.LIKELY, _UNCLEAR * off
    among = 2 < n < m < len(rows) and (no_edge or str(m) not in degree or len(rows) == n + m)  # other rows
    parts = map(_names, (rows[:m], rows[-m:]) if among else ())
    return n, m, Rank(Rank.LIKELY * any(len(names) == n and _holds(names, n + 1) for names in parts)), _UNCLEAR


def _is_missing_edge(u: str, v: str, rows: list[Row], degree: Counter[str]) -> bool:
    """Whether, as an edge, it closes a cycle or makes a path of a single edge."""
    loose = {name for name, times in degree.items() if times == 1}
    return u != v and (loose == {u, v} or (len(rows) == 1 and u in loose)) and [u, v] not in (row.cells for row in rows)


def _names(rows: list[Row]) -> Counter[str]:
    return Counter(cell for row in rows for cell in row.cells[:2])


def _in_range(names: Collection[str], n: int) -> bool:
    return all(is_integer(name) and name == str(int(name)) and int(name) < n + ("0" not in names) for name in names)


def _holds(names: Collection[str], n: int) -> bool:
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
        if not 0 < n <= m + 1 == len(case) > 2 or not _holds(_names(case[1:]), n):
            return []
        cases.append(case)
        place += m + 1
    return cases if not announced or rows[0].cells == [str(len(cases))] else []
