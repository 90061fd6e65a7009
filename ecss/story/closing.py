"""The last chapters: property (α), the discarded 1-ears, and the proof of Theorem 12 with this graph's numbers."""

from collections.abc import Callable
from fractions import Fraction

from ecss.algorithm.accounting import Accounts, account
from ecss.algorithm.ears import Ear, is_even
from ecss.drawing import prose
from ecss.drawing.palette import DROPPED
from ecss.graphs.types import Node
from ecss.story import questions
from ecss.story.detours import covering_cycles
from ecss.story.stage import Stage
from ecss.story.steps import Line
from ecss.wording import count, decimal, listing, rounded_up


def _spotlight(stage: Stage, wanted: Callable[[Ear], object]) -> list[str]:
    """Light the wanted ears, and return their names."""
    chosen = [(state, j, ear) for state, j, ear in stage.longer_ears() if wanted(ear)]
    for state, _, ear in chosen:
        stage.paint.thicken(state.edges(ear)).light(state.edges(ear))
    return [state.name(j) for state, j, _ in chosen]


def _is_three_ear(ear: Ear) -> bool:
    return len(ear) == 4


def alpha(stage: Stage) -> None:
    before = stage.even_at_start
    even = _spotlight(stage, is_even)
    text = (
        f"The start had {count(before, 'even ear')}, and now there {'is' if len(even) == 1 else 'are'} {len(even)}"
        f"{': ' + listing(even) if even else ''}. A splice lengthens an ear by 2 or 4 and trades 3-ears for 1-ears, "
        "so no parity changes."
    )
    stage.say(Line.ALPHA, "(α)(0): as many even ears as before", text)

    t_nodes, within = stage.t_nodes(), " of the same block" if len(stage.blocks) > 1 else ""
    nothing = "There is no 3-ear, so T is empty and this part holds with nothing to check."
    three = _spotlight(stage, _is_three_ear)
    stage.paint.light(nodes=t_nodes)
    text = (
        f"{count(len(three), '3-ear').capitalize()} {'remains' if len(three) == 1 else 'remain'}: {listing(three)}. "
        f"No ear{within} with 2 or more edges ends at the inner nodes {prose.names(t_nodes)}."
    )
    stage.say(Line.ALPHA, "(α)(1): every 3-ear is pendant", text if three else nothing)

    three_ears = [state.nodes(ear) for state, _, ear in stage.longer_ears() if _is_three_ear(ear)]
    middles = [(ear[1], ear[2]) for ear in three_ears]
    stage.paint.light(middles, t_nodes)
    text = (
        f"Between nodes of T{within}, the graph has only the middle edge of each 3-ear: {prose.paths(middles)}. "
        "So T falls into pairs that do not touch, which is what the bound 3t/2 needs."
    )
    stage.say(Line.ALPHA, "(α)(2): no edge links two 3-ears", text if three else nothing)
    title = "(α)(3): open 3-ears, triangles aside" if stage.has_triangle else "(α)(3): every 3-ear is open"
    stage.say(Line.ALPHA, title, _openness(stage, three_ears) or nothing)


def _openness(stage: Stage, three_ears: list[list[Node]]) -> str:
    _spotlight(stage, _is_three_ear)
    stage.paint.light(nodes=[v for ear in three_ears for v in (ear[0], ear[-1])])
    opened, closed = ([ear for ear in three_ears if (ear[0] == ear[-1]) is shut] for shut in (False, True))
    sentences = []
    if opened:
        sentences.append(
            f"{'This one starts and ends' if len(opened) == 1 else 'These start and end'} at different nodes: "
            f"{prose.paths(opened)}."
        )
    if closed:
        sentences.append(f"A block that is just a triangle is its own answer, and is exempt: {prose.paths(closed)}.")
    return " ".join([*sentences, "The proof of 17/12 does not use this part."]) if sentences else ""


def discard(stage: Stage) -> None:
    edges = [stage.network.named_edges[i] for i in stage.one_ears]
    stage.paint.edges(edges, DROPPED)
    stage.rows[len(stage.network.edges)] = None
    text = f"Discard {prose.paths(edges)}. " if edges else "There is no 1-ear, so nothing is discarded. "
    if stage.in_pieces:
        text += "The ears that remain still reach every node of each block, so it stays 2-edge-connected. "
    else:
        text += "The ears that remain still reach every node, so they are 2-edge-connected. "
    text += f"This is the answer E′: {stage.kept} of the {len(stage.network.edges)} edges."
    stage.say(
        Line.DISCARD, f"Discard {count(len(edges), '1-ear')}" if edges else "Nothing to discard", text
    ).detours = "paper"
    stage.story.detours["paper"] = covering_cycles(stage.network, stage.kept_edges(), stage.bridges)


