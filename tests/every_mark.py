"""A scene with every kind of mark, and places in it whose colours every back end must get right."""

from PIL import ImageColor

from ecss.drawing.marks import At, Box, Disc, Line, Mark, Pen, Picture, Spot, Text
from ecss.drawing.palette import THEMES
from ecss.drawing.scene import Scene, Slideshow
from ecss.export.page import page

MARKS = {
    "straight": Mark(Line(At(0), At(1)), Pen("blue", "", 12)),
    "bent": Mark(Line(At(0), At(1), (0.2, 0.2)), Pen("orange", "", 12)),
    "dashed": Mark(Line(At(0, 0, -60), At(1, 0, -60)), Pen("indigo", "", 12, (100, 100))),
    "disc": Mark(Disc(At(2), 40), Pen("sky", "wine", 10, (), 2)),
    "sector": Mark(Disc(At(2), 90, 0.25, 0.25), Pen("", "green", layer=1)),
    "box": Mark(Box(At(3, -50, -40), At(3, 50, 40), 35), Pen("", "pink")),
    "on an edge": Mark(Disc(At(0, 0, 0, 1, 0.25, 0.3), 12), Pen("", "alert")),
    "text": Mark(Text(At(3, 70, 0), "I", 200, 0, True), Pen("", "ink")),
}
PROBES = [
    ((300, 300), "blue"),
    ((300, 360), "orange"),
    ((150, 240), "indigo"),
    ((250, 240), "paper"),
    ((120, 120), "wine"),
    ((160, 120), "sky"),
    ((170, 70), "green"),
    ((170, 170), "paper"),
    ((400, 120), "pink"),
    ((352, 158), "paper"),
    ((200, 420), "alert"),
    ((503, 120), "ink"),
]


def every_mark(marks=MARKS):
    points = {0: Spot(100, 300), 1: Spot(500, 300), 2: Spot(120, 120), 3: Spot(400, 120)}
    return Slideshow("Every mark", (Scene((Picture("graph", "Every mark", marks, (0, 0, 600, 450), points),)),))


def page_probes():
    """Where the probes fall on an exported page."""
    marks = {str(i): Mark(Disc(At(dx=x, dy=y), 1), Pen(layer=i)) for i, ((x, y), _) in enumerate(PROBES)}
    return [mark.shape.centre[1:3] for mark in page(every_mark(marks).scenes[0], captions=False)[0].marks]


def assert_probes(colour_at, places, theme):
    for place, (probe, tone) in zip(places, PROBES, strict=True):
        seen, wanted = colour_at(*place), ImageColor.getrgb(THEMES[theme][tone])
        assert all(abs(a - b) <= 3 for a, b in zip(seen, wanted, strict=True)), (probe, tone, seen)
