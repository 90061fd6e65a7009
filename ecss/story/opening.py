"""The first chapters: the problem, the blocks, and why φ even ears are unavoidable."""

from typing import NamedTuple

from ecss.algorithm.frank import StrongSubgraph
from ecss.drawing import prose
from ecss.drawing.palette import NODE, PLAIN, distinct_tones, tone
from ecss.graphs.blocks import Structure
from ecss.graphs.types import Node, Pair
from ecss.story.stage import BlockState, Stage
from ecss.story.steps import Line
from ecss.wording import count, listing

_MOST_PAINTED = 60  # a larger contracted subgraph stays grey, and one of its nodes shows its part in later ones


class _Contracted(NamedTuple):
    name: str
    painted: list[Node]


def problem(stage: Stage) -> None:
    n, m = len(stage.network.nodes), len(stage.network.edges)
    failure = "any one edge fails"
    if stage.in_pieces:
        goal = (
            f"Keep as few edges as possible, so that no two nodes lose a connection that survives in G when {failure}."
        )
    else:
        goal = f"Keep as few of these {m:,} edges as possible, so that all {n:,} nodes stay connected if {failure}."
    text = (
        f"{goal} Finding the fewest, ε, is NP-hard, but this algorithm is fast and keeps at most 17/12 times as many."
    )
    if stage.even_at_start > stage.phi:
        text += " That promise does not cover this run, whose given ears include too many even ones."
    if stage.network.weights:
        text += " The weights play no part."
    stage.say(Line.PROBLEM, "The problem", text)


def blocks(stage: Stage, structure: Structure) -> None:
    stage.blocks_known = True
    for block, colour in zip(structure.blocks, distinct_tones([b.nodes for b in structure.blocks]), strict=True):
        stage.paint.edges(block.named_edges(block.edges()), f"bold:{colour}").nodes(block.nodes, f"dot:{colour}")
    cut_nodes = structure.cut_nodes()
    stage.paint.nodes(cut_nodes, "square:ink").edges(stage.bridges, "double:ink")
    if len(structure.blocks) == 1 and not stage.in_pieces:
        text = (
            "Removing any one node leaves this graph connected, so it is a single block. "
            f"Every node needs two edges, which gives a first lower bound: ε ≥ n = {len(stage.network.nodes):,}."
        )
        stage.say(Line.BLOCKS, "One block", text)
        return
    text = f"The graph has {count(stage.pieces, 'component')}. " if stage.pieces > 1 else ""
    if cut_nodes:
        text += f"The graph comes apart at {count(len(cut_nodes), 'cut node')} (square): {prose.names(cut_nodes)}. "
    text += (
        "No cycle passes from one block to another, so each block is solved alone, "
        "and the blocks' answers and lower bounds add up."
    )
    if stage.bridges:
        text += f" Every bridge (double line) is kept: {prose.paths(stage.bridges)}."
    stage.say(Line.BLOCKS, count(len(structure.blocks), "block"), text)


def even_ears(stage: Stage) -> None:
    _wipe(stage, PLAIN)
    stage.say(
        Line.FRANK,
        "Why count even ears?",
        "The graph will be rebuilt from ears: a cycle, then paths through new nodes. Each ear costs one edge more "
        "than the nodes that it adds. The fewest ears of even length that any such rebuilding needs, φ, gives a "
        "lower bound. Frank's method finds φ.",
    )
    marked: list[Pair] = []
    for state in stage.blocks:
        groups: dict[int, _Contracted] = {}
        for subgraph in state.run.certificate.strong:
            _strong_subgraph(stage, state, subgraph, groups, marked)
    _certificate(stage, marked)
    _wipe(stage, stage.faint)
    for edge in marked:
        stage.paint.tag(edge, "")


def _wipe(stage: Stage, pen: str) -> None:
    stage.paint.edges(stage.network.named_edges, pen).edges(stage.bridges, "double:ink")
    stage.paint.nodes(stage.network.nodes, NODE if pen == PLAIN else "dot:faint")


def _strong_subgraph(
    stage: Stage, state: BlockState, subgraph: StrongSubgraph, groups: dict[int, _Contracted], marked: list[Pair]
) -> None:
    def members(nodes: list[int]) -> list[Node]:
        return [member for v in nodes for member in (groups[v].painted if v in groups else state.nodes([v]))]

    def spelled(nodes: list[int]) -> str:
        words = [groups[v].name if v in groups else prose.name(state.run.block.nodes[v]) for v in nodes]
        return (
            "{" + (", ".join(words) if len(words) <= 5 else f"{', '.join(words[:3])} and {len(words) - 3} more") + "}"
        )

    nodes = [*subgraph.x, *(v for part in subgraph.parts for v in part)]
    painted, label = members(nodes), f"H{len(marked) + 1}"
    graph = stage.network.graph
    shown = set(painted)
    edges = [(u, v) for u in painted for v in graph[u] if v in shown]
    marked += state.edges(subgraph.marked)
    if len(marked) == 1:
        _wipe(stage, stage.faint)
    stage.paint.edges(edges, "thin:ink").groups([members(part) for part in subgraph.parts])
    stage.paint.nodes(members(subgraph.x), "square:ink").tag(marked[-1], label).thicken(marked[-1:]).light(marked[-1:])

    parts = listing([spelled(part) for part in subgraph.parts], most=3)
    kind, matched = ("parts", "each to a node of its own") if len(subgraph.x) > 1 else ("part", "by one edge")
    where = "Within this block, the" if len(stage.blocks) > 1 or stage.in_pieces else "The"
    text = (
        f"{where} only way out of the factor-critical {kind} {parts} is through "
        f"X = {spelled(subgraph.x)} (square), to which the {kind} can be matched, {matched}. Such a strong subgraph "
        f"forces one even ear. Mark the edge {prose.path(marked[-1])}, and count all of it as one node {label} "
        "from now on."
    )
    stage.say(Line.FRANK, f"Strong subgraph {label}", text)
    stage.paint.nodes(painted, "dot:muted").edges(edges, PLAIN)
    for v in nodes:
        groups.pop(v, None)
    groups[subgraph.into] = _Contracted(
        label, painted if len(painted) <= _MOST_PAINTED else state.nodes([subgraph.into])
    )


def _certificate(stage: Stage, marked: list[Pair]) -> None:
    stage.phi_known = True
    join = [edge for state in stage.blocks for edge in state.edges(*state.run.certificate.join)] + stage.bridges
    _wipe(stage, stage.faint)
    stage.paint.nodes(stage.network.nodes, NODE).edges(join, f"bold:{tone(0)}").light(marked)
    n, each = len(stage.network.nodes), "each block" if len(stage.blocks) > 1 or stage.in_pieces else "the graph"
    if marked:
        text = (
            f"What remains of {each} is factor-critical, so it needs no further even ear. The "
            f"{count(len(join), 'thick edge')} are a join J: no cycle has more than half of its edges in J. "
            f"That proves that every ear decomposition has at least {count(stage.phi, 'even ear')}."
        )
    else:
        text = (
            f"There is no strong subgraph, because {each} is factor-critical: remove any one node, and the others "
            "can be paired off along edges. So all ears can be odd. Such a pairing is drawn thick. It is a "
            "join J, which means that it holds at most half of any cycle."
        )
    if stage.bridges:
        text += " The bridges lie on no cycle, so they belong to J too."
    formula = f"φ = 2|J| − n + {stage.pieces} = {2 * len(join)} − {n} + {stage.pieces} = {stage.phi}"
    stage.say(Line.FRANK, f"φ = {stage.phi}", text, formula)
