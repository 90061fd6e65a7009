"""What a story is made of. The browser's player and the exports draw these, and compute nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum

from ecss.drawing.look import Look

ALPHA_PARTS = [
    "no even ear is gained or lost",
    "3-ears are pendant",
    "no edge links inner nodes of two 3-ears",
    "3-ears are open",
]
GAUGE_MARKS = [("1", 1.0), ("17/12", 17 / 12), ("3/2", 1.5)]


class Line(Enum):
    """The outline of the algorithm: each line's chapter and text."""

    PROBLEM = "Blocks", "Take a graph G."
    BLOCKS = "Blocks", "Split G into blocks."
    FRANK = "Even ears", "Find φ, the fewest even ears."
    EARS = "Ears", "Build open ears, only φ of them even."
    CONFLICT = "Splicing", "Where an ear ends inside a 3-ear,"
    SPLICE = "Splicing", "splice them, and free a 1-ear."
    ALPHA = "Property (α)", "Check property (α)."
    DISCARD = "Discard", "Discard the 1-ears."
    PROOF = "Proof", "Compare with the lower bounds on ε."
    IMPROVE = "Beyond", "Beyond the paper: search locally."

    def __init__(self, chapter: str, text: str) -> None:
        self.chapter = chapter
        self.text = text


@dataclass(frozen=True, slots=True)
class Bound:
    label: str
    value: int | None  # None until the story has established it
    binds: bool


@dataclass(frozen=True, slots=True)
class Meter:
    """The live ratio."""

    kept: int | None  # None before the first ear
    bounds: list[Bound]
    ratio: float | None  # kept edges over the best bound; None until the ears span the graph
    certified: str  # that ratio in words
    true: str  # the ratio to the optimum in words, where that is known


@dataclass(frozen=True, slots=True)
class Row:
    """An entry of the ear list."""

    name: str
    pen: str
    facts: str
    edges: list[int]


@dataclass(frozen=True, slots=True)
class Option:
    label: str
    right: bool
    reason: str
    edge: int | None = None  # clicking this edge in the picture chooses the option too


@dataclass(frozen=True, slots=True)
class Question:
    prompt: str
    options: list[Option]
    early: bool = False  # asked over the picture of the step before, as this step's would give it away


@dataclass(slots=True)
class Step:
    line: Line
    title: str
    text: str  # node names stand between the marks of `prose.name`
    formula: str
    change: Look  # since the step before
    rows: dict[int, Row | None]  # changes to the ear list; None removes an entry
    alpha: list[bool | None]  # parts (0) to (3); None where the question does not arise yet
    meter: Meter | None
    questions: list[Question] = field(default_factory=list)
    detours: str = ""  # on a finished answer: its key in `Story.detours`


@dataclass(slots=True)
class Story:
    steps: list[Step] = field(default_factory=list)
    alpha_parts: list[str] = field(default_factory=ALPHA_PARTS.copy)
    detours: dict[str, list[list[int]]] = field(default_factory=dict)  # for each answer, cycles that cover its edges

    @property
    def gauge_end(self) -> float:
        return max([1.56, *(step.meter.ratio or 1 for step in self.steps if step.meter)])

    def looks(self) -> Iterator[Look]:
        """The whole picture at each step."""
        look = Look()
        for step in self.steps:
            look = look.then(step.change)
            yield look
