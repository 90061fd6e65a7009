"""The searches for a start, against exhaustive search and the paper's tight examples."""

import random
from dataclasses import replace

import networkx as nx
import pytest
from oracles import networks, starts

import ecss
from ecss.examples.families import tight_one, tight_two
from ecss.examples.random_graphs import random_ears
from ecss.graphs.network import Network
from ecss.studies.starts import spread
from ecss.work import Work


def splices(solution):
    return sum(len(run.splices) for run in solution._runs)


def test_a_splice_is_found_on_every_small_graph_that_has_one():
    for graph, known in starts():
        solution = ecss.solve(graph, ears="splices")
        assert solution.guarantee and min(1, int(known["most_splices"])) <= splices(solution) <= int(
            known["most_splices"]
        )


def test_a_splice_is_found_on_most_real_networks():
    solutions = [ecss.solve(graph, ears="splices") for graph, _ in networks()]
    assert all(solution.guarantee for solution in solutions)
    assert sum(splices(solution) > 0 for solution in solutions) >= 112


@pytest.mark.parametrize("part", range(2))
def test_the_worst_start_found_is_the_worst_on_every_small_graph(part):
    for graph, known in starts()[part::2]:
        solution = ecss.solve(graph, ears="worst")
        assert solution.guarantee and len(solution.edges) == int(known["most_kept"])


@pytest.mark.parametrize(("example", "least"), [(tight_two(1), 20), (tight_two(2), 105), (tight_one(1), 22)])
def test_the_papers_worst_starts_are_found_from_the_graph_alone(example, least):
    for seed in range(3):
        edges = list(example.work.network.named_edges)
        random.Random(seed).shuffle(edges)
        assert len(ecss.solve(nx.Graph(edges), ears="worst").edges) >= least


@pytest.mark.parametrize("ears", ["splices", "worst"])
def test_a_search_repeats_for_a_seed_and_yields_to_a_given_start(ears):
    graph = nx.compose(random_ears(40, 1), nx.cycle_graph([0, "a", "b"]))
    first, again = (ecss.solve(graph, ears=ears, seed=5) for _ in range(2))
    assert first.to_dict() == again.to_dict()
    given = [[0, 1, 2, 3, 4, 0]]
    assert len(ecss.solve(nx.complete_graph(5), start=given, ears=ears).edges) == 5


def test_each_start_of_a_spread_gives_its_size_and_the_last_is_the_worst_found():
    graph = nx.compose(random_ears(20, 1), nx.relabel_nodes(nx.petersen_graph(), lambda v: v + 19))
    work = Work(Network.from_graph(graph))
    found = spread(work)
    assert len(found.counts) > 2
    assert all(len(each.solve().edges) == kept and each.solve().guarantee for kept, each in found.works.items())
    assert found.works[max(found.counts)].start == replace(work, ears="worst").with_start().start
