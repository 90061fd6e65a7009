"""The chapters on ears: each has one extra edge, and the even ears' are free."""

import math
from collections.abc import Iterator

from ecss.algorithm.css import Started
from ecss.algorithm.ears import with_one_ears
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Option
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.ears.ledger import Prices
from ecss.lessons.ears.trips.frank import how_phi_is_found
from ecss.lessons.ears.trips.parity import why_no_fewer
from ecss.lessons.ears.trips.rival import why_the_optimum_pays
from ecss.lessons.ears.trips.subdivision import how_ears_are_found
from ecss.lessons.framework import Step
from ecss.lessons.framework.questions import ask, ask_number
from ecss.wording import count, listing

_ALONE, _MOST_SHARED = 3, 5  # ears with a step of their own, and steps for the others


def building(state: BlockState[Started]) -> Iterator[Step]:
    start, part, ears = state.run.start, state.part, state.ears
    longer = [j for j, ear in enumerate(start) if len(ear) > 2]
    later = longer[_ALONE:]
    size = max(2 if part.context.geometry.name_size == 0 else 3, math.ceil(len(later) / _MOST_SHARED))
    for group in [*([j] for j in longer[:_ALONE]), *(later[i : i + size] for i in range(0, len(later), size))]:
        for j in group:
            ears.put(j, start[j])
        yield _one_ear(state, group[0]) if len(group) == 1 else _several_ears(state, group)

    rest = [ear for ear in start if len(ear) == 2]
    ears.unused(rest)
    edges = part.edges(*rest)
    if edges:
        left = f"The edge {prose.paths(edges)} is" if len(edges) == 1 else f"{len(edges):,} edges are"
        short = f"Every node is reached. {left} left over (dashed): a single edge is a 1-ear."
        text = f"{short} It brings no new node, so we need not keep it."
    else:
        short = "Every node is reached, and no edge is left over."
        text = f"{short} One that was would be a 1-ear: it brings no new node, so we need not keep it."
    painter = ears.painter().highlight(edges).spotlight(edges) if len(edges) <= 12 else ears.painter()
    yield Step("ears/rest", "Leftover edges cost nothing", text, painter, short=short, panels=state.panels())

    n, extra = len(part.block.nodes), symbol("ears", len(longer))
    root = part.nodes(start[0][:1])
    yield Step(
        "ears/count",
        "Every ear costs one extra edge",
        f"Each node but the first, {prose.names(root)}, came with an edge of its own. On top of those, each kept ear "
        "has one extra edge, however long it is. So short ears are expensive, and the algorithm tries "
        "to have few of them. We highlight each ear's last edge, but only the count matters.",
        ears.painter().highlight(ears.extra_edges(longer)),
        panels=state.panels(),
        formulas=[formula(symbol("kept", ears.kept), "=", *(part.n - 1 + extra).worked)],
        hint="Point at a row of the ledger to pick out its ear.",
        questions=ask_number(
            f"We keep {ears.kept:,} edges: we reached all {n:,} nodes with {count(len(longer), 'ear')}, not counting "
            "1-ears. Suppose that we had needed two ears more to reach the same nodes. How many would we keep then?",
            ears.kept + 2,
            "The same nodes need the same edges of their own, and each further ear has one extra edge.",
            {
                ears.kept: "The nodes are the same, but each further ear has an extra edge.",
                ears.kept + 1: "That counts only one of the two further ears.",
            },
        ),
    )


def _one_ear(state: BlockState[Started], j: int) -> Step:
    ear, ears = state.run.start[j], state.ears
    nodes, length, nth = state.part.nodes(ear), len(ear) - 1, len(ears.longer)
    new = count(length - 1, "new node")
    title, short = f"Ear {ears.name(j)}: {length:,} edges", f"Add the ear {ears.spelled(j)}, with {new}."
    if nth == 1:
        title, short = "Start with a cycle", f"The first ear is the cycle {ears.spelled(j)}."
        text = (
            f"A cycle survives any one failure. We will add paths called ears, and count the cycle as the first: "
            f"{ears.spelled(j)}. From {prose.name(nodes[0])}, it takes {length:,} edges to bring {new}: an edge for "
            "each, and one extra edge to close it."
        )
    elif nth == 2:
        title = "Add an ear"
        text = (
            f"An ear is a path through new nodes, with both ends on what is already built: {ears.spelled(j)}. If one "
            f"of its edges fails, each of its nodes is still connected to an end. It takes {length:,} edges for "
            f"{new}: again one extra edge."
        )
    else:
        text = f"{ears.spelled(j)} takes {length:,} edges for {new}: one extra edge."
    if nth > 1 and length < 8 and all(len(other) != len(ear) for i, other in ears.longer.items() if i not in (0, j)):
        text += f" An ear of {length} edges is called a {length}-ear."
    question = ask_number(
        f"Next we add a path through {new}, with both of its ends on the cycle. How many edges does it take?",
        length,
        "One edge leads to each new node, and one more leads back.",
        {
            length - 1: "That reaches the new nodes, but does not lead back.",
            length - 2: "That only joins the new nodes.",
        },
    )
    painter, panels = ears.painter([j]).flow(nodes), state.panels([j])
    return Step(
        f"ears/{j + 1}", title, text, painter, short=short, panels=panels, questions=question if nth == 2 else []
    )


