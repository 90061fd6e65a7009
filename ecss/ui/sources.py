"""Ways to get a graph: the examples, or a generator. Files and pasted text are in `importing.py`."""

from dataclasses import replace
from functools import partial
from math import prod

import streamlit as st

from ecss.examples.catalogue import EXAMPLES, ready
from ecss.examples.generators import GENERATORS
from ecss.lessons.catalogue import LESSONS, carried_over
from ecss.ui import autosave, computing, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.jobs.queues import BRIEF, LARGE
from ecss.ui.tab import Held
from ecss.work import DEFAULT_LESSON


def graph_pickers(placeholder: str = "") -> None:
    """The examples, and the user's own graphs."""

    def choose(name: str | None) -> None:
        if name:
            state.borrow(replace(ready(name), lesson=carried_over(state.work().lesson, ready(name).network)))

    def title(name: str) -> str:
        return EXAMPLES[name].title

    st.selectbox(
        "Example",
        list(EXAMPLES),
        None,
        title,
        placeholder=placeholder or state.work().title,
        label_visibility="collapsed",
        width=235,
        **widgets.mirror("example", None, choose),
    )
    autosave.shelf()


def offer(name: str, why: str) -> None:
    """An example on which the tab has something to show, unless it is on show."""
    example = EXAMPLES[name]
    if state.held().own or state.work().network != ready(name).network:
        st.button(f"Try “{example.title}”: {why}", key=f"offer {name}", on_click=lambda: state.borrow(ready(name)))


def credit(lesson: str = DEFAULT_LESSON) -> None:
    """For the graph's data, or else for the lesson."""
    with st.container(width=280):
        widgets.message("quiet", state.work().note or LESSONS[lesson].credit)


def generator() -> None:
    name = st.selectbox("Family", list(GENERATORS), key="family", persist_state="session")
    chosen = GENERATORS[name]
    keys = [f"size {name} {size.label}" for size in chosen.sizes]

    def generate() -> None:
        sizes = [st.session_state[key] for key in keys]
        queue = BRIEF if prod(sizes[: len(chosen.sizes)]) <= 2_000 else LARGE
        state.hold(Held(state.fresh(computing.run(partial(tasks.generated, name, sizes), queue)), own=True))

    with st.form("generate", border=False):
        with st.container(horizontal=True):
            for key, size in zip(keys, chosen.sizes, strict=True):
                st.number_input(size.label, size.least, size.most, size.usual, key=key, persist_state="session")
            if chosen.seeded:
                keys.append("generator_seed")
                st.number_input("Seed", 0, 10**9, 1, key=keys[-1], persist_state="session")
        st.form_submit_button("Generate", on_click=computing.soon, args=(generate,))
