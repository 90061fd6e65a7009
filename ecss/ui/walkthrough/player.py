"""The player, and the options of its run."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from ecss.examples.catalogue import ready
from ecss.export.packing import opening_at
from ecss.formats.collector import point
from ecss.graph_types import Pair, Progress
from ecss.lessons.catalogue import LESSONS, carried_over
from ecss.ui import computing, graph, results, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.tab import Listener, tab
from ecss.work import Work

_GIVEN = "given"
_EARS = {
    "splices": "Many splices to watch",
    "long": "Long ears, for a small answer",
    "short": "Short ears",
    "worst": "The worst answer that a search finds",
}


def show() -> None:
    own = state.held().own
    mount(
        "player",
        state.showing(),
        state.work(),
        results.optimum(),
        partial(_record, tab().revision),
        share=not own,
        notices=tab().notices,
    )


def mount(
    key: str,
    identity: str,
    work: Work,
    best: list[Pair] | None,
    on_move: Listener,
    *,
    share: bool,
    notices: Sequence[str] = (),
) -> None:
    def content(_: Progress) -> str:
        seconds = 5 if share else 0.25  # for the optimum: a whole class has use of an example's
        task = partial(tasks.packed_lesson, plain := replace(work, place="", title=""), best, seconds)
        queue = (computing.search if LESSONS[work.lesson].searches else computing.brief)(work.network)
        packed = computing.remembered(f"{key} lesson", (plain, bool(best)), task, queue, share=share)
        return opening_at(packed.json, packed.places.find(work.place).place, notices)

    # Held fixed while the player lives: it has the step and the drags already, and new data would be sent whole.
    widgets.mount("player", key, identity, computing.remembered(key, identity, content), on_move)


def moved(work: Work, reported: dict[str, Any]) -> Work:
    """The work at the player's step, with its drags."""
    dragged = tuple(point(*at) or (0, 0) for at in reported["positions"] or ())
    return replace(work, place=str(reported["place"]), positions=dragged or work.positions)


def lesson_picker() -> None:
    """Another lesson on the same graph, from the same start."""
    current = state.work().lesson
    names = [key for key, lesson in LESSONS.items() if not lesson.refusal(state.work().network)]
    change = widgets.mirror("lesson", current, _change_lesson, tuple(names))
    st.selectbox(
        "Lesson",
        names,
        names.index(current),
        lambda key: LESSONS[key].name,
        label_visibility="collapsed",
        width=165,
        **change,
    )


def _change_lesson(key: str) -> None:
    """A lesson's own example gives way to the next one's. Any other graph stays."""
    work = state.work()
    if not state.held().own and work.network == ready(LESSONS[work.lesson].example).network:
        state.borrow(replace(ready(LESSONS[key].example), lesson=key, brief=work.brief))
    else:
        state.revise(lesson=key)


def brief_switch() -> None:
    work = state.work()
    if LESSONS[work.lesson].has_brief_run:
        change = widgets.mirror("full", not work.brief, lambda full: _at_this_step(brief=not full))
        st.toggle("Full lesson", not work.brief, help="With the reasons and the proof", **change)


def _at_this_step(**changes: Any) -> None:
    """Streamlit's callbacks come before the player's report of its step, so the change waits for that."""
    computing.soon(lambda: state.revise(place=state.work().place, **changes))


def _record(revision: int, reported: dict[str, Any]) -> None:
    if revision != tab().revision:
        return
    work = moved(state.work(), reported)
    state.record(place=work.place, positions=work.positions)
    kind, _, name = reported.get("action", "").partition(" ")
    if kind == "example":
        state.borrow(replace(ready(name), lesson=carried_over(work.lesson, ready(name).network)))
    elif kind == "try":  # not on the lesson's own example, whose answer the student has just seen
        seen = not state.held().own and work.network == ready(LESSONS[work.lesson].example).network
        state.ask_practice(name, None if seen else {"current": True})
        tab().destination = "practice"
    elif kind == "map":
        computing.soon(partial(graph.arrange, "Its own coordinates" if name == "true" else "Spread out"))
    elif kind == "ears":
        state.revise(
            f"with {name} ears" if name == "long" else "with other ears",
            ears=name,
            start=None,
            place=state.work().place,
        )


def options() -> None:
    work = state.work()

    def change(name: str, value: object, **also: Any) -> dict[str, Any]:
        return widgets.mirror(name, value, lambda new: state.revise(**{name: new}, **also))

    def bound(name: str, **also: Any) -> dict[str, Any]:
        return {"value": getattr(work, name), **change(name, getattr(work, name), **also)}

    given = work.given_start or state.held().given_start
    labels = {_GIVEN: "Keep the ears that this graph has", **_EARS} if given else _EARS
    chosen = _GIVEN if work.given_start and work.start == given else None if work.given_start else work.ears

    def choose(ears: str) -> None:
        if ears == _GIVEN:
            state.revise(start=given, ears="long")
        else:
            state.revise(start=None, ears=ears)

    index = list(labels).index(chosen) if chosen else None
    st.radio(
        "Starting ears", list(labels), index, labels.__getitem__, **widgets.mirror("ears", chosen, choose, bool(given))
    )
    improving = widgets.mirror("improve", work.improve, lambda on: _at_this_step(improve=on))
    st.toggle("Add a last chapter that improves the answer, beyond the paper", work.improve, **improving)
    if not results.structure().two_edge_connected:
        st.toggle("Keep the bridges, solve each piece", **bound("keep_bridges"))
    if abs(work.seed) < 2**53:  # what a browser can hold
        about = "Varies the choices that the algorithm leaves open. It does not change ears that were given."
        st.number_input("Seed", step=1, help=about, **bound("seed", start=work.given_start))
