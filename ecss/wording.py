"""Small helpers for putting numbers and names into English."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction

from ecss.graph_types import Node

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


def as_written(value: float | Fraction) -> Fraction:
    """A float as its shortest decimal spelling: 0.1 is 1/10, and 3e25 has no digit but the 3."""
    return Fraction(str(value)) if isinstance(value, float) else Fraction(value)


def in_full(value: Fraction) -> str:
    """Every digit, or a fraction where the digits never end."""
    places = value.denominator.bit_length()
    shifted = value * 10**places
    if shifted.denominator > 1:
        return str(value)
    if not value:
        return "0"
    digits = str(shifted.numerator).rstrip("0")
    zeros = len(str(shifted.numerator)) - len(digits) - places
    number = Decimal(f"{digits}e{zeros}")
    return f"{number:e}" if zeros > 12 or number.adjusted() < -6 else f"{number:f}"


def decimal(value: float | Fraction, rounding: Callable[[Fraction], int] | None = None) -> str:
    """A short number in full. A longer one is cut at four decimals, or four digits if it is small, and ends in "…".

    With `rounding`, such as math.floor for a lower bound, it is rounded that way instead.
    """
    noisy = isinstance(value, float) and not value.is_integer() and abs(value) < 1e9
    exact = Fraction(f"{value:.15g}") if noisy else as_written(value)
    places = 4
    while 0 < abs(exact) * 10**places < 1000:
        places += 1
    shifted = exact * 10**places
    if (shifted * 100).denominator == 1:
        return in_full(exact)
    if rounding:
        return in_full(Fraction(rounding(shifted), 10**places))
    cut = Decimal(f"{math.trunc(shifted)}e-{places}")
    return f"{cut:e}".replace("e", "…e") if cut.adjusted() < -6 else f"{cut:f}…"


def rounded_up(ratio: Fraction) -> str:
    """Three decimals that never understate, so that "at most" stays true."""
    return f"{math.ceil(ratio * 1000) / 1000:.3f}"


def ratio_in_words(ratio: Fraction) -> str:
    """A ratio that is known exactly, by the same rule."""
    return rounded_up(ratio) if (ratio * 1000).denominator == 1 else f"just under {rounded_up(ratio)}"


def with_subscripts(text: str, template: str) -> str:
    """Respell the paper's symbols such as L_c and z_ST. The template's \\1 is the letter, and \\2 the subscript."""
    return re.sub(r"(?<![A-Za-z])([Lz])_(\w+)", template, text)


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
