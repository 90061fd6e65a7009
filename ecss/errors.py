"""The errors that bad input can cause. Each message names the cause and is fit to show to a user."""

from collections.abc import Sequence

from ecss.graph_types import Node, Pair
from ecss.wording import count, listing


class EcssError(ValueError):
    """The input cannot be used."""


class ReadError(EcssError):
    """A file, pasted text or share link cannot be read as a graph."""


class InvalidStart(EcssError):
    """The given ears are not an open ear decomposition of each block."""


class NotTwoEdgeConnected(EcssError):
    """The graph has no 2-ECSS. `bridges` lists its bridges, and `components` the node set of each component."""

    def __init__(self, bridges: Sequence[Pair], components: Sequence[set[Node]]) -> None:
        super().__init__(bridges, components)
        self.bridges = list(bridges)
        self.components = list(components)

    def __str__(self) -> str:
        causes = []
        if not self.components:
            causes.append("it has no nodes")
        if len(self.components) > 1:
            causes.append(f"it is not connected ({len(self.components)} components)")
        names = listing([f"{u}–{v}" for u, v in self.bridges])
        if len(self.bridges) == 1:
            causes.append(f"the edge {names} is a bridge")
        elif self.bridges:
            causes.append(f"it has {count(len(self.bridges), 'bridge')}: {names}")
        return f"The graph has no 2-edge-connected spanning subgraph: {' and '.join(causes)}."
