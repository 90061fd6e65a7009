"""What has been computed for the current work, with a progress bar where that takes a while."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar

import streamlit as st

from ecss.graphs.blocks import Structure, find_blocks
from ecss.graphs.types import Pair, Progress
from ecss.lessons.tell import quick_optimum
from ecss.solution import Solution
from ecss.studies import starts
from ecss.studies.bounds import Study
from ecss.ui import state
from ecss.ui.tab import tab

_T = TypeVar("_T")
_QUICK_SECONDS = 0.25  # for the search that runs before the first picture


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
    return replace(state.work(), positions=None, title="", place="")


def structure() -> Structure:
    network = state.work().network
    return state.remembered("structure", network, lambda: find_blocks(network.graph))


def solvable() -> bool:
    return structure().two_edge_connected or (state.work().keep_bridges and bool(structure().components))


def solution() -> Solution:
    return computed("solution", run_key(), lambda progress: state.work().solve(progress=progress))


def spread() -> starts.Spread:
    work = state.work()
    return computed("spread", (work.network, work.seed), lambda progress: starts.spread(work, progress))


@contextmanager
def study(seconds: float) -> Iterator[Study]:
    """The current graph's study. It keeps what it has computed from one rerun to the next."""
    with progress_bar() as progress:
        kept = state.remembered("study", (run_key(), seconds), lambda: Study(state.work(), seconds, progress))
        kept.progress = progress
        yield kept
        if "exact" in vars(kept):
            note_optimum(kept.exact)


def note_optimum(found: Solution) -> None:
    if found.optimal:
        tab().optimum = state.work().network, found.edges


def optimum() -> list[Pair] | None:
    """An optimum, if another page has proved one or a brief search does."""
    work = state.work()
    network, known = tab().optimum or (None, [])
    if network == work.network:
        return known
    return (
        state.remembered("quick optimum", work.network, lambda: quick_optimum(work, _QUICK_SECONDS))
        if solvable()
        else None
    )
