"""Places for text beside nodes and on edges, where it covers no node, no other text and no edge of the step.

Places are found in the pixels of a 1366 × 768 screen, so that text has one size there, however close the view is.
"""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.marks import BOOST, At, Box, Mark, Pen, Rectangle, Text
from ecss.drawing.palette import Layer
from ecss.drawing.text_width import shortened, text_width
from ecss.graph_types import Point

TEXT_SIZE = 14.0  # on that screen
_CELL = 48  # pixels
_BELOW_FIRST = ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))
_LEFT_FIRST = ((-1, 0), (-1, -1), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 1), (1, 0))  # a share lies on the right


class Place(NamedTuple):
    at: At
    box: Rectangle
    edges: frozenset[str]  # that run through it
    nodes: frozenset[int]  # that it touches
    align: float = 0.5


class Screen:
    """A view of a graph, with the places for text that it has. They are found once, and serve every step."""

    def __init__(self, geometry: GraphGeometry, view: Rectangle, room: Point) -> None:
        def fitted(part: Rectangle) -> float:
            return geometry.unit * min(room[0] / (part[2] - part[0]), room[1] / (part[3] - part[1]))

        self.geometry, self.scale = geometry, fitted(view)
        self.size: float = self.scale * max(1, fitted(geometry.extent) ** -BOOST)  # of a mark's pixel, as in paint.js
        self._limits = [side / geometry.unit * self.scale for side in view]
        self.radius = max(geometry.radius * self.size, 4)  # a node that a step is about is drawn at least so large
        self._known: dict[object, list[Place]] = {}

    def where(self, at: At) -> Point:
        x, y = self.geometry.where(at._replace(dx=0, dy=0))
        return x * self.scale + at.dx * self.size, y * self.scale + at.dy * self.size

    def shows(self, point: int) -> bool:
        (x, y), (left, bottom, right, top) = self.where(At(point)), self._limits
        return left <= x <= right and bottom <= y <= top

    def _place(self, at: At, box: Rectangle, align: float = 0.5) -> Iterator[Place]:
        """The place, unless it is out of view."""
        left, bottom, right, top = self._limits
        if left <= box[0] and bottom <= box[1] and box[2] <= right and box[3] <= top:
            middle = complex(box[0] + box[2], box[1] + box[3]) / 2 / self.scale
            half = complex(box[2] - box[0], box[3] - box[1]) / 2 / self.scale
            ring = (self.radius + 3 * self.geometry.weight * self.size) / self.scale
            yield Place(at, box, *self.geometry.touched(middle, half, ring), align)

    def beside(self, point: int, width: float, height: float, *, left_first: bool = False) -> list[Place]:
        """The best first: near the node, and off nodes and edges. Text leans on its node, whatever its true width."""
        key = point, width, height, left_first
        if key not in self._known:
            x, y = self.where(At(point))
            found: list[tuple[float, Place]] = []
            for gap in (0, 9):
                reach = self.radius + 4 * self.geometry.weight * self.size + 1 + gap
                for across, up in _LEFT_FIRST if left_first else _BELOW_FIRST:
                    slant = 0.72 if across and up else 1
                    dx, dy = across * reach * slant, up * (reach * slant + height / 2)
                    align = 0.5 - across / 2
                    box = x + dx - align * width, y + dy - height / 2, x + dx + (1 - align) * width, y + dy + height / 2
                    at = At(point, round(dx / self.size, 2), round(dy / self.size, 2))
                    for place in self._place(at, box, align):
                        found.append((100 * len(place.nodes) + min(len(place.edges), 20) + gap / 6, place))
            self._known[key] = [place for _, place in sorted(found, key=lambda each: each[0])]
        return self._known[key]

    def along(self, edges: tuple[str, ...], width: float, height: float) -> list[Place]:
        """On those of the edges that are long enough to show on both sides, and then beside any."""
        if (edges, width) not in self._known:
            on, beside = [], []
            for edge in edges:
                (x, y), (far_x, far_y) = map(self.where, self.geometry.lines[edge][:2])
                length = math.hypot(far_x - x, far_y - y) or 1
                if length > 2 * self.radius + width + 22:
                    on += [self.geometry.on_edge(edge, share) for share in (0.5, 0.4, 0.6)[: 1 + 2 * (length > 120)]]
                across, up = (y - far_y) / length, (far_x - x) / length
                reach = (abs(across) * width / 2 + abs(up) * height / 2 + 5) / self.size
                middle = self.geometry.on_edge(edge)
                beside += [
                    middle._replace(dx=round(side * across * reach, 2), dy=round(side * up * reach, 2))
                    for side in (1, -1)
                ]
            places: list[Place] = []
            for at in (*sorted(on, key=lambda at: at.along != 0.5), *beside):
                x, y = self.where(at)
                places += self._place(at, (x - width / 2, y - height / 2, x + width / 2, y + height / 2))
            self._known[edges, width] = [place for place in places if not place.nodes]
        return self._known[edges, width]

    @cached_property
    def standing(self) -> dict[int, Place]:
        """Where each name stands unless a step needs its room. Nodes with many edges choose first."""
        geometry, labels = self.geometry, Labels(self)
        points = [p for p in geometry.point.values() if geometry.spots[p].name and self.shows(p)]
        if geometry.name_size or len(points) > (150 if any(len(geometry.spots[p].name) > 4 for p in points) else 60):
            return {}
        places = {p: labels.claim(labels.name_places(p)) for p in sorted(points, key=lambda p: -geometry.degree[p])}
        return {p: place for p, place in places.items() if place}


