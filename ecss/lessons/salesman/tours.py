"""ε ≤ the best tour: walk the tour through the graph (Fact 15), and swap out its doubled edges (Fact 13)."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.palette import Stroke
from ecss.exact import tsp
from ecss.graphs.blocks import Edge
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import Piece, stated
from ecss.lessons.framework.small_graph import lettered
from ecss.lessons.salesman.progress import chain
from ecss.wording import count

_MOST_SWAPS = 3  # that get a step each


def too_large(example: Piece) -> Step:
    text = (
        f"Tours are searched for on graphs of up to {tsp.COMPLETION_LIMIT} nodes. The rest of the lesson uses this one."
    )
    return Step("tour/example", "A smaller graph", text, example.solution(example.network.named_edges, "muted"))


def _walked(piece: Piece) -> Counter[Edge]:
    return tsp.walk_tour(piece.study.unit.graph, list(piece.study.unit.tour.amounts))


def walk(piece: Piece) -> Iterator[Step]:
    unit = piece.study.unit
    jumps = [edge for edge in unit.tour.amounts if not unit.graph.has_edge(*edge)]
    painter = piece.amounts(unit.tour.amounts)
    for edge in jumps:
        painter.curve(
            piece.edge(edge),
            piece.bend(piece.edge(edge)),
            Stroke.BOLD,
            "orange",
            f"costs {unit.completion.edges[edge]['weight']}",
        )
    text = (
        "A salesman visits every node once, and returns: a tour. He may go from any node to any other, and pays the "
        "number of edges on a shortest path between them. "
        + (
            "A blue edge costs 1, and an orange jump costs more. "
            if jumps
            else "This tour needs only edges of the graph. "
        )
        + f"Here {stated('the best tour', unit.tour.cost)}."
    )
    aside = "The paper calls these distances between all pairs the metric completion."
    yield Step("tour/tour", "The travelling salesman", text, painter, panels=[chain(1)], aside=aside)

    walked = _walked(piece)
    repeated = sum(copies > 1 for copies in walked.values())
    yield Step(
        "tour/walk",
        "Walk the tour in the graph",
        (
            "Replace each jump by its shortest path. "
            if jumps
            else "With no jump, the tour is a walk in the graph already. "
        )
        + f"The walk has {count(walked.total(), 'edge')}, the same as the tour's cost. "
        "Wherever it leaves a set of nodes, it "
        "must come back, so it crosses every cut at least twice. "
        + (
            f"But it uses {count(repeated, 'edge')} more than once (double lines), and a solution may take an edge "
            "only once."
            if repeated
            else "It uses no edge twice, so it is a solution. On other graphs a walk does use some twice."
        ),
        piece.amounts(dict(walked)),
        panels=[chain(1)],
    )


def _rule() -> Step:
    blank = lettered({"a": (-2, 1.2), "b": (-2, -1.2), "c": (0, 1.2), "d": (0, -1.2), "e": (2, 0)}, ["acdba", "ced"])
    blank.edges(pairwise("acdba"), Stroke.BOLD, "blue").outline("e", [], "orange")
    before = blank.copy().edges([("c", "e")], Stroke.DOUBLE, "blue").tag([("c", "e")], "2 ×", "blue")
    after = blank.edges(pairwise("ced"), Stroke.BOLD, "blue").highlight([("d", "e")]).tag([("d", "e")], "new", "blue")
    return Step(
        "doubled/rule",
        "A second copy can always be swapped",
        "Drop the second copy of an edge, here c–e. If every cut still has 2, we saved an edge. If not, the first copy "
        "is now alone in one cut. The graph has no bridge, so it has another edge in that cut, here d–e. Take that "
        "instead. Every edge costs 1, so the size does not grow.",
        [before.captioned("Before: 6 edges, one of them twice", "before"), after.captioned("After: 6 edges", "after")],
        panels=[chain(1)],
        aside="This is Fact 13.",
    )


def swaps(piece: Piece) -> Iterator[Step]:
    yield _rule()
    current = walked = _walked(piece)
    made = list(tsp.undouble(piece.study.unit.graph, walked))
    for i, swap in enumerate(made[:_MOST_SWAPS], 1):
        dropped = piece.edge(swap.dropped)
        before = piece.amounts(dict(current), f"Before: {current.total():,} edges").highlight([dropped])
        current = swap.result
        after = piece.amounts(dict(current), f"After: {current.total():,} edges", second=True)
        text = f"Drop one copy of {prose.path(dropped)}. "
        if swap.added:
            added, inside = piece.edge(swap.added), {piece.node(v) for v in swap.side}
            side = min(([v for v in piece.network.nodes if (v in inside) == flag] for flag in (True, False)), key=len)
            piece.outlined(before, side)
            piece.outlined(after, side).highlight([added]).tag([added], "new", "blue")
            text += (
                f"The other would be alone in the cut round the outlined nodes, so we add {prose.path(added)} to that "
                "cut."
            )
        else:
            text += "Every cut still has 2, so nothing needs to be added."
        yield Step(
            f"doubled/{i}",
            "Swap a second copy" if swap.added else "Drop a second copy",
            text,
            [before, after],
            panels=[chain(1)],
        )
    final = made[-1].result if made else walked
    size, tour = symbol("its edges", final.total()), symbol("tour", walked.total())
    yield Step(
        "doubled/result",
        "So ε ≤ the best tour",
        ("The same rule removes the other copies. " if len(made) > _MOST_SWAPS else "")
        + f"From a tour of cost {walked.total():,} we have made a real solution with {final.total():,} edges. "
        "No swap adds "
        "to the size, so this works for any tour. And ε is the size of the smallest solution.",
        piece.amounts(dict(final)),
        formulas=[formula(optimum(None), "≤", size.filled, "≤", tour.filled)],
        panels=[chain(2)],
        aside="This is Fact 15. It needs every edge to cost 1, and the graph to have no bridge.",
    )
