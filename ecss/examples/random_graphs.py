"""Seeded random 2-edge-connected graphs on the nodes 0, 1, 2, …"""

import math
import random
from collections.abc import Callable, Iterator
from itertools import count

import networkx as nx

from ecss.graph_types import Graph
from ecss.graphs.blocks import find_blocks


def random_cubic(n: int, seed: int) -> Graph:
    """A random 3-regular graph without a bridge. An odd n is rounded up."""
    rng = random.Random(seed)
    draws: Iterator[Graph] = (nx.random_regular_graph(3, n + n % 2, seed=rng) for _ in count())
    return next(graph for graph in draws if find_blocks(graph).two_edge_connected)


def random_ears(n: int, seed: int, chords: float = 0.15) -> Graph:
    """A triangle grown by random open ears of 2 to 4 edges, with about `chords` · n further edges."""
    rng = random.Random(seed)
    graph: Graph = nx.cycle_graph(3)
    while (built := len(graph)) < n:
        u, v = rng.sample(range(built), 2)
        nx.add_path(graph, [u, *range(built, min(n, built + rng.randint(1, 3))), v])
    for _ in range(round(chords * n)):
        graph.add_edge(*rng.sample(range(n), 2))
    return graph


def random_bipartite(n: int, seed: int) -> Graph:
    """A 4-cycle grown by random ears of 1 to 3 edges that keep the graph bipartite."""
    rng = random.Random(seed)
    graph: Graph = nx.cycle_graph(4)
    side = [0, 1, 0, 1]
    while (built := len(graph)) < n:
        u, v = rng.sample(range(built), 2)
        inner = 1 if side[u] == side[v] else rng.choice([0, 2])
        if built + inner <= n:
            nx.add_path(graph, [u, *range(built, built + inner), v])
            side += [(side[u] + step + 1) % 2 for step in range(inner)]
    return graph


def random_dense(n: int, seed: int) -> Graph:
    """A uniformly random 2-edge-connected graph with about n ln n edges."""
    rng = random.Random(seed)
    draws: Iterator[Graph] = (nx.gnm_random_graph(n, math.ceil(n * math.log(n)), seed=rng) for _ in count())
    return next(graph for graph in draws if find_blocks(graph).two_edge_connected)


RANDOM_FAMILIES: dict[str, Callable[[int, int], Graph]] = {
    "Random short ears": random_ears,
    "Random cubic": random_cubic,
    "Random bipartite": random_bipartite,
    "Random with n ln n edges": random_dense,
}
