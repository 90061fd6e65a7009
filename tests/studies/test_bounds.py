"""The values of the paper's Section 5, with and without weights."""

import random
from collections import Counter
from itertools import pairwise, permutations

import networkx as nx
import pytest
from oracles import exhaustive_cost, is_2ec, is_2ecss, small_graphs

from ecss.approximations.weighted import split_in_two
from ecss.exact import tsp
from ecss.exact.clock import Clock
from ecss.examples import families
from ecss.graphs.network import Network
from ecss.studies.bounds import Study
from ecss.work import Work


def study(graph, seconds=300):
    return Study(graph if isinstance(graph, Work) else Work(Network.from_graph(graph)), seconds)


def survives_a_failure(counts, n):
    graph = nx.MultiGraph(list(counts.elements()))
    return len(graph) == n and is_2ec(graph)


@pytest.mark.parametrize(
    ("graph", "phi", "optimum", "lp", "tour"),
    [
        (nx.petersen_graph(), 1, 11, 10, 11),
        (nx.complete_bipartite_graph(2, 5), 4, 10, 10, 10),
        (nx.tutte_graph(), 1, 47, 46, 47),
        (families.long_prism(), 1, 13, 12, 14),
    ],
    ids=["Petersen", "K(2,5)", "Tutte", "long prism"],
)
def test_section_5(graph, phi, optimum, lp, tour):
    result = study(graph)
    unit = result.unit
    assert (result.answer.phi, result.optimum.value, unit.doubled.cost.value, result.tour.value) == (
        phi,
        optimum,
        optimum,
        tour,
    )
    assert [unit.subtour.cost.value, unit.two_cut.cost.value] == pytest.approx([lp, lp])
    assert tsp.two_cut_lp(unit.graph, result.numbered(result.answer), Clock(300)).cost.value == pytest.approx(lp)
    support = nx.Graph((u, v, {"weight": x}) for (u, v), x in unit.subtour.amounts.items())
    assert nx.stoer_wagner(support)[0] == pytest.approx(2)
    assert [degree for _, degree in support.degree(weight="weight")] == pytest.approx([2] * result.n)

    walked, doubled = (
        tsp.walk_tour(unit.graph, list(unit.tour.amounts)),
        Counter({edge: round(amount) for edge, amount in unit.doubled.amounts.items()}),
    )
    assert (walked.total(), doubled.total()) == (tour, optimum)
    for counts in (walked, doubled):
        states = [counts, *(swap.result for swap in tsp.undouble(unit.graph, counts))]
        assert all(survives_a_failure(state, result.n) and state.total() <= counts.total() for state in states)
        assert is_2ecss(unit.graph, list(states[-1].elements()))


def test_the_weighted_prism_is_14_against_12():
    costs = study(families.weighted_prism()).weighted
    values = [costs.simple, costs.doubled, costs.tour, costs.subtour, costs.two_cut]
    assert [each.cost.value for each in values] == pytest.approx([14, 14, 14, 12, 12])


def test_weighted_methods_against_exhaustive_search():
    rng = random.Random(0)
    for graph, _ in rng.sample([case for case in small_graphs() if len(case[0].edges) <= 10], 30):
        graph, scale = graph.copy(), rng.choice([1, 0.001, 1e7])
        nx.set_edge_attributes(graph, {edge: scale * rng.choice([0, 1, 2, 5, 20]) for edge in graph.edges}, "weight")
        costs, optimum = study(graph).weighted, exhaustive_cost(graph)
        assert costs.simple.cost.value == pytest.approx(optimum)
        trees = {tsp.ordered(*arc): 1 for arc in costs.arborescences}
        assert is_2ecss(graph, list(trees))
        assert all(nx.is_arborescence(nx.DiGraph(tree)) for tree in split_in_two(costs.arborescences))
        assert tsp.cost_of(costs.graph, trees) <= 2 * optimum * (1 + 1e-9)
        distance = dict(nx.all_pairs_dijkstra_path_length(graph))
        tours = (
            sum(distance[u][v] for u, v in pairwise([0, *order, 0])) for order in permutations(range(1, len(graph)))
        )
        assert costs.tour.cost.value == pytest.approx(min(tours))
        assert costs.doubled.cost.value <= optimum * (1 + 1e-9)
        assert tsp.cost_of(costs.completion, costs.christofides) <= 1.5 * costs.doubled.cost.value * (1 + 1e-9)
