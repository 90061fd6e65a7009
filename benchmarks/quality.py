"""How small each method's answers are, beside networkx's."""

import multiprocessing
from collections.abc import Callable, Iterator
from importlib.resources import files
from statistics import mean
from typing import Any

import networkx as nx
import topohub

import ecss
from benchmarks.common import FAMILIES, family, table, timed
from ecss.graph_types import Graph

_PATIENCE = 20  # seconds


def _chains(graph: Graph) -> int:
    return sum(len(chain) for chain in nx.chain_decomposition(graph) if len(chain) > 1)


def _augmentation(graph: Graph) -> int | None:
    """None where it wrongly calls the graph infeasible."""
    try:
        return len(list(nx.k_edge_augmentation(nx.empty_graph(graph), 2, avail=list(graph.edges))))  # type: ignore[arg-type]
    except nx.NetworkXUnfeasible:
        return None


METHODS: dict[str, Callable[[Graph], int | None]] = {
    "`networkx.chain_decomposition`": _chains,
    "`networkx.k_edge_augmentation`": _augmentation,
    "`dfs`": lambda graph: len(ecss.solve(graph, "dfs").edges),
    "`evenmin`": lambda graph: len(ecss.solve(graph, "evenmin").edges),
    "`css`, short ears": lambda graph: len(ecss.solve(graph, ears="short").edges),
    "`css`": lambda graph: len(ecss.solve(graph).edges),
    "`sv`": lambda graph: len(ecss.solve(graph, "sv").edges),
    "`css`, improved": lambda graph: len(ecss.solve(graph, improve=True).edges),
}


def real_networks() -> Iterator[Graph]:
    """The largest block of each Topology Zoo and SNDlib network, where it has 12 nodes or more."""
    for group in ("sndlib", "topozoo"):
        names = sorted(file.name for file in (files("topohub") / "data" / group).iterdir())
        for name in (name.removesuffix(".json") for name in names if name.endswith(".json")):
            graph = nx.convert_node_labels_to_integers(
                nx.Graph(nx.node_link_graph(topohub.get(f"{group}/{name}"), edges="edges"))
            )
            blocks: list[Any] = list(nx.biconnected_components(graph))
            block = max(blocks, key=len)
            if len(block) >= 12:
                yield nx.Graph([(u, v) for u, v in graph.edges if u in block and v in block])


def networks() -> None:
    graphs = list(real_networks())
    exact, exact_seconds = timed(lambda: [ecss.solve(graph, "exact") for graph in graphs])
    assert all(solution.optimal for solution in exact)

    def row(name: str) -> list[object]:
        sizes, seconds = timed(lambda: [METHODS[name](graph) for graph in graphs])
        ratios = [size / len(best.edges) for size, best in zip(sizes, exact, strict=True) if size]
        return [
            name,
            f"{mean(ratios):.4f}",
            f"{max(ratios):.3f}",
            ratios.count(1),
            sizes.count(None),
            f"{seconds:.2f} s",
        ]

    head = ["Method", "Mean over the optimum", "Worst", f"Optimal, of {len(graphs)}", "No answer", "Time for all"]
    table(head, [*map(row, METHODS), ["`exact`", 1, 1, len(graphs), 0, f"{exact_seconds:.2f} s"]])


def _size(method: str, name: str, n: int) -> str:
    graph = family(name, n, shuffled=True)
    size, seconds = timed(lambda: METHODS[method](graph))
    return f"{f'{size / len(graph):.3f}' if size else 'no answer'}, {seconds:.2f} s"


def _cell(method: str, name: str, n: int) -> str:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        try:
            return pool.apply_async(_size, (method, name, n)).get(_PATIENCE)
        except multiprocessing.TimeoutError:
            return f"over {_PATIENCE} s"


def families() -> None:
    table(
        ["Edges over n", *FAMILIES],
        ([method, *(_cell(method, name, 10_000) for name in FAMILIES)] for method in METHODS),
    )
