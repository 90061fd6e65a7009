"""Slides through matplotlib: PNG, SVG, PDF and GIF."""

import io
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import matplotlib
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patheffects import Normal
from PIL import Image

from ecss.drawing.plots import MATPLOTLIB
from ecss.export.direction import unmarked
from ecss.export.slide import HEIGHT, WIDTH, Mark, Shapes, Strokes

_GIF_WIDTH = 960


@contextmanager
def _figure(marks: list[Mark], paper: str, kind: str) -> Iterator[Figure]:
    """A figure on which one unit is one point."""
    with (
        MATPLOTLIB,
        matplotlib.rc_context({"svg.fonttype": "none", "lines.scale_dashes": False, "text.usetex": False}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")  # drawn as a box
        figure = Figure((WIDTH / 72, HEIGHT / 72), facecolor=paper)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, HEIGHT), xticks=[], yticks=[])
        axes.set_axis_off()
        for layer, mark in enumerate(marks):
            if isinstance(mark, Strokes):
                style = (0, mark.dash) if mark.dash else "solid"
                lines = LineCollection(
                    mark.segments, colors=mark.colour, linewidths=mark.width, linestyles=[style], zorder=layer
                )
                axes.add_collection(lines, autolim=False)
            elif isinstance(mark, Shapes):
                xs, ys = [x for x, _ in mark.centres], [y for _, y in mark.centres]
                shapes = axes.scatter(xs, ys, (2 * mark.radius) ** 2, mark.fill, marker="s" if mark.square else "o")
                shapes.set(edgecolor=mark.outline, linewidth=mark.width, zorder=layer)
            elif mark.text:
                # matplotlib's PDF text gives each invisible mark the width of a space, so that letters collide.
                outlined = kind == "pdf" and unmarked(mark.text) != mark.text
                axes.text(
                    *mark.at,
                    mark.text,
                    size=mark.size,
                    color=mark.colour,
                    weight="bold" if mark.bold else "normal",
                    ha="center" if mark.centred else "left",
                    va="center_baseline" if mark.centred else "baseline",
                    bbox={"boxstyle": "round,pad=0.2", "facecolor": paper, "edgecolor": mark.box} if mark.box else None,
                    parse_math=False,
                    path_effects=[Normal()] if outlined else [],
                    zorder=layer,
                )
        yield figure


def image(marks: list[Mark], paper: str, kind: str, width: int = 1920) -> bytes:
    file = io.BytesIO()
    with _figure(marks, paper, kind) as figure:
        figure.savefig(file, format=kind, dpi=72 * width / WIDTH)
    return file.getvalue()


def pdf(slides: Iterable[list[Mark]], paper: str) -> bytes:
    file = io.BytesIO()
    pages = PdfPages(file)
    for marks in slides:
        with _figure(marks, paper, "pdf") as figure:
            pages.savefig(figure)  # type: ignore[no-untyped-call, unused-ignore]
    with _figure([], paper, "pdf"):  # the fonts are written last, and need the same care
        pages.close()  # type: ignore[no-untyped-call, unused-ignore]
    return file.getvalue()


def gif(slides: Iterable[list[Mark]], paper: str, seconds: list[float]) -> bytes:
    size, file = (_GIF_WIDTH, _GIF_WIDTH * HEIGHT // WIDTH), io.BytesIO()
    frames = (
        Image.frombytes("RGBA", size, image(marks, paper, "raw", _GIF_WIDTH))
        .convert("RGB")
        .quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        for marks in slides
    )
    next(frames).save(
        file, "GIF", save_all=True, append_images=frames, duration=[round(1000 * each) for each in seconds], loop=0
    )
    return file.getvalue()
