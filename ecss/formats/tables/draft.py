"""What a reading gives back: a draft of a graph, or the line at which it declines."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum

from ecss.formats.collector import Collector
from ecss.formats.options import Options
from ecss.formats.tables.rows import Row, at


class Rank(IntEnum):
    """How strongly the text speaks for a reading."""

    POSSIBLE = 0  # only offered
    USUAL = 1  # what rows mean when nothing says otherwise
    LIKELY = 2  # the rows have its pattern
    MARKED = 3  # column names, counts or punctuation announce it
    PROVED = 4  # the rows confirm each other, as in a symmetric matrix


class Declined(Exception):
    """With a rank, it also claims that the text is a faulty one of its kind, so that no weaker reading is taken."""

    def __init__(self, row: Row, cause: str, rank: Rank = Rank.POSSIBLE) -> None:
        super().__init__(at(row, cause))
        self.rank = rank
        self.cause = type(cause)(str(self))  # a `judge.NoEdges` stays one


@dataclass
class Draft:
    rank: Rank
    edges: Iterable[tuple[str, str, object]]  # may be lazy, as only the best drafts are built
    nodes: Iterable[str] = ()  # to come before the edges
    lone: Iterable[str] = ()  # to come after them
    notices: list[str] = field(default_factory=list)
    doubt: str = ""  # the reading's own; the judge adds what it sees in the graph
    choices: list[Options] = field(default_factory=lambda: [Options()])  # beside the format: it, and its near rivals
    title: Row | None = None  # one that was set aside, but is read after all
    literal: bool = False  # the names are meant as they are spelled
    mirrored: bool = False
    directed: bool = False
    declared: int | None = None  # edges
    graphs: int = 1
    marker: float | None = None

    def fill(self, out: Collector) -> None:
        out.notices += self.notices
        out.mirrored, out.directed, out.doubt, out.survey.marker = self.mirrored, self.directed, self.doubt, self.marker
        if self.graphs > 1:
            out.choose_among(self.graphs)
        for name in self.nodes:
            out.node(name)
        for u, v, weight in self.edges:
            out.edge(u, v, weight)
        for name in self.lone:
            out.node(name)
        if self.declared is not None:
            out.expect_edges(self.declared)
