"""The two lower bounds on the graph in hand."""

from collections.abc import Iterator
from itertools import pairwise

import networkx as nx

from ecss.algorithm.bounds import component_bound, components_within
from ecss.algorithm.ears import even_ears as count_even
from ecss.algorithm.ears import is_even
from ecss.drawing import charts, prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.drawing.scene import Action, Panel
from ecss.graph_types import Node
from ecss.lessons.ears.ledger import Entry, ledger
from ecss.lessons.ears.trips.parity import why_no_fewer
from ecss.lessons.framework import Context, Part, Step
from ecss.lessons.framework.components import components_ledger, with_components
from ecss.lessons.framework.piece import Piece, exactly, stated
from ecss.lessons.framework.questions import ask_number
from ecss.wording import count

_EPSILON = optimum(None)
_MOST_PRUNED = 200  # nodes of S


def problem(piece: Piece) -> Iterator[Step]:
    n, kept = piece.study.n, piece.study.answer.edges
    yield Step(
        "problem/why",
        "Could fewer edges do?",
        f"These {len(kept):,} green edges are a solution: they keep all nodes connected even if any one edge fails. "
        "The "
        "fewest that any solution has is the optimum, ε, and finding it is NP-hard. A lower bound is easier: count "
        "something that every solution must pay for. This lesson has two such counts, and then the graphs that they "
        "miss.",
        piece.solution(kept, "green"),
        aside=piece.scope,
    )
    v = min(piece.network.nodes, key=lambda v: len(piece.network.graph[v]))
    two = [edge for edge in kept if v in edge][:2]
    yield Step(
        "problem/nodes",
        "The simplest count: nodes",
        f"In every solution each node has at least two edges, as {prose.name(v)} has here, or one failure would cut "
        "it off. That makes 2n ends of edges, and each edge has two ends. So every solution has at least n edges.",
        piece.solution(kept, "green").highlight(two, [v]),
        formulas=[formula(_EPSILON, "≥", *symbol("n", n).worked)],
    )


def best_pieces(piece: Piece) -> tuple[list[Node], list[list[Node]]]:
    """The best set S that was found, without the nodes that gain nothing, and the pieces that it leaves."""
    graph, chosen = piece.network.graph, [piece.node(v) for v in piece.study.best_set.nodes]
    rest = set(graph) - set(chosen)
    for v in sorted(chosen, key=lambda v: len(graph[v])) if len(chosen) <= _MOST_PRUNED else ():
        if len(chosen) > 1 and component_bound(graph, rest | {v}) >= component_bound(graph, rest):
            chosen.remove(v)
            rest.add(v)
    return chosen, components_within(graph, (v for v in graph if v in rest))


