"""The chapters on ears: each has one extra edge, and the even ears' are free."""

from collections.abc import Iterator
from dataclasses import replace

from ecss.algorithm.css import Started
from ecss.algorithm.ears import is_even, with_one_ears
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.marks import Picture
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Option
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.ears.trips.frank import how_phi_is_found
from ecss.lessons.ears.trips.parity import why_no_fewer
from ecss.lessons.ears.trips.rival import why_the_optimum_pays
from ecss.lessons.ears.trips.subdivision import how_ears_are_found
from ecss.lessons.framework import Step
from ecss.lessons.framework.questions import ask, ask_number
from ecss.lessons.framework.step import in_steps
from ecss.wording import count

_MOST_EAR_STEPS = 20


def building(state: BlockState[Started]) -> Iterator[Step]:
    start, part, ears = state.run.start, state.part, state.ears
    longer = [j for j, ear in enumerate(start) if len(ear) > 2]
    for group in in_steps(longer, _MOST_EAR_STEPS, lambda j: (is_even(start[j]), min(len(start[j]), 5))):
        for j in group:
            ears.put(j, start[j])
        yield _one_ear(state, group[0]) if len(group) == 1 else _several_ears(state, group)

    rest = [ear for ear in start if len(ear) == 2]
    ears.loose(rest)
    edges = part.edges(*rest)
    text = "Every node is reached. "
    if edges:
        left = (
            f"The edge {prose.paths(edges)} is left" if len(edges) == 1 else f"The edges {prose.paths(edges)} are left"
        )
        text += f"{left} over. A single edge is a 1-ear (dashed): it brings no new node, so we need not keep it."
    else:
        text += (
            "No edge is left over here. One that was would be a 1-ear: it brings no new node, so we need not keep it."
        )
    painter = ears.painter().highlight(edges if len(edges) <= 40 else ())
    yield Step(
        "ears/rest",
        "Leftover edges cost nothing",
        text,
        painter.focus_on(v for edge in edges for v in edge),
        panels=state.panels(),
    )

    n, extra = len(part.block.nodes), symbol("ears", len(longer))
    root = part.nodes(start[0][:1])
    yield Step(
        "ears/count",
        "Every ear costs one extra edge",
        f"Each node but the first, {prose.names(root)}, came with an edge of its own. On top of those, each kept ear "
        "has one extra edge, however long it is. So short ears are dear, and the whole algorithm is a fight against "
        "extra edges.",
        ears.painter().highlight(nodes=root),
        panels=state.panels(),
        formulas=(formula(symbol("kept", ears.kept), "=", *(part.n - 1 + extra).worked),),
        hint="Point at a row of the ledger to pick out its ear.",
        questions=ask_number(
            f"We reached all {n:,} nodes with {count(len(longer), 'ear')}, not counting 1-ears. Suppose that one ear "
            "more had been needed to reach them. How many edges would we keep then?",
            ears.kept + 1,
            (ears.kept, ears.kept + 2),
            "The same nodes need the same edges of their own, and there is one extra edge more.",
        ),
    )


def _one_ear(state: BlockState[Started], j: int) -> Step:
    ear, ears = state.run.start[j], state.ears
    nodes, length, nth = state.part.nodes(ear), len(ear) - 1, len(ears.longer)
    new = count(length - 1, "new node")
    if nth == 1:
        title = "Start with a cycle"
        text = (
            f"A cycle survives any one failure. We will grow this one by paths called ears, and count it as the first: "
            f"{ears.word(j)} = {prose.path(nodes)}. From {prose.name(nodes[0])}, it takes {length:,} edges to bring "
            f"{new}: an edge for each, and one extra edge to close it."
        )
    elif nth == 2:
        title = "Add an ear"
        text = (
            f"An ear is a path through new nodes, with both ends on what is already built: {ears.word(j)} = "
            f"{prose.path(nodes)}. If one of its edges fails, its nodes still hang on by an end. It takes {length:,} "
            f"edges for {new}: again one extra edge."
        )
    else:
        title = f"Ear {ears.name(j)}: {length:,} edges"
        text = f"{ears.word(j)} = {prose.path(nodes)} takes {length:,} edges for {new}: one extra edge."
    if nth > 1 and length < 8 and all(len(other) != len(ear) for i, other in ears.longer.items() if i not in (0, j)):
        text += f" An ear of {length} edges is called a {length}-ear."
    question = ask_number(
        f"Next we add a path through {new}, with both of its ends on the cycle. How many edges does it take?",
        length,
        (length - 1, length + 1),
        "One edge leads to each new node, and one more leads back.",
    )
    return Step(
        f"ears/{j + 1}",
        title,
        text,
        ears.painter().flow(nodes),
        panels=state.panels([j]),
        questions=question if nth == 2 else (),
    )


