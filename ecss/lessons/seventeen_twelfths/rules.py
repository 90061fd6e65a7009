"""The rule of each case of Proposition 9, before and after, on a small graph with letters."""

from itertools import pairwise
from typing import NamedTuple

from ecss.algorithm.splicing import Case, splice_ears
from ecss.drawing import prose
from ecss.drawing.palette import Stroke
from ecss.graph_types import Point
from ecss.lessons.framework import Step
from ecss.lessons.framework.small_graph import lettered

CASES = {Case.ONE_END: "one end in T", Case.SAME_EAR: "both ends in one 3-ear", Case.TWO_EARS: "ends in two 3-ears"}


class _Example(NamedTuple):
    places: dict[str, Point]
    ears: list[str]  # a cycle for the earlier ears, which must be no triangle, the 3-ears, and the ear in conflict
    rule: str  # with {0}, {1}, … for the ears after the cycle, {freed} and {result}


_EXAMPLES = {
    Case.ONE_END: _Example(
        {"c": (-2, 0), "a": (0, 0), "b": (2, 0), "d": (0, -1.1), "u": (-2, 2), "x": (0, 2), "y": (2, 2)},
        ["cabdc", "axyb", "xuc"],
        "The ear {1} ends at x, inside the 3-ear {0}. Free the 3-ear's outer edge at x: {freed}. The rest is one "
        "longer ear, {result}, with the same new nodes. One ear fewer saves one edge.",
    ),
    Case.SAME_EAR: _Example(
        {
            "a": (-1.4, 0),
            "b": (1.4, 0),
            "c": (0.7, -0.9),
            "d": (-0.7, -0.9),
            "x": (-1.4, 1.6),
            "y": (1.4, 1.6),
            "u": (0, 2.8),
        },
        ["abcda", "axyb", "xuy"],
        "The ear {1} ends at both x and y, inside the 3-ear {0}. Free the 3-ear's middle edge, {freed}, and go round "
        "by the other ear: {result}. One ear fewer saves one edge.",
    ),
    Case.TWO_EARS: _Example(
        {"b": (-3, 0), "a": (-1, 0), "c": (1, 0), "d": (3, 0), "e": (0, -1.4)}
        | {"y": (-3, 2.2), "x": (-1, 2.2), "v": (1, 2.2), "w": (3, 2.2), "u": (0, 3.7)},
        ["bacdeb", "axyb", "cvwd", "xuv"],
        "The ear {2} ends inside two 3-ears, {0} and {1}. In each, free the outer edge at that end: {freed}. The rest "
        "is one ear, {result}. That saves two edges. If the link is a 1-ear, we must now keep it, and save only one.",
    ),
}


def rule(case: Case) -> Step:
    places, ears, text = _EXAMPLES[case]
    letters = list(places)
    _, (splice,) = splice_ears([tuple(map(letters.index, ear)) for ear in ears])
    result = [letters[v] for v in splice.result]
    freed = [(letters[u], letters[v]) for u, v in splice.freed]

    earlier = lettered(places, ears).edges(pairwise(ears[0]), Stroke.BOLD, "faint").nodes(ears[0], "muted")
    before, tones = earlier.copy(), [*["blue", "green"][: len(ears) - 2], "orange"]
    for ear, tone in zip(ears[1:], tones, strict=True):
        before.edges(pairwise(ear), Stroke.THICK, tone).nodes(ear[1:-1], tone, "ring" if len(ear) == 4 else "dot")
    after = earlier.edges(pairwise(result), Stroke.THICK, "orange").nodes(result[1:-1], "orange")
    after.edges(freed, Stroke.DASHED, "ink").highlight(freed).flow(result).release(freed)
    for edge in freed:
        after.tag([edge], "freed", "ink")
    spelled = [prose.toned(prose.path(ear), tone) for ear, tone in zip(ears[1:], tones, strict=True)]
    return Step(
        f"splicing/rule {case.value}",
        f"The rule for {CASES[case]}",
        text.format(*spelled, freed=prose.paths(freed), result=prose.path(result)),
        [before.captioned("Before (grey: earlier ears)", "before"), after.captioned("After", "after")],
        aside="To free an edge is to give it up: it becomes a 1-ear, which we need not keep.",
    )
