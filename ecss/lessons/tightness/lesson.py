"""A tight family: build it, lay its worst ears, and let its nodes glide onto the Hamiltonian cycle."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, pairwise

from ecss.algorithm.css import Run
from ecss.drawing.charts import ratio_chart
from ecss.drawing.formula import formula, number, symbol
from ecss.drawing.graph_geometry import NATURAL, GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.layout import placed
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Panel
from ecss.examples.designed import polar
from ecss.examples.families import Tight
from ecss.graph_types import Pair
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.lessons.ears.block_state import BlockState, block_state_of
from ecss.lessons.ears.ledger import Prices
from ecss.lessons.ears.piles import piles
from ecss.lessons.framework import Context, Part, Step
from ecss.lessons.framework.meter import meter
from ecss.studies.tightness import TightFamily, measured_ratios, optimum_of, recognise
from ecss.wording import count, decimal, ratio_in_words
from ecss.work import Work

_MOST_IDLE = 400  # edges on no ear that are drawn


def refusal(network: Network) -> str:
    if recognise(network):
        return ""
    return "The lesson “tight” is for the examples tight-one, tight-two and tight-sv, at the sizes that are drawn."


def _member(network: Network) -> tuple[TightFamily, int]:
    found = recognise(network)
    assert found
    return found


def context_of(work: Work) -> Context:
    """The run from the family's worst start, on the whole graph. Edges that nothing uses may be left undrawn."""
    family, q = _member(work.network)
    example = family.make(q)
    whole, cycle = example.work.network, list(pairwise(example.cycle))
    run, other = example.work.solve(), example.work.solve(method="sv")
    needed = {*whole.edge_ids(edge for ear in example.work.start or () for edge in pairwise(ear))}
    needed.update(whole.edge_ids([*cycle, *run.edges, *other.edges]))
    drawn = [edge for i, edge in enumerate(whole.edges) if i in needed or len(whole.edges) - len(needed) <= _MOST_IDLE]
    network = Network(whole.nodes, tuple(drawn), None, whole.coordinates)
    positions = placed(replace(example.work, network=network, positions=work.positions)).positions
    return Context(example.work, GraphGeometry(network, positions or ()), find_blocks(whole.graph), run, cycle)


def steps(context: Context) -> Iterator[Step]:
    family, q = _member(context.work.network)
    example, geometry, (run,) = family.make(q), context.geometry, context.run._runs
    ours, other = context.run.edges, context.other_run("sv").edges
    if family.method == "sv":
        ours, other = other, ours
    part = Part(context, run.block, 1, run.certificate.phi)
    series = ratio_chart(family.variable, q, family.limit, measured_ratios(family), 170)
    chart = Panel("chart", f"The ratio as {family.variable} grows", series)
    circle = list(_circle(example, geometry, family, q, ours, other))
    text = (
        f"The algorithm promises at most {family.limit} times the optimum. Could a better proof promise less? No: we "
        f"will build graphs like this one, of any size {family.variable}. The optimum is the rim, but the "
        f"algorithm can "
        f"keep {len(ours):,} edges in place of its {len(example.cycle) - 1:,}."
    )
    legend = "Solid edges are kept: green on the rim, and orange across it. Other edges across it are not drawn."
    for step in chain(
        [Step("build/goal", "Where we are going", text, circle[1].picture, aside=legend)],
        _building(example, geometry, len(context.work.network.edges) - len(geometry.lines)),
        _worst_ears(block_state_of(part, run, family.limit), run, family, len(ours)),
        circle,
    ):
        has_room = all(panel.id != "alpha" for panel in step.panels)
        yield replace(step, panels=(*step.panels, chart)) if has_room else step


