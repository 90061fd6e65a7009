"""The bridge to the widgets in assets/web, and messages that hold users' text."""

import html
import zlib
from collections.abc import Callable, Hashable
from typing import Any, Literal

import streamlit as st

from ecss.drawing.prose import plain
from ecss.export.web import asset, script
from ecss.ui.tab import Listener, tab


def load_scripts() -> dict[str, Any]:
    """Returns the widgets' latest reports, by key.

    The scripts have a component of their own, whose data never changes, so they are sent only once.
    """
    css = "".join(
        map(
            asset,
            [
                "player/player.css",
                "player/index.css",
                "editor/editor.css",
                "practice/practice.css",
                "streamlit/app.css",
            ],
        )
    )
    loader = st.components.v2.component("ecss_loader", js=script("streamlit/app.js"), css=css, isolate_styles=False)
    return dict(loader(key="loader", on_reports_change=lambda: None).get("reports") or {})


def deliver(reports: dict[str, Any]) -> None:
    """Hand each new report to the widget's listener, if that widget is still the one that sent it.

    This is no callback, since Streamlit skips the callbacks of a run that the next message cuts short.
    """
    listeners, delivered = tab().widgets.listeners, tab().widgets.delivered
    for key, reported in reports.items():
        identity, listener = listeners.get(key, (None, None))
        if listener and reported["id"] == identity and reported["stamp"] != delivered.get(key):
            listener(reported)
        delivered[key] = reported["stamp"]


def mount(widget: str, key: str, identity: str, content: str, on_state: Listener | None = None) -> None:
    """Show a widget of app.js with JSON content. It is rebuilt when `identity` changes, and updated otherwise."""
    tab().widgets.listeners[key] = identity, on_state
    component = st.components.v2.component("ecss_widget", js=asset("streamlit/mount.js"), isolate_styles=False)
    data = {"widget": widget, "key": key, "id": identity, "session": tab().session, "restored": tab().restored}
    component(key=key, data={**data, "json": content})


def mirror(name: str, value: object, on_change: Callable[[Any], None], labels: Hashable = None) -> dict[str, Any]:
    """The `key` and `on_change` for a Streamlit input that shows a value which other things can change too.

    The input must have the value as its default, and gets a new key when they do. Setting it in place would race
    with quick clicks: the browser sends its old value with the next click, and Streamlit takes that for a change.
    It sends a choice as its label, so whatever the labels depend on goes into `labels`, and into the key.
    """
    mirrors = tab().widgets.mirrors
    generation, shown = mirrors.get(name, (0, _checksum(value)))
    if shown != _checksum(value):
        generation += 1
    key = f"{name} {generation} {_checksum(labels)}"
    mirrors[name] = generation, _checksum(value)

    def changed() -> None:
        new = st.session_state.get(key, value)
        if mirrors[name][0] == generation and mirrors[name][1] != _checksum(new):
            mirrors[name] = generation, _checksum(new)
            on_change(new)

    return watched(key, changed)


def _checksum(value: object) -> int:
    """Unlike `hash`, the same in every process."""
    return zlib.crc32(ascii(value).encode())


def watched(key: str, on_change: Callable[[], None]) -> dict[str, Any]:
    """The `key` and `on_change` for an input that changes the work. `on_change` must be harmless if nothing changed."""
    if tab().widgets.resuming:
        tab().widgets.missed_changes[key] = on_change
    return {"key": key, "on_change": on_change}


def escape(text: str) -> str:
    return html.escape(plain(text))


def message(kind: Literal["error", "success", "info", "quiet"], *lines: str) -> None:
    """Like `st.error` and its kin, but never Markdown, in which a node's name could become a link or a picture."""
    if lines:
        role = "alert" if kind == "error" else "status"
        body = "".join(f"<p>{escape(line)}</p>" for line in lines)
        st.html(f'<div class="ecss-message ecss-{kind}" role="{role}">{body}</div>')


def show_problem() -> None:
    if tab().problem:
        message("error", tab().problem)
