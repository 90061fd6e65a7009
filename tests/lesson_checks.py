"""Graphs for the tests of lessons, and an evaluator of formulas as they are written."""

import re
from fractions import Fraction
from itertools import pairwise

import networkx as nx

from ecss.graphs.network import Network
from ecss.work import Work


def of_paths(text, **options):
    graph = nx.Graph()
    for path in text.split(","):
        nx.add_path(graph, path.split())
    return on_a_circle(graph, keep_bridges=True, **options)


def on_a_circle(graph, **options):
    """Spares the layout."""
    network = Network.from_graph(graph)
    return Work(network, positions=tuple((500 * x, 500 * y) for x, y in nx.circular_layout(graph).values()), **options)


def any_start(graph, rng):
    """Open ears from a shuffled depth-first search of each block, evenmin or not."""
    start = []
    for nodes in nx.biconnected_components(graph):
        edges = sorted(graph.subgraph(nodes).edges)
        rng.shuffle(edges)
        start += [(chain[0][0], *(v for _, v in chain)) for chain in nx.chain_decomposition(nx.Graph(edges))]
    return tuple(start)


def evaluate(text, known):
    """Whether a chain of relations holds, as it is written. A name that is not `known` takes the next side's value."""
    parts = re.split(r" ([=≤≥≈]) ", text)
    values = []
    for side in parts[::2][::-1]:
        if re.fullmatch(r"[a-zA-Z|][a-zA-Z| ]+", side) and side not in known:
            values.append(values[-1] if values else None)
            continue
        code = re.sub(r"(\d)([nεφtkq(|])", r"\1*\2", side).replace("−", "-").replace("·", "*").replace("^", "**")
        code = re.sub(r"[\d.]+|\|\w\||[a-zεφ]+", lambda word: f"F('{known.get(word[0], word[0])}')", code)
        values.append(eval(code, {"F": Fraction}))
    checks = {"=": Fraction.__eq__, "≤": Fraction.__le__, "≥": Fraction.__ge__, "≈": lambda a, b: abs(a - b) < 0.006}
    return all(checks[relation](a, b) for relation, (a, b) in zip(parts[1::2], pairwise(values[::-1]), strict=True))
