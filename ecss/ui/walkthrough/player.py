"""The walkthrough's player and its options."""

from functools import partial
from typing import Any

import streamlit as st

from ecss.formats.collector import point
from ecss.story.payload import player_json
from ecss.story.steps import Story
from ecss.story.tell import tell
from ecss.ui import results, state, widgets
from ecss.ui.tab import tab


def story() -> Story:
    work = state.work()
    optimum = results.optimum()
    return results.computed("story", (results.run_key(), optimum), lambda progress: tell(work, optimum, progress))


def player(told: Story) -> None:
    # Held fixed while the player lives: it has the step and the drags already, and new data would be sent whole.
    content = state.remembered("player", state.showing(), lambda: player_json(state.work(), told))
    widgets.mount("player", "player", state.showing(), content, partial(_record, tab().revision))


def _record(revision: int, reported: dict[str, Any]) -> None:
    if revision != tab().revision:
        return
    state.record(step=int(reported["step"]))
    if reported["positions"]:
        state.record(positions=tuple(point(*at) or (0, 0) for at in reported["positions"]))


def options() -> None:
    work = state.work()

    def change(name: str, value: object, **also: Any) -> dict[str, Any]:
        return widgets.mirror(name, value, lambda new: state.revise(**{name: new}, **also))

    def bound(name: str, **also: Any) -> dict[str, Any]:
        return {"value": getattr(work, name), **change(name, getattr(work, name), **also)}

    if work.start:
        st.caption("This graph comes with its own starting ears. Changing the ears or the seed sets them aside.")
        st.button("Let the algorithm choose the ears", on_click=lambda: state.revise(start=None))
    orders, order = ["long", "short"], None if work.start else work.ears
    index = orders.index(order) if order else None
    st.radio("Prefer ears that are", orders, index, horizontal=True, **change("ears", order, start=None))
    st.caption("Long ears give smaller answers. Short ones give more splices to watch.")
    st.toggle("Add a last chapter that improves the answer, beyond the paper", **bound("improve", step=work.step))
    if not results.structure().two_edge_connected:
        st.toggle("Keep the bridges, solve each piece", **bound("keep_bridges"))
    if abs(work.seed) < 2**53:  # what a browser can hold
        st.number_input(
            "Seed", step=1, help="Varies the choices that the algorithm leaves open.", **bound("seed", start=None)
        )
