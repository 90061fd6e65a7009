"""Work that outlives a reload, a tab or the server. The browser keeps it: see assets/web/storage."""

import zlib
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from ecss.errors import ReadError
from ecss.examples.catalogue import identify
from ecss.export.packing import to_json
from ecss.formats.collector import clean
from ecss.saving import saved
from ecss.ui import computing, resuming, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.tab import Held, tab, token
from ecss.wording import count
from ecss.work import Work


def keep() -> None:
    held = state.held()
    network = held.work.network
    content = {
        "heard": tab().widgets.delivered,
        "theme": tab().theme,
        "identities": resuming.identities(),
        "tab": {
            "code": code(),
            "draft": held.draft,
            "own": held.own,
            "kept": held.kept,
            "given_start": held.given_start,
        },
        "entry": _entry(held) if held.kept and network.nodes else None,
    }
    widgets.mount("autosave", "autosave", tab().session, to_json(content), _hear)


def _entry(held: Held) -> dict[str, Any]:
    """For My graphs, which holds the user's own ears even while others are on show."""
    network = held.work.network
    work = replace(held.work, start=held.given_start, ears="long") if held.given_start else held.work
    link, digest = _encoded("entry" if held.given_start else "link", work)
    return {
        "name": work.title,
        "size": f"{count(len(network.nodes), 'node')}, {count(len(network.edges), 'edge')}",
        "digest": digest,
        "code": link if held.given_start else None,  # otherwise the tab's
        "start": work.given_start and zlib.crc32(ascii(work.given_start).encode()),
    }


def code() -> str:
    """The current work, as a link holds it."""
    return _encoded("link", state.work())[0]


def _encoded(name: str, work: Work) -> tuple[str, str]:
    queue = None if work.network.drawable else computing.brief(work.network)
    return computing.remembered(name, work, partial(tasks.encoded, work), queue, share=not state.held().own)


def _decoded(text: str) -> Work:
    queue = computing.reading(text.encode(errors="replace"))
    return computing.run(partial(tasks.quietly, partial(saved.from_link, text)), queue)


def _hear(report: dict[str, Any]) -> None:
    if "name" not in report:
        computing.soon(partial(_restore, report))
    elif report["draft"] == state.held().draft and state.held().own:
        state.record(title=clean(report["name"]) or state.work().title)


def resume(found: dict[str, Any]) -> None:
    """Take over from the session that this tab has lost."""
    if _restore_tab(found["stored"]):
        resuming.take_over(found["identities"])
        tab().widgets.resuming = True


def _restore_tab(stored: dict[str, Any]) -> bool:
    """Returns whether it could. Earlier releases stored fewer keys."""
    try:
        work = _decoded(stored["code"])
    except ReadError:
        state.complain("This tab's last graph could not be restored. If it is not under My graphs, load it again.")
        return False
    own = stored["own"] if "own" in stored else not identify(work)
    state.hold(
        Held(
            replace(work, place=str(stored.get("place", work.place))),
            own,
            draft=stored.get("draft", token()),
            kept=stored.get("kept", own),
            given_start=tuple(map(tuple, stored.get("given_start") or ())) or None,
        )
    )
    tab().practice.revision = tab().revision
    if stored.get("practising"):  # a tab of an earlier release; assets/web/practice/storage.js takes over its ears
        tab().destination = "practice"
    return True


def _restore(found: dict[str, Any]) -> None:
    tab().restored = True
    if found["stored"]:
        _restore_tab(found["stored"])
    if found["link"] is not None:
        try:
            work = _decoded(found["link"])
        except ReadError as error:
            state.complain(f"This share link could not be opened. {error}")
        else:
            own = not identify(work)
            state.hold(Held(work, own, kept=own))
            tab().destination = ""


def shelf() -> None:
    def take_down(entry: dict[str, Any]) -> None:
        try:
            work = replace(_decoded(entry["code"]), title=clean(entry["name"]))
        except ReadError as error:
            state.complain(f"“{entry['name']}” could not be opened. {error}")
        else:
            state.hold(Held(work, True, entry["draft"], kept=True))

    with st.popover("My graphs"):
        widgets.mount("shelf", "shelf", tab().session, "{}", lambda entry: computing.soon(partial(take_down, entry)))
