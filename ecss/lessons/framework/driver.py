"""Gives a lesson on one piece of work: runs the solver once, and turns the lesson's steps into scenes."""

from collections.abc import Mapping
from dataclasses import replace

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.layout import placed
from ecss.drawing.prose import plain
from ecss.drawing.scene import Scene, Slideshow, Trip
from ecss.errors import EcssError, NotTwoEdgeConnected
from ecss.graph_types import Pair, Progress, silent
from ecss.graphs.blocks import Structure, find_blocks
from ecss.lessons.framework.context import Context
from ecss.lessons.framework.declaration import Lesson
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.lessons.framework.obstacles import obstacle, verdict_picture
from ecss.lessons.framework.step import SideTrip, Step
from ecss.work import Work

_QUICK_EDGES = 500


def quick_optimum(work: Work, seconds: float) -> list[Pair] | None:
    """An optimum, if the graph has one and a brief search proves it."""
    if len(work.network.edges) > _QUICK_EDGES:
        return None
    try:
        found = work.solve_exactly(seconds)
    except NotTwoEdgeConnected:
        return None
    return found.edges if found.optimal else None


def build(
    lesson: Lesson, work: Work, best: list[Pair] | None = None, progress: Progress = silent, seconds: float = 0
) -> Slideshow:
    """`best`, if given, must be a proved optimum. Otherwise a search for one may take `seconds`.

    A graph that leaves nothing to do gets one step that says why.
    """
    if refusal := lesson.refusal(work.network):
        raise EcssError(refusal)
    if lesson.own_context:
        context = lesson.own_context(work)
    else:
        structure = find_blocks(work.network.graph, work.seed)
        geometry = GraphGeometry(work.network, placed(work).positions or ())
        if not structure.blocks or not (structure.two_edge_connected or work.keep_bridges):
            return _nothing_to_do(work, geometry, structure)
        run = work.solve(method=lesson.method, progress=progress)
        best = best or (quick_optimum(work, seconds) if seconds else None) or (run.edges if run.optimal else None)
        context = Context(work, geometry, structure, run, best)
    scenes = _SceneMaker(lesson.chapters)
    return Slideshow(lesson.title, tuple(map(scenes.on_main_line, lesson.steps(context))), lesson.terms + GLOSSARY)


class _SceneMaker:
    def __init__(self, chapters: Mapping[str, str]) -> None:
        self._chapters = chapters
        self._trips: dict[str, Trip] = {}  # several steps may offer one

    def on_main_line(self, step: Step) -> Scene:
        chapter = step.place.partition("/")[0]
        if not step.chapter and chapter not in self._chapters:
            raise LookupError(f"The step {step.place!r} is in no chapter that its lesson declares.")
        prefix = f"block {step.block}/" if step.block else ""
        return replace(
            _scene(step),
            place=prefix + step.place,
            covers=tuple(prefix + place for place in step.covers),
            section=f"Block {step.block}" if step.block else "",
            chapter=step.chapter or self._chapters[chapter],
            trips=tuple(map(self._trip, step.trips)),
        )

    def _trip(self, trip: SideTrip) -> Trip:
        if trip.place not in self._trips:
            scenes = (replace(_scene(step), place=f"{trip.place}/{i}") for i, step in enumerate(trip.steps, 1))
            self._trips[trip.place] = Trip(trip.label, tuple(scenes))
        return self._trips[trip.place]


def _scene(step: Step) -> Scene:
    """A painter's picture gets the title as its text alternative, as the sentence describes it."""
    shown = step.picture
    pictures = (
        [shown.picture(f"The graph at this step: {plain(step.title)}")] if isinstance(shown, GraphPainter) else shown
    )
    return Scene(
        tuple(pictures),
        step.title,
        step.text,
        formulas=tuple(step.formulas),
        aside=step.aside,
        hint=step.hint,
        panels=tuple(step.panels),
        questions=tuple(step.questions),
        failures=step.failures,
        actions=tuple(step.actions),
    )


def _nothing_to_do(work: Work, geometry: GraphGeometry, structure: Structure) -> Slideshow:
    if structure.two_edge_connected:
        title, text = "A single node", "One node is connected with no edges at all, so the answer is empty."
    elif work.keep_bridges and structure.components:
        title, text = "Nothing to choose", "The graph has no cycle, so any edge that it has is a bridge and is kept."
    else:
        title, text = "No choice of edges survives every failure", obstacle(structure)
    scene = Scene((verdict_picture(geometry, structure),), title, text, "problem/verdict", chapter="Problem")
    return Slideshow(title, (scene,), GLOSSARY)
