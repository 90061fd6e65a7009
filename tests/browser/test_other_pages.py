"""Tightness, Bounds and Compare."""

import re

import networkx as nx
from playwright.sync_api import expect

from ecss.examples.random_graphs import random_ears
from ecss.graphs.network import Network
from ecss.saving.saved import to_link
from ecss.work import Work


def open_on(visit, page, work):
    tab = visit(f"#work={to_link(work if isinstance(work, Work) else Work(Network.from_graph(work)))}")
    tab.settle()
    tab.go(page)
    return tab


def test_the_tight_lessons_fit_a_projector_and_export(visit):
    tab = visit("tightness", reduced_motion="reduce")
    tab.settle()
    tab.button("Result").click()
    tab.sees("At q = 2 the ratio is 39/29")
    for part in (tab.view, tab.page.locator("[data-panel=chart]"), tab.page.locator("[data-panel=meter]"), tab.counter):
        expect(part).to_be_in_viewport(ratio=0.99)
    tab.page.get_by_role("slider", name="The size of the graph").focus()
    tab.page.get_by_role("slider", name="The size of the graph").evaluate(
        "(slider) => slider.dispatchEvent(new KeyboardEvent('keydown', {key: 'Tab', bubbles: true}))"
    )
    tab.press("End")
    tab.sees("At q = 12 the ratio is 209/149")
    tab.popover("Export")
    assert b"209/149" in tab.download("Download walkthrough.html")
    tab.press("Escape")
    tab.section("second family")
    tab.button("Open in the full walkthrough").click()
    expect(tab.title).to_have_text("Survive any one failure, with few edges")
    tab.choose("Lesson", "4/3 algorithm")
    tab.press("End")
    expect(tab.sentence).to_contain_text("keeps 105 edges, and this one keeps 75")


def test_the_worst_start(visit):
    tab = visit("tightness")
    tab.section("worst start")
    tab.choose("Example", "Second tight")
    tab.sees("The worst found keeps 105 edges")
    tab.button("Open this start in the walkthrough").click()
    tab.button("Result").click()
    tab.sees("the worst start that it found")


def test_bounds_leads_to_the_steps_and_tries_the_open_questions(visit):
    tab = visit("bounds?example=ladder-doubled&size=4")
    expect(tab.page.get_by_role("row", name="max(")).to_contain_text("No")
    tab.choose("Example", "K(2,5)")
    expect(tab.page.get_by_role("img", name="L_φ = 10")).to_be_visible()
    tab.button("Check the certificate for φ").click()
    tab.sees("So φ = 4")
    for row, title in (
        (1, "Add up the pieces"),
        (4, "The largest earmuff gives a lower bound"),
        (5, "Allow fractions of edges"),
    ):
        tab.button("Why?").nth(row).click()
        expect(tab.title).to_have_text(title)
        tab.go("Bounds")


def test_the_index_opens_the_step(visit):
    tab = visit()
    for name, title in (
        ("Theorem 3", "Each ear is an alternating path"),
        ("Remark 14", "Buying an edge twice can pay"),
    ):
        tab.go("Paper")
        tab.page.get_by_role("link", name=name, exact=True).click()
        expect(tab.title).to_have_text(title)


def test_compare_and_an_experiment(visit):
    tab = visit("compare")
    expect(tab.page.get_by_role("row", name="walkthrough's start")).to_contain_text(re.compile(r"24\s*17/12\s*1.143"))
    expect(tab.page.locator(".ecss-view")).to_have_count(8)
    tab.section("random graphs")
    tab.page.get_by_role("spinbutton", name="Trials").fill("4")
    tab.button("Run").click()
    assert tab.download("Download CSV").count(b"\n") == 1 + 4 * 7
    tab.button("Open it in the walkthrough").click()
    expect(tab.sentence).to_contain_text("all 30 nodes")


def test_a_bridge_on_every_page(visit):
    tab = open_on(visit, "Bounds", nx.barbell_graph(4, 0))
    tab.sees("3–4 is a bridge")
    tab.go("Compare")
    tab.button("Keep the bridges, solve each piece").click()
    tab.sees("Exact search: 9")
    tab.go("Walkthrough")
    tab.press("End")
    expect(tab.sentence).to_contain_text("keeps 9 edges")


def test_a_thousand_nodes_on_every_page(visit):
    tab = open_on(visit, "Bounds", random_ears(1000, 1))
    expect(tab.page.get_by_role("img", name="n = 1000")).to_be_visible(timeout=60_000)
    tab.button("Why?").first.click()
    expect(tab.title).to_have_text("The simplest count: nodes", timeout=60_000)
    tab.go("Compare")
    expect(tab.page.locator(".ecss-view")).to_have_count(7)
    tab.go("Graph")
    tab.sees("1,000 nodes")
