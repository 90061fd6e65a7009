"""Why no better analysis can lower a factor: the families on which it is reached."""

from ecss.lessons.framework import Lesson, Statement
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
    statements=(
        Statement(
            6, 19, "The first tight example", "A bad start keeps 17q + 5 edges where 12q + 5 would do.", "build/goal"
        ),
        Statement(
            6,
            20,
            "The second tight example",
            "A bad start keeps a cycle and all its shortcuts, nearly 17/12 of the cycle.",
            "build/goal",
            "tight-two",
        ),
    ),
    example="tight-one",
    position=7,
    refusal=refusal,
    own_context=context_of,
)
