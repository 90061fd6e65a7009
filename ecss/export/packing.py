"""Scenes as the data that assets/web/player/unpacking.js reads. A picture is sent as its difference from the last."""

import json
from collections.abc import Hashable, Sequence
from typing import Any

from ecss.drawing.marks import BOOST, LEGIBLE, At, Mark, Picture, Shape
from ecss.drawing.palette import THEMES, Layer, receded
from ecss.drawing.scene import Scene, Slideshow
from ecss.export.web import camera_options

_BLANK = Picture("", "", {}, (0, 0, 1, 1))


def to_json(content: object) -> str:
    return json.dumps(content, separators=(",", ":"))


class _Table(dict[Hashable, int]):
    """Numbers what it is asked for."""

    def __missing__(self, key: Hashable) -> int:
        self[key] = len(self)
        return self[key]


class ScenePacker:
    """Packs pictures in the order in which they will be unpacked."""

    def __init__(self) -> None:
        self._ids, self._shapes, self._pens, self._groups = _Table(), _Table(), _Table(), _Table()
        self._seen: dict[
            int, tuple[tuple[int, int, int], Mark]
        ] = {}  # by identity, which holding the mark keeps its own
        self._latest: dict[str, Picture] = {}

    def picture(self, picture: Picture) -> dict[str, Any]:
        before, self._latest[picture.id] = self._latest.get(picture.id, _BLANK), picture
        old, ids = before.marks.get, self._ids
        changed: list[int] = []
        for key, mark in [each for each in picture.marks.items() if old(each[0]) is not each[1]]:
            if old(key) != mark:
                changed += (ids[key], *(self._seen.get(id(mark)) or self._mark(mark))[0])
        new, was = picture.points, before.points
        moved = {} if new is was else {p: new.get(p) for p in (*new, *was) if new.get(p) != was.get(p)}
        return {
            **{name: getattr(picture, name) for name in ("id", "alt", "caption", "extent", "focus", "unit", "growth")},
            "spotlight": [ids[key] for key in picture.spotlight],
            "flows": picture.flows,
            "loose": picture.loose,
            "camera": bool(picture.points),
            "set": changed,
            "drop": [self._ids[key] for key in before.marks.keys() - picture.marks.keys()],
            "points": moved,
        }

    def _mark(self, mark: Mark) -> tuple[tuple[int, int, int], Mark]:
        shape, pen, group = mark
        self._seen[id(mark)] = (self._shapes[type(shape).__name__, shape], self._pens[pen], self._groups[group]), mark
        return self._seen[id(mark)]

    def scene(self, scene: Scene) -> dict[str, Any]:
        plain = ("place", "section", "chapter", "title", "text", "aside", "hint")
        return {
            **{name: getattr(scene, name) for name in plain},
            "failures": scene.failures and scene.failures._asdict(),
            "actions": [action._asdict() for action in scene.actions],
            "questions": [
                {"prompt": question.prompt, "options": [option._asdict() for option in question.options]}
                for question in scene.questions
            ],
            "formulas": [str(formula) for formula in scene.formulas],
            "pictures": [self.picture(picture) for picture in scene.pictures],
            "panels": [
                {
                    **{name: getattr(panel, name) for name in ("id", "title", "items", "tall")},
                    "picture": panel.picture and self.picture(panel.picture),
                }
                for panel in scene.panels
            ],
            "trips": [
                {"label": trip.label, "place": trip.scenes[0].place, "length": len(trip.scenes)} for trip in scene.trips
            ],
        }

    def tables(self) -> dict[str, Any]:
        """Once all is packed."""
        shapes: list[Any] = list(self._shapes)
        pens: list[Any] = list(self._pens)
        return {
            "ids": [
                i if str(key).startswith("_") else key for key, i in self._ids.items()
            ],  # only their sameness counts
            "shapes": [packed(shape) for _, shape in shapes],
            "pens": pens,
            "receded": [receded(pen) for pen in pens],
            "groups": list(self._groups),
            "style": {
                "themes": THEMES,
                "boost": BOOST,
                "legible": LEGIBLE,
                "labels": Layer.PLATE,
                "camera": camera_options(),
            },
        }


def packed(shape: Shape) -> list[Any]:
    def short(at: At) -> tuple[float, ...]:
        return at if at.toward >= 0 else at[:3] if at.dx or at.dy else at[:1]

    return [type(shape).__name__, *(short(part) if isinstance(part, At) else part for part in shape)]


def scene_data(scene: Scene) -> dict[str, Any]:
    packer = ScenePacker()
    return {"scenes": [packer.scene(scene)], **packer.tables()}


def packed_slideshow(slideshow: Slideshow) -> str:
    packer = ScenePacker()
    scenes = [packer.scene(scene) for scene in slideshow.every_scene()]
    return to_json(
        {"scenes": scenes, "steps": len(slideshow.scenes), "glossary": slideshow.glossary, **packer.tables()}
    )


def opening_at(packed: str, place: str, notices: Sequence[str] = ()) -> str:
    """The packed lesson is the same for a whole class, so the place is added without packing it again."""
    return f'{{"place":{to_json(place)},"notices":{to_json(notices)},{packed[1:]}'
