"""The chapters on 3-ears: why they are dear, and each splice as a conflict and its repair."""

from collections.abc import Iterator
from dataclasses import replace

from ecss.algorithm.alpha import examine
from ecss.algorithm.css import Run
from ecss.algorithm.splicing import Case, Splice
from ecss.drawing import prose
from ecss.drawing.scene import Action, Option, Question
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.ear_picture import FIRST, SECOND
from ecss.lessons.ears.ledger import Entry
from ecss.lessons.framework import Step
from ecss.lessons.framework.questions import ask, ask_number
from ecss.lessons.framework.step import in_steps
from ecss.lessons.seventeen_twelfths.one_pass import why_one_pass
from ecss.wording import count

CASES = {Case.ONE_END: "one end in T", Case.SAME_EAR: "both ends in one 3-ear", Case.TWO_EARS: "ends in two 3-ears"}


def three_ears(state: BlockState[Run]) -> Iterator[Step]:
    ears, part = state.ears, state.part
    state.prices = "all"
    text = (
        "That leaves the odd ears. Split each one's extra edge among its new nodes. A 5-ear has four, so each carries "
        f"{prose.toned('a quarter', FIRST)}, and on a longer ear less. A 3-ear has only two, so each carries a half: "
        f"the same quarter, and {prose.toned('a second quarter', SECOND)}. "
    )
    text += "The 3-ears are our last worry." if ears.three else "Here there is no 3-ear to worry about."
    yield Step(
        "three/shares",
        "3-ears are the dearest odd ears",
        text,
        ears.shares(),
        panels=state.panels(ears.three),
        questions=ask(
            "An ear's extra edge is split among its new nodes. On which odd ear does a node carry the most?",
            (Option(f"a {k}-ear", k == 3, f"It has {k - 1} new nodes, so each carries 1/{k - 1}.") for k in (3, 5, 7)),
        ),
    )

    ears.ring()
    state.checking = True
    found = examine(part.block.adj, ears.longer)
    ends = {end for ear in ears.longer.values() for end in (ear[0], ear[-1])}
    loaded, links = part.nodes(v for v in found.three_ear_at if v in ends), part.edges(*found.links)
    text = (
        "Each 3-ear has a pair of new nodes inside it. Call all those nodes T (ringed). If no edge links two pairs, "
        "the proof can make the optimum pay for the second quarters. So wherever another ear ends inside a 3-ear, or "
        "links two of them, we will merge them: a splice. "
    )
    if loaded or links:
        text += "Those places are lit."
    else:
        text += "Here there is no such place." if ears.three else "Here T is empty."
    yield Step(
        "three/alpha",
        "What we want of 3-ears",
        text,
        ears.painter().highlight(links, loaded),
        panels=state.panels(),
        aside="The checklist below is what splicing achieves. The paper calls it property (α).",
    )


def splices(state: BlockState[Run]) -> Iterator[Step]:
    run = state.run
    if not run.splices:
        yield _nothing(state)
        return
    trip = why_one_pass(state.part, run)
    most = 24 if len(state.part.context.geometry.lines) <= 400 else 12
    for i, group in enumerate(
        in_steps(run.splices, most, lambda splice: (splice.case, len(run.start[splice.ear]) == 2))
    ):
        if len(group) > 1:
            yield _several(state, group)
            continue
        yield _conflict(state, group[0], first=not i)
        yield replace(_repair(state, group[0]), trips=((trip,) if not i else ()))
    yield from (replace(each, trips=(trip,)) for each in _passed_over(state))


def _nothing(state: BlockState[Run]) -> Step:
    ears, work = state.ears, state.part.context.work
    text = "A splice merges a 3-ear with an ear that ends inside it, and saves an extra edge. "
    if ears.three:
        text += "But here no kept ear ends in T, and no edge links two of its pairs."
    else:
        text += "But these ears include no 3-ear."
    searched = work.ears == "splices"
    return Step(
        "splicing/none",
        "Nothing to splice",
        text,
        ears.painter().highlight(nodes=ears.inner(ears.three)),
        panels=state.panels(),
        aside=f"A search for other ears found none to splice in this {state.part.noun} either." if searched else "",
        trips=(why_one_pass(state.part, state.run),),
        actions=(
            *([Action("Search for ears that need splicing", "ears splices")] if not searched else []),
            Action("Show an example with splices", "example opening"),
        ),
    )


def _conflict(state: BlockState[Run], splice: Splice, *, first: bool) -> Step:
    part, ears, start = state.part, state.ears, state.run.start
    ear, hosts = start[splice.ear], [start[i] for i in splice.absorbed]
    ends = part.nodes(v for v in (ear[0], ear[-1]) if any(v in host[1:3] for host in hosts))
    subject, where = f"{ears.word(splice.ear)} ({prose.path(part.nodes(ear))})", ears.words(splice.absorbed)
    text = "Go through the ears in order. " if first else ""
    if splice.case is Case.ONE_END:
        text += f"{subject} ends at {prose.names(ends)}, inside the 3-ear {where}."
    elif splice.case is Case.SAME_EAR:
        text += f"{subject} has both ends, {prose.names(ends)}, inside the 3-ear {where}."
    elif len(ear) == 2:
        text += f"The 1-ear {prose.path(part.nodes(ear))} links the insides of two 3-ears, {where}."
    else:
        text += f"{subject} has its ends {prose.names(ends)} inside two different 3-ears, {where}."
    text += f" That breaks (α)({2 if len(ear) == 2 else 1}). It is also a chance: one longer ear can reach all "
    text += "their new nodes."
    involved = [splice.ear, *splice.absorbed]
    painter = ears.painter().thicken(part.edges(ear, *hosts)).highlight(part.edges(ear) if len(ear) == 2 else (), ends)
    painter.focus_on(part.nodes(v for each in (ear, *hosts) for v in each))
    title = f"Conflict: {CASES[splice.case]}"
    return Step(f"splicing/{splice.ear + 1} conflict", title, text, painter, panels=state.panels(involved))


