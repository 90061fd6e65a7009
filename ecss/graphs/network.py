"""A graph as the app and the files hold it."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any

import networkx as nx

from ecss.graph_types import Graph, Node, Pair, Point
from ecss.graphs.lazy import lazy
from ecss.wording import unique_names

DRAWING_LIMIT = 3000  # nodes, and edges


@dataclass(frozen=True)
class Network:
    """A simple graph with named nodes. The order of nodes and edges is kept, since it decides the solver's choices."""

    nodes: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    weights: tuple[float | None, ...] | None = None
    coordinates: tuple[Point | None, ...] | None = None  # the file's own, or an example's designed layout; y is up

    @classmethod
    def from_graph(cls, graph: Graph, coordinates: Mapping[Node, Any] | None = None) -> "Network":
        number = {v: i for i, v in enumerate(graph)}
        weights = tuple(data.get("weight") for _, _, data in graph.edges(data=True))
        given = coordinates or nx.get_node_attributes(graph, "pos")
        points = tuple((float(given[v][0]), float(given[v][1])) if v in given else None for v in graph)
        return cls(
            tuple(unique_names(graph).values()),
            tuple((number[u], number[v]) for u, v in graph.edges),
            weights if any(w is not None for w in weights) else None,
            points if given else None,
        )

    def __getstate__(self) -> dict[str, Any]:
        """Without what is computed from the fields."""
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @lazy
    def graph(self) -> Graph:
        """Shared between callers, so not to be changed."""
        graph: Graph = nx.Graph()
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.named_edges)
        for (u, v), weight in zip(self.named_edges, self.weights or (), strict=False):
            if weight is not None:
                graph[u][v]["weight"] = weight
        for v, point in zip(self.nodes, self.coordinates or (), strict=False):
            if point is not None:
                graph.nodes[v]["pos"] = point
        return graph

    @lazy
    def named_edges(self) -> list[tuple[str, str]]:
        return [(self.nodes[u], self.nodes[v]) for u, v in self.edges]

    @property
    def edge_weights(self) -> tuple[float | None, ...]:
        """One entry for each edge, even where the network has no weights."""
        return self.weights or (None,) * len(self.edges)

    @lazy
    def node_id(self) -> dict[str, int]:
        return {v: i for i, v in enumerate(self.nodes)}

    @lazy
    def _edge_id(self) -> dict[Pair, int]:
        return {edge: i for i, (u, v) in enumerate(self.named_edges) for edge in ((u, v), (v, u))}

    def edge_ids(self, edges: Iterable[Pair]) -> list[int]:
        return [self._edge_id[edge] for edge in edges]

    def node_ids(self, nodes: Iterable[Node]) -> list[int]:
        return [self.node_id[v] for v in nodes]

    @lazy
    def fingerprint(self) -> str:
        """A cache key for all that does not depend on coordinates."""
        return hashlib.sha256(ascii((self.nodes, self.edges, self.weights)).encode()).hexdigest()

    @property
    def drawable(self) -> bool:
        return max(len(self.nodes), len(self.edges)) <= DRAWING_LIMIT
