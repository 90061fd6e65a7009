"""Sebő and Vygen's algorithm: nice ears, an earmuff, and the smaller of two answers."""

from ecss.drawing.scene import Term
from ecss.lessons.ears.outline import CHAPTERS
from ecss.lessons.four_thirds.lesson import steps
from ecss.lessons.framework import Lesson

LESSON = Lesson(
    key="sv",
    name="4/3 algorithm",
    title="The 4/3-approximation of Sebő and Vygen (2012), as we reconstruct it",
    credit="After Sebő and Vygen (2012)",
    chapters=CHAPTERS | {"nice": "Nice ears", "earmuff": "Earmuff", "a": "A", "b": "B"},
    steps=steps,
    pseudocode={
        "Split the graph into blocks. In each:": ("blocks/*", "others/*"),
        "Build it from ears, with the fewest even ones.": ("ears/*", "even/*"),
        "Merge ears until the short ones are nice.": ("nice/*",),
        "Re-route short ears into a largest earmuff.": ("earmuff/*",),
        "Make two answers, A and B.": ("a/*", "b/*"),
        "Keep the smaller.": ("proof/smaller",),
    },
    has_brief_run=True,
    example="earmuff",
    method="sv",
    terms=(
        Term("L_μ", "Sebő and Vygen's lower bound: n − 1, plus the short ears that a largest earmuff leaves out."),
        Term(
            "earmuff", "Routes for some of the short ears, with no cycle among them. μ is the most that there can be."
        ),
    ),
    position=3,
)