def _apply(state: BlockState[Run], splice: Splice) -> list[Entry]:
    """Returns the ears whose extra edges are saved."""
    ears = state.ears
    gone = [ears.entry(i) for i in splice.absorbed][splice.ear not in ears.longer :]
    for i in (splice.ear, *splice.absorbed):
        ears.take(i)
    ears.changed.add(splice.ear)
    ears.loose(splice.freed)
    ears.put(splice.ear, splice.result)
    return gone


def _repair(state: BlockState[Run], splice: Splice) -> Step:
    part, ears, j = state.part, state.ears, splice.ear
    merged = [i for i in (*splice.absorbed, j) if i in ears.longer]
    before, joined, old = ears.kept, ears.words(merged), state.run.start[j]
    questions = _questions(state, splice, len(merged))
    grown = ears.name(j) if len(old) > 2 else f"The 1-ear {prose.path(part.nodes(old))}"
    saved = _apply(state, splice)
    freed, path = part.edges(*splice.freed), part.nodes(splice.result)
    text = (
        f"{joined} become one ear, {ears.word(j)} = {prose.path(path)}"
        + (f", which takes in the edge {prose.path(part.nodes(old))}" if len(old) == 2 else "")
        + f". It adds the same nodes, and {prose.paths(freed)} "
        f"{'comes loose as a 1-ear' if len(freed) == 1 else 'come loose as 1-ears'}. "
        f"{'One ear fewer is one extra edge' if len(saved) == 1 else 'Two ears fewer are two extra edges'} fewer: "
        f"we keep {ears.kept:,}, not {before:,}."
    )
    return Step(
        f"splicing/{j + 1} splice",
        f"Splice: {count(len(saved), 'edge')} saved",
        text,
        ears.painter().flow(path).highlight(freed).release(freed).focus_on(v for edge in freed for v in edge),
        panels=state.panels([j], saved=saved),
        aside=f"{grown} grew by {len(path) - len(old)} edges, and is now called {ears.name(j)}.",
        questions=questions,
    )


def _questions(state: BlockState[Run], splice: Splice, merged: int) -> tuple[Question, ...]:
    part = state.part
    freed, result = set(map(frozenset, part.edges(*splice.freed))), prose.path(part.nodes(splice.result))
    options = [
        Option(
            prose.path(edge),
            frozenset(edge) in freed,
            f"The new ear {result} does without it." if frozenset(edge) in freed else "The new ear runs along it.",
            part.context.geometry.edge[edge],
        )
        for edge in part.edges(*(state.run.start[i] for i in splice.absorbed))
    ]
    return (
        *ask("One ear is to run through all the new nodes of these ears. Which edge can it do without?", options),
        *ask_number(
            f"{merged} kept ears become one, with the same new nodes. How many edges does that save?",
            merged - 1,
            (0, 1, 2),
            "Each ear that disappears takes its extra edge with it.",
        ),
    )


def _several(state: BlockState[Run], group: list[Splice]) -> Step:
    part, ears, before = state.part, state.ears, state.ears.kept
    saved = [entry for splice in group for entry in _apply(state, splice)]
    painter = ears.painter()
    for splice in group:
        painter.flow(part.nodes(splice.result)).highlight(part.edges(*splice.freed)).release(part.edges(*splice.freed))
    places = [f"splicing/{splice.ear + 1} {half}" for splice in group for half in ("conflict", "splice")]
    made = [splice.ear for splice in group]
    text = (
        f"The same moves make {ears.words(made)}, and the lit edges come loose. We keep {ears.kept:,}, not {before:,}."
    )
    title = f"{len(group):,} more splices"
    return Step(places[0], title, text, painter, panels=state.panels(made, saved=saved), covers=tuple(places[1:]))


def _passed_over(state: BlockState[Run]) -> Iterator[Step]:
    """The ears that were in conflict at the start, and yet were not spliced."""
    part, ears, start = state.part, state.ears, state.run.start
    first_t = {v for ear in start if len(ear) == 4 for v in ear[1:3]}
    spliced = {i for splice in state.run.splices for i in (splice.ear, *splice.absorbed)}
    passed = [
        j
        for j, ear in enumerate(start)
        if j not in spliced and (ear[0] in first_t) + (ear[-1] in first_t) >= (2 if len(ear) == 2 else 1)
    ]
    if not passed:
        return
    j, still = passed[0], {v for i in ears.three for v in ears.longer[i][1:3]}
    ends = part.nodes(v for v in (start[j][0], start[j][-1]) if v in first_t - still)
    subject = ears.word(j) if j in ears.longer else f"The 1-ear {prose.path(part.nodes(start[j]))}"
    text = (
        f"{subject} ends at {prose.names(ends)}, in T at the start. But by its turn "
        f"{'that node’s 3-ear had been spliced' if len(ends) == 1 else 'their 3-ears had been spliced'}, "
        f"so {'it was' if len(ends) == 1 else 'they were'} no longer in T, and there was nothing to splice."
    )
    if len(passed) > 1:
        text += f" The same goes for {count(len(passed) - 1, 'more ear')}."
    painter = (
        ears.painter()
        .thicken(part.edges(start[j]))
        .highlight(part.edges(start[j]), ends)
        .focus_on(part.nodes(start[j]))
    )
    yield Step("splicing/passed", "Some conflicts solved themselves", text, painter, panels=state.panels([j]))
