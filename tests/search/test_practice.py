import random

import networkx as nx
from oracles import exhaustive_phi, small_graphs

from ecss.examples.designed import several_blocks, tour
from ecss.graphs.network import Network
from ecss.search.practice import Practice
from ecss.work import Work


def test_hints_lead_to_the_best_finish_from_any_beginning():
    rng = random.Random(0)
    for graph, _ in small_graphs()[::2]:
        if not nx.is_biconnected(graph):
            continue
        network = Network.from_graph(graph)
        practice = Practice(network)
        while not practice.ears or practice.path:  # wander into a first cycle
            before = list(practice.path)
            practice.click(rng.choice(network.nodes))
            if before == practice.path and rng.random() < 0.1:
                practice.undo()
        best = practice.even + exhaustive_phi(network.graph, practice.ears[0])
        while practice.unbuilt:
            practice.ask()
            assert practice.advice.fewest_even == best
            for node in practice.advice.ear:
                practice.click(node)
                assert not practice.objection
        assert practice.even == best
        assert bool(Work(network, start=practice.ears).solve().guarantee) == (best == practice.phi)


def test_hints_cover_every_block():
    work = several_blocks()
    practice = Practice(work.network)
    while practice.unbuilt:
        practice.ask()
        for node in practice.advice.ear:
            practice.click(node)
    assert work.solve(start=practice.ears).phi == practice.even


def test_illegal_clicks_are_explained_and_change_nothing():
    practice = Practice(tour().network)
    for node in "1231":
        practice.click(node)
    for clicks, reason in (
        ("8", "must start on an earlier ear"),
        ("21", "already used"),
        ("2672", "not an edge"),
        ("2452", "closed"),
    ):
        for node in clicks:
            practice.click(node)
        assert reason in practice.objection
        assert (len(practice.ears), practice.path) == (1, list(clicks[:-1]))
        while practice.path:
            practice.undo()


def test_a_cut_node_is_one_node_to_reach():
    assert Practice(Network.from_graph(nx.windmill_graph(2, 3))).unreached == 5
