"""All that the app keeps for one browser tab, but for the values of Streamlit's own inputs."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import streamlit as st

from ecss.drawing.scene import Scene
from ecss.errors import EcssError
from ecss.formats.options import Options
from ecss.graph_types import Pair
from ecss.graphs.network import Network
from ecss.practice.turns import Turns
from ecss.saving.opening import Reading
from ecss.studies.comparison import Trial
from ecss.work import Start, Work

Listener: TypeAlias = Callable[[dict[str, Any]], None]

_thread = threading.local()  # a script's thread serves one tab


def token() -> str:
    return secrets.token_hex(6)


@dataclass(frozen=True)
class Held:
    """Work, and where it belongs."""

    work: Work
    own: bool  # otherwise an example as it comes, whose results all tabs share
    draft: str = field(default_factory=token)  # shared by the edits of one graph, which share an entry of My graphs
    kept: bool = False  # in My graphs: the user edited it, uploaded it, or opened it from a link
    given_start: Start | None = None  # ears that came with the graph, while others are on show


@dataclass
class Widgets:
    """The traffic with the browser's widgets, each known by its key."""

    listeners: dict[str, tuple[str, Listener | None]] = field(default_factory=dict)  # with the widget's identity
    delivered: dict[str, float] = field(default_factory=dict)  # the stamp of the latest report
    mirrors: dict[str, tuple[int, int]] = field(default_factory=dict)  # an input's generation, and its value's checksum
    resuming: bool = False  # see `resuming.py`
    missed_changes: dict[str, Callable[[], None]] = field(default_factory=dict)  # by input, while resuming


@dataclass
class Editing:
    shown: tuple[int, int] = (-1, -1)  # the revision and the visit that the editor has
    epoch: int = 0  # rises when the graph comes from elsewhere
    unit: float | None = None  # the length of a pixel in the editor, so that an edit does not resize the nodes
    serial: int = 0  # of the editor's latest snapshot
    earlier: dict[tuple[str, str, bool], Held] = field(default_factory=dict)  # for undo; by draft, graph and `own`
    typed: tuple[int, str] = (-1, "")  # the text box as it was left, and the revision at the time


@dataclass
class Source:
    """The latest upload or paste, so that it can be read again in another way."""

    data: bytes
    name: str
    key: str = field(default_factory=token)  # for its inputs, and the draft that its readings share
    revision: int = -1
    options: Options = field(default_factory=Options)  # of the latest attempt
    format: str | None = None  # as detected
    graphs: int = 1
    open_to_choice: bool = False  # it is a table or a matrix
    asking: bool = False  # the dialog is open
    tried: dict[Options, Reading | EcssError] = field(default_factory=dict)  # while it is


@dataclass
class Practice:
    """The browser keeps the student's work. This is only what the page has to tell it."""

    opening: dict[str, Any] | None = None  # an exercise or a graph to turn to, which the browser obeys once
    addressed: bool = False  # whether the address named that exercise, and its graph may be yet to come
    revision: int = 0  # of the work, when the page last saw it
    reply: dict[str, Any] = field(default_factory=dict)  # to the latest request
    turns: Turns | None = None  # after that request, which saves replaying all moves for the next


@dataclass
class Tab:
    session: str = field(default_factory=token)  # tells its widgets from those left from before a restart
    held: Held | None = None
    revision: int = 0  # rises when the work is replaced
    notices: list[str] = field(default_factory=list)  # what was changed or assumed in reading the graph
    problem: str = ""  # for the page to show
    pending: Callable[[], None] | None = None  # see `working.soon`
    restored: bool = False  # whether the browser has handed over what it kept
    navigated: bool = False
    home: str = ""  # the app's address, once the browser has said it
    page: str = ""  # its path in the address
    visit: int = 0  # rises when the page's widgets are built anew
    theme: str = "light"
    destination: str = ""  # a page to go to
    practice: Practice = field(default_factory=Practice)
    optimum: tuple[Network, list[Pair]] | None = None  # proved
    tight: Work | None = None  # the lesson on the Tightness page
    trials: list[Trial] = field(default_factory=list)
    source: Source | None = None
    figures: dict[str, Scene] = field(default_factory=dict)  # those of the current run, by title
    editing: Editing = field(default_factory=Editing)
    widgets: Widgets = field(default_factory=Widgets)
    results: dict[str, tuple[object, Any]] = field(default_factory=dict)  # see `computing.remembered`


def tab() -> Tab:
    """Streamlit may abort a run at any use of `st.session_state`, which would leave a change half made."""
    if not hasattr(_thread, "tab"):
        _thread.tab = st.session_state.setdefault("tab", Tab())
    current: Tab = _thread.tab
    return current
