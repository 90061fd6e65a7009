"""The chapters on short ears: making them nice, and re-routing them into a largest earmuff."""

from collections.abc import Iterator
from itertools import pairwise

from ecss.algorithm.ears import Ear
from ecss.approximations.sebo_vygen.earmuff import Change
from ecss.approximations.sebo_vygen.nice import Move, is_short
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.framework import Step
from ecss.lessons.framework.step import in_steps
from ecss.wording import count


def _outlined(state: BlockState[NiceRun], painter: GraphPainter) -> GraphPainter:
    ears = state.ears
    for j in (j for j, ear in ears.longer.items() if is_short(ear)):
        painter.outline(ears.inner([j]), pairwise(ears.inner([j])), ears.tones[j])
    return painter


def _replace(state: BlockState[NiceRun], j: int, absorbed: tuple[int, ...], result: Ear) -> list[Ear]:
    """Returns the edges that come loose."""
    ears, used = state.ears, set(map(frozenset, pairwise(result)))
    freed: list[Ear] = [
        edge for i in (j, *absorbed) for edge in pairwise(ears.longer[i]) if frozenset(edge) not in used
    ]
    for i in (j, *absorbed):
        ears.take(i)
    ears.changed.add(j)
    ears.loose(freed)
    ears.put(j, result)
    return freed


def niceness(state: BlockState[NiceRun], run: NiceRun) -> Iterator[Step]:
    ears = state.ears
    short = [j for j, ear in ears.longer.items() if is_short(ear)]
    text = (
        "Call an ear short if it has 2 or 3 edges. We want each short ear left alone: no kept ear should end inside "
        "it, and no edge should link the insides of two. Such ears are called nice. "
    )
    if run.moves:
        text += "Wherever that fails, we merge ears. The insides of the short ears are outlined."
    else:
        text += (
            "These are nice already." if len(run.block.nodes) > 3 else "A triangle is its own answer, and is exempt."
        )
    yield Step(
        "nice/goal", "Short ears should be nice", text, _outlined(state, ears.painter()), panels=state.panels(short)
    )
    for i, group in enumerate(in_steps(run.moves, 12, lambda move: move.kind), 1):
        yield _moves(state, group, f"nice/{i}")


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
        freed += _replace(state, each.ear, each.absorbed, each.result)
    kept = set(map(frozenset, ears.edges(ears.longer)))
    loose = [edge for edge in part.edges(*freed) if frozenset(edge) not in kept]
    painter = ears.painter().highlight(loose).release(loose)
    if len(group) == 1:
        text += f" That makes {ears.word(move.ear)} = {prose.path(part.nodes(move.result))}."
        painter.flow(part.nodes(move.result))
    text += (
        f" The lit {'edge comes' if len(loose) == 1 else 'edges come'} loose, and we keep {ears.kept:,}, not "
        f"{before:,}."
    )
    title = f"Merge: {count(len(saved), 'edge')} saved"
    return Step(
        place, title, text, _outlined(state, painter), panels=state.panels([each.ear for each in group], saved=saved)
    )


def _served(state: BlockState[NiceRun], run: NiceRun, served: set[int]) -> GraphPainter:
    part, ears = state.part, state.ears
    painter = part.painter()
    for j in run.short:
        edges = ears.edges([j])
        painter.edges(edges, Stroke.THICK if j in served else Stroke.BROKEN, ears.tones[j], ears.group(j))
        painter.nodes(ears.inner([j]), ears.tones[j]).tag(edges, ears.name(j), ears.tones[j], ears.group(j))
    return painter


def earmuff(state: BlockState[NiceRun], run: NiceRun) -> Iterator[Step]:
    ears, muff = state.ears, run.earmuff
    served = set(muff.as_they_lie)
    left = [j for j in run.short if j not in served]
    text = (
        "Every solution spends as many edges on a short ear's inside as the ear does. If the ear also joins two parts "
        "that were not yet joined, it does a second job for nothing. So pick short ears that close no cycle (thick): "
        "an earmuff. "
    )
    if left:
        text += f"That leaves out {ears.words(left)} (broken)."
    else:
        text += "Here all of them fit." if run.short else "Here there is no short ear to pick."
    yield Step(
        "earmuff/greedy",
        "Short ears that close no cycle",
        text,
        _served(state, run, served),
        panels=state.panels(served),
    )

    for i, group in enumerate(in_steps(muff.changes, 8, lambda change: len(change) > 1), 1):
        yield _changes(state, run, group, served, f"earmuff/{i}")

    part, painter = state.part, _served(state, run, served)
    painter.nodes(part.nodes(v for nodes in muff.classes for v in nodes), "ink", "square")
    unserved = len(run.short) - len(served)
    text = f"The earmuff has μ = {len(served):,} of the s = {count(len(run.short), 'short ear')}. "
    if unserved:
        text += (
            "No more can fit: too many short ears have all their neighbours in one group of square nodes, and a "
            "group of k nodes has room for only k − 1. Any solution has the same trouble, and pays an edge for each "
            "one left over."
        )
    else:
        text += "Each one left over would cost every solution an edge more. Here there is none."
    state.bound = max(state.bound, run.l_mu)
    bound = part.n - 1 + symbol("s", len(run.short)) - symbol("μ", len(served))
    yield Step(
        "earmuff/largest",
        "The largest earmuff gives a lower bound",
        text,
        painter,
        panels=state.panels(served),
        formulas=(formula(optimum(None), "≥", symbol("L_μ", run.l_mu), "=", *bound.worked),),
    )


def _changes(state: BlockState[NiceRun], run: NiceRun, group: list[Change], served: set[int], place: str) -> Step:
    part, ears, (*makers, (last, route)) = state.part, state.ears, group[0]
    text = "A short ear may take another route: the same inside, with other ends. "
    if len(group) > 1:
        text += f"In that way {len(group):,} more join the earmuff."
    else:
        for j, other in makers[:3]:
            text += f"{ears.word(j)} moves to {prose.path(part.nodes(other))}. "
        text += f"{count(len(makers) - 3, 'more ear')} must move too. " if len(makers) > 3 else ""
        text += (
            f"{'That makes room for' if makers else 'So there is room for'} {ears.word(last)}, as "
            f"{prose.path(part.nodes(route))}."
        )
    for j, new in (each for change in group for each in change):
        served.add(j)
        was = set(ears.changed)
        _replace(state, j, (), new)
        ears.changed = was  # it keeps its inside, and so its name
        ears.put(j, new)
    painter = _served(state, run, served)
    for _, new in group[0]:
        painter.flow(part.nodes(new)).highlight(part.edges(new))
    title = "Exchange routes" if makers else "Take another route"
    return Step(place, title, text, painter, panels=state.panels([j for change in group for j, _ in change]))
