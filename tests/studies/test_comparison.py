"""How Compare times the methods."""

import itertools

import networkx as nx
import pytest

from ecss import solve
from ecss.examples.catalogue import ready
from ecss.graphs.network import Network
from ecss.studies import comparison
from ecss.work import Work


@pytest.mark.parametrize(("ticks", "shown"), [([0, 9, 0, 3, 0, 1, 0, 2, 0, 2], 1), ([0, 900], 900)])
def test_compare_takes_the_best_of_a_few_runs_and_repeats_no_slow_one(monkeypatch, ticks, shown):
    milliseconds = itertools.cycle(ticks)
    monkeypatch.setattr(comparison, "perf_counter", lambda: next(milliseconds) / 1000)
    result = comparison.compare(Work(Network.from_graph(nx.petersen_graph())), 600)
    assert set(result.seconds.values()) == {shown / 1000}


def test_each_method_runs_with_its_own_defaults_and_the_walkthroughs_start_has_its_own_row():
    work = ready("tight-one")
    solutions = comparison.compare(work, 10).solutions
    for title, (method, improve) in comparison.CONTESTANTS.items():
        assert len(solutions[title].edges) == len(solve(work.network.graph, method, improve=improve).edges)
    assert len(solutions[comparison.PAPER].edges) < len(solutions[comparison.WALKTHROUGH].edges) == 39
    assert comparison.WALKTHROUGH not in comparison.compare(ready("k25"), 10).solutions
