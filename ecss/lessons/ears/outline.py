"""The order of a lesson on ears: the problem, each block, the result, and how the start was chosen."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from ecss.drawing.scene import Action
from ecss.lessons.ears.trips.closed_ear import why_open
from ecss.lessons.framework import Context, Step, common_steps
from ecss.lessons.framework.common_steps import Solved

CHAPTERS = common_steps.CHAPTERS | {"ears": "Ears", "even": "Even ears", "proof": "Proof"}
_CHOSEN = {
    "long": "These ears were built to be long, which tends to give a small answer.",
    "short": "These ears were built to be short.",
    "splices": "A search chose these ears to show many splices.",
    "worst": "A search chose these ears to keep many edges: the worst start that it found.",
}


def whole_lesson(
    context: Context, solved: Sequence[Solved], promise: Fraction, plan: Step, last: Step
) -> Iterator[Step]:
    """`plan` follows the problem, and `last` the result."""
    aside, actions = _origin(context)
    yield from common_steps.problem(context, promise, promised=context.run.guarantee is not None)
    yield plan
    for step in common_steps.blocks(context, solved, [why_open(solved[0].part)]):
        yield replace(step, aside=aside, actions=actions) if step.place == "ears/count" else step
    yield replace(common_steps.result(context, solved, promise), aside=aside, actions=actions)
    yield last
    if context.work.improve:
        yield from common_steps.beyond(context, solved, context.run.edges, promise)


def _origin(context: Context) -> tuple[str, list[Action]]:
    """How the start was chosen, and what long ears would give."""
    work = context.work
    given = "The algorithm has a choice of ears. Here the choice was made in advance."
    aside = given if work.given_start else _CHOSEN[work.ears]
    if not work.start and work.ears == "long":
        return aside, []
    kept = len(context.other_run(context.run.method, long_ears=True).edges)
    whole = "" if context.in_one_piece else "whole "
    aside += f" Starting from long ears, the {whole}final answer would have {kept:,} edges."
    return aside, [Action("Start from long ears", "ears long")]
