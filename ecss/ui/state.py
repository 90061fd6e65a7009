"""The current work of one browser tab, which all pages share."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

import streamlit as st

from ecss.drawing.layout import placed
from ecss.examples.catalogue import EXAMPLES
from ecss.work import Work

_T = TypeVar("_T")
_thread = threading.local()  # a script's thread serves one tab


class Memory(dict[str, Any]):
    """A dictionary whose entries are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value


def tab() -> Memory:
    """All that the app keeps for this tab, but for the values of Streamlit's own inputs.

    Streamlit may abort a run at any use of `st.session_state`, which would leave a change of several entries half made.
    """
    if not hasattr(_thread, "memory"):
        _thread.memory = st.session_state.setdefault("memory", Memory())
    memory: Memory = _thread.memory
    return memory


def work() -> Work:
    if "work" not in tab():
        tab().work = placed(EXAMPLES["tour"].make())
        tab().borrowed = tab().work.network
    current: Work = tab().work
    return current


def adopt(new: Work, notices: list[str] | None = None) -> None:
    """Replace the work, and have the widgets that show it start afresh."""
    tab().work = placed(new)
    tab().revision = revision() + 1
    tab().notices = notices or []
    tab().pop("problem", None)


def borrow(example: Work) -> None:
    """Show an example, and set the user's own graph aside so that they can go back to it."""
    if work().network != tab().get("borrowed") and work().network.nodes:
        tab().set_aside = work()
    tab().borrowed = example.network
    adopt(example)


def revise(**changes: Any) -> None:
    """Change an option. The walkthrough starts over, unless a `step` is given."""
    adopt(replace(work(), **{"step": 0, **changes}), notices())


def record(**changes: Any) -> None:
    """Keep what a widget reports. It shows that already, so it carries on undisturbed."""
    tab().work = replace(work(), **changes)


def revision() -> int:
    return int(tab().get("revision", 0))


def notices() -> list[str]:
    """What was changed or assumed in reading the current graph."""
    return list(tab().get("notices", []))


def complain(problem: str) -> None:
    """Leave a message for the page to show. The work stays as it is."""
    tab().problem = problem


def note_visit(page: str) -> None:
    if tab().get("page") != page:
        tab().page = page
        rebuild_widgets()
        tab().pop("problem", None)


def session() -> str:
    """Tells this session's widgets from those that a browser still shows from before a restart."""
    return str(tab().setdefault("session", secrets.token_hex(4)))


def rebuild_widgets() -> None:
    tab().visit = tab().get("visit", 0) + 1


def showing() -> str:
    """Changes whenever widgets must be built anew: with new work, and on coming back to a page."""
    return f"{session()}.{revision()}.{tab().get('visit', 0)}"


def remembered(name: str, key: object, compute: Callable[[], _T]) -> _T:
    """The latest result for this tab, computed again only when the key changes."""
    slots: dict[str, tuple[object, _T]] = tab().setdefault("remembered", {})
    if name not in slots or slots[name][0] != key:
        slots[name] = key, compute()
    return slots[name][1]
