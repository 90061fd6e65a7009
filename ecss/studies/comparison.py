"""All the methods on one graph, and on many random ones."""

import csv
import io
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from time import perf_counter

import networkx as nx

from ecss.exact.interval import Interval
from ecss.examples.random_graphs import RANDOM_FAMILIES
from ecss.graph_types import Progress, silent
from ecss.graphs.network import Network
from ecss.methods import METHODS
from ecss.solution import Solution
from ecss.solver import solve
from ecss.work import Work

MOST_RUNS = 5
PAPER, IMPROVED, EXACT = METHODS["css"].title, "The paper, then local search", METHODS["exact"].title
WALKTHROUGH = "The paper, from the walkthrough's start"
CONTESTANTS = {
    **{METHODS[method].title: (method, False) for method in ("ears", "dfs", "evenmin", "css", "sv")},
    IMPROVED: ("css", True),
    EXACT: ("exact", False),
}


@dataclass(frozen=True, slots=True)
class Comparison:
    solutions: dict[str, Solution]  # by contestant
    seconds: dict[str, float]

    @property
    def optimum(self) -> Interval:
        solutions = self.solutions.values()
        return Interval(max(each.lower_bound for each in solutions), min(len(each.edges) for each in solutions))

    def ratio(self, title: str) -> Interval:
        size, optimum = len(self.solutions[title].edges), self.optimum
        return Interval(size / optimum.high, size / optimum.low)


def compare(work: Work, time_limit: float, progress: Progress = silent, spare: float = 0.05) -> Comparison:
    """Each method runs with its own defaults. A start or a seed that the work has gets a row of its own.

    Each time is the best of up to MOST_RUNS warm runs: as many as fit in `spare` seconds after the first.
    """
    _warm_up()
    plain = Work(work.network, keep_bridges=work.keep_bridges)
    plain.solve(method="dfs")  # builds the graph, which the first contestant would pay for
    runs = {
        title: partial(plain.solve, method=method, improve=improve, time_limit=time_limit)
        for title, (method, improve) in CONTESTANTS.items()
    }
    if (work.start, work.ears, work.seed) != (plain.start, plain.ears, plain.seed):
        runs[WALKTHROUGH] = partial(work.with_start().solve, improve=False)
    result = Comparison({}, {})
    for title, run in runs.items():
        solution, first = _timed(partial(run, progress=progress))
        times = [first]
        cut_short = title == EXACT and solution.guarantee is None
        while not cut_short and len(times) < MOST_RUNS and sum(times[1:]) + min(times) <= spare:
            times.append(_timed(run)[1])  # without `progress`, whose drawing is no part of the method
        result.solutions[title], result.seconds[title] = solution, min(times)
    return result


def _timed(run: Callable[[], Solution]) -> tuple[Solution, float]:
    began = perf_counter()
    return run(), perf_counter() - began


@cache
def _warm_up() -> None:
    """Loads scipy and HiGHS, which takes far longer than solving a small graph."""
    solve(nx.petersen_graph(), "exact")


@dataclass(frozen=True, slots=True)
class Trial:
    seed: int
    work: Work
    comparison: Comparison


def experiment(
    family: str, n: int, trials: int, seed: int, time_limit: float, progress: Progress = silent
) -> list[Trial]:
    results = []
    for done, each in enumerate(range(seed, seed + trials)):

        def report(_stage: str = "", _fraction: float = 0, done: int = done) -> None:
            progress(f"Graph {done + 1} of {trials}", done / trials)

        report()
        network = Network.from_graph(RANDOM_FAMILIES[family](n, each))
        work = Work(network, f"{family}, {len(network.nodes)} nodes, seed {each}")
        results.append(Trial(each, work, compare(work, time_limit, report, spare=0.005)))
    return results


def to_csv(trials: list[Trial]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(
        ["seed", "n", "m", "method", "edges", "optimum_low", "optimum_high", "ratio_low", "ratio_high", "seconds"]
    )
    for trial in trials:
        optimum = trial.comparison.optimum
        for title, solution in trial.comparison.solutions.items():
            ratio, seconds = trial.comparison.ratio(title), trial.comparison.seconds[title]
            sizes = [solution.n, solution.m, title, len(solution.edges), optimum.low, optimum.high]
            writer.writerow([trial.seed, *sizes, f"{ratio.low:.6f}", f"{ratio.high:.6f}", f"{seconds:.6f}"])
    return text.getvalue()
