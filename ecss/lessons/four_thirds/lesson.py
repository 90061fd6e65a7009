"""The lesson on the 4/3 algorithm."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.lessons.ears import building
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.outline import whole_lesson
from ecss.lessons.four_thirds import constructions, short_ears
from ecss.lessons.framework import Context, Part, Step, common_steps

PROMISE = Fraction(4, 3)


def steps(context: Context) -> Iterator[Step]:
    runs = context.run._nice_runs
    solved = []
    for i, run in enumerate(runs, 1):
        part = Part(context, run.block, i, run.certificate.phi)
        edges = run.block.named_edges(run.edges)
        interest = len(run.moves) + len(run.short)
        solved.append(common_steps.Solved(part, edges, run.lower_bound, interest, partial(_block, part, run)))
    return whole_lesson(context, solved, PROMISE, _beside(context, solved))


def _block(part: Part, run: NiceRun) -> Iterator[Step]:
    reach = {j: ear for j, ear in enumerate(run.start) if len(ear) > 2} | {move.ear: move.result for move in run.moves}
    state = BlockState(part, run, PROMISE, reach | run.ears)
    yield from building.building(state)
    yield from building.even_ears(state)
    yield from short_ears.niceness(state, run)
    yield from short_ears.earmuff(state, run)
    yield from constructions.both(state, run)


def _beside(context: Context, solved: list[common_steps.Solved]) -> Step:
    ours, theirs = common_steps.answer_of(context, solved), context.other_run("css").edges
    text = (
        f"From the same ears, the 17/12 algorithm keeps {len(theirs):,} edges, and this one keeps {len(ours):,}. The "
        "older one has only construction A, and short ears are its weakness. Here they are also a strength: many of "
        "them make B small."
    )
    pictures = [
        context.solution(edges, tone).picture(caption, id=key, caption=caption)
        for edges, tone, key, name in ((ours, "blue", "graph", "4/3"), (theirs, "orange", "other", "17/12"))
        for caption in [f"The {name} algorithm: {len(edges):,} edges"]
    ]
    aside = "This lesson is our reconstruction, made without the text of Sebő and Vygen's paper."
    return Step("result/beside", "Beside the 17/12 algorithm", text, pictures, aside=aside)
