"""One step as a list of marks on a 1280 × 720 page, with y up. matplotlib and TikZ both draw from it.

The picture follows the same rules as assets/web/paint.js.
"""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeAlias

import matplotlib
from PIL import ImageFont

from ecss.drawing import palette
from ecss.drawing.layout import node_radius
from ecss.drawing.look import Look
from ecss.export import direction
from ecss.graphs.types import Point
from ecss.story.steps import ALPHA_PARTS, GAUGE_MARKS, Step, Story
from ecss.work import Work

WIDTH, HEIGHT = 1280, 720
_COLUMN, _EDGE = 850, 1250  # where the text starts and ends


class Strokes(NamedTuple):
    segments: list[tuple[Point, Point]]
    colour: str
    width: float
    dash: tuple[float, ...] = ()


class Shapes(NamedTuple):
    centres: list[Point]
    radius: float
    fill: str
    outline: str
    width: float
    square: bool = False


class Text(NamedTuple):
    at: Point
    text: str
    size: float
    colour: str
    bold: bool = False
    centred: bool = True
    box: str = ""  # the colour of a frame round it


Mark: TypeAlias = Strokes | Shapes | Text


@cache
def _advance(character: str, bold: bool) -> float:
    """A character's width at size 1 in matplotlib's font, which is wider than TeX's."""
    file = Path(matplotlib.get_data_path(), "fonts", "ttf", f"DejaVuSans{'-Bold' * bold}.ttf")
    return ImageFont.truetype(str(file), 100).getlength(direction.unmarked(character)) / 100


def _wrapped(text: str, size: float, bold: bool) -> list[str]:
    """Lines that fit the column. They break after spaces, and within a path only if it is long."""
    lines: list[str] = []
    run = direction.LETTER + "{1,22}"
    for word in re.findall(f"{run}(?: |$)|{run}–|{run}", direction.sentence(text)):
        if lines and size * sum(_advance(c, bold) for c in (lines[-1] + word).rstrip()) <= _EDGE - _COLUMN:
            lines[-1] += word
        else:
            lines.append(word)
    return list(direction.lines(line.rstrip() for line in lines))


