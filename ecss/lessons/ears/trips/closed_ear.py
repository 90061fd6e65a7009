"""Why the ears must be open (Remark 10). The user's own ears are, so this has a graph of its own."""

from functools import cache
from itertools import pairwise

from ecss.drawing import prose
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.examples.designed import from_ears
from ecss.lessons.framework import Part, SideTrip, Step

_CYCLE, _THREE, _CLOSED, _SPARE = "abcdea", "afgc", "fhif", "he"
_PLACES = [(0, 1), (0.6, 0), (0, -1), (-1.5, -0.8), (-1.5, 0.8), (1.7, 1), (1.7, -1), (0.9, 2.4), (2.6, 2.4)]


def why_open(part: Part) -> SideTrip:
    return part.trip("open", "Why must the starting ears have two different ends?", _steps())


@cache
def _steps() -> tuple[Step, ...]:
    places = {v: (200 * x, 200 * y) for v, (x, y) in zip("abcdefghi", _PLACES, strict=True)}
    network = from_ears("", "", [_CYCLE, _THREE, _CLOSED, _SPARE], places).network
    base = GraphPainter(GraphGeometry(network, list(places.values()))).edges(pairwise(_CYCLE), Stroke.BOLD, "blue")
    base.edges(pairwise(_SPARE), Stroke.DASHED, "muted")
    spliced, hinge = _THREE[:1:-1] + _CLOSED, _CLOSED[0]

    def step(title: str, text: str, painter: GraphPainter, aside: str = "") -> Step:
        return Step("", title, text, [painter.captioned("A small graph of its own", "remark")], aside=aside)

    closed = base.copy().edges(pairwise(_THREE), Stroke.BOLD, "orange").edges(pairwise(_CLOSED), Stroke.BOLD, "green")
    broken = (
        base.copy().edges(pairwise(spliced), Stroke.BOLD, "green").edges([(_THREE[0], hinge)], Stroke.DASHED, "muted")
    )
    return (
        step(
            "A closed ear inside a 3-ear",
            "The algorithm builds a graph from ears: paths through new nodes, with their ends on what is already "
            "built. To save edges, it merges, or splices, an ear of 3 edges with one that ends inside it. Suppose "
            f"that {prose.toned('that ear', 'green')} were closed, with both ends at {prose.name(hinge)}.",
            closed.highlight(nodes=[hinge]),
        ),
        step(
            "The splice is no path",
            f"Splicing would give {prose.path(spliced)}, which meets {prose.name(hinge)} twice, and so is no ear. "
            f"Without the dashed edges, one failure on {prose.path(spliced[:3])} would cut the triangle off. So in "
            "the starting ears, each after the first must be open, with two different ends. Only a graph "
            "with no cut node has such ears.",
            broken.flow(spliced).highlight(nodes=[hinge]),
            "This is Remark 10 of Cheriyan, Sebő and Szigeti, and the reason to split a graph into blocks.",
        ),
    )
