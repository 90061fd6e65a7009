"""Gives a lesson on one piece of work: runs the solver once, and turns the lesson's steps into scenes."""

import warnings
from collections.abc import Iterable
from dataclasses import replace
from fnmatch import fnmatchcase

from ecss.drawing.formula import FalseFormula, Formula
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.layout import placed
from ecss.drawing.prose import plain
from ecss.drawing.scene import Item, Panel, Scene, Slideshow, Trip
from ecss.errors import EcssError, NotTwoEdgeConnected
from ecss.graph_types import Pair, Progress, silent
from ecss.graphs.blocks import Structure, find_blocks
from ecss.lessons.framework.context import Context
from ecss.lessons.framework.declaration import Lesson
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.lessons.framework.obstacles import obstacle, verdict_picture
from ecss.lessons.framework.questions import Shuffler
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
        best = best or (quick_optimum(work, seconds) if seconds else None)
        work = replace(work, brief=work.brief and lesson.has_brief_run)
        optimum = best or (run.edges if run.optimal else None)
        context = Context(work, geometry, structure, run, optimum, bool(best), progress)
    scenes = _SceneMaker(lesson, context).main_line(lesson.steps(context))
    return Slideshow(lesson.title, tuple(scenes), lesson.terms + GLOSSARY, lesson.credit)


class _SceneMaker:
    def __init__(self, lesson: Lesson, context: Context) -> None:
        self._lesson, self._brief = lesson, context.work.brief and lesson.has_brief_run
        self._trips: dict[str, Trip] = {}  # several steps may offer one
        self._shuffler = Shuffler(context.work.network.fingerprint)

    def main_line(self, steps: Iterable[Step]) -> list[Scene]:
        """A step that is left out is covered by the next one of its chapter, or else by the one before."""
        scenes: list[Scene] = []
        skipped: list[str] = []
        for step in steps:
            prefix = f"block {step.block}/" if step.block else ""
            places = [prefix + place for place in (step.place, *step.covers)]
            brief = self._brief or (step.brief and self._lesson.has_brief_run)
            if brief and not step.short:
                skipped += places
                continue
            if brief:
                step = replace(step, text=step.short, formulas=(), aside="", trips=())
            chapter = places[0].rpartition("/")[0]
            own = [place for place in skipped if not scenes or place.rpartition("/")[0] == chapter]
            _cover(scenes, [place for place in skipped if place not in own])
            scenes.append(replace(self._on_main_line(step), place=places[0], covers=(*places[1:], *own)))
            skipped = []
        _cover(scenes, skipped)
        return scenes

    def _on_main_line(self, step: Step) -> Scene:
        chapter, chapters = step.place.partition("/")[0], self._lesson.chapters
        if not step.chapter and chapter not in chapters:
            raise LookupError(f"The step {step.place!r} is in no chapter that its lesson declares.")
        scene = scene_of(step)
        return replace(
            scene,
            section=f"Block {step.block}" if step.block else "",
            chapter=step.chapter or chapters[chapter],
            panels=(*scene.panels, *self._pseudocode(step)),
            trips=tuple(map(self._trip, step.trips)),
            questions=tuple(filter(None, map(self._shuffler.shuffled, step.questions))),
        )

    def _pseudocode(self, step: Step) -> list[Panel]:
        """The full lesson holds it back until its plan."""
        lines = self._lesson.pseudocode
        if not lines or (not self._brief and step.place.startswith("problem/") and step.place != "problem/plan"):
            return []
        current = next((line for line, places in lines.items() if any(fnmatchcase(step.place, p) for p in places)), "")
        items = (Item(f"{i}. {line}", current=line == current) for i, line in enumerate(lines, 1))
        return [Panel("code", "The algorithm", items=tuple(items))]

    def _trip(self, trip: SideTrip) -> Trip:
        if trip.place not in self._trips:
            scenes = (replace(scene_of(step), place=f"{trip.place}/{i}") for i, step in enumerate(trip.steps, 1))
            self._trips[trip.place] = Trip(trip.label, tuple(scenes))
        return self._trips[trip.place]


def _cover(scenes: list[Scene], places: list[str]) -> None:
    if places:
        scenes[-1] = replace(scenes[-1], covers=(*scenes[-1].covers, *places))


def scene_of(step: Step) -> Scene:
    """A painter's picture gets the title as its text alternative, as the sentence describes it."""
    shown = [step.picture] if isinstance(step.picture, GraphPainter) else step.picture
    alt = f"The graph at this step: {plain(step.title)}"
    pictures = (
        each.picture(alt, sentence=step.text, halved=len(shown) > 1) if isinstance(each, GraphPainter) else each
        for each in shown
    )
    return Scene(
        tuple(pictures),
        step.title,
        step.text,
        formulas=tuple(filter(_is_true, step.formulas)),
        aside=step.aside,
        hint=step.hint,
        panels=tuple(step.panels),
        failures=step.failures,
        actions=tuple(step.actions),
    )


def _is_true(formula: Formula) -> bool:
    """The last guard against a false statement on screen. In the tests, its warning is an error."""
    if not (possible := formula.is_possible()):
        warnings.warn(f"A false formula was left out: {formula}", FalseFormula, stacklevel=1)
    return possible


def _nothing_to_do(work: Work, geometry: GraphGeometry, structure: Structure) -> Slideshow:
    if structure.two_edge_connected:
        title, text = "A single node", "One node is connected with no edges at all, so the answer is empty."
    elif work.keep_bridges and structure.components:
        title, text = "Nothing to choose", "The graph has no cycle, so any edge that it has is a bridge and is kept."
    else:
        title, text = "No choice of edges survives every failure", obstacle(structure)
    scene = Scene((verdict_picture(geometry, structure),), title, text, "problem/verdict", chapter="Problem")
    return Slideshow(title, (scene,), GLOSSARY)
