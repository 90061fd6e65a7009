"""What a lesson becomes on one graph. The player and the exports show these, and know nothing of ears or of 17/12."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ecss.drawing.formula import Formula
from ecss.drawing.marks import Pen, Picture


class Item(NamedTuple):
    """A line of a panel. `holds` makes it an entry of a checklist."""

    text: str
    holds: bool | None = None
    strong: bool = False
    current: bool | None = None  # for a line of pseudocode


@dataclass(frozen=True, slots=True)
class Panel:
    """A tall panel stands left of the pictures, and the others under the sentence."""

    id: str
    title: str = ""
    picture: Picture | None = None
    items: tuple[Item, ...] = ()
    tall: bool = False


class Option(NamedTuple):
    label: str
    right: bool
    reason: str
    marks: tuple[str, ...] = ()  # clicking one of these chooses the option too, and then they show its verdict


class Question(NamedTuple):
    """Asked on the way to a scene, over the pictures of the one before."""

    prompt: str
    options: tuple[Option, ...]


class Failures(NamedTuple):
    """Lets the reader click an edge of the first picture to fail it, and see the detour."""

    cycles: tuple[tuple[str, ...], ...]  # of edge marks; the rest of the first cycle through an edge is its detour
    failed: Pen
    detour: Pen
    survives: str  # a sentence with {edge} and {length}
    otherwise: str  # a sentence with {edge}
    first: str = ""  # an edge that has failed when the scene opens


class Action(NamedTuple):
    """A button that asks the app for other work. Exports leave it out."""

    label: str
    name: str


@dataclass(frozen=True, slots=True)
class Trip:
    """A few scenes that answer a "Why?" or a "How?", and then return."""

    label: str
    scenes: tuple["Scene", ...]


@dataclass(frozen=True, slots=True)
class Scene:
    pictures: tuple[Picture, ...]  # one or two
    title: str = ""
    text: str = ""  # may hold the marks of `prose`
    place: str = ""  # as saved work names it: "chapter/step", with "block 2/" before it where there are several
    covers: tuple[str, ...] = ()  # the places of steps that this one stands for too
    section: str = ""  # the chapters of one section fold into one button
    chapter: str = ""
    formulas: tuple[Formula, ...] = ()
    aside: str = ""  # in small print
    hint: str = ""  # under the picture; {Click}, {next} and {zoom} become the device's own words
    panels: tuple[Panel, ...] = ()
    trips: tuple[Trip, ...] = ()
    questions: tuple[Question, ...] = ()
    failures: Failures | None = None
    actions: tuple[Action, ...] = ()


class Term(NamedTuple):
    """A glossary entry. The pattern is a regular expression with no groups, which Python and JavaScript read alike."""

    pattern: str
    meaning: str


@dataclass(frozen=True, slots=True)
class Slideshow:
    title: str
    scenes: tuple[Scene, ...]  # the main line
    glossary: tuple[Term, ...] = ()
    credit: str = ""

    def with_trips(self) -> Iterator[tuple[Scene, Trip | None]]:
        """Every scene, with each side trip after the first step that offers it."""
        told = set()
        for scene in self.scenes:
            yield scene, None
            for trip in scene.trips:
                if trip.scenes[0].place not in told:
                    told.add(trip.scenes[0].place)
                    yield from ((each, trip) for each in trip.scenes)

    def places(self) -> "Slideshow":
        """All that `find` needs, without the weight of the pictures."""
        bare = (Scene((), place=scene.place, covers=scene.covers) for scene in self.every_scene())
        return Slideshow(self.title, tuple(bare))

    def every_scene(self) -> list[Scene]:
        """The main line, and then the side trips."""
        return [*self.scenes, *(scene for scene, trip in self.with_trips() if trip)]

    def find(self, place: str) -> Scene:
        """The scene at a place. For a step that does not exist, the start of its chapter, or else of the lesson."""
        scenes = self.every_scene()
        if found := next((scene for scene in scenes if place == scene.place or place in scene.covers), None):
            return found
        *sections, chapter, _ = ["", *place.split("/")]
        for start in (f"{'/'.join([*sections[1:], chapter])}/", *(f"{section}/" for section in sections[1:])):
            for scene in scenes:
                if any(each.startswith(start) for each in (scene.place, *scene.covers)):
                    return scene
        return next((scene for scene in scenes if scene.place.split("/")[-2:-1] == [chapter]), scenes[0])
