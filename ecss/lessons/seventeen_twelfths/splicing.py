"""The chapter on splicing: each splice as a conflict and its repair."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from ecss.algorithm.css import Run
from ecss.algorithm.splicing import Case, Splice
from ecss.drawing import prose
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Action, Option, Question
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.ledger import Entry
from ecss.lessons.framework import Step
from ecss.lessons.framework.questions import ask, ask_number
from ecss.lessons.framework.step import in_steps
from ecss.lessons.seventeen_twelfths.one_pass import why_one_pass
from ecss.lessons.seventeen_twelfths.rules import CASES, rule
from ecss.lessons.seventeen_twelfths.splice_panel import Drawn, splice_panel
from ecss.wording import count, listing


def splices(state: BlockState[Run]) -> Iterator[Step]:
    run = state.run
    if not run.splices:
        yield _nothing(state)
        return
    trips, known = [why_one_pass(state.part, run)], set()
    most = 24 if len(state.part.context.geometry.lines) <= 400 else 12
    for i, group in enumerate(in_steps(run.splices, most, lambda each: (each.case, len(run.start[each.ear]) == 2))):
        if len(group) > 1:
            yield _several(state, group)
            continue
        if group[0].case not in known:
            known.add(group[0].case)
            yield rule(group[0].case)
        yield conflict(state, group[0])
        yield replace(repair(state, group[0]), trips=[] if i else trips)
    yield from (replace(each, trips=trips) for each in _passed_over(state))


def _nothing(state: BlockState[Run]) -> Step:
    ears, work = state.ears, state.part.context.work
    short = (
        "No kept ear ends in T, and no edge links two of its pairs." if ears.three else "These ears include no 3-ear."
    )
    searched = work.ears == "splices"
    search = [] if searched else [Action("Search for ears that need splicing", "ears splices")]
    return Step(
        "splicing/none",
        "Nothing to splice",
        f"A splice joins a 3-ear to an ear that ends inside it, and saves an extra edge. {short}",
        ears.painter(ears.three),
        short=short,
        panels=state.panels(),
        aside=f"A search for other ears found none to splice in this {state.part.noun} either." if searched else "",
        trips=[why_one_pass(state.part, state.run)],
        actions=[*search, Action("Show an example with splices", "example opening")],
    )


def _involved(state: BlockState[Run], splice: Splice) -> list[Drawn]:
    ears, start = state.ears, state.run.start
    places = (*splice.absorbed, splice.ear)
    return [(start[j], ears.name(j), ears.tones[j] if len(start[j]) > 2 else "ink") for j in places]


def _is_tangled(state: BlockState[Run], splice: Splice) -> bool:
    geometry, edges = state.part.context.geometry, state.part.edges(splice.result, *splice.freed)
    return not geometry.name_size or len(splice.result) > 9 or geometry.is_crossed(edges)


def conflict(state: BlockState[Run], splice: Splice) -> Step:
    part, ears, start = state.part, state.ears, state.run.start
    ear, hosts = start[splice.ear], listing([ears.spelled(i) for i in splice.absorbed])
    ends = part.nodes(v for v in (ear[0], ear[-1]) if any(v in start[i][1:3] for i in splice.absorbed))
    if len(ear) == 2:
        short = f"The 1-ear {ears.name(splice.ear)} = {prose.path(part.nodes(ear))} links the 3-ears {hosts}."
    elif splice.case is Case.ONE_END:
        short = f"{ears.spelled(splice.ear)} ends at {prose.names(ends)}, inside the 3-ear {hosts}."
    elif splice.case is Case.SAME_EAR:
        short = f"{ears.spelled(splice.ear)} has both ends inside the 3-ear {hosts}."
    else:
        short = f"{ears.spelled(splice.ear)} ends inside two 3-ears, {hosts}."
    involved, edges = [splice.ear, *splice.absorbed], part.edges(ear)
    painter = ears.painter(j for j in involved if j in ears.longer).highlight(nodes=ends)
    if len(ear) == 2:
        painter.edges(edges, Stroke.BROKEN, "ink").spotlight(edges).tag(edges, ears.name(splice.ear), "ink")
    alone = splice_panel(part, splice, _involved(state, splice), None) if _is_tangled(state, splice) else None
    return Step(
        f"splicing/{splice.ear + 1} conflict",
        f"Conflict: {CASES[splice.case]}",
        f"{short} That breaks (α)({2 if len(ear) == 2 else 1}).",
        painter,
        short=short,
        panels=state.panels(involved, tall=alone),
    )


def apply(state: BlockState[Run], splice: Splice) -> list[Entry]:
    """Returns the ears whose extra edges are saved."""
    ears = state.ears
    gone = [ears.entry(i) for i in (splice.absorbed if splice.ear in ears.longer else splice.absorbed[1:])]
    for i in (splice.ear, *splice.absorbed):
        ears.take(i)
    ears.changed.add(splice.ear)
    ears.unused(splice.freed)
    ears.put(splice.ear, splice.result)
    return gone


def repair(state: BlockState[Run], splice: Splice) -> Step:
    part, ears, j = state.part, state.ears, splice.ear
    before, joined, drawn = ears.kept, ears.words([*splice.absorbed, j]), _involved(state, splice)
    questions = _questions(state, splice)
    saved = apply(state, splice)
    freed, path = part.edges(*splice.freed), part.nodes(splice.result)
    short = f"{joined} become {ears.spelled(j)}, which frees {prose.paths(freed)}."
    fewer = "One kept ear fewer is one extra edge" if len(saved) == 1 else "Two kept ears fewer are two extra edges"
    painter = ears.painter([j]).flow(path).edges(freed, Stroke.DASHED, "ink").highlight(freed).release(freed)
    for edge in freed:
        painter.spotlight([edge]).tag([edge], "freed", "ink")
    after = splice.result, ears.name(j), ears.tones[j]
    alone = splice_panel(part, splice, drawn, after) if _is_tangled(state, splice) else None
    return Step(
        f"splicing/{j + 1} splice",
        f"Splice: {count(len(saved), 'edge')} saved",
        f"{short} {fewer} fewer: we keep {ears.kept:,}, not {before:,}.",
        painter,
        short=short,
        panels=state.panels([j], saved=saved, tall=alone),
        aside=f"P{j + 1} has grown, and so is now called {ears.name(j)}."
        + (" It ends where it starts, which a spliced ear may." if path[0] == path[-1] else ""),
        questions=questions,
    )


def _questions(state: BlockState[Run], splice: Splice) -> list[Question]:
    part, start = state.part, state.run.start
    freed, options = set(map(frozenset, splice.freed)), []
    for host in (start[i] for i in splice.absorbed):
        for edge in pairwise(host):
            alone = next(
                (v for v in edge if v in host[1:3] and v not in (start[splice.ear][0], start[splice.ear][-1])), None
            )
            if frozenset(edge) in freed:
                reason = f"The new ear {prose.path(part.nodes(splice.result))} does not need it."
            elif alone is not None:
                reason = f"Without it, {prose.name(part.block.nodes[alone])} would have only one edge."
            else:
                reason = "Without it, the new ear would have only one end on the earlier ears."
            options.append(Option(prose.path(part.nodes(edge)), frozenset(edge) in freed, reason, part.marks(edge)))
    prompt = "The new ear uses only edges of these ears, and runs through all their new nodes. Which edge does it free?"
    if len(start[splice.ear]) > 2:
        return ask(prompt, options)
    mistakes = {
        2: "Two edges are freed, but the link must now be kept.",
        3: "Three ears take part, but one was not kept.",
    }
    saving = ask_number("How many edges does this splice save?", 1, "It frees two, and takes in the link.", mistakes)
    return [*ask(prompt, options), *saving]


def _several(state: BlockState[Run], group: list[Splice]) -> Step:
    part, ears, before = state.part, state.ears, state.ears.kept
    saved = [entry for splice in group for entry in apply(state, splice)]
    made, freed = [splice.ear for splice in group], part.edges(*(edge for splice in group for edge in splice.freed))
    painter = ears.painter(made).highlight(freed).release(freed).spotlight(freed)
    for splice in group:
        painter.flow(part.nodes(splice.result))
    places = [f"splicing/{splice.ear + 1} {half}" for splice in group for half in ("conflict", "splice")]
    text = (
        f"The same rules make {ears.words(made)}, and free the highlighted edges: we keep {ears.kept:,}, "
        f"not {before:,}."
    )
    title, panels = f"{len(group):,} more splices", state.panels(made, saved=saved)
    return Step(places[0], title, text, painter, short=text, panels=panels, covers=places[1:])


def _passed_over(state: BlockState[Run]) -> Iterator[Step]:
    """The ears that were in conflict at the start, and yet were not spliced."""
    part, ears, run = state.part, state.ears, state.run
    first_t = {v for ear in run.start if len(ear) == 4 for v in ear[1:3]}
    spliced = {i for splice in run.splices for i in (splice.ear, *splice.absorbed)}
    passed = [
        j
        for j, ear in enumerate(run.start)
        if j not in spliced and (ear[0] in first_t) + (ear[-1] in first_t) >= (2 if len(ear) == 2 else 1)
    ]
    if not passed:
        return
    j, ear = passed[0], run.start[passed[0]]
    still = run.ends_in_t(j)
    left = part.nodes(v for v in (ear[0], ear[-1]) if v in first_t and v not in still)
    subject = ears.word(j) if j in ears.longer else f"The 1-ear {prose.path(part.nodes(ear))}"
    text = (
        f"{subject} was in conflict at the start. But when its turn came, earlier splices had taken "
        f"{prose.names(left)} out of T. "
    )
    text += "A 1-ear with only one end in T is no conflict." if still else "So there was nothing to splice."
    if len(passed) > 1:
        text += f" {count(len(passed) - 1, 'more conflict').capitalize()} went in the same way."
    edges = part.edges(ear)
    painter = ears.painter().thicken(edges).highlight(edges, left).spotlight(edges)
    yield Step("splicing/passed", "Some conflicts went away", text, painter, panels=state.panels([j]))
