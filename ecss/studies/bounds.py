"""The bounds and optima of one 2-edge-connected graph, each computed when first asked for, under a time limit."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any, Protocol, TypeVar

import networkx as nx

from ecss.algorithm.accounting import Accounts, account
from ecss.approximations.weighted import cheapest_arcs
from ecss.errors import EcssError
from ecss.exact import tsp
from ecss.exact.best_set import BestSet, best_set
from ecss.exact.clock import Clock
from ecss.exact.interval import Interval
from ecss.exact.rational import plain
from ecss.exact.tsp import Priced
from ecss.graph_types import Graph, Progress, silent
from ecss.graphs.blocks import Adjacency, Edge
from ecss.graphs.lazy import lazy
from ecss.solution import Solution
from ecss.wording import as_written, in_full
from ecss.work import Work

_T = TypeVar("_T")


class Runner(Protocol):
    """Runs a task, which can be pickled. The app has one that uses other processes."""

    def __call__(self, name: str, task: Callable[[Progress], _T], searches: bool) -> _T: ...


def _with_clock(search: Callable[[Clock], _T], seconds: float, stage: str, progress: Progress) -> _T:
    return search(Clock(seconds, progress, stage))


def _solved(work: Work, method: str, progress: Progress) -> Solution:
    return work.solve(method=method, keep_bridges=False, improve=False, progress=progress)


def _l_mu(work: Work, progress: Progress) -> int:
    return sum(run.l_mu for run in _solved(work, "sv", progress)._nice_runs)


def _completed(graph: Graph, _: Progress) -> tuple[Graph, dict[Edge, float]]:
    completion = tsp.metric_completion(graph)
    return completion, tsp.christofides(completion)


class Study:
    """Nodes are known by their place in the network."""

    def __init__(self, work: Work, seconds: float, progress: Progress = silent, runner: Runner | None = None) -> None:
        self.work = work
        self.network = work.network
        self.n = len(work.network.nodes)
        self.seconds = seconds
        self.run: Runner = runner or (lambda name, task, searches: task(progress))
        self.answer = self.run("answer", partial(_solved, work, "css"), False)
        if self.n == 1:
            raise EcssError("A single node needs no edges, so there is nothing to bound.")

    def search(self, name: str, stage: str, search: Callable[[Clock], _T]) -> _T:
        return self.run(name, partial(_with_clock, search, self.seconds, stage), True)

    def numbered(self, solution: Solution) -> dict[Edge, float]:
        return {tsp.ordered(*self.network.node_ids(edge)): 1 for edge in solution.edges}

    @lazy
    def accounts(self) -> Accounts:
        return account(self.answer._runs)

    @lazy
    def l_mu(self) -> int:
        """The blocks' values of n − 1 add up to the graph's, so theirs of L_μ do too."""
        return self.run("l_mu", partial(_l_mu, self.work), False)

    @lazy
    def adj(self) -> Adjacency:
        return [self.network.node_ids(neighbours) for _, neighbours in self.network.graph.adjacency()]

    @lazy
    def exact(self) -> Solution:
        return self.run("exact", partial(self.work.solve_exactly, self.seconds), True)

    @property
    def optimum(self) -> Interval:
        low = max(self.exact.lower_bound, self.answer.lower_bound)
        return Interval(low, min(len(self.exact.edges), len(self.answer.edges)))

    @lazy
    def best_set(self) -> BestSet:
        return self.search("best set", "Searching for the best S", partial(best_set, self.adj, int(self.optimum.high)))

    @lazy
    def unit(self) -> "Costs":
        return Costs(self, [1.0] * len(self.network.edges))

    @lazy
    def weighted(self) -> "Costs | None":
        """None without weights, or with a negative one. An edge that has no weight costs 1."""
        weights = [1.0 if weight is None else weight for weight in self.network.weights or ()]
        return Costs(self, weights) if weights and min(weights) >= 0 and max(weights) < 1e100 else None

    @property
    def tour(self) -> Interval | None:
        """The best tour at unit costs. Without the completion, it is known only from a Hamiltonian cycle."""
        if self.optimum.high == self.n:
            return Interval(self.n, self.n)
        return self.unit.tour.cost if self.unit.small else None

    def to_dict(self) -> dict[str, Any]:
        """The result of `ecss bounds`. A value that was not proved in time is None, and has an interval instead."""
        found = {
            "l_c": self.best_set.bound,
            "subtour_lp": self.unit.subtour.cost,
            "optimum": self.optimum,
            "tour": self.tour,
        }
        result = {
            "n": self.n,
            "m": self.answer.m,
            "phi": self.accounts.phi,
            "l_phi": self.accounts.l_phi,
            **_proved(found),
        }
        if costs := self.weighted:
            tour = costs.tour.cost if costs.small else None
            result["weighted"] = _proved({"subtour_lp": costs.subtour.cost, "optimum": costs.simple.cost, "tour": tour})
        return result


class Costs:
    """Section 5 for one cost on each edge. What needs the metric completion is there only if `small`."""

    def __init__(self, study: Study, costs: list[float]) -> None:
        self.study = study
        self.small = study.n <= tsp.COMPLETION_LIMIT
        self.graph: Graph = nx.empty_graph(study.n)
        exact = {cost: plain(as_written(cost)) for cost in set(costs)}
        edges = zip(study.network.edges, costs, strict=True)
        self.graph.add_weighted_edges_from((u, v, exact[cost]) for (u, v), cost in edges)

    def _search(self, stage: str, search: Callable[[Clock], _T]) -> _T:
        return self.study.search(f"{stage} {self is self.study.unit}", stage, search)

    @lazy
    def _metric(self) -> tuple[Graph, dict[Edge, float]]:
        return self.study.run(f"completion {self is self.study.unit}", partial(_completed, self.graph), False)

    @property
    def completion(self) -> Graph:
        return self._metric[0]

    @property
    def christofides(self) -> dict[Edge, float]:
        return self._metric[1]

    @lazy
    def tour(self) -> Priced:
        return self._search("Searching for the best tour", partial(tsp.best_tour, *self._metric))

    @lazy
    def subtour(self) -> Priced:
        """z_ST. For a large graph it is computed as z_2CUT, which Proposition 17 proves equal."""
        return (
            self._search("Solving the subtour LP", partial(tsp.subtour_lp, *self._metric))
            if self.small
            else self.two_cut
        )

    @lazy
    def two_cut(self) -> Priced:
        graph, fallback = self._metric if self.small else (self.graph, self.study.numbered(self.study.exact))
        return self._search("Solving the cut LP", partial(tsp.two_cut_lp, graph, fallback))

    @lazy
    def fractional(self) -> Priced:
        """z_2CUT on the graph's own edges, where it can be drawn."""
        fallback = self.study.numbered(self.study.exact)
        return self._search("Solving with fractions", partial(tsp.two_cut_lp, self.graph, fallback))

    @lazy
    def simple(self) -> Priced:
        """c_ε."""
        fallback = self.study.numbered(self.study.answer)
        return self._search("Searching for the cheapest subgraph", partial(tsp.cheapest, self.graph, fallback))

    @lazy
    def doubled(self) -> Priced:
        """c_μ, which at unit costs is μ."""
        fallback = self.study.numbered(self.study.exact) if self is self.study.unit else self.simple.amounts
        return self._search("Searching with doubled edges", partial(tsp.cheapest, self.graph, fallback, copies=2))

    @lazy
    def arborescences(self) -> list[Edge] | None:
        return self._search("Running Khuller and Vishkin's algorithm", partial(cheapest_arcs, self.graph))


def _proved(found: dict[str, Interval | None]) -> dict[str, Any]:
    """For JSON. A proved value that neither an int nor a float can spell is also given in full, under "exact"."""
    proved = {key: as_written(span.high) for key, span in found.items() if span and span.value is not None}
    values = {key: _number(proved[key]) if key in proved else None for key in found}
    exact = {key: in_full(value) for key, value in proved.items() if as_written(_number(value)) != value}
    open_ends = {
        key: [_number(as_written(span.low), -1), _number(as_written(span.high), 1)]
        for key, span in found.items()
        if span and key not in proved
    }
    return {**values, "intervals": open_ends, **({"exact": exact} if exact else {})}


def _number(value: Fraction, side: int = 0) -> float:
    """The nearest int or float, on the given side of the value if that is not 0."""
    if value.denominator == 1 or value > 2**53:
        return math.ceil(value) if side > 0 else math.floor(value) if side else round(value)
    near = float(value)
    return math.nextafter(near, side * math.inf) if side * (as_written(near) - value) < 0 else near
