"""The two answers, A and B, and why the smaller is within 4/3."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ecss.algorithm.ears import even_ears, with_one_ears
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing import prose
from ecss.drawing.formula import Expression, Formula, formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.graphs.blocks import Edge
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.framework import Step
from ecss.lessons.framework.meter import meter
from ecss.wording import count

_PENDANT, _LINK, _PARITY, _REPAIR = "blue", "orange", "wine", "green"


def _weight(state: BlockState[NiceRun], run: NiceRun) -> Expression:
    part, even = state.part, even_ears(run.ears.values())
    return symbol("L_φ", len(run.block.nodes) - 1 + even) if even == part.phi_value else (part.n - 1 + even).bracketed


def both(state: BlockState[NiceRun], run: NiceRun) -> Iterator[Step]:
    part, ears = state.part, state.ears
    a, b, pi = symbol("|A|", len(run.a)), symbol("|B|", len(run.b)), symbol("π", len(run.pendant))
    weight, l_mu = _weight(state, run), symbol("L_μ", run.l_mu)
    fewest_even = even_ears(run.ears.values()) == part.phi_value
    ears.discard(with_one_ears(run.block.adj, list(run.ears.values()))[len(run.ears) :])
    yield Step(
        "a/all",
        "Answer A: keep all the ears",
        f"An ear is pendant if no kept ear ends inside it; here π = {len(run.pendant):,} (lit). As in the 17/12 "
        "proof, the extra edges of odd ears cost at most a quarter on each node. Only a 3-ear costs half an edge "
        "more, and every 3-ear is pendant. So A is good when few ears are pendant.",
        ears.painter(run.pendant),
        panels=state.panels(run.pendant),
        formulas=(formula(*a.worked, "≤", *(5 * weight / 4 + pi / 2).worked),),
        aside="L_φ is the lower bound n − 1 + φ." if fewest_even else "",
    )
    yield from _tour(state, run, formula(*b.worked, "≤", *(l_mu + weight / 2 - pi).worked))

    state.bound = run.lower_bound
    kept = symbol("kept", len(run.edges))
    text = (
        "Each pendant ear adds a half to A's limit, and takes one from B's. So in two parts A and one part B, π "
        "cancels. The smaller answer is no larger than that mixture, which lower bounds alone pay for."
    )
    chain: list[Expression | str] = [3 * kept, "≤", 2 * a + b, "≤", 3 * weight + l_mu]
    if fewest_even:
        title, chain = (
            f"The smaller is within 4/3: {'A' if len(run.a) <= len(run.b) else 'B'}",
            [*chain, "≤", 4 * optimum(None)],
        )
    else:
        title = "4/3 is not promised here"
        text = (
            "In two parts A and one part B, π cancels. But these ears have more than φ even ones, so ε may not cover "
            "the rest."
        )
    pictures = [
        _bare(state).edges(part.edges(*edges), Stroke.BOLD, tone).picture(caption, id=key, caption=caption)
        for edges, tone, key, name in ((run.b, _PENDANT, "graph", "B"), (run.a, _LINK, "other", "A"))
        for caption in [f"{name}: {len(edges):,} edges"]
    ]
    yield Step(
        "proof/smaller",
        title,
        text,
        pictures,
        formulas=(formula(*kept.worked), formula(*chain)),
        panels=(meter(len(run.edges), state.bound, part.optimum, state.promise),),
        aside=(
            "A slightly finer count of the earmuff's bound gives ε ≥ L_μ + 1."
            if run.lower_bound == run.l_mu + 1 > len(run.block.nodes)
            else ""
        ),
    )


def _bare(state: BlockState[NiceRun]) -> GraphPainter:
    part = state.part
    return part.painter().edges(part.edges(*part.block.edges()), *part.context.dropped)


def _tour(state: BlockState[NiceRun], run: NiceRun, claim: Formula) -> Iterator[Step]:
    part, tour, painter = state.part, run.tour, _bare(state)

    def step(place: str, title: str, text: str, shown: GraphPainter, *, done: bool = False) -> Step:
        panel = meter(len(run.b), state.bound, part.optimum, state.promise)
        return Step(
            f"b/{place}", title, text, shown, formulas=((claim,) if done else ()), panels=((panel,) if done else ())
        )

    def add(edges: Sequence[Edge], tone: str) -> GraphPainter:
        return painter.edges(part.edges(*edges), Stroke.BOLD, tone).copy().thicken(part.edges(*edges))

    text = (
        "Now start afresh, and aim for a round trip through all nodes, which survives any one failure too. Take "
        f"{prose.toned('the pendant ears', _PENDANT)} whole: {len(tour.pendant):,} edges."
    )
    yield step("pendant", "Answer B: begin with the pendant ears", text, add(tour.pendant, _PENDANT))

    odd = [v for v, degree in Counter(v for edge in tour.pendant + tour.links for v in edge).items() if degree % 2]
    text = (
        f"Connect everything with edges of the other ears: {prose.toned(count(len(tour.links), 'link'), _LINK)}. Each "
        "ear of the earmuff has made one connection already, and so saves a link. "
    )
    text += "A round trip needs even degrees, and the square nodes are odd." if odd else "All degrees are even already."
    yield step("links", "Link them up", text, add(tour.links, _LINK).nodes(part.nodes(odd), "ink", "square"))

    doubled = part.edges(*(set(tour.links) & set(tour.parity)))
    if odd:
        text = (
            "Go through the other ears from last to first. Cut each at its odd inner nodes, colour the pieces in turn, "
            "and add the colour with fewer edges. That takes at most half of each: "
            f"{prose.toned(count(len(tour.parity), 'edge'), _PARITY)}."
        )
        text += " A double line is a link taken again." if doubled else ""
        shown = add(tour.parity, _PARITY).edges(doubled, Stroke.DOUBLE, _PARITY)
        yield step("parity", "Make all degrees even", text, shown)

    text = "No edge is taken twice, so the round trip is the answer B. "
    if doubled:
        text = "Keep each doubled edge only once. "
        text += (
            "Where that leaves a bridge, another edge takes the dropped copy's place: "
            f"{prose.toned(prose.paths(part.edges(*tour.repairs)), _REPAIR)}. "
            if tour.repairs
            else "That leaves no bridge here. "
        )
    text += "Each pendant ear lowers the limit by one, so B is good when many ears are pendant."
    yield step("simple", f"Answer B has {len(run.b):,} edges", text, add(tour.repairs, _REPAIR), done=True)
