"""All that the Practice page, the lessons' "Try it" and the homework know of an exercise."""

import random
from collections.abc import Callable
from dataclasses import dataclass

from ecss.exercises.framework.attempt import Attempt
from ecss.exercises.framework.task import Size, Task
from ecss.work import Work


@dataclass(frozen=True, kw_only=True)
class Exercise:
    key: str  # in addresses, hand-ins and the browser's storage, so it can never change
    title: str
    position: int
    chapters: tuple[str, ...]  # as "lesson/chapter", or "*/chapter". Each ends with "Try it"; the first explains it.
    attempt: Callable[[Task], Attempt]  # the checker
    on_graph: Callable[[Work], Task]  # raises `NothingToDo`
    fresh: Callable[[random.Random, Size, int], Task | None]  # one try at a graph with that many nodes
    to_write: str  # on paper
    other_answers: str  # for the key: which other answers are right
    nodes: tuple[range, range, range] = range(8, 12), range(12, 17), range(18, 23)  # of a fresh graph, by size
    gives_ears: bool = False
    needs_target: bool = False
    second_aim: tuple[str, Callable[[Task], Task]] | None = None  # a button's label, and the task that it sets
