"""The chain of inequalities, as far as the lesson has come."""

from ecss.drawing.scene import Item, Panel

_LINKS = (
    "z ≤ ε: shown",
    "ε ≤ the best tour: shown (Facts 13 and 15)",
    "z = z_ST: cited (Proposition 17)",
    "the best tour ≤ 3/2 · z: cited (Theorem 16)",
    "the best tour ≤ 4/3 · z: an open conjecture",
)


def chain(known: int) -> Panel:
    items = (Item(link, strong=i == known - 1) for i, link in enumerate(_LINKS[:known]))
    return Panel("chain", "So far" if known else "", items=tuple(items))
