"""What the app may hand to a worker. Each takes a `Progress` last."""

import hashlib
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from ecss.drawing.layout import automatic, placed, roomy
from ecss.drawing.scene import Slideshow
from ecss.examples.catalogue import ready
from ecss.examples.generators import GENERATORS
from ecss.export.packing import packed_slideshow
from ecss.formats import write
from ecss.graph_types import Pair, Progress
from ecss.graphs.blocks import Structure, find_blocks
from ecss.graphs.network import Network
from ecss.lessons.catalogue import LESSONS, slideshow_of
from ecss.practice.try_it import with_try_it
from ecss.saving import saved
from ecss.work import Work

_T = TypeVar("_T")


def quietly(function: Callable[[], _T], _: Progress) -> _T:
    return function()


def generated(family: str, sizes: list[int], _: Progress) -> Work:
    return GENERATORS[family].make(*sizes)


def prepared(work: Work, progress: Progress) -> tuple[Any, Any]:
    """Its positions and its start."""
    complete = placed(work).with_start(progress)
    return complete.positions, complete.start


class PackedLesson(NamedTuple):
    json: str
    places: Slideshow  # without its pictures


def packed_lesson(work: Work, best: list[Pair] | None, seconds: float, progress: Progress) -> PackedLesson:
    progress("Working out the steps", 0)
    slideshow = with_try_it(slideshow_of(work, best, progress, seconds), work.lesson)
    return PackedLesson(packed_slideshow(slideshow), slideshow.places())


def warm_up(progress: Progress) -> None:
    """Loads what a first upload needs, which takes longer than its lesson."""
    packed_lesson(GENERATORS["Grid"].make(3, 3), None, 1, progress)
    automatic(GENERATORS["Cycle"].make(4).network)
    roomy(ready("att").network)


def encoded(work: Work, _: Progress) -> tuple[str, str]:
    """The work as a link holds it, and a digest of it. Stepping, renaming and another lesson are no edits."""
    content = saved.to_json(replace(work, title="", place="", lesson="css", brief=False))
    return saved.to_link(work), hashlib.sha256(content.encode()).hexdigest()


class Verdict(NamedTuple):
    structure: Structure
    cut_nodes: list[str]


def verdict(network: Network, _: Progress) -> Verdict:
    structure = find_blocks(network.graph)
    return Verdict(structure, structure.cut_nodes())


def summary(work: Work, progress: Progress) -> tuple[int, int, int | None, list[str]]:
    """The kept edges, the lower bound, φ and the notices."""
    solution = work.solve(method=LESSONS[work.lesson].method, progress=progress)
    return len(solution.edges), solution.lower_bound, solution.phi, solution.notices


def download(work: Work, format: str, answer: bool, progress: Progress) -> str:
    network = work.network
    if answer:
        network = write.subnetwork(network, work.solve(method=LESSONS[work.lesson].method, progress=progress).edges)
    return write.WRITERS[format].write(network)
