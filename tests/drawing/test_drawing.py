"""What a picture promises: edges keep clear of the nodes that they pass, and text of nodes and of other text."""

import json
import math
from itertools import combinations

import pytest

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.layout import placed
from ecss.drawing.marks import At, Box
from ecss.drawing.palette import Layer
from ecss.examples.catalogue import EXAMPLES
from ecss.examples.generators import GENERATORS
from ecss.export.packing import packed_slideshow
from ecss.lessons.catalogue import slideshow_of

WORKS = {name: placed(EXAMPLES[name].make()) for name in ("opening", "geant", "att", "abilene", "petersen")}
WORKS["grid"] = placed(GENERATORS["Grid"].make(15, 20))


@pytest.mark.parametrize("name", WORKS)
def test_no_edge_runs_under_a_node_and_no_text_covers_one(name):
    work = WORKS[name]
    geometry = GraphGeometry(work.network, work.positions)
    nodes = {point: geometry.where(At(point)) for point in geometry.spots}
    for mark, line in list(geometry.lines.items())[:80]:
        along = [geometry.where(geometry.on_edge(mark, i / 40)) for i in range(41)]
        others = (at for point, at in nodes.items() if point not in (line.start.point, line.end.point))
        assert all(min(math.dist(at, each) for each in along) > geometry.radius + 2 for at in others)
    for scene in slideshow_of(work).scenes:
        plates = [
            (*geometry.where(shape.corner), *geometry.where(shape.opposite))
            for shape, pen, _ in scene.pictures[0].marks.values()
            if isinstance(shape, Box) and pen.layer == Layer.PLATE
        ]
        for left, bottom, right, top in plates:
            gaps = (math.hypot(max(left - x, 0, x - right), max(bottom - y, 0, y - top)) for x, y in nodes.values())
            assert min(gaps) >= geometry.radius
        assert not any(
            a[0] + 0.2 < b[2] and b[0] + 0.2 < a[2] and a[1] + 0.2 < b[3] and b[1] + 0.2 < a[3]
            for a, b in combinations(plates, 2)
        )


def test_a_large_graph_has_small_nodes_and_a_small_step_comes_into_view():
    work = WORKS["grid"]
    geometry = GraphGeometry(work.network, work.positions)
    assert 4 * geometry.radius < math.dist(geometry.where(At(0)), geometry.where(At(1)))
    picture = slideshow_of(work).find("problem/two edges").pictures[0]
    assert picture.focus[2] - picture.focus[0] < 0.6 * (picture.extent[2] - picture.extent[0])


def test_steps_are_sent_as_differences():
    lesson = slideshow_of(WORKS["opening"])
    sent = json.loads(packed_slideshow(lesson))["scenes"][5]["pictures"][0]
    assert 0 < len(sent["set"]) / 4 < len(lesson.scenes[5].pictures[0].marks) / 3 and not sent["points"]
