"""The chapters that speak of the whole graph, in any lesson: the problem, the blocks, the result, and local search."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from operator import add
from typing import NamedTuple

from ecss.drawing import prose
from ecss.drawing.formula import formula, number, optimum, symbol
from ecss.drawing.graph_painter import Sketch
from ecss.drawing.marks import Picture
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.drawing.scene import Action, Scene
from ecss.graph_types import Pair
from ecss.lessons.ears.trips.closed_ear import why_open
from ecss.lessons.framework.context import Part, Setting, scene
from ecss.lessons.framework.detours import failures
from ecss.lessons.framework.meter import meter
from ecss.lessons.framework.questions import ask_number
from ecss.wording import count, ratio_in_words, rounded_up

_MOST_TOLD = 6  # blocks
FAIL_HINT = "{Click} a kept edge to make it fail."


_CHOSEN = {
    "long": "These ears were built to be long, which tends to give a small answer.",
    "short": "These ears were built to be short.",
    "splices": "A search chose these ears to show many splices.",
    "worst": "A search chose these ears to keep many edges: the worst start that it found.",
}


class Solved(NamedTuple):
    """A block with its answer, and the lesson on it, which is made only if it is told."""

    part: Part
    edges: list[Pair]
    bound: int
    interest: int  # of many blocks, those with the most are told
    scenes: Callable[[], Iterator[Scene]]


def problem(setting: Setting, promise: Fraction, *, promised: bool) -> Iterator[Scene]:
    network, structure = setting.work.network, setting.structure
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
    sketch = Sketch(setting.board)
    detours = failures(sketch, edges, structure.bridges, kept=False)
    yield scene(
        "problem/failure",
        "Survive any one failure, with few edges",
        text + " Each counts as one: the weights play no part." * bool(network.weights),
        sketch,
        hint="{Click} another edge, or {next} to go on.",
        failures=detours._replace(first=detours.cycles[0][0]),
    )

    block = structure.blocks[0]
    v = min(range(len(block.nodes)), key=lambda v: len(block.adj[v]))
    pair = block.named_edges((v, w) for w in block.adj[v][:2])
    sketch = (
        Sketch(setting.board).edges(pair, Stroke.BOLD, "ink").light(pair, [block.nodes[v]]).about(pair[0] + pair[1])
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
    yield scene(
        "problem/two edges",
        "A node on a cycle needs two edges" if not structure.two_edge_connected else "Every node needs two edges",
        text,
        sketch,
        formulas=(formula(optimum(None), "≥", *symbol("n", n).worked),) * structure.two_edge_connected,
        aside="" if promised else "That promise does not cover this run: its given ears include too many even ones.",
        hint="Drag nodes, and {zoom} to zoom.",
        questions=ask_number(
            "In a network that survives any one failure, how few edges can a node have?",
            2,
            (1, 3),
            "With one edge, its failure cuts the node off. On a cycle, two are enough.",
        ),
    )


def blocks(setting: Setting, solved: Sequence[Solved]) -> Iterator[Scene]:
    """Each block's own lesson, between the split and the blocks that are left."""
    if setting.in_one_piece:
        yield from solved[0].scenes()
        return
    yield _split(setting, solved[0].part)
    ranked = sorted(solved, key=lambda each: (not _has_choice(each), -each.interest, -len(each.part.block.nodes)))
    told = {each.part.number for each in ranked[:_MOST_TOLD]}
    for each in solved:
        if each.part.number in told:
            yield from each.scenes() if _has_choice(each) else [_cycle(each)]
    if rest := [each for each in solved if each.part.number not in told]:
        edges = [edge for each in rest for edge in each.edges]
        yield scene(
            "others/all",
            count(len(rest), "more block"),
            f"The same steps solve the rest, and keep {len(edges):,} edges there.",
            Sketch(setting.board, faded=True).edges(edges, Stroke.BOLD, "c0"),
            covers=tuple(each.part.placed("") for each in rest),
        )


def _has_choice(solved: Solved) -> bool:
    return any(len(neighbours) > 2 for neighbours in solved.part.block.adj)


def _split(setting: Setting, first: Part) -> Scene:
    structure, sketch = setting.structure, Sketch(setting.board)
    tones = distinct_tones([block.nodes for block in structure.blocks])
    for i, (block, tone) in enumerate(zip(structure.blocks, tones, strict=True), 1):
        edges = block.named_edges(block.edges())
        sketch.edges(edges, Stroke.BOLD, tone).nodes(block.nodes, tone).tag(edges, f"Block {i}", tone)
    cut_nodes = structure.cut_nodes()
    sketch.nodes(cut_nodes, "ink", "square").edges(structure.bridges, Stroke.DOUBLE, "ink")
    text = f"There are {len(structure.components):,} components. " * (len(structure.components) > 1)
    if cut_nodes:
        text += f"The graph comes apart at {count(len(cut_nodes), 'cut node')} (square): {prose.names(cut_nodes)}. "
    text += (
        "Every cycle, and so every detour, stays within one block. So we solve each block alone, and add up at the end."
    )
    if structure.bridges:
        text += f" A bridge (double line) has no detour, and is simply kept: {prose.paths(structure.bridges)}."
    return scene(
        "blocks/split",
        count(len(structure.blocks), "block")
        + f" and {count(len(structure.bridges), 'bridge')}" * bool(structure.bridges),
        text,
        sketch,
        aside="Until the result, n, ε and all other numbers are those of the block in hand.",
        trips=(why_open(first),),
    )


