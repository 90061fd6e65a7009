"""The paper's algorithm: ears, splices, property (α), and why 17/12 = 1 + 1/4 + 1/6."""

from ecss.lessons.ears.outline import CHAPTERS
from ecss.lessons.framework import Lesson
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
    has_brief_run=True,
    position=1,
)
