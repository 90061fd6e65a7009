"""Check (α): for each of its four parts, point at what breaks it, or say that it holds."""

import random

from ecss.algorithm.alpha import examine
from ecss.algorithm.css import Run
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.scene import Item, Panel
from ecss.exercises.framework import Advice, Attempt, Exercise, Mistake, Path, Size, Task, Verdict
from ecss.exercises.framework.attempt import Paint, lit
from ecss.exercises.framework.given import block_with_ears
from ecss.exercises.framework.growing import grown
from ecss.exercises.framework.named_ears import NamedEars
from ecss.wording import count
from ecss.work import Work

HOLDS = "holds"
_BUTTON = "It holds"
_WHAT_BREAKS = ("an even ear", "an ear that breaks it", "an edge that breaks it", "the ear that breaks it")
_RULES = (
    "Count the edges of each named ear. An ear is even if that number is even.",
    "Look at both ends of each named ear. None of them may have a ring.",
    "Look at each edge whose two ends have rings, dashed or not. Both must lie on the same 3-ear.",
    "A 3-ear is a triangle if it starts and ends at the same node.",
)


def _says_holds(move: object) -> bool:
    return isinstance(move, str) and move.strip(" .").casefold() in (HOLDS, _BUTTON.casefold())


class Checking(Attempt):
    """A move is "holds", or a node, an edge or an ear. The task's target is the number of even ears at the start."""

    example = "Type “holds”, an ear such as P3, or the two ends of an edge"
    buttons = (_BUTTON,)

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.ears = NamedEars(task, task.work.start or ())
        self.parts = (
            f"(0) there are as many even ears as at the start: {task.target:,}",
            "(1) only 1-ears end inside a 3-ear",
            "(2) no edge links the insides of two 3-ears",
            "(3) no 3-ear is a triangle",
        )

    def faults(self, part: int) -> list[Path]:
        """The ears, or for (2) the edges, that break it."""
        ears = self.ears
        if part == 2:
            return list(ears.links())
        if part == 0:
            found = ears.even if len(ears.even) != self.task.target else []
        elif part == 1:
            found = ears.ending_in_t()
        else:
            found = [j for j in ears.three if ears.longer[j][0] == ears.longer[j][-1]]
        return [ears.longer[j] for j in found]

    def _why(self, part: int, fault: Path) -> tuple[str, Paint]:
        ears, t = self.ears, self.ears.t
        if part == 2:
            return f"{prose.path(fault)} links {ears.words(t[v] for v in fault)}.", lit(fault, fault)
        j = ears.holding(fault)
        assert j is not None
        if part == 0:
            text = f"There are {len(ears.even):,} even ears: {ears.words(ears.even)}."
            return text, lambda painter: painter.highlight(ears.edges(ears.even))
        if part == 1:
            end = next(v for v in (fault[0], fault[-1]) if v in t)
            return f"{ears.spelled(j)} ends at {prose.name(end)}, inside the 3-ear {ears.word(t[end])}.", lit(
                fault, [end]
            )
        return f"{ears.spelled(j)} starts and ends at {prose.name(fault[0])}.", lit(fault, fault[:1])

    def _why_it_holds(self, part: int) -> str:
        even = self.ears.even
        return (
            f"The even ears are {self.ears.words(even)}."
            if len(even) > 1
            else f"The only even ear is {self.ears.words(even)}."
            if even
            else "No ear is even.",
            "No named ear ends at a ringed node.",
            "Each edge between two ringed nodes is the middle of one 3-ear.",
            "Each 3-ear has two different ends.",
        )[part]

    def judge(self, move: object) -> Verdict:
        part = len(self.moves)
        if part == len(self.parts):
            raise Mistake("a move after the end", "All four parts are checked already.")
        faults = self.faults(part)
        if _says_holds(move) and faults:
            text, paint = self._why(part, faults[0])
            raise Mistake(f"missed that ({part}) fails", f"({part}) does not hold. {text}", paint)
        if _says_holds(move):
            return Verdict("right", f"({part}) holds. {self._why_it_holds(part)}")
        path = self.path(move)
        fault = self._pointed_at(part, path)
        if fault is None:
            text = f"That does not break ({part}). {self._why_not(part, path)}"
            j = None if part == 2 else self.ears.holding(path)
            shown = path if j is None else self.ears.longer[j]
            raise Mistake(f"pointed at no fault of ({part})", text, lit(shown, (shown[0], shown[-1])))
        text, paint = self._why(part, fault)
        return Verdict("right", f"({part}) fails. {text}", paint)

    def _pointed_at(self, part: int, path: Path) -> Path | None:
        """For (1), the 3-ear inside which an ear ends counts as well as that ear."""
        ears, faults = self.ears, self.faults(part)
        if part == 2:
            return next((edge for edge in faults if set(edge) == set(path) and len(path) == 2), None)
        if (j := ears.holding(path)) is None:
            return None
        if ears.longer[j] in faults:
            return ears.longer[j]
        hanging = (ear for ear in faults if j in (ears.t.get(ear[0]), ears.t.get(ear[-1])))
        return next(hanging, None) if part == 1 else None

    def _why_not(self, part: int, path: Path) -> str:
        ears = self.ears
        if part == 2:
            if len(path) != 2:
                return "It is about single edges."
            outside = [v for v in path if v not in ears.t]
            if outside:
                return f"{prose.name(outside[0])} is not inside a 3-ear."
            return f"{prose.names(path)} are inside the same 3-ear."
        if (j := ears.holding(path)) is None:
            return (
                f"{prose.path(path)} is a 1-ear, "
                + ("which is odd.", "which may end anywhere.", "", "not a 3-ear.")[part]
            )
        ear = ears.longer[j]
        if part == 0 and j in ears.even:
            return f"{ears.word(j)} is even, but count them all: {self.task.target:,} are allowed."
        if part == 0 or (part == 3 and len(ear) != 4):
            return f"{ears.word(j)} has {len(ear) - 1:,} edges."
        ends = prose.names(dict.fromkeys((ear[0], ear[-1])))
        return f"{ears.word(j)} ends at {ends}" + (
            ", outside the 3-ears' insides." if part == 1 else ", two different nodes."
        )

    def enter(self, text: str) -> Verdict:
        if _says_holds(text):
            return self.play(HOLDS)
        return self.pick(self.ears.called(text) or self.typed(text))

    def pick(self, path: Path) -> Verdict:
        if len(self.moves) == 2 and len(path) == 1:
            if not self.picks or not self.graph.has_edge(self.picks[0][0], path[0]):
                self.picks = [path]
                return Verdict("note", f"Now pick the other end of an edge at {prose.name(path[0])}.")
            path = self.picks[0] + path
        return self.play(self.path(path))

    def shortfall(self) -> Mistake | None:
        done = len(self.moves)
        return None if done == len(self.parts) else Mistake("stops early", f"Part ({done}) is not checked.")

    def question(self) -> str:
        return (
            "Do these ears have property (α)? For each of its four parts, say that it holds, or point at what breaks "
            "it. The nodes inside the 3-ears have rings, and the 1-ears are dashed."
        )

    def prompt(self) -> str:
        part = len(self.moves)
        return f"Part {self.parts[part]}. If that fails, point at {_WHAT_BREAKS[part]}."

    def outcome(self) -> str:
        failing = sum(not _says_holds(move) for move in self.moves)
        if not failing:
            return "All four parts hold, so these ears have property (α)."
        return f"These ears fail {count(failing, 'part')}, so they do not have property (α)."

    def advice(self) -> Advice:
        part, ears = len(self.moves), self.ears
        faults = self.faults(part)
        if not faults:
            region = [v for j in ears.even for v in ears.longer[j][1:-1]] if part == 0 else list(ears.t)
            return Advice(_RULES[part], self._why_it_holds(part), region, f"({part}) holds.", _BUTTON)
        near = [v for v in faults[0] if v in ears.t][:1] or faults[0][1:2]
        return Advice(_RULES[part], f"Look at {prose.names(near)}.", near, self._why(part, faults[0])[0], faults[0])

    def given(self) -> list[str]:
        return [*self.ears.in_words(), *self.parts]

    def painter(self) -> GraphPainter:
        return self.ears.painter().highlight(nodes=[path[0] for path in self.picks])

    def panels(self) -> list[Panel]:
        done = len(self.moves)
        items = (
            Item(part, _says_holds(self.moves[i]) if i < done else None, i == done) for i, part in enumerate(self.parts)
        )
        return [*self.ears.panels(), Panel("alpha", "Property (α)", items=tuple(items))]

    def written(self) -> list[str]:
        lines = []
        for part in range(len(self.parts)):
            reasons = dict.fromkeys(self._why(part, fault)[0] for fault in self.faults(part))
            lines.append(f"({part}) fails. {' '.join(reasons)}" if reasons else f"({part}) holds.")
        return lines


