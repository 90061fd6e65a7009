import math
from importlib.resources import files
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.spatial import Delaunay
from scipy.spatial.distance import cdist, pdist

import ecss
from ecss.drawing import layout
from ecss.drawing.layout.bends import bends
from ecss.drawing.layout.geometry import is_clean
from ecss.graphs.network import Network
from ecss.saving import saved
from ecss.work import Work
from tests.oracles import networks

AWKWARD = [
    nx.complete_bipartite_graph(2, 9),
    nx.petersen_graph(),
    nx.hypercube_graph(4),
    nx.wheel_graph(12),
    nx.empty_graph(5),
]


@pytest.mark.parametrize("graph", AWKWARD)
def test_nodes_stay_apart_and_off_other_edges(graph):
    network = Network.from_graph(graph)
    points = np.array(layout.automatic(network))
    assert min(math.dist(p, q) for p, q in combinations(points, 2)) > 60
    for u, v in network.edges:
        along = np.linspace(points[u], points[v], 100)
        assert all(np.linalg.norm(along - p, axis=1).min() > 20 for w, p in enumerate(points) if w not in (u, v))


def test_planar_drawings_have_no_crossing():
    for graph in (nx.dodecahedral_graph(), nx.complete_graph(4), nx.grid_2d_graph(4, 4)):
        network = Network.from_graph(graph)
        assert layout.crossings(np.array(layout.planar(network)), np.array(network.edges)) == 0
    square = Network.from_graph(nx.complete_graph(4))
    assert layout.crossings(np.array(layout.circle(square)), np.array(square.edges)) == 1
    with pytest.raises(ecss.EcssError, match="not planar"):
        layout.planar(Network.from_graph(nx.complete_graph(5)))


def test_coordinates_are_kept_and_gaps_filled():
    network = Network.from_graph(nx.cycle_graph(5), {0: (0, 0), 1: (4, 0), 2: (4, 2), 3: (4, 2)})
    points = layout.placed(Work(network)).positions
    assert len(set(points)) == 5
    assert points[0][1] == points[1][1] < points[2][1]


def drawing(graph, method=layout.automatic):
    network = Network.from_graph(graph)
    return np.array(method(network)), np.array(network.edges)


def clean(points, ends):
    """The definition, one pair at a time."""

    def turn(a, b, c):
        (x, y), (p, q) = points[b] - points[a], points[c] - points[a]
        return x * q - y * p

    def gap(v, a, b):
        along = points[b] - points[a]
        return math.dist(
            points[v], points[a] + along * min(1, max(0, (points[v] - points[a]) @ along / (along @ along)))
        )

    least = 0.15 * np.median([math.dist(points[a], points[b]) for a, b in ends])
    return all(gap(v, a, b) >= least for a, b in ends for v in range(len(points)) if v not in (a, b)) and not any(
        turn(a, b, c) * turn(a, b, d) < -1e-6 and turn(c, d, a) * turn(c, d, b) < -1e-6
        for (a, b), (c, d) in combinations(ends, 2)
    )


def triangulation(n, seed, keep=1.0):
    rng, graph = np.random.default_rng(seed), nx.Graph()
    for triangle in Delaunay(rng.random((n, 2))).simplices.tolist():
        nx.add_cycle(graph, triangle)
    graph.remove_edges_from([edge for edge in graph.edges if rng.random() > keep])
    return graph


@pytest.mark.parametrize("check", [clean, is_clean])
def test_a_crossing_or_a_node_by_an_edge_is_not_clean(check):
    square, ends = np.array([[0.0, 0], [1, 0], [1, 1], [0, 1]]), np.array([[0, 1], [2, 3]])
    assert check(square, ends)
    assert not check(square[[0, 2, 1, 3]], ends)
    assert not check(np.array([[0, 0], [1, 0], [0.5, 0.1], [0.5, 1]]), ends)


def test_most_real_planar_networks_are_clean():
    drawings = [drawing(graph) for graph, _ in networks() if nx.is_planar(graph)]
    assert len(drawings) == 106
    assert sum(clean(*each) for each in drawings) >= 95


