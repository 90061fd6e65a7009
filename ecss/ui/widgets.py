"""The bridge to the widgets in assets/web, and messages that hold users' text."""

import html
from collections.abc import Callable
from typing import Any, Literal

import streamlit as st

from ecss.drawing.web import asset, script
from ecss.story.prose import plain


def load_scripts() -> None:
    """The scripts have a component of their own, whose data never changes, so they are sent only once."""
    css = "".join(map(asset, ["player.css", "editor.css", "app.css"]))
    st.components.v2.component("ecss_loader", js=script("app.js"), css=css, isolate_styles=False)(key="loader")


def mount(
    widget: str, key: str, identity: str, content: str, on_state: Callable[[dict[str, Any]], None] | None = None
) -> None:
    """Show a widget of app.js with JSON content. It is rebuilt when `identity` changes, and updated otherwise."""

    def changed() -> None:
        reported = st.session_state[key].get("state")
        if on_state and isinstance(reported, dict) and reported.get("id") == identity:
            on_state(reported)

    component = st.components.v2.component("ecss_widget", js=asset("mount.js"), isolate_styles=False)
    component(key=key, data={"widget": widget, "id": identity, "json": content}, on_state_change=changed)


def mirror(name: str, value: object, on_change: Callable[[Any], None]) -> dict[str, Any]:
    """The `key` and `on_change` for a Streamlit input that shows a value which other things can change too.

    When they do, the input gets a new key. Setting it in place would race with quick clicks: the browser sends
    its old value along with the next click, and Streamlit takes that for the user's change.
    """
    session, slot = st.session_state, f"mirror {name}"
    generation, shown = session.get(slot, (0, value))
    generation += shown != value
    key = f"{name} {generation}"
    session[slot] = generation, value
    if key not in session:
        session[key] = value

    def changed() -> None:
        if session[slot][0] == generation:
            session[slot] = generation, session[key]
            on_change(session[key])

    return {"key": key, "on_change": changed}


def escape(text: str) -> str:
    return html.escape(plain(text))


def message(kind: Literal["error", "success", "info", "quiet"], *lines: str) -> None:
    """Like `st.error` and its kin, but never Markdown, in which a node's name could become a link or a picture."""
    if lines:
        role = "alert" if kind == "error" else "status"
        body = "".join(f"<p>{escape(line)}</p>" for line in lines)
        st.html(f'<div class="ecss-message ecss-{kind}" role="{role}">{body}</div>')


def show_problem() -> None:
    if "problem" in st.session_state:
        message("error", st.session_state.problem)
