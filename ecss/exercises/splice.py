"""Splice: find each ear in conflict, and the edges that its splice frees (Proposition 9)."""

import random
from collections.abc import Sequence
from itertools import pairwise, product

import networkx as nx

from ecss.algorithm.splicing import splice_ears
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Panel
from ecss.exercises.framework import Advice, Attempt, Exercise, Mistake, Path, Size, Task, Verdict
from ecss.exercises.framework.attempt import lit
from ecss.exercises.framework.given import block_with_ears
from ecss.exercises.framework.growing import grown
from ecss.exercises.framework.named_ears import NamedEars, same_path, whole_path
from ecss.graph_types import Graph
from ecss.lessons.ears.ledger import Entry
from ecss.wording import count
from ecss.work import Work


class Splicing(Attempt):
    """A move is {"ear": path, "freed": edges}. Its picks are the ear, and then each freed edge."""

    example = "Type an ear, such as P3, or the two ends of an edge"

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.ears = NamedEars(task, task.work.start or ())
        self._number = len(self.ears.longer)  # for the next 1-ear that is spliced
        self._saved: list[Entry] = []  # by the latest splice
        self._record: list[str] = []

    def conflicts(self) -> list[Path]:
        """The ears that may be spliced next: the first longer one that ends in T, or else any 1-ear that links."""
        return [self.ears.longer[j] for j in self.ears.ending_in_t()[:1]] or list(self.ears.links())

    def _hosts(self, ear: Path) -> list[int]:
        """The 3-ears inside which it ends."""
        t = self.ears.t
        return list(dict.fromkeys(t[v] for v in (ear[0], ear[-1]) if v in t))

    def _called(self, ear: Path) -> str:
        j = self.ears.holding(ear)
        return f"The 1-ear {prose.path(ear)}" if j is None else self.ears.spelled(j)

    def _in_conflict(self, path: Path) -> Path:
        """The ear that the path points at, if it may be spliced next."""
        ears, conflicts = self.ears, self.conflicts()
        if not conflicts:
            raise Mistake("a move after the end", "No ear is in conflict any more.")
        j = ears.holding(path)
        ear = path if j is None else ears.longer[j]
        if any(same_path(ear, each) for each in conflicts):
            return ear
        ends, kind = list(dict.fromkeys((ear[0], ear[-1]))), "an ear that is not in conflict"
        in_t = [v for v in ends if v in ears.t]
        if len(in_t) == 2 or (in_t and j is not None):
            kind = "a conflict out of turn"
            reason = "must wait: an earlier ear ends in T too" if j is not None else "must wait: longer ears come first"
        elif in_t:
            reason = (
                f"is fine. It has only one end in T, {prose.name(in_t[0])}, and a 1-ear needs both to be in conflict"
            )
        else:
            reason = f"is fine: it ends at {prose.names(ends)}, outside T"
            if len(ear) == 4:
                reason += ". It is a 3-ear, so look for an ear that ends inside a 3-ear"
        raise Mistake(kind, f"{self._called(ear)} {reason}.", lit(ear, ends))

    def _without(self, ear: Path, freed: Sequence[Path]) -> Graph:
        """The edges of the ear and of its 3-ears that are left."""
        rest: Graph = nx.Graph([*pairwise(ear), *self.ears.edges(self._hosts(ear))])
        rest.remove_edges_from((edge[0], edge[1]) for edge in freed)
        return rest

    def _new_ear(self, ear: Path, freed: Sequence[Path]) -> Path | None:
        """What is left, if that is one ear through all the inner nodes of the old ones."""
        rest = self._without(ear, freed)
        inner = {*ear[1:-1], *(v for i in self._hosts(ear) for v in self.ears.longer[i][1:3])}
        if any(len(rest[v]) != 2 for v in inner) or not nx.is_connected(rest.subgraph(inner)):
            return None
        path = list(next((u, v) for u, v in rest.to_directed().edges if u not in inner))
        while path[-1] in inner:
            path.append(next(v for v in rest[path[-1]] if v != path[-2]))
        return tuple(path)

    def _ways(self, ear: Path) -> list[tuple[Path, ...]]:
        """Each way to free one edge of each of its 3-ears that leaves an ear."""
        choices = product(*(self.ears.edges([i]) for i in self._hosts(ear)))
        return [freed for freed in choices if self._new_ear(ear, freed)]

    def _check_freed(self, ear: Path, freed: Sequence[Path]) -> None:
        """Whether the last of these edges can be freed along with the others."""
        edge, chosen, hosts = freed[-1], set(map(frozenset, freed)), self._hosts(ear)
        if len(edge) != 2 or len(chosen) < len(freed):
            raise Mistake("a wrong freed edge", f"Pick one more edge of {self.ears.words(hosts)} to free.")
        if any(chosen <= set(map(frozenset, way)) for way in self._ways(ear)):
            return
        if not self._without(ear, ()).has_edge(*edge):
            text = f"{prose.path(edge)} plays no part in this splice. The freed edge lies on {self.ears.words(hosts)}."
            raise Mistake("a wrong freed edge", text, lit(edge))
        rest, inner = self._without(ear, freed), [*ear[1:-1], *self.ears.t]
        loose = [v for v in edge if v in inner and len(rest[v]) < 2]
        forks = [v for v in (ear[0], ear[-1]) if v in inner and len(rest[v]) > 2]
        if loose:
            reason = f"{prose.name(loose[0])} would have only one edge"
        else:
            reason = f"it would fork at {prose.name(forks[0])}" if forks else "it would be two ears, as before"

        def paint(painter: GraphPainter) -> None:
            painter.edges(rest.edges, Stroke.THICK, "alert").edges([(edge[0], edge[1])], Stroke.DOTTED, "muted")
            painter.highlight(nodes=loose[:1] or forks[:1]).tag([(edge[0], edge[1])], "needed", "alert")

        raise Mistake("a wrong freed edge", f"Without {prose.path(edge)}, the rest is no ear: {reason}.", paint)

    def judge(self, move: object) -> Verdict:
        if not isinstance(move, dict) or not isinstance(move.get("freed"), list | tuple):
            raise Mistake("not a move", "A splice needs its “ear” and its “freed” edges.")
        given = self.path(move.get("ear"))
        ear, freed = self._in_conflict(given), [self.path(edge) for edge in move["freed"][:3]]
        if not same_path(given, ear):
            raise Mistake("not an ear", f"{prose.path(given)} is only a part of an ear.")
        for i in range(len(freed)):
            self._check_freed(ear, freed[: i + 1])
        result = self._new_ear(ear, freed)
        if result is None:
            raise Mistake("a missing freed edge", "A splice frees one edge of each 3-ear inside which the ear ends.")
        return self._splice(ear, freed, result)

    def _splice(self, ear: Path, freed: Sequence[Path], result: Path) -> Verdict:
        ears, hosts, before = self.ears, self._hosts(ear), self.ears.kept
        j = ears.holding(ear)
        self._saved = [ears.entry(i) for i in (hosts[1:] if j is None else hosts)]
        joined = f"{self._called(ear)} and {ears.words(hosts)}" if j is None else ears.words([*hosts, j])
        if j is None:
            j, self._number = self._number, self._number + 1
            ears.tones[j] = ears.tones[hosts[0]]
        for i in hosts:
            del ears.longer[i]
        ears.longer[j] = result
        ears.changed.add(j)
        edges = [(edge[0], edge[1]) for edge in freed]
        self._record.append(f"{joined} become {whole_path(result)}, which frees {prose.paths(edges)}.")

        def paint(painter: GraphPainter) -> None:
            painter.flow(result).highlight(edges).release(edges)
            for edge in edges:
                painter.tag([edge], "freed", "ink")

        text = f"{joined} become {ears.spelled(j)}, which frees {prose.paths(edges)}."
        return Verdict("right", f"{text} We keep {ears.kept:,}, not {before:,}.", paint)

    def enter(self, text: str) -> Verdict:
        return self.pick(self.ears.called(text) or self.typed(text))

    def pick(self, path: Path) -> Verdict:
        path = self.path(path)
        if not self.picks:
            ear = self._in_conflict(path)
            self.picks, self._saved = [ear], []
            hosts = self._hosts(ear)
            inside = f"the 3-ear{'s' * (len(hosts) > 1)} {self.ears.words(hosts)}"
            return Verdict("right", f"{self._called(ear)} is in conflict: it ends inside {inside}.")
        ear, freed = self.picks[0], [*self.picks[1:], path]
        self._check_freed(ear, freed)
        if len(freed) == len(self._hosts(ear)):
            return self.play({"ear": ear, "freed": freed})
        self.picks.append(path)
        return Verdict("right", f"{prose.path(path)} is freed. The other 3-ear gives up an edge too.")

    def shortfall(self) -> Mistake | None:
        conflicts = self.conflicts()
        return Mistake("stops early", f"{self._called(conflicts[0])} is still in conflict.") if conflicts else None

    def question(self) -> str:
        return (
            "Splice until no ear is in conflict. Take the named ears in order: one is in conflict if it ends in T, "
            "the ringed nodes inside the 3-ears. After them, a dashed 1-ear is in conflict if both its ends are in T."
        )

    def prompt(self) -> str:
        if not self.picks:
            return "{Click} the next ear in conflict."
        hosts = self._hosts(self.picks[0])
        each = "each of " if len(hosts) > 1 else ""
        return f"{{Click}} the edge of {each}{self.ears.words(hosts)} to free, so that the rest becomes one ear."

    def outcome(self) -> str:
        before = NamedEars(self.task, self.task.work.start or ()).kept
        return (
            f"No conflict is left. Your {count(len(self.moves), 'splice')} took {before:,} kept edges to "
            f"{self.ears.kept:,}."
        )

    def advice(self) -> Advice:
        if not self.picks:
            ear = self.conflicts()[0]
            hosts = self._hosts(ear)
            rule = (
                "Go through the ears by number, and stop at the first whose end has a ring. Then try the dashed edges."
            )
            ends = [v for v in (ear[0], ear[-1]) if v in self.ears.t]
            where = f"Look at what ends inside {self.ears.words(hosts)}."
            return Advice(rule, where, ends, f"{self._called(ear)} comes next.", ear)
        ear, done = self.picks[0], set(map(frozenset, self.picks[1:]))
        edge = next(each for each in self._ways(ear)[0] if frozenset(each) not in done)
        rule = (
            "Where the ear has one end inside a 3-ear, free the 3-ear's outer edge at that end. "
            "Where it has both ends inside, free the middle edge."
        )
        end = next(v for v in edge if v in (ear[0], ear[-1]) and v in self.ears.t)
        where = f"{prose.name(end)} has three edges on these ears, and needs only two."
        return Advice(rule, where, [end], f"Free {prose.path(edge)}.", edge)

    def given(self) -> list[str]:
        return self.ears.in_words()

    def painter(self) -> GraphPainter:
        painter = self.ears.painter()
        if self.picks:
            ear, freed = self.picks[0], [(edge[0], edge[1]) for edge in self.picks[1:]]
            edges = [*pairwise(ear), *self.ears.edges(self._hosts(ear))]
            if len(ear) == 2:
                painter.edges(pairwise(ear), Stroke.BROKEN, "ink")
            painter.thicken(edges).spotlight(edges).edges(freed, Stroke.DASHED, "ink").highlight(freed)
        return painter

    def panels(self) -> list[Panel]:
        return self.ears.panels(self._hosts(self.picks[0]) if self.picks else (), self._saved)

    def written(self) -> list[str]:
        return [*self._record, f"In the end {self.ears.kept:,} edges are kept."]


