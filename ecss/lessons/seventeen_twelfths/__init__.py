"""The paper's algorithm: ears, splices, property (α), and why 17/12 = 1 + 1/4 + 1/6."""

from ecss.lessons.ears.outline import CHAPTERS
from ecss.lessons.framework import Lesson, Statement
from ecss.lessons.seventeen_twelfths.lesson import steps

LESSON = Lesson(
    key="css",
    name="17/12 algorithm",
    title="The 17/12-approximation of Cheriyan, Sebő and Szigeti (1998)",
    credit="After Cheriyan, Sebő and Szigeti (1998)",
    chapters=CHAPTERS | {"three": "3-ears", "splicing": "Splicing", "alpha": "Property (α)", "discard": "Discard"},
    steps=steps,
    pseudocode={
        "Split the graph into blocks. In each:": ("blocks/*", "others/*"),
        "Build it from ears, with the fewest even ones.": ("ears/*", "even/*"),
        "For each ear in turn, look for a conflict.": (
            "three/*",
            "splicing/* conflict",
            "splicing/none",
            "splicing/passed",
        ),
        "If there is one, splice the ears into one.": ("splicing/*",),
        "Check property (α).": ("alpha/*",),
        "Drop the 1-ears, and keep the rest.": ("discard/*",),
    },
    statements=(
        Statement(
            2,
            1,
            "Proposition 1",
            "A graph survives any one failure exactly if it can be built from ears (Whitney).",
            "even/optimum",
        ),
        Statement(
            2,
            2,
            "Theorem 2",
            "Odd ears alone build a graph exactly if, without any one node, the rest pair off (Lovász).",
            "trip phi/1",
        ),
        Statement(
            2,
            3,
            "Theorem 3",
            "If such a graph has no cut node, those odd ears can be open (Lovász and Plummer).",
            "trip ears/4",
        ),
        Statement(3, 5, "Theorem 5", "Ears with the fewest even ones, φ, can be found quickly (Frank).", "trip phi/2"),
        Statement(3, 6, "Proposition 6", "With no cut node, such ears can be found that are open too.", "trip ears/5"),
        Statement(
            4,
            8.5,
            "Property (α)",
            "Only 1-ears end inside a 3-ear, no edge links two, and none is a triangle.",
            "three/alpha",
        ),
        Statement(
            4, 9, "Proposition 9", "One pass of splicing gives property (α), and adds no even ear.", "splicing/rule 1"
        ),
        Statement(4, 10, "Remark 10", "Splicing needs the starting ears after the first to be open.", "trip open/1"),
        Statement(
            4, 11, "Lemma 11", "After splicing, every solution has 3 edges of its own for each 3-ear.", "proof/pairs"
        ),
        Statement(4, 12, "Theorem 12", "The algorithm keeps at most 17/12 times the fewest edges.", "proof/sum"),
    ),
    handout={
        "problem/failure": False,
        "ears/count": False,
        "splicing/rule *": False,
        "splicing/* conflict": False,
        "splicing/* splice": False,
        "splicing/none": False,
        "even/free": False,
        "three/shares": False,
        "discard/all": False,
        "proof/*": True,
        "result/answer": False,
    },
    has_brief_run=True,
    position=1,
)