def _building(example: Tight, geometry: GraphGeometry, hidden: int) -> Iterator[Step]:
    edges: list[Pair] = []
    for i, (title, text, new) in enumerate(example.stages, 1):
        shown = [edge for edge in new if edge in geometry.edge]
        edges += shown
        stage = geometry.changed(dict.fromkeys(v for edge in edges for v in edge), edges)
        painter = GraphPainter(stage).edges(edges, Stroke.THIN, "muted")
        painter.edges(shown, Stroke.HAIR if len(shown) > 2 * len(stage.point) else Stroke.BOLD, "blue")
        aside = (
            f"{hidden:,} of these edges are not drawn, as they would hide the rest." if len(shown) < len(new) else ""
        )
        yield Step(f"build/{i}", title, text, painter.focus_on(v for edge in shown for v in edge), aside=aside)


def _worst_ears(state: BlockState[Run], run: Run, family: TightFamily, kept: int) -> Iterator[Step]:
    part, ears = state.part, state.ears
    state.prices, state.optimum_known = Prices(even=True, odd=True), True
    n = len(run.block.nodes)
    for length, title, text in (
        (
            5,
            "The worst start: first 5-ears",
            "An ear of 5 edges brings 4 new nodes, so each carries a full quarter of an extra edge.",
        ),
        (3, "Then 3-ears", "An ear of 3 edges brings 2 new nodes, so each carries two quarters."),
    ):
        group = [j for j, ear in enumerate(run.start) if len(ear) == length + 1]
        ears.ringed = True
        for j in group:
            ears.tones[j] = "blue" if length == 5 else "orange"
            ears.put(j, run.start[j])
        painter = ears.painter().untagged()
        for j in group:
            painter.flow(part.nodes(run.start[j]))
        text += f" The start has {count(len(group), f'{length}-ear')}."
        text += " No ear is even, so the algorithm is allowed to choose these." if length == 3 and not ears.even else ""
        yield Step(f"ears/{length}", title, text, painter, panels=state.panels())

    t = ears.inner(ears.three)
    if family.method == "sv":
        text = (
            f"No kept ear ends inside a 3-ear, and no edge links two, so these ears are nice. Keeping them all takes "
            f"{ears.kept:,} edges, and the algorithm's better answer has {kept:,}: its round trip gains nothing here."
        )
        yield Step(
            "alpha/nice",
            "Neither answer is any better",
            text,
            ears.painter().untagged().highlight(nodes=t),
            panels=state.panels(),
            chapter="Nice",
        )
        return
    state.checking = True
    text = (
        "No kept ear ends at a ringed node, and no edge links two of their pairs. So property (α) holds from the "
        f"start, and the algorithm makes {count(len(run.splices), 'splice')}. It keeps all {ears.kept:,} edges of "
        "these ears."
    )
    yield Step(
        "alpha/holds", "Nothing to splice", text, ears.painter().untagged().highlight(nodes=t), panels=state.panels()
    )
    state.checking = False

    text = (
        f"Each node but the first carries a full first quarter, and {len(t):,} of the {n:,} nodes carry a second. The "
        "proof allows a second quarter on at most two thirds of the nodes, as each pair of them takes 3 edges of the "
        "optimum. "
    )
    text += "This graph reaches that." if 3 * len(t) == 2 * n else "The fraction tends to that as q grows."
    yield Step("proof/shares", "The shares are close to their limits", text, ears.shares(), panels=state.panels())
    text = (
        f"A later step shows that ε = {n:,}. The proof pays for the kept edges from ε, ε/4 and ε/6. That allows only "
        f"{decimal(Fraction(17 * n, 12) - ears.kept)} edges more "
        "than we keep. That difference stays the same as q grows, while the piles grow with the graph."
    )
    yield Step(
        "proof/piles",
        "Each pile nearly fills its limit",
        text,
        ears.shares(),
        panels=state.panels(tall=piles(ears, n, 3, stacked=True)),
    )


