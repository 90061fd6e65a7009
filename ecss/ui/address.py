"""The short address of a built-in example: ?example=tight-one&size=3&lesson=sv&chapter=proof."""

from dataclasses import replace
from urllib.parse import urlencode

import streamlit as st

from ecss.errors import EcssError
from ecss.examples.catalogue import EXAMPLES, identify, ready
from ecss.lessons.catalogue import LESSONS, lesson_for
from ecss.ui import computing, state
from ecss.ui.tab import tab
from ecss.work import DEFAULT_LESSON, Work


def follow() -> None:
    """Open the example that the address names. It then leaves the address, so that a reload keeps later work."""
    given = st.query_params.to_dict()
    if "example" not in given:
        return
    try:
        state.borrow(_work(given))
        tab().restored = True  # so the browser's earlier work does not replace it
    except EcssError as error:
        state.complain(f"This address could not be opened. {error}")
    st.query_params.clear()


def _work(given: dict[str, str]) -> Work:
    name, size, lesson = given["example"], given.get("size"), given.get("lesson", DEFAULT_LESSON)
    for part, value, choices in (
        ("example", name, EXAMPLES),
        (
            "chapter",
            given.get("chapter", "ears"),
            dict.fromkeys(key for each in LESSONS.values() for key in each.chapters),
        ),
    ):
        if value not in choices:
            raise EcssError(f"There is no {part} “{value[:40]}”. Choose from {', '.join(choices)}.")
    example = EXAMPLES[name]
    if size is not None and example.size and not (size.isdecimal() and len(size) < 9 and int(size) <= example.shown):
        raise EcssError(f"The size must be a whole number from {example.size.least} to {example.shown}.")
    work = ready(name, None if size is None else int(size) if example.size else 0)
    return replace(
        work, lesson=lesson_for(lesson, work.network).key, place=f"{given['chapter']}/" if "chapter" in given else ""
    )


def of_current() -> str:
    """Empty unless the work is an example as it comes."""
    work = state.work()
    if (
        state.held().own
        or work.brief
        or not (found := computing.remembered("example", replace(work, place=""), lambda _: identify(work)))
    ):
        return ""
    chapter = ["", *work.place.split("/")][-2]
    parts = {"example": found[0], "size": found[1], "lesson": work.lesson, "chapter": chapter}
    usual = (None, DEFAULT_LESSON, "problem")
    return "?" + urlencode(
        {
            key: value
            for key, value in parts.items()
            if value not in usual and (key != "chapter" or value in LESSONS[work.lesson].chapters)
        }
    )
