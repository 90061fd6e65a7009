"""Tightness, Bounds and Compare."""

import re

import networkx as nx
from playwright.sync_api import expect

from ecss.exact import tsp
from ecss.examples.catalogue import EXAMPLES
from ecss.examples.random_graphs import random_ears
from ecss.graphs.network import Network
from ecss.saving.saved import to_link
from ecss.studies.bounds import Study
from ecss.work import Work

SECTIONS = ["Remove nodes", "even ears", "Round trips", "prices"]


def open_on(visit, page, work):
    tab = visit(f"#work={to_link(work if isinstance(work, Work) else Work(Network.from_graph(work)))}")
    tab.settle()
    tab.go(page)
    return tab


def shows(tab, label, value):
    cell = tab.page.locator(".ecss-values div").filter(has=tab.page.get_by_text(label, exact=True), visible=True)
    expect(cell.locator("b")).to_have_text(value)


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


def test_the_worst_start_and_the_open_questions(visit):
    tab = visit("tightness")
    tab.section("Gaps")
    shows(tab, "ε / Lφ", "1.25")
    tab.page.get_by_role("button", name="a graph to start from").click()
    expect(tab.page.get_by_role("row", name="max(")).to_contain_text("No")
    tab.section("worst start")
    tab.choose("Example", "Second tight")
    tab.sees("The worst found keeps 105 edges")
    tab.button("Open this start in the walkthrough").click()
    tab.button("Result").click()
    tab.sees("the worst start that it found")


def test_bounds_by_hand_and_by_search(visit):
    tab = open_on(visit, "Bounds", EXAMPLES["k25"].make())
    expect(tab.page.get_by_role("img", name="L_φ = 10")).to_be_visible()
    tab.section("Remove nodes")
    for node in (0, 3, 1, 3):
        tab.click(node)
    tab.sees("7 + 5 − 2 = 10")
    tab.button("Find the best S").click()
    tab.sees("no S gives more")
    tab.section("Even ears")
    tab.button("Check the certificate").click()
    tab.sees("So φ = 4")
    tab.choose("Example", "Splice: one end")
    tab.click(4)
    tab.sees("Without 4, the thick edges match")


def test_section_5(visit):
    tab = open_on(visit, "Bounds", EXAMPLES["petersen"].make())
    tab.section("Round trips")
    for topic, label, value in (
        ("Fractional tours", "z2CUT", "10"),
        ("From a tour to", "Best tour", "11"),
        ("Buying an edge twice", "With doubling", "11"),
    ):
        tab.page.get_by_text(topic).first.click()
        tab.settle()
        shows(tab, label, value)
    tab.page.get_by_role("slider").focus()
    tab.press("End")
    tab.sees("There are 11 edges, and none is doubled")
    tab.page.get_by_text("How far apart?").click()
    tab.sees("is an open conjecture")
    tab.section("prices")
    tab.page.get_by_role("button", name="weighted prism").click()
    shows(tab, "Cheapest, each edge once", "14")
    shows(tab, "Subtour LP, zST", "12")


def test_compare_and_an_experiment(visit):
    tab = visit("compare")
    expect(tab.page.get_by_role("row", name="Cheriyan")).to_contain_text(re.compile(r"24\s*17/12\s*1.143"))
    expect(tab.page.locator(".ecss-view")).to_have_count(7)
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
    for section in SECTIONS:
        tab.section(section)
        expect(tab.page.get_by_test_id("stException")).to_have_count(0)
    tab.go("Compare")
    expect(tab.page.locator(".ecss-view")).to_have_count(7)
    tab.go("Graph")
    tab.sees("1,000 nodes")


def test_an_edge_walked_more_than_twice_says_so_and_the_salesman_owns_up_to_ignoring_weights(visit):
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 0), ("b", "c", 0), ("c", "d", 0), ("a", "e", 0), ("d", "e", 3)])
    work = Work(Network.from_graph(graph))
    costs = Study(work, 10).weighted
    walked = tsp.walk_tour(costs.graph, list(costs.christofides))
    assert max(walked.values()) > 2
    tab = open_on(visit, "Bounds", work)
    tab.section("prices")
    marks = tab.page.locator(".ecss-view").nth(2).evaluate("({ view }) => view.figures")
    tags = [mark["shape"][2] for mark in marks if str(mark["id"])[0] == "t" and mark["shape"][0] == "Text"]
    assert sorted(tags) == sorted(f"{copies} × 0" if copies > 1 else "0" for copies in walked.values())
    tab.section("Round trips")
    tab.sees("ignores the graph's weights")
