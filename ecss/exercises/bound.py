"""Prove a bound: choose a set S for Proposition 4 that meets a stated target."""

import random
from itertools import combinations

from ecss.algorithm.bounds import component_bound, components_within
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.scene import Panel
from ecss.exact.best_set import best_set
from ecss.exact.clock import Clock
from ecss.exercises.framework import Advice, Attempt, Exercise, Mistake, NothingToDo, Path, Size, Task, Verdict
from ecss.exercises.framework.given import in_one_piece
from ecss.exercises.framework.growing import grown
from ecss.graph_types import Node
from ecss.graphs.blocks import Adjacency
from ecss.graphs.lazy import lazy
from ecss.lessons.ears.block_state import PROMISE
from ecss.lessons.framework.components import components_ledger, with_components
from ecss.lessons.framework.meter import meter
from ecss.wording import count
from ecss.work import Work

_MOST_TRIED = 10  # nodes with three or more edges, for which every set is tried


class Bounding(Attempt):
    """A move is a node, which is put into S, or else taken out."""

    example = "Type one or more nodes"

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.chosen: list[Node] = []
        self.target = task.target or 0

    @property
    def pieces(self) -> list[list[Node]]:
        return components_within(self.graph, (v for v in self.graph if v not in self.chosen))

    @property
    def bound(self) -> int:
        """An empty S proves nothing, and n holds without it."""
        return len(self.graph) + len(self.pieces) - len(self.chosen) if self.chosen else len(self.graph)

    def _sum(self) -> str:
        if not self.chosen:
            return "S is empty."
        pieces = len(self.pieces)
        bound = symbol("n", len(self.graph)) + symbol("c", pieces) - symbol("|S|", len(self.chosen))
        chain = formula(optimum(None), "≥", bound.filled, *bound.worked[-2:])
        return f"Removing {prose.names(self.chosen)} leaves {count(pieces, 'piece')}, so {chain}."

    def judge(self, move: object) -> Verdict:
        (node,), before = self.path([move]), self.bound
        if node in self.chosen:
            self.chosen.remove(node)
        else:
            self.chosen.append(node)
        if self.bound < before:
            why = "A node in S costs 1, and this one made no new piece." if node in self.chosen else ""
            return Verdict("note", f"{self._sum()} That is lower than before. {why}".strip())
        return Verdict("right" if self.bound > before else "note", self._sum())

    def pick(self, path: Path) -> Verdict:
        if len(path) > 1:
            raise Mistake("not a move", "S is a set of nodes. Pick a node, not an edge.")
        return self.play(path[0])

    def enter(self, text: str) -> Verdict:
        verdicts = [self.play(v) for v in dict.fromkeys(self.typed(text))]
        return verdicts[0] if len(verdicts) == 1 else Verdict("note", self._sum())

    def shortfall(self) -> Mistake | None:
        if self.chosen and self.bound >= self.target:
            return None
        return Mistake("a bound that is too low", f"{self._sum()} The task asks for {self.target:,}.")

    def question(self) -> str:
        return (
            f"Prove that every solution has at least {self.target:,} edges. Remove a set S of one or more nodes. A "
            "piece of k nodes that is left needs k + 1 edges, counting the two that must lead to S. So with c "
            "pieces, ε ≥ n + c − |S|. "
            f"Here n = {len(self.graph):,}."
        )

    def prompt(self) -> str:
        return "{Click} a node to put it into S, or to take it out."

    def outcome(self) -> str:
        return (
            f"No solution has fewer than {self.bound:,} edges. The 17/12 algorithm keeps {len(self.task.run.edges):,}."
        )

    @lazy
    def goal(self) -> list[Node]:
        nodes, bound = _best_set(self.task.work, 2)
        if bound < self.target:
            nodes, bound = _best_set(self.task.work, 20)
        if bound < self.target:
            raise NothingToDo(f"The search found no set that gives {self.target:,} in time.")
        return nodes

    def advice(self) -> Advice:
        rule = "You need more pieces than nodes in S. Look for a few nodes with many edges, between which paths run."
        if spare := [v for v in self.chosen if v not in self.goal]:
            where = f"A set that works has {len(self.goal):,} nodes, and lacks one of yours."
            return Advice(rule, where, self.chosen, f"Take {prose.name(spare[0])} out of S.", (spare[0],))
        node = next(v for v in self.goal if v not in self.chosen)
        around = list(self.graph[node])
        where = f"A set that works has {len(self.goal):,} nodes. One of them is next to all of {prose.names(around)}."
        return Advice(rule, where, around, f"Put {prose.name(node)} into S.", (node,))

    def painter(self) -> GraphPainter:
        painter = GraphPainter(self.task.geometry)
        return with_components(painter, self.chosen, self.pieces) if self.chosen else painter

    def panels(self) -> list[Panel]:
        ledger = components_ledger(self.pieces if self.chosen else [])
        return [ledger, meter(len(self.task.run.edges), max(self.bound, len(self.graph)), None, PROMISE)]

    def written(self) -> list[str]:
        return [self._sum()]


def _tried(adj: Adjacency) -> tuple[list[int], int] | None:
    """The best set, if there are few to try. Adding a node with two edges to S never gains anything."""
    hubs, everything = [v for v, around in enumerate(adj) if len(around) > 2], set(range(len(adj)))
    if len(hubs) > _MOST_TRIED:
        return None
    sets = [[0], *(list(chosen) for size in range(1, len(hubs) + 1) for chosen in combinations(hubs, size))]
    return max(((each, component_bound(adj, everything - set(each))) for each in sets), key=lambda pair: pair[1])


def _best_set(work: Work, seconds: float) -> tuple[list[Node], int]:
    network = work.network
    adj = [network.node_ids(network.graph[v]) for v in network.nodes]
    if (found := _tried(adj)) is None:
        best = best_set(adj, len(work.solve().edges), Clock(seconds))
        found = best.nodes, int(best.bound.low)
    return [network.nodes[v] for v in found[0]], found[1]


def on_graph(work: Work) -> Task:
    work = in_one_piece(work)
    _, bound = _best_set(work, 2)
    if bound <= len(work.network.nodes):
        raise NothingToDo("A search found no set of nodes that proves more than ε ≥ n on this graph.")
    return Task("bound", work, bound)


def fresh(rng: random.Random, size: Size, n: int) -> Task | None:
    """Taking all nodes with three or more edges is not enough."""
    graph = grown(rng, n, (4, 5), (2, 2, 3, 3, 4), 1, hubs=True)
    if graph is None or (found := _tried(graph.adj)) is None:
        return None
    chosen, bound = found
    with_all_hubs = component_bound(graph.adj, [v for v in range(n) if len(graph.adj[v]) == 2])
    if bound > max(n, with_all_hubs) and len(chosen) >= 2 + (size > Size.SMALL):
        return Task("bound", graph.work(rng, with_start=False), bound)
    return None


EXERCISE = Exercise(
    key="bound",
    title="Prove a bound",
    position=5,
    chapters=("bounds/pieces",),
    attempt=Bounding,
    on_graph=on_graph,
    fresh=fresh,
    to_write="Write S, the pieces, and the bound.",
    other_answers="Any set is right that gives at least this bound.",
    needs_target=True,
)
