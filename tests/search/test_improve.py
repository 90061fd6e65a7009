import random
from statistics import mean

import networkx as nx
from oracles import is_2ec, is_2ecss, networks

import ecss
from ecss.examples.random_graphs import RANDOM_FAMILIES, random_cubic
from ecss.search.subgraph import Subgraph


def test_improved_answers_on_the_real_networks():
    ratios = []
    for graph, row in networks():
        plain, better = ecss.solve(graph), ecss.solve(graph, improve=True)
        assert is_2ecss(graph, better.edges)
        assert len(better.edges) <= len(plain.edges)
        assert better.to_dict()["blocks"] == plain.to_dict()["blocks"]
        ratios.append(len(better.edges) / int(row["optimum"]))
    assert mean(ratios) <= 1.001


def test_it_is_repeatable_and_needs_no_exact_solver(monkeypatch):
    monkeypatch.setattr("ecss.exact.highs._solver", None)
    graph = random_cubic(200, 3)
    first, second = (ecss.solve(graph, seed=2, improve=True).edges for _ in range(2))
    assert first == second
    assert len(first) <= 204


def test_the_local_test_of_an_exchange_agrees_with_networkx():
    rng, outcomes = random.Random(0), set()
    for seed in range(300):
        graph = rng.choice(list(RANDOM_FAMILIES.values()))(12, seed)
        kept = Subgraph(12, list(graph.edges))
        removed, added = rng.sample(list(graph.edges), rng.randint(1, 3)), rng.sample(list(nx.non_edges(graph)), 2)
        changed = graph.copy()
        changed.remove_edges_from(removed)
        changed.add_edges_from(added)
        accepted = kept.exchange(removed, added)
        assert accepted == is_2ec(changed)
        assert nx.utils.edges_equal(kept.edges(), (changed if accepted else graph).edges)
        outcomes.add(accepted)
    assert outcomes == {True, False}
