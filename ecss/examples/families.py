"""The graphs of Sections 5 and 6, each with a layout that shows how it is built."""

from itertools import pairwise, product
from typing import NamedTuple

import networkx as nx

from ecss.examples.designed import from_ears, polar
from ecss.graph_types import Graph, Node, Pair, Point
from ecss.graphs.network import Network
from ecss.work import Work


class Tight(NamedTuple):
    work: Work  # starts from the paper's worst ears
    cycle: list[str]  # a Hamiltonian cycle, with its first node repeated at the end
    stages: list[tuple[str, str, list[Pair]]]  # how it is built: a title, a sentence and the new edges


def tight_one(q: int) -> Tight:
    """q copies of H share u0 and u5. The complete bipartite edges run across all copies, and leave out the u′."""
    height, middle = 6 * q + 0.6, 3 * q
    width = max(height, 10) * 0.78
    places: dict[Node, Point] = {"u0": (-width, -middle), "u5": (width, -middle)}
    places |= {f"u′{i}": (0.45 * width * (i - 2), 0.6) for i in (1, 2, 3)}
    pairs: list[tuple[str, str]] = []
    paths, cycle = [], ["u0", "u′1", "u′2", "u′3", "u5"]
    for copy in range(q):
        top, mark = -6 * copy - 1.2, "" if q == 1 else chr(ord("a") + copy) if q <= 26 else f".{copy + 1}"
        us, vs, ws = ([f"{letter}{i}{mark}" for i in range(1, 5)] for letter in "uvw")
        for i, across in enumerate([-0.44, -0.12, 0.12, 0.44]):
            row = top - 1.1 * (i + 1)
            places |= {us[i]: (across * width, top), vs[i]: (-0.27 * width, row), ws[i]: (0.27 * width, row)}
        pairs += zip(vs, ws, strict=True)
        cycle += [vs[0], ws[0], us[2], ws[1], vs[1], us[1], vs[2], ws[2], us[3], ws[3], vs[3], us[0]]
        paths.append(["u0", *us, "u5"])
    ears = [[*cycle[:5], "u0"], *paths, *(["u0", v, w, "u5"] for v, w in pairs)]
    used = {frozenset(edge) for ear in ears for edge in pairwise(ear)}
    hubs = ["u0", "u5", *(u for path in paths for u in path[1:-1])]
    rest = [list(edge) for edge in product(hubs, (v for pair in pairs for v in pair)) if frozenset(edge) not in used]
    work = from_ears(f"First tight example, q = {q}", "", ears, places, rest)
    copies = [[*pairwise(path), *pairs[4 * i : 4 * i + 4]] for i, path in enumerate(paths)]
    stages: list[tuple[str, str, list[Pair]]] = [
        (
            "Start with a cycle of 5",
            "Two nodes of this cycle, u0 and u5, will be hubs.",
            list(pairwise(ears[0])),
        ),
        (
            "Add a piece H",
            "H has a path of 5 edges from u0 to u5, through four u-nodes. It also has four separate edges v–w.",
            copies[0],
        ),
        (f"Take q = {q} copies of H", "All copies share u0 and u5.", [edge for each in copies[1:] for edge in each]),
        (
            "Join the u-nodes to every v and w",
            "These edges run across all copies, and from u0 and u5 too, but not from the three nodes u′. No "
            "edge links two pairs.",
            list(product(hubs, (v for pair in pairs for v in pair))),
        ),
    ]
    return Tight(work, [*cycle, "u0"], [stage for stage in stages if stage[2]])


def tight_two(q: int) -> Tight:
    """A cycle on 3 · 5^q nodes with shortcut cycles. A node lies on the ring of the coarsest cycle that it is on."""
    n, strides = 3 * 5**q, [3 * 5**j for j in reversed(range(q))]
    ears = [[*range(0, n, strides[0]), 0]]
    for coarse, fine in pairwise([*strides, 1]):
        ears += [[v % n for v in range(start, start + coarse + 1, fine)] for start in range(0, n, coarse)]
    rings = [1 - 0.42 * 0.5**level for level in range(q)]
    radii = {v: next((r for r, stride in zip(rings, strides, strict=True) if v % stride == 0), 1) for v in range(n)}
    places = {v: polar(100 * radius, v / n) for v, radius in radii.items()}

    def ring(stride: int) -> list[Pair]:
        return [(str(v), str((v + stride) % n)) for v in range(0, n, stride)]

    opening = f"For a size q, here {q}, it has 3 · 5^q = {n:,} nodes."
    stages = [("Start with a cycle", opening, ring(1))]
    stages += [
        (
            "Add a cycle of shortcuts",
            f"It skips {stride:,} edges at a time, and so has {n // stride:,} edges. There are q such cycles.",
            ring(stride),
        )
        for stride in reversed(strides)
    ]
    return Tight(from_ears(f"Second tight example, q = {q}", "", ears, places), [*map(str, range(n)), "0"], stages)


