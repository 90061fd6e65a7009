"""What may stand above the edges of a list: titles, a row of column names, or counts."""

import re
from collections import Counter
from itertools import combinations
from typing import NamedTuple

from ecss.formats import limits
from ecss.formats.cells import Row
from ecss.formats.collector import Collector, is_integer, number, shown
from ecss.wording import count

_ENDS = [
    (
        "source|src|from|start|origin|tail|parent|von|de|quelle|origen",
        "target|dst|dest|destination|to|end|head|sink|child|nach|vers|à|ziel|cible|destino",
    ),
    ("u", "v"),
    ("x", "y"),
    ("v1", "v2"),
]
_NOUN = r"(?:node|vertex|city|station)?(?:id|name)?"
_WEIGHTS = re.compile(
    r"(edge)?(weights?|w|cost|length|dist|distance|value|km|time|capacity|poids|gewicht)(in)?(km|m|mi|miles|min|s|ms)?"
)
_SEARCHED = 12


class Columns(NamedTuple):
    source: int = 0
    target: int = 1
    weight: int | None = 2
    named: bool = False  # a header gave them


class Header(NamedTuple):
    below: list[Row]
    columns: Columns
    notices: list[str]  # to be given if this reading is taken


def _key(cell: str) -> str:
    return re.sub(r"[\W_]+", "", cell[:100].casefold())


def _named_ends(cells: list[str]) -> tuple[int, int] | None:
    keys = [_key(cell) for cell in cells[:100]]
    for pair in _ENDS:
        for noun in ("", _NOUN):
            places = [
                [i for i, key in enumerate(keys) if re.fullmatch(f"{noun}({names}){noun}", key)] for names in pair
            ]
            for names, found in zip(pair, places, strict=True):  # "source" beats "start", which may be a date
                found.sort(key=lambda i: next(k for k, name in enumerate(names.split("|")) if name in keys[i]))
            if all(places) and places[0][0] != places[1][0]:
                return places[0][0], places[1][0]
    for i, key in enumerate(keys):  # as in "node1, node2" and "City A, City B"
        for first, second in ("12", "ab"):
            if len(key) > 2 and key.endswith(first) and key[:-1].isalpha() and key[:-1] + second in keys:
                return i, keys.index(key[:-1] + second)
    return None


def comment_is_header(comments: list[str]) -> bool:
    """As in "# source target": then all that follows is edges."""
    cells = re.split(r"[\s,;]+", comments[-1].lstrip("#%/ ")) if comments else []
    return len(cells) <= 3 and _named_ends(cells) == (0, 1)


def _took(row: Row) -> str:
    return f"Took line {row.line}, {shown(' '.join(row.cells[:9]))}, as a header, not an edge."


def known_header(rows: list[Row]) -> Header | None:
    """A row of column names that we know, such as Source and Target, perhaps under titles."""
    for place, row in enumerate(rows[:_SEARCHED]):
        ends = _named_ends(row.cells)
        if ends is None:
            continue
        below = [other for other in rows[place + 1 :] if other.cells != row.cells]
        names = {row.cells[i] for i in ends}
        if len(row.cells) > 3 and below and max(ends) >= max(len(other.cells) for other in below):
            continue  # a title that happens to say "from" and "to"
        if names <= {"v1", "v2", "V1", "V2"} and any(re.fullmatch(r"[vV]\d+", other.cells[0]) for other in below):
            continue
        usual = {name.casefold() for name in names} in ({"source", "target"}, {"from", "to"})
        certain = usual and place == 0
        others = [*rows[:place], *below]
        if certain or (
            below
            and not any(names.intersection(other.cells) for other in others)
            and (usual or _are_titles(rows[:place], below))
        ):
            notices = [f"Skipped {count(place, 'title line')} above the header on line {row.line}."] if place else []
            notices += [] if certain else [_took(row)]
            shift = int(all(len(other.cells) == len(row.cells) + 1 for other in below) and ends_in(below) == (1, 2))
            columns = Columns(ends[0] + shift, ends[1] + shift, _weight_column(row.cells, ends, shift), named=True)
            return Header(below, columns, notices)
    return None


def other_header(rows: list[Row], *, insist: bool) -> Header | None:
    """The first row of several cells, if it stands apart from the rest or the user says that it is a header."""
    place = next((i for i, row in enumerate(rows[:_SEARCHED]) if len(row.cells) > 1), 0)
    row, below = rows[place], rows[place + 1 :]
    if not insist and not (_are_titles(rows[:place], below) and _stands_apart(row, below)):
        return None
    numbered = len(row.cells) > 2 and _key(row.cells[0]) in ("", "id", "edge", "edgeid", "index")
    ends = (1, 2) if numbered else ends_in(below)
    return Header(below, Columns(*ends, _weight_column(row.cells, ends, 0), named=True), [_took(row)])


def ends_in(rows: list[Row]) -> tuple[int, int]:
    """The two columns that hold the ends: the first two, unless they share no name while two others do."""
    sample = [row.cells for row in rows[:500] if len(row.cells) > 2]
    columns = list(zip(*sample, strict=False))[:6]
    if len(sample) < 2 or 2 * len(sample) < len(rows[:500]):
        return 0, 1

    def shared(pair: tuple[int, int]) -> int:
        first, second = (columns[i] for i in pair)
        return len(set(first) & set(second)) - sum(map(str.__eq__, first, second))

    numeric = [all(number(cell) is not None for cell in column) for column in columns]
    index = all(map(is_integer, columns[0])) and len(set(columns[0])) == len(sample)
    # A column of numbers is more likely a weight, unless row numbers come first.
    pairs = [
        (i, j)
        for i, j in combinations(range(len(columns)), 2)
        if not (numeric[i] or numeric[j]) or (index and (i, j) == (1, 2))
    ]
    best = max(pairs, key=shared, default=(0, 1))
    if shared((0, 1)) <= 0 < shared(best):
        return best
    return (1, 2) if index and not numeric[1] and not numeric[2] else (0, 1)


