"""The way from a lesson to its exercises."""

from dataclasses import replace
from itertools import groupby

from ecss.drawing.scene import Action, Scene, Slideshow
from ecss.exercises.catalogue import after_chapter


def with_try_it(slideshow: Slideshow, lesson: str) -> Slideshow:
    """The last step of each chapter offers its exercise."""
    scenes: list[Scene] = []
    for chapter, steps in groupby(slideshow.scenes, lambda scene: scene.place.rpartition("/")[0]):
        scenes += steps
        if len(slideshow.scenes) > 1 and (exercise := after_chapter(lesson, chapter.rpartition("/")[2])):
            action = Action(f"Try it: {exercise.title}", f"try {exercise.key}")
            scenes[-1] = replace(scenes[-1], actions=(*scenes[-1].actions, action))
    return replace(slideshow, scenes=tuple(scenes))
