"""Which columns of an edge list hold the two ends and the weight: by their names, or by what is in them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

from ecss.formats.collector import is_integer, number
from ecss.formats.tables.rows import Table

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
    r"(edge)?(weights?|w|cost|length|dist|distance|value|km|time|capacity|poids|v3"
    r"|gewicht|kosten|entfernung|länge|coût|peso|cost[eo]|custo|distancia)(in)?(km|m|mi|miles|min|s|ms|int|float)?"
)
_IDS = re.compile(r"(edge|link|line|row)?(id|no|nr|number|index)?")


def key(cell: str) -> str:
    return re.sub(r"[\W_]+", "", cell[:100].casefold())


def is_usual(names: list[str]) -> bool:
    return any(pair <= {name.casefold() for name in names} for pair in ({"source", "target"}, {"from", "to"}))


def names_lists(names: list[str]) -> bool:
    return len(names) == 2 and bool(re.fullmatch("neighbou?rs|adjacent(to|nodes|vertices)?|connections", key(names[1])))


def named_ends(names: Sequence[str]) -> tuple[int, int] | None:
    keys = [key(name) for name in names[:100]]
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
    for i, name in enumerate(keys):  # as in "FromBus, ToBus"
        if name.startswith("from") and f"to{name[4:]}" in keys and not re.search("date|time|year|day", name):
            return i, keys.index(f"to{name[4:]}")
    return None


def named_weights(names: Sequence[str]) -> list[int]:
    found = [i for i, name in enumerate(names) if _WEIGHTS.fullmatch(key(name))]
    return sorted(found, key=lambda i: "weight" not in key(names[i]))


def is_numeric(cells: Iterable[str]) -> bool:
    return all(number(cell.replace(",", ".")) is not None for cell in set(cells) - {""})


def is_weight(cell: str) -> bool:
    return cell.startswith("{") or number(cell) is not None or bool(re.fullmatch(r"-?\d[\d ]*([,.]\d+)*", cell))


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


def likely_ends(table: Table, names: list[str]) -> list[tuple[int, int]]:
    """The first two columns that may hold ends, unless they share no name while two others do. Then its rivals."""
    if not names:
        wide = [row for row in table.rows if row.cells[2:]]
        if 2 * len(wide) <= len(table.rows):
            return [(0, 1)]
        table = replace(table, rows=wide)  # the few shorter rows may name nodes
    columns = [table.column(i) for i in range(min(8, len(names) or 8, table.width))]
    free = [i for i in range(len(columns)) if i not in named_weights(names)]
    for i, other in zip(free[:2], free[1::-1], strict=True):
        if len(free) > 2 and _names_the_edges(columns[i], columns[other], names[i] if names else None, first=not i):
            free.remove(i)
    if len(free) < 3:
        return [(free[0], free[1]) if free[1:] else (0, 1)]
    share, best = cache(lambda pair: overlap(columns[pair[0]], columns[pair[1]])), (free[0], free[1])
    if not share(best):
        varied = [i for i in free if len({*columns[i]}) > 1 or is_numeric(columns[i])]
        pairs = [*combinations((i for i in varied if not is_numeric(columns[i])), 2)]
        for i, j in combinations(varied[:2], 2):  # numbers are more often weights or coordinates, so they need more
            alike = is_numeric(columns[i]) == is_numeric(columns[j]) and not any(
                map(str.__eq__, columns[i], columns[j])
            )
            pairs += [(i, j)] if alike and share((i, j)) >= 0.4 else []
        best = max([best, *pairs], key=share)
    lead = 1 if len({*columns[best[0]]}) == len(columns[0]) else 2  # a column with no repeat may well name the edges
    return [best, *(pair for pair in pairwise(free) if names and share(pair) > max(0.5, lead * share(best)))]


def _names_the_edges(cells: list[str], other: list[str], name: str | None, *, first: bool) -> bool:
    if len({*cells}) < len(cells):
        return False
    if name is not None and (only_counts(cells, other) or (_IDS.fullmatch(key(name)) and (name or is_numeric(cells)))):
        return True
    numbered = first and all(re.fullmatch(r"(?i)(e|l|edge|link)?_?\d+", cell) for cell in cells)
    return numbered and not overlap(cells, other) and (len(cells) > 3 or not is_numeric([*cells, *other]))


def likely_weight(
    table: Table, names: list[str], ends: tuple[int, int], named_only: bool = False
) -> tuple[list[int], str]:
    """The column with a weight's name, or else the one with numbers; or none, and the name of one that might be."""
    if named := [i for i in named_weights(names) if i not in ends]:
        return named[:1], ""
    others = (i for i in range(min(ends), min(8, table.width)) if i not in ends)
    numeric = [i for i in others if _holds_weights(table.column(i))]
    unsure = numeric and names[numeric[0] :] and (named_only or numeric[1:])
    return ([], names[numeric[0]]) if unsure else (numeric[:1], "")


def _holds_weights(cells: list[str]) -> bool:
    uses = Counter(filter(None, cells))
    return 2 * sum(times for cell, times in uses.items() if is_weight(cell)) > uses.total()
