"""Work as a file, for the app, the command line and the notebook."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from ecss.drawing.layout import placed
from ecss.drawing.palette import THEMES
from ecss.drawing.scene import Slideshow
from ecss.errors import EcssError
from ecss.export.files import KINDS, export, font_warning
from ecss.graph_types import Pair, Progress, silent
from ecss.graphs.network import DRAWING_LIMIT
from ecss.lessons.catalogue import LESSONS, lesson_for, slideshow_of
from ecss.saving import saved
from ecss.work import Work

_SECONDS = 2  # for the search for an optimum


def kind_of(path: str | os.PathLike[str]) -> str:
    output, kinds = Path(path), (*KINDS, "json")
    if (kind := output.suffix[1:].lower()) not in kinds:
        raise EcssError(f"The output's name must end in one of: {', '.join(f'.{kind}' for kind in kinds)}.")
    if not output.parent.is_dir():
        raise EcssError(f"Cannot write {output}: there is no folder {output.parent}.")
    return kind


@dataclass(frozen=True, kw_only=True)
class Options:
    step: int | None = None  # from 1; without it, the work's step if that is past the first, or else the last
    theme: str = "light"
    picture_only: bool = False
    side_trips: bool = False
    handout: str = ""  # for a PDF: the size of its paper


def write(work: Work, path: str | os.PathLike[str], options: Options, progress: Progress = silent) -> str:
    """Returns a warning about the file, or ""."""
    kind = kind_of(path)
    data = contents(work, kind, options, progress)
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise EcssError(f"Cannot write {path}: {error.strerror}.") from None
    return font_warning(work.network.nodes, kind)


def contents(work: Work, kind: str, options: Options, progress: Progress = silent) -> bytes:
    """As the command and the notebook make it: with the options checked, and at the step that they name."""
    step = None if kind in ("html", "pdf", "gif") else options.step
    if options.theme not in THEMES:
        raise EcssError(f"The theme must be {' or '.join(THEMES)}, not {options.theme!r}.")
    if options.handout and kind != "pdf":
        raise EcssError("A handout is a PDF, so the output's name must end in .pdf.")
    if not lesson_for(work.lesson, work.network).can_draw(work.network):
        raise EcssError(f"Graphs are drawn up to {DRAWING_LIMIT:,} nodes and edges. Use `ecss solve` for this one.")
    work = placed(work).with_start(progress)
    if kind == "json" and step is None:
        return saved.to_json(work).encode()
    work.check()
    slideshow = slideshow_of(work, None, progress, _SECONDS)
    steps, place = [scene.place for scene in slideshow.scenes], slideshow.find(work.place).place
    if step is not None and not 1 <= step <= len(steps):
        raise EcssError(f"There is no step {step}: the walkthrough has {len(steps)}.")
    work = replace(work, place=steps[step - 1] if step else steps[-1] if place == steps[0] else place)
    return saved.to_json(work).encode() if kind == "json" else _drawn(slideshow, work, kind, options, progress)


def as_on_screen(work: Work, best: list[Pair] | None, kind: str, options: Options, progress: Progress) -> bytes:
    """As the app makes it: at the work's own step. `best` is a proved optimum, if one is known."""
    return _drawn(slideshow_of(work, best, progress, _SECONDS), work, kind, options, progress)


def _drawn(slideshow: Slideshow, work: Work, kind: str, options: Options, progress: Progress) -> bytes:
    if options.handout:
        from ecss.export.handout import handout

        return handout(slideshow, LESSONS[work.lesson].handout, work.title, work.note, options.handout)
    return export(
        slideshow,
        kind,
        work.place,
        subject=work.title,
        credit=work.note,
        theme=options.theme,
        captions=not options.picture_only,
        trips=options.side_trips,
        progress=progress,
    )
