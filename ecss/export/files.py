"""A lesson as the bytes of a file."""

import html
from collections.abc import Iterable, Iterator
from string import Template
from typing import TYPE_CHECKING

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
    from ecss.export import render, tikz  # matplotlib is slow to load
    from ecss.export.page import page

    numbers = {scene.place: i for i, scene in enumerate(slideshow.scenes, 1)}

    def drawn(scene: Scene, trip: Trip | None) -> list["Plot"]:
        if trip:
            heading = f"Side trip: {trip.label}"
        else:
            heading = " · ".join(
                filter(None, [scene.section, scene.chapter, f"step {numbers[scene.place]} of {len(numbers)}"])
            )
        return page(scene, (heading if len(numbers) > 1 else ""), credit, captions=captions)

    every = list(slideshow.with_trips())
    if kind not in ("pdf", "gif"):
        found = slideshow.find(place)
        plots = drawn(*next(each for each in every if each[0].place == found.place))
        return tikz.document(plots, theme).encode() if kind == "tex" else render.image(plots, theme, kind)
    chosen = [(scene, trip) for scene, trip in every if trips or not trip]

    def pages() -> Iterator[list["Plot"]]:
        for index, (scene, trip) in enumerate(chosen):
            progress(f"Drawing step {index + 1} of {len(chosen)}", index / len(chosen))
            yield drawn(scene, trip)

    if kind == "pdf":
        return render.pdf(pages(), theme)
    return render.gif(pages(), theme, [1 + captions * len(scene.text) / 100 for scene, _ in chosen])


def font_warning(names: Iterable[str], kind: str) -> str:
    """Says which names a file of this kind cannot show. Empty if it shows all."""
    unusual = [name for name in names if not name.isascii()]
    if kind not in ("png", "pdf", "gif") or not unusual:
        return ""
    from ecss.export.fonts import missing_letters  # matplotlib is slow to load

    return missing_letters(unusual)


def web_page(slideshow: Slideshow, subject: str, credit: str) -> str:
    return Template(asset("player/offline.html")).substitute(
        title=html.escape(subject),
        note=html.escape(f"{slideshow.title}. {credit}"),
        css=asset("player/player.css"),
        lesson=packed_slideshow(slideshow).replace("<", "\\u003c"),  # no name can close the element
        script=script("player/offline.js"),
    )
