"""`ecss.walkthrough` in real JupyterLab."""

import json
import sys

import pytest
from browser import ROOT, server
from playwright.sync_api import expect

CELLS = [
    "import networkx as nx, ecss\necss.walkthrough(nx.petersen_graph())",
    "ecss.walkthrough(nx.relabel_nodes(nx.wheel_graph(6), {0: '\"></iframe><b>'}), 'sv')",
    "6 * 7",
]


@pytest.fixture
def lab(tmp_path, browser):
    cells = [
        {"cell_type": "code", "source": cell, "metadata": {}, "outputs": [], "execution_count": None} for cell in CELLS
    ]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    (tmp_path / "two.ipynb").write_text(
        json.dumps({"cells": cells, "metadata": kernel, "nbformat": 4, "nbformat_minor": 4})
    )
    folders = {f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    options = "--no-browser --allow-root --ip 127.0.0.1 --IdentityProvider.token=secret --log-level=ERROR"
    offline = (
        "--LabApp.news_url=None --LabApp.extension_manager=readonly "
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"
    )
    command = [sys.executable, "-m", "jupyterlab", *options.split(), *offline.split(), "--port"]
    with server(command, tmp_path, {**folders, "IPYTHONDIR": str(tmp_path), "PYTHONPATH": str(ROOT)}) as url:
        page = browser.new_page(viewport={"width": 1366, "height": 1700})
        page.set_default_timeout(90_000)
        foreign = []
        page.on("request", lambda sent: sent.url.startswith((url, "data:", "blob:")) or foreign.append(sent.url))
        page.goto(f"{url}lab/tree/two.ipynb?token=secret")
        yield page
        page.close()
        assert foreign == []


def test_two_players_and_the_notebook_each_keep_their_keys(lab):
    lab.get_by_text("| Idle").wait_for()
    cells = lab.locator(".jp-Notebook .jp-Cell")
    for place in range(2):
        cells.nth(place).locator(".cm-content").click()
        lab.keyboard.press("Control+Enter")
        cells.nth(place).locator("iframe").wait_for()
    first, second = (cells.nth(place).frame_locator("iframe") for place in range(2))
    counters = [player.locator(".ecss-counter") for player in (first, second)]

    def expect_steps(*steps):
        for counter, step in zip(counters, steps, strict=True):
            expect(counter).to_contain_text(f"{step} / ")

    expect_steps(1, 1)
    first.locator(".ecss-sentence h2").click()
    for key in ("ArrowRight", "ArrowRight", "b", "d", "d"):  # the notebook's keys to add a cell, and to delete one
        lab.keyboard.press(key)
    expect_steps(3, 1)
    second.locator(".ecss-sentence h2").click()
    lab.keyboard.press("ArrowRight")
    expect_steps(3, 2)
    expect(cells).to_have_count(3)

    cells.nth(2).locator(".cm-content").click()
    for key in ("End", "ArrowLeft", "1", "Space", "+", "Space", "Shift+Enter"):
        lab.keyboard.press(key)
    expect(cells.nth(2).locator(".jp-OutputArea-output")).to_have_text("13")
    expect_steps(3, 2)
