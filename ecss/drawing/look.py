"""How a graph looks at one moment, whoever draws it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Self

from ecss.drawing.palette import tone
from ecss.graphs.network import Network
from ecss.graphs.types import Node, Pair


@dataclass(slots=True)
class Look:
    """Nodes and edges are known by their place in the network. Those without a pen are drawn plain."""

    edges: dict[int, str] = field(default_factory=dict)
    nodes: dict[int, str] = field(default_factory=dict)
    tags: dict[int, str] = field(default_factory=dict)  # short text on an edge; "" for none
    thick: list[int] = field(default_factory=list)  # edges in play
    lit_edges: list[int] = field(default_factory=list)
    lit_nodes: list[int] = field(default_factory=list)

    def then(self, change: "Look") -> "Look":
        """Pens and tags last until they are changed. Emphasis lasts for one step."""
        pens = self.edges | change.edges, self.nodes | change.nodes, self.tags | change.tags
        return Look(*pens, change.thick, change.lit_edges, change.lit_nodes)


class Painter:
    """Builds a `Look` from node names."""

    def __init__(self, network: Network, pen: str | None = None) -> None:
        self.network = network
        self.look = Look(dict.fromkeys(range(len(network.edges)), pen) if pen else {})

    def edges(self, edges: Iterable[Pair], pen: str) -> Self:
        self.look.edges.update(dict.fromkeys(self.network.edge_ids(edges), pen))
        return self

    def nodes(self, nodes: Iterable[Node], pen: str) -> Self:
        self.look.nodes.update(dict.fromkeys(self.network.node_ids(nodes), pen))
        return self

    def tag(self, edge: Pair, text: str) -> Self:
        self.look.tags[self.network.edge_ids([edge])[0]] = text
        return self

    def thicken(self, edges: Iterable[Pair]) -> Self:
        self.look.thick += self.network.edge_ids(edges)
        return self

    def light(self, edges: Iterable[Pair] = (), nodes: Iterable[Node] = ()) -> Self:
        self.look.lit_edges += self.network.edge_ids(edges)
        self.look.lit_nodes += self.network.node_ids(nodes)
        return self

    def groups(self, groups: Sequence[Sequence[Node]]) -> Self:
        """Give each group of nodes, and the edges inside it, a tone of its own."""
        graph = self.network.graph
        for i, group in enumerate(groups):
            inside = set(group)
            self.nodes(group, f"dot:{tone(i)}")
            self.edges(((u, v) for u in group for v in graph[u] if v in inside), f"bold:{tone(i)}")
        return self
