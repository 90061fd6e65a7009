"""A tight family: build it, lay its worst ears, and let its nodes glide onto the Hamiltonian cycle."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from ecss.algorithm.css import Run
from ecss.drawing.charts import ratio_chart
from ecss.drawing.formula import formula, number, symbol
from ecss.drawing.graph_geometry import NATURAL, Board
from ecss.drawing.graph_painter import Sketch
from ecss.drawing.layout import placed
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Lesson, Panel, Scene
from ecss.errors import EcssError
from ecss.examples.designed import polar
from ecss.examples.families import Tight
from ecss.graph_types import Pair
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.lessons.ears.block_state import Telling, telling_of
from ecss.lessons.ears.piles import piles
from ecss.lessons.framework.context import Part, Setting, scene
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.lessons.framework.meter import meter
from ecss.studies.tightness import TightFamily, measured_ratios, optimum_of, recognise
from ecss.wording import count, ratio_in_words
from ecss.work import Work

_MOST_IDLE = 400  # edges on no ear that are drawn


def tight_lesson(work: Work) -> Lesson:
    if not (found := recognise(work.network)):
        raise EcssError(
            "The lesson on tightness needs one of the examples tight-one, tight-two and tight-sv, at a size that is "
            "drawn."
        )
    family, q = found
    example = family.make(q)
    whole, cycle = example.work.network, list(pairwise(example.cycle))
    ours = example.work.solve(method=family.method)
    other = example.work.solve(method="css" if family.method == "sv" else "sv")
    needed = {*whole.edge_ids(edge for ear in example.work.start or () for edge in pairwise(ear))}
    needed.update(whole.edge_ids([*cycle, *ours.edges, *other.edges]))
    drawn = [edge for i, edge in enumerate(whole.edges) if i in needed or len(whole.edges) - len(needed) <= _MOST_IDLE]
    shown = placed(
        replace(
            example.work, network=Network(whole.nodes, tuple(drawn), None, whole.coordinates), positions=work.positions
        )
    )
    board = Board(shown.network, shown.positions or ())

    (run,) = example.work.solve()._runs  # on the whole graph, so that every check is of the true one
    part = Part(Setting(shown, board, find_blocks(whole.graph), cycle), run.block, 1, run.certificate.phi)
    hidden = len(whole.edges) - len(drawn)
    scenes = [
        *_building(example, board, hidden),
        *_worst_ears(telling_of(part, run, family.limit), run, family, q, len(ours.edges)),
        *_circle(example, board, family, q, ours.edges, other.edges),
    ]
    series = ratio_chart(family.variable, q, family.limit, measured_ratios(family), 170)
    chart = Panel("chart", f"The ratio as {family.variable} grows", series)
    scenes = [
        each if any(p.id == "alpha" for p in each.panels) else replace(each, panels=(*each.panels, chart))
        for each in scenes
    ]
    return Lesson(f"Why {family.limit} is reached", tuple(scenes), GLOSSARY)


def _building(example: Tight, board: Board, hidden: int) -> Iterator[Scene]:
    edges: list[Pair] = []
    for i, (title, text, new) in enumerate(example.stages, 1):
        shown = [edge for edge in new if edge in board.edge]
        edges += shown
        stage = board.changed(dict.fromkeys(v for edge in edges for v in edge), edges)
        sketch = Sketch(stage).edges(edges, Stroke.THIN, "muted")
        sketch.edges(shown, Stroke.HAIR if len(shown) > 2 * len(stage.point) else Stroke.BOLD, "c0")
        aside = f"{hidden:,} of these edges are not drawn, as they would hide the rest." * (len(shown) < len(new))
        yield scene(f"build/{i}", title, text, sketch.about(v for edge in shown for v in edge), aside=aside)


def _worst_ears(telling: Telling[Run], run: Run, family: TightFamily, q: int, kept: int) -> Iterator[Scene]:
    part, ears = telling.part, telling.ears
    telling.prices = "all"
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
            ears.tones[j] = "c0" if length == 5 else "c1"
            ears.put(j, run.start[j])
        sketch = ears.sketch().untagged()
        for j in group:
            sketch.flow(part.nodes(run.start[j]))
        text += f" The start has {count(len(group), f'{length}-ear')}."
        text += " No ear is even, so the algorithm may well choose these." * (length == 3 and not ears.even)
        yield telling.scene(f"ears/{length}", title, text, sketch)

    t = ears.inner(ears.three)
    if family.method == "sv":
        text = (
            f"No kept ear ends inside a 3-ear, and no edge links two, so these ears are nice. Keeping them all takes "
            f"{ears.kept:,} edges, and the algorithm's better answer has {kept:,}: its round trip gains nothing here."
        )
        yield telling.scene(
            "alpha/nice", "Neither answer is any better", text, ears.sketch().untagged().light(nodes=t), chapter="Nice"
        )
        return
    telling.checking = True
    text = (
        "No kept ear ends at a ringed node, and no edge links two of their pairs. So property (α) holds from the "
        f"start, and the algorithm makes {count(len(run.splices), 'splice')}. It keeps all {ears.kept:,} edges of "
        "these ears."
    )
    yield telling.scene("alpha/holds", "Nothing to splice", text, ears.sketch().untagged().light(nodes=t))
    telling.checking = False

    neighbour = family.make(q - 1 or 2).work.solve()
    nodes, edges = abs(n - neighbour.n), abs(ears.kept - len(neighbour.edges))
    text = (
        f"Each node but the first carries a full first quarter, and {len(t):,} of the {n:,} nodes carry a second; the "
        f"proof allows two thirds. {family.growth.format(max(1, q - 1), max(2, q))} {nodes:,} nodes and {edges:,} "
        "kept edges."
    )
    growth = (formula(number(edges) / nodes, "=", family.limit),) * (
        nodes != 12 and Fraction(edges, nodes) == family.limit
    )
    yield telling.scene("proof/shares", "Every share is at its maximum", text, ears.shares(), formulas=growth)
    text = (
        "So each pile nearly fills its limit. What is missing stays the same as q grows, while the piles grow with "
        "the graph."
    )
    yield telling.scene("proof/piles", "No room to spare", text, ears.shares(), tall=piles(ears, n, 3, stacked=True))


def _circle(
    example: Tight, board: Board, family: TightFamily, q: int, kept: Sequence[Pair], other: Sequence[Pair]
) -> Iterator[Scene]:
    n, cycle = optimum_of(example), list(pairwise(example.cycle))
    network, on_cycle = example.work.network, set(map(frozenset, cycle))
    panels = (meter(len(kept), n, n, family.limit),)
    sketch = Sketch(board, faded=True).nodes(network.nodes).edges(cycle, Stroke.BOLD, "c5")
    text = (
        f"But the graph has a cycle through all {n:,} nodes. No solution has fewer edges than nodes, so it is the "
        "optimum."
    )
    yield scene("circle/cycle", "A Hamiltonian cycle hides in it", text, sketch, panels=panels)

    left, bottom, right, top = board.frame
    radius, (x, y) = NATURAL[1] * board.unit / 2, ((left + right) / 2, (bottom + top) / 2)
    places = {v: polar(radius, i / n) for i, v in enumerate(example.cycle[:-1])}
    ring = Board(
        _only(network, [*cycle, *kept, *other]),
        [(x + places[v][0], y + places[v][1]) for v in network.nodes],
        board.unit,
        largest=11.5,
    )

    def chords(edges: Sequence[Pair], tone: str) -> tuple[Sketch, int]:
        across = [edge for edge in edges if frozenset(edge) not in on_cycle]
        shown = Sketch(ring.changed(dict.fromkeys(network.nodes), [*cycle, *across])).edges(cycle, Stroke.DASHED, "c5")
        return shown.edges(edges, Stroke.BOLD, "c5").edges(across, Stroke.BOLD if n < 100 else Stroke.THIN, tone), len(
            across
        )

    sketch, across = chords(kept, "c1")
    missed = n - (len(kept) - across)
    text = (
        f"Move the nodes onto a circle, in the cycle's order. The optimum is the rim. The algorithm keeps {across:,} "
        "chords"
    )
    text += (
        f", and saves only {missed:,} edges of the rim (dashed) for them."
        if missed
        else " on top of the rim, all wasted."
    )
    yield scene(
        "circle/chords",
        "The wasted edges are chords",
        text,
        sketch,
        panels=panels,
        formulas=(
            formula(
                symbol("kept", len(kept)), "=", *(number(n) + across - missed if missed else number(n) + across).worked
            ),
        ),
    )

    ratio = Fraction(len(kept), n)
    text = (
        f"At {family.variable} = {q} the ratio is {len(kept):,}/{n:,}, {ratio_in_words(ratio)}. As {family.variable} "
        f"grows it comes as close to {family.limit} as you like. So no better analysis of this algorithm can promise "
        "less."
    )
    yield scene(
        "result/ratio",
        f"The ratio tends to {family.limit}",
        text,
        sketch,
        panels=panels,
        aside="Other starts usually do better.",
    )
    if family.method == "css":
        text = (
            f"From the same ears, Sebő and Vygen's algorithm keeps {len(other):,} edges, against {len(kept):,}. All "
            "the 3-ears are pendant, and it uses them to build a round trip in place of keeping the ears beneath "
            "them."
        )
        panel = meter(len(other), n, n, Fraction(4, 3))
        yield scene("result/four thirds", "The 4/3 algorithm escapes", text, chords(other, "c1")[0], panels=(panel,))


def _only(network: Network, edges: Sequence[Pair]) -> Network:
    return Network(network.nodes, tuple(network.edges[i] for i in sorted(set(network.edge_ids(edges)))))
