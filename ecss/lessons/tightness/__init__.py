"""Why no better analysis can lower a factor: the families on which it is reached."""

from ecss.lessons.framework import Lesson
from ecss.lessons.tightness.lesson import context_of, refusal, steps

LESSON = Lesson(
    key="tight",
    name="Why it is tight",
    title="Why the factor cannot be lowered",
    credit="After Cheriyan, Sebő and Szigeti (1998)",
    chapters={
        "build": "The graph",
        "ears": "Ears",
        "alpha": "Property (α)",
        "proof": "Proof",
        "circle": "The optimum",
        "result": "Result",
    },
    steps=steps,
    example="tight-one",
    position=7,
    refusal=refusal,
    own_context=context_of,
)
