"""When Python's cycle collector is paused."""

import gc
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import ecss
from ecss.graphs.memory import gc_paused


def collecting_during(**options):
    seen = set()
    ecss.solve(nx.petersen_graph(), progress=lambda stage, done: seen.add(gc.isenabled()), **options)
    return seen


@pytest.mark.parametrize("options", [{"method": "exact"}, {"improve": True}])
def test_a_search_leaves_the_collector_on(monkeypatch, options):
    monkeypatch.setattr(threading, "active_count", lambda: 1)
    assert collecting_during(**options) == {True}
    assert collecting_during() == {False} and gc.isenabled()


def test_nothing_pauses_the_collector_beside_another_thread():
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(collecting_during).result() == {True}
        with gc_paused():
            assert gc.isenabled()
