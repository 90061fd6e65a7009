"""The time and memory of `ecss.solve`, and the start-up of the command."""

import multiprocessing
import resource
import subprocess
import sys
from functools import partial
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple

import networkx as nx

import ecss
from benchmarks.common import FAMILIES, family, table, timed
from ecss.graph_types import Graph


class Cost(NamedTuple):
    ours: float
    chains: float
    megabytes: float
    lines: int


def _lines_run(graph: Graph) -> int:
    """Work, counted in a way that the processor's caches have no part in."""
    lines = 0

    def trace(frame: FrameType, event: str, argument: object) -> Any:
        nonlocal lines
        lines += 1
        return trace

    sys.settrace(trace)
    ecss.solve(graph)
    sys.settrace(None)
    return lines


def _peak_megabytes() -> float:
    if sys.platform == "linux":  # where `ru_maxrss` starts from the parent's
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1e3
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def _cost(name: str, n: int, shuffled: bool) -> Cost:
    graph, repeats = family(name, n, shuffled), 7 if n <= 10_000 else 3
    _, ours = timed(lambda: ecss.solve(graph), repeats)
    megabytes = _peak_megabytes()
    _, chains = timed(lambda: list(nx.chain_decomposition(graph)), repeats)
    return Cost(ours, chains, megabytes, _lines_run(graph))


def scaling() -> None:
    def row(name: str, shuffled: bool) -> list[object]:
        with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:  # a fresh heap for each size
            small, large = (pool.apply(_cost, (name, n, shuffled)) for n in (10_000, 100_000))
        growth = [large.ours / small.ours, large.chains / small.chains, large.lines / small.lines]
        times = [f"{small.ours:.2f} s", f"{small.ours / small.chains:.1f}", f"{large.ours:.1f} s"]
        return [
            name + ", shuffled" * shuffled,
            *times,
            *(f"{factor:.0f}×" for factor in growth),
            f"{large.megabytes:.0f} MB",
        ]

    head = [
        "Family",
        "10,000 nodes",
        "Over chains",
        "100,000 nodes",
        "Growth",
        "Growth of chains",
        "Growth in lines run",
        "Memory",
    ]
    table(head, (row(name, shuffled) for name in FAMILIES for shuffled in (False, True)))


def extras() -> None:
    """The 4/3 algorithm, and the search for a start, beside the default."""

    def seconds(name: str, n: int, **options: Any) -> float:
        graph = family(name, n, shuffled=True)
        return timed(lambda: ecss.solve(graph, **options), 3)[1]

    def row(name: str) -> list[object]:
        added = (seconds(name, n, ears="splices") - seconds(name, n) for n in (100, 1500))
        ratio = seconds(name, 10_000, method="sv") / seconds(name, 10_000)
        return [name, f"{ratio:.1f}", *(f"{max(0, each):.2f} s" for each in added)]

    head = ["Family", "`sv` over `css`, 10,000 nodes", '`ears="splices"` adds, 100 nodes', "1,500 nodes"]
    table(head, map(row, FAMILIES))


def startup() -> None:
    run = partial(subprocess.run, check=True, capture_output=True, input=b"a b\nb c\nc d\nd a\na c\n")
    _, ours = timed(lambda: run([sys.executable, "-m", "ecss", "solve", "-"]), 15)
    _, theirs = timed(lambda: run([sys.executable, "-c", "import networkx"]), 15)
    table(
        ["`ecss solve` on 4 nodes", "`import networkx`", "Ratio"],
        [[f"{ours:.2f} s", f"{theirs:.2f} s", f"{ours / theirs:.2f}"]],
    )
