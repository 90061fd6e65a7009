"""A user's graph is never lost, and an example never changed."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from browser import free_port, server
from playwright.sync_api import expect

from ecss.examples.designed import complete_bipartite, opening
from ecss.saving.saved import from_link, to_json, to_link

TRIANGLE, SQUARE = "a b\nb c\nc a", "a b\nb c\nc d\nd a"


def bring(tab, text):
    tab.section("Upload")
    tab.paste(text)


def type_edges(tab, text):
    tab.section("Edges")
    tab.page.get_by_role("textbox", name="Type an edge on each line").fill(text)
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
    expect(tab.sentence).to_contain_text("and 4 edges")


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
        expect(tab.sentence).to_contain_text("and 4 edges")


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


def test_watching_ones_own_ears_leaves_the_example_alone(visit):
    tab = visit()
    tab.choose("Example", "Splice: one end")
    steps = tab.counter.inner_text()
    tab.go("Practice")
    tab.button("Use “Splice: one end in T”").click()
    tab.button("Build ears").click()
    tab.judged()
    tab.enter("1 2 3 4 5 1")
    tab.enter("2 7 6 8 9 5")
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


def test_ears_that_the_user_gave_outlive_other_options_and_an_edit(visit):
    tab = visit()
    tab.popover("Upload")
    tab.upload("mine.json", to_json(replace(opening(), title="Mine")).encode())
    expect(tab.page.get_by_placeholder("Mine")).to_be_visible()
    tab.press("Escape")
    tab.settle()
    steps = tab.counter.inner_text()
    tab.popover("Options")
    for seed in ("5", "0"):
        tab.page.get_by_role("spinbutton", name="Seed").fill(seed)
        tab.press("Enter")
        tab.settle()
    expect(tab.page.get_by_role("radio", name="Keep the ears")).to_be_checked()
    tab.page.get_by_text("Long ears, for a small answer").click()
    expect(tab.counter).not_to_have_text(steps)
    assert [work.start for work in shelved(tab)] == [opening().start]
    tab.page.reload()
    tab.view.wait_for()
    tab.popover("Options")
    tab.page.get_by_text("Keep the ears that this graph has").click()
    expect(tab.counter).to_have_text(steps)
    tab.press("Escape")
    tab.go("Graph")
    tab.page.mouse.click(60, 300)
    tab.sees("20 nodes")
    tab.settle()
    assert [work.start for work in shelved(tab) if len(work.network.nodes) == 19] == [opening().start]


def shelved(tab):
    codes = """() => new Promise((done) => {
        indexedDB.open("ecss").onsuccess = ({ target: { result } }) => {
            result.transaction("codes").objectStore("codes").getAll().onsuccess = ({ target }) => done(target.result);
            result.close();
        };
    })"""
    return [from_link(code) for code in tab.page.evaluate(codes) if code]


def test_my_graphs_takes_only_what_the_user_made_and_that_once(visit):
    tab = visit("graph")
    tab.choose("Layout", "Circle")
    tab.section("Generate")
    tab.button("Generate").click()
    tab.sees("20 nodes")
    tab.section("Upload")
    tab.upload("towns.txt", "Køge b\nb c\nc Køge".encode("cp1252"))
    for encoding in ("cp1250", "cp1251"):
        tab.choose("Encoding", encoding)
    tab.go("Walkthrough")
    tab.choose("Example", "Petersen")
    tab.popover("Options")
    tab.page.get_by_text("Short ears").click()
    tab.settle()
    assert [work.network.nodes for work in shelved(tab)] == [("Kшge", "b", "c")]


def test_a_failed_save_is_reported_again_after_dismiss(visit):
    full = "IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); }"
    tab = visit("graph", script=full)
    bring(tab, SQUARE)
    tab.button("Dismiss").click()
    tab.section("Edges")
    expect(tab.page.locator(".ecss-warning")).to_have_count(0)
    type_edges(tab, SQUARE + "\na c")
    expect(tab.page.locator(".ecss-warning")).to_be_visible()


def test_the_open_graph_returns_after_cleared_storage_but_not_after_delete(visit):
    tab = visit("graph")
    bring(tab, SQUARE)
    tab.page.evaluate(
        "new Promise((done) => { sessionStorage.clear(); indexedDB.deleteDatabase('ecss').onsuccess = done; })"
    )
    rows = shelf(tab, 4)
    tab.sees("keep a backup")
    rows.get_by_role("button", name="Delete").click()
    tab.button("Really delete?").click()
    expect(rows).to_have_count(0)
    tab.page.reload()
    tab.sees("4 nodes, 4 edges")
    tab.settle()
    shelf(tab)


def test_a_backup_loads_in_another_browser(visit):
    tab = visit("graph")
    bring(tab, TRIANGLE)
    bring(tab, SQUARE)
    shelf(tab, 4, 3)
    with tab.page.expect_download() as download:
        tab.button("Download a backup").click()
    other = visit()
    rows = shelf(other)

    def load(data, outcome):
        with other.page.expect_file_chooser() as chooser:
            other.button("Load a backup").click()
        chooser.value.set_files({"name": "b.json", "mimeType": "application/json", "buffer": data})
        other.sees(outcome)

    backup = download.value.path().read_bytes()
    load(backup[:-20], "b.json is damaged")
    load(to_json(opening()).encode(), "To open one graph, use Upload")
    load(backup, "Added: 2. Already here: 0.")
    load(backup, "Added: 0. Already here: 2.")
    load((Path(__file__).parent.parent / "data" / "my-graphs-1.json").read_bytes(), "Added: 1.")
    reopen(other, rows.filter(has_text="4 edges"), 0)
    expect(other.sentence).to_contain_text("4 edges")
