"""The chapters that speak of the whole graph, in any lesson: the problem, the blocks, the result, and local search."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from operator import add
from typing import NamedTuple

from ecss.drawing import prose
from ecss.drawing.formula import formula, number, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Picture
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.graph_types import Pair
from ecss.lessons.framework.context import Context, Part
from ecss.lessons.framework.detours import failures
from ecss.lessons.framework.meter import meter
from ecss.lessons.framework.questions import ask_number
from ecss.lessons.framework.step import SideTrip, Step
from ecss.wording import count, ratio_in_words, rounded_up

_MOST_TOLD = 6  # blocks
FAIL_HINT = "{Click} a kept edge to make it fail."


CHAPTERS = {"problem": "Problem", "blocks": "Blocks", "others": "Other blocks", "result": "Result", "beyond": "Beyond"}


class Solved(NamedTuple):
    """A block with its answer, and the lesson on it, which is made only if it is told."""

    part: Part
    edges: list[Pair]
    bound: int
    interest: int  # of many blocks, those with the most are told
    steps: Callable[[], Iterator[Step]]


def problem(context: Context, promise: Fraction, *, promised: bool) -> Iterator[Step]:
    network, structure = context.work.network, context.structure
    n, edges = len(network.nodes), network.named_edges
    if structure.two_edge_connected:
        text = (
            f"These {len(edges):,} edges keep all {n:,} nodes connected even if any one edge fails: there is always a "
            "detour. Edges cost money. How few of them can we keep, and still survive any one failure?"
        )
    else:
        text = (
            f"Of these {len(edges):,} edges, how few can we keep? Nodes that are connected must stay so, and wherever "
            "there is a detour round a failed edge now, there must still be one."
        )
    painter = GraphPainter(context.geometry)
    detours = failures(painter, edges, structure.bridges, kept=False)
    yield Step(
        "problem/failure",
        "Survive any one failure, with few edges",
        text + (" Each counts as one: the weights play no part." if network.weights else ""),
        painter,
        hint="{Click} another edge, or {next} to go on.",
        failures=detours._replace(first=detours.cycles[0][0]),
    )

    block = structure.blocks[0]
    v = min(range(len(block.nodes)), key=lambda v: len(block.adj[v]))
    pair = block.named_edges((v, w) for w in block.adj[v][:2])
    painter = (
        GraphPainter(context.geometry)
        .edges(pair, Stroke.BOLD, "ink")
        .highlight(pair, [block.nodes[v]])
        .focus_on(pair[0] + pair[1])
    )
    if structure.two_edge_connected:
        text = (
            f"With only one edge, node {prose.name(block.nodes[v])} could be cut off. So each of the n nodes needs "
            "two, and as an edge has two ends, that takes n edges. A cycle through all nodes would be ideal, but "
            "even finding out whether there is one is NP-hard."
        )
    else:
        text = (
            f"A node on a cycle, such as {prose.name(block.nodes[v])}, needs two edges, or one failure could cut it "
            "off. Finding the fewest edges that will do is NP-hard."
        )
    text += f" So we aim near the optimum, ε: this algorithm keeps at most {promise} times as many edges."
    yield Step(
        "problem/two edges",
        "A node on a cycle needs two edges" if not structure.two_edge_connected else "Every node needs two edges",
        text,
        painter,
        formulas=((formula(optimum(None), "≥", *symbol("n", n).worked),) if structure.two_edge_connected else ()),
        aside="" if promised else "That promise does not cover this run: its given ears include too many even ones.",
        hint="Drag nodes, and {zoom} to zoom.",
        questions=ask_number(
            "In a network that survives any one failure, how few edges can a node have?",
            2,
            (1, 3),
            "With one edge, its failure cuts the node off. On a cycle, two are enough.",
        ),
    )


def blocks(context: Context, solved: Sequence[Solved], trips: Sequence[SideTrip] = ()) -> Iterator[Step]:
    """Each block's own lesson, between the split and the blocks that are left."""
    if context.in_one_piece:
        yield from solved[0].steps()
        return
    yield replace(_split(context), trips=trips)
    ranked = sorted(solved, key=lambda each: (not _has_choice(each), -each.interest, -len(each.part.block.nodes)))
    told = {each.part.number for each in ranked[:_MOST_TOLD]}
    for each in solved:
        if each.part.number in told:
            steps = each.steps() if _has_choice(each) else [_cycle(each)]
            yield from (replace(step, block=each.part.number) for step in steps)
    if rest := [each for each in solved if each.part.number not in told]:
        edges = [edge for each in rest for edge in each.edges]
        yield Step(
            "others/all",
            count(len(rest), "more block"),
            f"The same steps solve the rest, and keep {len(edges):,} edges there.",
            GraphPainter(context.geometry, faded=True).edges(edges, Stroke.BOLD, "blue"),
            covers=tuple(each.part.placed("") for each in rest),
        )


def _has_choice(solved: Solved) -> bool:
    return any(len(neighbours) > 2 for neighbours in solved.part.block.adj)


