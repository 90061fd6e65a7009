"""The exact searches, against known values and exhaustive search."""

from itertools import combinations

import networkx as nx
import pytest
from oracles import is_2ecss, networks, small_graphs

import ecss
from ecss.exact.best_set import best_set
from ecss.exact.clock import Clock
from ecss.examples.random_graphs import random_bipartite, random_ears
from ecss.graphs.network import Network
from ecss.studies.bounds import Study
from ecss.work import Work


@pytest.mark.parametrize("local_search", [True, False])
def test_exact_matches_the_known_optima(local_search, monkeypatch):
    if not local_search:  # so that the integer program has to find each optimum, not just confirm it
        monkeypatch.setattr("ecss.exact.optimum.improved", lambda adj, edges, *_, **__: edges)
    for graph, row in small_graphs() + networks():
        solution = ecss.solve(graph, "exact", time_limit=600)
        assert len(solution.edges) == solution.lower_bound == int(row["optimum"])
        assert is_2ecss(graph, solution.edges)


def test_exact_out_of_time_gives_the_proved_interval():
    solution = ecss.solve(nx.petersen_graph(), "exact", time_limit=0)
    assert (solution.optimal, solution.guarantee, solution.lower_bound) == (False, None, 10)
    assert f"between 10 and {len(solution.edges)}" in solution.notices[0]
    result = Study(Work(Network.from_graph(nx.tutte_graph())), 0).to_dict()
    assert (result["optimum"], result["l_c"], result["tour"]) == (None, None, None)
    for key, true in (("optimum", 47), ("tour", 47), ("subtour_lp", 46)):
        assert result["intervals"][key][0] <= true <= result["intervals"][key][1]


def test_the_best_set_matches_exhaustive_search():
    cases = [(graph, int(row["component_bound"])) for graph, row in small_graphs()]
    for graph in (family(10, seed) for family in (random_ears, random_bipartite) for seed in range(8)):
        cases.append((graph, max(component_bound(graph, s) for k in range(1, 6) for s in combinations(graph, k))))
    for graph, expected in cases:
        found = best_set([list(graph[v]) for v in sorted(graph)], graph.number_of_edges(), Clock(600))
        assert found.bound.value == component_bound(graph, found.nodes) == expected


def component_bound(graph, chosen):
    return len(graph) + nx.number_connected_components(nx.restricted_view(graph, chosen, [])) - len(chosen)
