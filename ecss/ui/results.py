"""What has been computed for the current work, with a progress bar where that takes a while."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar

import streamlit as st

from ecss.exact.clock import Interval
from ecss.graphs.blocks import Structure, find_blocks
from ecss.graphs.types import Progress
from ecss.solution import Solution
from ecss.studies.bounds import Study
from ecss.ui import state
from ecss.ui.tab import tab

_T = TypeVar("_T")
_QUICK_EDGES, _QUICK_SECONDS = 500, 0.25  # for the search that runs before the first picture


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Each update also lets Streamlit stop the computation, if the user has moved on."""
    slot, due = st.empty(), time.monotonic() + 0.3

    def show(stage: str, done: float) -> None:
        nonlocal due
        if time.monotonic() > due:
            slot.progress(min(1.0, max(0.0, done)), stage)
            due = time.monotonic() + 0.2

    yield show
    slot.empty()


def computed(name: str, key: object, compute: Callable[[Progress], _T]) -> _T:
    with progress_bar() as progress:
        return state.remembered(name, key, lambda: compute(progress))


def run_key() -> object:
    """Changes exactly when the solver's run would."""
    return replace(state.work(), positions=None, step=0)


def structure() -> Structure:
    network = state.work().network
    return state.remembered("structure", network, lambda: find_blocks(network.graph))


def solvable() -> bool:
    return structure().two_edge_connected or (state.work().keep_bridges and bool(structure().components))


def solution() -> Solution:
    return computed("solution", run_key(), lambda progress: state.work().solve(progress=progress))


@contextmanager
def study(seconds: float) -> Iterator[Study]:
    """The current graph's study. It keeps what it has computed from one rerun to the next."""
    with progress_bar() as progress:
        kept = state.remembered("study", (run_key(), seconds), lambda: Study(state.work(), seconds, progress))
        kept.progress = progress
        yield kept
        if "exact" in vars(kept):
            note_optimum(kept.optimum)


def note_optimum(optimum: Interval) -> None:
    if optimum.value is not None:
        tab().optimum = state.work().network, int(optimum.value)


def optimum() -> int | None:
    """ε, if another page has proved it or a brief search does."""
    work = state.work()
    network, known = tab().optimum or (None, 0)
    if network == work.network:
        return known
    if not solvable() or len(work.network.edges) > _QUICK_EDGES:
        return None
    found = state.remembered("quick optimum", work.network, lambda: work.solve_exactly(_QUICK_SECONDS))
    return len(found.edges) if found.optimal else None
