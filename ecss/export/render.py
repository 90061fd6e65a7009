"""Pages through matplotlib: PNG, SVG and GIF."""

import io
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import groupby

import matplotlib
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.patches import BoxStyle, Rectangle
from matplotlib.path import Path
from matplotlib.patheffects import Stroke
from PIL import Image

from ecss.drawing.marks import Box, Disc, Line, Text
from ecss.drawing.palette import THEMES
from ecss.export import fonts
from ecss.export.page import HEIGHT, WIDTH, Plot, curve

_GIF_WIDTH = 960


def _path(shape: Line | Box | Disc) -> Path:
    if isinstance(shape, Line):
        return Path(curve(shape), [Path.MOVETO, Path.CURVE4, Path.CURVE4, Path.CURVE4])
    if isinstance(shape, Box):
        (left, right), (bottom, top) = (sorted((shape.corner[i], shape.opposite[i])) for i in (1, 2))
        rounding = min(shape.rounding, (right - left) / 2, (top - bottom) / 2)
        outline: Path = BoxStyle.Round(0, rounding or None)(left, bottom, right - left, top - bottom, 1)
        return outline
    begin = 90 - 360 * shape.turn
    unit = Path.unit_circle() if shape.share == 1 else Path.wedge(begin - 360 * shape.share, begin)
    return Path(unit.vertices * shape.radius + shape.centre[1:3], unit.codes)  # type: ignore[operator]


def _draw(axes: Axes, plot: Plot, colours: dict[str, str]) -> None:
    left, bottom, right, top = plot.clip
    clip = Rectangle((left, bottom), right - left, top - bottom, transform=axes.transData)
    for pen, marks in groupby(plot.marks, lambda mark: mark.pen):
        shapes = [mark.shape for mark in marks]
        if paths := [_path(shape) for shape in shapes if not isinstance(shape, Text)]:
            batch = PathCollection(
                paths,
                facecolors=colours.get(pen.fill, "none"),
                edgecolors=colours.get(pen.stroke, "none"),
                linewidths=pen.width,
                linestyles=[(0, pen.dash) if pen.dash else "solid"],
                capstyle="butt" if pen.dash else "round",
                transform=axes.transData,
                zorder=1,
            )
            axes.add_collection(batch, autolim=False).set_clip_path(clip)
        for shape in shapes:
            if isinstance(shape, Text) and left <= shape.at.dx <= right and bottom <= shape.at.dy <= top:
                write = partial(
                    axes.text,
                    shape.at.dx,
                    shape.at.dy - 0.36 * shape.size,
                    shape.text,
                    size=shape.size,
                    color=colours[pen.fill],
                    family=fonts.families(shape.text),
                    weight="bold" if shape.bold else "normal",
                    ha=("left", "center", "right")[round(2 * shape.align)],
                    parse_math=False,
                    zorder=1,
                )
                if pen.stroke:  # apart from the text itself, which then stays text
                    write(path_effects=[Stroke(linewidth=pen.width, foreground=colours[pen.stroke])])
                write()


@contextmanager
def _figure(plots: list[Plot], theme: str) -> Iterator[Figure]:
    """A figure on which one unit is one point."""
    with (
        fonts.MATPLOTLIB,
        matplotlib.rc_context({"svg.fonttype": "none", "lines.scale_dashes": False, "text.usetex": False}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")  # drawn as a box; see `fonts.missing_letters`
        figure = Figure((WIDTH / 72, HEIGHT / 72), facecolor=THEMES[theme]["paper"])
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, HEIGHT), xticks=[], yticks=[])
        axes.set_axis_off()
        for plot in plots:
            _draw(axes, plot, THEMES[theme])
        yield figure


def image(plots: list[Plot], theme: str, kind: str, width: int = 1920) -> bytes:
    file = io.BytesIO()
    with _figure(plots, theme) as figure:
        figure.savefig(file, format=kind, dpi=72 * width / WIDTH)
    return file.getvalue()


def gif(drawings: Iterable[list[Plot]], theme: str, seconds: list[float]) -> bytes:
    size, file = (_GIF_WIDTH, _GIF_WIDTH * HEIGHT // WIDTH), io.BytesIO()
    frames = (
        Image.frombytes("RGBA", size, image(plots, theme, "raw", _GIF_WIDTH))
        .convert("RGB")
        .quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        for plots in drawings
    )
    next(frames).save(
        file, "GIF", save_all=True, append_images=frames, duration=[round(1000 * each) for each in seconds], loop=0
    )
    return file.getvalue()
