"""How Compare times the methods."""

import itertools

import networkx as nx
import pytest

from ecss.graphs.network import Network
from ecss.studies import comparison
from ecss.work import Work


@pytest.mark.parametrize(("ticks", "shown"), [([0, 9, 0, 3, 0, 1, 0, 2, 0, 2], 1), ([0, 900], 900)])
def test_compare_takes_the_best_of_a_few_runs_and_repeats_no_slow_one(monkeypatch, ticks, shown):
    milliseconds = itertools.cycle(ticks)
    monkeypatch.setattr(comparison, "perf_counter", lambda: next(milliseconds) / 1000)
    result = comparison.compare(Work(Network.from_graph(nx.petersen_graph())), 600)
    assert set(result.seconds.values()) == {shown / 1000}
