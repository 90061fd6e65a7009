"""The proof of Theorem 12 with this block's numbers: 17/12 = 1 + 1/4 + 1/6."""

from collections.abc import Iterator

from ecss.algorithm.css import Run
from ecss.drawing import prose
from ecss.drawing.formula import formula, number, optimum, symbol
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Option
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.ear_picture import FIRST, SECOND
from ecss.lessons.ears.piles import piles, sizes
from ecss.lessons.framework import Step
from ecss.lessons.framework.questions import ask, ask_number
from ecss.lessons.seventeen_twelfths.pairs import why_three_edges
from ecss.wording import count

_EPSILON = optimum(None)


def proof(state: BlockState[Run]) -> Iterator[Step]:
    part, ears, run = state.part, state.ears, state.run
    if part.brief:
        return
    base, first, second = sizes(ears)
    three, least = ears.three, run.lower_bound
    t, surplus = symbol("t", 2 * len(three)), len(ears.even) - part.phi_value
    text = (
        "How far can the answer be from the optimum? Sort the kept edges into three piles. The first (in "
        "colour) holds each "
        "node's own edge, and the even ears' extra edges. "
    )
    if surplus:
        text += f"Every solution pays for that pile, except for our {count(surplus, 'even ear')} beyond φ."
    else:
        text += "We saw that every solution pays for as many, so this pile is at most ε."
    odd_extras = ears.extra_edges([*three, *ears.long_odd])
    painter = ears.painter().untagged().edges(odd_extras, Stroke.BOLD, "faint")
    yield Step(
        "proof/base",
        "First pile: at most ε" if not surplus else "First pile: ε may not cover it",
        text,
        painter,
        panels=state.panels(tall=piles(ears, least, 1)),
        formulas=(formula(*(part.n - 1 + part.phi).worked, "≤", _EPSILON),),
    )

    yield Step(
        "proof/quarter",
        "Second pile: at most ε/4",
        "The odd ears' extra edges (highlighted) are split among their nodes. No node carries more than one "
        f"{prose.toned('first quarter', FIRST)}. There are n nodes, and n is at most ε. That is where the 1/4 comes "
        "from.",
        ears.shares().highlight(odd_extras),
        panels=state.panels(tall=piles(ears, least, 2)),
        formulas=(formula(*symbol("first quarters", first).worked, "≤", part.n / 4, "≤", _EPSILON / 4),),
    )

    state.bound = least
    nodes, painter = ears.inner(three), ears.painter().untagged()
    for j in three:
        u, v = ears.inner([j])
        painter.outline((u, v), [(u, v)], ears.tones[j]).thicken(ears.edges([j]))
    for j in three[:12]:
        for i, edge in enumerate(ears.edges([j]), 1):
            painter.tag([edge], ("1st", "2nd", "3rd")[i - 1], ears.tones[j])
    text = (
        f"Only the nodes of T carry a second quarter. Call their number t; here it is {2 * len(three):,}. Every "
        "solution has at least 3 edges at each pair. After splicing no edge links two pairs, so none is counted twice."
    )
    yield Step(
        "proof/pairs",
        "Every solution spends 3 edges on each pair",
        text,
        painter.spotlight(ears.edges(three)),
        panels=state.panels(tall=piles(ears, least, 2)),
        formulas=(formula(_EPSILON, "≥", *(3 * t / 2).worked), formula(t, "≤", 2 * _EPSILON / 3)),
        aside="This lower bound is Lemma 11 in the paper.",
        trips=(why_three_edges(part, run),),
        questions=ask_number(
            "The nodes of T come in pairs, and no edge links two pairs. If T had 8, how many edges at least "
            "would every "
            "solution have at T?",
            12,
            "Each of the 4 pairs has 3 edges of its own.",
            {8: "That is one for each node, but a pair needs 3.", 16: "The edge inside a pair counts for both nodes."},
        ),
    )

    yield Step(
        "proof/sixth",
        "Third pile: at most ε/6",
        f"The {prose.toned('second quarters', SECOND)} come to t/4. We just saw that t is at most two thirds of ε, "
        "and a quarter of two thirds is one sixth. That is where the 1/6 comes from.",
        ears.painter()
        .untagged()
        .share(nodes, 1 / 4, SECOND, after=1 / 4)
        .highlight(ears.extra_edges(three))
        .spotlight(ears.edges(three)),
        panels=state.panels(tall=piles(ears, least, 3)),
        formulas=(
            formula(symbol("second quarters", second), "=", *(t / 4).worked),
            formula(t / 4, "≤", (2 * _EPSILON / 3).bracketed / 4, "=", _EPSILON / 6),
        ),
        questions=ask(
            "t is at most 2ε/3, and each of those t nodes carries a second quarter. What is the best limit that "
            "follows for all the second quarters?",
            [
                Option("ε/6", True, "A quarter of 2ε/3 is ε/6."),
                Option("ε/4", False, "That is true, but it counts all nodes, not only those of T."),
                Option("ε/3", False, "That counts a half for each node, but its first quarter is paid already."),
            ],
        ),
    )

    kept, allowed = symbol("kept", ears.kept), _EPSILON + _EPSILON / 4 + _EPSILON / 6
    if surplus:
        title = "17/12 is not promised here"
        text = (
            f"The three limits add up to 17ε/12. But these ears have {count(surplus, 'even ear')} more than φ, and "
            "nobody pays for that."
        )
        claim = formula(kept, "≤", 17 * _EPSILON / 12 + surplus)
    else:
        title = "17/12 = 1 + 1/4 + 1/6"
        text = (
            "Stack the piles, and stack their limits. Nothing in the argument depended on this graph, so on every "
            "graph the algorithm keeps at most 17/12 times the optimum."
        )
        claim = formula(kept, "≤", allowed, "=", 17 * _EPSILON / 12)
    yield Step(
        "proof/sum",
        title,
        text,
        ears.shares(),
        panels=state.panels(tall=piles(ears, least, 3, stacked=True)),
        formulas=(formula(kept, "=", *(number(base) + first + second).worked), claim),
        aside="This is Theorem 12 in the paper." if not surplus else "",
    )