def tight_sv(k: int) -> Tight:
    """Our own family for the 4/3 algorithm: a strip of k units, each a 5-ear, a 3-ear and a spare edge."""
    places: dict[Node, Point] = {"a": (-2.4, 0), "b": (-1.4, 1.3), "q0": (0, 1.3), "r0": (0, -1.3), "c": (-1.4, -1.3)}
    first = ["a", "b", "q0", "r0", "c", "a"]
    units, out, back = [], ["a", "b", "q0"], ["a", "c", "r0"]
    for i in range(1, k + 1):
        p, q, r, s, u, v = (f"{letter}{i}" for letter in "pqrsuv")
        x = 3 * i
        places |= {p: (x - 1.7, 1.3), q: (x, 1.3), r: (x, -1.3), s: (x - 1.5, -1.3), u: (x - 0.8, 0), v: (x - 2, 0)}
        units.append(([f"q{i - 1}", p, q, r, s, f"r{i - 1}"], [q, u, v, f"r{i - 1}"], [p, v]))
        out += [p, v, u, q]
        back += [s, r]
    fives, threes, spares = zip(*units, strict=True)
    work = from_ears(f"Tight example for 4/3, k = {k}", "", [first, *fives, *threes], places, spares)
    edges: list[list[Pair]] = [[edge for path in unit for edge in pairwise(path)] for unit in units]
    stages: list[tuple[str, str, list[Pair]]] = [
        (
            "Start with a cycle of 5",
            "It is the left end of a strip. This family is ours, not Sebő and Vygen's.",
            list(pairwise(first)),
        ),
        (
            "Add a unit",
            "A unit has six nodes: a path of 5 edges, a path of 3 edges inside it, and one more edge.",
            edges[0],
        ),
        (
            f"Take k = {k} units",
            "Each is attached to the ends of the last edge across the strip.",
            [edge for unit in edges[1:] for edge in unit],
        ),
    ]
    return Tight(work, out + back[::-1], [stage for stage in stages if stage[2]])


def tight_dfs(k: int) -> Work:
    """For Khuller and Vishkin's algorithm: a zigzag path of 2k edges, with all chords of length two."""
    n = 2 * k + 1
    edges = (*((v, v + 1) for v in range(n - 1)), *((v, v + 2) for v in range(n - 2)))
    places = tuple((2.2 * (v % 2), -0.7 * v) if k <= 6 else (0.7 * v, 2.2 * (v % 2)) for v in range(n))
    return Work(Network(tuple(map(str, range(1, n + 1))), edges, None, places), f"Tight example for 3/2, k = {k}")


def _paths(title: str, paths: list[list[Point]]) -> Work:
    """The graph of some paths through the plane, with nodes numbered as they appear."""
    graph: Graph = nx.Graph()
    for path in paths:
        nx.add_path(graph, path)
    numbered = nx.convert_node_labels_to_integers(graph, 1, label_attribute="pos")
    return Work(Network.from_graph(numbered), title)


def theta(k: int) -> Work:
    reach = max(k, 4) * 0.8
    paths: list[list[Point]] = [
        [(-reach, (k - 1) / 2), (-reach / 3, i), (reach / 3, i), (reach, (k - 1) / 2)] for i in range(k)
    ]
    return _paths(f"Two hubs joined by {k} paths", paths)


def triangle_chain(k: int) -> Work:
    return _paths(f"Chain of {k} triangles", [[(i, 0), (i + 0.5, (-1) ** i), (i + 1, 0), (i, 0)] for i in range(k)])


def ladder(k: int, rung: int) -> Work:
    rungs: list[list[Point]] = [[(1.2 * i, -j) for j in range(rung + 1)] for i in range(k)]
    rails = [[each[end] for each in rungs] for end in (0, -1)]
    return _paths(f"Ladder with {k} rungs of {rung} edges", rungs + rails)


def double_ladder(k: int) -> Work:
    """Each rung is two paths of 3 edges."""
    rungs: list[list[Point]] = [
        [(2 * i, 0), (2 * i + side, -1), (2 * i + side, -2), (2 * i, -3)] for i in range(k) for side in (-0.5, 0.5)
    ]
    rails: list[list[Point]] = [[(2 * i, y) for i in range(k)] for y in (0, -3)]
    return _paths(f"Ladder with {k} doubled rungs", rungs + rails)


def long_prism(length: int = 3) -> Work:
    """Two triangles joined by three paths."""
    shares = [2 * step / length - 1 for step in range(length + 1)]
    spokes: list[list[Point]] = [
        [(reach * share, height + bow * (1 - share**2)) for share in shares]
        for reach, height, bow in ((3.2, 1.7, 0.7), (1.7, -0.1, 0.45), (3.2, -1.7, -0.7))
    ]
    triangles = [[spokes[i % 3][end] for i in range(4)] for end in (0, -1)]
    return _paths(f"Prism with paths of {length} edges", triangles + spokes)


def weighted_prism() -> Work:
    """Section 5's example: triangle edges cost 2, and path edges 1."""
    graph = long_prism(2).network.graph.copy()
    for u, v, data in graph.edges(data=True):
        data["weight"] = 2 if len(graph[u]) == len(graph[v]) else 1
    return Work(Network.from_graph(graph), "The paper's weighted prism")
