"""The index of the paper: each statement and example, with the step that shows it. The lessons declare them."""

import html
from collections.abc import Callable
from itertools import groupby
from typing import NamedTuple

from ecss.lessons.catalogue import LESSONS
from ecss.wording import with_subscripts

_SECTIONS = {
    2: "Ears and a first lower bound",
    3: "Even ears",
    4: "The 17/12 algorithm",
    5: "The travelling salesman, and prices",
    6: "Tightness, and open questions",
}


class Target(NamedTuple):
    lesson: str
    example: str
    place: str = ""


class Entry(NamedTuple):
    section: int
    number: float
    name: str
    sentence: str
    target: Target


def entries() -> list[Entry]:
    """In the paper's order."""
    return sorted(
        Entry(
            each.section, each.number, each.name, each.sentence, Target(key, each.example or lesson.example, each.place)
        )
        for key, lesson in LESSONS.items()
        for each in lesson.statements
    )


def index_html(address: Callable[[Target], str]) -> str:
    def row(name: str, sentence: str, target: Target) -> str:
        link = f'<a href="{html.escape(address(target))}" target="_self">{html.escape(name)}</a>'
        words = with_subscripts(html.escape(sentence), r"\1<sub>\2</sub>")
        return f"<dt>{link}</dt><dd>{words}</dd>"

    lessons = "".join(row(each.name, each.title, Target(key, each.example)) for key, each in LESSONS.items())
    parts = [
        "<p>J. Cheriyan, A. Sebő and Z. Szigeti, <cite>An improved approximation algorithm for minimum size 2-edge "
        "connected spanning subgraphs</cite>, IPCO 1998. A solution keeps all n nodes connected even if any one edge "
        "fails, and ε is the fewest edges that it can have. Each link opens the step that shows its statement.</p>",
        f"<h2>The lessons</h2><dl>{lessons}</dl>",
    ]
    for section, group in groupby(entries(), lambda entry: entry.section):
        rows = "".join(row(entry.name, entry.sentence, entry.target) for entry in group)
        parts.append(f"<h2>Section {section}: {_SECTIONS[section]}</h2><dl>{rows}</dl>")
    return f'<div class="ecss-index">{"".join(parts)}</div>'
