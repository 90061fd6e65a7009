"""Pay for the edges: give φ, t and the three piles of the proof, for ears that have property (α)."""

import random
import re
from fractions import Fraction
from typing import NamedTuple

from ecss.algorithm.css import Run
from ecss.algorithm.splicing import splice_ears
from ecss.drawing.formula import spelled
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Pen
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Item, Panel
from ecss.exercises.framework import Advice, Attempt, Exercise, Mistake, Path, Size, Task, Verdict
from ecss.exercises.framework.given import block_with_ears
from ecss.exercises.framework.growing import grown
from ecss.exercises.framework.named_ears import NamedEars
from ecss.lessons.ears.ledger import ledger
from ecss.wording import count
from ecss.work import Work


class _Number(NamedTuple):
    name: str
    meaning: str
    value: Fraction
    ears: list[int]  # that count towards it
    rule: str
    sum: str


class Paying(Attempt):
    """A move is a number. The ears are those that the task's start has after splicing."""

    example = "Type a number, such as 4 or 1.5"
    takes_numbers = True

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        (run,) = task.run._runs
        self.ears = ears = NamedEars(task, (tuple(run.block.named(ear)) for ear in run.ears), "Q")
        even, three, own = ears.even, ears.three, len(self.graph) - 1
        long_odd = ears.long_odd
        half = Fraction(len(three), 2)
        self.numbers = (
            _Number(
                "φ",
                "the number of even ears",
                Fraction(len(even)),
                even,
                "An ear has one edge more than it has new nodes. So an even ear has an odd number of new nodes.",
                f"there {'is' if len(even) == 1 else 'are'} {count(len(even), 'even ear')}",
            ),
            _Number(
                "t",
                "the number of nodes inside the 3-ears",
                Fraction(2 * len(three)),
                three,
                "Each ear of exactly 3 edges has 2 new nodes.",
                f"{count(len(three), '3-ear')}, with 2 nodes each, "
                f"{'gives' if len(three) == 1 else 'give'} {2 * len(three):,}",
            ),
            _Number(
                "The first pile",
                "one edge for each new node, and the even ears' extra edges",
                Fraction(own + len(even)),
                even,
                "Every node but the very first is a new node of some ear. So this pile is n − 1 + φ.",
                f"{own:,} new nodes and {count(len(even), 'even ear')} give {own + len(even):,}",
            ),
            _Number(
                "The second pile",
                "the extra edge of each odd ear of 5 or more edges, and half of each 3-ear's",
                len(long_odd) + half,
                [*long_odd, *three],
                "These are the first quarters. Count 1 for each odd ear of 5 or more edges, and ½ for each 3-ear.",
                f"{count(len(long_odd), 'longer odd ear')} and half of {len(three):,} give "
                f"{spelled(len(long_odd) + half)}",
            ),
            _Number(
                "The third pile",
                "the other half of each 3-ear's extra edge",
                half,
                three,
                "These are the second quarters: one for each node inside a 3-ear, so t/4.",
                f"half an edge for each of {count(len(three), '3-ear')} gives {spelled(half)}",
            ),
        )
        self._shown: list[int] = []  # the ears that a wrong number is about

    def judge(self, move: object) -> Verdict:
        if len(self.moves) == len(self.numbers):
            raise Mistake("a move after the end", "All five numbers are given already.")
        number, given = self.numbers[len(self.moves)], _read(move)
        edges = self.ears.edges(number.ears)
        if given != number.value:
            self._shown = number.ears
            text = f"{number.name} is not {spelled(given)}. {number.rule} "
            text += f"It comes from {self.ears.words(number.ears)}." if edges else ""
            kind = f"a wrong number for {number.name if len(number.name) == 1 else number.name.lower()}"
            raise Mistake(kind, text.strip(), lambda painter: painter.highlight(edges))
        self._shown = []
        return Verdict("right", f"{number.name}: {number.sum}.", lambda painter: painter.highlight(edges))

    def enter(self, text: str) -> Verdict:
        value = _read(text)
        return self.play(int(value) if value.denominator == 1 else float(value))

    def pick(self, path: Path) -> Verdict:
        j = self.ears.holding(self.path(path))
        if j is None:
            return Verdict("note", "That is a 1-ear. It is not kept, so it lies in no pile.")
        return Verdict("note", f"{self.ears.spelled(j)} has {len(self.ears.longer[j]) - 1:,} edges.")

    def shortfall(self) -> Mistake | None:
        done = len(self.moves)
        return None if done == len(self.numbers) else Mistake("stops early", f"{self.numbers[done].name} is missing.")

    def question(self) -> str:
        return (
            f"These ears have property (α), and the fewest even ones. Give φ and t, and sort their {self.ears.kept:,} "
            f"edges into the proof's three piles. Here n = {len(self.graph):,}."
        )

    def prompt(self) -> str:
        number = self.numbers[len(self.moves)]
        return f"{number.name} is {number.meaning}. How many is that?"

    def outcome(self) -> str:
        piles = " + ".join(spelled(number.value) for number in self.numbers[2:])
        return (
            f"The piles hold all kept edges: {piles} = {self.ears.kept:,}. They are at most ε, ε/4 and ε/6, "
            "which makes 17/12 of ε."
        )

    def advice(self) -> Advice:
        number, ears = self.numbers[len(self.moves)], self.ears
        where = f"The ears that count: {ears.words(number.ears) or 'none'}."
        region = [v for j in number.ears for v in ears.longer[j][1:-1]]
        return Advice(number.rule, where, region, f"{number.name}: {number.sum}.", spelled(number.value))

    def given(self) -> list[str]:
        return [*self.ears.in_words(), *(f"{number.name}: {number.meaning}" for number in self.numbers)]

    def painter(self) -> GraphPainter:
        return self.ears.painter(ringed=len(self.moves) > 1)

    def panels(self) -> list[Panel]:
        ears, done = self.ears, len(self.moves)
        order = [*self._shown, *(j for j in ears.longer if j not in self._shown)]
        entries = [ears.entry(j)._replace(place=i) for i, j in enumerate(order)]
        found = ", ".join(
            f"{number.name.removeprefix('The ')} = {spelled(number.value)}" for number in self.numbers[:done]
        )
        panels = [
            self._piles() if self.is_finished else ledger(entries, highlighted=range(len(self._shown))),
            ears.panels()[1],
        ]
        return [*panels, Panel("numbers", "Your numbers", items=(Item(found),))] if found else panels

    def _piles(self) -> Panel:
        canvas, unit = PanelCanvas(236), 228 / self.numbers[2].value
        for i, (number, tone) in enumerate(zip(self.numbers[2:], ("muted", "ink", "alert"), strict=True)):
            canvas.text(4, 20 + 100 * i, f"{number.name}: {spelled(number.value)}", 17, bold=True)
            canvas.box(4, 50 + 100 * i, float(unit * number.value), 28, Pen(tone, tint(tone), 1.5))
            canvas.text(4, 80 + 100 * i, f"paid from {('ε', 'ε/4', 'ε/6')[i]}", 16)
        return Panel("ledger", "Who pays for the kept edges", canvas.picture("ledger", self.outcome(), 520), tall=True)

    def written(self) -> list[str]:
        return [f"{number.name}: {number.sum}." for number in self.numbers]


