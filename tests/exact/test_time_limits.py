"""Time limits hold, even if HiGHS's process hangs or dies. Wall times are in benchmarks/limits.py."""

import itertools
import math
import random
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import ecss
from ecss.exact import highs, highs_model
from ecss.exact.best_set import best_set
from ecss.exact.clock import Clock
from ecss.exact.highs import Row, minimise
from ecss.exact.highs_model import Model
from ecss.examples.random_graphs import random_cubic, random_ears
from ecss.graphs.network import Network
from ecss.processes import worker as workers
from ecss.studies.bounds import Study
from ecss.work import Work

ROOT = Path(__file__).parents[2]
# A HiGHS that proves 1.5, finds a solution, and then does {then}.
STUCK = """
import os, socket, time, numpy
def answer(request, report):
    report((1.5, numpy.ones(3)))
    {then}
"""


def handler(folder, code):
    (folder / "handler.py").write_text(code, encoding="utf-8")
    return str(folder / "handler.py")


def stuck(folder, then="time.sleep(600)"):
    return handler(folder, STUCK.format(then=then))


@pytest.fixture
def in_child(monkeypatch):
    """Sends even the smallest program to a child process."""
    workers.stop_all()
    monkeypatch.setattr(highs, "MOST_COLUMNS_IN_PROCESS", 0)
    yield
    workers.stop_all()


def two_of_three(clock):
    return minimise([1, 1, 1], 1, [Row([0, 1, 2], 2)], lambda x: [], clock, integral=True)


def on_first_report(monkeypatch, action):
    """A clock of ten minutes, which calls `action(clock)` once a worker has reported something."""
    heard, load = threading.Event(), workers.pickle.load
    monkeypatch.setattr(workers.pickle, "load", lambda file: (load(file), heard.set())[0])
    clock = Clock(600, lambda stage, done: heard.is_set() and action(clock))
    return clock


def test_a_stuck_solver_is_killed_and_what_it_proved_is_kept(in_child, monkeypatch, tmp_path):
    monkeypatch.setattr(highs.WORKERS, "handler", stuck(tmp_path))
    seen = set()
    clock = on_first_report(monkeypatch, lambda clock: (seen.update(workers._alive), clock.reserve(601)))
    bound, x = two_of_three(clock)
    assert (bound, list(x)) == (2, [1, 1, 1])
    assert [worker.process.poll() is not None for worker in seen] == [True]


def test_the_worker_dies_when_progress_raises(in_child, monkeypatch, tmp_path):
    monkeypatch.setattr(highs.WORKERS, "handler", stuck(tmp_path))
    seen = set()

    def leave(clock):
        seen.update(workers._alive)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        two_of_three(on_first_report(monkeypatch, leave))
    assert [worker.process.poll() is not None for worker in seen] == [True]


def test_a_crash_keeps_what_was_proved(in_child, monkeypatch, tmp_path):
    monkeypatch.setattr(highs.WORKERS, "handler", stuck(tmp_path, "os._exit(1)"))
    assert two_of_three(Clock(600)).bound == 2


def test_a_worker_that_never_starts_does_not_hold_the_search(in_child, monkeypatch, tmp_path):
    monkeypatch.setattr(highs.WORKERS, "handler", handler(tmp_path, "import time; time.sleep(600)"))
    assert two_of_three(Clock(0.1)) == (0, None)


@pytest.mark.parametrize("broken", [(sys, "executable", "no-such-python"), (highs.WORKERS, "handler", "no-such-file")])
def test_without_a_child_the_program_is_still_solved(in_child, monkeypatch, broken):
    monkeypatch.setattr(*broken)
    assert two_of_three(Clock(600)).bound == 2


def test_a_worker_is_reused_and_replaced_if_it_died(in_child):
    two_of_three(Clock(600))
    (worker,) = workers._alive
    assert two_of_three(Clock(math.inf)).bound == 2 and workers._alive == {worker}
    worker.process.kill()
    worker.process.wait()
    assert two_of_three(Clock(600)).bound == 2 and worker not in workers._alive


