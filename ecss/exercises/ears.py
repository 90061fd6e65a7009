"""Build ears: an open ear decomposition of each block, with the fewest even ears."""

import random
from dataclasses import replace
from itertools import pairwise

from ecss.algorithm.ears import even_ears, is_even, open_evenmin_ears
from ecss.algorithm.frank import fewest_even_ears
from ecss.algorithm.start import Start
from ecss.approximations.classic import any_ears
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Panel
from ecss.exercises.framework import Advice, Attempt, Exercise, Mistake, Path, Size, Task, Verdict
from ecss.exercises.framework.attempt import lit
from ecss.exercises.framework.given import with_a_cycle
from ecss.exercises.framework.growing import grown
from ecss.exercises.framework.named_ears import NamedEars
from ecss.graph_types import Node
from ecss.graphs.blocks import Block, find_blocks
from ecss.graphs.lazy import lazy
from ecss.lessons.ears.block_state import PROMISE
from ecss.lessons.framework.meter import meter
from ecss.wording import count
from ecss.work import Work

_RULE = (
    "The first ear is a cycle. Each later ear runs from a built node, through new nodes, to another built node. "
    "An ear with an odd number of edges has an even number of new nodes: take new nodes in pairs, and leave none alone."
)


class Building(Attempt):
    """A move is an ear. With a target, the second aim holds: after splicing, that many edges must be kept."""

    example = "Type the nodes of an ear, with spaces between them"
    gives_start = True

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.structure = find_blocks(self.graph)
        self.blocks = self.structure.blocks
        self.start = Start(self.graph, self.blocks)
        self.ears: list[Path] = []

    @lazy
    def phi(self) -> int:
        return self._fewest_even(0)

    @property
    def under_way(self) -> Path:
        return tuple(each[0] for each in self.picks)

    @property
    def unreached(self) -> set[Node]:
        """A cut node is reached once each of its blocks has it."""
        pairs = zip(self.blocks, self.start.built, strict=True)
        return {v for block, built in pairs for v in block.nodes if v not in built}

    @property
    def is_finished(self) -> bool:
        return not self.unreached

    def judge(self, move: object) -> Verdict:
        ear = self.path(move)
        self._check(ear, finished=True)
        self.start.add(ear)
        if len(ear) == 2:
            return Verdict("note", f"{prose.path(ear)} is a 1-ear. The edges left over are 1-ears without a move.")
        self.ears.append(ear)
        spelled, parity = self._named().spelled(len(self.ears) - 1), "even" if is_even(ear) else "odd"
        text = f"{spelled} is an ear. It has {len(ear) - 1:,} edges, so it is {parity}."
        return Verdict("allowed", text, lambda painter: painter.flow(ear))

    def _check(self, path: Path, *, finished: bool) -> None:
        if self.is_finished:
            raise Mistake("a move after the end", "Every node is reached already. The edges left over are 1-ears.")
        if rule := self.start.objection(path, finished=finished, spell=prose.name):

            def paint(painter: GraphPainter) -> None:
                painter.edges(pairwise(path), Stroke.BROKEN, "alert").highlight(pairwise(path), path[-1:])

            if (
                finished
                and len(path) > 3
                and path[0] == path[-1]
                and self._has_begun(path)
                and not self.start.objection(path[:-1], finished=False)
            ):
                text = (
                    f"{prose.path(path)} starts and ends at the same node. After the first cycle, an ear needs two "
                    "different ends here."
                )
                raise Mistake("a closed ear", text, paint)
            verb = "is no ear" if finished else "cannot become an ear"
            raise Mistake("a path that is no ear", f"{prose.path(path)} {verb}: {rule}.", paint)

    def pick(self, path: Path) -> Verdict:
        """More nodes for the ear under way. It is finished at a built node, or where the first cycle closes."""
        before = self.under_way
        if len(path) == 1 and before[-1:] == path:
            self.picks.pop()
            return Verdict("note", f"{prose.name(path[0])} is no longer picked.")
        path = self.path(self._joined(before, path))
        if len(path) == 1:
            self._check_first(path[0])
        elif self._ends(path):
            return self.play(path)
        self._check(path, finished=False)
        self.picks = [(v,) for v in path]
        return Verdict("note", f"Ear under way: {prose.path(path)}.")

    def _joined(self, before: Path, path: Path) -> Path:
        """A clicked edge has no direction, so it is turned to fit."""
        if len(path) == 2 and before[-1:] == path[1:]:
            path = path[::-1]
        elif len(path) == 2 and len(before) == 2 and before[0] in path and before[1] not in path:
            if not self.start.objection(before[::-1], finished=False):
                return self._joined(before[::-1], path)
        elif len(path) == 2 and not before and self.start.objection(path, finished=False):
            path = path if self.start.objection(path[::-1], finished=False) else path[::-1]
        if path[: len(before)] == before or (len(path) > 2 and path[0] != before[-1] and self._begins(path[0])):
            return path
        return before + path[before[-1] == path[0] :]

    def _ends(self, path: Path) -> bool:
        block = self.start.block_of(path[0], path[1])
        return path[-1] == path[0] or (block is not None and path[-1] in self.start.built[block])

    def _has_begun(self, path: Path) -> bool:
        """Whether the path's block has its first cycle."""
        block = self.start.block_of(path[0], path[1])
        return block is not None and bool(self.start.built[block])

    def _begins(self, node: Node) -> bool:
        return any(not self.start.objection([node, v], finished=False) for v in self.graph[node])

    def _check_first(self, node: Node) -> None:
        if self.is_finished or self._begins(node):
            return
        if any(node in built for built in self.start.built):
            reason = "no new node is next to it"
        elif any(node in block.nodes for block in self.blocks):
            reason = "it is not built yet, and an ear must start on an earlier ear"
        else:
            reason = "it lies on no cycle"
        raise Mistake("a path that is no ear", f"No ear can start at {prose.name(node)}: {reason}.", lit(nodes=[node]))

    def _built(self, block: Block, ears: int) -> list[int]:
        """The block's nodes that lie on its own ears among the first so many."""
        index = self.blocks.index(block)
        nodes = {v for ear in self.ears[:ears] if self.start.block_of(ear[0], ear[1]) == index for v in ear}
        return [i for i, v in enumerate(block.nodes) if v in nodes] or [0]

    def _fewest_even(self, ears: int) -> int:
        """Over all ways to finish from the first so many ears: Frank's step, with the built nodes contracted."""
        rest = sum(fewest_even_ears(block.adj, self._built(block, ears)).phi for block in self.blocks)
        return even_ears(self.ears[:ears]) + rest

    def _first_loss(self) -> int | None:
        """The first ear after which φ was out of reach."""
        if self._fewest_even(len(self.ears)) == self.phi:
            return None
        return next(j for j in range(len(self.ears)) if self._fewest_even(j + 1) > self.phi)

    def shortfall(self) -> Mistake | None:
        if unreached := self.unreached:
            missed = [v for v in self.graph if v in unreached]
            return Mistake("stops early", f"The ears do not reach {prose.names(missed)}.")
        if (j := self._first_loss()) is not None:
            named = self._named()
            text = (
                f"These ears include {count(len(named.even), 'even one')}, but {self.phi:,} would do. That was still "
                f"possible before {named.spelled(j)}, and not after it."
            )
            edges = named.edges([j])
            return Mistake("too many even ears", text, lambda painter: painter.highlight(edges).spotlight(edges))
        if self.task.target and (kept := self._spliced()) < self.task.target:
            return Mistake(
                "too few edges", f"These ears are evenmin, but after splicing they keep only {kept:,} edges."
            )
        return None

    def _spliced(self) -> int:
        return len(self.task.work.solve(start=self.ears, keep_bridges=True).edges)

    def question(self) -> str:
        if self.task.target:
            return (
                "Make the algorithm do badly. Build open ears, with as few even ones as possible, that still keep at "
                f"least {self.task.target:,} edges after splicing."
            )
        several = " Each block begins with a cycle of its own." if len(self.blocks) > 1 else ""
        return (
            "Build the graph from ears: first a cycle, then paths through new nodes between two different built "
            f"nodes. Have as few ears with an even number of edges as possible.{several}"
        )

    def prompt(self) -> str:
        if self.is_finished:
            return "Undo some ears, and try another way."
        if self.picks:
            return "{Click} the next node along an edge."
        if not self.ears:
            return "{Click} the nodes of any cycle in turn, and then the first one again."
        return f"{{Click}} a built node, new nodes, and another built node. {count(len(self.unreached), 'node')} to go."

    def outcome(self) -> str:
        kept = len(self.structure.bridges) + self._named().kept
        return (
            f"Your ears include {count(self.phi, 'even one')}, and no ears have fewer: φ = {self.phi:,}. "
            f"They keep {kept:,} edges, and {self._spliced():,} after splicing."
        )

    def advice(self) -> Advice:
        if self.task.target:
            return self._advice_to_do_badly()
        if (j := self._first_loss()) is not None:
            where = f"The fewest even ears went out of reach with {self._named().spelled(j)}."
            return Advice(_RULE, where, self.ears[j][1:-1], f"Undo {self._named().word(len(self.ears) - 1)}.", None)
        if self.picks:
            return Advice(_RULE, "Begin this ear again.", self.under_way, "Undo the ear under way.", None)
        waiting = [(block, self._built(block, len(self.ears))) for block in self.blocks]
        block, built = max(((b, done) for b, done in waiting if len(done) < len(b.nodes)), key=lambda e: len(e[1]))
        marked = fewest_even_ears(block.adj, built).marked
        return _to_build(_RULE, tuple(block.named(open_evenmin_ears(block.adj, marked, "short", built)[0])))

    def _advice_to_do_badly(self) -> Advice:
        rule = "Leave many 3-ears that need no splice: no longer ear may end inside one, and no edge may link two."
        goal = [ear for ear in self.task.work.start or () if len(ear) > 2]
        if self.picks or self.ears != goal[: len(self.ears)] or len(self.ears) == len(goal):
            return Advice(rule, "The worst start that was found begins differently.", (), "Undo your last move.", None)
        return _to_build(rule, goal[len(self.ears)])

    def _named(self) -> NamedEars:
        return NamedEars(self.task, self.ears)

    def painter(self) -> GraphPainter:
        painter = self._named().painter(ringed=bool(self.task.target), complete=self.is_finished)
        painter.edges(self.structure.bridges, Stroke.DOUBLE, "muted")
        return painter.edges(pairwise(self.under_way), Stroke.BROKEN, "ink").highlight(nodes=self.under_way[-1:])

    def panels(self) -> list[Panel]:
        """The live ratio is that of the blocks, without the bridges."""
        named, nodes = self._named(), sum(len(block.nodes) for block in self.blocks)
        return [named.panels()[0], meter(named.kept, nodes, None, PROMISE, spanning=self.is_finished)]

    def written(self) -> list[str]:
        return [*self._named().in_words(), f"That is {count(even_ears(self.ears), 'even ear')}."]


