"""Charts, as pictures. They fit a phone, and tell series apart by shape or position as well as by colour."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from statistics import median

from ecss.drawing.marks import Pen, Picture
from ecss.drawing.palette import tint, tone
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.exact.interval import Interval
from ecss.graph_types import Point
from ecss.wording import decimal

WIDTH = 400
_AXIS, _GRID = Pen("muted", "", 1.2, (), 1), Pen("faint", "", 0.7)


def _ticks(low: float, high: float, *, whole: bool = False) -> list[float]:
    rough = max(high - low, 1e-9) / 6
    power = 10.0 ** math.floor(math.log10(rough))
    step = max(next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough), whole)
    return [round(i * step, 9) for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _scale(low: float, high: float, start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (end - start) * float(value - low) / (float(high - low) or 1)


def _across(
    canvas: PanelCanvas, low: float, high: float, left: float, y: float, *, whole: bool = False
) -> Callable[[float], float]:
    """A horizontal axis at height y."""
    x = _scale(low, high, left, WIDTH - 22)
    canvas.line(left - 6, y, WIDTH - 14, y, _AXIS)
    for tick in _ticks(low, high, whole=whole):
        canvas.line(x(tick), y, x(tick), y + 4, _AXIS)
        canvas.text(x(tick), y + 14, decimal(tick), 13, "muted", align=0.5, room=52)
    return x


def _marker(canvas: PanelCanvas, kind: int, x: float, y: float) -> None:
    colour = ("blue", "orange", "green")[kind % 3]
    if kind % 3 == 0:
        canvas.disc(x, y, 4.5, Pen(fill=colour, layer=5))
    elif kind % 3 == 1:
        canvas.box(x - 3.5, y, 7, 7, Pen(colour, "", 1.8, (), 4))
    else:
        canvas.line(x - 4, y, x + 4, y, Pen(colour, "", 2, (), 3))
        canvas.line(x, y - 4, x, y + 4, Pen(colour, "", 2, (), 3))


def ratio_chart(
    variable: str, current: int, limit: Fraction, series: Mapping[str, Sequence[Point]], height: float = 260
) -> Picture:
    """Measured ratios against a family's size, beside the value that they tend to. The first series is joined up."""
    canvas, shown = PanelCanvas(WIDTH), {label: points for label, points in series.items() if points}
    sizes = [size for points in shown.values() for size, _ in points]
    floor = height - 26 - 19 * len(shown)
    x, y = _across(canvas, min(sizes), max(sizes), 48, floor, whole=True), _scale(1, float(limit), floor - 8, 12)
    canvas.text(20, floor + 14, variable, 14, align=0.5, bold=True)
    canvas.box(x(current) - 8, floor / 2, 16, floor, Pen(fill=tint("glow"), layer=-1), key="current")
    for value in (tick for tick in _ticks(1, float(limit) - 0.04) if floor > 150 or round(10 * tick, 6) % 2 == 0):
        canvas.line(42, y(value), WIDTH - 14, y(value), _GRID)
        canvas.text(38, y(value), decimal(value), 13, "muted", align=1)
    canvas.line(42, y(limit), WIDTH - 14, y(limit), Pen("ink", "", 1.3, (5, 4), 1))  # type: ignore[arg-type]
    canvas.text(38, y(limit), str(limit), 14, align=1, bold=True)  # type: ignore[arg-type]
    for kind, (label, points) in enumerate(shown.items()):
        for (a, b), (c, d) in pairwise(points) if not kind else ():
            canvas.line(x(a), y(b), x(c), y(d), Pen("blue", "", 1.2, (), 2))
        for size, ratio in points:
            _marker(canvas, kind, x(size), y(ratio))
        _marker(canvas, kind, 52, floor + 35 + 19 * kind)
        canvas.text(64, floor + 35 + 19 * kind, label, 14)
    spans = (
        f"{label}: from {points[0][1]:.3f} at {variable} = {points[0][0]} to {points[-1][1]:.3f} at {points[-1][0]}"
        for label, points in shown.items()
    )
    return canvas.picture(
        "chart", f"A chart of ratios against {variable}, under the limit {limit}. {'. '.join(spans)}.", height
    )


