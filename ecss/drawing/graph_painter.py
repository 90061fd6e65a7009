"""Colours and marks for a graph on a `GraphGeometry`. Here alone it is decided how each of them looks."""

import copy
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple, Self

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.labels import Labels, standing_names
from ecss.drawing.marks import At, Box, Disc, Line, Mark, Pen, Picture, Shape, Text, node_mark
from ecss.drawing.palette import Layer, Stroke, tint, tone
from ecss.graph_types import Node, Pair

_MOST_TAGS = 40
_NAME_PENS = Pen(fill="ink", layer=Layer.NAME), Pen(fill="muted", layer=Layer.NAME)


class EdgeStyle(NamedTuple):
    stroke: Stroke
    tone: str
    group: str = ""


class NodeStyle(NamedTuple):
    shape: Literal["dot", "ring", "square"] = "dot"
    tone: str = "ink"


class _Tag(NamedTuple):
    edges: list[str]
    text: str
    tone: str
    group: str


class GraphPainter:
    """Each method changes the painter and returns it. `picture` gives the result so far."""

    def __init__(self, geometry: GraphGeometry, *, faded: bool = False) -> None:
        self.geometry = geometry
        self._styles: dict[str | int, EdgeStyle | NodeStyle] = {}  # by edge or point
        self._marks: dict[str, Mark] = {}  # of those styles, kept up to date so that a step costs what it changes
        if faded not in geometry.blank:
            idle = EdgeStyle(Stroke.HAIR if geometry.dense else Stroke.THIN, "faint" if faded else "muted")
            self._restyle(geometry.lines, idle)
            self._restyle(geometry.point.values(), NodeStyle(tone="faint" if faded else "ink"))
            geometry.blank[faded] = self._styles, self._marks
        self._styles, self._marks = geometry.blank[faded][0].copy(), geometry.blank[faded][1].copy()
        self.home: list[Node] = []  # brought into view when the step is about nothing smaller
        self._extras: dict[str, Mark] = {}
        self._tags: dict[str, _Tag] = {}
        self._notes: dict[int, tuple[str, str]] = {}
        self._subject: list[Node] = []
        self._flows: list[tuple[int, ...]] = []
        self._loose: list[str] = []

    def copy(self) -> Self:
        new = copy.copy(self)
        vars(new).update({name: value.copy() for name, value in vars(self).items() if name != "geometry"})
        return new

    def _restyle(self, keys: Iterable[str | int], style: EdgeStyle | NodeStyle) -> Self:
        cache, styles, marks = self.geometry.cache, self._styles, self._marks
        for key in keys:
            drawn = cache[key]
            for mark in drawn[styles[key]] if key in styles else ():
                del marks[mark]
            styles[key] = style
            marks.update(drawn.get(style) or self._draw(key, style))
        return self

    def edges(self, edges: Iterable[Pair], stroke: Stroke, tone: str, group: str = "") -> Self:
        return self._restyle(map(self.geometry.edge.__getitem__, edges), EdgeStyle(stroke, tone, group))

    def nodes(self, nodes: Iterable[Node], tone: str = "ink", shape: Literal["dot", "ring", "square"] = "dot") -> Self:
        return self._restyle(map(self.geometry.point.__getitem__, nodes), NodeStyle(shape, tone))

    def tone_of(self, node: Node) -> str:
        return self._styles[self.geometry.point[node]].tone

    def thicken(self, edges: Iterable[Pair]) -> Self:
        for mark in map(self.geometry.edge.__getitem__, edges):
            style = self._styles[mark]
            if isinstance(style, EdgeStyle) and style.stroke is Stroke.BOLD:
                self._restyle([mark], EdgeStyle(Stroke.THICK, style.tone, style.group))
        return self

    def highlight(self, edges: Iterable[Pair] = (), nodes: Iterable[Node] = ()) -> Self:
        geometry, glow, fill = self.geometry, self.glow, Pen(fill="glow", layer=Layer.GLOW)
        for mark in map(geometry.edge.__getitem__, edges):
            self._extras[f"g{mark}"] = Mark(geometry.lines[mark], glow)
        for point in map(geometry.point.__getitem__, nodes):
            halo = Disc(At(point), geometry.radius + 11 * geometry.weight)
            self._extras[f"g{point}"] = Mark(halo, fill)
        return self

    @property
    def glow(self) -> Pen:
        return Pen("glow", "", 17 * self.geometry.weight, (), Layer.GLOW)

    def outline(self, nodes: Iterable[Node], edges: Iterable[Pair], tone: str) -> Self:
        """Round a group. It follows the given edges, as a convex hull would take in other nodes."""
        geometry = self.geometry
        reach = geometry.radius + 9 * geometry.weight
        shapes: dict[str, Shape] = {f"{geometry.point[v]}": Disc(At(geometry.point[v]), 0) for v in nodes}
        shapes |= {geometry.edge[edge]: geometry.lines[geometry.edge[edge]] for edge in edges}
        for layer, colour, more in ((Layer.OUTLINE, tone, 2 * geometry.weight), (Layer.SHADE, tint(tone), 0)):
            for key, shape in shapes.items():
                if isinstance(shape, Disc):
                    mark = Mark(shape._replace(radius=reach + more), Pen(fill=colour, layer=layer))
                else:
                    mark = Mark(shape, Pen(colour, "", 1.3 * reach + 2 * more, (), layer))
                self._extras[f"h{layer}{key}"] = mark
        return self

    def groups(self, groups: Sequence[Sequence[Node]]) -> Self:
        """Give each group of nodes, and the edges inside it, a tone of its own."""
        number = {v: i for i, group in enumerate(groups) for v in group}
        for i, group in enumerate(groups):
            self.nodes(group, tone(i))
        for u, v in self.geometry.edge:
            if u in number and number[u] == number.get(v):
                self.edges([(u, v)], Stroke.BOLD, tone(number[u]))
        return self

    def share(self, nodes: Iterable[Node], share: float, tone: str, after: float = 0) -> Self:
        """A slice of a coin that lies under each node. `after` is the share that lies there already."""
        geometry = self.geometry
        pen = Pen("paper", tone, geometry.weight, (), Layer.SHARE)
        for point in map(geometry.point.__getitem__, nodes):
            coin = Disc(At(point), geometry.radius + 17 * geometry.weight, round(share, 4), after)
            self._extras[f"s{point}+{after}"] = Mark(coin, pen)
        return self

    def tag(self, edges: Sequence[Pair], text: str, tone: str = "muted", group: str = "") -> Self:
        """Short text on a path, as near to its middle as there is room. An empty one removes the group's tag."""
        central = sorted(range(len(edges)), key=lambda i: abs(2 * i - len(edges) + 0.9))[:8]
        marks = [self.geometry.edge[edges[i]] for i in central]
        self._tags.pop(group or marks[0], None)
        if text:
            self._tags[group or marks[0]] = _Tag(marks, text, tone, group)
        return self

    def untagged(self) -> Self:
        self._tags = {}
        return self

    def note(self, node: Node, text: str, tone: str = "muted") -> Self:
        self._notes[self.geometry.point[node]] = text, tone
        return self

    def focus_on(self, nodes: Iterable[Node]) -> Self:
        """The nodes that the step speaks of. In a crowded graph they get their names, and are brought into view."""
        self._subject += nodes
        return self

    def flow(self, path: Sequence[Node]) -> Self:
        self._flows.append(tuple(self.geometry.point[v] for v in path))
        if (
            len(self.geometry.point) > 60 and len(self._flows) == 1 and len(path) < 20
        ):  # among so many colours, a thicker line alone is lost
            self.highlight(nodes=path)
        return self.focus_on(path).thicken(pairwise(path))

    def release(self, edges: Iterable[Pair]) -> Self:
        self._loose += (self.geometry.edge[edge] for edge in edges)
        return self

    def picture(self, alt: str, *, id: str = "graph", caption: str = "") -> Picture:
        geometry = self.geometry
        focus, zoom = geometry.close_view(self._subject or self.home)
        marks = {**self._marks, **self._extras, **self._text(zoom)}
        motion = tuple(self._flows), tuple(self._loose)
        return Picture(id, alt, marks, geometry.extent, geometry.spots, geometry.unit, caption, focus, *motion)

    def _draw(self, key: str | int, style: EdgeStyle | NodeStyle) -> dict[str, Mark]:
        geometry = self.geometry
        if isinstance(style, EdgeStyle):
            marks = edge_marks(str(key), geometry.lines[str(key)], style, geometry.weight)
        else:
            marks = node_marks(int(key), geometry.spots[int(key)].name, style, geometry)
        geometry.cache[key][style] = marks
        return marks

    def _text(self, zoom: float) -> dict[str, Mark]:
        geometry = self.geometry
        fixed, named = standing_names(geometry)
        marks = {key: mark for each in named.values() for key, mark in each.items()}
        labels, size = Labels(geometry, fixed), (11 + 4 * min(1, geometry.weight * zoom) ** 2) / zoom
        subject = [geometry.point[v] for v in dict.fromkeys(self._subject)]
        for point in subject if len(subject) <= 12 else [*subject[:5], *subject[-2:]]:
            if point not in named and geometry.inside(geometry.spots[point].name) * zoom < 8.5:
                marks |= labels.name(point, 12.5 / zoom)
        spoken = set(subject)

        def in_play(tag: _Tag) -> bool:
            line = geometry.lines[tag.edges[0]]
            return line.start.point in spoken and line.end.point in spoken

        tags = sorted(self._tags.values(), key=lambda tag: not in_play(tag))
        for tag in tags if len(tags) <= _MOST_TAGS else [tag for tag in tags[:8] if in_play(tag)]:
            marks |= labels.tag(tag.edges, tag.text, size, tag.tone, tag.group)
        for point, (text, colour) in self._notes.items() if len(self._notes) <= _MOST_TAGS else ():
            marks |= labels.note(point, text, size, colour)
        return marks


