"""Section 5: z ≤ ε ≤ the best tour, one inequality at a time, and the 4/3 conjecture."""

from collections.abc import Iterator

from ecss.drawing.scene import Term
from ecss.lessons.framework import Context, Lesson, Statement, Step
from ecss.lessons.framework.glossary import CUT
from ecss.lessons.framework.piece import Piece, example_piece
from ecss.lessons.salesman import fractions, theorems, tours

_EXAMPLE = "long-prism"


def steps(context: Context) -> Iterator[Step]:
    piece = Piece.of(context)
    yield theorems.plan(piece)
    yield from fractions.steps(piece)
    if not piece.study.unit.small:
        piece = example_piece(_EXAMPLE)
        yield tours.too_large(piece)
    yield from tours.walk(piece)
    yield from tours.swaps(piece)
    yield from theorems.steps(piece)


LESSON = Lesson(
    key="salesman",
    name="The salesman",
    title="Between fractions and the travelling salesman",
    credit="After Cheriyan, Sebő and Szigeti (1998)",
    chapters={
        "problem": "Problem",
        "fractions": "z ≤ ε",
        "tour": "Tours",
        "doubled": "ε ≤ tour",
        "theorems": "How far apart?",
    },
    steps=steps,
    terms=(
        CUT,
        Term("linear program", "A problem with fractions allowed, and only sums as conditions. It is solved quickly."),
    ),
    statements=(
        Statement(
            5,
            13,
            "Fact 13",
            "If every edge costs 1, taking an edge twice never gives a smaller solution.",
            "doubled/rule",
        ),
        Statement(
            5, 15, "Fact 15", "The best round trip through all nodes is at least as long as ε.", "doubled/result"
        ),
        Statement(
            5,
            16,
            "Theorem 16",
            "The best tour costs at most 3/2 of the best fractional one (Wolsey).",
            "theorems/wolsey",
        ),
        Statement(5, 16.5, "The 4/3 conjecture", "That 3/2 is believed to be 4/3.", "theorems/conjecture"),
        Statement(
            5,
            17,
            "Proposition 17",
            "Asking for exactly 2 at each node does not raise the fractional cost.",
            "theorems/parsimony",
        ),
        Statement(
            5,
            18,
            "Theorem 18",
            "If the conjecture holds, the fractional cost gives ε to within 4/3.",
            "theorems/sandwich",
        ),
    ),
    searches=True,
    example=_EXAMPLE,
    position=5,
)
