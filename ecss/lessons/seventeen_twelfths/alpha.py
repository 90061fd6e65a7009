"""The checks of property (α), and the answer."""

from collections.abc import Iterator

from ecss.algorithm.css import Run
from ecss.algorithm.ears import even_ears
from ecss.drawing import prose
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.ears.trips.closed_ear import why_open
from ecss.lessons.framework import Step
from ecss.lessons.framework.common_steps import FAIL_HINT
from ecss.lessons.framework.detours import failures
from ecss.wording import count


def checks(state: BlockState[Run]) -> Iterator[Step]:
    part, ears = state.part, state.ears
    even, three = ears.even, ears.three
    short = (
        f"The start had {count(even_ears(state.run.start), 'even ear')}, and now there "
        f"{'is' if len(even) == 1 else 'are'} {len(even):,}{': ' + ears.words(even) if even else ''}."
    )
    text = (
        f"{short} In a splice one ear grows by 2 or 4 edges, and each 3-ear that it takes in leaves a 1-ear. So no ear "
        "changes between odd and even."
    )
    title = "(α)(0): as many even ears as before"
    yield Step("alpha/0", title, text, ears.painter(even), short=short, panels=state.panels(even))
    if not three or len(part.block.nodes) == 3:
        text = "There is no 3-ear, so T is empty, and the other three parts hold with nothing to check."
        text = "A triangle is its own answer. (1) and (2) hold, and (3) does not apply to it." if three else text
        yield Step(
            "alpha/1",
            "(α)(1) to (3): nothing to check",
            text,
            ears.painter(),
            short=text,
            panels=state.panels(),
            trips=[why_open(part)],
            covers=["alpha/2", "alpha/3"],
        )
        return

    t, panels = ears.inner(three), state.panels(three)
    short = (
        f"{count(len(three), '3-ear').capitalize()} {'remains' if len(three) == 1 else 'remain'}, {ears.words(three)}, "
    )
    short += "and no kept ear ends in T."
    text = (
        f"{short} The paper calls such an ear pendant. This holds because the first kept ear to end in T "
        f"was always spliced."
    )
    painter = ears.painter(three).highlight(nodes=t)
    yield Step("alpha/1", "(α)(1): every 3-ear is pendant", text, painter, short=short, panels=panels)

    pairs = [(u, v) for u, v in zip(t[::2], t[1::2], strict=True)]
    painter = ears.painter().spotlight(pairs)
    for j, pair in zip(three, pairs, strict=True):
        painter.outline(pair, [pair], ears.tones[j])
    short = f"The only edges with both ends in T, kept or not, are the 3-ears' middle edges: {prose.paths(pairs)}."
    text = f"{short} So no edge links two pairs. That was our goal, and the proof rests on it."
    yield Step("alpha/2", "(α)(2): no edge links two 3-ears", text, painter, short=short, panels=panels)

    ends = part.nodes(v for j in three for v in (ears.longer[j][0], ears.longer[j][-1]))
    short = "Each 3-ear starts and ends at two different nodes (highlighted)."
    painter, title = ears.painter(three).highlight(nodes=ends), "(α)(3): no 3-ear is a triangle"
    text = f"{short} Splicing keeps this true, as it never makes a new 3-ear."
    yield Step("alpha/3", title, text, painter, short=short, panels=panels, trips=[why_open(part)])


def discard(state: BlockState[Run]) -> Step:
    part, ears = state.part, state.ears
    rest = [ear for ear in state.run.ears if len(ear) == 2]
    ears.discard(rest)
    state.checking = False
    state.bound = state.run.lower_bound if part.brief else state.bound
    dropped = prose.paths(part.edges(*rest)) if len(rest) <= 4 else "all the 1-ears"
    first = f"Drop {dropped}." if rest else "There is no 1-ear to drop."
    last = f"This is the answer: {ears.kept:,} of the {part.noun}'s {ears.kept + len(rest):,} edges."
    text = f"{first} What is left is still built from ears, and reaches every node. So it is 2-edge-connected. {last}"
    painter = ears.painter()
    detours = failures(painter, ears.edges(ears.longer))
    if part.section:
        detours = detours._replace(otherwise="{edge} is not a kept edge of this block.")
    title = f"Discard {count(len(rest), '1-ear')}" if rest else "Nothing to discard"
    short, panels = f"{first} {last}", state.panels()
    return Step("discard/all", title, text, painter, short=short, panels=panels, hint=FAIL_HINT, failures=detours)
