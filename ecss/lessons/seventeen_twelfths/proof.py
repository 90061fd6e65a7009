"""The proof of Theorem 12 with this block's numbers: 17/12 = 1 + 1/4 + 1/6."""

from collections.abc import Iterator

from ecss.algorithm.css import Run
from ecss.drawing import prose
from ecss.drawing.formula import formula, number, optimum, symbol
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
    base, first, second = sizes(ears)
    three, least = ears.three, run.lower_bound
    t, surplus = symbol("t", 2 * len(three)), len(ears.even) - part.phi_value
    text = (
        "How far can the answer be from the optimum? Sort the kept edges into three piles. The first holds each node's "
        "own edge, and the even ears' extra edges. "
    )
    if surplus:
        text += f"Every solution pays for that pile but for our {count(surplus, 'even ear')} beyond φ."
    else:
        text += "We saw that every solution pays for as many, so this pile is at most ε."
    yield Step(
        "proof/base",
        "First pile: at most ε" if not surplus else "First pile: ε may not cover it",
        text,
        ears.painter(),
        panels=state.panels(tall=piles(ears, least, 1)),
        formulas=(formula(*(part.n - 1 + part.phi).worked, "≤", _EPSILON),),
    )

    yield Step(
        "proof/quarter",
        "Second pile: at most ε/4",
        "The odd ears' extra edges are split among their nodes, as before. No node carries more than one "
        f"{prose.toned('first quarter', FIRST)}. There are n nodes, and n is at most ε. That is where the 1/4 comes "
        "from.",
        ears.shares(),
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
        f"Only the nodes of T carry a second quarter. Call their number t; here it is {2 * len(three):,}. Any "
        "solution has at least 3 edges at each pair: two at each node, of which only one can be shared. An edge that "
        "linked two pairs would count for both, but after splicing there is none. So the counts add up."
    )
    yield Step(
        "proof/pairs",
        "Every solution spends 3 edges on each pair",
        text,
        painter.focus_on(nodes),
        panels=state.panels(tall=piles(ears, least, 2)),
        formulas=(formula(_EPSILON, "≥", *(3 * t / 2).worked), formula(t, "≤", 2 * _EPSILON / 3)),
        aside="This lower bound is Lemma 11 in the paper.",
        trips=(why_three_edges(part, run),),
        questions=ask_number(
            "Take the two new nodes of a 3-ear. In any solution, how few edges can touch them?",
            3,
            (2, 4),
            "Each needs two edges, and only the edge between them counts for both.",
        ),
    )

    yield Step(
        "proof/sixth",
        "Third pile: at most ε/6",
        f"The {prose.toned('second quarters', SECOND)} come to t/4. We just saw that t is at most two thirds of ε, "
        "and a quarter of two thirds is one sixth. That is where the 1/6 comes from.",
        ears.painter().untagged().share(nodes, 1 / 4, SECOND, after=1 / 4).highlight(nodes=nodes).focus_on(nodes),
        panels=state.panels(tall=piles(ears, least, 3)),
        formulas=(
            formula(symbol("second quarters", second), "=", *(t / 4).worked),
            formula(t / 4, "≤", (2 * _EPSILON / 3).bracketed / 4, "=", _EPSILON / 6),
        ),
        questions=ask(
            "t is at most 2ε/3, and each of those t nodes carries a second quarter. What is the best limit that "
            "follows for all the second quarters?",
            (Option(f"ε/{k}", k == 6, "A quarter of 2ε/3 is ε/6.") for k in (4, 6, 12)),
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
