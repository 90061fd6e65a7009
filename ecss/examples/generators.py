"""The families that the Graph page can generate."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx

from ecss.examples.designed import complete_bipartite, polar
from ecss.examples.random_graphs import random_cubic, random_ears
from ecss.graph_types import Graph, Point
from ecss.graphs.network import Network
from ecss.work import Work


class Size(NamedTuple):
    label: str
    least: int
    most: int
    usual: int


@dataclass(frozen=True)
class Generator:
    make: Callable[..., Work]  # takes the sizes, and then the seed if it is `seeded`
    sizes: tuple[Size, ...] = ()
    seeded: bool = False


def _work(title: str, graph: Graph, places: Mapping[int, Point] | None = None) -> Work:
    return Work(Network.from_graph(nx.convert_node_labels_to_integers(graph), places), title)


def _round(title: str, graph: Graph) -> Work:
    return _work(title, graph, {v: polar(1000, v / len(graph)) for v in range(len(graph))})


def _wheel(n: int) -> Work:
    rim = {v: polar(1000, v / (n - 1)) for v in range(1, n)}
    return _work(f"Wheel of {n} nodes", nx.wheel_graph(n), {0: (0, 0), **rim})


def _grid(rows: int, columns: int) -> Work:
    places: dict[int, Point] = {v: (v % columns, -(v // columns)) for v in range(rows * columns)}
    return _work(f"Grid {rows} × {columns}", nx.grid_2d_graph(rows, columns), places)


def _named(title: str, make: Callable[[], Graph], draw: Callable[[str, Graph], Work] = _work) -> tuple[str, Generator]:
    return title, Generator(lambda: draw(title, make()))


_NODES = Size("Nodes", 4, 100_000, 20)

GENERATORS = {
    "Random 2-edge-connected": Generator(
        lambda n, seed: _work(f"Random, {n} nodes, seed {seed}", random_ears(n, seed)), (_NODES,), seeded=True
    ),
    "Random cubic": Generator(
        lambda n, seed: _work(f"Random cubic, {n + n % 2} nodes, seed {seed}", random_cubic(n, seed)),
        (_NODES._replace(label="Nodes (rounded up to even)"),),
        seeded=True,
    ),
    "Cycle": Generator(lambda n: _round(f"Cycle of {n} nodes", nx.cycle_graph(n)), (Size("Nodes", 3, 100_000, 8),)),
    "Wheel": Generator(_wheel, (_NODES._replace(usual=9),)),
    "Complete": Generator(lambda n: _round(f"K({n})", nx.complete_graph(n)), (Size("Nodes", 3, 500, 6),)),
    "Complete bipartite": Generator(complete_bipartite, (Size("One side", 2, 300, 3), Size("Other side", 2, 1000, 4))),
    "Grid": Generator(_grid, (Size("Rows", 2, 300, 4), Size("Columns", 2, 300, 5))),
    "Hypercube": Generator(
        lambda d: _work(f"Hypercube of dimension {d}", nx.hypercube_graph(d)), (Size("Dimension", 2, 13, 3),)
    ),
    **dict(
        [
            _named("Chvátal graph", nx.chvatal_graph),
            _named("Desargues graph", nx.desargues_graph, _round),
            _named("Dodecahedron", nx.dodecahedral_graph),
            _named("Frucht graph", nx.frucht_graph),
            _named("Heawood graph", nx.heawood_graph, _round),
            _named("Icosahedron", nx.icosahedral_graph),
            _named("Pappus graph", nx.pappus_graph, _round),
            _named("Tutte graph", nx.tutte_graph),
        ]
    ),
}
