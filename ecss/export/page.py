"""A scene on a page of 1280 × 720, with y up: its marks at their final places, for the back ends to draw."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ecss.drawing import prose
from ecss.drawing.marks import BOOST, LEGIBLE, At, Box, Disc, Line, Mark, Picture, Rectangle, Shape, Spot, Text
from ecss.drawing.palette import receded
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.prose import untoned
from ecss.drawing.scene import Panel, Scene
from ecss.export import direction, fonts
from ecss.graph_types import Point

WIDTH, HEIGHT = 1280, 720
_MARGIN, _COLUMN = 18, 370
_SIGNS = {None: "", True: "✓ ", False: "✗ "}


class Plot(NamedTuple):
    """Marks from the bottom to the top. Each `At` is a place on the page, and nothing shows outside `clip`."""

    marks: list[Mark]
    clip: Rectangle


def page(scene: Scene, heading: str = "", credit: str = "", *, captions: bool = True, title: str = "") -> list[Plot]:
    """A `title` stands above the heading."""
    scene = with_failure(scene)
    left, right, plots = float(_MARGIN), float(WIDTH - _MARGIN), []
    if captions and (scene.text or scene.panels):
        right -= _COLUMN + _MARGIN
        plots += _column(scene, title, heading, right + _MARGIN)
    for panel in scene.panels:
        if captions and panel.tall and panel.picture:
            width = 0.95 * panel.picture.extent[2]
            plots += _stack([paragraph(panel.title, 14, width, bold=True, tone="muted"), panel.picture], left, width)
            left += width + _MARGIN
    width = (right - left) / len(scene.pictures)
    for i, picture in enumerate(scene.pictures):
        x, top = left + i * width, HEIGHT - _MARGIN
        if caption := picture.caption or (scene.title if captions and not scene.text else ""):
            plots += _stack([paragraph(caption, 16, width - 20, bold=True)], x + 10, width - 20)
            top -= 46
        plots.append(place(picture, (x, 24, x + width, top)))
    footer = PanelCanvas(WIDTH)
    footer.text(14, 10, credit[:260], 11, "muted", symbols=False)
    return [*plots, place(footer.picture("", "", 20), (0, 0, WIDTH, 20))]


def with_failure(scene: Scene) -> Scene:
    """With the edge that has failed when the player opens it, and its detour."""
    if not (failures := scene.failures) or not failures.first:
        return scene
    picture, cycle = scene.pictures[0], next(each for each in failures.cycles if failures.first in each)
    failed = picture.marks[failures.first]
    detour = {
        f"detour {key}": Mark(picture.marks[key].shape, failures.detour) for key in cycle if key != failures.first
    }
    marks = {**picture.marks, **detour, failures.first: failed._replace(pen=failures.failed)}
    assert isinstance(failed.shape, Line)
    edge = prose.path([picture.points[end.point].name for end in failed.shape[:2]])
    aside = f"{failures.survives.format(edge=edge, length=len(detour))} {scene.aside}".strip()
    return replace(scene, pictures=(replace(picture, marks=marks), *scene.pictures[1:]), aside=aside, failures=None)


def place(picture: Picture, area: Rectangle, whole_page: Rectangle = (0, 0, WIDTH, HEIGHT)) -> Plot:
    """The same arithmetic as assets/web/canvas/paint.js."""

    def fitted(extent: Rectangle) -> float:
        return min((area[2] - area[0]) / (extent[2] - extent[0]), (area[3] - area[1]) / (extent[3] - extent[1]))

    extent = picture.focus or picture.extent
    scale = fitted(extent)
    size = scale * picture.unit * (max(1, (fitted(picture.extent) * picture.unit) ** -BOOST) if picture.points else 1)
    origin = [(area[i] + area[i + 2] - scale * (extent[i] + extent[i + 2])) / 2 for i in (0, 1)]

    def put(at: At) -> At:
        (x, y, _), (far_x, far_y, _) = (picture.points.get(point, Spot(0, 0)) for point in (at.point, at.toward))
        dx, dy = far_x - x, far_y - y
        return At(
            dx=origin[0] + scale * (x + at.along * dx - at.aside * dy) + size * at.dx,
            dy=origin[1] + scale * (y + at.along * dy + at.aside * dx) + size * at.dy,
        )

    def placed(shape: Shape) -> Shape:
        if isinstance(shape, Line):
            return Line(put(shape.start), put(shape.end), shape.bend)
        if isinstance(shape, Box):
            return Box(put(shape.corner), put(shape.opposite), size * shape.rounding)
        if isinstance(shape, Disc):
            return shape._replace(centre=put(shape.centre), radius=size * shape.radius)
        height = min(shape.size, shape.room / (_width(shape.text, shape.bold) or 1)) if shape.room else shape.size
        return shape._replace(at=put(shape.at), text=direction.label(shape.text), size=size * height)

    lit = picture.spotlight or picture.marks
    shown = [(shape, pen if key in lit else receded(pen)) for key, (shape, pen, _) in picture.marks.items()]
    marks = [
        Mark(placed(shape), pen._replace(width=size * pen.width, dash=tuple(size * each for each in pen.dash)))
        for shape, pen in sorted(shown, key=lambda each: (each[1].layer, each[1]))
        if not isinstance(shape, Text) or (shape.text and size * shape.size >= LEGIBLE)
    ]
    return Plot(marks, area if picture.focus else whole_page)


def curve(line: Line) -> list[Point]:
    """The ends of a placed line, with its two control points between them."""
    (x, y), (dx, dy) = line.start[1:3], (line.end.dx - line.start.dx, line.end.dy - line.start.dy)
    return [(x + i * dx / 3 - bend * dy, y + i * dy / 3 + bend * dx) for i, bend in enumerate((0, *line.bend, 0))]


def _column(scene: Scene, title: str, heading: str, x: float) -> list[Plot]:
    def pictures(size: float) -> Iterator[Picture]:
        yield paragraph(title, size + 6, _COLUMN, bold=True, tone="blue")
        yield paragraph(heading, 14, _COLUMN, tone="muted")
        yield paragraph(scene.title, size + 4, _COLUMN, bold=True)
        yield paragraph(scene.text, size, _COLUMN)
        yield from (paragraph(str(formula), size - 1, _COLUMN, bold=True) for formula in scene.formulas)
        yield paragraph(scene.aside, size - 4, _COLUMN, tone="muted")
        for panel in scene.panels:
            yield from () if panel.tall else _panel(panel, size - 3)

    for size in (18, 16, 15, 14):
        parts = list(pictures(size))
        if sum(_COLUMN * -part.extent[1] / part.extent[2] for part in parts) < HEIGHT - 3 * _MARGIN:
            break
    return _stack(parts, x, _COLUMN)


def _panel(panel: Panel, size: float) -> Iterator[Picture]:
    yield paragraph(panel.title, size, _COLUMN, bold=True, tone="muted")
    yield from [panel.picture] if panel.picture else []
    for item in panel.items:
        tone = "alert" if item.holds is False else "muted" if item.current is False else "ink"
        sign = {None: _SIGNS[item.holds], True: "→ ", False: ""}[item.current]
        yield paragraph(sign + item.text, size, _COLUMN, bold=item.strong or bool(item.current), tone=tone, gap=2)


def _stack(pictures: list[Picture], x: float, width: float) -> list[Plot]:
    """From the top of the page down, and smaller if they would not fit."""
    ratios = [-picture.extent[1] / picture.extent[2] for picture in pictures]
    width, top, plots = min(width, (HEIGHT - 2.5 * _MARGIN) / (sum(ratios) or 1)), float(HEIGHT - _MARGIN), []
    for picture, ratio in zip(pictures, ratios, strict=True):
        if picture.marks:
            plots.append(place(picture, (x, top - width * ratio, x + width, top)))
            top -= width * ratio
    return plots


def paragraph(
    text: str, size: float, width: float, *, bold: bool = False, tone: str = "ink", gap: float = 9
) -> Picture:
    """Lines break after spaces, and within a path only if it is long."""
    lines: list[str] = []
    run = direction.LETTER + "{1,22}"
    for word in re.findall(f"{run}(?: |$)|{run}–|{run}", direction.sentence(untoned(text))):
        if lines and size * _width((lines[-1] + word).rstrip(), bold) <= width:
            lines[-1] += word
        else:
            lines.append(word)
    canvas = PanelCanvas(width)
    for i, line in enumerate(direction.lines(line.rstrip() for line in lines)):
        canvas.text(0, 1.33 * size * (i + 0.5), line, size, tone, bold=bold, symbols=False)
    return canvas.picture("", "", 1.33 * size * len(lines) + gap * bool(lines))


def _width(text: str, bold: bool) -> float:
    return sum(fonts.advance(letter, bold) for letter in direction.unmarked(text))