def pieces(piece: Piece) -> Iterator[Step]:
    study, (chosen, parts) = piece.study, best_pieces(piece)
    best, helps = study.best_set.bound, len(parts) > len(chosen)
    yield Step(
        "pieces/remove",
        "Remove a few nodes",
        f"Choose a set S of nodes, here {prose.names(chosen)} (square), and imagine it gone. "
        + (
            f"The rest falls into c = {len(parts):,} pieces. No edge joins two pieces."
            if len(parts) > 1
            else "The rest is one piece, so c = 1."
        )
        + " We will count the edges that each piece needs.",
        with_components(piece.painter(), chosen, parts),
    )

    part = min(parts, key=lambda each: (abs(len(each) - 3), len(each)))
    inside = set(part)
    edges = [edge for edge in piece.best if inside & set(edge)]
    leaving = [edge for edge in edges if not inside >= set(edge)]
    painter = piece.outlined(piece.solution(piece.best, "green"), part).nodes(chosen, "ink", "square")
    k = symbol("k", len(part))
    yield Step(
        "pieces/one",
        "A piece of k nodes needs k + 1 edges",
        f"Take any solution (green) and one piece, here with k = {len(part):,}. Its nodes need two ends of edges each: "
        "2k ends. At least two edges must lead out (highlighted), or one failure would cut the piece off. Those have 2 "
        "more ends, in S. Each edge has two ends, so at least k + 1 edges touch the piece. "
        f"Here {len(edges):,} do.",
        painter.thicken(edges).highlight(leaving).spotlight(edges),
        formulas=[formula((2 * k + 2) / 2, "=", *(k + 1).worked)],
        questions=ask_number(
            "A piece has 5 nodes. How few edges of a solution can touch it?",
            6,
            "A path through it has 4, and 2 lead out.",
            {5: "Then at most one edge leads out, or a node has only one.", 10: "An edge inside serves two nodes."},
        ),
    )

    bound = symbol("n", study.n) - symbol("|S|", len(chosen)) + symbol("c", len(parts))
    text = (
        "No edge touches two pieces, so we may add their counts. The pieces hold n − |S| nodes, and each piece adds 1. "
        f"The best bound over all sets S is called L_c. On this graph {stated('L_c', best)}."
    )
    yield Step(
        "pieces/sum",
        "Add up the pieces",
        text
        if helps
        else f"{text} It beats n only if there are more pieces than nodes in S, and no such set was found.",
        with_components(piece.painter(), chosen, parts),
        formulas=[formula(_EPSILON, "≥", *bound.worked)],
        panels=[components_ledger(parts)],
        aside="This is Proposition 4. Any S of one or more nodes gives a true bound, but finding the best is NP-hard.",
        actions=[] if helps else [Action("Show a graph where it helps", "example two-bounds")],
    )


def with_ears(painter: GraphPainter, ears: list[list[Node]], *, even: bool = True) -> GraphPainter:
    """Each in its own tone. The even ones are highlighted, or else the odd ones."""
    for ear, tone in zip(ears, distinct_tones(ears), strict=True):
        painter.edges(pairwise(ear), Stroke.BOLD, tone).nodes(ear[1:-1], tone)
        if is_even(ear) == even:
            painter.highlight(pairwise(ear)).tag(list(pairwise(ear)), "even" if even else "odd", tone)
    return painter


def evenmin_ears(piece: Piece) -> list[list[Node]]:
    return [ear for ear in piece.study.work.solve(method="evenmin", start=None, ears="long").ears or () if len(ear) > 2]


def _ledger(piece: Piece, ears: list[list[Node]]) -> Panel:
    tones = distinct_tones(ears)
    entries = [Entry(j, "", f"R{j + 1}", tones[j], piece.network.node_ids(ear[1:-1])) for j, ear in enumerate(ears)]
    return ledger(entries, highlighted=[j for j, ear in enumerate(ears) if is_even(ear)], title="Its edges, by ear")


