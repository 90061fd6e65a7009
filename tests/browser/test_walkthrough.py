import os
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest
from browser import ROOT, server
from playwright.sync_api import expect

from ecss.examples.designed import complete_bipartite
from ecss.saving.saved import to_link

FITS = """() => [...document.querySelectorAll("[data-testid=stMain], .ecss-say")]
    .every((box) => box.scrollHeight <= box.clientHeight + 1)"""


def test_stepping_through_the_opening_example(visit):
    tab = visit(reduced_motion="reduce")
    expect(tab.sentence).to_contain_text("These 28 edges")
    tab.sees("1–2 has failed")
    seen = []
    for step in range(1, int(tab.counter.inner_text().split("/")[1]) + 1):
        expect(tab.counter).to_contain_text(f"{step} /")
        seen.append(
            (tab.title.inner_text(), "".join(tab.page.locator("[data-panel=meter]").all_inner_texts()), tab.pixels())
        )
        assert tab.page.evaluate(FITS), f"step {step} needs scrolling on a projector"
        tab.press("ArrowRight")
    ratio = {" ".join(title.split()): text for title, text, _ in seen}
    assert {"Conflict: one end in T", "Conflict: both ends in one 3-ear", "Conflict: ends in two 3-ears"} <= set(ratio)
    assert "8 kept so far" in ratio["Add an ear"]
    assert "27 kept / lower bound 19: at most 1.422" in ratio["Every ear costs one extra edge"]
    assert "24 kept / optimum 21: just under 1.143" in ratio["17/12 = 1 + 1/4 + 1/6"]
    assert all(before[2] != after[2] for before, after in pairwise(seen))


def test_a_side_trip_returns_to_its_step_and_survives_a_reload(visit):
    tab = visit()
    tab.button("Even ears").click()
    tab.button("How is φ found?").click()
    tab.press("ArrowRight", 3)
    expect(tab.title).to_have_text("Shrink it to H1")
    tab.settle()
    tab.page.reload()
    expect(tab.title).to_have_text("Shrink it to H1")
    tab.press("ArrowRight", 4)
    expect(tab.title).to_have_text("As few even ears as possible")


def test_controls_hover_and_drags(visit):
    tab = visit(reduced_motion="reduce")
    tab.settle()
    tab.at("splicing/3 conflict")
    x, y = tab.spot(8)
    tab.drag((x, y), (x - 30, y - 90))
    tab.button("Zoom out").click()
    moved = tab.spot(8)
    assert moved[1] < y - 20
    tab.press("ArrowRight")
    tab.settle()
    assert tab.spot(8) == pytest.approx(moved, abs=1)
    before = tab.pixels()
    tab.page.locator("[data-panel=ledger] canvas").hover(position={"x": 150, "y": 42})
    assert tab.pixels() != before
    tab.page.get_by_label("Speed").select_option("10")
    tab.button("Play").click()
    expect(tab.title).to_have_text("What each idea gained")


def test_your_own_graph_shows_splices_and_switches_to_long_ears_in_one_click(visit):
    tab = visit()
    tab.popover("Upload")
    tab.paste("\n".join(f"{u} {v}" for u, v in nx.petersen_graph().edges))
    tab.press("Escape")
    tab.button("Splicing").click()
    expect(tab.title).to_contain_text("Conflict")
    tab.button("Result").click()
    tab.page.get_by_text("Full lesson").click()
    tab.sees("A search chose these ears")
    tab.button("Start from long ears").click()
    tab.sees("These ears were built to be long")


def test_examples_and_a_pasted_graph_with_a_bridge(visit):
    tab = visit()
    tab.choose("Example", "K(2,5)")
    tab.button("Result").click()
    expect(tab.sentence).to_contain_text("no solution has fewer than 10")
    tab.popover("Upload")
    tab.paste('a b\nb c\nc a\nc "<img/src=x>"')
    expect(tab.sentence).to_contain_text("c–<img/src=x> is a bridge")
    assert tab.page.locator(".ecss img").count() == 0


def test_streamlit_run_and_a_deep_link_into_a_fresh_server(visit):
    with server([sys.executable, "-m", "streamlit", "run", "app.py", "--server.port"]) as url:
        tab = visit(url + "walkthrough")
        expect(tab.title).to_have_text("Survive any one failure, with few edges")
        expect(tab.page.get_by_text("Page not found")).to_have_count(0)


def test_the_wheel_serves_the_app_from_any_folder(visit, tmp_path):
    subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, ROOT], check=True, capture_output=True)
    site, elsewhere = tmp_path / "site", tmp_path / "elsewhere"
    elsewhere.mkdir()
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--target", site, *tmp_path.glob("*.whl")]
    subprocess.run(install, check=True, capture_output=True)
    environment = {"PYTHONPATH": str(site)}
    where = [sys.executable, "-c", "from ecss.export.paths import SITE; print(SITE)"]
    assert Path(
        subprocess.check_output(where, cwd=elsewhere, env=os.environ | environment, text=True).strip()
    ).is_relative_to(site)
    with server([str(site / "bin" / "ecss"), "--port"], elsewhere, environment) as url:
        tab = visit(url)
        tab.press("ArrowRight")
        expect(tab.title).to_have_text("Every node needs two edges")
    assert not list(elsewhere.iterdir())


def test_ten_browsers_each_get_their_own_result(visit):
    sizes = range(3, 13)
    tabs = [visit(f"#work={to_link(complete_bipartite(2, size))}") for size in sizes]
    for tab, size in zip(tabs, sizes, strict=True):
        expect(tab.sentence).to_contain_text(f"all {size + 2} nodes")
        tab.press("End")
    for tab, size in zip(tabs, sizes, strict=True):
        expect(tab.sentence).to_contain_text(f"keeps {2 * size} edges")


def test_the_chapter_beyond_the_paper(visit):
    tab = visit()
    tab.popover("Options")
    tab.page.get_by_text("Add a last chapter").click()
    tab.settle()
    tab.press("Escape")
    tab.button("Beyond").click()
    tab.press("ArrowRight")
    expect(tab.sentence).to_contain_text("falls from 24 edges to 21")
    expect(tab.page.locator("[data-panel=meter]")).to_contain_text("21 kept / optimum 21: 1.000")
