"""The live ratio."""

from fractions import Fraction

from ecss.drawing.marks import Pen
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Item, Panel
from ecss.wording import ratio_in_words, rounded_up


def meter(kept: int, bound: int, best: int | None, promise: Fraction, *, spanning: bool = True) -> Panel:
    """`bound` is the best lower bound that the story has proved so far, and `best` the optimum if that is known."""
    ratio = Fraction(kept, bound)
    end = 2 if spanning and ratio > 1.6 else 1.6
    canvas = PanelCanvas(384)

    def along(value: Fraction | float) -> float:
        return 12 + 360 * (min(float(value), end) - 1) / (end - 1)

    canvas.line(12, 11, 372, 11, Pen("faint", "", 5))
    for value, label in ((Fraction(1), "1"), (promise, f"{promise}, the promise")):
        canvas.line(along(value), 4, along(value), 18, Pen("ink", "", 2, (), 1), f"tick{label}")
        canvas.text(along(value), 29, label, 14, align=0.5, room=150, key=label)
    if not spanning:
        items = [Item(f"{kept:,} kept so far. Every solution needs {bound:,} or more.")]
    else:
        canvas.disc(along(ratio), 11, 9, Pen("paper", "blue", 2, (), 2), key="needle")
        items = [Item(f"{kept:,} kept / lower bound {bound:,}: at most {rounded_up(ratio)}", strong=True)]
        if best:
            items.append(Item(f"{kept:,} kept / optimum {best:,}: {ratio_in_words(Fraction(kept, best))}"))
    return Panel("meter", "Live ratio", canvas.picture("meter", f"A gauge. {items[0].text}", 38), tuple(items))