def _interest(run: Run) -> int:
    """A triangle is left out, as (3) does not apply to it."""
    return 0 if len(run.block.nodes) == 3 else sum(len(ear) == 4 for ear in run.start) + len(run.splices)


def on_graph(work: Work) -> Task:
    work = block_with_ears(work, _interest, "with a 3-ear to check, other than a block that is a triangle")
    return Task("alpha", work, work.solve().phi)


def fresh(rng: random.Random, size: Size, n: int) -> Task | None:
    """Each part fails about as often as it holds, and only in a place or two."""
    triangle, link, surplus = rng.random() < 0.25, rng.random() < 0.55, rng.random() < 0.35
    hanging = triangle or rng.random() < 0.45
    for _ in range(150):
        graph = grown(rng, n, (3,) if triangle else (4, 5, 6), (2, 3, 3, 3, 4, 5), 2 + size)
        if graph is None or sum(len(ear) == 4 for ear in graph.ears) < 2 + (size is Size.LARGE):
            continue
        found = examine(graph.adj, dict(enumerate(graph.ears)))
        if (bool(found.links), bool(found.loaded)) == (link, hanging) and len(found.links) + len(found.loaded) <= 3:
            run = graph.run()
            if run.evenmin != surplus and (link or hanging or surplus):
                return Task("alpha", graph.work(rng, with_start=True), run.certificate.phi)
    return None


EXERCISE = Exercise(
    key="alpha",
    title="Check (α)",
    position=4,
    chapters=("css/alpha", "css/three"),
    attempt=Checking,
    on_graph=on_graph,
    fresh=fresh,
    to_write="For each part, write “holds”, or what breaks it.",
    other_answers="Where a part fails, any one of these is enough. For (1), so is the 3-ear.",
    gives_ears=True,
    needs_target=True,
)
