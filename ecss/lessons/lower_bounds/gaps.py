"""Section 6: four families that the lower bounds miss, and the two open questions."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ecss.drawing import charts
from ecss.drawing.scene import Item, Panel
from ecss.lessons.framework import Step
from ecss.lessons.framework.components import with_components
from ecss.lessons.framework.piece import Piece, example_piece
from ecss.lessons.lower_bounds.counting import best_pieces, evenmin_ears, with_ears
from ecss.studies.tightness import RECORDS, beats_record, gap_of, ratio_name

_SHOWN, _MEASURED = 5, (3, 4, 5, 6, 8, 10)


class Family(NamedTuple):
    title: str
    against: tuple[str, ...]  # ε is compared with the best of these
    limit: Fraction
    reason: str


FAMILIES = {
    "theta": Family(
        "Even ears miss it",
        ("L_φ",),
        Fraction(3, 2),
        "Two hubs are joined by k paths of 3 edges. Each edge has an end with only two edges, so all 3k are needed. "
        "But only the first ear is even, so L_φ is just n = 2k + 2. Counting pieces sees it all.",
    ),
    "triangle-chain": Family(
        "Both miss it, with cut nodes",
        ("L_c", "L_φ"),
        Fraction(3, 2),
        "A chain of k triangles needs all 3k edges. No ear is even, and removing a node makes at most one more piece. "
        "So both bounds stay near n = 2k + 1. The remedy is to bound each triangle alone, and add up: 3 for each.",
    ),
    "ladder-2": Family(
        "Pieces miss it",
        ("L_c",),
        Fraction(4, 3),
        "This ladder has k rungs of 2 edges, and needs all its 4k − 2 edges: each lies in a cut of only two. Two "
        "nodes leave three pieces, but every further piece costs one more node in S. So L_c stays at n + 1 = 3k + 1. "
        "But every ear is even, so L_φ sees it all.",
    ),
    "ladder-3": Family(
        "Both miss it, with no cut node",
        ("L_c", "L_φ"),
        Fraction(5, 4),
        "Give each rung one more node. All 5k − 2 edges are needed, and pieces gain as little as before. But now all "
        "ears after the first are odd. So both bounds stay near n = 4k.",
    ),
}


def families() -> Iterator[Step]:
    for name, family in FAMILIES.items():
        piece, ratio = example_piece(name, _SHOWN), ratio_name(family.against)
        gap = gap_of(piece.study, family.against)
        ratios = [(k, float(gap_of(example_piece(name, k).study, family.against).ratio.low)) for k in _MEASURED]
        chart = charts.ratio_chart("k", _SHOWN, family.limit, {ratio: ratios}, height=190)
        chosen, parts = best_pieces(piece)
        pictures = [
            with_components(piece.painter(f"Pieces: L_c = {gap.bounds['L_c']}"), chosen, parts, labelled=False),
            with_ears(piece.painter(f"Even ears: L_φ = {gap.bounds['L_φ']}", second=True), evenmin_ears(piece)),
        ]
        text = f"{family.reason} At k = {_SHOWN}, ε = {gap.optimum}. As k grows, {ratio} tends to {family.limit}."
        aside = "The paper states this gap. The graphs are ours."
        yield Step(f"gaps/{name}", family.title, text, pictures, panels=[Panel("chart", picture=chart)], aside=aside)


def open_questions(piece: Piece) -> Step:
    study = piece.study
    verdicts = {True: "beats the record of", False: "does not beat", None: "is not decided in time against"}
    items = [
        Item(
            f"{ratio_name(against)}: {gap_of(study, against).ratio}, which {verdicts[beats_record(study, against)]} "
            f"{record}"
        )
        for against, record in RECORDS.items()
    ]
    if len(study.answer._runs) > 1:
        items = [Item("It has a cut node, so the questions are not about it.")]
    return Step(
        "open/questions",
        "Two open questions",
        "Among graphs with no cut node, the two ladders hold the records. Is there such a graph with ε / L_c above "
        "4/3? "
        "Is there one with ε / max(L_c, L_φ) above 5/4? The paper answers neither. Any graph that you give this "
        "lesson is tried against them.",
        piece.solution(piece.best, "green"),
        panels=[Panel("records", "This graph", items=tuple(items))],
        aside="The second ratio is at most 17/12 by the paper. Our own corollary of the 4/3 algorithm, which has had "
        "no outside review, gives 11/8.",
    )
