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
from ecss.drawing.layout import has_crowded_map, is_true_map
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.drawing.scene import Action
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
    interest: int  # the block with the most shows the reasons
    steps: Callable[[Part], Iterator[Step]]


def problem(context: Context, promise: Fraction, *, promised: bool) -> Iterator[Step]:
    network, structure = context.work.network, context.structure
    n, edges = len(network.nodes), network.named_edges
    size = f"This graph has {count(n, 'node')} and {count(len(edges), 'edge')}"
    if structure.two_edge_connected:
        text = (
            f"These {len(edges):,} edges keep all {n:,} nodes connected even if any one edge fails: there is always a "
            "detour. Such a graph is called 2-edge-connected. How few of its edges can we keep, so that it stays so? "
            "This is the problem of the smallest 2-edge-connected spanning subgraph, or 2-ECSS."
        )
        short = f"{size}. We keep few of them, so that it stays 2-edge-connected: it survives any one failure."
    else:
        text = (
            f"Of these {len(edges):,} edges, how few can we keep? Wherever there is a detour round a failed edge now, "
            "there must still be one. So each piece that is 2-edge-connected must stay so, and each bridge is kept."
        )
        short = f"{size}. We keep its bridges, and few other edges, so that each 2-edge-connected piece stays so."
    painter = context.painter()
    detours = failures(painter, edges, structure.bridges, kept=False)
    moved, actions = _map_note(context)
    yield Step(
        "problem/failure",
        "Survive any one failure, with few edges",
        text + (" Each edge counts as one: the weights play no part." if network.weights else "") + moved,
        painter,
        short=short + moved,
        hint="{Click} another edge, or {next} to go on.",
        failures=detours._replace(first=detours.cycles[0][0]),
        actions=actions,
    )

    block = structure.blocks[0]
    v = min(range(len(block.nodes)), key=lambda v: len(block.adj[v]))
    pair = block.named_edges((v, w) for w in block.adj[v][:2])
    painter = context.painter().edges(pair, Stroke.BOLD, "ink").highlight(pair, [block.nodes[v]]).spotlight(pair)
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
    text += f" So we aim near the fewest edges, the optimum ε: this algorithm keeps at most {promise} times as many."
    yield Step(
        "problem/two edges",
        "A node on a cycle needs two edges" if not structure.two_edge_connected else "Every node needs two edges",
        text,
        painter,
        formulas=[formula(optimum(None), "≥", *symbol("n", n).worked)] if structure.two_edge_connected else [],
        aside="" if promised else "That promise does not cover this run: its given ears include too many even ones.",
        hint="Drag nodes, and {zoom} to zoom.",
        questions=ask_number(
            "In a network that survives any one failure, how few edges can a node have?",
            2,
            "On a cycle, two are enough: if one fails, the other is left.",
            {1: "If that one edge fails, the node is cut off.", 3: "A cycle survives a failure with fewer."},
        ),
    )


def _map_note(context: Context) -> tuple[str, list[Action]]:
    """For a map that is too crowded to read: whether it was changed, and the way to the other picture."""
    network = context.work.network
    if not has_crowded_map(network):
        return "", []
    if is_true_map(network, [spot[:2] for spot in context.geometry.spots.values()]):
        return "", [Action("Spread the nodes out", "map spread")]
    return " The picture is not the true map: nodes were moved to give them room.", [
        Action("Show the true map", "map true")
    ]


def blocks(context: Context, solved: Sequence[Solved], trips: Sequence[SideTrip] = ()) -> Iterator[Step]:
    """The split, the block that shows the most with all the reasons, a few more in brief, and then the rest."""
    if context.in_one_piece:
        yield from solved[0].steps(replace(solved[0].part, brief=context.work.brief))
        return
    ranked = sorted(solved, key=lambda each: (not _has_choice(each), -each.interest, -len(each.part.block.nodes)))
    first, others = ranked[0], sorted(ranked[1:_MOST_TOLD], key=lambda each: each.part.number)
    yield replace(_split(context, first.part), trips=trips)
    for each in (first, *others):
        part = replace(each.part, brief=context.work.brief or each is not first)
        steps = each.steps(part) if _has_choice(each) else [_cycle(each)]
        yield from (replace(step, block=part.number, brief=part.brief) for step in steps)
    if rest := ranked[_MOST_TOLD:]:
        edges = [edge for each in rest for edge in each.edges]
        text = f"The same steps solve the rest, and keep {len(edges):,} edges there."
        painter = context.painter(faded=True).edges(edges, Stroke.BOLD, "blue")
        covers = [each.part.placed("") for each in rest]
        yield Step("others/all", count(len(rest), "more block"), text, painter, short=text, covers=covers)


def _has_choice(solved: Solved) -> bool:
    return any(len(neighbours) > 2 for neighbours in solved.part.block.adj)


