"""Pages as a PDF, through ReportLab, which is many times as fast as matplotlib at this."""

import io
import threading
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING, Final, NamedTuple

from PIL import Image
from reportlab import rl_config
from reportlab.lib.colors import Color, HexColor
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pathobject import PDFPathObject

from ecss.drawing.marks import Box, Disc, Line, Pen, Rectangle, Text
from ecss.export import fonts
from ecss.export.direction import unmarked
from ecss.export.page import HEIGHT, WIDTH, Plot, curve

if TYPE_CHECKING:
    from matplotlib.path import Path

rl_config.useA85 = 0  # which would make the file larger, and take a quarter of the time
_FONTS = threading.Lock()  # ReportLab's are shared, and each browser has a thread of its own
_FILL: Final = 0  # PDF's ways to draw text
_STROKE: Final = 1
_UNSEEN: Final = 3


class Link(NamedTuple):
    url: str
    area: Rectangle
    squares: list[bytes]  # the rows of its QR code, if it has one, which stands in the area's top right corner
    side: float  # of that code


class Page(NamedTuple):
    plots: list[Plot]
    bookmark: str = ""
    link: Link | None = None


def pdf(
    pages: Iterable[Page],
    colours: Mapping[str, str],
    *,
    title: str = "",
    subject: str = "",
    size: tuple[float, float] = (WIDTH, HEIGHT),
    scale: float = 1,
) -> bytes:
    """`size` is in the plots' units, each of which is `scale` points."""
    file = io.BytesIO()
    canvas = Canvas(file, (size[0] * scale, size[1] * scale), pageCompression=1, invariant=1, lang="en")
    canvas.setTitle(title)
    canvas.setSubject(subject)
    canvas.setAuthor("")
    canvas.setCreator("ecss")
    palette = {tone: HexColor(colour) for tone, colour in colours.items()}
    for number, (plots, bookmark, link) in enumerate(pages):
        canvas.scale(scale, scale)
        if bookmark:
            canvas.bookmarkPage(str(number))
            canvas.addOutlineEntry(bookmark, str(number))
        canvas.setFillColor(palette["paper"])
        canvas.rect(0, 0, *size, stroke=0, fill=1)
        canvas.setLineJoin(1)
        for plot in plots:
            _draw(canvas, plot, palette)
        if link:
            _add_link(canvas, link)
        canvas.showPage()
    with _FONTS:
        canvas.save()
    return file.getvalue()


def _add_link(canvas: Canvas, link: Link) -> None:
    canvas.linkURL(link.url, link.area, relative=1)
    if size := len(link.squares):
        image = Image.frombytes("L", (size, size), b"".join(link.squares)).point(lambda dark: 255 * (not dark))
        sharp = ImageReader(
            image.resize((4 * size, 4 * size), Image.Resampling.NEAREST)
        )  # viewers blur what they enlarge
        canvas.drawImage(sharp, link.area[2] - link.side, link.area[3] - link.side, link.side, link.side)


def _draw(canvas: Canvas, plot: Plot, palette: Mapping[str, Color]) -> None:
    left, bottom, right, top = plot.clip
    canvas.saveState()
    clip = canvas.beginPath()
    clip.rect(left, bottom, right - left, top - bottom)
    canvas.clipPath(clip, stroke=0)
    current = None
    for shape, pen, _ in plot.marks:
        if pen != current:
            current = pen
            _take(canvas, pen, palette)
        if not isinstance(shape, Text):
            filled = bool(pen.fill) and not isinstance(shape, Line)
            canvas.drawPath(_outline(canvas.beginPath(), shape), stroke=bool(pen.stroke), fill=filled)
        elif left <= shape.at.dx <= right and bottom <= shape.at.dy <= top:
            _write(canvas, shape, halo=bool(pen.stroke))
    canvas.restoreState()


