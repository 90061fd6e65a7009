"""The queues and the shared results that let one server hold a class."""

import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import psutil
import pytest

from ecss import EcssError
from ecss.formats.options import Doubt, Options
from ecss.saving.opening import read_bytes
from ecss.ui.jobs.queues import Queue
from ecss.ui.jobs.shared import Shared
from ecss.ui.jobs.tasks import quietly


class Left(BaseException):
    """As Streamlit's own, when a user leaves."""


def leave(*_):
    raise Left


def job(function, *arguments):
    return partial(quietly, partial(function, *arguments))


def until_told(file, progress):
    while not file.exists():
        progress(f"process {os.getpid()}", 0.5)
        time.sleep(0.02)
    return "first"


def test_a_job_waits_its_turn_and_says_so(tmp_path):
    queue, running, said = Queue(1), threading.Event(), []

    def hear(stage, _):
        said.append(stage)
        (tmp_path / "done").touch()

    with ThreadPoolExecutor() as pool:
        first = pool.submit(queue.run, partial(until_told, tmp_path / "done"), lambda *_: running.set())
        assert running.wait(60)
        with pytest.raises(Left):
            queue.run(job(os.mkdir, tmp_path / "never"), leave)
        assert queue.run(job(pow, 2, 10), hear) == 1024
    assert first.result() == "first"
    assert said[0] == "Waiting for a turn on the server: 1 job ahead"
    assert not (tmp_path / "never").exists()


def test_a_job_is_killed_when_its_user_leaves(tmp_path):
    queue, seen = Queue(1), []

    def hear(stage, _):
        if stage.startswith("process"):
            seen.append(psutil.Process(int(stage.split()[1])))
            raise Left

    with pytest.raises(Left):
        queue.run(partial(until_told, tmp_path / "never"), hear)
    assert queue.run(job(os.getpid)) not in (seen[0].pid, os.getpid())
    assert not seen[0].is_running()


def test_errors_come_back_whole_and_the_queue_goes_on():
    queue = Queue(1)
    with pytest.raises(Doubt) as doubt:
        queue.run(job(read_bytes, b"a,b,c,d\ne,f,g,h\ni,j,k,l\n", "a.csv", Options()))
    assert doubt.value.survey.choices
    with pytest.raises(EcssError, match="could not finish"):
        queue.run(job(os._exit, 1))
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        queue.run(job(divmod, 1, 0))
    assert queue.run(job(print, "noise")) is None


def test_a_shared_result_is_computed_once_for_all_who_ask_together():
    shared, calls, waiting = Shared(10_000), [], threading.Event()

    def compute():
        calls.append(waiting.wait(60))
        return [1]

    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(lambda _: shared.get("key", compute, lambda *_: waiting.set()), range(8)))
    assert calls == [True] and all(result is results[0] for result in results)


def test_another_user_takes_over_from_one_who_leaves():
    shared = Shared(10_000)
    with pytest.raises(Left):
        shared.get("key", leave)
    assert shared.get("key", lambda: 7) == 7


def test_the_least_recently_used_results_make_room():
    shared, calls = Shared(2_500), []
    for key in "abacab":
        shared.get(key, lambda key=key: calls.append(key) or bytes(1000))
    assert "".join(calls) == "abcb"


def test_where_no_child_can_start_the_job_runs_here(monkeypatch):
    monkeypatch.setattr("sys.executable", "no-such-python")
    assert Queue(1).run(job(os.getpid)) == os.getpid()
