"""One step of a lesson, as its author writes it. The driver turns it into a `Scene`."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple, TypeVar

from ecss.drawing.formula import Formula
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Picture
from ecss.drawing.scene import Action, Failures, Panel, Question

_T = TypeVar("_T")


class SideTrip(NamedTuple):
    """A few steps that answer a "Why?" or a "How?", and then return. They are numbered, and need no places."""

    place: str
    label: str
    steps: Iterable["Step"]


@dataclass(frozen=True)
class Step:
    """A painter is read when its step is yielded, so it may be changed afterwards for the next one."""

    place: str  # "chapter/name"; saved work holds it, so a released one must stay
    title: str
    text: str  # may hold the marks of `prose`
    picture: GraphPainter | Sequence[GraphPainter | Picture]  # one or two
    _: KW_ONLY
    short: str = ""  # its sentence in a brief run, which leaves out the steps that have none
    formulas: Sequence[Formula] = ()
    aside: str = ""  # in small print
    hint: str = ""  # under the picture; {Click}, {next} and {zoom} become the device's own words
    panels: Sequence[Panel] = ()
    trips: Sequence[SideTrip] = ()
    questions: Sequence[Question] = ()  # for Predict
    failures: Failures | None = None
    actions: Sequence[Action] = ()
    covers: Sequence[str] = ()  # the places of other steps that this one stands for
    chapter: str = ""  # a name other than that of the place's chapter
    block: int = 0  # its number, in a graph of several
    brief: bool = False  # to be told briefly even in the full lesson


def in_steps(items: Sequence[_T], most: int, kind: Callable[[_T], Hashable] = lambda _: 0) -> list[list[_T]]:
    """One item a step, if there are at most `most`. Otherwise runs with nothing new share a step."""
    if len(items) <= most:
        return [[item] for item in items]
    size, seen = math.ceil(3 * len(items) / most), set()
    steps: list[list[_T]] = []
    room = 0
    for i, item in enumerate(items):
        if i < most // 4 or kind(item) not in seen:
            steps.append([item])
            seen.add(kind(item))
            room = 0
        elif room:
            steps[-1].append(item)
            room -= 1
        else:
            steps.append([item])
            room = size - 1
    return steps
