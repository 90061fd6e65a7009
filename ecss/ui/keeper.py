"""Work that outlives a reload, a tab or the server. The browser keeps it: see assets/web/keeper.js and shelf.js."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from ecss.errors import ReadError
from ecss.examples.catalogue import identify
from ecss.export.payload import to_json
from ecss.formats import saved
from ecss.formats.collector import clean
from ecss.ui import state, widgets, working
from ecss.ui.jobs import tasks
from ecss.ui.tab import Held, tab
from ecss.wording import count
from ecss.work import Work


def keep() -> None:
    held, practice = state.held(), tab().practice
    network = held.work.network
    content = {
        "heard": tab().widgets.delivered,
        "tab": {
            "code": code(),
            "draft": held.draft,
            "own": held.own,
            "practising": tab().practising,
            "clicks": practice.clicks() if practice and practice.network == network else [],
        },
        "entry": {
            "name": held.work.title,
            "size": f"{count(len(network.nodes), 'node')}, {count(len(network.edges), 'edge')}",
            "digest": _encoded()[1],
        }
        if held.own and network.nodes
        else None,
    }
    widgets.mount("keeper", "keeper", tab().session, to_json(content), _hear)


def code() -> str:
    """The current work, as a link holds it."""
    return _encoded()[0]


def _encoded() -> tuple[str, str]:
    work = state.work()
    queue = None if work.network.drawable else working.brief(work.network)
    return working.computed("link", work, partial(tasks.encoded, work), queue, share=not state.held().own)


def _decoded(text: str) -> Work:
    return working.run(partial(tasks.quietly, partial(saved.from_link, text)), working.reading(len(text)))


def _hear(report: dict[str, Any]) -> None:
    if "name" not in report:
        working.soon(partial(_restore, report))
    elif report["draft"] == state.held().draft and state.held().own:
        state.record(title=clean(report["name"]) or state.work().title)


def _restore(found: dict[str, Any]) -> None:
    tab().restored = True
    if stored := found["stored"]:
        try:
            work = _decoded(stored["code"])
        except ReadError:
            state.complain("This tab's last graph could not be restored. If it is not under My graphs, load it again.")
        else:
            held = Held(work, stored["own"], stored["draft"]) if "own" in stored else Held(work, not identify(work))
            state.hold(replace(held, work=replace(work, place=str(stored.get("place", work.place)))))
            tab().practising = stored.get("practising", False)
            tab().practice = None
            for node in stored.get("clicks", []):
                state.practice().click(node)
    if found["link"] is not None:
        try:
            work = _decoded(found["link"])
        except ReadError as error:
            state.complain(f"This share link could not be opened. {error}")
        else:
            state.hold(Held(work, own=not identify(work)))
            tab().practising = False


def shelf() -> None:
    def take_down(entry: dict[str, Any]) -> None:
        try:
            work = replace(_decoded(entry["code"]), title=clean(entry["name"]))
        except ReadError as error:
            state.complain(f"“{entry['name']}” could not be opened. {error}")
        else:
            state.hold(Held(work, True, entry["draft"]))

    with st.popover("My graphs"):
        widgets.mount("shelf", "shelf", tab().session, "{}", lambda entry: working.soon(partial(take_down, entry)))
