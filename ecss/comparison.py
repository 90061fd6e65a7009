"""All the methods on one graph, and on many random ones."""

import csv
import io
import time
from dataclasses import dataclass

from ecss.baselines.interval import Interval
from ecss.examples.random_graphs import RANDOM_FAMILIES
from ecss.methods import METHODS
from ecss.solution import Solution
from ecss.types import Progress, silent
from ecss.work import Network, Work

PAPER, IMPROVED, EXACT = METHODS["css"].title, "The paper, then local search", METHODS["exact"].title
CONTESTANTS = {
    **{METHODS[method].title: (method, False) for method in ("ears", "dfs", "evenmin", "css")},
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


def compare(work: Work, time_limit: float, progress: Progress = silent) -> Comparison:
    result = Comparison({}, {})
    for title, (method, improve) in CONTESTANTS.items():
        began = time.perf_counter()
        result.solutions[title] = work.solve(method=method, improve=improve, time_limit=time_limit, progress=progress)
        result.seconds[title] = time.perf_counter() - began
    return result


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
        results.append(Trial(each, work, compare(work, time_limit, report)))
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
