"""The chapter on 3-ears: why they are expensive, and what splicing is for."""

from collections.abc import Iterator
from itertools import pairwise

from ecss.algorithm.alpha import examine
from ecss.algorithm.css import Run
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Option
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.ear_picture import FIRST, SECOND
from ecss.lessons.framework import Step
from ecss.lessons.framework.questions import ask
from ecss.lessons.framework.small_graph import lettered

_PLACES = {
    "b": (-3, 0),
    "a": (-1, 0),
    "c": (1, 0),
    "d": (3, 0),
    "y": (-3, 2.4),
    "x": (-1, 2.4),
    "v": (1, 2.4),
    "w": (3, 2.4),
}


def three_ears(state: BlockState[Run]) -> Iterator[Step]:
    ears, part = state.ears, state.part
    state.prices = state.prices._replace(odd=not part.brief)
    text = (
        "Now the odd ears. Split each one's extra edge among its new nodes. A 5-ear has four, so each carries "
        f"{prose.toned('a quarter', FIRST)}, and on a longer ear less. A 3-ear has only two, so each carries a half: "
        f"the same quarter, and {prose.toned('a second quarter', SECOND)}. "
    )
    text += "The 3-ears are our last problem." if ears.three else "Here there is no 3-ear."
    yield Step(
        "three/shares",
        "3-ears are the most expensive odd ears",
        text,
        ears.shares(),
        panels=state.panels(ears.three),
        questions=ask(
            "An ear's extra edge is split among its new nodes. On which odd ear does a node carry the most?",
            (Option(f"a {k}-ear", k == 3, f"It has {k - 1} new nodes, so each carries 1/{k - 1}.") for k in (3, 5, 7)),
        ),
    )

    yield Step(
        "three/pairs",
        "Can the optimum pay for a 3-ear?",
        "Take the pair of new nodes in a 3-ear. Each needs two edges, and they can share only one. So every solution "
        "has 3 edges at the pair, as many as our ear. But an edge that links two pairs counts for both, and then a "
        "solution can be cheaper. So we want no such link.",
        [_pairs(linked=False), _pairs(linked=True)],
        panels=[state.meter()],
    )

    ears.ring()
    state.checking = True
    found = examine(part.block.adj, ears.longer)
    ends = {end for ear in ears.longer.values() for end in (ear[0], ear[-1])}
    loaded, links = part.nodes(v for v in found.three_ear_at if v in ends), part.edges(*found.links)
    hanging = [j for j, ear in ears.longer.items() if {ear[0], ear[-1]} & set(found.three_ear_at)]
    here = "The conflicts are highlighted." if loaded or links else "Here there is none."
    yield Step(
        "three/alpha",
        "The goal: no conflict with a 3-ear",
        "T is the set of the 3-ears' new nodes (ringed). A conflict is a 1-ear that links two pairs of T, or a "
        "longer ear "
        f"that ends in T. We remove each conflict by joining the ears into one: a splice. {here}",
        ears.painter([*ears.three, *hanging]).highlight([*links, *ears.edges(hanging)], loaded).spotlight(links),
        short=f"T is the inner nodes of the 3-ears (ringed). A conflict is a kept ear that ends in T, or a 1-ear that "
        f"links two 3-ears there. {here}",
        panels=state.panels(),
        aside="The paper calls the goal property (α).",
    )


def _pairs(*, linked: bool) -> GraphPainter:
    """Two 3-ears, and the fewest edges that a solution can have at their pairs."""
    painter = lettered(_PLACES, ["bacd", "axyb", "cvwd", *(["xv"] if linked else [])])
    edges = [edge for path in (["byxvwd"] if linked else ["axyb", "cvwd"]) for edge in pairwise(path)]
    painter.edges(painter.geometry.edge, Stroke.THIN, "faint").nodes("abcd", "faint").edges(
        edges, Stroke.THICK, "green"
    )
    painter.outline("xy", [("x", "y")], "blue").outline("vw", [("v", "w")], "orange")
    caption = f"{'Linked' if linked else 'Not linked'}: {len(edges)} edges {'are enough' if linked else 'are needed'}"
    return painter.highlight([("x", "v")] if linked else []).captioned(caption, "after" if linked else "before")
