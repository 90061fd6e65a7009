"""A student's answer so far. Each exercise's checker is a subclass, which serves both the screen and the marks."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import ClassVar, Literal, NamedTuple, TypeAlias

from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.scene import Panel
from ecss.exercises.framework.task import Task
from ecss.exercises.framework.typed import nodes_in
from ecss.graph_types import Node

Path: TypeAlias = tuple[Node, ...]  # one node, an edge, or more
Paint: TypeAlias = Callable[[GraphPainter], object]

MANY_EDGES = 80  # more make a crowded picture


class Verdict(NamedTuple):
    kind: Literal["right", "allowed", "wrong", "note", "hint"]  # an allowed move may still lead away from the aim
    text: str  # may hold the marks of `prose`
    paint: Paint | None = None  # adds the reason to the picture


class Mistake(Exception):
    """A wrong move, which changes nothing. `kind` is a few words that fit every mistake of its kind."""

    def __init__(self, kind: str, text: str, paint: Paint | None = None) -> None:
        super().__init__(prose.plain(text))
        self.kind, self.verdict = kind, Verdict("wrong", text, paint)


class Advice(NamedTuple):
    """A good next move, as hints from the least to the most telling."""

    rule: str
    where: str
    region: Sequence[Node]  # highlighted with `where`
    move: str
    pick: Path | str | None  # what to pick, or to type; None to undo


class Attempt(ABC):
    """A *move* is an item of the answer, as a hand-in has it. A *pick* is a click, and a move may take several."""

    example: ClassVar[str]  # what to type
    buttons: ClassVar[tuple[str, ...]] = ()  # each types its own label
    takes_numbers: ClassVar[bool] = False
    gives_start: ClassVar[bool] = False  # whether its moves are ears, from which a lesson can start

    def __init__(self, task: Task) -> None:
        self.task, self.graph = task, task.work.network.graph
        self.moves: list[object] = []
        self.picks: list[Path] = []  # of the move under way

    def play(self, move: object) -> Verdict:
        """Takes a whole move, from any source. Raises `Mistake`."""
        verdict = self.judge(move)
        self.moves.append(move)
        self.picks = []
        return verdict

    def enter(self, text: str) -> Verdict:
        return self.pick(self.typed(text))

    def follow(self, advice: Advice) -> Verdict:
        """For advice that is not to undo."""
        assert advice.pick is not None
        return self.enter(advice.pick) if isinstance(advice.pick, str) else self.pick(advice.pick)

    def typed(self, text: str) -> Path:
        nodes, rest = nodes_in(text, self.task.work.network.nodes)
        if rest or not nodes:
            raise Mistake("an unknown node", f"There is no node “{prose.name(rest)}”. {self.example}.")
        return nodes

    def path(self, move: object) -> Path:
        """The move as nodes of the graph, each joined to the next."""
        if not isinstance(move, list | tuple) or not move or not all(type(v) in (str, int) for v in move):
            raise Mistake("not a move", "That is not a list of nodes.")
        nodes = tuple(map(str, move))
        for v in nodes:
            if v not in self.graph:
                raise Mistake("an unknown node", f"There is no node {prose.name(v)}.")
        for edge in pairwise(nodes):
            if not self.graph.has_edge(*edge):
                raise Mistake("a missing edge", f"{prose.path(edge)} is not an edge of the graph.", lit(nodes=edge))
        return nodes

    @property
    def is_finished(self) -> bool:
        """Whether there is no move left to make. The answer may still be wrong."""
        return self.shortfall() is None

    def given(self) -> list[str]:
        """What the picture gives besides the edges, in words."""
        return []

    @abstractmethod
    def judge(self, move: object) -> Verdict:
        """Carry the move out, or raise `Mistake`."""

    @abstractmethod
    def pick(self, path: Path) -> Verdict:
        """A click on a node or an edge, or a typed path. Calls `play` when that completes a move."""

    @abstractmethod
    def shortfall(self) -> Mistake | None:
        """Why the moves so far are not a right answer."""

    @abstractmethod
    def question(self) -> str:
        """The whole task, as it would stand on paper."""

    @abstractmethod
    def prompt(self) -> str:
        """What to do next on the screen. {Click} becomes the device's own word."""

    @abstractmethod
    def outcome(self) -> str:
        """What a right answer has shown."""

    @abstractmethod
    def advice(self) -> Advice:
        """For an answer that is not right yet."""

    @abstractmethod
    def painter(self) -> GraphPainter: ...

    @abstractmethod
    def panels(self) -> list[Panel]: ...

    @abstractmethod
    def written(self) -> list[str]:
        """The moves in words, for the key."""


def lit(path: Sequence[Node] = (), nodes: Sequence[Node] = ()) -> Paint:
    """Highlights the edges of a path, and some nodes. In a large graph, the rest recedes too."""

    def paint(painter: GraphPainter) -> None:
        painter.highlight(pairwise(path), nodes).focus_on([*path, *nodes])
        if len(painter.geometry.lines) > MANY_EDGES:
            painter.spotlight(pairwise(path), nodes)

    return paint
