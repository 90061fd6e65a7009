"""Small helpers for putting numbers and names into English."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from ecss.types import Node

_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")


def count(number: int, noun: str, plural: str = "") -> str:
    """As in "2 nodes", but "two 3-ears", which would be hard to read with a digit."""
    if noun.endswith("-ear") and number >= len(_WORDS):
        return f"{number:,} ears of length {noun[0]}"
    amount = _WORDS[number] if noun[0].isdigit() and number < len(_WORDS) else f"{number:,}"
    return f"{amount} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Sequence[str], most: int = 6) -> str:
    """Join as "a, b and c", cutting a long list short."""
    if len(items) > most:
        return f"{', '.join(items[: most - 1])} and {len(items) - most + 1:,} more"
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def decimal(value: float | Fraction) -> str:
    """Four decimals, or more where a small value needs them, and none on a whole number."""
    if 0 < abs(float(value)) < 0.1:
        return f"{float(value):.4g}"
    return f"{float(value):.4f}".rstrip("0").rstrip(".")


def rounded_up(ratio: Fraction) -> str:
    """Three decimals that never understate, so that "at most" stays true."""
    return f"{math.ceil(ratio * 1000) / 1000:.3f}"


def with_subscripts(text: str, template: str) -> str:
    """Respell the paper's symbols such as L_c and z_ST. The template's \\1 is the letter, and \\2 the subscript."""
    return re.sub(r"\b([Lz])_(\w+)", template, text)


def unique_names(nodes: Iterable[Node], spell: Callable[[Node], str] = str) -> dict[Node, str]:
    """The name of each node, with a suffix where two nodes, such as 1 and "1", would read the same."""
    names = {node: spell(node) for node in nodes}
    taken = set(names.values())
    if len(taken) < len(names):
        copies: dict[str, int] = {}
        for node, name in names.items():
            copies[name] = copies.get(name, 0) + 1
            if copies[name] > 1:
                while f"{name} ({copies[name]})" in taken:
                    copies[name] += 1
                names[node] = f"{name} ({copies[name]})"
    return names
