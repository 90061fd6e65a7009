"""Why no decomposition has fewer even ears: parity, and Frank's join."""

from collections import Counter
from collections.abc import Iterator

from ecss.algorithm.css import Started
from ecss.algorithm.ears import cheaper_half, even_ears, is_even
from ecss.drawing import prose
from ecss.drawing.formula import formula, symbol
from ecss.drawing.palette import Stroke
from ecss.graphs.blocks import Edge
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.framework import Part, SideTrip, Step
from ecss.lessons.framework.step import in_steps
from ecss.wording import count


def why_no_fewer(part: Part, run: Started) -> SideTrip:
    steps = [_parity(part, run), *(_join(part, run) if part.phi_value > 1 else ())]
    return part.trip("fewer", "Why no fewer?", steps)


def _parity(part: Part, run: Started) -> Step:
    ears, others = Ears.of(part, run.start), len(part.block.nodes) - 1
    painter = ears.painter().untagged()
    for j, ear in ears.longer.items():
        inner = part.nodes(ear[1:-1])
        for pair in zip(inner[::2], inner[1::2], strict=False):
            painter.outline(pair, [pair], ears.tones[j])
        painter.highlight(nodes=(inner[-1:] if is_even(ear) else []))
    word = "odd" if others % 2 else "even"
    text = (
        "An odd ear brings its new nodes in pairs. An even ear leaves one over (highlighted). All ears together bring "
        f"{count(others, 'node')}, an {word} number. So however they are chosen, the number of even ears is {word}. "
    )
    text += {0: "And none is the fewest there can be.", 1: "So at least one is needed, and one is enough: φ = 1."}.get(
        part.phi_value, f"To prove that it is at least {part.phi_value:,}, we need more."
    )
    return Step("", "Parity", text, painter)


def _join(part: Part, run: Started) -> Iterator[Step]:
    join = run.certificate.join
    marked = {v for v, degree in Counter(v for edge in join for v in edge).items() if degree % 2}
    odd, size = part.nodes(marked), symbol("|J|", len(join))
    yield Step(
        "",
        "A witness: the join J",
        f"Frank's method also yields these {len(join):,} edges. They form a join J: no cycle has more than half of its "
        "edges in J. Mark the nodes with an odd number of J's edges (square). We will show that any ears yield a small "
        "edge set with the same odd nodes, and that J is no larger.",
        part.painter().edges(part.edges(*join), Stroke.BOLD, "green").nodes(odd, "ink", "square"),
    )

    taken: list[Edge] = []
    longer = [(j, ear) for j, ear in enumerate(run.start) if len(ear) > 2]
    for step, group in enumerate(in_steps(longer[::-1], 12 if len(longer) <= 50 else 6)):
        painter = (
            part.painter().edges(part.edges(*taken), Stroke.BOLD, "blue").nodes(part.nodes(marked), "ink", "square")
        )
        before = len(taken)
        for _, ear in group:
            fewer, more = cheaper_half(ear, marked)
            painter.edges(part.edges(*fewer), Stroke.THICK, "blue").edges(part.edges(*more), Stroke.BROKEN, "orange")
            painter.highlight(part.edges(ear)).focus_on(part.nodes(ear))
            taken += fewer
            for edge in fewer:
                marked ^= set(edge)
        text = (
            "Go through any ears, here ours, from the last to the first. Cut each at its marked inner nodes, colour "
            f"the pieces in turn, and take {prose.toned('the colour with fewer edges', 'blue')}, which may be none. "
            "Then flip the mark at both ends of each edge taken: that clears the ear's inside. "
            if not step
            else ""
        )
        name = f"P{group[0][0] + 1}" if len(group) == 1 else count(len(group), "more ear")
        text += f"From {name} we take {len(taken) - before:,} of {sum(len(ear) - 1 for _, ear in group):,} edges"
        yield Step("", f"Take at most half of {name}", f"{text}: at most half, rounded down.", painter)

    k, found = symbol("k", even_ears(run.start)), symbol("|F|", len(taken))
    yield Step(
        "",
        "At most half of each ear",
        "The edges taken, F, have the same odd nodes as J. From an odd ear they are at most half its new nodes. From "
        "an even ear they can be half an edge more. So with k even ears:",
        part.painter().edges(part.edges(*taken), Stroke.BOLD, "blue").nodes(odd, "ink", "square"),
        formulas=(formula(*found.worked, "≤", *((part.n - 1 + k) / 2).worked),),
    )

    ours, theirs = set(map(frozenset, taken)), set(map(frozenset, join))
    painter = part.painter().edges(
        part.edges(*(edge for edge in join if frozenset(edge) not in ours)), Stroke.BOLD, "green"
    )
    painter.edges(part.edges(*(edge for edge in taken if frozenset(edge) not in theirs)), Stroke.BOLD, "blue")
    yield Step(
        "",
        "J is no larger, so k is large",
        f"The edges {prose.toned('only in J', 'green')} or {prose.toned('only in F', 'blue')} meet every node an even "
        f"number of times, so they fall into cycles{' (here there are none)' if ours == theirs else ''}. "
        "J has at most half "
        "of each, so J is no larger than F. That holds whichever ears we began with.",
        painter,
        formulas=(
            formula(size, "≤", found, "≤", (part.n - 1 + k) / 2),
            formula(k, "≥", *(2 * size - part.n + 1).worked),
        ),
    )