def _circle(
    example: Tight, geometry: GraphGeometry, family: TightFamily, q: int, kept: Sequence[Pair], other: Sequence[Pair]
) -> Iterator[Step]:
    n, cycle = optimum_of(example), list(pairwise(example.cycle))
    network, on_cycle = example.work.network, set(map(frozenset, cycle))
    panels = (meter(len(kept), n, n, family.limit),)
    painter = GraphPainter(geometry, faded=True).nodes(network.nodes).edges(cycle, Stroke.BOLD, "green")
    text = (
        f"But the graph has a cycle through all {n:,} nodes, and no solution has fewer edges than nodes. "
        + family.why_hamiltonian
    )
    yield Step("circle/cycle", "The optimum is a Hamiltonian cycle", text, painter, panels=panels)

    left, bottom, right, top = geometry.extent
    radius, (x, y) = NATURAL[1] * geometry.unit / 2, ((left + right) / 2, (bottom + top) / 2)
    places = {v: polar(radius, i / n) for i, v in enumerate(example.cycle[:-1])}
    ring = GraphGeometry(
        _only(network, [*cycle, *kept, *other]),
        [(x + places[v][0], y + places[v][1]) for v in network.nodes],
        geometry.unit,
        largest=11.5,
    )

    def chords(edges: Sequence[Pair], tone: str) -> tuple[GraphPainter, int]:
        across = [edge for edge in edges if frozenset(edge) not in on_cycle]
        shown = GraphPainter(ring.changed(dict.fromkeys(network.nodes), [*cycle, *across])).edges(
            cycle, Stroke.DASHED, "green"
        )
        return shown.edges(edges, Stroke.BOLD, "green").edges(
            across, Stroke.BOLD if n < 100 else Stroke.THIN, tone
        ), len(across)

    painter, across = chords(kept, "orange")
    missed = n - (len(kept) - across)
    text = "Move the nodes onto a circle, in the cycle's order. The optimum is the rim. The algorithm keeps " + count(
        across, "chord"
    )
    text += (
        f", and saves only {count(missed, 'edge')} of the rim (dashed) in return."
        if missed
        else " on top of the rim, all wasted."
    )
    yield Step(
        "circle/chords",
        "The wasted edges are chords",
        text,
        painter,
        panels=panels,
        formulas=(
            formula(
                symbol("kept", len(kept)), "=", *(number(n) + across - missed if missed else number(n) + across).worked
            ),
        ),
    )

    a, b, c, d = family.ratio
    size = symbol(f"{family.base}^{family.variable}", family.base**q) if family.base else symbol(family.variable, q)
    general = (a * size + b if b >= 0 else a * size - abs(b)).over(c * size + d if d else c * size)
    text = (
        f"At {family.variable} = {q} the ratio is {len(kept):,}/{n:,}, {ratio_in_words(Fraction(len(kept), n))}. The "
        f"formula gives it for every {family.variable}, and comes as close to {family.limit} as you like. So no better "
        "analysis of this algorithm can promise less."
    )
    yield Step(
        "result/ratio",
        f"The ratio tends to {family.limit}",
        text,
        painter,
        panels=panels,
        formulas=[formula(symbol("ratio", Fraction(len(kept), n)), "=", general)],
        aside=(f"Each step of {family.variable} adds {c} nodes and {a} kept edges. " if not family.base else "")
        + "Other starts usually do better.",
    )
    if family.method == "css":
        text = (
            f"From the same ears, Sebő and Vygen's algorithm keeps {len(other):,} edges, against {len(kept):,}. It "
            "may give the 3-ears other ends, and then joins them by few other edges, where we keep all the 5-ears "
            "too. It has a lesson "
            "of its own."
        )
        panel = meter(len(other), n, n, Fraction(4, 3))
        yield Step("result/four thirds", "The 4/3 algorithm escapes", text, chords(other, "orange")[0], panels=(panel,))


def _only(network: Network, edges: Sequence[Pair]) -> Network:
    return Network(network.nodes, tuple(network.edges[i] for i in sorted(set(network.edge_ids(edges)))))