def _several_ears(state: BlockState[Started], group: list[int]) -> Step:
    ears, painter = state.ears, state.ears.painter(group)
    for j in group:
        painter.flow(state.part.nodes(ears.longer[j]))
    new = len(ears.inner(group))
    named = listing([ears.spelled(j) for j in group]) if len(group) <= 3 else ears.words(group)
    text = f"{named} take {new + len(group):,} edges for {new:,} new nodes: one extra edge each."
    places, title = [f"ears/{j + 1}" for j in group], f"{len(group):,} more ears"
    return Step(places[0], title, text, painter, short=f"Add {named}.", panels=state.panels(group), covers=places[1:])


def even_ears(state: BlockState[Started], source: str = "the paper") -> Iterator[Step]:
    """`source` is how the lesson refers to Cheriyan, Sebő and Szigeti's paper."""
    part, ears, run = state.part, state.ears, state.run
    even, phi = ears.even, part.phi_value
    here = f"Here {len(even):,} {'is' if len(even) == 1 else 'are'} even: {ears.words(even)}"
    here = here if even else "Here none is even"
    text = (
        "A 2-ear is the most expensive: a whole extra edge for one node. Nobody knows a fast way to avoid just those. "
        "But Frank found one to get the fewest even ears, counting all of 2, 4, 6, … edges. "
    )
    if run.evenmin:
        text += f"The algorithm starts from such ears. That fewest number is φ. {here}."
        short = f"{here}. No choice of ears has fewer even ones: φ = {phi:,}."
    else:
        text += f"That fewest number is φ. {here}. That is more, so the promise does not cover this start."
        short = f"{here}. The fewest possible is φ = {phi:,}, so the promise does not cover this start."
    shown = [*even[:1], *(j for j in ears.longer if j not in even)][:4]
    state.bound = max(state.bound, len(part.block.nodes) - 1 + phi) if part.brief else state.bound
    yield Step(
        "even/fewest",
        "As few even ears as possible" if run.evenmin else "More even ears than need be",
        text,
        ears.painter(even),
        short=short,
        panels=state.panels(even),
        formulas=[formula(*part.phi.worked)],
        trips=[why_no_fewer(part, run), how_phi_is_found(part, run), how_ears_are_found(part, run)],
        questions=ask(
            "Which of these ears has an even number of edges?",
            (
                Option(ears.word(j), j in even, f"It has {len(ears.longer[j]) - 1:,}.", part.marks(ears.longer[j]))
                for j in shown
            ),
        ),
    )
    if part.brief:
        return

    described, own = part.rival
    rival = Ears.of(part, own, "R")
    rival.unused(with_one_ears(part.block.adj, own)[len(own) :])
    state.optimum_known = True
    found = (
        f", with {part.optimum:,} edges, which a slow search found" if part.optimum and part.context.searched else ""
    )
    theirs = rival.painter().untagged()
    theirs.edges(rival.edges(rival.longer), Stroke.BOLD, "muted").nodes(part.block.nodes)
    for edges in (rival.edges([j]) for j in rival.even):
        theirs.edges(edges, Stroke.THICK, "ink").tag(edges, f"{len(edges):,} edges", "ink")
    yield Step(
        "even/optimum",
        "Any solution has φ or more even ears",
        f"On the right is {described}{found}. Like every 2-edge-connected graph, it can be built from ears. Add its "
        f"unused edges as 1-ears (dashed), which are odd. Now its ears build the whole {part.noun}, so at least φ of "
        "them are even (black).",
        [
            ears.painter(even).captioned(f"Ours: {count(len(even), 'even ear')}"),
            theirs.captioned(f"{described.capitalize()}: {count(len(rival.even), 'even ear')}", "other"),
        ],
        panels=[state.meter()],
        aside="Whitney proved that exactly the 2-edge-connected graphs can be built from ears.",
        trips=[why_the_optimum_pays(part)],
    )

    state.bound = max(state.bound, len(part.block.nodes) - 1 + phi)
    state.prices = Prices(even=run.evenmin)
    text = "So every solution has an edge for each node but the first, and at least φ extra edges. "
    if not phi:
        text += "Here φ = 0, so that proves nothing new, and no extra edge is free."
    elif run.evenmin:
        text += (
            "We cannot avoid φ even ears, and we take no more. Their extra edges cost us nothing against the optimum, "
            "so we call them free."
        )
    else:
        text += f"But we have {len(even):,} even ears, so not all of their extra edges are paid for."
    yield Step(
        "even/free",
        "The optimum pays for the even ears" if run.evenmin else "The optimum pays for only φ even ears",
        text,
        ears.painter(even).highlight(ears.extra_edges(even)),
        panels=state.panels(even),
        formulas=[formula(optimum(None), "≥", *(part.n - 1 + part.phi).worked)],
        aside=f"This lower bound is Proposition 7 in {source}.",
    )
