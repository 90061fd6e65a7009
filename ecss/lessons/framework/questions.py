"""Questions for Predict."""

import random
from collections.abc import Iterable, Mapping

from ecss.drawing.scene import Option, Question


def ask(prompt: str, options: Iterable[Option]) -> list[Question]:
    """One question, or none if it has no right answer or no wrong one. Options with marks are picked in the picture."""
    chosen = tuple(options)
    right = sum(option.right for option in chosen)
    if not 0 < right < len(chosen):
        return []
    return [Question(prompt + (" Several answers are right: give one." if right > 1 else ""), chosen)]


def ask_number(prompt: str, answer: int, reason: str, mistakes: Mapping[int, str]) -> list[Question]:
    """Each of the `mistakes` is a number that a student might reach, with what is wrong about it."""
    reasons = {**mistakes, answer: reason}
    return ask(prompt, (Option(f"{value:,}", value == answer, why) for value, why in reasons.items()))


class Shuffler:
    """Orders the options of one lesson's questions, so that no position is right more often than another."""

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed)
        self._positions: dict[int, list[int]] = {}  # for each number of options, those yet to hold a right answer
        self._asked: set[object] = set()

    def shuffled(self, question: Question) -> Question | None:
        """None for a question that was asked before, with the same answer."""
        right = [option for option in question.options if option.right]
        if (key := (question.prompt, tuple(option.label for option in right))) in self._asked:
            return None
        self._asked.add(key)
        size = len(question.options)
        if not self._positions.get(size):
            self._positions[size] = self._random.sample(range(size), size)
        others = self._random.sample([option for option in question.options if option != right[0]], size - 1)
        others.insert(self._positions[size].pop(), right[0])
        return question._replace(options=tuple(others))
