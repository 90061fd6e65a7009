"""Colours and marks for a graph on a `GraphGeometry`. Here alone it is decided how each of them looks."""

import copy
import math
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple, Self

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.labels import Labels, Screen, screen_of
from ecss.drawing.marks import At, Box, Disc, Line, Mark, Pen, Picture, Shape, Text, node_mark
from ecss.drawing.palette import Layer, Stroke, tint, tone
from ecss.drawing.prose import names_in
from ecss.drawing.text_width import shortened
from ecss.graph_types import Node, Pair

_MOST_TAGS = 40
_MOST_NAMES = 14  # of nodes that a step is about, and that its sentence does not name
_MOST_RECEDED_NAMES = 50
_MOST_ENLARGED = 150  # edges
_WHOLE_ROOM, _HALF_ROOM = (660, 555), (450, 520)  # for one picture and for each of two, on a 1366 × 768 screen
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
        self._naming: list[str] = []  # its id and its caption, if they are not the usual ones
        self.home: list[Node] = []  # brought into view when the step is about nothing smaller
        self._extras: dict[str, Mark] = {}
        self._tags: dict[str, _Tag] = {}
        self._curve_tags: dict[str, tuple[At, str, str]] = {}
        self._notes: dict[int, tuple[str, str]] = {}
        self._subject: list[Node] = []
        self._spotlight: set[str] = set()  # of edges
        self._spotlit_nodes: set[int] = set()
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

    def curve(self, ends: Pair, bend: float, stroke: Stroke, tone: str, text: str = "") -> Self:
        """A line that is no edge of the geometry, such as the second of two parallel edges."""
        start, end = (self.geometry.point[v] for v in ends)
        key, bend = f"c{start}-{end}{bend:+.3f}", round(bend, 3)
        self._extras[key] = Mark(Line(At(start), At(end), (bend, bend)), stroke.pen(tone, self.geometry.weight))
        if text:
            self._curve_tags[key] = At(start, 0, 0, end, 0.5, 0.75 * bend), text, tone
        return self

    def arrows(self, arcs: Iterable[Pair], tone: str) -> Self:
        """An arrowhead on each of these edges, from its first node to its second."""
        geometry, pen = self.geometry, Stroke.BOLD.pen(tone, self.geometry.weight)
        for u, v in arcs:
            mark = geometry.edge[u, v]
            line = geometry.lines[mark]
            forward = line.start.point == geometry.point[u]
            tip = geometry.on_edge(mark, 0.74 if forward else 0.26)
            length = math.dist(geometry.where(line.start), geometry.where(line.end))
            size = round(min(0.2, 16 * geometry.weight / max(1, length)), 4)
            for side in (-0.7, 0.7):
                back = tip._replace(along=tip.along + (-size if forward else size), aside=tip.aside + side * size)
                self._extras[f"a{mark}{forward}{side}"] = Mark(Line(back, tip), pen)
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

    def spotlight(self, edges: Iterable[Pair], nodes: Iterable[Node] = ()) -> Self:
        """These edges with their ends, and these nodes, stand out. The rest recedes."""
        edges = list(edges)
        nodes = [*nodes, *(v for edge in edges for v in edge)]
        self._spotlight.update(self.geometry.edge[edge] for edge in edges)
        self._spotlit_nodes.update(self.geometry.point[v] for v in nodes)
        return self.focus_on(nodes)

    def flow(self, path: Sequence[Node]) -> Self:
        """The path's new colour arrives along it."""
        self._flows.append(tuple(self.geometry.point[v] for v in path))
        return self.focus_on(path).thicken(pairwise(path))

    def captioned(self, caption: str, id: str = "graph") -> Self:
        """For a step with two pictures, each needs an id of its own."""
        self._naming = [id, caption]
        return self

    def release(self, edges: Iterable[Pair]) -> Self:
        """The edges swing as the step arrives."""
        self._loose += (self.geometry.edge[edge] for edge in edges)
        return self

    def picture(
        self, alt: str, *, caption: str = "", sentence: str = "", halved: bool = False, whole: bool = False
    ) -> Picture:
        """The nodes that `sentence` names are in view, with their names.

        A `halved` picture stands beside another. A `whole` one never moves in on its subject.
        """
        geometry = self.geometry
        named = [v for name in names_in(sentence) for v in geometry.by_name.get(name, ())[:3]]
        focus = None if whole else geometry.close_view([*(self._subject or self.home), *named])
        screen = screen_of(geometry, focus or geometry.extent, _HALF_ROOM if halved else _WHOLE_ROOM)
        points = [geometry.point[v] for v in named]
        text = self._text(screen, points)
        marks = {**self._marks, **self._enlarged(screen, points), **self._extras, **text}
        for point in geometry.point.values() if screen.standing else (key[1:] for key in text if key[0] == "l"):
            marks.pop(f"w{point}", None)  # no name stands both in its node and beside it
        id, caption = self._naming or ("graph", caption)
        return Picture(
            id,
            alt,
            marks,
            geometry.extent,
            geometry.spots,
            geometry.unit,
            caption,
            focus=focus,
            flows=tuple(self._flows),
            loose=tuple(self._loose),
            spotlight=self._spotlit_marks(text, points),
            growth=1 if geometry.name_size or screen.standing else max(1, round(16 / screen.radius, 1)),
        )

    def _enlarged(self, screen: Screen, named: list[int]) -> dict[str, Mark]:
        """A large graph has thin lines and tiny nodes. Those that the step is about keep a size that can be seen."""
        geometry = self.geometry
        marks: dict[str, Mark] = {}
        weight = round(0.75 / screen.size, 2)
        if weight > geometry.weight and len(self._spotlight) <= _MOST_ENLARGED:
            for key in self._spotlight:
                if isinstance(style := self._styles[key], EdgeStyle):
                    marks |= edge_marks(key, geometry.lines[key], style, weight)
            for point in {*self._spotlit_nodes, *named}:
                if isinstance(style := self._styles[point], NodeStyle):
                    marks |= node_marks(point, style, round(screen.radius / screen.size, 2), geometry.weight)
        return marks

    def _spotlit_marks(self, text: dict[str, Mark], named: list[int]) -> frozenset[str]:
        if not self._spotlit_nodes:
            return frozenset()
        points = {*self._spotlit_nodes, *named}
        keys = {f"{kind}{point}" for point in points for kind in "nrwl"} | {*self._spotlight, *self._extras}
        keys |= {f"d{edge}" for edge in self._spotlight} | {key for key in text if key.startswith("o")}
        for tag in filter(self._is_in_play, self._tags.values()):
            keys |= {f"t{tag.group or tag.edges[0]}", f"t{tag.group or tag.edges[0]}p"}
        return frozenset(key for key in keys if key in self._marks or key in self._extras or key in text)

    def _is_in_play(self, tag: _Tag) -> bool:
        return tag.edges[0] in self._spotlight

    def _draw(self, key: str | int, style: EdgeStyle | NodeStyle) -> dict[str, Mark]:
        geometry = self.geometry
        if isinstance(style, EdgeStyle):
            marks = edge_marks(str(key), geometry.lines[str(key)], style, geometry.weight)
        else:
            point, name = int(key), shortened(geometry.spots[int(key)].name)
            marks = node_marks(point, style, geometry.radius, geometry.weight)
            if name and (geometry.name_size or len(name) <= 4):
                words = Text(At(point), name, geometry.inside(name), bold=True, room=1.8 * geometry.radius)
                marks[f"w{point}"] = Mark(words, _NAME_PENS[style.tone == "faint"])
        geometry.cache[key][style] = marks
        return marks

    def _text(self, screen: Screen, named: list[int]) -> dict[str, Mark]:
        """In the order in which they get room: the sentence's names, the step's other text, and the rest."""
        geometry, labels = self.geometry, Labels(screen, self._spotlight, self._spotlit_nodes)
        subject = [geometry.point[v] for v in dict.fromkeys(self._subject)]
        needed = dict.fromkeys([*named, *(subject if len(subject) <= _MOST_NAMES else ())])
        for point in needed:
            name = geometry.spots[point].name
            inside = f"w{point}" in self._marks and not screen.standing and geometry.inside(name) * screen.size >= 11.4
            if name and not inside:
                labels.name(point, needed=True)
        for key, (at, text, colour) in self._curve_tags.items() if len(self._curve_tags) <= _MOST_TAGS else ():
            labels.tag_at(key, at, text, colour)
        in_play = [tag for tag in self._tags.values() if self._is_in_play(tag)]
        for tag in in_play[:_MOST_TAGS]:
            labels.tag(tag.edges, tag.text, tag.tone, tag.group)
        for point, (text, colour) in self._notes.items() if len(self._notes) <= _MOST_TAGS else ():
            labels.note(point, text, colour)
        crowded = bool(self._spotlit_nodes) and len(geometry.point) > _MOST_RECEDED_NAMES
        for point in screen.standing:
            if f"l{point}" not in labels.marks and (point in self._spotlit_nodes or not crowded):
                labels.name(point, needed=False)
        if len(self._tags) <= _MOST_TAGS and (geometry.name_size or not self._spotlit_nodes):
            for tag in self._tags.values():
                if not self._is_in_play(tag):
                    labels.tag(tag.edges, tag.text, tag.tone, tag.group)
        return labels.marks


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


def node_marks(point: int, style: NodeStyle, radius: float, weight: float) -> dict[str, Mark]:
    at, line = At(point), 2 * weight
    square = Box(At(point, -radius, -radius), At(point, radius, radius))
    marks = {node_mark(point): Mark(square if style.shape == "square" else Disc(at, radius), node_pen(style, weight))}
    if style.shape == "ring":
        marks[f"r{point}"] = Mark(Disc(at, radius + 2 * line), Pen("ink", "paper", line, (), Layer.RING))
    return marks
