"""Whether a step shows the nodes that it names, measured on its marks as a 1366 × 768 screen places them."""

from collections.abc import Iterator

from ecss.drawing.marks import Text
from ecss.drawing.prose import names_in
from ecss.drawing.scene import Scene, Slideshow
from ecss.export.direction import unmarked
from ecss.export.page import place


def is_legible(scene: Scene) -> bool:
    """Each name of the sentence stands in the first picture, in view, on one line of 11 to 24 pixels."""
    tall = next((panel.picture.extent[2] + 10 for panel in scene.panels if panel.tall and panel.picture), 0)
    width, height = (915 - tall) / len(scene.pictures), 520 if scene.pictures[0].caption else 550
    shapes = (mark.shape for mark in place(scene.pictures[0], (0, 0, width, height)).marks)
    shown = {
        unmarked(shape.text)
        for shape in shapes
        if isinstance(shape, Text) and 11 <= shape.size <= 24 and 0 < shape.at.dx < width and 0 < shape.at.dy < height
    }
    return shown >= set(names_in(scene.text))


def naming_steps(slideshow: Slideshow) -> Iterator[Scene]:
    """Those that name one to eight nodes."""
    return (scene for scene in slideshow.every_scene() if 0 < len(names_in(scene.text)) <= 8)
