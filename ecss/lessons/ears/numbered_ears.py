"""What the lessons and the exercises both know of some ears: their names, their tones and their kinds."""

from ecss.algorithm.ears import is_even
from ecss.drawing import prose
from ecss.graph_types import Node


class NumberedEars:
    """An ear keeps its number when it grows, and is then called Q."""

    def __init__(self, longer: dict[int, tuple[Node, ...]], tones: dict[int, str], letter: str) -> None:
        self.longer = longer  # those of 2 or more edges
        self.tones, self.letter = tones, letter
        self.changed: set[int] = set()

    def name(self, j: int) -> str:
        return f"{'Q' if j in self.changed else self.letter}{j + 1}"

    def word(self, j: int) -> str:
        return prose.toned(self.name(j), self.tones[j]) if j in self.longer else self.name(j)

    @property
    def three(self) -> list[int]:
        return [j for j, ear in self.longer.items() if len(ear) == 4]

    @property
    def even(self) -> list[int]:
        return [j for j, ear in self.longer.items() if is_even(ear)]

    @property
    def long_odd(self) -> list[int]:
        return [j for j, ear in self.longer.items() if len(ear) > 4 and not is_even(ear)]

    @property
    def kept(self) -> int:
        return sum(len(ear) - 1 for ear in self.longer.values())