def _several_ears(state: BlockState[Started], group: list[int]) -> Step:
    ears, painter = state.ears, state.ears.painter()
    for j in group:
        painter.flow(state.part.nodes(ears.longer[j]))
    new = len(ears.inner(group))
    text = f"{ears.words(group)} take {new + len(group):,} edges for {new:,} new nodes: one extra edge each."
    places = [f"ears/{j + 1}" for j in group]
    return Step(
        places[0], f"{len(group):,} more ears", text, painter, panels=state.panels(group), covers=tuple(places[1:])
    )


def even_ears(state: BlockState[Started]) -> Iterator[Step]:
    part, ears, run = state.part, state.ears, state.run
    even, phi = ears.even, part.phi_value
    text = "An ear with an even number of edges can be the dearest of all: a 2-ear spends an extra edge on one node. "
    here = (
        f"Here {len(even):,} {'is' if len(even) == 1 else 'are'} even: {ears.words(even)}"
        if even
        else "Here none is even"
    )
    if run.evenmin:
        text += (
            f"So the algorithm does not take just any ears. It starts from ears with the fewest even ones that the "
            f"{part.noun} allows, which Frank's method finds in polynomial time. That fewest number is φ. {here}."
        )
    else:
        text += (
            f"The fewest even ears that the {part.noun} allows is called φ. {here}. That is more, so the promise is "
            "lost."
        )
    shown = [*even[:1], *(j for j in ears.longer if j not in even[:1])][:5]
    yield Step(
        "even/fewest",
        "As few even ears as possible" if run.evenmin else "More even ears than need be",
        text,
        ears.painter(even),
        panels=state.panels(even),
        formulas=(formula(*part.phi.worked),),
        trips=(why_no_fewer(part, run), how_phi_is_found(part, run), how_ears_are_found(part, run)),
        questions=ask(
            "Which ear has an even number of edges?",
            (Option(ears.word(j), j in even, f"It has {len(ears.longer[j]) - 1:,}.") for j in sorted(shown)),
        ),
    )

    state.bound = max(state.bound, len(part.block.nodes) - 1 + phi)
    state.prices = "even" if run.evenmin else "none"
    described, own = part.rival
    rival = Ears.of(part, own, "R")
    rival.loose(with_one_ears(part.block.adj, own)[len(own) :])
    text = (
        f"Whatever survives any one failure can be built from ears. So can {described}, on the right. Add its unused "
        f"edges as 1-ears (dashed), which are odd. Now its ears build the whole {part.noun}, so at least φ are even, "
        "and each has an extra edge. "
    )
    if not phi:
        text += "Here φ = 0, so that proves nothing new, and no extra edge is free."
    elif run.evenmin:
        text += "So the optimum too pays for φ such edges: ours are unavoidable, and we call them free."
    else:
        text += f"So the optimum too pays for φ such edges. But we have {len(even):,}."
    pictures = [_even_only(ears, "graph", "Ours"), _even_only(rival, "other", described.capitalize())]
    made = Step(
        "even/free",
        "Even ears are free" if run.evenmin else "Only φ even ears are free",
        text,
        ears.painter(),
        panels=state.panels(),
        formulas=(formula(optimum(None), "≥", *(part.n - 1 + part.phi).worked),),
        aside="The first sentence is Whitney's theorem. The lower bound is Proposition 7 in the paper.",
        trips=(why_the_optimum_pays(part),),
    )
    yield replace(made, picture=pictures, panels=made.panels[1:])


def _even_only(ears: Ears, key: str, whose: str) -> Picture:
    painter = ears.painter().untagged()
    odd = [j for j in ears.longer if j not in ears.even]
    painter.edges(ears.edges(odd), Stroke.BOLD, "muted").nodes(ears.inner(odd))
    for i, j in enumerate(ears.even):
        edges, tone = ears.edges([j]), ("green", "wine", "blue")[i % 3]
        painter.edges(edges, Stroke.THICK, tone).nodes(ears.inner([j]), tone).tag(edges, f"{len(edges):,} edges", tone)
    caption = f"{whose}: {count(len(ears.even), 'even ear')}"
    return painter.picture(caption, id=key, caption=caption)
