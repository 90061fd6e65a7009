"""The chapters on short ears: making them nice, and re-routing them into a largest earmuff."""

from collections.abc import Iterator
from itertools import pairwise

from ecss.algorithm.ears import Ear
from ecss.approximations.sebo_vygen.earmuff import Change
from ecss.approximations.sebo_vygen.nice import Move, is_short
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import Sketch
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Scene
from ecss.lessons.ears.block_state import Telling
from ecss.lessons.framework.context import in_steps
from ecss.wording import count


def _outlined(telling: Telling[NiceRun], sketch: Sketch) -> Sketch:
    ears = telling.ears
    for j in (j for j, ear in ears.longer.items() if is_short(ear)):
        sketch.outline(ears.inner([j]), pairwise(ears.inner([j])), ears.tones[j])
    return sketch


def _replace(telling: Telling[NiceRun], j: int, absorbed: tuple[int, ...], result: Ear) -> list[Ear]:
    """Returns the edges that come loose."""
    ears, used = telling.ears, set(map(frozenset, pairwise(result)))
    freed: list[Ear] = [
        edge for i in (j, *absorbed) for edge in pairwise(ears.longer[i]) if frozenset(edge) not in used
    ]
    for i in (j, *absorbed):
        ears.take(i)
    ears.changed.add(j)
    ears.loose(freed)
    ears.put(j, result)
    return freed


def niceness(telling: Telling[NiceRun], run: NiceRun) -> Iterator[Scene]:
    ears = telling.ears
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
    yield telling.scene("nice/goal", "Short ears should be nice", text, _outlined(telling, ears.sketch()), lit=short)
    for i, group in enumerate(in_steps(run.moves, 12, lambda move: move.kind), 1):
        yield _moves(telling, group, f"nice/{i}")


def _moves(telling: Telling[NiceRun], group: list[Move], place: str) -> Scene:
    part, ears, move = telling.part, telling.ears, group[0]
    if len(group) > 1:
        text = f"{len(group):,} more merges of the same kinds follow."
    elif move.kind == "link":
        text = f"An edge links the insides of {ears.words([*move.absorbed, move.ear])}. One ear can run through both."
    else:
        hosts = f"{move.kind}{'s' * (len(move.absorbed) > 1)} {ears.words(move.absorbed)}"
        text = f"{ears.word(move.ear)} ends inside the {hosts}, and takes over the nodes there."
    before, saved, freed = ears.kept, [], []
    for each in group:
        saved += [ears.entry(i) for i in each.absorbed]
        freed += _replace(telling, each.ear, each.absorbed, each.result)
    kept = set(map(frozenset, ears.edges(ears.longer)))
    loose = [edge for edge in part.edges(*freed) if frozenset(edge) not in kept]
    sketch = ears.sketch().light(loose).loosen(loose)
    if len(group) == 1:
        text += f" That makes {ears.word(move.ear)} = {prose.path(part.nodes(move.result))}."
        sketch.flow(part.nodes(move.result))
    text += (
        f" The lit {'edge comes' if len(loose) == 1 else 'edges come'} loose, and we keep {ears.kept:,}, not "
        f"{before:,}."
    )
    title = f"Merge: {count(len(saved), 'edge')} saved"
    return telling.scene(place, title, text, _outlined(telling, sketch), lit=[each.ear for each in group], saved=saved)


def _served(telling: Telling[NiceRun], run: NiceRun, served: set[int]) -> Sketch:
    part, ears = telling.part, telling.ears
    sketch = part.sketch()
    for j in run.short:
        edges = ears.edges([j])
        sketch.edges(edges, Stroke.THICK if j in served else Stroke.BROKEN, ears.tones[j], ears.group(j))
        sketch.nodes(ears.inner([j]), ears.tones[j]).tag(edges, ears.name(j), ears.tones[j], ears.group(j))
    return sketch


def earmuff(telling: Telling[NiceRun], run: NiceRun) -> Iterator[Scene]:
    ears, muff = telling.ears, run.earmuff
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
    yield telling.scene(
        "earmuff/greedy", "Short ears that close no cycle", text, _served(telling, run, served), lit=served
    )

    for i, group in enumerate(in_steps(muff.changes, 8, lambda change: len(change) > 1), 1):
        yield _changes(telling, run, group, served, f"earmuff/{i}")

    part, sketch = telling.part, _served(telling, run, served)
    sketch.nodes(part.nodes(v for nodes in muff.classes for v in nodes), "ink", "square")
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
    telling.bound = max(telling.bound, run.l_mu)
    bound = part.n - 1 + symbol("s", len(run.short)) - symbol("μ", len(served))
    yield telling.scene(
        "earmuff/largest",
        "The largest earmuff gives a lower bound",
        text,
        sketch,
        lit=served,
        formulas=(formula(optimum(None), "≥", symbol("L_μ", run.l_mu), "=", *bound.worked),),
    )


def _changes(telling: Telling[NiceRun], run: NiceRun, group: list[Change], served: set[int], place: str) -> Scene:
    part, ears, (*makers, (last, route)) = telling.part, telling.ears, group[0]
    text = "A short ear may take another route: the same inside, with other ends. "
    if len(group) > 1:
        text += f"In that way {len(group):,} more join the earmuff."
    else:
        for j, other in makers[:3]:
            text += f"{ears.word(j)} moves to {prose.path(part.nodes(other))}. "
        text += f"{count(len(makers) - 3, 'more ear')} must move too. " * (len(makers) > 3)
        text += (
            f"{'That makes room for' if makers else 'So there is room for'} {ears.word(last)}, as "
            f"{prose.path(part.nodes(route))}."
        )
    for j, new in (each for change in group for each in change):
        served.add(j)
        was = set(ears.changed)
        _replace(telling, j, (), new)
        ears.changed = was  # it keeps its inside, and so its name
        ears.put(j, new)
    sketch = _served(telling, run, served)
    for _, new in group[0]:
        sketch.flow(part.nodes(new)).light(part.edges(new))
    title = "Exchange routes" if makers else "Take another route"
    return telling.scene(place, title, text, sketch, lit=[j for change in group for j, _ in change])
