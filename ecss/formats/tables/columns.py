"""Which columns of an edge list hold the two ends and the weight: by their names, or by what is in them."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from ecss.errors import ReadError
from ecss.formats.collector import is_integer, number, shown
from ecss.formats.tables.rows import Row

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


def key(cell: str) -> str:
    return re.sub(r"[\W_]+", "", cell[:100].casefold())


def named_ends(cells: list[str]) -> tuple[int, int] | None:
    keys = [key(cell) for cell in cells[:100]]
    for pair in _ENDS:
        for noun in ("", _NOUN):
            sources, targets = (  # in the order of the words: "source" beats "start", which may be a date
                [i for word in words.split("|") for i, k in enumerate(keys) if re.fullmatch(noun + word + noun, k)]
                for words in pair
            )
            if sources and targets:
                return sources[0], targets[0]
    for i, name in enumerate(keys):  # as in "node1, node2" and "City A, City B"
        for first, second in ("12", "ab"):
            if len(name) > 2 and name.endswith(first) and name[:-1].isalpha() and name[:-1] + second in keys:
                return i, keys.index(name[:-1] + second)
    return None


def named_weights(cells: list[str]) -> list[int]:
    found = [i for i, cell in enumerate(cells) if _WEIGHTS.fullmatch(key(cell))]
    return sorted(found, key=lambda i: "weight" not in key(cells[i]))


def asked_for(wanted: Sequence[str | int], names: list[str], rows: list[Row]) -> tuple[int, ...]:
    width, keys = max(len(row.cells) for row in rows), [name.casefold() for name in names]
    places = tuple(keys.index(each.casefold()) if isinstance(each, str) else each - 1 for each in wanted)
    if outside := [place + 1 for place in places if not 0 <= place < width]:
        raise ReadError(f"There is no column {shown(outside[0])}: the table has columns 1 to {width}.")
    if len(set(places)) < len(places):
        raise ReadError("The two ends and the weight must be different columns.")
    return places


def column(rows: list[Row], place: int) -> list[str]:
    return [row.cells[place] if place < len(row.cells) else "" for row in rows]


def is_numeric(cells: Sequence[str]) -> bool:
    return all(number(cell.replace(",", ".")) is not None for cell in set(cells) - {""})


def overlap(first: Sequence[str], second: Sequence[str]) -> float:
    """The share of their names that two columns have in common, loops aside. Two columns of ends have many."""
    left, right = ({u for u, v in zip(a, b, strict=True) if u != v} for a, b in ((first, second), (second, first)))
    return len(left & right - {""}) / max(1, len(left | right))


def only_counts(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether a column numbers the rows. That of a path or a cycle does too, but not only."""
    if len(first) < 4 or len(set(first)) < len(first) or not all(map(is_integer, first)):
        return False
    degree = Counter([*first, *second])
    path = max(degree.values()) <= 2 and len(degree) <= len(first) + 1 and not any(map(str.__eq__, first, second))
    return not path and (len(first) > 9 or max(map(int, first)) - min(map(int, first)) < len(first))


def likely_ends(rows: list[Row], free: Sequence[int] = range(8)) -> tuple[int, int]:
    """The first two of the `free` columns, unless they share no name while two others do."""
    wide = [row.cells for row in rows if len(row.cells) > 2]
    columns = {i: cells for i, cells in zip(range(8), zip(*wide, strict=False), strict=False) if i in free}
    usual = free[0], free[1]
    if len(wide) < 2 or 2 * len(wide) < len(rows) or len(columns) < 3 or overlap(*(columns[i] for i in usual)):
        return usual
    first = columns[usual[0]]
    ids = len(set(first)) == len(first) and all(re.fullmatch(r"(?i)(e|l|edge|link)?_?\d+", cell) for cell in first)
    varied = [i for i, cells in columns.items() if len(set(cells)) > 1 or is_numeric(cells)][ids:]
    words = [i for i in varied if not is_numeric(columns[i])]
    shares = {(i, j): overlap(columns[i], columns[j]) for i, j in combinations(words, 2)}
    for i, j in combinations(varied[:2], 2):  # numbers are more often weights or coordinates, so they need more
        share = overlap(columns[i], columns[j])
        if (share >= 0.4 and not any(map(str.__eq__, columns[i], columns[j]))) or (ids and words[:2] == [i, j]):
            shares[i, j] = share or 1e-9
    return max([usual, *shares], key=lambda pair: shares.get(pair, 0))
