"""The lesson on the 4/3 algorithm."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.lessons.ears import building
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.outline import whole_lesson
from ecss.lessons.four_thirds import constructions, earmuff, nice
from ecss.lessons.framework import Context, Part, Step, common_steps

PROMISE = Fraction(4, 3)


def steps(context: Context) -> Iterator[Step]:
    runs = context.run._nice_runs
    solved = []
    for i, run in enumerate(runs, 1):
        part = Part(context, run.block, i, run.certificate.phi)
        edges = run.block.named_edges(run.edges)
        interest = 100 * (bool(run.moves) + bool(run.earmuff.changes) + bool(run.earmuff.classes)) + len(run.short)
        solved.append(common_steps.Solved(part, edges, run.lower_bound, interest, partial(_block, run)))
    plan = Step(
        "problem/plan",
        "The plan: two answers",
        "We build the graph from paths called ears. Keeping all of them is good if few ears are pendant, which means "
        "that no other ends inside them. A second answer is good if many are. The smaller of the two is within 4/3. "
        "This lesson is our reconstruction, made without "
        "the text of Sebő and Vygen's paper.",
        context.painter(),
    )
    return whole_lesson(context, solved, PROMISE, plan, _beside(context, solved))


def _block(run: NiceRun, part: Part) -> Iterator[Step]:
    reach = {j: ear for j, ear in enumerate(run.start) if len(ear) > 2} | {move.ear: move.result for move in run.moves}
    state = BlockState(part, run, PROMISE, reach | run.ears)
    yield from building.building(state)
    yield from building.even_ears(state, "Cheriyan, Sebő and Szigeti's paper")
    if len(run.block.nodes) == 3:
        text = "A triangle is its own answer: each node needs both of its edges."
        yield Step("nice/goal", "Nothing to choose", text, state.ears.painter(), short=text, panels=state.panels())
        return
    yield from nice.niceness(state)
    yield from earmuff.earmuff(state)
    yield from constructions.both(state)


def _beside(context: Context, solved: list[common_steps.Solved]) -> Step:
    ours, theirs = common_steps.answer_of(context, solved), context.other_run("css").edges
    text = (
        f"From the same starting ears, the 17/12 algorithm keeps {len(theirs):,} edges, and this one keeps "
        f"{len(ours):,}. The older one merges ears by other rules, and then keeps them all, so short ears are its "
        "weakness. Here they are also a strength: many of them make B small."
    )
    pictures = [
        context.solution(ours, "blue").captioned(f"The 4/3 algorithm: {len(ours):,} edges"),
        context.solution(theirs, "orange").captioned(f"The 17/12 algorithm: {len(theirs):,} edges", "other"),
    ]
    return Step("result/beside", "Beside the 17/12 algorithm", text, pictures)
