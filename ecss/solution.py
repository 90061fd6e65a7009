"""What `ecss.solve` returns."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

import networkx as nx

from ecss.algorithm.css import Run
from ecss.algorithm.ears import with_one_ears
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.graph_types import Graph, Node, Pair
from ecss.graphs.blocks import Block
from ecss.methods import METHODS, Answer
from ecss.wording import unique_names


@dataclass(frozen=True, eq=False, kw_only=True)
class Solution:
    """A 2-edge-connected spanning subgraph, with what is proved about it. Only `ecss.solve` makes one."""

    n: int
    m: int
    method: str
    edges: list[Pair] = field(repr=False)
    lower_bound: int
    """No solution has fewer edges."""
    guarantee: Fraction | None
    """The most by which this method can exceed the optimum, or None where nothing is promised."""
    phi: int | None
    """The fewest even ears of any ear decomposition, for the methods that compute it."""
    notices: list[str]
    _graph: Graph = field(repr=False)
    _answers: list[tuple[Block, Answer]] = field(repr=False)

    @property
    def _runs(self) -> list[Run]:
        return [answer.run for _, answer in self._answers if isinstance(answer.run, Run)]

    @property
    def _nice_runs(self) -> list[NiceRun]:
        return [answer.run for _, answer in self._answers if isinstance(answer.run, NiceRun)]

    @property
    def ears(self) -> list[list[Node]] | None:
        """The final ears of each block in turn, 1-ears included, before any improvement. None for "dfs" and "exact"."""
        if not METHODS[self.method].takes_start:
            return None
        return [block.named(ear) for block, answer in self._answers for ear in with_one_ears(block.adj, answer.ears)]

    @property
    def certified_ratio(self) -> Fraction:
        """Kept edges over the lower bound: an upper bound on the true ratio."""
        return Fraction(len(self.edges), self.lower_bound) if self.edges else Fraction(1)

    @property
    def optimal(self) -> bool:
        """Whether the answer is *proved* to be the smallest."""
        return len(self.edges) == self.lower_bound

    @cached_property
    def subgraph(self) -> Graph:
        """A new graph of all nodes and the kept edges, with copies of their attributes as they are at first use."""
        subgraph: Graph = nx.Graph()
        subgraph.add_nodes_from(self._graph.nodes(data=True))
        subgraph.add_edges_from((u, v, self._graph.get_edge_data(u, v, {})) for u, v in self.edges)
        return subgraph

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON, with nodes as strings. docs/reference.md lists the keys."""
        name = unique_names(self._graph)
        result: dict[str, Any] = {
            "n": self.n,
            "m": self.m,
            "method": self.method,
            "edges": [[name[u], name[v]] for u, v in self.edges],
            "lower_bound": self.lower_bound,
            "guarantee": None if self.guarantee is None else str(self.guarantee),
            "optimal": self.optimal,
            "notices": list(self.notices),
        }
        if self.phi is not None:
            result["phi"] = self.phi
        if self.method == "css":
            result["blocks"] = [_describe(run, [name[v] for v in run.block.nodes]) for run in self._runs]
        return result


def _describe(run: Run, names: list[str]) -> dict[str, list[list[str]]]:
    def spelled(paths: Iterable[Iterable[int]]) -> list[list[str]]:
        return [[names[v] for v in path] for path in paths]

    return {"start": spelled(run.start), "ears": spelled(run.ears), "join": spelled(run.certificate.join)}
