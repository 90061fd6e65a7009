"""Places for text beside nodes and on edges, where it covers no node and no other text."""

import math
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property, lru_cache
from itertools import tee

from ecss.drawing.graph_geometry import MOST_NAMED, GraphGeometry
from ecss.drawing.marks import At, Box, Mark, Pen, Rectangle, Text
from ecss.drawing.palette import Layer
from ecss.drawing.text_width import text_width

_Grid = dict[tuple[int, int], list[Rectangle]]

_CELL = 32  # pixels
_BELOW_FIRST = (0.75, 0.25, 0, 0.5, 0.875, 0.625, 0.125, 0.375)
_LEFT_FIRST = (0.5, 0.625, 0.375, 0.75, 0.25, 0.875, 0.125, 0)  # a node's share lies on its right


def _cells(box: Rectangle) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (math.floor(side / _CELL) for side in box)
    return ((i, j) for i in range(left, right + 1) for j in range(bottom, top + 1))


class Labels:
    """The boxes that are taken, in pixels. A scene's own text goes into a copy, made with `below`."""

    def __init__(self, geometry: GraphGeometry, below: "Labels | None" = None) -> None:
        self.geometry, self.below = geometry, below
        self._known: dict[object, Iterator[tuple[At, Rectangle]]] = {}

    @cached_property
    def taken(self) -> _Grid:
        grid: _Grid = {}
        r = self.geometry.radius + 5 * self.geometry.weight  # with its ring
        for point in () if self.below else self.geometry.point.values():
            x, y = self.geometry.where(At(point))
            self._take(grid, (x - r, y - r, x + r, y + r))
        return grid

    @cached_property
    def crossed(self) -> _Grid:
        """Spots along the edges."""
        geometry = self.geometry
        grid: _Grid = {}
        for mark, line in geometry.lines.items() if len(geometry.lines) <= 300 else ():
            steps = min(40, int(math.dist(geometry.where(line.start), geometry.where(line.end)) / 9) + 1)
            for step in range(1, steps):
                self._take(grid, geometry.where(geometry.on_edge(mark, step / steps)) * 2)
        return grid

    @staticmethod
    def _take(grid: _Grid, box: Rectangle) -> None:
        for cell in _cells(box):
            grid.setdefault(cell, []).append(box)

    @staticmethod
    def _hits(grid: _Grid, box: Rectangle) -> int:
        left, bottom, right, top = box
        near = (other for cell in _cells(box) for other in grid.get(cell, ()))
        return sum(o[0] < right and left < o[2] and o[1] < top and bottom < o[3] for o in near)

    def _free(
        self, places: Iterable[At], width: float, height: float, off_edges: bool
    ) -> Iterator[tuple[At, Rectangle]]:
        """The places that are clear of all that is here, and then of as many edges as can be."""
        left, bottom, right, top = (side / self.geometry.unit for side in self.geometry.extent)
        crossing = []
        for at in places:
            x, y = self.geometry.where(at)
            box = x - width / 2, y - height / 2, x + width / 2, y + height / 2
            if (
                left <= box[0]
                and bottom <= box[1]
                and box[2] <= right
                and box[3] <= top
                and not self._hits(self.taken, box)
            ):
                if hits := off_edges and self._hits(self.crossed, box):
                    crossing.append((hits, at, box))
                else:
                    yield at, box
        yield from ((at, box) for _, at, box in sorted(crossing))

    def _claim(self, key: object, places: Iterable[At], width: float, height: float, off_edges: bool) -> At | None:
        """`key` stands for the places. Which of them are free is found once, and only as far as needed."""
        fixed = self.below or self
        if (key, width, height) not in fixed._known:
            fixed._known[key, width, height] = tee(fixed._free(places, width, height, off_edges), 1)[0]
        for at, box in copy(fixed._known[key, width, height]):
            if not self._hits(self.taken, box):
                self._take(self.taken, box)
                return at
        return None

    def _beside(
        self, point: int, width: float, height: float, gaps: Iterable[float], turns: Sequence[float]
    ) -> Iterator[At]:
        for gap in gaps:
            reach = self.geometry.radius + 5 * self.geometry.weight + gap
            for turn in turns:
                x, y = round(math.cos(2 * math.pi * turn)), round(math.sin(2 * math.pi * turn))
                inset = 0.35 * height * abs(x * y)  # a corner may slide along the node's side
                yield At(point, round(x * (reach + width / 2 - inset), 1), round(y * (reach + height / 2), 1))

    def name(self, point: int, size: float) -> dict[str, Mark]:
        name = self.geometry.spots[point].name
        name = name if len(name) <= 24 else f"{name[:23]}…"
        width, height = text_width(name, size), 1.1 * size
        at = self._claim(
            ("name", point),
            self._beside(point, width, height, (0.2, size / 3), _BELOW_FIRST),
            width,
            height,
            off_edges=True,
        )
        return _plated(f"l{point}", at, name, size, width, height, "", "") if at else {}

    def note(self, point: int, text: str, size: float, tone: str) -> dict[str, Mark]:
        width, height = text_width(text, size) + 0.6 * size, 1.3 * size
        at = self._claim(
            ("note", point),
            self._beside(point, width, height, (size / 5, 0.9 * size), _LEFT_FIRST),
            width,
            height,
            off_edges=True,
        )
        return _plated(f"o{point}", at, text, size, width, height, tone, "") if at else {}

    def tag(self, marks: list[str], text: str, size: float, tone: str, group: str) -> dict[str, Mark]:
        """On the first of the edges that has room, or else beside one."""
        width, height = text_width(text, size) + 0.7 * size, 1.3 * size

        def places() -> Iterator[At]:
            yield from (self.geometry.on_edge(mark, share) for share in (0.5, 0.38, 0.62) for mark in marks)
            for mark in marks:
                for x, y in ((0, 1), (0, -1), (1, 0), (-1, 0)):
                    yield self.geometry.on_edge(mark)._replace(dx=x * 0.6 * width, dy=y * 0.7 * height)

        at = self._claim(tuple(marks), places(), width, height, off_edges=False)
        return _plated(f"t{group or marks[0]}", at, text, size, width, height, tone, group) if at else {}


