"""The two lower bounds on the graph in hand."""

from collections.abc import Iterator
from itertools import pairwise

import networkx as nx

from ecss.algorithm.bounds import component_bound, components_within
from ecss.algorithm.ears import even_ears as count_even
from ecss.algorithm.ears import is_even
from ecss.drawing import charts, prose
from ecss.drawing.formula import formula, number, optimum, symbol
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
        f"These {len(kept):,} blue edges are a solution: they keep all nodes connected even if any one edge fails. The "
        "fewest that any solution has is the optimum, ε, and finding it is NP-hard. A lower bound is easier: count "
        "something that every solution must pay for. This lesson has two such counts, and then the graphs that they "
        "miss.",
        piece.solution(kept, "blue"),
        aside=piece.scope,
    )
    v = min(piece.network.nodes, key=lambda v: len(piece.network.graph[v]))
    two = [edge for edge in kept if v in edge][:2]
    yield Step(
        "problem/nodes",
        "The simplest count: nodes",
        f"In every solution each node has at least two edges, as {prose.name(v)} has here, or one failure would cut "
        "it off. That makes 2n ends of edges, and each edge has two ends. So every solution has at least n edges.",
        piece.solution(kept, "blue").highlight(two, [v]),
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
        aside="This is Proposition 4. Any S gives a true bound, but finding the best is NP-hard.",
        actions=[] if helps else [Action("Show a graph where it helps", "example two-bounds")],
    )


def with_ears(painter: GraphPainter, ears: list[list[Node]]) -> GraphPainter:
    """Each in its own tone, with the even ones highlighted."""
    for ear, tone in zip(ears, distinct_tones(ears), strict=True):
        painter.edges(pairwise(ear), Stroke.BOLD, tone).nodes(ear[1:-1], tone)
        if is_even(ear):
            painter.highlight(pairwise(ear)).tag(list(pairwise(ear)), "even", tone)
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
    yield Step(
        "even/fewest",
        "Some ears must be even",
        "The second count uses ears. Build the graph from a cycle, and then from paths through new nodes, whose ends "
        "are built already. An ear is even if it has an even number of edges. Frank's algorithm finds ears with the "
        f"fewest even ones, and that number is called φ. However this graph is built, it has at least φ = "
        f"{study.accounts.phi:,} even ears.",
        with_ears(piece.painter().edges(piece.network.named_edges, Stroke.DASHED, "muted"), fewest),
        aside="A dashed edge is a 1-ear: an ear of one edge, which is odd.",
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
        + " its ears build the whole graph, and so at least φ of them are even. The even ones belong to the solution; "
        f"it has {count_even(ears):,}. With at least φ ears, it has at least φ extra edges. This bound is called L_φ.",
        painter.edges(rest, Stroke.DASHED, "ink"),
        formulas=[formula(_EPSILON, "≥", *(n - 1 + phi).worked)],
        panels=[_ledger(piece, ears)],
        aside="This is Proposition 7.",
    )
    kept, odd = sum(len(ear) - 1 for ear in fewest), len(fewest) - study.accounts.phi
    yield Step(
        "even/three halves",
        "What this bound buys: 3/2",
        "Keep the ears with the fewest even ones, and drop the 1-ears. That costs n − 1 + φ, which is at most ε, and "
        f"an extra edge for each odd ear. An odd ear has at least two new nodes, so there are at most n/2 of them, "
        f"here {odd:,}. And n is at most ε. So these ears keep at most ε + ε/2.",
        with_ears(piece.painter(), fewest),
        formulas=[formula(symbol("kept", kept), "=", number(study.accounts.l_phi) + odd, "≤", _EPSILON + _EPSILON / 2)],
        aside="This is Proposition 8. Splicing improves it to 17/12.",
    )


def together(piece: Piece) -> Step:
    study = piece.study
    below = {"n": exactly(study.n), "L_φ": exactly(study.accounts.l_phi), "L_c": study.best_set.bound}
    best, epsilon = max(span.low for span in below.values()), study.optimum
    text = (
        f"Each bound holds on its own, so we take the largest: {best:,}. An exact search shows that "
        f"{stated('ε', epsilon)}. "
    )
    if best == epsilon.high:
        text += "So here a count alone proves that these green edges are optimal. That is not always so."
    elif best < epsilon.low:
        text += f"The bounds that we have fall short by at least {count(int(epsilon.low - best), 'edge')}."
    line = charts.number_line(below, {"the optimum ε": epsilon})
    return Step(
        "together/line", "The bounds beside the optimum", text.strip(), [piece.solution(piece.best, "green"), line]
    )