def _cycle(solved: Solved) -> Scene:
    part = solved.part
    return part.scene(
        "ears/1",
        "A block that is just a cycle",
        f"Each node needs both of its edges, so all {len(solved.edges):,} are kept. That is optimal.",
        part.sketch().edges(solved.edges, Stroke.BOLD, "c0").about(part.block.nodes),
        chapter="Cycle",
        covers=("",),
    )


def answer_of(setting: Setting, solved: Sequence[Solved]) -> list[Pair]:
    return [*setting.structure.bridges, *(edge for each in solved for edge in each.edges)]


def result(setting: Setting, solved: Sequence[Solved], promise: Fraction) -> Scene:
    edges, bridges, best = answer_of(setting, solved), setting.structure.bridges, setting.best
    kept, bound = len(edges), len(bridges) + sum(each.bound for each in solved)
    sketch = setting.solution(edges, "c0")
    pictures: list[Picture] = [sketch.picture(f"The {kept:,} kept edges", caption=f"The answer: {kept:,} edges")]
    text = f"The answer keeps {kept:,} of the {len(setting.work.network.edges):,} edges, and "
    text += f"{'the lower bounds' if setting.in_one_piece else 'the blocks’ lower bounds, added up,'} "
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
        pictures.append(setting.solution(best, "c5").picture(caption, id="other", caption=caption))
    sizes = [len(each.edges) for each in solved] + [len(bridges)] * bool(bridges)
    total = reduce(add, map(number, sizes))
    return scene(
        "result/answer",
        "The result",
        text,
        pictures,
        formulas=(formula(symbol("kept", kept), "=", *total.worked),) * (1 < len(sizes) <= 8),
        panels=(meter(kept, bound, len(best) if best else None, promise),),
        hint=FAIL_HINT,
        failures=failures(sketch, edges, bridges),
    )


def beyond(setting: Setting, solved: Sequence[Solved], better: list[Pair], promise: Fraction) -> Iterator[Scene]:
    before, bridges = answer_of(setting, solved), setting.structure.bridges
    old, new = set(map(frozenset, before)), set(map(frozenset, better))
    dropped = [edge for edge in before if frozenset(edge) not in new]
    added = [edge for edge in better if frozenset(edge) not in old]
    text = "The paper stops here. Dropping redundant edges and exchanging others never adds to the size. "
    sketch = setting.solution(before, "c0")
    if len(better) == len(before):
        yield scene(
            "beyond/search", "Beyond the paper: no gain", f"{text}Here that search finds nothing smaller.", sketch
        )
        return
    text += f"Here it gives up {prose.paths(dropped)} (broken)" + f", and takes {prose.paths(added)} (lit)" * bool(
        added
    )
    sketch.edges(dropped, Stroke.BROKEN, "alert").edges(added, Stroke.BOLD, "ink").light(added)
    yield scene("beyond/search", "Beyond the paper: local search", f"{text}.", sketch)

    bound, best = len(bridges) + sum(each.bound for each in solved), setting.best and len(setting.best)
    sketch = setting.solution(better, "c0")
    text = (
        f"The answer falls from {len(before):,} edges to {len(better):,}. The lower bounds belong to the graph, so "
        "they "
    )
    step = scene(
        "beyond/saved",
        f"Beyond the paper: {count(len(before) - len(better), 'edge')} saved",
        text + "still hold." + " This is optimal." * (len(better) in (bound, best)),
        sketch,
        panels=(meter(len(better), bound, best or None, promise),),
    )
    yield replace(step, hint=FAIL_HINT, failures=failures(sketch, better, bridges))


def with_origin(setting: Setting, scenes: list[Scene], method: str) -> tuple[Scene, ...]:
    """Say how the start was chosen, where the ears are counted and at the result."""
    work = setting.work
    aside = (
        "The algorithm has a choice of ears. Here the choice was made in advance."
        if work.start and not work.searched
        else _CHOSEN[work.ears]
    )
    actions: tuple[Action, ...] = ()
    if work.start or work.ears != "long":
        kept = len(work.solve(method=method, start=None, ears="long", improve=False).edges)
        aside += (
            f" Starting from long ears, the {'whole ' * (not setting.in_one_piece)}final answer would have {kept:,} "
            "edges."
        )
        actions = (Action("Start from long ears", "ears long"),)
    return tuple(
        replace(each, aside=aside, actions=actions) if each.place.endswith(("ears/count", "result/answer")) else each
        for each in scenes
    )