class Slides:
    def __init__(self, work: Work, story: Story, theme: str, captions: bool) -> None:
        self.network = work.network
        self.note = work.note
        self.story = story
        self.colours = palette.THEMES[theme]
        self.captions = captions
        positions = work.positions or ((0, 0),)
        (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*positions, strict=True))
        room = _COLUMN - 20 if captions else WIDTH
        scale = min((room - 130) / (right - left or 1), (HEIGHT - 110) / (top - bottom or 1))
        self.at = [
            (room / 2 + scale * (x - (left + right) / 2), HEIGHT / 2 + scale * (y - (bottom + top) / 2))
            for x, y in positions
        ]
        self.radius = max(2.5, min(21, scale * node_radius(positions)))
        self.weight = max(0.45, min(1.25, 0.15 + self.radius / 15))

    def marks(self, index: int, look: Look) -> list[Mark]:
        """From the bottom layer to the top."""
        picture = [*self._edges(look), *self._nodes(look), *self._names(look), *self._tags(look)]
        credit = direction.isolated(self.note[:130])
        picture.append(Text((14, 10), credit, 11, self.colours["muted"], centred=False))
        return [*picture, *self._caption(index)] if self.captions else picture

    def _segments(self, ids: Sequence[int]) -> list[tuple[Point, Point]]:
        return [(self.at[u], self.at[v]) for u, v in map(self.network.edges.__getitem__, ids)]

    def _edges(self, look: Look) -> Iterator[Mark]:
        glow, thick = self.colours["glow"], set(look.thick)
        yield Strokes(self._segments(look.lit_edges), glow, 16 * self.weight)
        yield Shapes([self.at[v] for v in look.lit_nodes], self.radius + 11 * self.weight, glow, glow, 0)
        batches: dict[tuple[float, str, str], list[int]] = {}
        for e in range(len(self.network.edges)):
            kind, tone = look.edges.get(e, palette.PLAIN).split(":")
            width = palette.LINES[kind].width * self.weight * (palette.THICK if e in thick else 1)
            batches.setdefault((width, kind, tone), []).append(e)
        for (width, kind, tone), ids in sorted(batches.items()):
            yield Strokes(self._segments(ids), self.colours[tone], width, palette.LINES[kind].dash)
            if kind == "double":
                yield Strokes(self._segments(ids), self.colours["paper"], width / 3)

    def _nodes(self, look: Look) -> Iterator[Mark]:
        paper, line = self.colours["paper"], 2 * self.weight
        batches: dict[str, list[Point]] = {}
        for v in range(len(self.network.nodes)):
            batches.setdefault(look.nodes.get(v, palette.NODE), []).append(self.at[v])
        for pen, centres in batches.items():
            shape, tone = pen.split(":")
            if shape == "ring":
                yield Shapes(centres, self.radius + 2 * line, paper, self.colours["ink"], line)
            fill = paper if tone == "faint" or pen == palette.NODE else palette.blend(self.colours[tone], paper)
            yield Shapes(centres, self.radius, fill, self.colours[tone], line, shape == "square")

    def _names(self, look: Look) -> Iterator[Mark]:
        nodes = self.network.nodes
        in_play = {*look.lit_nodes, *(v for e in (*look.thick, *look.lit_edges) for v in self.network.edges[e])}
        for v, name in enumerate(nodes):
            (x, y), size = self.at[v], min(self.radius, 2.7 * self.radius / len(name))
            if size >= 7.5:
                yield Text((x, y), direction.isolated(name), size, self.colours["ink"])
            elif len(nodes) <= (60 if len(name) > 4 else 30) or (v in in_play and len(in_play) <= 40):
                short = direction.isolated(name if len(name) <= 24 else f"{name[:23]}…")
                yield Text((x, y - self.radius - 14), short, 13, self.colours["ink"], box=self.colours["paper"])

    def _tags(self, look: Look) -> Iterator[Mark]:
        tags = {e: text for e, text in look.tags.items() if text}
        for e, text in tags.items():
            if len(tags) <= palette.MOST_TAGS or (len(look.thick) < 200 and e in look.thick):
                (((x1, y1), (x2, y2)),) = self._segments([e])
                tone = look.edges.get(e, palette.PLAIN).split(":")[1]
                length = math.hypot(x2 - x1, y2 - y1) or 1
                aside = (self.radius + 12) / length if length < 2 * self.radius + 34 else 0  # no room on a short edge
                yield Text(
                    ((x1 + x2) / 2 + aside * (y1 - y2), (y1 + y2) / 2 + aside * (x2 - x1)),
                    text,
                    8 + 5 * self.weight,
                    self.colours["ink"],
                    True,
                    box=self.colours[tone],
                )

    def _caption(self, index: int) -> Iterator[Mark]:
        step, ink = self.story.steps[index], self.colours["ink"]
        place = f"{step.line.chapter} · step {index + 1} of {len(self.story.steps)}"
        body = 19 if len(step.text) < 330 else 15
        y = HEIGHT - 22.0
        for text, size, colour, bold in (
            (place, 15, self.colours["muted"], False),
            (step.title, 24, ink, True),
            (step.text, body, ink, False),
            (step.formula, 18, ink, True),
        ):
            for line in _wrapped(text, size, bold):
                y -= 1.35 * size
                yield Text((_COLUMN, y), line, size, colour, bold, centred=False)
            y -= 10
        yield from self._meter(step)

    def _meter(self, step: Step) -> Iterator[Mark]:
        meter, ink, muted = step.meter, self.colours["ink"], self.colours["muted"]
        if meter is None:
            return

        def along(ratio: float) -> float:
            return _COLUMN + 6 + (_EDGE - _COLUMN - 12) * (ratio - 1) / (self.story.gauge_end - 1)

        cells = [("kept", meter.kept, False), *((bound.label, bound.value, bound.binds) for bound in meter.bounds)]
        for i, (label, value, binds) in enumerate(cells):
            x = _COLUMN + (i + 0.5) * (_EDGE - _COLUMN) / len(cells)
            yield Text((x, 212), label, 14, ink)
            yield Text((x, 186), "–" if value is None else str(value), 22, ink, True)
            yield Text((x, 162), "binds" * binds, 13, muted)
        yield Strokes([((_COLUMN, 135), (_EDGE, 135))], self.colours["faint"], 5)
        yield Strokes([((along(value), 127), (along(value), 143)) for _, value in GAUGE_MARKS], ink, 2)
        yield from (Text((along(value), 114), label, 14, ink) for label, value in GAUGE_MARKS)
        if meter.ratio is not None:
            yield Shapes([(along(meter.ratio), 135)], 8, self.colours["c0"], self.colours["paper"], 1.5)
        parts = [f"({i}) {'holds' if holds else 'fails'}" for i, holds in enumerate(step.alpha) if holds is not None]
        if parts and self.story.alpha_parts != ALPHA_PARTS:
            yield Text((_COLUMN, 14), "Triangle blocks are exempt from (3).", 13, muted, centred=False)
        for y, text, colour in (
            (82, meter.certified, ink),
            (58, meter.true, muted),
            (34, parts and f"(α): {', '.join(parts)}", muted),
        ):
            yield Text((_COLUMN, y), str(text or ""), 15, colour, centred=False)
