"""A walkthrough as the bytes of a file."""

import html
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from string import Template

from ecss.drawing.palette import THEMES
from ecss.errors import EcssError
from ecss.export import render, tikz
from ecss.export.slide import Mark, Slides
from ecss.export.web import asset, script
from ecss.graphs.types import Progress, silent
from ecss.story.payload import player_json
from ecss.story.steps import Story
from ecss.work import Work

KINDS = {
    "html": "Whole walkthrough: HTML that plays offline",
    "pdf": "Whole walkthrough: PDF, a step a page",
    "gif": "Whole walkthrough: animated GIF",
    "svg": "This step: SVG",
    "png": "This step: PNG",
    "tex": "This step: TikZ",
}


def export(
    work: Work, story: Story, kind: str, *, theme: str = "light", captions: bool = True, progress: Progress = silent
) -> bytes:
    """`work` has its positions. The formats of one step show `work.step`."""
    if kind == "html":
        return _page(work, story).encode()
    slides, paper, steps = Slides(work, story, theme, captions), THEMES[theme]["paper"], story.steps

    def every_slide() -> Iterator[list[Mark]]:
        for index, look in enumerate(story.looks()):
            progress(f"Drawing step {index + 1} of {len(steps)}", index / len(steps))
            yield slides.marks(index, look)

    if kind == "pdf":
        return render.pdf(every_slide(), paper)
    if kind == "gif":
        return render.gif(every_slide(), paper, [1 + captions * len(step.text) / 100 for step in steps])
    if not 0 <= work.step < len(steps):
        raise EcssError(f"There is no step {work.step + 1}: the walkthrough has {len(steps)}.")
    marks = slides.marks(work.step, next(islice(story.looks(), work.step, None)))
    return tikz.document(marks, paper).encode() if kind == "tex" else render.image(marks, paper, kind)


def _page(work: Work, story: Story) -> str:
    return Template(asset("offline.html")).substitute(
        title=html.escape(work.title),
        note=html.escape(work.note),
        css=asset("player.css"),
        story=player_json(replace(work, step=0), story).replace("<", "\\u003c"),  # no name can close the element
        script=script("offline.js"),
    )