def _split(context: Context, first: Part) -> Step:
    structure, painter = context.structure, GraphPainter(context.geometry)
    tones = distinct_tones([block.nodes for block in structure.blocks])
    for i, (block, tone) in enumerate(zip(structure.blocks, tones, strict=True), 1):
        edges = block.named_edges(block.edges())
        painter.edges(edges, Stroke.BOLD, tone).nodes(block.nodes, tone).tag(edges, f"Block {i}", tone)
    cut_nodes = structure.cut_nodes()
    painter.nodes(cut_nodes, "ink", "square").edges(structure.bridges, Stroke.DOUBLE, "ink")
    text = f"There are {len(structure.components):,} components. " if len(structure.components) > 1 else ""
    if cut_nodes:
        text += f"The graph comes apart at {count(len(cut_nodes), 'cut node')} (square). "
    text += (
        "Every cycle, and so every detour, stays within one block. So we solve each block alone, and add up at the end."
    )
    order = f" We begin with block {first.number}, which shows the most." if first.number > 1 else ""
    short = "We solve each block alone" + (", and keep the bridges (double lines)." if structure.bridges else ".")
    if structure.bridges:
        text += " A bridge (double line) has no detour, and is simply kept."
    return Step(
        "blocks/split",
        count(len(structure.blocks), "block")
        + (f" and {count(len(structure.bridges), 'bridge')}" if structure.bridges else ""),
        text + order,
        painter,
        short=short + order,
        aside="Until the result, n, ε and all other numbers are those of the block in hand.",
    )


def _cycle(solved: Solved) -> Step:
    part = solved.part
    text = f"Each node needs both of its edges, so all {len(solved.edges):,} are kept. That is optimal."
    return Step(
        "ears/1",
        "A block that is just a cycle",
        text,
        part.painter().edges(solved.edges, Stroke.BOLD, "blue").spotlight(solved.edges),
        short=text,
        covers=("",),
        chapter="Cycle",
    )


def answer_of(context: Context, solved: Sequence[Solved]) -> list[Pair]:
    return [*context.structure.bridges, *(edge for each in solved for edge in each.edges)]


def result(context: Context, solved: Sequence[Solved], promise: Fraction) -> Step:
    edges, bridges, best = answer_of(context, solved), context.structure.bridges, context.best
    kept, bound = len(edges), len(bridges) + sum(each.bound for each in solved)
    pictures = [context.solution(edges, "blue").captioned(f"The answer: {kept:,} edges")]
    short = f"The answer keeps {kept:,} of the {len(context.work.network.edges):,} edges"
    text = f"{short}, and {'the lower bounds' if context.in_one_piece else 'the blocks’ lower bounds, added up,'} "
    text += f"show that no solution has fewer than {bound:,}. "
    if kept == bound or (best and len(best) == kept):
        text += "So it is optimal." if kept == bound else "An exact search proves more: it is optimal."
        short += ", which is optimal."
    elif best is None:
        times = rounded_up(Fraction(kept, bound))
        text += f"So it is at most {times} times the optimum, which is not known here."
        short += f": at most {times} times the optimum."
    else:
        finder = "An exact search, which can take exponential time," if context.searched else "Local search"
        text += f"{finder} finds an optimum of {len(best):,}. "
        text += f"The answer is {ratio_in_words(Fraction(kept, len(best)))} times that."
        short += f", and the optimum has {len(best):,}."
        pictures.append(context.solution(best, "green").captioned(f"An optimum: {len(best):,} edges", "other"))
    sizes = [len(each.edges) for each in solved] + ([len(bridges)] if bridges else [])
    total = reduce(add, map(number, sizes))
    return Step(
        "result/answer",
        "The result",
        text,
        pictures,
        short=short,
        formulas=[formula(symbol("kept", kept), "=", *total.worked)] if 1 < len(sizes) <= 8 else [],
        panels=[meter(kept, bound, len(best) if best else None, promise)],
        hint=FAIL_HINT,
        failures=failures(pictures[0], edges, bridges),
    )


def beyond(context: Context, solved: Sequence[Solved], better: list[Pair], promise: Fraction) -> Iterator[Step]:
    before, bridges = answer_of(context, solved), context.structure.bridges
    old, new = set(map(frozenset, before)), set(map(frozenset, better))
    dropped = [edge for edge in before if frozenset(edge) not in new]
    added = [edge for edge in better if frozenset(edge) not in old]
    text = "The paper stops here. Dropping redundant edges and exchanging others never adds to the size. "
    painter = context.solution(before, "blue")
    if len(better) == len(before):
        short = "Local search finds nothing smaller here."
        yield Step("beyond/search", "Beyond the paper: no gain", text + short, painter, short=short)
        return
    short = f"Local search gives up {prose.paths(dropped, 3)} (broken)"
    short += f", and takes {prose.paths(added, 3)} (highlighted)." if added else "."
    painter.edges(dropped, Stroke.BROKEN, "alert").edges(added, Stroke.BOLD, "ink").highlight(added)
    yield Step(
        "beyond/search", "Beyond the paper: local search", text + short, painter.spotlight(dropped + added), short=short
    )

    bound, best = len(bridges) + sum(each.bound for each in solved), context.best and len(context.best)
    painter = context.solution(better, "blue")
    short = f"The answer falls from {len(before):,} edges to {len(better):,}."
    short += " This is optimal." if len(better) in (bound, best) else ""
    yield Step(
        "beyond/saved",
        f"Beyond the paper: {count(len(before) - len(better), 'edge')} saved",
        f"{short} The lower bounds belong to the graph, so they still hold.",
        painter,
        short=short,
        panels=[meter(len(better), bound, best or None, promise)],
        hint=FAIL_HINT,
        failures=failures(painter, better, bridges),
    )