def _to_build(rule: str, ear: Path) -> Advice:
    where = f"Try an ear of {len(ear) - 1:,} edges that starts at {prose.name(ear[0])}."
    return Advice(rule, where, ear[:2], f"Build {prose.path(ear)}.", ear)


def on_graph(work: Work) -> Task:
    with_a_cycle(work)
    return Task("ears", replace(work, start=None))


def to_do_badly(task: Task) -> Task:
    """Its work has the worst start that a search finds, for the hints."""
    worst = replace(task.work, start=None, ears="worst").with_start()
    return Task("ears", replace(worst, ears="long"), len(worst.solve(keep_bridges=True).edges))


def fresh(rng: random.Random, size: Size, n: int) -> Task | None:
    """Ears that are taken without thought have too many even ones."""
    graph = grown(rng, n, (4, 5), (2, 3, 3, 3, 5), 1 + size)
    if graph is None or len(graph.ears) < 3 + size:
        return None
    phi = fewest_even_ears(graph.adj).phi
    if phi > 2 or even_ears(any_ears(graph.adj)) == phi:
        return None
    return Task("ears", graph.work(rng, with_start=False))


EXERCISE = Exercise(
    key="ears",
    title="Build ears",
    position=2,
    chapters=("css/ears", "*/ears", "*/even", "*/blocks", "*/others"),
    attempt=Building,
    on_graph=on_graph,
    fresh=fresh,
    to_write="Write each ear as its nodes, in order. Leave out the 1-ears.",
    other_answers="Any open ears are right that reach every node and have no more even ones than these.",
    second_aim=("Second aim: make the algorithm do badly", to_do_badly),
)
