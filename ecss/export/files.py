"""A lesson as the bytes of a file."""

import html
from collections.abc import Iterable, Iterator
from string import Template
from typing import TYPE_CHECKING

from ecss.drawing.palette import THEMES
from ecss.drawing.scene import Scene, Slideshow, Trip
from ecss.export.packing import packed_slideshow
from ecss.export.web import asset, script
from ecss.graph_types import Progress, silent

if TYPE_CHECKING:
    from ecss.export.page import Plot

KINDS = {
    "html": "Whole lesson: HTML that plays offline",
    "pdf": "Whole lesson: PDF, a step a page",
    "gif": "Whole lesson: animated GIF",
    "svg": "This step: SVG",
    "png": "This step: PNG",
    "tex": "This step: TikZ",
}


def export(
    slideshow: Slideshow,
    kind: str,
    place: str = "",
    *,
    subject: str = "",
    credit: str = "",
    theme: str = "light",
    captions: bool = True,
    trips: bool = False,
    progress: Progress = silent,
) -> bytes:
    """The formats of one step show the one at `place`. `trips` adds the side trips to a PDF or a GIF."""
    if kind == "html":
        return web_page(slideshow, subject, credit).encode()
    from ecss.export.page import page  # the back ends are slow to load

    numbers = {scene.place: i for i, scene in enumerate(slideshow.scenes, 1)}

    def drawn(scene: Scene, trip: Trip | None) -> list["Plot"]:
        if trip:
            heading = f"Side trip: {trip.label}"
        else:
            heading = " · ".join(
                filter(None, [scene.section, scene.chapter, f"step {numbers[scene.place]} of {len(numbers)}"])
            )
        if kind != "pdf" or not slideshow.credit:
            return page(scene, (heading if len(numbers) > 1 else ""), credit, captions=captions)
        title = slideshow.title if scene is slideshow.scenes[0] else ""
        return page(scene, heading, f"{slideshow.credit}. {credit}", captions=captions, title=title)

    every = list(slideshow.with_trips())
    if kind not in ("pdf", "gif"):
        found = slideshow.find(place)
        plots = drawn(*next(each for each in every if each[0].place == found.place))
        if kind == "tex":
            from ecss.export.tikz import document

            return document(plots, theme).encode()
        from ecss.export.render import image

        return image(plots, theme, kind)
    chosen = [(scene, trip) for scene, trip in every if trips or not trip]

    def pages() -> Iterator[list["Plot"]]:
        for index, (scene, trip) in enumerate(chosen):
            progress(f"Drawing step {index + 1} of {len(chosen)}", index / len(chosen))
            yield drawn(scene, trip)

    if kind == "pdf":
        from ecss.export.pdf import Page, pdf

        marked = map(Page, pages(), _bookmarks(chosen))
        return pdf(
            marked, THEMES[theme], title=slideshow.title, subject=". ".join(filter(None, [subject, slideshow.credit]))
        )
    from ecss.export.render import gif

    return gif(pages(), theme, [1 + captions * len(scene.text) / 100 for scene, _ in chosen])


def _bookmarks(scenes: list[tuple[Scene, Trip | None]]) -> Iterator[str]:
    """For the first page of each chapter and of each side trip its name, and for the others ""."""
    seen = set()
    for scene, trip in scenes:
        name = f"Side trip: {trip.label}" if trip else " · ".join(filter(None, [scene.section, scene.chapter]))
        yield "" if name in seen else name
        seen.add(name)


def font_warning(names: Iterable[str], kind: str) -> str:
    """Says which names a file of this kind cannot show. Empty if it shows all."""
    unusual = [name for name in names if not name.isascii()]
    if kind not in ("png", "pdf", "gif") or not unusual:
        return ""
    from ecss.export.fonts import missing_letters  # matplotlib is slow to load

    return missing_letters(unusual)


def web_page(slideshow: Slideshow, subject: str, credit: str, *, in_course: bool = False) -> str:
    return Template(asset("player/offline.html")).substitute(
        title=html.escape(subject),
        note=html.escape(f"{slideshow.title}. {credit}") + ' <a href="index.html">All lessons</a>' * in_course,
        css=asset("player/player.css"),
        lesson=packed_slideshow(slideshow).replace("<", "\\u003c"),  # no name can close the element
        script=script("player/offline.js"),
    )
