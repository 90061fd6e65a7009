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
    position=1,
)