@lru_cache(maxsize=64)
def screen_of(geometry: GraphGeometry, view: Rectangle, room: Point) -> Screen:
    return Screen(geometry, view, room)


class Labels:
    """The text of one step. `edges` and `nodes` are those that the step is about."""

    def __init__(self, screen: Screen, edges: Collection[str] = (), nodes: Collection[int] = ()) -> None:
        self.screen, self._edges, self._nodes = screen, edges, nodes
        self._taken: dict[tuple[int, int], list[Rectangle]] = {}
        self.marks: dict[str, Mark] = {}

    def _overlaps(self, box: Rectangle) -> bool:
        left, bottom, right, top = box
        near = (other for cell in _cells(box) for other in self._taken.get(cell, ()))
        return any(o[0] < right and left < o[2] and o[1] < top and bottom < o[3] for o in near)

    def _take(self, place: Place) -> Place:
        for cell in _cells(place.box):
            self._taken.setdefault(cell, []).append(place.box)
        return place

    def claim(self, places: Iterable[Place], own: Collection[str] = ()) -> Place | None:
        """The first that is free. It may lie on the edges that are its `own`."""
        for place in places:
            hides = any(edge in self._edges and edge not in own for edge in place.edges)
            if not (place.nodes or hides or self._overlaps(place.box)):
                return self._take(place)
        return None

    def _insist(self, places: Sequence[Place]) -> Place | None:
        """The least bad."""

        def harm(place: Place) -> int:
            covered = sum(8 if point in self._nodes else 2 for point in place.nodes)
            return 30 * self._overlaps(place.box) + covered + 3 * sum(edge in self._edges for edge in place.edges)

        return self._take(min(places, key=harm)) if places else None

    def name_places(self, point: int) -> list[Place]:
        name = shortened(self.screen.geometry.spots[point].name)
        return self.screen.beside(point, text_width(name, TEXT_SIZE), 1.05 * TEXT_SIZE)

    def name(self, point: int, *, needed: bool) -> None:
        """A name that is not `needed` is left out if it finds no room."""
        usual = self.screen.standing.get(point)
        place = self.claim([usual] if usual else []) or self.claim(self.name_places(point))
        if place := place or (self._insist(self.name_places(point)) if needed else None):
            name = shortened(self.screen.geometry.spots[point].name)
            self.marks[f"l{point}"] = _name(
                place.at, name, self.screen.size, place.align, bool(place.edges or place.nodes)
            )

    def note(self, point: int, text: str, tone: str) -> None:
        width, height = text_width(text, TEXT_SIZE) + 0.6 * TEXT_SIZE, 1.3 * TEXT_SIZE
        if place := self.claim(self.screen.beside(point, width, height, left_first=True)):
            middle = place.at._replace(dx=round(place.at.dx + (0.5 - place.align) * width / self.screen.size, 2))
            self.marks |= _plated(f"o{point}", middle, text, width, self.screen.size, tone, "")

    def tag_at(self, key: str, at: At, text: str, tone: str) -> None:
        (x, y), width = self.screen.where(at), text_width(text, TEXT_SIZE) + 0.7 * TEXT_SIZE
        box = x - width / 2, y - 0.65 * TEXT_SIZE, x + width / 2, y + 0.65 * TEXT_SIZE
        if self.claim([Place(at, box, frozenset(), frozenset())]):
            self.marks |= _plated(f"o{key}", at, text, width, self.screen.size, tone, "")

    def tag(self, edges: Sequence[str], text: str, tone: str, group: str) -> None:
        width = text_width(text, TEXT_SIZE) + 0.7 * TEXT_SIZE
        if place := self.claim(self.screen.along(tuple(edges), width, 1.3 * TEXT_SIZE), edges):
            self.marks |= _plated(f"t{group or edges[0]}", place.at, text, width, self.screen.size, tone, group)


def _cells(box: Rectangle) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (math.floor(side / _CELL) for side in box)
    return ((i, j) for i in range(left, right + 1) for j in range(bottom, top + 1))


@lru_cache(maxsize=4096)
def _name(at: At, name: str, pixel: float, align: float, halo: bool) -> Mark:
    """A halo keeps it legible over an edge, and erases less of the edge than a plate would."""
    pen = Pen("paper" if halo else "", "ink", round(3 / pixel, 2) if halo else 0, (), Layer.TAG)
    return Mark(Text(at, name, round(TEXT_SIZE / pixel, 2), align, bold=True), pen)


@lru_cache(maxsize=4096)
def _plated(key: str, at: At, text: str, width: float, pixel: float, tone: str, group: str) -> dict[str, Mark]:
    size, width = TEXT_SIZE / pixel, width / pixel

    def corner(side: int) -> At:
        return at._replace(dx=round(at.dx + side * width / 2, 2), dy=round(at.dy + side * 0.65 * size, 2))

    plate = Pen(tone, "paper", round(size / 9, 2), (), Layer.PLATE)
    words = Text(at, text, round(size, 2), bold=True, room=round(width - 0.3 * size, 1))
    return {
        f"{key}p": Mark(Box(corner(-1), corner(1), round(size / 4, 1)), plate, group),
        key: Mark(words, Pen(fill="ink", layer=Layer.TAG), group),
    }
