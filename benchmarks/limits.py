"""How far past its time limit each search runs."""

from collections.abc import Callable, Iterator
from functools import partial

import ecss
from benchmarks.common import family, table, timed
from ecss.graphs.network import Network
from ecss.studies.bounds import Study
from ecss.work import Work

CASES = [  # family, nodes, seconds
    ("random short ears", 190, 1),
    ("random cubic", 1_000, 0.25),
    ("random short ears", 3_000, 2),
    ("random cubic", 10_000, 0),
    ("random cubic", 10_000, 7),
    ("random short ears", 10_000, 4),
    ("random cubic", 100_000, 10),
]


def _searches(name: str, n: int, seconds: float) -> Iterator[Callable[[], object]]:
    graph = family(name, n, shuffled=True)
    yield partial(ecss.solve, graph, "exact", time_limit=seconds)
    yield partial(ecss.solve, graph, "exact", improve=True, time_limit=seconds)
    study = Study(Work(Network.from_graph(graph)), seconds)
    _ = study.exact, study.adj, study.unit  # the searches below start from these
    yield lambda: study.best_set
    yield lambda: study.unit.two_cut


def overruns() -> None:
    def row(name: str, n: int, seconds: float) -> list[str]:
        times = (f"{timed(search)[1]:.2f} s" for search in _searches(name, n, seconds))
        return [f"{name}, {n:,} nodes", f"{seconds:g} s", f"{seconds + max(1, seconds / 4):g} s", *times]

    table(["Graph", "Limit", "Allowed", "`exact`", "`exact`, improved", "Best S", "Cut LP"], (row(*c) for c in CASES))
