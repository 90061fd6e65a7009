"""The lessons on the tight families."""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from lesson_checks import evaluate
from reading_pictures import edges_in

from ecss.drawing.palette import Stroke
from ecss.examples.catalogue import EXAMPLES
from ecss.lessons.catalogue import slideshow_of


@pytest.mark.parametrize(
    ("name", "size", "kept", "n", "escape"),
    [
        ("tight-one", 1, 22, 17, 19),
        ("tight-one", 3, 56, 41, 47),
        ("tight-one", 12, 209, 149, 173),
        ("tight-two", 3, 530, 375, 375),
        ("tight-sv", 2, 21, 17, None),
    ],
)
def test_a_tight_lesson_ends_with_the_nodes_on_a_circle_and_the_waste_as_chords(name, size, kept, n, escape):
    lesson = slideshow_of(replace(EXAMPLES[name].make(size), lesson="tight"))
    assert all(
        each.holds(n) and evaluate(str(each), {"kept": kept, "ratio": Fraction(kept, n), "q": size, "k": size})
        for scene in lesson.scenes
        for each in scene.formulas
    )
    picture = lesson.find("circle/chords").pictures[0]
    assert len(edges_in(picture, Stroke.BOLD, Stroke.THIN)) == kept
    centre = np.mean([spot[:2] for spot in picture.points.values()], axis=0)
    assert np.ptp([math.dist(centre, spot[:2]) for spot in picture.points.values()]) < 0.01
    assert f"{kept}/{n}" in lesson.find("result/ratio").text
    if escape:
        assert f"keeps {escape} edges, against {kept}" in lesson.scenes[-1].text
        assert all(item.holds for item in lesson.find("alpha/holds").panels[-1].items)
