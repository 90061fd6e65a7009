"""The lessons by key. Each folder beside this file is one, but for those that hold shared parts."""

import importlib
import pkgutil
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ecss.errors import EcssError
from ecss.graph_types import Pair, Progress, silent
from ecss.graphs.network import Network
from ecss.work import DEFAULT_LESSON, Work

if TYPE_CHECKING:
    from ecss.drawing.scene import Slideshow
    from ecss.lessons.framework import Lesson

_SHARED_PARTS = ("framework", "ears")


@cache
def _declared() -> dict[str, "Lesson"]:
    folders = [each.name for each in pkgutil.iter_modules([str(Path(__file__).parent)]) if each.ispkg]
    found = [importlib.import_module(f"ecss.lessons.{name}").LESSON for name in folders if name not in _SHARED_PARTS]
    lessons = {lesson.key: lesson for lesson in sorted(found, key=lambda lesson: lesson.position)}
    if len(lessons) < len(found):
        raise ImportError("Two lessons declare the same key.")
    return lessons


class _Lessons(Mapping[str, "Lesson"]):
    """Loaded at first use, as lessons need NumPy, which `import ecss` and most commands do without."""

    def __getitem__(self, key: str) -> "Lesson":
        return _declared()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(_declared())

    def __len__(self) -> int:
        return len(_declared())


LESSONS = _Lessons()


def lesson_for(key: str, network: Network) -> "Lesson":
    """Raises `EcssError` if there is no such lesson, or if it cannot be given on this graph."""
    if not isinstance(key, str) or key not in LESSONS:
        raise EcssError(f"There is no lesson “{str(key)[:40]}”. Choose from {', '.join(LESSONS)}.")
    if refusal := LESSONS[key].refusal(network):
        raise EcssError(refusal)
    return LESSONS[key]


def carried_over(key: str, network: Network) -> str:
    """The lesson that goes on when the user turns to this graph."""
    return DEFAULT_LESSON if LESSONS[key].refusal(network) else key


def slideshow_of(
    work: Work, best: list[Pair] | None = None, progress: Progress = silent, seconds: float = 0
) -> "Slideshow":
    """The work's own lesson. See `build` for the arguments."""
    from ecss.lessons.framework import build

    return build(lesson_for(work.lesson, work.network), work, best, progress, seconds)
