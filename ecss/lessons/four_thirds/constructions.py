"""The two answers, A and B, and why the smaller is within 4/3."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce
from operator import add

from ecss.algorithm.ears import cheaper_half, even_ears, with_one_ears
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing import prose
from ecss.drawing.formula import Expression, formula, number, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Pen, Picture
from ecss.drawing.palette import Stroke
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Item, Panel
from ecss.graphs.blocks import Edge
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.framework import Step
from ecss.lessons.framework.meter import meter
from ecss.wording import count, listing

_PENDANT, _LINK, _PARITY, _REPAIR = "blue", "orange", "wine", "green"


class _Symbols:
    def __init__(self, state: BlockState[NiceRun]) -> None:
        part, run = state.part, state.run
        even = even_ears(run.ears.values())
        self.promised = even == part.phi_value
        self.weight = symbol("L_φ", len(run.block.nodes) - 1 + even) if self.promised else (part.n - 1 + even).bracketed
        self.a, self.b, self.l_mu = symbol("|A|", len(run.a)), symbol("|B|", len(run.b)), symbol("L_μ", run.l_mu)
        self.pi, self.s = symbol("π", len(run.pendant)), symbol("s", len(run.short))
        self.mu = symbol("μ", len(run.earmuff.routes))


def both(state: BlockState[NiceRun]) -> Iterator[Step]:
    part, ears, run, the = state.part, state.ears, state.run, _Symbols(state)
    ears.discard(with_one_ears(run.block.adj, list(run.ears.values()))[len(run.ears) :])
    weighed, weights = ears.painter(), [(len(ear) - 1) // 2 * 2 for ear in run.ears.values()]
    for (j, ear), weight in zip(run.ears.items(), weights, strict=True):
        weighed.tag(part.edges(ear), f"{ears.name(j)}: {weight:,}", ears.tones[j], ears.group(j))
    total: list[Expression | str] = [reduce(add, map(number, weights)), "="] if 1 < len(weights) <= 10 else []
    yield Step(
        "a/weights",
        "Give each ear a weight",
        "We will build two answers, and measure both by weights. An odd ear weighs as much as it has new nodes, and an "
        "even ear one more. So a weight is the ear's length, rounded down to even. All weights add up to n − 1, and "
        "one for each even ear.",
        weighed.captioned("Each ear with its weight"),
        panels=state.panels(),
        formulas=[formula(*total, number(sum(weights)), "=", the.weight)],
        aside="That sum is the lower bound L_φ = n − 1 + φ." if the.promised else "",
    )
    yield Step(
        "a/all",
        "Answer A: keep all the ears",
        "An even ear has as many edges as its weight. An odd ear of 5 or more edges has at most 5/4 of its weight. A "
        "3-ear has 3 edges at weight 2: that is 5/4 of it, and half an edge more. An ear is pendant if no kept ear "
        "ends "
        f"inside it. Every 3-ear is, so there are at most π halves, where π = {len(run.pendant):,} counts the pendant "
        "ears (highlighted).",
        ears.painter().highlight(ears.edges(run.pendant)),
        short=f"Answer A keeps all these ears: {len(run.a):,} edges.",
        panels=state.panels(run.pendant),
        formulas=[
            formula(
                *the.a.worked,
                "≤",
                5 * the.weight / 4 + the.pi / 2,
                "=",
                number((5 * the.weight / 4 + the.pi / 2).constant),
            )
        ],
    )
    yield from _tour(state, the)

    limit_a, limit_b = 5 * the.weight / 4 + the.pi / 2, the.l_mu + the.weight / 2 - the.pi
    earlier_bound, state.bound = state.bound, run.lower_bound
    panels = [meter(len(run.edges), state.bound, part.optimum if state.optimum_known else None, state.promise)]
    yield Step(
        "proof/lines",
        "One of the two limits is always low",
        "With more pendant ears, A's limit rises and B's falls. So the lower of the two is highest where the lines "
        "cross. To find that height, take two thirds of A's limit and one third of B's: π cancels, and "
        f"{the.weight.symbols} + L_μ/3 is left. The lower limit is never above such an average.",
        [_crossing_lines(the)],
        formulas=[
            formula(the.a, "≤", limit_a),
            formula(the.b, "≤", limit_b),
            formula((2 * limit_a + limit_b.bracketed) / 3, "=", the.weight + the.l_mu / 3),
        ],
        panels=[meter(len(run.edges), earlier_bound, part.optimum if state.optimum_known else None, state.promise)],
    )
    kept, limit = symbol("kept", len(run.edges)), the.weight + the.l_mu / 3
    winner, epsilon = "A" if len(run.a) <= len(run.b) else "B", optimum(None)
    if the.promised:
        title, text = f"The smaller is within 4/3: {winner}", "Both L_φ and L_μ are lower bounds, so each is at most ε."
        formulas = [
            formula(*kept.worked, "≤", *limit.worked),
            formula(limit, "≤", epsilon + epsilon / 3, "=", 4 * epsilon / 3),
        ]
    else:
        title, text = (
            "4/3 is not promised here",
            "These ears have more than φ even ones, so ε may not cover their weight.",
        )
        formulas = [formula(*kept.worked, "≤", *limit.worked)]
    finer = run.lower_bound == run.l_mu + 1 > len(run.block.nodes)
    yield Step(
        "proof/smaller",
        title,
        f"We keep the smaller answer. {text}",
        [
            _bare(state).edges(part.edges(*run.b), Stroke.BOLD, _PENDANT).captioned(f"B: {len(run.b):,} edges"),
            _bare(state).edges(part.edges(*run.a), Stroke.BOLD, _LINK).captioned(f"A: {len(run.a):,} edges", "other"),
        ],
        short=f"We keep {winner}, with {len(run.edges):,} edges: the other is no smaller.",
        formulas=formulas,
        panels=panels,
        aside="The live ratio uses a finer count, ε ≥ L_μ + 1, which the 4/3 does not need." if finer else "",
    )


def _bare(state: BlockState[NiceRun]) -> GraphPainter:
    part = state.part
    return part.painter().edges(part.edges(*part.block.edges()), *part.context.dropped)


def _tour(state: BlockState[NiceRun], the: _Symbols) -> Iterator[Step]:
    part, run, tour, painter = state.part, state.run, state.run.tour, _bare(state)

    def take(edges: Sequence[Edge], tone: str) -> GraphPainter:
        return painter.edges(part.edges(*edges), Stroke.BOLD, tone).copy().thicken(part.edges(*edges))

    short = f"Take {prose.toned('the pendant ears', _PENDANT)} whole: {len(tour.pendant):,} edges."
    text = (
        "Now start again, and aim for a round trip through all nodes: connected, with an even number of edges at each "
        f"node. It may use an edge twice. It crosses every cut at least twice. {short}"
    )
    yield Step("b/pendant", "Answer B: begin with the pendant ears", text, take(tour.pendant, _PENDANT), short=short)

    odd = {v for v, degree in Counter(v for edge in tour.pendant + tour.links for v in edge).items() if degree % 2}
    short = f"Connect everything, with {prose.toned(count(len(tour.links), 'more edge'), _LINK)}."
    short = short if tour.links else "These connect everything already."
    first = symbol("first pile", len(tour.pendant) + len(tour.links))
    yield Step(
        "b/links",
        "First pile: a tree, and a little more",
        f"{short} That makes a tree of n − 1 edges, plus one for each pendant ear that closes a cycle. Take "
        f"the μ ears of "
        "the earmuff first: they close none. So at most π − μ do.",
        take(tour.links, _LINK),
        short=short,
        formulas=[formula(*first.worked, "≤", *(part.n - 1 + the.pi - the.mu).worked)],
    )

    if odd:
        yield _one_ear(state, painter.copy(), odd)
    doubled = part.edges(*(set(tour.links) & set(tour.parity)))
    short = f"Make all degrees even, with {prose.toned(count(len(tour.parity), 'more edge'), _PARITY)}."
    short = (short + (" A double line is an edge taken twice." if doubled else "")) if odd else "All degrees are even."
    second = symbol("second pile", len(tour.parity))
    yield Step(
        "b/parity",
        "Second pile: half of the other ears",
        f"{short} Each ear that is not pendant gives at most half its weight. So take half of all weights, and "
        "subtract half of each pendant ear's: at least 1 for each of the s short ones, and at least 2 for each of "
        "the π − s long ones.",
        take(tour.parity, _PARITY).edges(doubled, Stroke.DOUBLE, _PARITY),
        short=short,
        panels=[_halves(state)],
        formulas=[
            formula(*second.worked, "≤", the.weight / 2 - the.s - 2 * (the.pi - the.s)),
            formula(second, "≤", *(the.weight / 2 + the.s - 2 * the.pi).worked),
        ],
    )

    short = "No edge is taken twice, so the round trip is the answer B."
    if doubled and tour.repairs:
        repairs = prose.toned(prose.paths(part.edges(*tour.repairs)), _REPAIR)
        short = (
            "Keep each doubled edge once. Where that leaves a bridge, take another edge in place of the second copy: "
            f"{repairs}."
        )
    elif doubled:
        short = "Keep each doubled edge once. That leaves no bridge here."
    yield Step(
        "b/simple",
        f"Answer B has {len(run.b):,} edges",
        f"{short} So B is no larger than the two piles. Add their limits, and recall that L_μ = n − 1 + s − μ. Each "
        "pendant ear lowers the sum by one.",
        take(tour.repairs, _REPAIR),
        short=short,
        formulas=[formula(*the.b.worked, "≤", *(the.l_mu + the.weight / 2 - the.pi).worked)],
        panels=[meter(len(run.b), state.bound, part.optimum if state.optimum_known else None, state.promise)],
    )


def _halves(state: BlockState[NiceRun]) -> Panel:
    run, items = state.run, []
    for label, pendant in (("Not pendant, so it may count", False), ("Pendant, so it is subtracted", True)):
        halves = [
            f"{state.ears.word(j)}: {(len(ear) - 1) // 2:,}"
            for j, ear in run.ears.items()
            if (j in run.pendant) == pendant
        ]
        items += [Item(f"{label}. {listing(halves, 8)}")] if halves else []
    return Panel("halves", "Half of each ear's weight", items=tuple(items))


def _one_ear(state: BlockState[NiceRun], painter: GraphPainter, odd: set[int]) -> Step:
    """The tour's rule for parity, on the ear where it does the most."""
    part, run, odd, turns = state.part, state.run, set(odd), []
    for j in reversed([j for j in run.ears if j not in run.pendant]):
        fewer, more = cheaper_half(run.ears[j], odd)
        turns.append((len(fewer), j, fewer, more, [v for v in run.ears[j][1:-1] if v in odd]))
        for edge in fewer:
            odd ^= set(edge)
    _, j, fewer, more, cuts = max(turns)
    painter.edges(part.edges(*fewer), Stroke.THICK, _PARITY).edges(part.edges(*more), Stroke.THICK, "muted")
    again = [edge for edge in fewer if {edge, edge[::-1]} & set(run.tour.links)]
    painter.edges(part.edges(*again), Stroke.DOUBLE, _PARITY)
    return Step(
        "b/ear",
        "Make the degrees even, ear by ear",
        "Take the other ears from last to first, so that no later step touches an ear's inside; here is "
        f"{state.ears.name(j)}. Cut it at its inner "
        "nodes of odd degree (square), and give the pieces two colours in turn. Adding either colour makes those "
        "nodes even. We add "
        f"{prose.toned('the smaller', _PARITY)}, and not the grey one: {len(fewer):,} of its "
        f"{len(fewer) + len(more):,} edges."
        + " A double line is an edge that we had already, and now have twice."
        * bool(again),
        painter.nodes(part.nodes(cuts), "ink", "square").spotlight(part.edges(run.ears[j])),
    )