def on_graph(work: Work) -> Task:
    return Task("splice", block_with_ears(work, lambda run: len(run.splices), "that need a splice"))


def fresh(rng: random.Random, size: Size, n: int) -> Task | None:
    """An evenmin start with φ ≥ 1, which needs two different cases. From the medium size up, it leaves a 3-ear."""
    graph = grown(rng, n, (4, 4, 5, 6), (2, 3, 3, 3, 3, 3, 4, 5), 1 + (size > 0))
    if graph is None:
        return None
    ears, splices = splice_ears(graph.start)
    if len(splices) not in ((2,), (2, 3), (3, 4, 5))[size] or len({each.case for each in splices}) < 2:
        return None
    if size > Size.SMALL and all(len(ear) != 4 for ear in ears):
        return None
    run = graph.run()
    return Task("splice", graph.work(rng, with_start=True)) if run.evenmin and run.certificate.phi else None


EXERCISE = Exercise(
    key="splice",
    title="Splice",
    position=3,
    chapters=("css/splicing",),
    attempt=Splicing,
    on_graph=on_graph,
    fresh=fresh,
    to_write="For each splice, write the ear in conflict, the edges that it frees, and the new ear.",
    other_answers="The named ears have only this answer. 1-ears may be taken in any order, which can change the size.",
    nodes=(range(10, 13), range(14, 19), range(19, 24)),
    gives_ears=True,
)
