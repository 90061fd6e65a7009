"""Short addresses: ?example=tight-one&size=3&lesson=sv&chapter=proof, and /practice?exercise=splice&fresh=small."""

from dataclasses import replace
from urllib.parse import urlencode

import streamlit as st

from ecss.errors import EcssError
from ecss.examples.catalogue import EXAMPLES, identify, ready
from ecss.exercises.catalogue import exercise_for
from ecss.exercises.framework import Size
from ecss.lessons.catalogue import LESSONS, lesson_for
from ecss.ui import computing, state
from ecss.ui.tab import tab, token
from ecss.work import DEFAULT_LESSON, Work


def follow() -> None:
    """Open the example that the address names. It then leaves the address, so that a reload keeps later work."""
    given = st.query_params.to_dict()
    try:
        if "exercise" in given and not tab().practice.addressed:
            _ask_for_exercise(given)
        if "example" in given:
            state.borrow(_work(given))
            tab().restored = True  # so the browser's earlier work does not replace it
    except EcssError as error:
        state.complain(f"This address could not be opened. {error}")
        st.query_params.clear()
    if "example" in given:
        st.query_params.clear()


def forget_exercise() -> None:
    """Only once the browser has asked for it: clearing the query also takes away the link after "#"."""
    if tab().practice.addressed:
        tab().practice.addressed = False
        st.query_params.clear()


def _ask_for_exercise(given: dict[str, str]) -> None:
    key, sizes = exercise_for(given["exercise"]).key, [size.name.lower() for size in Size]
    size, seed = given.get("fresh", "medium"), given.get("seed", token())
    if size not in sizes:
        raise EcssError(f"A fresh graph is {', '.join(sizes[:-1])} or {sizes[-1]}.")
    state.ask_practice(key, {"fresh": size, "seed": seed[:40]} if "fresh" in given or "seed" in given else None)
    tab().practice.addressed, tab().destination = True, "practice"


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
    place = given.get("step", f"{given['chapter']}/" if "chapter" in given else "")[:199]
    return replace(work, lesson=lesson_for(lesson, work.network).key, place=place)


def example_parts() -> dict[str, str | int]:
    """Empty unless the work is an example as it comes."""
    work = replace(state.work(), place="")
    found = None if state.held().own else computing.remembered("example", work, lambda _: identify(work))
    if not found:
        return {}
    return {"example": found[0]} if found[1] is None else {"example": found[0], "size": found[1]}


def query(parts: dict[str, str | int]) -> str:
    return "?" + urlencode({key: value for key, value in parts.items() if value != ""})


def of_current() -> str:
    """The lesson and its chapter on an example, or else empty."""
    work, parts = state.work(), example_parts()
    if work.brief or not parts:
        return ""
    chapter = ["", *work.place.split("/")][-2]
    if work.lesson != DEFAULT_LESSON:
        parts["lesson"] = work.lesson
    if chapter != "problem" and chapter in LESSONS[work.lesson].chapters:
        parts["chapter"] = chapter
    return query(parts)