def _weight_column(cells: list[str], ends: tuple[int, int], shift: int) -> int | None:
    found = [i for i, cell in enumerate(cells) if i not in ends and _WEIGHTS.fullmatch(_key(cell))]
    return min(found, key=lambda i: "weight" not in _key(cells[i])) + shift if found else None


def _are_titles(rows: list[Row], below: list[Row]) -> bool:
    """Whether the rows have nothing to do with the data, or with each other."""
    if not rows:
        return True
    heads = Counter(cell for row in rows for cell in set(row.cells[:2]) if cell)
    names = {cell for row in below for cell in row.cells[:2]}
    return all(times == 1 and cell not in names for cell, times in heads.items())


def _stands_apart(row: Row, below: list[Row]) -> bool:
    """Whether a first row is a header in words that we do not know, rather than an edge."""
    ends = row.cells[:2]
    if row.cells in (["0", "1"], ["", "0", "1"]) and len(below) > 1:  # pandas' names for unnamed columns
        return row.cells[0] == "" or all(number(cell) is None for other in below for cell in other.cells)
    if len(below) < 2 or len(ends) < 2 or any(number(cell) is not None for cell in ends):
        return False
    if any(len(other.cells) > len(row.cells) for other in below[:50]) or len(row.cells) > max(
        len(r.cells) for r in below
    ):
        return False
    uses = Counter(cell for other in below for cell in other.cells[:4])
    if any(cell and cell in uses for cell in ends):
        return False
    for column, cell in enumerate(row.cells[:3]):
        values = [other.cells[column] for other in below[:200] if column < len(other.cells)]
        if (
            number(cell) is None
            and len(values) > 1
            and all(number(value.replace(",", ".")) is not None for value in values)
        ):
            return True
    tangled = all(max(uses[cell] for cell in other.cells[:3]) > 1 for other in below)
    return tangled and len(below) > 2 and min(map(len, ends)) > 2


def leading_titles(rows: list[Row], out: Collector) -> int:
    """How many rows at the top are prose."""
    skipped = 0
    for row in rows[: min(3, len(rows) - 2)]:
        below = rows[skipped + 1 :]
        numeric = all(is_integer(other.cells[0]) for other in below[-50:])
        wordy = (
            " " in row.cells[0] if len(row.cells) == 1 else all(len(other.cells) != len(row.cells) for other in below)
        )
        unrelated = _are_titles([row], below) and not any(row.cells[0] in other.cells for other in below)
        if number(row.cells[0]) is not None or not unrelated or not (numeric or wordy or row.cells[-1].endswith(":")):
            break
        if len(row.cells) == 2 and len(row.cells[0]) <= 2 and not numeric:
            break
        out.notices.append(f"Skipped line {row.line}, {shown(' '.join(row.cells[:9]))}, as a title.")
        skipped += 1
    return skipped


def find_counts(rows: list[Row], out: Collector, *, insist: bool) -> tuple[list[Row], int | None] | None:
    """The rows under "n m", as programming contests write it, and m. Declares the nodes 1 to n, or 0 to n − 1."""
    used = 2 if len(rows) > 1 and len(rows[0].cells) == len(rows[1].cells) == 1 else 1
    cells, below = [cell for row in rows[:used] for cell in row.cells], rows[used:]
    if len(cells) > 2 or not all(map(is_integer, cells)):
        if insist:
            out.line = rows[0].line
            raise out.error("expected the number of nodes and the number of edges")
        return None
    n, m = int(cells[0]), int(cells[1]) if len(cells) == 2 else None
    degree = Counter(cell for row in below for cell in row.cells[:2])
    numbered = all(is_integer(name) and name == str(int(name)) for name in degree)
    first = 0 if "0" in degree else 1
    in_range = numbered and all(int(name) < first + n for name in degree)
    if not insist:
        if not below or len(degree) > n or (numbered and not in_range and len(degree) < n):
            return None
        if m is None:
            fits = len(degree) == n or (in_range and cells[0] in degree)
        elif used == 1 and m == len(below):
            closes_cycle = {name for name, times in degree.items() if times == 1} == set(cells) and n != m
            fits = not closes_cycle or any(set(row.cells[:2]) == set(cells) for row in below)
        else:
            fits = used == 2 or (
                len(degree) == n and (m == n or (m > n + 1 and cells[1] not in degree) or not numbered)
            )
        if not fits:
            return None
    said = count(n, "node") + ("" if m is None else f" and {count(m, 'edge')}")
    out.notices.append(f"Took the first {'two lines' if used == 2 else 'line'} as counts ({said}), not as an edge.")
    if in_range:
        limits.require(n, limits.NODES, "nodes")
        for key in range(first, first + n):
            out.node(str(key))
    elif len(degree) != n:
        out.notices.append(f"The header says {count(n, 'node')}, but the file names {len(degree):,}.")
    return below, m
