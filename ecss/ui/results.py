"""What has been computed for the current work."""

from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ecss.graph_types import Pair
from ecss.graphs.blocks import Structure
from ecss.solution import Solution
from ecss.studies import starts
from ecss.studies.bounds import Study
from ecss.ui import computing, state
from ecss.ui.jobs import tasks
from ecss.ui.jobs.queues import BRIEF, Task
from ecss.ui.tab import tab
from ecss.work import Work

_T = TypeVar("_T")


def of_this_graph(name: str, key: Hashable, task: Task[_T], *, searches: bool = False) -> _T:
    queue = (computing.search if searches else computing.brief)(state.work().network)
    return computing.remembered(name, key, task, queue, share=not state.held().own)


def run_key() -> Work:
    """Changes exactly when the solver's run would."""
    return replace(state.work(), positions=None, title="", place="", lesson="css", brief=False)


def structure() -> Structure:
    return _verdict().structure


def cut_nodes() -> list[str]:
    return _verdict().cut_nodes


def _verdict() -> tasks.Verdict:
    network = state.work().network
    task, queue = partial(tasks.verdict, network), None if network.drawable else computing.brief(network)
    return computing.remembered("structure", network, task, queue, share=not state.held().own)


def solvable() -> bool:
    return structure().two_edge_connected or (state.work().keep_bridges and bool(structure().components))


def spread() -> starts.Spread:
    work = replace(run_key(), start=None, ears="long", improve=False)
    queue = computing.brief(work.network) or (BRIEF if len(work.network.nodes) > 10 else None)
    return computing.remembered("spread", work, partial(starts.spread, work), queue, share=not state.held().own)


def study(seconds: float) -> Study:
    """The current graph's study. Each of its searches is a job of its own."""
    key = run_key(), seconds

    def runner(name: str, task: Task[_T], searches: bool) -> _T:
        result = of_this_graph(f"study {name}", key, task, searches=searches)
        if name == "exact" and isinstance(result, Solution):
            note_optimum(result)
        return result

    return computing.remembered("study", key, lambda _: Study(key[0], seconds, runner=runner))


def note_optimum(found: Solution) -> None:
    if found.optimal:
        tab().optimum = state.work().network, found.edges


def optimum() -> list[Pair] | None:
    """An optimum of the user's own graph, if another page has proved one."""
    network, known = tab().optimum or (None, [])
    return known if state.held().own and network == state.work().network else None
