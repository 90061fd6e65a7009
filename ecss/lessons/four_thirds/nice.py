"""The chapter that makes the short ears nice."""

from collections.abc import Iterator
from itertools import pairwise

from ecss.algorithm.ears import Ear, even_ears
from ecss.approximations.sebo_vygen.nice import Move, is_short
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.framework import Step
from ecss.lessons.framework.step import in_steps
from ecss.wording import count


def outlined(state: BlockState[NiceRun], painter: GraphPainter) -> GraphPainter:
    ears = state.ears
    for j in (j for j, ear in ears.longer.items() if is_short(ear)):
        painter.outline(ears.inner([j]), pairwise(ears.inner([j])), ears.tones[j])
    return painter


def replace_ear(state: BlockState[NiceRun], j: int, absorbed: tuple[int, ...], result: Ear) -> list[Ear]:
    """Returns the edges that are freed."""
    ears, used = state.ears, set(map(frozenset, pairwise(result)))
    freed: list[Ear] = [
        edge for i in (j, *absorbed) for edge in pairwise(ears.longer[i]) if frozenset(edge) not in used
    ]
    for i in (j, *absorbed):
        ears.take(i)
    ears.unused(freed)
    ears.put(j, result)
    return freed


def niceness(state: BlockState[NiceRun]) -> Iterator[Step]:
    ears, run = state.ears, state.run
    short = [j for j, ear in ears.longer.items() if is_short(ear)]
    rule = "no kept ear should end inside a short ear, and no edge should link the insides of two"
    now = "Wherever that fails, we merge ears." if run.moves else "That holds here already."
    yield Step(
        "nice/goal",
        "Short ears should be nice",
        f"Call an ear short if it has 2 or 3 edges. Their insides are outlined. We want that {rule}. With only φ even "
        f"ones, such ears are called nice. {now}",
        outlined(state, ears.painter()),
        short=f"Short ears have 2 or 3 edges (outlined): {rule}. {now}",
        panels=state.panels(short),
    )
    for i, group in enumerate(in_steps(run.moves, 12, lambda move: move.kind), 1):
        yield _moves(state, group, f"nice/{i}")
    before, after, phi = even_ears(run.start), len(ears.even), state.part.phi_value
    if after < before:
        text = f"The start had {count(before, 'even ear')}, and the merges have left {after or 'none'}. "
        text += "That is φ, so the promise holds after all." if after == phi else "That is still more than φ."
        yield Step(
            "nice/even", "Merging removed even ears", text, ears.painter(ears.even), short=text, panels=state.panels()
        )


def _moves(state: BlockState[NiceRun], group: list[Move], place: str) -> Step:
    part, ears, move = state.part, state.ears, group[0]
    if len(group) > 1:
        text = f"{len(group):,} more merges of the same kinds follow."
    elif move.kind == "link":
        text = f"An edge links the insides of {ears.words([*move.absorbed, move.ear])}. One ear can run through both."
    else:
        hosts = f"{move.kind}{'s' if len(move.absorbed) > 1 else ''} {ears.words(move.absorbed)}"
        text = f"{ears.word(move.ear)} ends inside the {hosts}, and takes over the nodes there."
    before, saved, freed = ears.kept, [], []
    for each in group:
        saved += [ears.entry(i) for i in each.absorbed]
        ears.changed.add(each.ear)
        freed += replace_ear(state, each.ear, each.absorbed, each.result)
    kept, made = set(map(frozenset, ears.edges(ears.longer))), [each.ear for each in group if each.ear in ears.longer]
    dropped = [edge for edge in part.edges(*freed) if frozenset(edge) not in kept]
    painter = ears.painter(made).highlight(dropped).release(dropped).spotlight(dropped)
    if len(group) == 1:
        text += f" That makes {ears.spelled(move.ear)}, and frees {prose.paths(dropped)}."
        painter.flow(part.nodes(move.result))
    title, panels = f"Merge: {count(len(saved), 'edge')} saved", state.panels(made, saved=saved)
    return Step(place, title, f"{text} We keep {ears.kept:,}, not {before:,}.", painter, short=text, panels=panels)
