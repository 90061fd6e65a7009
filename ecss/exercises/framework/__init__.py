"""What every exercise is made of. An exercise's module sets `EXERCISE` to an `Exercise`."""

from ecss.exercises.framework.attempt import Advice, Attempt, Mistake, Path, Verdict
from ecss.exercises.framework.declaration import Exercise
from ecss.exercises.framework.task import NothingToDo, Size, Task

__all__ = ["Advice", "Attempt", "Exercise", "Mistake", "NothingToDo", "Path", "Size", "Task", "Verdict"]
