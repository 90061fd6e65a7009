"""The lesson on the 17/12 algorithm."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ecss.algorithm.css import Run
from ecss.algorithm.ears import kept_edges
from ecss.drawing.marks import Pen, Picture
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.lessons.ears import building
from ecss.lessons.ears.block_state import PROMISE, block_state_of
from ecss.lessons.ears.outline import whole_lesson
from ecss.lessons.framework import Context, Part, Step, common_steps
from ecss.lessons.seventeen_twelfths import alpha, proof, splicing, three_ears
from ecss.wording import count


def steps(context: Context) -> Iterator[Step]:
    runs, solved = context.run._runs, []
    for i, run in enumerate(runs, 1):
        part = Part(context, run.block, i, run.certificate.phi)
        edges = run.block.named_edges(kept_edges(run.ears))
        shows = len({splice.case for splice in run.splices}) + any(len(ear) == 4 for ear in run.ears)
        interest = 1000 * shows + min(999, len(run.splices))
        solved.append(common_steps.Solved(part, edges, run.lower_bound, interest, partial(_block, run)))
    return whole_lesson(context, solved, PROMISE, _plan(context), _gains(context, runs, solved))


def _plan(context: Context) -> Step:
    text = (
        "We will build the graph from paths called ears, and keep their edges. Any ears keep at most 2 times the "
        "optimum. With the fewest ears of even length, that falls to 3/2. Joining ears of length 3 to others brings "
        "it down to 17/12. The lesson takes these three ideas in turn."
    )
    return Step("problem/plan", "The plan: three ideas", text, [context.painter(), _promises()])


def _block(run: Run, part: Part) -> Iterator[Step]:
    state = block_state_of(part, run)
    yield from building.building(state)
    yield from building.even_ears(state)
    yield from three_ears.three_ears(state)
    yield from splicing.splices(state)
    yield from alpha.checks(state)
    yield alpha.discard(state)
    yield from proof.proof(state)


def _gains(context: Context, runs: list[Run], solved: list[common_steps.Solved]) -> Step:
    saved = sum(len(kept_edges(run.start)) - len(kept_edges(run.ears)) for run in runs)
    splices = sum(len(run.splices) for run in runs)
    text = (
        "With any ears, a node can carry a whole extra edge, so the factor is 2. With the fewest even ears, theirs are "
        "free, and no node carries more than a half: 3/2. After splicing, at most 2ε/3 nodes carry that much, and "
        "the half shrinks to 1/4 + 1/6. "
    )
    edges = common_steps.answer_of(context, solved)
    text += f"This run keeps {len(edges):,} edges"
    text += f", after {count(splices, 'splice')} saved {saved:,}." if splices else ", and needed no splice."
    answer = context.solution(edges, "blue").captioned("The answer")
    return Step("result/gains", "What each idea gained", text, [answer, _promises()])


def _promises() -> Picture:
    ideas = {
        "Any ears": [Fraction(1)],
        "The fewest even ears": [Fraction(1, 2)],
        "… and 3-ears joined": [Fraction(1, 4), Fraction(1, 6)],
    }
    canvas, unit, lines = PanelCanvas(400), 185, []
    for row, (idea, shares) in enumerate(ideas.items()):
        x, y = 15.0, 60 + 110 * row
        lines.append(f"{idea}: {1 + sum(shares)}")
        canvas.text(x, y - 38, lines[-1], 21, bold=True)
        for share, tone in zip([Fraction(1), *shares], ("muted", "ink", "alert"), strict=False):
            width = unit * float(share)
            canvas.box(x, y, width, 40, Pen(tone, tint(tone), 1.5))
            canvas.text(x + width / 2, y, str(share), 17, align=0.5, room=width - 3)
            x += width
    return canvas.picture("promises", "; ".join(lines), 320, "Kept edges over the optimum, at worst")