def _take(canvas: Canvas, pen: Pen, palette: Mapping[str, Color]) -> None:
    if pen.fill:
        canvas.setFillColor(palette[pen.fill])
    if pen.stroke:
        canvas.setStrokeColor(palette[pen.stroke])
        canvas.setLineWidth(pen.width)
        canvas.setLineCap(0 if pen.dash else 1)
        canvas.setDash(list(pen.dash))


def _outline(path: PDFPathObject, shape: Line | Box | Disc) -> PDFPathObject:
    if isinstance(shape, Line):
        start, *rest = curve(shape)
        path.moveTo(*start)
        path.curveTo(*(value for point in rest for value in point))
    elif isinstance(shape, Box):
        (left, right), (bottom, top) = (sorted((shape.corner[i], shape.opposite[i])) for i in (1, 2))
        path.roundRect(
            left, bottom, right - left, top - bottom, min(shape.rounding, (right - left) / 2, (top - bottom) / 2)
        )
    elif shape.share == 1:
        path.circle(shape.centre.dx, shape.centre.dy, shape.radius)
    else:
        x, y, radius = shape.centre.dx, shape.centre.dy, shape.radius
        path.moveTo(x, y)
        path.arcTo(
            x - radius,
            y - radius,
            x + radius,
            y + radius,
            round(90 - 360 * shape.turn),
            -max(1, round(360 * shape.share)),
        )
        path.close()
    return path


@cache
def _font(bold: bool) -> TTFont:
    font = TTFont(f"ecss{'-bold' * bold}", fonts.own_font(bold))
    pdfmetrics.registerFont(font)
    return font


@cache
def _is_plain(letter: str, bold: bool) -> bool:
    """Whether our own font has it, and it can be set on its own, from left to right."""
    alone = unicodedata.category(letter)[0] not in "MC" and unicodedata.bidirectional(letter) not in ("R", "AL", "AN")
    return alone and ord(letter) <= 0xFFFF and ord(letter) in _font(bold).face.charToGlyph


def _write(canvas: Canvas, text: Text, *, halo: bool) -> None:
    x, y, font = text.at.dx, text.at.dy - 0.36 * text.size, _font(text.bold)
    if all(_is_plain(letter, text.bold) for letter in text.text):
        canvas.setFont(font.fontName, text.size)
        x -= text.align * font.stringWidth(text.text, text.size) if text.align else 0
        if halo:
            canvas.saveState()
            canvas.drawString(x, y, text.text, mode=_STROKE)
            canvas.restoreState()
        canvas.drawString(x, y, text.text, mode=_FILL)
        return
    # Other scripts need other fonts, and letters joined. They are drawn as outlines, with the text itself behind them.
    letters = fonts.outlines(text.text, text.size, bold=text.bold)
    canvas.saveState()
    canvas.translate(x - text.align * letters.get_extents().x1 if len(letters.vertices) else x, y)
    path = _letters(canvas.beginPath(), letters)
    for stroke in (True, False) if halo else (False,):
        canvas.drawPath(path, stroke=stroke, fill=not stroke, fillMode=1)
    canvas.addLiteral(f"/Span <</ActualText <FEFF{unmarked(text.text).encode('utf-16-be', 'replace').hex()}>>> BDC")
    canvas.setFont(font.fontName, text.size)
    canvas.drawString(0, 0, "x" * len(unmarked(text.text)), mode=_UNSEEN)
    canvas.addLiteral("EMC")
    canvas.restoreState()


def _letters(path: PDFPathObject, letters: "Path") -> PDFPathObject:
    x = y = 0.0
    path.moveTo(x, y)
    for points, code in letters.iter_segments(simplify=False):
        if code == letters.CLOSEPOLY:
            path.close()
        elif code == letters.CURVE3:  # PDF has only cubic curves
            cx, cy, ex, ey = points
            path.curveTo((x + 2 * cx) / 3, (y + 2 * cy) / 3, (ex + 2 * cx) / 3, (ey + 2 * cy) / 3, ex, ey)
        elif code == letters.CURVE4:
            path.curveTo(*points)
        else:
            (path.moveTo if code == letters.MOVETO else path.lineTo)(*points)
        x, y = points[-2:]
    return path
