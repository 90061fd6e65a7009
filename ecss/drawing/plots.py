"""The matplotlib charts. Each returns a PNG, and tells its series apart by marker or position as well as by colour."""

import io
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ecss.drawing.palette import THEMES, tone
from ecss.exact.interval import Interval
from ecss.wording import with_subscripts

MATPLOTLIB = threading.RLock()  # its fonts and settings are shared, and each browser has a thread of its own

Series = Mapping[str, Sequence[tuple[float, float]]]


@contextmanager
def _chart(theme: str, size: tuple[float, float], png: io.BytesIO) -> Iterator[tuple[Axes, dict[str, str]]]:
    colours = THEMES[theme]
    with MATPLOTLIB:
        figure = Figure(size, dpi=160, facecolor=colours["paper"], layout="constrained")
        axes = figure.subplots()
        axes.set_facecolor(colours["paper"])
        axes.spines[["top", "right"]].set_visible(False)
        axes.spines[:].set_color(colours["muted"])
        axes.tick_params(colors=colours["ink"])
        axes.xaxis.label.set_color(colours["ink"])
        axes.yaxis.label.set_color(colours["ink"])
        yield axes, colours
        figure.savefig(png, format="png")


def _typeset(text: str) -> str:
    return with_subscripts(text, r"\1$_\\mathregular{\2}$")


def ratio_plot(
    theme: str,
    variable: str,
    current: int,
    limit: Fraction,
    measured: Series,
    formula: tuple[str, Sequence[tuple[float, float]]] | None = None,
) -> bytes:
    """Measured ratios against a family's size, beside the value that they tend to."""
    png = io.BytesIO()
    with _chart(theme, (6.6, 4.1), png) as (axes, colours):
        axes.axhline(float(limit), color=colours["ink"], linestyle="--", linewidth=1.2)
        axes.text(
            0.01, float(limit), str(limit), transform=axes.get_yaxis_transform(), va="bottom", color=colours["ink"]
        )
        axes.axvline(current, color=colours["faint"], linewidth=8, alpha=0.5, zorder=0)
        if formula:
            axes.plot(*zip(*formula[1], strict=True), color=colours[tone(0)], linewidth=1.2, label=formula[0])
        for i, (label, points) in enumerate(measured.items()):
            if points:
                x, y = zip(*points, strict=True)
                axes.scatter(
                    x, y, marker="ox+"[i % 3], color=colours[["c0", "c1", "c5"][i % 3]], label=_typeset(label), zorder=3
                )
        axes.set(xlabel=variable, ylabel="ratio", ylim=(0.98, float(limit) + 0.04))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.14), ncols=2, frameon=False, labelcolor=colours["ink"])
    return png.getvalue()


def number_line(theme: str, below: Mapping[str, Interval], above: Mapping[str, Interval]) -> bytes:
    """Each value has a stem to a label at a height of its own. One that is not proved is a bar over its interval."""
    png = io.BytesIO()
    with _chart(theme, (11, 3.7), png) as (axes, colours):
        spans = [*below.values(), *above.values()]
        least, most = min(span.low for span in spans), max(span.high for span in spans)
        room = max(most - least, 1)
        for values, sign, colour in ((below, -1, colours["c0"]), (above, 1, colours["c4"])):
            # The leftmost value gets the longest stem, so that no stem crosses a label.
            for level, (label, span) in enumerate(sorted(values.items(), key=lambda item: -item[1].high)):
                height = sign * (level + 1.6)
                axes.plot([span.high] * 2, [0, height], color=colour, linewidth=1)
                if span.value is None:
                    axes.plot(
                        [span.low, span.high], [height] * 2, color=colour, linewidth=5, alpha=0.6, solid_capstyle="butt"
                    )
                else:
                    axes.plot([span.high] * 2, [0, height], "v" if sign > 0 else "^", color=colour, markersize=5)
                text = f"  {label} {'is' if span.value is None else '='} {span}"
                axes.text(span.high, height, _typeset(text), va="center", color=colours["ink"], fontsize=11)
        axes.set(xlim=(least - 0.04 * room, most + 0.5 * room), ylim=(-len(below) - 1.2, len(above) + 1.2), yticks=[])
        axes.spines["left"].set_visible(False)
        axes.spines["bottom"].set_position("zero")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        for tick in axes.get_xticklabels():
            tick.set_bbox({"facecolor": colours["paper"], "edgecolor": "none", "pad": 1})
        axes.set_axisbelow(False)
    return png.getvalue()


def distributions(theme: str, ratios: Mapping[str, Sequence[float]], label: str) -> bytes:
    """A box for each method, over one dot for each trial."""
    png = io.BytesIO()
    with _chart(theme, (7.5, 3.6), png) as (axes, colours):
        rng, ink = np.random.default_rng(0), {"color": colours["ink"]}
        for row, values in enumerate(ratios.values()):
            axes.scatter(values, row + rng.uniform(-0.2, 0.2, len(values)), s=14, color=colours[tone(row)], alpha=0.7)
            style = dict.fromkeys(("boxprops", "whiskerprops", "capprops", "medianprops"), ink)
            axes.boxplot(values, positions=[row], orientation="horizontal", widths=0.6, showfliers=False, **style)  # type: ignore[arg-type]
        axes.set_yticks(range(len(ratios)), list(ratios))
        axes.set_xlabel(label)
        axes.invert_yaxis()
    return png.getvalue()
