import os
import subprocess
import sys
from pathlib import Path

import pytest
from browser import ROOT, server
from playwright.sync_api import expect

from ecss.examples.designed import complete_bipartite
from ecss.formats.saved import to_link

FITS = """() => [...document.querySelectorAll("[data-testid=stMain], .ecss-say, .ecss-left")]
    .every((box) => box.scrollHeight <= box.clientHeight + 1)"""


def test_stepping_through_the_opening_example(visit):
    tab = visit()
    expect(tab.sentence).to_contain_text("these 24 edges")
    seen = {}
    for step in range(1, int(tab.counter.inner_text().split("/")[1]) + 1):
        expect(tab.counter).to_contain_text(f"{step} /")
        seen[tab.title.inner_text()] = (
            tab.sentence.inner_text(),
            tab.page.locator(".ecss-ratio").inner_text(),
            tab.pixels(),
        )
        assert tab.page.evaluate(FITS), f"step {step} needs scrolling on a projector"
        tab.press("ArrowRight")
    assert {"Conflict: one end in T", "Conflict: both ends in one 3-ear", "Conflict: ends in two 3-ears"} <= set(seen)
    assert "No ratio yet" in seen["Ear P6: length 3"][1]
    assert seen["Ear P7: length 3"][1] == "20 kept / bound 14: ratio at most 1.429"
    assert "2–6–8–7–4" in seen["Splice into Q4"][0]
    assert seen["Theorem 12"][1] == "17 kept / bound 14: ratio at most 1.215"
    pictures = [picture for title, (_, _, picture) in seen.items() if title.startswith(("Ear P", "Conflict", "Splice"))]
    assert len(set(pictures)) == len(pictures) == 14


def test_controls_hover_and_drags(visit):
    tab = visit()
    tab.settle()
    x, y = tab.spot(8)
    tab.drag((x, y), (x - 30, y - 90))
    tab.button("Zoom out").click()
    moved = tab.spot(8)
    assert moved[1] < y - 40
    tab.button("Splicing").click()
    tab.settle()
    assert tab.spot(8) == pytest.approx(moved, abs=1)
    before = tab.pixels()
    tab.page.locator(".ecss-ears li", has_text="P4").hover()
    assert tab.pixels() != before
    tab.page.get_by_label("Speed").select_option("10")
    tab.button("Play").click()
    expect(tab.title).to_have_text("The result")
    tab.button("First step").click()
    tab.button("Even ears").click()
    tab.button("Skip to φ").click()
    expect(tab.title).to_have_text("φ = 1")


def test_examples_and_a_pasted_graph_with_a_bridge(visit):
    tab = visit()
    tab.choose("Example", "K(2,5)")
    tab.press("End")
    expect(tab.sentence).to_contain_text("keeps 10 edges, and no solution has fewer than 10")
    tab.popover("Upload")
    tab.paste("a b\nb c\nc a\nc <img/src=x>")
    expect(tab.sentence).to_contain_text("c–<img/src=x> is a bridge")
    assert tab.page.locator(".ecss img").count() == 0


def test_streamlit_run_and_a_deep_link_into_a_fresh_server(visit):
    with server([sys.executable, "-m", "streamlit", "run", "app.py", "--server.port"]) as url:
        tab = visit(url + "walkthrough")
        expect(tab.title).to_have_text("The problem")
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
        expect(tab.title).to_have_text("One block")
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
    expect(tab.sentence).to_contain_text("falls from 17 edges to 14")
    expect(tab.page.locator(".ecss-true")).to_contain_text("True ratio exactly 14/14")