def _crossing_lines(the: _Symbols) -> Picture:
    weight, l_mu, pi = (float(each.constant) for each in (the.weight, the.l_mu, the.pi))
    crossing, level = (l_mu - 0.75 * weight) / 1.5, weight + l_mu / 3
    left, right = min(0, crossing - 1), max(pi, 2 * crossing, 2) * 1.15
    low, high = (
        min(l_mu + weight / 2 - right, 1.25 * weight + left / 2),
        max(l_mu + weight / 2 - left, 1.25 * weight + right / 2),
    )
    canvas = PanelCanvas(640)

    def at(p: float, edges: float) -> tuple[float, float]:
        return 40 + 400 * (p - left) / (right - left), 380 - 340 * (edges - low) / (high - low)

    canvas.line(30, 400, 460, 400, Pen("muted", "", 1.5))
    canvas.text(470, 400, "π, the pendant ears", 17, "muted")
    name = the.weight.symbols
    for label, start, slope, colour in (
        ("A’s limit", 1.25 * weight, 0.5, _LINK),
        ("B’s limit", l_mu + weight / 2, -1, _PENDANT),
    ):
        canvas.line(*at(left, start + slope * left), *at(right, start + slope * right), Pen(colour, "", 4, (), 2))
        canvas.text(450, at(right, start + slope * right)[1], label, 19, bold=True)
        x, y = at(pi, start + slope * pi)
        canvas.disc(x, y, 7, Pen("paper", colour, 2, (), 4))
        canvas.text(x - 10, y + 20 * (-1 if slope > 0 else 1), f"{start + slope * pi:g}", 17, align=1, bold=True)
    canvas.line(*at(left, level), *at(right, level), Pen("ink", "", 1.5, (6, 5), 1))
    canvas.text(450, at(right, level)[1], f"{name} + L_μ/3", 19, bold=True)
    canvas.disc(*at(crossing, level), 6, Pen(fill="ink", layer=5))
    canvas.line(at(pi, 0)[0], 30, at(pi, 0)[0], 406, Pen("faint", "", 2))
    canvas.text(at(pi, 0)[0], 420, f"here π = {pi:g}", 17, align=0.5)
    return canvas.picture("lines", "The limits of A and of B against π, as two lines that cross", 440)
