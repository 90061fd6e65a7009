"""Every lesson as a static page, with the index of the paper. They need no server and no network."""

from dataclasses import replace
from pathlib import Path
from string import Template
from urllib.parse import quote

from ecss.errors import EcssError
from ecss.examples.catalogue import ready
from ecss.export.files import web_page
from ecss.export.web import asset
from ecss.graph_types import Progress, silent
from ecss.lessons.catalogue import LESSONS, slideshow_of
from ecss.lessons.index import Target, entries, index_html

_SECONDS = 10  # for the search for an optimum


def _file(lesson: str, example: str) -> str:
    return f"{lesson}.html" if example == LESSONS[lesson].example else f"{lesson}-{example}.html"


def _address(target: Target) -> str:
    return _file(target.lesson, target.example) + (f"#{quote(target.place)}" if target.place else "")


def write_course(folder: Path, progress: Progress = silent) -> list[str]:
    """Returns the names of the files."""
    shown = [(key, lesson.example) for key, lesson in LESSONS.items()]
    shown = list(dict.fromkeys([*shown, *(entry.target[:2] for entry in entries())]))
    index = Template(asset("player/course.html")).substitute(css=asset("player/index.css"), index=index_html(_address))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for done, (lesson, example) in enumerate(shown):
            progress(f"Writing the lesson “{LESSONS[lesson].name}”", done / len(shown))
            work = replace(ready(example), lesson=lesson)
            page = web_page(slideshow_of(work, seconds=_SECONDS), work.title, work.note, in_course=True)
            (folder / _file(lesson, example)).write_text(page, encoding="utf-8")
        (folder / "index.html").write_text(index, encoding="utf-8")
    except OSError as error:
        raise EcssError(f"Cannot write to {folder}: {error.strerror}.") from None
    return ["index.html", *(_file(*each) for each in shown)]
