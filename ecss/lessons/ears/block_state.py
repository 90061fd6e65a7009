"""What the chapters on one block share: the ears as they stand, and the panels that have been introduced."""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from typing import Generic, TypeVar

from ecss.algorithm.alpha import examine
from ecss.algorithm.css import Run, Started
from ecss.algorithm.ears import Ear, even_ears
from ecss.drawing.scene import Item, Panel
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.ears.ledger import Entry, Prices, ledger
from ecss.lessons.framework import Part
from ecss.lessons.framework.meter import meter

PROMISE = Fraction(17, 12)
_R = TypeVar("_R", bound=Started, covariant=True)


class BlockState(Generic[_R]):
    def __init__(self, part: Part, run: _R, promise: Fraction, reach: Mapping[int, Ear]) -> None:
        self.part, self.run, self.promise = part, run, promise
        self.ears = Ears(part, reach)
        self.bound = len(part.block.nodes)  # the best that the story has proved so far
        self.prices = Prices()
        self.optimum_known = False  # whether the story has shown it
        self.checking = False  # whether property (α) is on show

    def meter(self) -> Panel:
        ears = self.ears
        spanning = ears.kept - len(ears.longer) == len(self.part.block.nodes) - 1
        return meter(
            ears.kept, self.bound, self.part.optimum if self.optimum_known else None, self.promise, spanning=spanning
        )

    def checklist(self) -> Panel:
        found, adj = examine(self.part.block.adj, self.ears.longer), self.part.block.adj
        items = (
            Item("(0) as many even ears as at the start", len(self.ears.even) == even_ears(self.run.start)),
            Item("(1) only 1-ears end inside a 3-ear", not found.loaded),
            Item("(2) no edge links the insides of two 3-ears", not found.links),
            Item("(3) no 3-ear is a triangle", not found.closed) if len(adj) > 3 else Item("(3) does not apply here"),
        )
        return Panel("alpha", "Property (α)", items=items)

    def panels(
        self, highlighted: Collection[int] = (), *, saved: Sequence[Entry] = (), tall: Panel | None = None
    ) -> list[Panel]:
        """The ledger, or `tall` in its place, and the other panels that have been introduced."""
        panels = [tall or ledger(self.ears.entries(), self.prices, highlighted=highlighted, saved=saved), self.meter()]
        return [*panels, self.checklist()] if self.checking else panels


def block_state_of(part: Part, run: Run, promise: Fraction = PROMISE) -> BlockState[Run]:
    """A 1-ear that links two 3-ears takes over the colour of the first."""
    heirs = {splice.ear: splice.absorbed[0] for splice in run.splices if len(run.start[splice.ear]) == 2}
    grown = {heirs.get(splice.ear, splice.ear): splice.result for splice in run.splices}
    state = BlockState(part, run, promise, {j: grown.get(j, ear) for j, ear in enumerate(run.start) if len(ear) > 2})
    state.ears.tones |= {j: state.ears.tones[host] for j, host in heirs.items()}
    return state
