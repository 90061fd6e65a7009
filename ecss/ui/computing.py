"""Where a computation runs, who shares its result, and what the user sees meanwhile."""

import threading
import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import TypeVar, cast

import streamlit as st

from ecss.formats.archives import is_packed
from ecss.graph_types import Progress, silent
from ecss.graphs.network import Network
from ecss.ui.jobs import shared
from ecss.ui.jobs.queues import BRIEF, LARGE, LONG, Queue, Task
from ecss.ui.tab import tab

_T = TypeVar("_T")
_run = threading.local()


def brief(network: Network) -> Queue | None:
    """The queue for work that takes polynomial time on this graph, or None where handing it over takes longer."""
    return None if len(network.edges) <= 80 else BRIEF if network.drawable else LARGE


def search(network: Network) -> Queue | None:
    """The same for work that may run to a time limit."""
    return None if len(network.nodes) <= 20 and len(network.edges) <= 40 else LONG


def reading(data: bytes) -> Queue | None:
    """The same for reading a file or a link. An archive's size says nothing about the work in it."""
    if len(data) > 100_000 or is_packed(data):
        return LARGE
    return BRIEF if len(data) > 2_000 else None


def soon(action: Callable[[], None]) -> None:
    """For callbacks, which can neither show progress nor be stopped. Other work taken meanwhile cancels the action."""
    tab().pending = action


def catch_up() -> None:
    action, tab().pending = tab().pending, None
    try:
        if action:
            action()
    except BaseException as error:
        if not isinstance(error, Exception):  # Streamlit cut the run short, so the next one tries again
            tab().pending = action
        raise


@contextmanager
def progress_shown(key: str = "progress") -> Iterator[None]:
    """One place for all progress bars. Outside this, in callbacks, nothing shows and so nothing can be cut short."""
    outer, _run.slot = getattr(_run, "slot", None), st.container(key=key).empty()
    try:
        yield
    finally:
        _run.slot = outer


@contextmanager
def _progress_bar() -> Iterator[Progress]:
    """Each update also lets Streamlit stop the computation, if the user has moved on or left."""
    slot, shown, due = getattr(_run, "slot", None), False, time.monotonic() + 0.3

    def show(stage: str, done: float) -> None:
        nonlocal due, shown
        if slot and time.monotonic() > due:
            slot.progress(min(1.0, max(0.0, done)), stage)
            shown, due = True, time.monotonic() + 0.2

    yield show if slot else silent
    if slot and shown:
        slot.empty()


def run(task: Task[_T], queue: Queue | None) -> _T:
    with _progress_bar() as progress:
        return queue.run(task, progress) if queue else task(progress)


def remembered(name: str, key: Hashable, task: Task[_T], queue: Queue | None = None, *, share: bool = False) -> _T:
    """The tab's latest result of this name, computed again only when the key changes. Only examples may `share`."""
    slots = tab().results
    if name not in slots or slots[name][0] != key:
        if share:
            with _progress_bar() as progress:
                slots[name] = key, shared.EXAMPLES.get((name, key), lambda: run(task, queue), progress)
        else:
            slots[name] = key, run(task, queue)
    return cast(_T, slots[name][1])


def is_remembered(name: str, key: Hashable) -> bool:
    return name in tab().results and tab().results[name][0] == key