def even_ears(piece: Piece, context: Context) -> Iterator[Step]:
    study = piece.study
    n, phi = symbol("n", study.n), symbol("φ", study.accounts.phi)
    fewest = evenmin_ears(piece)
    run = study.answer._runs[0]
    trips = (
        [why_no_fewer(Part(context, run.block, 1, study.accounts.phi), run)]
        if context.in_one_piece and run.evenmin
        else []
    )
    laid = piece.painter().edges(piece.network.named_edges, Stroke.DASHED, "muted")
    for j, (ear, tone) in enumerate(zip(fewest, distinct_tones(fewest), strict=True), 1):
        edges = list(pairwise(ear))
        laid.edges(edges, Stroke.BOLD, tone).nodes(ear[1:-1], tone).tag(edges, f"ear {j}: {len(edges):,} edges", tone)
    yield Step(
        "even/ears",
        "Build the graph from ears",
        f"The second count needs a way to build the graph. Start at one node, here {prose.name(fewest[0][0])}. Then "
        "add "
        "ears. An ear is a path or a cycle whose ends are built already, and whose inner nodes are new (in its "
        "colour). "
        "So the first ear is a cycle. Exactly the graphs that survive any one failure can be built like this.",
        laid,
        aside="An edge that is left over is a 1-ear (dashed): an ear with no new node.",
    )
    yield Step(
        "even/fewest",
        "Some ears must be even",
        "An ear is even if it has an even number of edges (highlighted). The graph can be built in many ways, but some "
        "even ears may be unavoidable. The fewest possible is called φ, and an algorithm by Frank finds it quickly. "
        "Here "
        f"φ = {study.accounts.phi:,}. We will see that every solution pays an edge for each of them.",
        with_ears(piece.painter().edges(piece.network.named_edges, Stroke.DASHED, "muted"), fewest),
        aside="A 1-ear has one edge, so it is odd.",
        trips=trips,
    )

    chains = nx.chain_decomposition(nx.Graph(piece.best))
    ears = [[chain[0][0], *(v for _, v in chain)] for chain in chains]
    painter = with_ears(piece.painter(), ears)
    for j, (ear, tone) in enumerate(zip(ears, distinct_tones(ears), strict=True), 1):
        painter.tag(list(pairwise(ear)), f"R{j}" + ", even" * is_even(ear), tone)
    yield Step(
        "even/solution",
        "A solution pays one extra edge for each ear",
        f"Now take any solution, here {piece.best_described}. It can be built from ears too. Each ear has one edge for "
        "each of its new nodes, and one extra edge. All nodes but the first are new once. So the solution has n − 1 "
        "edges, and one more for each of its ears.",
        painter,
        formulas=[formula(symbol("edges", len(piece.best)), "=", *(n - 1 + symbol("ears", len(ears))).worked)],
        panels=[_ledger(piece, ears)],
    )
    used = set(map(frozenset, piece.best))
    rest = [edge for edge in piece.network.named_edges if frozenset(edge) not in used]
    yield Step(
        "even/sum",
        "So it pays for at least φ ears",
        (
            "Add the edges that it leaves out, as 1-ears (dashed). Those are odd. Now"
            if rest
            else "It uses every edge, so"
        )
        + " we have ears that build the whole graph, so at least φ are even. Those even ears are the solution's own, "
        f"here {count_even(ears):,}. So the solution has at least φ ears, and at least φ extra edges. This bound is "
        "called L_φ.",
        painter.edges(rest, Stroke.DASHED, "ink"),
        formulas=[formula(_EPSILON, "≥", *(n - 1 + phi).worked)],
        panels=[_ledger(piece, ears)],
        aside="This is Proposition 7.",
    )
    kept, odd = sum(len(ear) - 1 for ear in fewest), len(fewest) - study.accounts.phi
    yield Step(
        "even/three halves",
        "What this bound buys: 3/2",
        "Build the graph with only φ even ears, and drop the 1-ears. The new nodes and the even ears cost n − 1 + φ "
        "edges, which is at most ε. Each kept odd ear (highlighted) costs one more. It has at least two new nodes, so "
        "there are at most n/2 such ears, and n is at most ε. So we keep at most ε + ε/2.",
        with_ears(piece.painter(), fewest, even=False),
        formulas=[
            formula(symbol("kept", kept), "=", *(n - 1 + phi + symbol("odd ears", odd)).worked),
            formula(symbol("kept", kept), "≤", _EPSILON + _EPSILON / 2),
        ],
        aside="This is Proposition 8. Splicing improves it to 17/12.",
    )


def together(piece: Piece) -> Step:
    study = piece.study
    below = {"n": exactly(study.n), "L_φ": exactly(study.accounts.l_phi), "L_c": study.best_set.bound}
    best, epsilon = max(span.low for span in below.values()), study.optimum
    text = f"Each bound holds on its own, so we take the largest: {best:,}. "
    if best == epsilon.high:
        text += "The green solution has just as many edges, so here a count proves it optimal. That is not always so."
    else:
        text += f"By an exact search, {stated('ε', epsilon)}."
        text += f" So they fall short by at least {count(int(epsilon.low - best), 'edge')}." * (best < epsilon.low)
    line = charts.number_line(below, {"the optimum ε": epsilon})
    return Step(
        "together/line", "The bounds beside the optimum", text.strip(), [piece.solution(piece.best, "green"), line]
    )
