"""The lesson on the 17/12 algorithm."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ecss.algorithm.css import Run
from ecss.algorithm.ears import kept_edges
from ecss.drawing.marks import Pen, Picture
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import Sheet
from ecss.drawing.scene import Lesson, Scene
from ecss.graph_types import Progress
from ecss.lessons.ears import building
from ecss.lessons.ears.block_state import PROMISE, telling_of
from ecss.lessons.framework import common_steps
from ecss.lessons.framework.context import Part, Setting, scene
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.lessons.seventeen_twelfths import alpha, proof, splicing
from ecss.wording import count

TITLE = "The 17/12-approximation of Cheriyan, Sebő and Szigeti (1998)"


def seventeen_twelfths(setting: Setting, progress: Progress) -> Lesson:
    work = setting.work
    solution = work.solve(progress=progress)
    setting, runs = setting.knowing(solution), solution._runs
    solved = []
    for i, run in enumerate(runs, 1):
        part = Part(setting, run.block, i, run.certificate.phi)
        edges = run.block.named_edges(kept_edges(run.ears))
        solved.append(common_steps.Solved(part, edges, run.lower_bound, len(run.splices), partial(_block, part, run)))
    scenes = [
        *common_steps.problem(setting, PROMISE, promised=all(run.evenmin for run in runs)),
        *common_steps.blocks(setting, solved),
        common_steps.result(setting, solved, PROMISE),
        _gains(setting, runs, solved),
        *(common_steps.beyond(setting, solved, solution.edges, PROMISE) if work.improve else ()),
    ]
    return Lesson(TITLE, common_steps.with_origin(setting, scenes, "css"), GLOSSARY)


def _block(part: Part, run: Run) -> Iterator[Scene]:
    telling = telling_of(part, run)
    yield from building.building(telling)
    yield from building.even_ears(telling)
    yield from splicing.three_ears(telling)
    yield from splicing.splices(telling)
    yield from alpha.checks(telling)
    yield alpha.discard(telling)
    yield from proof.proof(telling)


def _gains(setting: Setting, runs: list[Run], solved: list[common_steps.Solved]) -> Scene:
    saved = sum(len(kept_edges(run.start)) - len(kept_edges(run.ears)) for run in runs)
    splices = sum(len(run.splices) for run in runs)
    text = (
        "With any ears, a node can carry a whole extra edge, so the factor is 2. With the fewest even ears, theirs are "
        "free, and no node carries more than a half: 3/2. After splicing, at most 2ε/3 nodes carry that much, and "
        "the half shrinks to 1/4 + 1/6. "
    )
    edges = common_steps.answer_of(setting, solved)
    text += f"This run keeps {len(edges):,} edges"
    text += f", after {count(splices, 'splice')} saved {saved:,}." if splices else ", and needed no splice."
    answer = setting.solution(edges, "c0").picture("The answer", caption="The answer")
    return scene("result/gains", "What each idea gained", text, [answer, _promises()])


def _promises() -> Picture:
    ideas = {
        "Any ears": [Fraction(1)],
        "The fewest even ears": [Fraction(1, 2)],
        "… and 3-ears spliced": [Fraction(1, 4), Fraction(1, 6)],
    }
    sheet, unit, lines = Sheet(400), 185, []
    for row, (idea, shares) in enumerate(ideas.items()):
        x, y = 15.0, 60 + 110 * row
        lines.append(f"{idea}: {1 + sum(shares)}")
        sheet.text(x, y - 38, lines[-1], 21, bold=True)
        for share, tone in zip([Fraction(1), *shares], ("muted", "ink", "alert"), strict=False):
            width = unit * float(share)
            sheet.box(x, y, width, 40, Pen(tone, tint(tone), 1.5))
            sheet.text(x + width / 2, y, str(share), 17, align=0.5, room=width - 3)
            x += width
    return sheet.picture("promises", "; ".join(lines), 320, "Kept edges over the optimum, at worst")
