"""The current work of one browser tab, which all pages share."""

import secrets
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

import streamlit as st

from ecss.drawing.layout import placed
from ecss.examples.catalogue import EXAMPLES
from ecss.work import Work

_T = TypeVar("_T")


def work() -> Work:
    if "work" not in st.session_state:
        st.session_state.work = placed(EXAMPLES["tour"].make())
    current: Work = st.session_state.work
    return current


def adopt(new: Work, notices: list[str] | None = None) -> None:
    """Replace the work, and have the widgets that show it start afresh."""
    st.session_state.work = placed(new)
    st.session_state.revision = revision() + 1
    st.session_state.notices = notices or []
    st.session_state.pop("problem", None)


def revise(**changes: Any) -> None:
    """Change an option. The steps then differ, so the walkthrough starts over."""
    adopt(replace(work(), step=0, **changes), notices())


def record(**changes: Any) -> None:
    """Keep what a widget reports. It shows that already, so it carries on undisturbed."""
    st.session_state.work = replace(work(), **changes)


def revision() -> int:
    return int(st.session_state.get("revision", 0))


def notices() -> list[str]:
    """What was changed or assumed in reading the current graph."""
    return list(st.session_state.get("notices", []))


def complain(problem: str) -> None:
    """Leave a message for the page to show. The work stays as it is."""
    st.session_state.problem = problem


def note_visit(page: str) -> None:
    if st.session_state.get("page") != page:
        st.session_state.page = page
        rebuild_widgets()
        st.session_state.pop("problem", None)


def session() -> str:
    """Tells this session's widgets from those that a browser still shows from before a restart."""
    return str(st.session_state.setdefault("session", secrets.token_hex(4)))


def rebuild_widgets() -> None:
    st.session_state.visit = st.session_state.get("visit", 0) + 1


def showing() -> str:
    """Changes whenever widgets must be built anew: with new work, and on coming back to a page."""
    return f"{session()}.{revision()}.{st.session_state.get('visit', 0)}"


def remembered(name: str, key: object, compute: Callable[[], _T]) -> _T:
    """The latest result for this tab, computed again only when the key changes."""
    slots: dict[str, tuple[object, _T]] = st.session_state.setdefault("remembered", {})
    if name not in slots or slots[name][0] != key:
        slots[name] = key, compute()
    return slots[name][1]
