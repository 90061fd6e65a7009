"""Questions for Predict."""

from collections.abc import Iterable

from ecss.drawing.scene import Option, Question


def ask(prompt: str, options: Iterable[Option]) -> tuple[Question, ...]:
    """One question, or none if it has no right answer or no wrong one."""
    chosen = tuple(options)
    right = sum(option.right for option in chosen)
    if not 0 < right < len(chosen):
        return ()
    return (Question(prompt + (" Several answers are right: name one." if right > 1 else ""), chosen),)


def ask_number(prompt: str, answer: int, others: Iterable[int], reason: str) -> tuple[Question, ...]:
    return ask(prompt, (Option(f"{value:,}", value == answer, reason) for value in sorted({answer, *others})))