def _read(given: object) -> Fraction:
    """As in 3, 1.5, 1,5, 3/2, 1 1/2 or 1½."""
    text = str(given).replace("½", " 1/2").replace(",", ".") if type(given) in (str, int, float) else ""
    parts = text.split()
    if 0 < len(parts) <= 2 and all(
        re.fullmatch(r"\d{1,9}(\.\d{0,9}|/[1-9]\d{0,3})?|\.\d{1,9}", part) for part in parts
    ):
        if len(parts) == 1 or (parts[0].isdecimal() and "/" in parts[1]):
            return sum(map(Fraction, parts), Fraction(0))
    raise Mistake("not a number", "That is not a number. Type one such as 4 or 1.5.")


def _interest(run: Run) -> int:
    return sum(len(ear) == 4 for ear in run.ears) if run.evenmin and len(run.block.nodes) > 3 else 0


def on_graph(work: Work) -> Task:
    return Task(
        "piles",
        block_with_ears(work, _interest, "that leave a 3-ear to pay for, other than a block that is a triangle"),
    )


def fresh(rng: random.Random, size: Size, n: int) -> Task | None:
    """An evenmin start that needs no splice. From the medium size up, it has ears of all three kinds."""
    graph = grown(rng, n, (4, 5, 5, 6, 7), (2, 3, 3, 3, 4, 5, 5), 1 + size)
    if graph is None or splice_ears(graph.start)[1]:
        return None
    lengths = [len(ear) - 1 for ear in graph.ears]
    kinds = {"three" if length == 3 else length % 2 for length in lengths}
    if lengths.count(3) < max(1, size) or len(kinds) < 2 + (size > Size.SMALL) or not graph.run().evenmin:
        return None
    return Task("piles", graph.work(rng, with_start=True))


EXERCISE = Exercise(
    key="piles",
    title="Pay for the edges",
    position=6,
    chapters=("css/proof",),
    attempt=Paying,
    on_graph=on_graph,
    fresh=fresh,
    to_write="Write the five numbers.",
    other_answers="These numbers are the only right ones.",
    gives_ears=True,
)
