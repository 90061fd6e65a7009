"""The chapter on the earmuff: short ears as links between their ends, and the lower bound L_μ."""

from collections.abc import Iterator

from ecss.approximations.sebo_vygen.earmuff import Change
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.drawing import prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke, tone
from ecss.lessons.ears.block_state import BlockState
from ecss.lessons.four_thirds.nice import outlined, replace_ear
from ecss.lessons.framework import Step
from ecss.lessons.framework.step import in_steps
from ecss.wording import count


def earmuff(state: BlockState[NiceRun]) -> Iterator[Step]:
    ears, run = state.ears, state.run
    if not run.short:
        text = "No short ear is left, so there is no earmuff to build: s = μ = 0, and L_μ is n − 1."
        yield Step("earmuff/greedy", "No short ears", text, ears.painter(), short=text, covers=["earmuff/largest"])
        return
    yield Step(
        "earmuff/inside",
        "A short ear cannot be made cheaper",
        f"We have s = {count(len(run.short), 'short ear')}. Every solution has at least as many edges at a short ear's "
        "inside as the ear has: one for each inner node, and one more. That one more is not wasted if the ear also "
        "connects two parts that were not yet connected.",
        outlined(state, ears.painter(run.short)),
        panels=state.panels(run.short),
    )
    served = set(run.earmuff.as_they_lie)
    left = [j for j in run.short if j not in served]
    outcome = f"{ears.words(left)} (broken) would close a cycle." if left else "Here all of them fit."
    yield Step(
        "earmuff/greedy",
        "Pick short ears that close no cycle",
        "So see each short ear as one link between its two ends, and forget all other ears. Pick links that form a "
        f"forest: each of them then connects two parts. Such a choice is called an earmuff. {outcome}",
        _beside_links(state, served),
        short=f"As links between their ends, we pick short ears that close no cycle: an earmuff. {outcome}",
        panels=[state.meter()],
    )
    for i, group in enumerate(in_steps(run.earmuff.changes, 8, lambda change: len(change) > 1), 1):
        yield _changes(state, group, served, f"earmuff/{i}")
    yield from _bound(state, served)


def _short_ears(state: BlockState[NiceRun], served: set[int]) -> GraphPainter:
    ears, painter = state.ears, state.part.painter(faded=True)
    for j in state.run.short:
        edges = ears.edges([j])
        painter.edges(edges, Stroke.THICK if j in served else Stroke.BROKEN, ears.tones[j], ears.group(j))
        painter.nodes(state.part.nodes(ears.longer[j][:: len(edges)])).nodes(ears.inner([j]), ears.tones[j])
        painter.tag(edges, ears.name(j), ears.tones[j], ears.group(j)).spotlight(edges)
    return painter


def _beside_links(state: BlockState[NiceRun], served: set[int]) -> list[GraphPainter]:
    """Each link bends towards its ear's inside, so that parallel ones stay apart."""
    ears, geometry = state.ears, state.part.context.geometry
    paths = {j: state.part.nodes(ears.longer[j]) for j in state.run.short}
    links = GraphPainter(geometry.changed(dict.fromkeys(v for path in paths.values() for v in (path[0], path[-1])), []))
    for j, path in paths.items():
        first, *inner, last = (complex(*geometry.spot(v)[:2]) for v in path)
        aside = ((sum(inner) / len(inner) - first) / (last - first or 1)).imag
        stroke = Stroke.THICK if j in served else Stroke.BROKEN
        links.curve((path[0], path[-1]), max(-1.2, min(1.2, aside / 0.75)), stroke, ears.tones[j], ears.name(j))
    caption = f"As links: {len(served):,} of {len(paths):,} in the forest"
    return [_short_ears(state, served).captioned("The short ears"), links.captioned(caption, "other")]


def _changes(state: BlockState[NiceRun], group: list[Change], served: set[int], place: str) -> Step:
    part, ears, (*makers, (last, route)) = state.part, state.ears, group[0]
    if len(group) > 1:
        short = f"By other routes, {len(group):,} more short ears join the earmuff."
    else:
        short = "".join(f"{ears.word(j)} moves to {prose.path(part.nodes(other))}. " for j, other in makers[:3])
        short += f"{count(len(makers) - 3, 'more ear')} must move too. " if len(makers) > 3 else ""
        short += f"As {prose.path(part.nodes(route))}, {ears.word(last)} closes no cycle, and joins the earmuff."
    for j, new in (each for change in group for each in change):
        served.add(j)
        replace_ear(state, j, (), new)
    pictures = _beside_links(state, served)
    for _, new in group[0]:
        pictures[0].flow(part.nodes(new)).highlight(part.edges(new))
    text = f"A short ear may take another route: the same inside, with other ends. {short}"
    title = "Exchange routes" if makers else "Take another route"
    return Step(place, title, text, pictures, short=short, panels=[state.meter()])


def _bound(state: BlockState[NiceRun], served: set[int]) -> Iterator[Step]:
    part, ears, run = state.part, state.ears, state.run
    painter, crowded = part.painter(faded=True), []
    for i, nodes in enumerate(run.earmuff.classes):
        inside = [j for j in run.short if _neighbours(run, j) <= set(nodes)]
        crowded.append((nodes, inside))
        painter.outline(part.nodes(nodes) + ears.inner(inside), ears.edges(inside), tone(i)).spotlight(
            ears.edges(inside)
        )
        painter.nodes(part.nodes(nodes), "ink", "square").nodes(ears.inner(inside), tone(i))
        for j in inside:
            painter.edges(ears.edges([j]), Stroke.BOLD if j in served else Stroke.BROKEN, "ink")
            painter.tag(ears.edges([j]), ears.name(j), ears.tones[j])
    size = f"The earmuff has μ = {len(served):,} of the s = {count(len(run.short), 'short ear')}."
    if crowded:
        nodes, inside = crowded[0]
        yield Step(
            "earmuff/classes",
            "Why no earmuff is larger",
            f"{size} {ears.words(inside)} have all their neighbours among {prose.names(part.nodes(nodes))} (square): a "
            f"class. A forest on {len(nodes):,} nodes has room for only {count(len(nodes) - 1, 'link')}, whatever the "
            "routes." + (f" There are {len(crowded):,} such classes, each in its own outline." if crowded[1:] else ""),
            painter,
            aside="A broken ear is still kept. It only has no place in the earmuff.",
            panels=state.panels(inside),
        )
    state.bound = max(state.bound, run.l_mu)
    bound = part.n - 1 + symbol("s", len(run.short)) - symbol("μ", len(served))
    text = (
        "Every solution must lead into the inside of each outlined ear, and out again. So it too links two square "
        "nodes through each, and it has the same lack of room. For each short ear that does not fit, it closes a "
        "cycle, and has one edge beyond the n − 1 of a tree."
        if crowded
        else f"{size} Each one that did not fit would close a cycle in every solution, and cost an edge beyond the "
        "n − 1 of a tree. Here there is none."
    )
    yield Step(
        "earmuff/largest",
        "The largest earmuff gives a lower bound",
        text,
        painter if crowded else _short_ears(state, served),
        panels=state.panels([j for _, inside in crowded for j in inside] or served),
        formulas=[
            formula(symbol("L_μ", run.l_mu), "=", *bound.worked),
            formula(optimum(None), "≥", symbol("L_μ", run.l_mu)),
        ],
    )


def _neighbours(run: NiceRun, j: int) -> set[int]:
    inside = run.ears[j][1:-1]
    return {w for v in inside for w in run.block.adj[v]} - set(inside)
