"""Child processes, whatever the folder, the site's start-up files and the terminal do."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from ecss.processes.worker import Pool

ROOT = Path(__file__).parents[2]
HANDLER = """
import os, random, sys
def answer(request, report):
    print("noise", flush=True)
    niceness = os.nice(0) if hasattr(os, "nice") else 0
    return {"random": random.__file__, "input": sys.stdin.read(), "niceness": niceness}[request]
"""


@pytest.fixture
def ask(tmp_path):
    def asked(request, **options):
        (tmp_path / "handler.py").write_text(HANDLER)
        with Pool(str(tmp_path / "handler.py"), 0, **options).worker(lambda: True) as worker:
            return worker.ask(request, print, lambda: True)

    return asked


def test_no_file_in_the_current_folder_passes_for_a_standard_module(ask, tmp_path, monkeypatch):
    for name in ("queue", "random", "pickle", "math"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", ["", str(tmp_path), *sys.path])
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert Path(ask("random")).parent == Path(os.__file__).parent


@pytest.mark.parametrize("code", ["print('hello')", "print('x' * 200_000, end='', flush=True)", "input()"])
def test_a_sitecustomize_may_print_and_read(ask, tmp_path, monkeypatch, code):
    (tmp_path / "sitecustomize.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()\n{code}")
    monkeypatch.syspath_prepend(tmp_path)
    assert ask("random") and (tmp_path / "ran").exists()


def test_standard_input_is_the_null_device(ask):
    assert ask("input") == ""


@pytest.mark.skipif(os.name == "nt", reason="Windows has priority classes instead")
def test_the_priority_is_normal_unless_a_low_one_is_asked_for(ask):
    assert ask("niceness") == os.nice(0) < ask("niceness", low_priority=True)


INTERRUPTED = """
import functools, sys, time
from ecss.ui.jobs.queues import BRIEF, LONG
from ecss.ui.jobs.tasks import quietly
BRIEF.run(functools.partial(quietly, int))
try:
    LONG.run(functools.partial(quietly, functools.partial(time.sleep, 600)), lambda *_: print(flush=True))
except KeyboardInterrupt:
    sys.exit(BRIEF.run(functools.partial(quietly, functools.partial(int, "7"))))
"""


@pytest.mark.skipif(os.name == "nt", reason="it needs process groups")
def test_ctrl_c_is_the_parents_alone():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    default = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen([sys.executable, "-c", INTERRUPTED], cwd=ROOT, process_group=0, **pipes, **default) as parent:
        parent.stdout.readline()
        os.killpg(parent.pid, signal.SIGINT)
        _, errors = parent.communicate(timeout=120)
    assert (parent.returncode, errors) == (7, b"")
