import random
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest
from oracles import exhaustive_cost, is_2ec, is_2ecss, networks, small_graphs

import ecss
from ecss.exact import tsp
from ecss.exact.best_set import best_set
from ecss.exact.clock import Clock
from ecss.examples import families
from ecss.examples.random_graphs import RANDOM_FAMILIES, random_bipartite, random_ears
from ecss.graphs.network import Network
from ecss.studies.bounds import Study, multigraph
from ecss.studies.comparison import CONTESTANTS, experiment, to_csv
from ecss.work import Work


def study(graph, seconds=300):
    return Study(graph if isinstance(graph, Work) else Work(Network.from_graph(graph)), seconds)


def survives_a_failure(counts, n):
    graph = nx.MultiGraph(list(counts.elements()))
    return len(graph) == n and is_2ec(graph)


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
    result = study(nx.tutte_graph(), seconds=0).to_dict()
    assert (result["optimum"], result["l_c"], result["tour"]) == (None, None, None)
    for key, true in (("optimum", 47), ("tour", 47), ("subtour_lp", 46)):
        assert result["intervals"][key][0] <= true <= result["intervals"][key][1]


@pytest.mark.parametrize(("method", "factor"), [("ears", 2), ("dfs", Fraction(3, 2)), ("evenmin", Fraction(3, 2))])
def test_each_approximation_keeps_its_guarantee(method, factor):
    for graph, row in small_graphs() + networks():
        solution = ecss.solve(graph, method, seed=len(graph) % 3)
        assert is_2ecss(graph, solution.edges)
        assert solution.guarantee == factor
        assert solution.lower_bound <= int(row["optimum"])
        assert len(solution.edges) <= factor * solution.lower_bound


def component_bound(graph, chosen):
    return len(graph) + nx.number_connected_components(nx.restricted_view(graph, chosen, [])) - len(chosen)


def test_the_best_set_matches_exhaustive_search():
    cases = [(graph, int(row["component_bound"])) for graph, row in small_graphs()]
    for graph in (family(10, seed) for family in (random_ears, random_bipartite) for seed in range(8)):
        cases.append((graph, max(component_bound(graph, s) for k in range(1, 6) for s in combinations(graph, k))))
    for graph, expected in cases:
        found = best_set([list(graph[v]) for v in sorted(graph)], graph.number_of_edges(), Clock(600))
        assert found.bound.value == component_bound(graph, found.nodes) == expected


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
        tsp.with_doubles(multigraph(unit.doubled.amounts)),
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
        assert is_2ecss(graph, list(costs.arborescences))
        assert tsp.cost_of(costs.graph, costs.arborescences) <= 2 * optimum * (1 + 1e-9)
        distance = dict(nx.all_pairs_dijkstra_path_length(graph))
        tours = (
            sum(distance[u][v] for u, v in pairwise([0, *order, 0])) for order in permutations(range(1, len(graph)))
        )
        assert costs.tour.cost.value == pytest.approx(min(tours))
        assert costs.doubled.cost.value <= optimum * (1 + 1e-9)
        assert tsp.cost_of(costs.completion, costs.christofides) <= 1.5 * costs.doubled.cost.value * (1 + 1e-9)


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_an_experiment(family):
    trials = experiment(family, 12, 3, seed=5, time_limit=300)
    assert all(trial.comparison.optimum.value for trial in trials)
    assert all(1 <= trial.comparison.ratio(title).value <= 2 for trial in trials for title in CONTESTANTS)
    assert len(to_csv(trials).splitlines()) == 1 + 3 * len(CONTESTANTS)
