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

_NOTHING = "There is no 3-ear, so T is empty and this holds with nothing to check."


def checks(state: BlockState[Run]) -> Iterator[Step]:
    part, ears = state.part, state.ears
    even, three = ears.even, ears.three
    text = (
        f"The start had {count(even_ears(state.run.start), 'even ear')}, and now there "
        f"{'is' if len(even) == 1 else 'are'} {len(even):,}{': ' + ears.words(even) if even else ''}. In a splice one "
        "ear grows by 2 or 4 edges, and each 3-ear that it absorbs turns into a 1-ear. So no ear changes between odd "
        "and even."
    )
    yield Step("alpha/0", "(α)(0): as many even ears as before", text, ears.painter(even), panels=state.panels(even))

    t = ears.inner(three)
    text = (
        f"{count(len(three), '3-ear').capitalize()} {'remains' if len(three) == 1 else 'remain'}: {ears.words(three)}. "
        "No kept ear ends inside one: each is pendant, in the paper's word. The proof does not use this. It is how the "
        "splicing works: the first ear to end inside a 3-ear takes it over, before any other depends on it."
    )
    painter = ears.painter().thicken(ears.edges(three)).highlight(nodes=t).focus_on(t)
    yield Step(
        "alpha/1", "(α)(1): every 3-ear is pendant", text if three else _NOTHING, painter, panels=state.panels(three)
    )

    pairs = [(u, v) for u, v in zip(t[::2], t[1::2], strict=True)]
    painter = ears.painter().focus_on(t)
    for j, pair in zip(three, pairs, strict=True):
        painter.outline(pair, [pair], ears.tones[j])
    text = (
        f"Look at all edges of the {part.noun}, kept or not. The only ones with both ends in T are the middle edges of "
        f"the 3-ears: {prose.paths(pairs)}. So no edge touches two of these pairs. The proof rests on that."
    )
    yield Step(
        "alpha/2", "(α)(2): no edge links two 3-ears", text if three else _NOTHING, painter, panels=state.panels(three)
    )

    paths = [part.nodes(ears.longer[j]) for j in three]
    text = f"Each 3-ear starts and ends at different nodes: {prose.paths(paths)}. The proof does not use this part."
    if len(part.block.nodes) == 3:
        text = "A triangle is its own answer, and this part does not apply to it."
    painter = (
        ears.painter().thicken(ears.edges(three)).highlight(nodes=[v for path in paths for v in (path[0], path[-1])])
    )
    yield Step(
        "alpha/3",
        "(α)(3): no 3-ear is a triangle" if len(part.block.nodes) > 3 else "(α)(3): a triangle is exempt",
        text if three else _NOTHING,
        painter.focus_on(t),
        panels=state.panels(three),
        trips=(why_open(part),),
    )


def discard(state: BlockState[Run]) -> Step:
    part, ears = state.part, state.ears
    rest = [ear for ear in state.run.ears if len(ear) == 2]
    ears.discard(rest)
    state.checking = False
    text = f"Drop {prose.paths(part.edges(*rest))}. " if rest else "There is no 1-ear to drop. "
    text += (
        "What is left is still built ear by ear from a cycle, and reaches every node. So it survives any one failure. "
        f"This is the answer: {ears.kept:,} of the {part.noun}'s {ears.kept + len(rest):,} edges."
    )
    painter = ears.painter()
    detours = failures(painter, ears.edges(ears.longer))
    if part.section:
        detours = detours._replace(otherwise="{edge} is not a kept edge of this block.")
    title = f"Discard {count(len(rest), '1-ear')}" if rest else "Nothing to discard"
    return Step("discard/all", title, text, painter, panels=state.panels(), hint=FAIL_HINT, failures=detours)
