"""Propositions 4 and 7: each counts something that every solution must pay for, and each has graphs that it misses."""

from collections.abc import Iterator

from ecss.lessons.framework import Context, Lesson, Statement, Step
from ecss.lessons.framework.piece import Piece
from ecss.lessons.lower_bounds import counting, gaps


def steps(context: Context) -> Iterator[Step]:
    piece = Piece.of(context)
    yield from counting.problem(piece)
    yield from counting.pieces(piece)
    yield from counting.even_ears(piece, context)
    yield counting.together(piece)
    yield from gaps.families()
    yield gaps.open_questions(piece)


LESSON = Lesson(
    key="bounds",
    name="Lower bounds",
    title="Lower bounds: what every solution must pay for",
    credit="After Cheriyan, Sebő and Szigeti (1998)",
    chapters={
        "problem": "Problem",
        "pieces": "Count pieces",
        "even": "Count even ears",
        "together": "Together",
        "gaps": "What they miss",
        "open": "Open questions",
    },
    steps=steps,
    statements=(
        Statement(
            2,
            4,
            "Proposition 4",
            "If removing a nonempty set S of nodes leaves c pieces, then ε ≥ n + c − |S|.",
            "pieces/sum",
        ),
        Statement(3, 7, "Proposition 7", "Every solution has at least n − 1 + φ edges.", "even/sum"),
        Statement(
            3,
            8,
            "Proposition 8",
            "Ears with the fewest even ones keep at most 3/2 of the optimum.",
            "even/three halves",
        ),
        Statement(
            6, 21, "The first gap", "With no cut node, ε can be nearly 3/2 of the even-ear bound L_φ.", "gaps/theta"
        ),
        Statement(
            6, 22, "The second gap", "With cut nodes, ε can be nearly 3/2 of both bounds.", "gaps/triangle-chain"
        ),
        Statement(
            6,
            23,
            "The third gap",
            "With no cut node, ε can be nearly 4/3 of the bound from pieces, L_c.",
            "gaps/ladder-2",
        ),
        Statement(6, 24, "The fourth gap", "With no cut node, ε can be nearly 5/4 of both bounds.", "gaps/ladder-3"),
        Statement(
            6,
            25,
            "Two open questions",
            "Can a graph with no cut node go beyond that 4/3, or that 5/4?",
            "open/questions",
        ),
    ),
    searches=True,
    example="two-bounds",
    position=4,
)