def edge_marks(key: str, line: Line, style: EdgeStyle, weight: float) -> dict[str, Mark]:
    pen = style.stroke.pen(style.tone, weight)
    marks = {key: Mark(line, pen, style.group)}
    if style.stroke is Stroke.DOUBLE:
        marks[f"d{key}"] = Mark(line, Pen("paper", "", pen.width / 3, (), Layer.GAP))
    return marks


@cache
def node_pen(style: NodeStyle, weight: float) -> Pen:
    blank = style.tone == "faint" or style == NodeStyle()
    return Pen(style.tone, "paper" if blank else tint(style.tone), 2 * weight, (), Layer.NODE)


def node_marks(point: int, name: str, style: NodeStyle, geometry: GraphGeometry) -> dict[str, Mark]:
    at, r, line = At(point), geometry.radius, 2 * geometry.weight
    pen = node_pen(style, geometry.weight)
    marks = {
        node_mark(point): Mark(Box(At(point, -r, -r), At(point, r, r)) if style.shape == "square" else Disc(at, r), pen)
    }
    if style.shape == "ring":
        marks[f"r{point}"] = Mark(Disc(at, r + 2 * line), Pen("ink", "paper", line, (), Layer.RING))
    if (
        name and point not in standing_names(geometry)[1]
    ):  # too small to be shown at first, perhaps, but zooming in reveals it
        words = Text(at, name[:24], geometry.inside(name[:24]), bold=True, room=1.8 * r)
        marks[f"w{point}"] = Mark(words, _NAME_PENS[style.tone == "faint"])
    return marks
