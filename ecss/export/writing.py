"""Work as a file, for the command line and the notebook."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from ecss.drawing.layout import placed
from ecss.drawing.palette import THEMES
from ecss.errors import EcssError
from ecss.export.files import KINDS, export, font_warning
from ecss.graph_types import Progress, silent
from ecss.graphs.network import DRAWING_LIMIT
from ecss.lessons.framework.driver import quick_optimum, tell
from ecss.saving import saved
from ecss.work import Work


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
    step, theme = options.step, options.theme
    if theme not in THEMES:
        raise EcssError(f"The theme must be {' or '.join(THEMES)}, not {theme!r}.")
    if not work.network.drawable and work.lesson != "tight":
        raise EcssError(f"Graphs are drawn up to {DRAWING_LIMIT:,} nodes and edges. Use `ecss solve` for this one.")
    work = placed(work).with_start(progress)
    if kind == "json" and step is None and work.lesson != "tight":
        return saved.to_json(work).encode()
    work.solve(improve=False)  # a graph with no 2-ECSS ends here
    lesson = tell(work, quick_optimum(work, 2), progress)
    steps, place = [scene.place for scene in lesson.scenes], lesson.find(work.place).place
    if step is not None and kind not in ("html", "pdf", "gif"):
        if not 1 <= step <= len(steps):
            raise EcssError(f"There is no step {step}: the walkthrough has {len(steps)}.")
        place = steps[step - 1]
    elif place == steps[0] and kind != "json":
        place = steps[-1]
    if kind == "json":
        return saved.to_json(replace(work, place=place)).encode()
    about = {"subject": work.title, "credit": work.note, "theme": theme}
    return export(
        lesson, kind, place, captions=not options.picture_only, trips=options.side_trips, progress=progress, **about
    )
