"""How the ears are found (Theorems 2 and 3, Proposition 6), shown on the ears that are on screen."""

from collections.abc import Iterator
from itertools import pairwise

from ecss.algorithm.css import Started
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Spot
from ecss.drawing.palette import Stroke
from ecss.graph_types import Node, Pair
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.framework import Part, SideTrip, Step


def how_ears_are_found(part: Part, run: Started) -> SideTrip:
    return part.trip("ears", "How are such ears found?", _steps(part, run))


def _steps(part: Part, run: Started) -> Iterator[Step]:
    ears, whole = Ears.of(part, run.start), part.context.geometry
    paths = {j: part.nodes(ear) for j, ear in ears.longer.items()}
    middles: dict[Node, Spot | None] = {}
    marks: list[Pair] = []
    for j in ears.even:
        i = max(range(len(paths[j]) - 1), key=lambda i: _length(part, paths[j][i], paths[j][i + 1]))
        marks.append((paths[j][i], paths[j][i + 1]))
        x, y = whole.where(whole.on_edge(whole.edge[marks[-1]]))
        middles["new", j] = Spot(x * whole.unit, y * whole.unit, "+")
        paths[j].insert(i + 1, ("new", j))
    edges = [edge for path in paths.values() for edge in pairwise(path)]
    edges += part.edges(*(ear for ear in run.start if len(ear) == 2))
    geometry = whole.changed({**dict.fromkeys(part.block.nodes), **middles}, edges)
    root = paths[0][0]
    matching = [pair for path in paths.values() for pair in zip(path[1:-1:2], path[2:-1:2], strict=True)]

    def in_colour() -> GraphPainter:
        painter = GraphPainter(geometry)
        for j, path in paths.items():
            painter.edges(pairwise(path), Stroke.BOLD, ears.tones[j]).nodes(path[1:-1], ears.tones[j])
        return painter.highlight(nodes=middles)

    if marks:
        text = (
            f"Frank's method names φ edges. Any one edge of each even ear serves as well, so for these ears take "
            f"{prose.paths(marks)}."
        )
        aside = "" if run.evenmin else "These given ears have more than φ even ones, so they need more marks."
        yield Step("", "Mark an edge of each even ear", text, ears.painter().highlight(marks), aside=aside)
        text = "Put a new node (+) on each marked edge. Each even ear gains an edge, so now all ears are odd."
        yield Step("", "Make every ear odd", text, in_colour())
    yield Step(
        "",
        "Pair off all nodes but one",
        ("With no even ear, nothing needs marking. " if not marks else "")
        + f"A graph built from odd ears has a matching that pairs off all nodes but the first, {prose.name(root)} "
        "(square). The algorithm works the other way round: it finds such a matching first, with Edmonds' algorithm.",
        GraphPainter(geometry)
        .edges(matching, Stroke.THICK, "ink")
        .nodes([root], "ink", "square")
        .highlight(nodes=middles),
    )
    painter = in_colour().thicken(matching).nodes([root], "ink", "square")
    yield Step(
        "",
        "Each ear is an alternating path",
        "Leave the built part by an unmatched edge, then take matched (thick) and unmatched edges in turn until you "
        "are back. Such a path begins and ends unmatched, so it is odd. In a graph with no cut node, after the first "
        "cycle there is always one with two different ends.",
        painter,
        aside="This is Theorem 3 of Cheriyan, Sebő and Szigeti's paper.",
    )
    if marks:
        text = "Take the new nodes out again. Only the ears that held one turn even."
        yield Step(
            "",
            "Undo the new nodes",
            text,
            ears.painter(ears.even),
            aside="This is Proposition 6 of Cheriyan, Sebő and Szigeti's paper.",
        )


def _length(part: Part, u: Node, v: Node) -> float:
    a, b = map(part.context.geometry.spot, (u, v))
    return (a.x - b.x) ** 2 + (a.y - b.y) ** 2
