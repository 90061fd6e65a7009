"""Known values, and exhaustive searches that share nothing with the product."""

import csv
from functools import cache
from itertools import combinations
from pathlib import Path

import networkx as nx


def _table(name):
    with (Path(__file__).parent / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@cache
def small_graphs():
    return [(nx.from_graph6_bytes(row["graph6"].encode()), row) for row in _table("small-graphs.tsv")]


@cache
def starts():
    return [(nx.from_graph6_bytes(row["graph6"].encode()), row) for row in _table("starts.tsv")]


@cache
def networks():
    return [(nx.from_sparse6_bytes(row["sparse6"].encode()), row) for row in _table("networks.tsv")]


def is_2ec(graph):
    return len(graph) > 1 and nx.is_connected(graph) and not nx.has_bridges(graph)


def is_2ecss(graph, edges):
    kept = nx.Graph(list(edges))
    real = all(graph.has_edge(*edge) for edge in edges)
    return real and set(kept) == set(graph) and kept.number_of_edges() == len(edges) and is_2ec(kept)


def exhaustive_phi(graph, built=None):
    """The fewest even ears, by trying every next ear from every set of built nodes."""

    def ears(built, path):
        for w in graph[path[-1]]:
            if w not in built and w not in path:
                yield from ears(built, [*path, w])
            elif w in built and len(path) > 1 and (len(path) > 2 or w != path[0]):
                yield path[1:]

    @cache
    def fewest(built):
        if len(built) == len(graph):
            return 0
        options = {frozenset(inner) for v in built for inner in ears(built, [v])}
        return min(len(inner) % 2 + fewest(built | inner) for inner in options)

    return fewest(frozenset(built or [next(iter(graph))]))


def exhaustive_cost(graph):
    """The cheapest 2-ECSS, by trying every edge set."""
    sizes = range(len(graph), graph.number_of_edges() + 1)
    subsets = (edges for size in sizes for edges in combinations(graph.edges, size))
    return min(sum(graph.edges[e].get("weight", 1) for e in edges) for edges in subsets if is_2ecss(graph, edges))
