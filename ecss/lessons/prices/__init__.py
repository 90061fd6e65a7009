"""What changes when edges have prices: Remark 14, two approximations, and the prism with its halves."""

from collections.abc import Iterator

from ecss.lessons.framework import Context, Lesson, Statement, Step
from ecss.lessons.framework.piece import Piece
from ecss.lessons.prices import approximations, doubling, prism
from ecss.lessons.prices.priced import Priced, problem


def steps(context: Context) -> Iterator[Step]:
    graph = Priced(Piece.of(context))
    yield problem(graph)
    yield from doubling.steps(graph)
    yield from approximations.steps(graph)
    yield from prism.steps(graph)


LESSON = Lesson(
    key="prices",
    name="Edges with prices",
    title="What changes when edges have prices",
    credit="After Cheriyan, Sebő and Szigeti (1998)",
    chapters={
        "problem": "Problem",
        "doubling": "Buying twice",
        "approximations": "Approximations",
        "prism": "The prism",
    },
    steps=steps,
    statements=(
        Statement(
            5,
            14,
            "Remark 14",
            "With prices, or with more failures to survive, taking an edge twice can pay.",
            "doubling/triangle",
        ),
        Statement(
            5,
            18.1,
            "The weighted problem",
            "With prices, the cheapest solution can be approximated within 2.",
            "approximations/trees",
        ),
        Statement(5, 18.2, "The prism", "On it, whole edges cost 14 and fractions 12: a ratio of 7/6.", "prism/halves"),
    ),
    searches=True,
    example="prism",
    position=6,
)