def number_line(below: Mapping[str, Interval], above: Mapping[str, Interval]) -> Picture:
    """A row for each value, in order. One that is not proved is a bar over its interval."""
    rows = [
        (label, span, colour)
        for values, colour in ((above, "wine"), (below, "blue"))
        for label, span in sorted(values.items(), key=lambda item: -item[1].high)
    ]
    canvas, floor = PanelCanvas(WIDTH), 36 * len(rows) + 8
    low, high = min(span.low for _, span, _ in rows), max(span.high for _, span, _ in rows)
    x = _across(canvas, math.floor(low), max(math.ceil(high), math.floor(low) + 1), 22, floor, whole=True)
    words = [f"{label} {'is' if span.value is None else '='} {span}" for label, span, _ in rows]
    for i, (_, span, colour) in enumerate(rows):
        y, right = 36 * i + 29, x(span.high) > WIDTH / 2
        canvas.line(16, y, WIDTH - 14, y, _GRID)
        if span.value is None:
            canvas.box(x(span.low), y, x(span.high) - x(span.low), 8, Pen(colour, tint(colour), 1.5, (), 3))
        else:
            canvas.box(x(span.high) - 5.5, y, 11, 11, Pen(fill=colour, layer=3), 5.5 * (colour == "blue"))
        canvas.text(x(span.high) + (8 if right else -8), y - 16, words[i], 15, align=float(right))
    return canvas.picture("line", f"A number line. {'; '.join(words)}.", floor + 26)


def distributions(ratios: Mapping[str, Sequence[float]], label: str) -> Picture:
    """A dot for each trial, and a stroke at each method's median."""
    canvas, rng, floor = PanelCanvas(WIDTH), random.Random(0), 52 * len(ratios) + 4
    x = _across(canvas, 1, max(1.05, *(max(values) for values in ratios.values())), 16, floor)
    canvas.text(WIDTH / 2, floor + 35, label, 14, align=0.5)
    for row, (name, values) in enumerate(ratios.items()):
        y = 52 * row + 35
        canvas.text(8, y - 23, name, 14, bold=True)
        for value in values:
            canvas.disc(x(value), y + rng.uniform(-8, 8), 3, Pen("paper", tone(row), 0.5, (), 2))
        canvas.line(x(median(values)), y - 12, x(median(values)), y + 12, Pen("ink", "", 2.5, (), 3))
    words = "; ".join(
        f"{name}: median {median(values):.3f}, at most {max(values):.3f}" for name, values in ratios.items()
    )
    return canvas.picture(
        "trials", f"A dot plot of {label}. {words}.", floor + 48, "A dot for each graph; a stroke at the median"
    )


def histogram(counts: Mapping[int, int], lines: Mapping[str, float], label: str) -> Picture:
    """A bar for each whole value, between labelled lines."""
    canvas, floor = PanelCanvas(WIDTH), 210
    low, high = min(*counts, *lines.values()), max(*counts, *lines.values())
    x = _across(canvas, low - 0.5, high + 0.5, 22, floor, whole=True)
    width = max(1.5, min(34, 0.8 * (x(1) - x(0))))
    for value, number in counts.items():
        height = max(2, 150 * number / max(counts.values()))
        canvas.box(x(value) - width / 2, floor - height / 2, width, height, Pen(fill="blue", layer=2))
        if width > 14:
            canvas.text(x(value), floor - height - 9, str(number), 13, align=0.5)
    for i, (name, at) in enumerate(lines.items()):
        right = x(at) > WIDTH / 2
        canvas.line(x(at), 4 + 18 * i, x(at), floor, Pen("muted", "", 1.3, (5, 4), 1))
        canvas.text(x(at) + (-5 if right else 5), 11 + 18 * i, name, 14, align=float(right), bold=True)
    canvas.text(WIDTH / 2, floor + 35, label, 14, align=0.5)
    words = ", ".join(f"{value}: {number}" for value, number in counts.items())
    return canvas.picture("spread", f"A histogram of {label}. {words}. Lines: {'; '.join(lines)}.", floor + 48)
