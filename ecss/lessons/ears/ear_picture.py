"""A block's ears as they stand at one moment of a lesson, with their picture."""

from collections.abc import Iterable, Mapping, Sequence

from ecss.algorithm.ears import Ear
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.graph_types import Node, Pair
from ecss.lessons.ears.ledger import Entry
from ecss.lessons.ears.numbered_ears import NumberedEars
from ecss.lessons.framework import Part
from ecss.wording import listing

FIRST, SECOND = "ink", "alert"  # the tones of a node's two quarters


class Ears(NumberedEars):
    """An ear is known by its place in the starting decomposition, and keeps its tone when it grows."""

    def __init__(self, part: Part, reach: Mapping[int, Ear], letter: str = "P") -> None:
        """`reach` has all the nodes that each ear will ever hold, so that no change of ears has to change a tone."""
        super().__init__({}, dict(zip(reach, distinct_tones(list(reach.values())), strict=True)), letter)
        self.part = part
        self.ringed = False  # whether T has been introduced
        self._painter = part.painter(faded=True)

    @classmethod
    def of(cls, part: Part, ears: Sequence[Ear], letter: str = "P") -> "Ears":
        state = cls(part, {j: ear for j, ear in enumerate(ears) if len(ear) > 2}, letter)
        for j, ear in enumerate(ears):
            state.put(j, ear)
        return state

    def words(self, several: Iterable[int]) -> str:
        return listing([self.word(j) for j in several], most=5)

    def put(self, j: int, ear: Ear) -> None:
        if len(ear) == 2:
            self.unused([ear])
            return
        part, tone, edges = self.part, self.tones[j], self.part.edges(ear)
        if not self.longer and not self.changed:
            self._painter.nodes(part.nodes(ear[:1]))
        self.longer[j] = ear
        self._painter.edges(edges, Stroke.BOLD, tone, self.group(j)).tag(edges, self.name(j), tone, self.group(j))
        self._painter.nodes(part.nodes(ear[1:-1]), tone, "ring" if self.ringed and len(ear) == 4 else "dot")

    def take(self, j: int) -> None:
        if ear := self.longer.pop(j, None):
            self._painter.tag(self.part.edges(ear), "", group=self.group(j))

    def unused(self, ears: Iterable[Ear]) -> None:
        self._painter.edges(self.part.edges(*ears), *self.part.context.unused)

    def discard(self, ears: Iterable[Ear]) -> None:
        self._painter.edges(self.part.edges(*ears), *self.part.context.dropped)

    def ring(self) -> None:
        self.ringed = True
        for j in self.three:
            self.put(j, self.longer[j])

    def group(self, j: int) -> str:
        return f"{self.letter}{j}"

    def inner(self, several: Iterable[int]) -> list[Node]:
        return [v for j in several for v in self.part.nodes(self.longer[j][1:-1])]

    def edges(self, several: Iterable[int]) -> list[Pair]:
        return self.part.edges(*(self.longer[j] for j in several))

    def painter(self, subject: Iterable[int] = ()) -> GraphPainter:
        """The ears of the `subject` stand out."""
        edges = self.edges(subject)
        return self._painter.copy().thicken(edges).spotlight(edges)

    def extra_edges(self, several: Iterable[int]) -> list[Pair]:
        """Each edge but the last of an ear leads to a new node."""
        return self.part.edges(*(self.longer[j][-2:] for j in several))

    def spelled(self, j: int) -> str:
        return f"{self.word(j)} = {prose.path(self.part.nodes(self.longer[j]))}"

    def shares(self) -> GraphPainter:
        """Each odd ear's extra edge, split among its new nodes."""
        painter = self.painter().untagged()
        for j in (*self.three, *self.long_odd):
            inner = self.inner([j])
            painter.share(inner, min(1 / 4, 1 / len(inner)), FIRST)
            if len(inner) == 2:
                painter.share(inner, 1 / 4, SECOND, after=1 / 4)
            for v in inner if len(self.part.block.nodes) <= 25 else ():
                painter.note(v, f"1/{len(inner)}", SECOND if len(inner) == 2 else FIRST)
        return painter

    def entries(self) -> list[Entry]:
        return [self.entry(j) for j in sorted(self.longer)]

    def entry(self, j: int) -> Entry:
        return Entry(j, self.group(j), self.name(j), self.tones[j], self.longer[j][1:-1])