SCRIPT = """
import sys
sys.path.insert(0, {root!r})
import ecss, networkx
from ecss.exact import highs
highs.MOST_COLUMNS_IN_PROCESS = 0
highs.WORKERS.handler = {handler!r}
print(ecss.solve(networkx.petersen_graph(), "exact", time_limit=600).lower_bound, len(highs.WORKERS.idle))
"""


def script(folder, handler):
    (folder / "script.py").write_text(SCRIPT.format(root=str(ROOT), handler=handler), encoding="utf-8")
    return [sys.executable, "-W", "error::ResourceWarning", str(folder / "script.py")]


def test_a_script_needs_no_main_guard(tmp_path):
    done = subprocess.run(script(tmp_path, highs_model.__file__), capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("11 1\n", "")


def test_the_worker_dies_with_its_parent(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(120)
        waiting = stuck(tmp_path, f"line = socket.create_connection({server.getsockname()}); time.sleep(600)")
        with subprocess.Popen(script(tmp_path, waiting)) as parent:
            try:
                line, _ = server.accept()
            finally:
                parent.kill()
    with line, pytest.raises(ConnectionError):  # Windows resets the line where others close it
        line.settimeout(120)
        if line.recv(1) == b"":
            raise ConnectionError


def test_children_of_several_threads_agree_with_the_solver_in_process(in_child, monkeypatch):
    def values(seed):
        study = Study(Work(Network.from_graph(random_ears(14, seed))), 600)
        return [study.optimum.value, study.best_set.bound.value, study.unit.subtour.cost.value]

    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(values, range(6)))
    assert 1 <= len(workers._alive) <= 3
    monkeypatch.setattr(highs, "MOST_COLUMNS_IN_PROCESS", math.inf)
    assert np.allclose(found, [values(seed) for seed in range(6)])


@pytest.mark.parametrize("seed", range(4))
def test_streamed_bounds_and_solutions_are_true(seed):
    rng = random.Random(seed)
    costs, sizes = (np.array([[rng.randint(20, 99) for _ in range(14)] for _ in range(k)], float) for k in (1, 3))
    choices = np.array(list(itertools.product([0, 1], repeat=14)))
    optimum = (choices[(choices @ sizes.T >= 400).all(axis=1)] @ costs[0]).min()
    rows = highs._packed([Row(range(14), 400, factors=list(each)) for each in sizes], Clock(600))
    heard = []
    optimal, (value, _) = Model((costs[0], 1, True)).run(rows, 600, lambda: True, heard.append)
    assert optimal and value == pytest.approx(optimum)
    assert 0 < max(bound for bound, _ in heard) <= optimum + 1e-6
    assert {bool((sizes @ x.round() >= 400).all()) for _, x in heard if x is not None} == {True}


def test_with_no_time_no_program_is_built(monkeypatch):
    monkeypatch.setattr(highs, "_solver", None)
    graph = nx.petersen_graph()
    assert best_set([list(graph[v]) for v in graph], 11, Clock(0)).bound.high == 11


def test_an_overdue_search_skips_all_slow_work(monkeypatch):
    monkeypatch.setattr(Clock, "overdue", lambda *_: True)
    graph = random_cubic(200, 1)
    solution = ecss.solve(graph, "exact", improve=True, time_limit=0)
    assert solution.edges == ecss.solve(graph, "dfs").edges and solution.guarantee is None


def test_an_answer_that_meets_its_bound_is_not_called_stopped(monkeypatch):
    monkeypatch.setattr(Clock, "overdue", lambda *_: False)
    met = set()
    for graph in [nx.grid_2d_graph(6, 6), nx.petersen_graph(), *(random_cubic(36, seed) for seed in range(4))]:
        solution = ecss.solve(graph, "exact", improve=True, time_limit=0)
        proved = len(solution.edges) == solution.lower_bound
        assert (solution.guarantee, len(solution.notices)) == ((1, 0) if proved else (None, 1))
        met.add(proved)
    assert met == {True, False}
