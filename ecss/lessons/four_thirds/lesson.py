"""The lesson on the 4/3 algorithm."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing.scene import Lesson, Scene
from ecss.graph_types import Progress
from ecss.lessons.ears import building
from ecss.lessons.ears.block_state import Telling
from ecss.lessons.four_thirds import constructions, short_ears
from ecss.lessons.framework import common_steps
from ecss.lessons.framework.context import Part, Setting, scene
from ecss.lessons.framework.glossary import GLOSSARY

TITLE = "The 4/3-approximation of Sebő and Vygen (2012), as we reconstruct it"
PROMISE = Fraction(4, 3)


def four_thirds(setting: Setting, progress: Progress) -> Lesson:
    solution = setting.work.solve(method="sv", progress=progress)
    setting, runs = setting.knowing(solution), solution._nice_runs
    solved = []
    for i, run in enumerate(runs, 1):
        part = Part(setting, run.block, i, run.certificate.phi)
        edges = run.block.named_edges(run.edges)
        interest = len(run.moves) + len(run.short)
        solved.append(common_steps.Solved(part, edges, run.lower_bound, interest, partial(_block, part, run)))
    scenes = [
        *common_steps.problem(setting, PROMISE, promised=all(run.evenmin for run in runs)),
        *common_steps.blocks(setting, solved),
        common_steps.result(setting, solved, PROMISE),
        _beside(setting, solved),
        *(common_steps.beyond(setting, solved, solution.edges, PROMISE) if setting.work.improve else ()),
    ]
    return Lesson(TITLE, common_steps.with_origin(setting, scenes, "sv"), GLOSSARY)


def _block(part: Part, run: NiceRun) -> Iterator[Scene]:
    reach = {j: ear for j, ear in enumerate(run.start) if len(ear) > 2} | {move.ear: move.result for move in run.moves}
    telling = Telling(part, run, PROMISE, reach | run.ears)
    yield from building.building(telling)
    yield from building.even_ears(telling)
    yield from short_ears.niceness(telling, run)
    yield from short_ears.earmuff(telling, run)
    yield from constructions.both(telling, run)


def _beside(setting: Setting, solved: list[common_steps.Solved]) -> Scene:
    ours, theirs = common_steps.answer_of(setting, solved), setting.work.solve(improve=False).edges
    text = (
        f"From the same ears, the 17/12 algorithm keeps {len(theirs):,} edges, and this one keeps {len(ours):,}. The "
        "older one has only construction A, and short ears are its weakness. Here they are also a strength: many of "
        "them make B small."
    )
    pictures = [
        setting.solution(edges, tone).picture(caption, id=key, caption=caption)
        for edges, tone, key, name in ((ours, "c0", "graph", "4/3"), (theirs, "c1", "other", "17/12"))
        for caption in [f"The {name} algorithm: {len(edges):,} edges"]
    ]
    aside = "This lesson is our reconstruction, made without the text of Sebő and Vygen's paper."
    return scene("result/beside", "Beside the 17/12 algorithm", text, pictures, aside=aside)
