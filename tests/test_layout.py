import math
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import ecss
from ecss.drawing import layout
from ecss.graphs.network import Network
from ecss.work import Work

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