def proof(stage: Stage) -> None:
    sums = account([state.run for state in stage.blocks], len(stage.bridges))
    _count_edges(stage, sums)
    label = stage.l_phi_label
    _spotlight(stage, is_even)
    text = (
        f"Any solution is itself built from ears, at least φ = {sums.phi} of them even. Each ear costs one edge more "
        "than the nodes that it adds, and every node but the first must be added."
    )
    if stage.in_pieces:
        text = (
            f"Any solution builds the blocks from ears, at least φ = {sums.phi} of them even. An ear costs "
            "one edge more "
            "than the nodes that it adds, and a bridge adds one node. All nodes must be added, but for one in each "
            f"component, and the graph has {count(stage.pieces, 'component')}."
        )
    stage.say(Line.PROOF, "First lower bound: Proposition 7", text, f"ε ≥ {label} = {sums.l_phi}")

    stage.paint.light(nodes=stage.t_nodes())
    text = (
        f"T consists of {count(sums.t // 2, 'pair')}. Any solution has at least 3 edges touching each pair, since both "
        f"nodes need two{' within the block' if len(stage.blocks) > 1 else ''} and can share only one. "
        "By (α)(2), no edge counts for two pairs."
    )
    if not sums.t:
        text = "T is empty, so this bound says nothing here. It is not needed either: the term t/4 above is 0."
    stage.say(Line.PROOF, "Second lower bound: Lemma 11", text, f"ε ≥ 3t/2 = {sums.on_three_ears}")

    if sums.even_ears == sums.phi:
        text = (
            f"Lemma 11 makes t/4 = {decimal(sums.t / 4)} at most ε/6. Proposition 7 makes "
            f"5({label})/4 = {decimal(5 * sums.l_phi / 4)} at most 5ε/4. "
            f"Together they cover the {sums.kept} kept edges."
        )
        stage.say(Line.PROOF, "Theorem 12", text, "|E′| ≤ ε/6 + 5ε/4 = 17ε/12")
    else:
        text = (
            f"The proof now needs k = φ. But this start has k = {sums.even_ears} even ears where φ = {sums.phi}, "
            "so it is not evenmin, and 17/12 is not promised. The lower bounds still hold."
        )
        stage.say(Line.PROOF, "Theorem 12 does not apply", text)
    _result(stage, sums.kept)


def _count_edges(stage: Stage, sums: Accounts) -> None:
    names = listing(_spotlight(stage, _is_three_ear))
    text = "Count the kept edges, by kind of ear. A 3-ear has 3 edges for its 2 inner nodes. "
    text += (
        f"That makes {sums.on_three_ears} edges on {names}, for the t = {sums.t} nodes of T."
        if names
        else "There is none, so t = 0."
    )
    stage.say(Line.PROOF, "Count (i): the 3-ears", text, f"3t/2 = {sums.on_three_ears}")

    names = listing(_spotlight(stage, lambda ear: len(ear) > 4 and not is_even(ear)))
    text = "An odd ear of length 5 or more has at most 5 edges for every 4 inner nodes. "
    text += (
        f"On {names} there are q = {sums.q} inner nodes and {sums.on_long_odd_ears} edges."
        if names
        else "There is none, so q = 0."
    )
    formula = f"{sums.on_long_odd_ears} ≤ 5q/4 = {decimal(5 * sums.q / 4)}"
    stage.say(Line.PROOF, "Count (ii): the longer odd ears", text, formula)

    k = "φ" if sums.even_ears == sums.phi else "k"
    names = listing(_spotlight(stage, is_even))
    text = f"Each even ear has one edge more than it has inner nodes. Their number is {k} = {sums.even_ears}"
    text += f", and they hold the remaining {count(sums.r, 'inner node')}: {names}." if names else "."
    stage.say(Line.PROOF, "Count (iii): the even ears", text, f"{k} + {sums.r} = {sums.on_even_ears}")

    terms = [sums.on_three_ears, sums.on_long_odd_ears, sums.on_even_ears, *([sums.bridges] if sums.bridges else [])]
    text = (
        f"Together{', with the bridges' if sums.bridges else ''}: {' + '.join(map(str, terms))} = {sums.kept} edges. "
        f"Charge 5/4 to every node that was added and to every even ear. That pays for everything but the 3-ears, "
        "which need 1/4 more for each node of T."
    )
    formula = f"|E′| = {sums.kept} ≤ t/4 + 5(n + {k} − {stage.pieces})/4 = {decimal(sums.claim)}"
    stage.say(Line.PROOF, "Add them up", text, formula)


def _result(stage: Stage, kept: int) -> None:
    binding = [bound for bound in stage.meter().bounds if bound.binds]
    bound = binding[0].value or 0
    text = f"The answer keeps {kept} edges, and no solution has fewer than {bound}. "
    if kept == bound:
        text += "So this answer is optimal."
    else:
        text += f"So it is at most {rounded_up(Fraction(kept, bound))} times the optimum."
        if stage.optimum:
            text += f" The optimum itself is proved to be ε = {stage.optimum}"
            text += ", so the answer is in fact optimal." if stage.optimum == kept else "."
    step = stage.say(Line.PROOF, "The result", text)
    step.questions, step.detours = [questions.which_bound(stage)], "paper"
