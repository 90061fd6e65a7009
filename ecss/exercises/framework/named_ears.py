"""The ears of an exercise, by the names of their nodes: what they are called, where they are, and how they look."""

import re
from collections.abc import Iterable
from itertools import pairwise

from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.drawing.scene import Panel
from ecss.exercises.framework.attempt import Mistake, Path
from ecss.exercises.framework.task import Task
from ecss.graph_types import Node, Pair
from ecss.lessons.ears.block_state import PROMISE
from ecss.lessons.ears.ledger import Entry, ledger
from ecss.lessons.ears.numbered_ears import NumberedEars
from ecss.lessons.framework.meter import meter
from ecss.wording import listing


def same_path(path: Path, other: Path) -> bool:
    return path in (other, other[::-1])


class NamedEars(NumberedEars):
    """Those of two or more edges, numbered from 0. Any other edge of the graph is a 1-ear."""

    def __init__(self, task: Task, ears: Iterable[Path], letter: str = "P") -> None:
        longer = [ear for ear in ears if len(ear) > 2]
        super().__init__(dict(enumerate(longer)), dict(enumerate(distinct_tones(longer))), letter)
        self.task = task

    @property
    def t(self) -> dict[Node, int]:
        """For each node of T, its 3-ear."""
        return {v: j for j in self.three for v in self.longer[j][1:3]}

    def links(self) -> list[Pair]:
        """The edges between inner nodes of two different 3-ears."""
        t = self.t
        return [(u, v) for u, v in self.task.work.network.named_edges if u in t and v in t and t[u] != t[v]]

    def ending_in_t(self) -> list[int]:
        t = self.t
        return [j for j, ear in self.longer.items() if ear[0] in t or ear[-1] in t]

    def edges(self, several: Iterable[int]) -> list[Pair]:
        return [edge for j in several for edge in pairwise(self.longer[j])]

    def holding(self, path: Path) -> int | None:
        """The ear that brings in this node, or that has all edges of this path. None for a 1-ear."""
        if len(path) == 1:
            return next((j for j, ear in self.longer.items() if path[0] in ear[1:-1]), min(self.longer))
        wanted = set(map(frozenset, pairwise(path)))
        found = next((j for j, ear in self.longer.items() if wanted <= set(map(frozenset, pairwise(ear)))), None)
        if found is None and len(path) > 2:
            raise Mistake("not an ear", f"{prose.path(path)} is not one of the ears.")
        return found

    def called(self, text: str) -> Path | None:
        """The ear whose name was typed, unless a node has that name."""
        text = text.strip()
        if text in self.task.work.network.node_id or not re.fullmatch(r"[PpQq][0-9]{1,5}", text):
            return None
        if (j := int(text[1:]) - 1) not in self.longer:
            raise Mistake("not an ear", f"There is no ear {text.upper()} now.")
        return self.longer[j]

    def words(self, several: Iterable[int]) -> str:
        return listing([self.word(j) for j in several])

    def spelled(self, j: int) -> str:
        return f"{self.word(j)} = {prose.path(self.longer[j])}"

    def in_words(self) -> list[str]:
        return [f"{self.name(j)} = {whole_path(ear)}" for j, ear in self.longer.items()]

    def painter(self, *, ringed: bool = True, complete: bool = True) -> GraphPainter:
        """Once the ears are `complete`, the other edges are drawn as 1-ears."""
        painter, network = GraphPainter(self.task.geometry), self.task.work.network
        if complete:
            painter.edges(network.named_edges, Stroke.HAIR if painter.geometry.dense else Stroke.DASHED, "muted")
        elif self.longer:
            painter.nodes(network.nodes, "faint").nodes(ear[0] for ear in self.longer.values())
        for j, ear in self.longer.items():
            edges, tone = list(pairwise(ear)), self.tones[j]
            painter.edges(edges, Stroke.BOLD, tone, f"P{j}").tag(edges, self.name(j), tone, f"P{j}")
            painter.nodes(ear[1:-1], tone, "ring" if ringed and len(ear) == 4 else "dot")
        return painter

    def entry(self, j: int) -> Entry:
        inner = self.task.work.network.node_ids(self.longer[j][1:-1])
        return Entry(j, f"P{j}", self.name(j), self.tones[j], inner)

    def panels(self, highlighted: Iterable[int] = (), saved: Iterable[Entry] = ()) -> list[Panel]:
        """The ledger and the live ratio. Its lower bound is n, as a better one would give φ away."""
        entries = [self.entry(j) for j in self.longer]
        rows = ledger(entries, highlighted=set(highlighted), saved=list(saved))
        return [rows, meter(self.kept, len(self.task.work.network.nodes), None, PROMISE)]


def whole_path(path: Path) -> str:
    """Unlike `prose.path`, it leaves no node out."""
    return "–".join(map(prose.name, path))
