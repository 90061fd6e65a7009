"""The graphs that are measured, and the stopwatch."""

import gc
import math
import random
import time
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

import networkx as nx

from ecss.examples.families import ladder
from ecss.examples.random_graphs import random_cubic, random_ears
from ecss.graph_types import Graph

_T = TypeVar("_T")

FAMILIES: dict[str, Callable[[int], Graph]] = {
    "random cubic": lambda n: random_cubic(n, 1),
    "grid": lambda n: nx.grid_2d_graph(math.isqrt(n), math.isqrt(n)),
    "cycle": lambda n: nx.cycle_graph(n),
    "K(2,n)": lambda n: nx.complete_bipartite_graph(2, n - 2),
    "random short ears": lambda n: random_ears(n, 1),
    "ladder, rungs of 2": lambda n: ladder(n // 3, 2).network.graph,
}


def family(name: str, n: int, shuffled: bool) -> Graph:
    graph = nx.convert_node_labels_to_integers(FAMILIES[name](n))
    nodes, edges = list(graph), list(graph.edges)
    if shuffled:
        rng = random.Random(1)
        rng.shuffle(nodes)
        rng.shuffle(edges)
    result: Graph = nx.empty_graph(nodes)
    result.add_edges_from(edges)
    return result


def timed(run: Callable[[], _T], repeats: int = 1) -> tuple[_T, float]:
    """The result, and the least time taken."""
    best = math.inf
    for _ in range(repeats):
        gc.collect()
        began = time.perf_counter()
        result = run()
        best = min(best, time.perf_counter() - began)
    return result, best


def table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"| {' | '.join(head)} |\n{'|---' * len(head)}|")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
