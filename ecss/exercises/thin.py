"""Thin the network: remove edges, down to a stated number, so that the graph stays 2-edge-connected."""

import random
from dataclasses import replace
from itertools import pairwise

import networkx as nx

from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Pen
from ecss.drawing.palette import Stroke, tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Panel
from ecss.exercises.framework import Advice, Attempt, Exercise, Mistake, NothingToDo, Path, Size, Task, Verdict
from ecss.exercises.framework.attempt import MANY_EDGES, lit
from ecss.exercises.framework.given import in_one_piece
from ecss.exercises.framework.growing import grown
from ecss.graph_types import Graph, Pair
from ecss.graphs.blocks import find_blocks
from ecss.graphs.lazy import lazy
from ecss.graphs.network import Network
from ecss.lessons.ears.block_state import PROMISE
from ecss.lessons.ears.ledger import HEIGHT
from ecss.lessons.framework.meter import meter
from ecss.solution import Solution
from ecss.wording import count
from ecss.work import Work

_MOST_BLOCKS = 60  # in the ledger, one for each edge


class Thinning(Attempt):
    """A move is an edge, which is removed, or else put back. A cycle through all nodes removes all other edges."""

    example = "Type the two ends of an edge"

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.kept: Graph = nx.Graph(task.work.network.named_edges)
        self.target = task.target or 0
        self._goal: list[Pair] = []  # a right answer, towards which the hints lead

    @property
    def size(self) -> int:
        return self.kept.number_of_edges()

    @property
    def can_trace(self) -> bool:
        return self.target == len(self.graph)

    def judge(self, move: object) -> Verdict:
        path = self.path(move)
        if len(path) != 2:
            return self._keep_only(path)
        edge = path[0], path[1]
        if not self.kept.has_edge(*edge):
            self.kept.add_edge(*edge)
            return Verdict("note", f"{prose.path(edge)} is back.", lit(edge))
        if mistake := self._needed(edge):
            raise mistake
        self.kept.remove_edge(*edge)
        return Verdict("allowed", f"{prose.path(edge)} is removed, and every kept edge still has a detour.")

    def _needed(self, edge: Pair) -> Mistake | None:
        rest = nx.restricted_view(self.kept, [], [edge])
        bridges = find_blocks(rest).bridges
        if not bridges:
            return None
        bridge = next((each for each in bridges if set(each) & set(edge)), bridges[0])
        parts = nx.connected_components(nx.restricted_view(self.kept, [], [edge, bridge]))
        smaller = min(parts, key=len)
        part = [v for v in self.graph if v in smaller]
        inside = list(self.kept.subgraph(part).edges)

        def paint(painter: GraphPainter) -> None:
            painter.outline(part, inside, "orange").edges([edge], Stroke.DOTTED, "alert").tag([edge], "needed", "alert")
            painter.edges([bridge], Stroke.THICK, "alert").tag([bridge], "bridge", "alert").focus_on([*edge, *bridge])

        text = (
            f"{prose.path(edge)} must stay. Without it, {prose.path(bridge)} would be a bridge: if that one failed, "
            f"{prose.names(part)} (outlined) would be cut off."
        )
        return Mistake("a removal that leaves a bridge", text, paint)

    def _keep_only(self, cycle: Path) -> Verdict:
        if cycle[0] != cycle[-1] or not len(set(cycle)) == len(cycle) - 1 == len(self.graph):
            raise Mistake("not an edge", f"{prose.path(cycle)} is neither one edge nor a cycle through all nodes.")
        self.kept = nx.Graph(list(pairwise(cycle)))
        return Verdict("right", "That cycle passes through every node, so no other edge is needed.")

    def pick(self, path: Path) -> Verdict:
        if len(path) > 1:
            return self.play(self.path(path))
        trace = (*(each[0] for each in self.picks), path[0])
        if len(trace) == 1 and not self.can_trace:
            self.picks = [path]
            return Verdict("note", f"Now pick the other end of an edge at {prose.name(path[0])}.")
        if trace[-2:] == path * 2:
            self.picks.pop()
            return Verdict("note", f"{prose.name(path[0])} is no longer picked.")
        if not self.can_trace or (len(trace) > len(self.graph) and trace[0] == trace[-1]):
            return self.play(self.path(trace))
        if path in self.picks:
            raise Mistake("not an edge", f"The cycle must reach every node before it returns to {prose.name(path[0])}.")
        self.path(trace)
        self.picks.append(path)
        return Verdict("note", f"Tracing a cycle through all nodes: {len(trace):,} of {len(self.graph):,} so far.")

    def shortfall(self) -> Mistake | None:
        if self.size <= self.target:
            return None
        return Mistake("too many edges", f"It keeps {self.size:,} edges, and the task allows {self.target:,}.")

    def question(self) -> str:
        return (
            f"Remove edges until at most {self.target:,} are left. The graph must stay 2-edge-connected: "
            "connected even if any one kept edge fails."
        )

    def prompt(self) -> str:
        if not self._spare():
            return "Every kept edge is needed now, but there are too many. {Click} a dotted edge to put it back."
        trace = " Or trace a cycle through all nodes, node by node." if self.can_trace else ""
        return "{Click} an edge to remove it, or to put it back." + trace

    def _spare(self) -> bool:
        kept = self.kept
        return any(min(len(kept[u]), len(kept[v])) > 2 and not self._needed((u, v)) for u, v in kept.edges)

    @lazy
    def best(self) -> Solution:
        return _best(self.task.work)

    def outcome(self) -> str:
        text = f"You keep {self.size:,} edges. The 17/12 algorithm keeps {len(self.task.run.edges):,}, and "
        least, most = self.best.lower_bound, min(self.size, len(self.best.edges))
        if least == most:
            return f"{text}the optimum is {least:,}."
        return f"{text}the optimum is from {least:,} to {most:,}: a short search did not settle it."

    def advice(self) -> Advice:
        self._goal = self._goal or self._near_goal()
        rule = (
            "An edge can go only if every other kept edge still lies on a cycle. A node with two edges needs both, so "
            "look for edges between nodes that have three or more. Aim for long cycles."
        )
        if missing := [edge for edge in self._goal if not self.kept.has_edge(*edge)]:
            edge, where, move = missing[0], "Put back an edge at", "Put back"
        else:
            goal = set(map(frozenset, self._goal))
            edge = next(each for each in self.kept.edges if frozenset(each) not in goal)
            where, move = "Remove an edge at", "Remove"
        return Advice(rule, f"{where} {prose.name(edge[0])}.", edge[:1], f"{move} {prose.path(edge)}.", edge)

    def _near_goal(self) -> list[Pair]:
        """One that needs no edge back, if a short search finds that."""
        if self.moves and len(near := _best(Work(Network.from_graph(self.kept))).edges) <= self.target:
            return near
        found = self.best if len(self.best.edges) <= self.target else self.task.work.solve_exactly(20)
        if len(found.edges) > self.target:
            raise NothingToDo(f"The search found no answer with {self.target:,} edges in time.")
        return found.edges

    def painter(self) -> GraphPainter:
        painter, trace = GraphPainter(self.task.geometry), [each[0] for each in self.picks]
        dense = self.graph.number_of_edges() > MANY_EDGES
        painter.edges(self.graph.edges, Stroke.DOTTED, "faint" if dense else "muted")
        painter.edges(
            self.kept.edges, Stroke.THIN if self.size > max(MANY_EDGES, 1.3 * len(self.graph)) else Stroke.BOLD, "blue"
        )
        return painter.edges(pairwise(trace), Stroke.THICK, "ink").highlight(nodes=trace[-1:])

    def panels(self) -> list[Panel]:
        return [self._ledger(), meter(self.size, len(self.graph), None, PROMISE)]

    def _ledger(self) -> Panel:
        rows = (
            ("allowed", min(self.size, self.target), "blue"),
            ("too many", max(0, self.size - self.target), "alert"),
            ("removed", self.graph.number_of_edges() - self.size, "faint"),
        )
        canvas, y = PanelCanvas(190), 14
        for label, number, tone in rows:
            canvas.text(4, y, f"{number:,} {label}", 17, bold=True, key=label)
            shown = number if self.graph.number_of_edges() <= _MOST_BLOCKS else 0
            for i in range(shown):
                canvas.box(4 + 36 * (i % 5), y + 24 + 16 * (i // 5), 30, 9, Pen(tone, tint(tone), 1.5), 3)
            y += 42 + 16 * -(-shown // 5)
        alt = ", ".join(f"{number:,} {label}" for label, number, _ in rows)
        return Panel("ledger", "Ledger of edges", canvas.picture("ledger", alt, HEIGHT), tall=True)

    def written(self) -> list[str]:
        removed = [edge for edge in self.graph.edges if not self.kept.has_edge(*edge)]
        return [f"Remove {prose.paths(removed, len(removed))}. That leaves {count(self.size, 'edge')}."]


def _best(work: Work) -> Solution:
    improved = work.solve(start=None, ears="long", improve=True)
    if improved.optimal:
        return improved
    exact = work.solve_exactly(1)
    return exact if exact.optimal else improved


def on_graph(work: Work) -> Task:
    work = in_one_piece(work)
    target = len(_best(work).edges)
    if target == len(work.network.edges):
        raise NothingToDo("Every edge of this graph is needed, so there is none to remove.")
    return Task("thin", work, target)


def fresh(rng: random.Random, size: Size, n: int) -> Task | None:
    """The target is a proved optimum, which the algorithm's short ears miss."""
    graph = grown(rng, n, (4, 5), (2, 2, 3, 4), 2 + 2 * size)
    if graph is None:
        return None
    work = graph.work(rng, with_start=False)
    best = work.solve(improve=True)
    spare = len(work.network.edges) - len(best.edges)
    if best.optimal and spare >= 4 + 2 * size and len(replace(work, ears="short").solve().edges) > len(best.edges):
        return Task("thin", work, len(best.edges))
    return None


EXERCISE = Exercise(
    key="thin",
    title="Thin the network",
    position=1,
    chapters=("css/problem", "*/problem", "*/discard", "*/result", "*/beyond"),
    attempt=Thinning,
    on_graph=on_graph,
    fresh=fresh,
    to_write="Write the edges that you remove, or cross them out.",
    other_answers=(
        "Any edges are right that leave no more than this, with every kept edge on a cycle and all connected."
    ),
    needs_target=True,
)
