"""The four primitives that every back end draws, and a picture made of them.

Places are given by *points*, which can move: a user drags them, and they glide from one scene to the next. Sizes and
offsets are in pixels, as they would be with the picture at its natural size. y points up.
"""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple, TypeAlias

ORIGIN = -1  # the point (0, 0), which every picture has
BOOST = 0.35  # a graph drawn at s < 1 times its natural size has marks of s^(1 − BOOST) times theirs
LEGIBLE = 7.0  # smaller text, in pixels, is left out

Rectangle: TypeAlias = tuple[float, float, float, float]  # left, bottom, right, top


class At(NamedTuple):
    """A place: from `point`, the share `along` of the way to `toward` and `aside` of it to the left, then dx and dy."""

    point: int = ORIGIN
    dx: float = 0
    dy: float = 0
    toward: int = ORIGIN
    along: float = 0
    aside: float = 0


def xy(x: float, y: float) -> At:
    return At(ORIGIN, round(x, 1), round(y, 1))


class Line(NamedTuple):
    """A cubic curve. Its control points lie at the thirds, `bend` times its length to the left."""

    start: At
    end: At
    bend: tuple[float, float] = (0, 0)


class Box(NamedTuple):
    corner: At
    opposite: At
    rounding: float = 0


class Disc(NamedTuple):
    """A circle, or the `share` of one that begins the fraction `turn` of the way round, clockwise from the top."""

    centre: At
    radius: float
    share: float = 1
    turn: float = 0


class Text(NamedTuple):
    """One line, centred on `at` in height. It shrinks if it is wider than `room`."""

    at: At
    text: str
    size: float
    align: float = 0.5  # the share of it that lies left of `at`
    bold: bool = False
    room: float = 0  # no limit


Shape: TypeAlias = Line | Box | Disc | Text


class Pen(NamedTuple):
    """Colours are tones of the palette, or "" for none. Text takes the fill, and the stroke as a halo."""

    stroke: str = ""
    fill: str = ""
    width: float = 0
    dash: tuple[float, ...] = ()
    layer: float = 0


class Mark(NamedTuple):
    shape: Shape
    pen: Pen
    group: str = ""  # pointing at a mark brings out all of its group, in every picture of the scene


class Spot(NamedTuple):
    x: float
    y: float
    name: str = ""


def node_mark(point: int) -> str:
    return f"n{point}"


def edge_mark(u: int, v: int) -> str:
    """Marks with these ids, and those of `node_mark`, are the ones that can be clicked."""
    return f"e{min(u, v)}-{max(u, v)}"


@dataclass(frozen=True, slots=True)
class Picture:
    """Pictures, marks and points with the same id in two scenes are the same thing, and move from one to the other."""

    id: str
    alt: str  # what it shows, in words
    marks: Mapping[str, Mark]
    extent: Rectangle
    points: Mapping[int, Spot] = field(default_factory=dict)  # none in a chart, which has no camera either
    unit: float = 1  # the length of a pixel, in the points' coordinates
    caption: str = ""
    _: KW_ONLY
    focus: Rectangle | None = None  # the part that the step is about
    flows: tuple[tuple[int, ...], ...] = ()  # paths of points, along which the new colours arrive
    loose: tuple[str, ...] = ()  # lines that swing free
    spotlight: frozenset[str] = frozenset()  # if there are any, all other marks recede behind these
    growth: float = 1  # the most by which the user's own zoom enlarges the marks; labels keep their size
