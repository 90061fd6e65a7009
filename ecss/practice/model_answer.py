"""A right answer as a brief lesson, from where the student stands."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ecss.drawing.scene import Slideshow
from ecss.exercises.framework import Task, Verdict
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.practice.turns import Turns

_ALL_SHOWN = 30  # moves; after those, ever more share a step


def model_answer(task: Task, state: Mapping[str, Any]) -> Slideshow:
    turns = Turns(task, state)
    scenes = [replace(turns.scene(Verdict("note", turns.attempt.question()), steady=True), title="Where you stand")]
    made = shown = 0
    while not turns.is_solved:
        turns.follow(turns.attempt.advice())
        made += 1
        if turns.is_solved or made - shown > made // _ALL_SHOWN:
            title = f"Move {made:,}" if made == shown + 1 else f"Moves {shown + 1:,} to {made:,}: the last of them"
            scenes.append(
                replace(turns.scene(turns.shown() if turns.is_solved else turns.verdict, steady=False), title=title)
            )
            shown = made
    steps = (replace(scene, place=f"answer/{i}", chapter="The model answer") for i, scene in enumerate(scenes))
    return Slideshow("The model answer", tuple(steps), GLOSSARY)
