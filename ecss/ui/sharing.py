"""The share link, the saved-work file, and downloads of the graph or the answer."""

import ipaddress
from collections.abc import Callable
from functools import partial
from typing import Any
from urllib.parse import urlsplit

import segno
import streamlit as st

from ecss.export import writing
from ecss.export.packing import to_json
from ecss.formats import write
from ecss.saving import saved
from ecss.ui import address, autosave, computing, results, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.tab import tab
from ecss.work import Work

_LARGEST_LINKED = 100_000  # nodes and edges
_LONGEST_LINK = 1_000_000  # characters; browsers stop at about twice that


def share() -> None:
    work, home = state.work(), tab().home
    st.caption("A link or a saved file holds the graph, its positions, the starting ears, the options and the step.")
    if len(work.network.edges) + len(work.network.nodes) < _LARGEST_LINKED and len(autosave.code()) <= _LONGEST_LINK:
        short, full = address.of_current(), f"#work={autosave.code()}"
        squares = computing.remembered("qr", (home, short or full), lambda _: _qr(home, short or full))
        content = {
            "page": tab().page,
            "home": home,
            "full": full,
            "short": short,
            "squares": squares,
            "heard": tab().widgets.delivered.get("player"),
        }
        widgets.mount("share", "share", tab().session, to_json(content), _note_home)
    else:
        st.caption("This graph is too large for a link.")
    if local := bool(home) and _is_local(urlsplit(home).hostname or ""):
        widgets.message(
            "info", "This link works on this computer only. To hand the lesson round, send it as a web page."
        )
    with st.container(horizontal=True):
        if local and work.network.drawable:
            page = later(lambda now: partial(writing.as_on_screen, now, None, "html", writing.Options()))
            st.download_button("Download the lesson as HTML", page, "walkthrough.html", on_click="ignore")
        file = later(lambda now: partial(tasks.quietly, partial(saved.to_json, now)))
        st.download_button("Save work", file, "graph.ecss.json", "application/json", on_click="ignore")


def later(task: Callable[[Work], Any]) -> Callable[[], Any]:
    """For a download button. It takes the work as it is at the click, with the latest step and drags."""
    current = state.watcher()
    return lambda: computing.run(task(current()), computing.brief(current().network))


def _note_home(reported: dict[str, Any]) -> None:
    tab().home = str(reported["home"])


def _is_local(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback or ipaddress.ip_address(host).is_unspecified
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")


def _qr(home: str, rest: str) -> list[str]:
    """Rows of 0 and 1, or none if the link does not fit. Trying all eight masks would take ten times as long."""
    try:
        code = segno.make_qr(home + rest, error="L", mask=2) if home else None
    except segno.DataOverflowError:
        return []
    return ["".join(map(str, row)) for row in code.matrix] if code else []


def downloads(place: str = "menu") -> None:
    network = state.work().network
    name = st.selectbox("Download as", list(write.WRITERS), key=f"format_{place}", persist_state="session", width=300)
    ending, fits = write.WRITERS[name].ending, bool(network.nodes)
    if ending == "g6":
        fits &= len(network.nodes) <= write.GRAPH6_NODES
        st.caption(f"graph6 holds no names or weights, and is offered for up to {write.GRAPH6_NODES:,} nodes.")

    def button(what: str, possible: bool) -> None:
        file = later(lambda now: partial(tasks.download, now, name, what == "answer"))
        key = f"{what}_{place}"
        st.download_button(f"The {what}", file, f"{what}.{ending}", key=key, on_click="ignore", disabled=not possible)

    with st.container(horizontal=True):
        button("graph", fits)
        button("answer", fits and results.solvable())
