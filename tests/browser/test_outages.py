"""Nothing that the user does is lost when the server restarts, or forgets the tab."""

import json

import pytest
from driver import Server, connection

SQUARE = "a b\nb c\nc d\nd a"
# Holds back all that the browser sends, so that the user acts before the new session has shown anything.
SLOW = """
    window.held = null;
    window.sockets = [];
    const send = WebSocket.prototype.send;
    WebSocket.prototype.send = function (data) {
        window.sockets.push(this);
        if (window.held) window.held.push(() => send.call(this, data));
        else send.call(this, data);
    };
    window.release = () => { for (const each of window.held ?? []) each(); window.held = null; };
"""


@pytest.fixture
def own_server():
    instance = Server(STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL="1")
    yield instance
    instance.stop()


def type_edges(tab, text):
    tab.page.get_by_role("textbox", name="Type an edge on each line").fill(text)
    tab.press("Control+Enter")


def pick_petersen(tab):
    box = tab.page.get_by_role("combobox", name="Example")
    box.click()
    box.fill("Petersen")
    tab.page.get_by_role("option", name="Petersen").first.click()


def paste(tab):
    tab.page.get_by_role("tab", name="Upload").click()
    tab.page.get_by_role("textbox", name="Or paste one").fill("x y\ny z\nz x")
    tab.button("Read it").click()


def upload(tab):
    file = {"name": "g.txt", "mimeType": "text/plain", "buffer": b"1 2\n2 3\n3 4\n4 5\n5 6\n6 1"}
    tab.page.locator("input[type=file]").set_input_files(file)


def test_the_first_action_after_a_restart_counts(visit, own_server):
    tab = visit(own_server.start() + "graph", script=SLOW)
    type_edges(tab, SQUARE)
    tab.sees("4 nodes, 4 edges")
    for action, outcome in [
        (lambda tab: tab.page.mouse.click(60, 300), "5 nodes, 4 edges"),
        (lambda tab: type_edges(tab, SQUARE + "\na c"), "4 nodes, 5 edges"),
        (pick_petersen, "10 nodes, 15 edges"),
        (paste, "3 nodes, 3 edges"),
        (upload, "6 nodes, 6 edges"),
    ]:
        tab.settle()
        own_server.stop()
        connection(tab, up=False)
        tab.page.evaluate("window.held = []")
        own_server.start()
        connection(tab, up=True)
        action(tab)
        tab.page.evaluate("window.release()")
        tab.sees(outcome)
    tab.page.reload()
    tab.sees("6 nodes, 6 edges")


def test_nodes_drawn_during_an_outage_are_kept_and_saved(visit, own_server):
    tab = visit(own_server.start() + "graph")
    type_edges(tab, SQUARE)
    tab.sees("4 nodes, 4 edges")
    tab.section("Save")
    own_server.stop()
    connection(tab, up=False)
    for y in (300, 400):
        tab.page.mouse.click(60, y)
    own_server.start()
    connection(tab, up=True)
    assert json.loads(tab.download("Save work"))["nodes"] == list("abcdef")
    tab.button("Undo").click()
    tab.sees("5 nodes, 4 edges")


def test_a_lesson_carries_on_after_the_server_has_forgotten_the_tab(visit, own_server):
    tab = visit(own_server.start(), script=SLOW)
    tab.choose("Example", "Petersen")
    tab.context.set_offline(True)
    tab.page.evaluate("window.sockets.at(-1).close()")
    connection(tab, up=False)
    tab.press("ArrowRight", 2)
    tab.page.wait_for_timeout(2500)
    tab.context.set_offline(False)
    connection(tab, up=True)
    tab.popover("Share")
    work = json.loads(tab.download("Save work"))
    assert (work["title"], work["place"]) == ("Petersen graph", "problem/plan")