@pytest.mark.parametrize(
    "graph",
    [
        nx.complete_graph(4),
        nx.dodecahedral_graph(),
        nx.icosahedral_graph(),
        nx.tutte_graph(),
        nx.circular_ladder_graph(15),
        nx.ladder_graph(30),
        nx.grid_2d_graph(7, 9),
        nx.windmill_graph(5, 4),
        nx.barbell_graph(4, 3),
        nx.random_labeled_tree(40, seed=1),
        nx.disjoint_union_all([nx.cubical_graph(), nx.wheel_graph(6), nx.path_graph(2), nx.empty_graph(2)]),
        triangulation(60, 1),
    ],
)
def test_other_planar_graphs_are_clean(graph):
    assert clean(*drawing(graph))


@pytest.mark.parametrize("seed", range(12))
def test_planar_graphs_with_cut_nodes_and_bridges_have_no_crossing(seed):
    graph = triangulation(8 + 4 * seed, seed, keep=0.55)
    points, ends = drawing(graph)
    assert layout.crossings(points, ends) == 0
    assert pdist(points).min() > 20
    assert (points == drawing(graph)[0]).all()


def test_a_cramped_plane_drawing_comes_only_on_request():
    assert layout.crossings(*drawing(nx.complete_bipartite_graph(2, 25))) == 0
    graph = nx.complete_bipartite_graph(2, 150)
    assert layout.crossings(*drawing(graph)) > 0
    assert layout.crossings(*drawing(graph, layout.planar)) == 0


def curves(points, ends, bent):
    t = np.linspace(0, 1, 201)[:, None]
    for e, (a, b) in enumerate(points[ends]):
        d, (b1, b2) = b - a, bent.get(e, (0, 0))
        perp = np.array([-d[1], d[0]])
        p, q = a + d / 3 + b1 * perp, a + 2 * d / 3 + b2 * perp
        yield (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * p + 3 * t**2 * (1 - t) * q + t**3 * b


def least_gap(points, ends, bent):
    pairs = zip(curves(points, ends, bent), ends, strict=True)
    return min(cdist(curve, np.delete(points, edge, axis=0)).min() for curve, edge in pairs)


@pytest.mark.parametrize("direction", [(170.0, 0.0), (0.0, -130.0), (130.0, 100.0)])
def test_edges_on_one_line_clear_the_nodes_and_each_other(direction):
    points, ends = np.outer(range(5), direction), np.array(list(combinations(range(5), 2)))
    bent = bends(points, ends, 28)
    assert set(bent) == {e for e, (u, v) in enumerate(ends) if v - u > 1}
    assert least_gap(points, ends, {}) < 1 < 27 < least_gap(points, ends, bent)
    for one, other in combinations(curves(points, ends, bent), 2):
        assert cdist(one, other).min(axis=1).max() > 14
    assert set(bends(points, ends, 28, only=[0, 1])) == {1}


def test_chords_clear_the_nodes_of_a_circle():
    points, ends = drawing(nx.complete_graph(20))
    assert least_gap(points, ends, bends(points, ends, 50)) > 48


def test_bends_of_degenerate_drawings():
    ends = np.array([[0, 1], [1, 0]])
    assert bends(np.zeros((0, 2)), ends[:0], 5) == bends(np.ones((2, 2)), ends[:0], 5) == {}
    assert bends(np.zeros((2, 2)), ends, 5) == {}
    assert bends(np.eye(2) * 100, ends, 5, only=[]) == {}
    assert set(bends(np.eye(2) * 100, ends, 5)) == {1}


@pytest.mark.parametrize("name", ["geant", "att"])
def test_the_crowded_maps_have_room(name):
    work = saved.from_data(saved.parse_json((files("ecss.examples") / "networks" / f"{name}.json").read_text()))
    points = np.array(work.positions)
    assert pdist(points).min() > 85
    assert least_gap(points, np.array(work.network.edges), {}) > 40
