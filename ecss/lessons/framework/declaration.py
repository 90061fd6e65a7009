"""All that the menu, the commands, the notebook, the addresses and saved work know of a lesson."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ecss.drawing.scene import Term
from ecss.graphs.network import Network
from ecss.lessons.framework.context import Context
from ecss.lessons.framework.step import Step
from ecss.work import Work


class Statement(NamedTuple):
    """An entry of the index of the paper, with the step that shows it."""

    section: int
    number: float  # its own, or one between those of its neighbours
    name: str
    sentence: str  # in our words
    place: str
    example: str = ""  # if not the lesson's own


@dataclass(frozen=True, kw_only=True)
class Lesson:
    """Each lesson's folder sets `LESSON` to one of these in its `__init__.py`."""

    key: str  # in commands, addresses and saved work, so it can never change
    name: str  # in the menu
    title: str
    credit: str
    chapters: Mapping[str, str]  # from the first word of a place to the chapter's name
    steps: Callable[[Context], Iterable[Step]]
    method: str = "css"  # of `ecss.solve`, whose run the steps are given
    terms: tuple[Term, ...] = ()  # for the glossary, besides the common ones
    pseudocode: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # each line, with patterns of its places
    has_brief_run: bool = False  # whether its steps have `short` sentences
    statements: tuple[Statement, ...] = ()
    handout: Mapping[str, bool] = field(
        default_factory=lambda: {"*": False}
    )  # its places, and whether with the tall panel
    searches: bool = False  # whether its steps search up to a time limit
    example: str = "opening"  # the one that shows its point best
    position: int = 100  # in the menu
    refusal: Callable[[Network], str] = lambda _: ""  # why it cannot be given on this graph, or ""
    own_context: Callable[[Work], Context] | None = None  # for a lesson that chooses its own run and what is drawn

    def can_draw(self, network: Network) -> bool:
        return network.drawable or self.own_context is not None