def _split(context: Context) -> Step:
    structure, painter = context.structure, GraphPainter(context.geometry)
    tones = distinct_tones([block.nodes for block in structure.blocks])
    for i, (block, tone) in enumerate(zip(structure.blocks, tones, strict=True), 1):
        edges = block.named_edges(block.edges())
        painter.edges(edges, Stroke.BOLD, tone).nodes(block.nodes, tone).tag(edges, f"Block {i}", tone)
    cut_nodes = structure.cut_nodes()
    painter.nodes(cut_nodes, "ink", "square").edges(structure.bridges, Stroke.DOUBLE, "ink")
    text = f"There are {len(structure.components):,} components. " if len(structure.components) > 1 else ""
    if cut_nodes:
        text += f"The graph comes apart at {count(len(cut_nodes), 'cut node')} (square): {prose.names(cut_nodes)}. "
    text += (
        "Every cycle, and so every detour, stays within one block. So we solve each block alone, and add up at the end."
    )
    if structure.bridges:
        text += f" A bridge (double line) has no detour, and is simply kept: {prose.paths(structure.bridges)}."
    return Step(
        "blocks/split",
        count(len(structure.blocks), "block")
        + (f" and {count(len(structure.bridges), 'bridge')}" if structure.bridges else ""),
        text,
        painter,
        aside="Until the result, n, ε and all other numbers are those of the block in hand.",
    )


def _cycle(solved: Solved) -> Step:
    part = solved.part
    return Step(
        "ears/1",
        "A block that is just a cycle",
        f"Each node needs both of its edges, so all {len(solved.edges):,} are kept. That is optimal.",
        part.painter().edges(solved.edges, Stroke.BOLD, "blue").focus_on(part.block.nodes),
        covers=("",),
        chapter="Cycle",
    )


def answer_of(context: Context, solved: Sequence[Solved]) -> list[Pair]:
    return [*context.structure.bridges, *(edge for each in solved for edge in each.edges)]


def result(context: Context, solved: Sequence[Solved], promise: Fraction) -> Step:
    edges, bridges, best = answer_of(context, solved), context.structure.bridges, context.best
    kept, bound = len(edges), len(bridges) + sum(each.bound for each in solved)
    painter = context.solution(edges, "blue")
    pictures: list[Picture] = [painter.picture(f"The {kept:,} kept edges", caption=f"The answer: {kept:,} edges")]
    text = f"The answer keeps {kept:,} of the {len(context.work.network.edges):,} edges, and "
    text += f"{'the lower bounds' if context.in_one_piece else 'the blocks’ lower bounds, added up,'} "
    text += f"show that no solution has fewer than {bound:,}. "
    if kept == bound:
        text += "So it is optimal."
    elif best is None:
        text += f"So it is at most {rounded_up(Fraction(kept, bound))} times the optimum, which is not known here."
    elif len(best) == kept:
        text += "An exact search proves more: it is optimal."
    else:
        text += (
            f"An exact search, which can take exponential time, finds an optimum of {len(best):,}. "
            f"The answer is {ratio_in_words(Fraction(kept, len(best)))} times that."
        )
        caption = f"An optimum: {len(best):,} edges"
        pictures.append(context.solution(best, "green").picture(caption, id="other", caption=caption))
    sizes = [len(each.edges) for each in solved] + ([len(bridges)] if bridges else [])
    total = reduce(add, map(number, sizes))
    return Step(
        "result/answer",
        "The result",
        text,
        pictures,
        formulas=((formula(symbol("kept", kept), "=", *total.worked),) if 1 < len(sizes) <= 8 else ()),
        panels=(meter(kept, bound, len(best) if best else None, promise),),
        hint=FAIL_HINT,
        failures=failures(painter, edges, bridges),
    )


def beyond(context: Context, solved: Sequence[Solved], better: list[Pair], promise: Fraction) -> Iterator[Step]:
    before, bridges = answer_of(context, solved), context.structure.bridges
    old, new = set(map(frozenset, before)), set(map(frozenset, better))
    dropped = [edge for edge in before if frozenset(edge) not in new]
    added = [edge for edge in better if frozenset(edge) not in old]
    text = "The paper stops here. Dropping redundant edges and exchanging others never adds to the size. "
    painter = context.solution(before, "blue")
    if len(better) == len(before):
        yield Step(
            "beyond/search", "Beyond the paper: no gain", f"{text}Here that search finds nothing smaller.", painter
        )
        return
    text += f"Here it gives up {prose.paths(dropped)} (broken)" + (
        f", and takes {prose.paths(added)} (lit)" if added else ""
    )
    painter.edges(dropped, Stroke.BROKEN, "alert").edges(added, Stroke.BOLD, "ink").highlight(added)
    yield Step("beyond/search", "Beyond the paper: local search", f"{text}.", painter)

    bound, best = len(bridges) + sum(each.bound for each in solved), context.best and len(context.best)
    painter = context.solution(better, "blue")
    text = (
        f"The answer falls from {len(before):,} edges to {len(better):,}. The lower bounds belong to the graph, so "
        "they "
    )
    step = Step(
        "beyond/saved",
        f"Beyond the paper: {count(len(before) - len(better), 'edge')} saved",
        text + "still hold." + (" This is optimal." if len(better) in (bound, best) else ""),
        painter,
        panels=(meter(len(better), bound, best or None, promise),),
    )
    yield replace(step, hint=FAIL_HINT, failures=failures(painter, better, bridges))
