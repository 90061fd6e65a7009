"""A user's graph is never lost, and an example never changed."""

import json
from pathlib import Path

import pytest
from browser import free_port, server
from playwright.sync_api import expect

from ecss.examples.designed import complete_bipartite
from ecss.formats.saved import to_link

TRIANGLE, SQUARE = "a b\nb c\nc a", "a b\nb c\nc d\nd a"


def bring(tab, text):
    tab.section("Upload")
    tab.paste(text)


def type_edges(tab, text):
    tab.section("Edges")
    tab.page.get_by_role("textbox", name="One edge on each line").fill(text)
    tab.press("Control+Enter")
    tab.settle()


def shelf(tab, *sizes):
    """Open My graphs, and expect entries with these numbers of edges."""
    tab.popover("My graphs")
    rows = tab.page.locator(".ecss-shelf li")
    for size in sizes:
        expect(rows.filter(has_text=f", {size} edges")).to_have_count(1)
    expect(rows).to_have_count(len(sizes))
    return rows


def reopen(tab, rows, index):
    rows.nth(index).get_by_role("button", name="Open").click()
    tab.settle()
    tab.press("Escape")


def test_a_graph_survives_an_example_a_reload_a_stray_click_and_a_link(visit, address):
    tab = visit("graph")
    bring(tab, SQUARE)
    tab.choose("Example", "Petersen")
    tab.page.reload()
    tab.sees("10 nodes, 15 edges")
    tab.settle()
    tab.page.mouse.click(60, 300)
    tab.sees("11 nodes, 15 edges")
    tab.choose("Example", "K(2,5)")
    tab.go("Walkthrough")
    tab.page.goto(f"{address}#work={to_link(complete_bipartite(2, 3))}")
    expect(tab.sentence).to_contain_text("These 6 edges")
    rows = shelf(tab, 6, 15, 4)
    expect(rows.nth(1).get_by_role("textbox")).to_have_value("Petersen graph, edited")
    reopen(tab, rows, 2)
    expect(tab.sentence).to_contain_text("These 4 edges")


def test_the_shelf_outlives_the_tab_and_the_server_and_can_be_tidied(visit):
    port = free_port()
    with server(port=port) as url:
        first = visit(url + "graph")
        bring(first, TRIANGLE)
        bring(first, SQUARE)
        shelf(first, 4, 3).first.get_by_role("textbox").fill("<b>Mine</b>")
        first.press("Enter")
        expect(first.page.get_by_placeholder("<b>Mine</b>")).to_be_visible()
        first.page.close()
    with server(port=port) as url:
        tab = visit(url, beside=first)
        rows = shelf(tab, 4, 3)
        expect(rows.first.get_by_role("textbox")).to_have_value("<b>Mine</b>")
        rows.last.get_by_role("button", name="Delete").click()
        tab.button("Really delete?").click()
        expect(rows).to_have_count(1)
        reopen(tab, rows, 0)
        expect(tab.sentence).to_contain_text("These 4 edges")


def test_two_tabs_that_edit_one_graph_keep_both_versions(visit):
    one = visit("graph")
    bring(one, SQUARE)
    two = visit("graph", beside=one)
    reopen(two, shelf(two, 4), 0)
    type_edges(one, SQUARE + "\na c")
    type_edges(two, SQUARE + "\na c\nb d")
    shelf(one, 6, 5)


def test_clearing_or_typing_another_graph_leaves_the_old_one_and_undo_survives_a_page_switch(visit):
    tab = visit("graph")
    type_edges(tab, SQUARE)
    type_edges(tab, "x y\ny z\nz x")
    tab.button("Clear").click()
    tab.page.mouse.click(300, 300)
    tab.sees("1 node, 0 edges")
    tab.go("Compare")
    expect(tab.button("Undo")).to_have_count(0)
    tab.go("Graph")
    tab.button("Undo").click()
    tab.button("Undo").click()
    tab.sees("3 nodes, 3 edges")
    shelf(tab, 0, 3, 4)


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); }", "is full"),
        (
            "const no = { get() { throw new DOMException('', 'SecurityError'); } };"
            "Object.defineProperties(window, { indexedDB: no, sessionStorage: no });",
            "does not let the app store",
        ),
    ],
)
def test_full_or_forbidden_storage_gets_a_message(visit, script, message):
    tab = visit("graph", script=script)
    bring(tab, SQUARE)
    expect(tab.page.locator(".ecss-warning")).to_contain_text(message)
    tab.sees("4 nodes, 4 edges")


def test_half_built_ears_survive_and_watching_them_leaves_the_example_alone(visit):
    tab = visit()
    tab.choose("Example", "Splice: one end")
    steps = tab.counter.inner_text()
    tab.page.get_by_text("Build your own ears").click()
    tab.sees("First click round any cycle")
    tab.settle()
    for node in (1, 2, 3, 4, 5, 1, 2, 7):
        tab.click(node)
    tab.sees("Ear under way: 2–7.")
    tab.go("Graph")
    tab.go("Walkthrough")
    tab.sees("Ear under way: 2–7.")
    tab.page.reload()
    tab.sees("Ear under way: 2–7.")
    tab.settle()
    for node in (6, 8, 9, 5):
        tab.click(node)
    tab.button("Watch the splicing from your ears").click()
    expect(tab.title).to_have_text("Nothing to splice")
    expect(tab.page.get_by_placeholder("Splice: one end in T, with your ears")).to_be_visible()
    tab.choose("Example", "Splice: one end")
    expect(tab.counter).to_have_text(steps)
    shelf(tab, 11)


def test_a_link_shows_no_other_graph_first_however_slow_the_server(visit):
    slow = """
        const send = WebSocket.prototype.send;
        let sent = 0;
        WebSocket.prototype.send = function (data) { setTimeout(() => send.call(this, data), sent++ ? 6000 : 0); };
        window.seen = new Set();
        setInterval(() => {
            for (const each of document.querySelectorAll(".ecss-sentence, [role=combobox][aria-label*=Example]"))
                if (each.checkVisibility()) window.seen.add(each.placeholder ?? each.textContent);
        }, 10);"""
    tab = visit(f"#work={to_link(complete_bipartite(2, 4))}", script=slow)
    expect(tab.page.get_by_placeholder("K(2,4)")).to_be_visible()
    tab.page.wait_for_function("window.seen.size > 1")
    assert [text for text in tab.page.evaluate("[...window.seen]") if "These 8 edges" not in text] == ["K(2,4)"]


def test_what_the_first_release_left_in_a_tab_opens_and_is_shelved(visit):
    code = (Path(__file__).parent.parent / "data" / "version-1.link").read_text().strip().split("=")[-1]
    tab = visit("graph", script=f"sessionStorage.setItem('ecss-work', {json.dumps(code)})")
    tab.sees("4 nodes, 5 edges")
    expect(shelf(tab, 5).get_by_role("textbox")).to_have_value("Kite")


def test_the_link_keeps_a_base_path_that_ends_like_a_page(visit):
    with server(environment={"STREAMLIT_SERVER_BASE_URL_PATH": "subgraph"}) as url:
        tab = visit(url + "subgraph/")
        assert tab.link().startswith(url + "subgraph/#work=")
        tab.press("Escape")
        tab.go("Graph")
        tab.section("Save")
        expect(tab.page.get_by_label("Short address")).to_have_value(url + "subgraph/?example=opening")
