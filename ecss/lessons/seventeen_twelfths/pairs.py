"""Why every solution has 3 edges at each pair of T (Lemma 11, as Proposition 4 with S = V − T)."""

from collections.abc import Iterator
from itertools import pairwise

from ecss.algorithm.css import Run
from ecss.algorithm.ears import Ear
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke, tone
from ecss.lessons.framework import Part, SideTrip, Step
from ecss.wording import count


def why_three_edges(part: Part, run: Run) -> SideTrip:
    return part.trip("pairs", "Why 3 edges, in every solution?", _steps(part, run))


def _steps(part: Part, run: Run) -> Iterator[Step]:
    pairs: list[Ear] = [ear[1:3] for ear in run.ears if len(ear) == 4]
    groups = pairs or [min((ear for ear in run.ears if len(ear) > 2), key=len)[1:-1]]
    described, own = part.rival
    solution, owner = (
        [edge for ear in own for edge in pairwise(ear)],
        {v: i for i, group in enumerate(groups) for v in group},
    )

    def outlined(*, solved: bool) -> GraphPainter:
        painter = part.painter(faded=True)
        if solved:
            painter.edges(part.edges(*part.block.edges()), *part.context.dropped).edges(
                part.edges(*solution), Stroke.THIN, "ink"
            )
        for i, group in enumerate(groups):
            painter.nodes(part.nodes(group), tone(i)).outline(part.nodes(group), part.edges(group), tone(i))
        return painter

    text = (
        f"Take away all nodes outside T. By (α)(2), what is left is {count(len(pairs), 'pair')}, with no edge between "
        "two."
        if pairs
        else "T is empty here, so we show the same count on the inside of one ear. Take away all other nodes."
    )
    yield Step(
        "",
        "What is left falls into pieces",
        text,
        outlined(solved=False),
        aside="The set taken away is S in Proposition 4.",
    )

    first = [edge for edge in solution if 0 in (owner.get(edge[0]), owner.get(edge[1]))]
    size = symbol("|D|", len(groups[0]))
    yield Step(
        "",
        "Count the edges at one piece",
        f"Here is {described}, and the piece D with {prose.names(part.nodes(groups[0]))}. Each node of D needs two "
        "edge ends. An edge inside D gives two of them, and one that leaves D gives only one. At least two must "
        "leave, or one failure would cut D off.",
        outlined(solved=True)
        .edges(part.edges(*first), Stroke.THICK, tone(0))
        .highlight(part.edges(*first))
        .focus_on(part.nodes(v for edge in first for v in edge)),
        formulas=(formula(*symbol("edges at D", len(first)).worked, "≥", *(size + 1).worked),),
    )
    if pairs:
        painter, touching = outlined(solved=True), [(u, v) for u, v in solution if u in owner or v in owner]
        for u, v in touching:
            painter.edges(part.edges((u, v)), Stroke.THICK, tone(owner[u if u in owner else v]))
        yield Step(
            "",
            "No edge is counted twice",
            "An edge that touched two pairs would link them, and (α)(2) rules that out. So the counts add up, to at "
            f"least 3 for every two nodes of T. This solution has {len(touching):,} edges there.",
            painter,
            formulas=(formula(optimum(None), "≥", *(3 * symbol("t", 2 * len(pairs)) / 2).worked),),
        )
