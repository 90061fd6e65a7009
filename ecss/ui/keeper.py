"""Work that survives a reload, and share links. The browser's half is assets/web/keeper.js."""

import secrets
from typing import Any
from urllib.parse import urlsplit

import streamlit as st

from ecss.errors import ReadError
from ecss.formats import saved
from ecss.story.payload import to_json
from ecss.ui import state, widgets
from ecss.work import Work

LONGEST_LINK = 1_000_000  # characters; browsers stop at about twice that
_MOST_PARKED = 4


@st.cache_resource
def _parked() -> dict[str, Work]:
    """The latest graphs too large for a browser's storage, each under a secret that only its tab holds."""
    return {}


def keep() -> None:
    code = _code() if state.tab().get("restored") else None
    widgets.mount("keeper", "keeper", state.session(), to_json({"code": code}), _restore)


def link() -> str | None:
    """The current work's share link, if it is short enough to be one."""
    work = state.work()
    code = _link_code() if len(work.network.edges) + len(work.network.nodes) < 100_000 else ""
    url = urlsplit(st.context.url or "")
    home = url.path.removesuffix(str(state.tab().page).lower()).rstrip("/")
    return f"{url.scheme}://{url.netloc}{home}/#work={code}" if 0 < len(code) <= LONGEST_LINK else None


def _link_code() -> str:
    return state.remembered("link", state.work(), lambda: saved.to_link(state.work()))


def _code() -> str:
    if link():
        return _link_code()
    parked, token = _parked(), f"parked:{state.tab().setdefault('token', secrets.token_urlsafe())}"
    parked.pop(token, None)
    parked[token] = state.work()
    for old in list(parked)[:-_MOST_PARKED]:
        parked.pop(old, None)
    return token


def _restore(found: dict[str, Any]) -> None:
    state.tab().restored = True
    if stored := found["stored"]:
        try:
            state.adopt(_parked().get(stored) or saved.from_link(stored))
        except ReadError:
            state.complain("Your last graph is no longer held here. Please load it again.")
    if found["link"] is not None:
        try:
            state.adopt(saved.from_link(found["link"]))
        except ReadError as error:
            state.complain(f"This share link could not be opened. {error}")