@lru_cache(maxsize=16)
def standing_names(geometry: GraphGeometry) -> tuple[Labels, dict[int, dict[str, Mark]]]:
    """The room that nodes and names take, and the names that stand beside their nodes in every scene."""
    labels, names = Labels(geometry), {}
    unreadable = [
        p for p in geometry.point.values() if geometry.inside(geometry.spots[p].name) < 8.5 and geometry.spots[p].name
    ]
    # Dozens of bare numbers beside their nodes only hide the graph.
    if len(geometry.point) <= MOST_NAMED and len(unreadable) <= (
        MOST_NAMED if any(len(geometry.spots[p].name) > 4 for p in unreadable) else 40
    ):
        for p in unreadable:
            if marks := labels.name(p, 13.5 if len(unreadable) <= 30 else 12):
                names[p] = marks
    return labels, names


@lru_cache(maxsize=4096)
def _plated(
    key: str, at: At, text: str, size: float, width: float, height: float, tone: str, group: str
) -> dict[str, Mark]:
    def corner(side: int) -> At:
        return at._replace(dx=round(at.dx + side * width / 2, 1), dy=round(at.dy + side * height / 2, 1))

    plate = Pen(tone, "paper", round(size / 9, 2) if tone else 0, (), Layer.PLATE)
    words = Text(at, text, round(size, 2), bold=True, room=round(width - (0.3 * size if tone else 0), 1))
    return {
        f"{key}p": Mark(Box(corner(-1), corner(1), round(size / 4, 1)), plate, group),
        key: Mark(words, Pen(fill="ink", layer=Layer.TAG), group),
    }
