"""The exercises by key, and their tasks: fresh, on a given graph, or as stored."""

import importlib
import pkgutil
import random
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from ecss.drawing.layout import placed
from ecss.errors import EcssError, ReadError
from ecss.exercises.framework import Attempt, Exercise, Mistake, Size, Task
from ecss.graphs.blocks import find_blocks
from ecss.saving import saved
from ecss.work import DEFAULT_LESSON, Work

_TRIES = 600  # for one number of nodes, which may have no such graph


def _declared() -> dict[str, Exercise]:
    """Each module beside this one is an exercise."""
    names = [each.name for each in pkgutil.iter_modules([str(Path(__file__).parent)]) if not each.ispkg]
    found = [importlib.import_module(f"ecss.exercises.{name}").EXERCISE for name in names if name != "catalogue"]
    return {exercise.key: exercise for exercise in sorted(found, key=lambda exercise: exercise.position)}


EXERCISES = _declared()


def exercise_for(key: object) -> Exercise:
    if not isinstance(key, str) or key not in EXERCISES:
        raise EcssError(f"There is no exercise “{str(key)[:40]}”. Choose from {', '.join(EXERCISES)}.")
    return EXERCISES[key]


def after_chapter(lesson: str, chapter: str) -> Exercise | None:
    place = f"{lesson}/{chapter}"
    return next((each for each in EXERCISES.values() if any(fnmatchcase(place, p) for p in each.chapters)), None)


def fresh_task(key: str, size: Size, seed: object) -> Task:
    rng, exercise = random.Random(f"{key} {size.name} {seed}"), exercise_for(key)
    while True:
        n = rng.choice(exercise.nodes[size])
        for _ in range(_TRIES):
            if task := exercise.fresh(rng, size, n):
                return task


def task_on(key: str, work: Work) -> Task:
    """Raises `NothingToDo`."""
    bare = replace(placed(work).with_start(), ears="long", improve=False, lesson=DEFAULT_LESSON, brief=False, place="")
    return exercise_for(key).on_graph(bare)


def begin(task: Task) -> Attempt:
    return EXERCISES[task.exercise].attempt(task)


def solved(task: Task) -> Attempt:
    """With the moves that the hints lead to."""
    attempt = begin(task)
    while not attempt.is_finished:
        attempt.follow(attempt.advice())
    return attempt


def first_mistake(task: Task, answer: object) -> tuple[int | None, Mistake] | None:
    """None for a right answer. Otherwise what is wrong, with the number of the wrong move if it is one move."""
    if not isinstance(answer, list):
        return None, Mistake("not a move", "The answer is not a list of moves.")
    attempt = begin(task)
    for number, move in enumerate(answer, 1):
        try:
            attempt.play(move)
        except Mistake as mistake:
            return number, mistake
    shortfall = attempt.shortfall()
    return (None, shortfall) if shortfall else None


def to_data(task: Task) -> dict[str, Any]:
    """It holds the graph, not a seed, so it gives the same task in every later release."""
    return {"exercise": task.exercise, "target": task.target, "graph": saved.to_data(task.work)}


def from_data(data: object) -> Task:
    if not isinstance(data, dict) or not isinstance(data.get("graph"), dict):
        raise ReadError("The exercise is damaged: it has no graph.")
    exercise, target, work = exercise_for(data.get("exercise")), data.get("target"), saved.from_data(data["graph"])
    if not (type(target) is int and 0 <= target <= len(work.network.edges)):
        if exercise.needs_target or target is not None:
            raise ReadError("The exercise is damaged: its “target” is missing or invalid.")
    structure = find_blocks(work.network.graph)
    fits = structure.two_edge_connected or not (exercise.needs_target or exercise.gives_ears)
    if exercise.gives_ears:
        fits &= bool(work.start) and len(structure.blocks) == 1
    if not (fits and structure.blocks and work.network.drawable):
        raise ReadError(f"The exercise is damaged: its graph does not suit “{exercise.title}”.")
    return Task(exercise.key, work, target)
