import json

from browser import server
from playwright.sync_api import expect

from ecss.saving.opening import read_bytes

CORNERS = [(300, 300), (600, 260), (640, 480), (330, 500)]


def typed(tab):
    return tab.page.get_by_role("textbox", name="Type an edge on each line")


def draw_square(tab):
    tab.button("Clear").click()
    for corner in CORNERS:
        tab.page.mouse.click(*corner)
    for u, v in ((1, 2), (2, 3)):
        tab.drag(tab.spot(u), tab.spot(v))
    for node in (3, 4, 4, 1):
        tab.click(node)


def test_draw_undo_walk_through_and_reopen_from_the_link(visit):
    tab = visit("graph")
    tab.settle()
    draw_square(tab)
    tab.page.mouse.click(800, 400)
    tab.sees("5 nodes, 4 edges: not 2-edge-connected")
    tab.press("Control+z")
    tab.sees("4 nodes, 4 edges: 2-edge-connected")
    tab.click(1)
    tab.page.get_by_label("Name of the selected node").fill("New *York*")
    tab.press("Enter")
    expect(typed(tab)).to_have_value('# source target\n"New *York*" 2\n2 3\n3 4\n4 "New *York*"\n')
    tab.button("Open in the walkthrough").click()
    expect(tab.sentence).to_contain_text("and 4 edges")
    tab.press("ArrowRight")
    x, y = tab.spot(3)
    tab.drag((x, y), (x - 120, y - 60))
    tab.settle()
    text, positions = tab.sentence.inner_text(), tab.positions()
    assert "New *York*" in text
    link = tab.link()
    with server() as fresh:
        other = visit(fresh + link[link.index("#") :])
        expect(other.sentence).to_have_text(text, use_inner_text=True)
        assert other.positions() == positions


def test_edits_survive_a_hasty_page_switch_and_a_reload_and_stay_private(visit):
    tab = visit("graph")
    tab.settle()
    draw_square(tab)
    tab.go("Walkthrough")
    expect(tab.sentence).to_contain_text("and 4 edges")
    tab.press("ArrowRight")
    tab.settle()
    tab.page.reload()
    expect(tab.title).to_have_text("Start with a cycle")
    expect(visit().sentence).to_contain_text("These 28 edges")
    tab.go("Graph")
    tab.sees("4 nodes, 4 edges")


def test_upload_a_file_then_a_broken_one(visit):
    tab = visit("graph")
    tab.section("Upload")
    tab.upload("towns.csv", "From;To\r\nOrléans;Nîmes\r\nNîmes;Sète\r\nSète;Orléans\r\nSète;Sète\r\n".encode("cp1252"))
    tab.sees("3 nodes, 3 edges: 2-edge-connected")
    tab.sees("Dropped 1 loop")
    tab.upload("broken.gml", b"graph [\n node [ id 1 ]\n edge [ source 1 ]\n]")
    tab.sees("Line 3: this edge has no target")
    tab.sees("3 nodes, 3 edges: 2-edge-connected")
    tab.section("Save")
    assert set(read_bytes(tab.download("The answer")).work.network.nodes) == {"Orléans", "Nîmes", "Sète"}
    assert json.loads(tab.download("Save work"))["title"] == "towns.csv"


def test_switching_an_ambiguous_reading_and_repairing(visit):
    tab = visit("graph")
    tab.section("Upload")
    tab.paste("4 4\n1 2\n2 3\n3 1\n3 4")
    tab.sees("Took the first line as counts")
    tab.choose("Read it as", "edge list with no header")
    tab.sees("Dropped 1 loop")
    tab.sees("4–3 is a bridge")
    tab.button("Take its largest 2-edge-connected piece").click()
    tab.sees("3 nodes, 3 edges: 2-edge-connected")
    tab.button("Undo").click()
    tab.button("Add a few edges to repair it").click()
    tab.sees("4 nodes, 5 edges: 2-edge-connected")


def test_typing_generating_and_a_graph_too_large_to_draw(visit):
    tab = visit("graph")
    tab.settle()
    typed(tab).fill("a-b, b-c, c-a, c-d")
    tab.press("Control+Enter")
    tab.button("Keep the bridges, solve each piece").click()
    tab.sees("Any bridge is kept")
    assert tab.names() == list("abcd")
    tab.section("Generate")
    tab.choose("Family", "Cycle")
    tab.page.get_by_role("spinbutton", name="Nodes").fill("60000")
    tab.button("Generate").click()
    tab.sees("60,000 nodes, 60,000 edges: 2-edge-connected")
    tab.settle()
    tab.page.reload()
    tab.sees("60,000 nodes, 60,000 edges: 2-edge-connected")
    tab.go("Walkthrough")
    tab.sees("at most 1.000")
    assert tab.download("The answer").count(b"\n") == 60_001


def test_a_damaged_link_is_explained(visit):
    tab = visit("#work=eJyrVkpUsjI")
    tab.sees("The link is damaged or cut short")
    expect(tab.title).to_have_text("Survive any one failure, with few edges")


def test_an_example_does_not_cost_you_your_graph_and_an_empty_graph_is_harmless(visit):
    tab = visit("graph")
    tab.settle()
    draw_square(tab)
    tab.go("Walkthrough")
    tab.choose("Example", "Petersen")
    tab.choose("Example", "K(2,5)")
    tab.popover("My graphs")
    tab.page.locator(".ecss-shelf").get_by_role("button", name="Open").click()
    expect(tab.sentence).to_contain_text("and 4 edges")
    tab.go("Graph")
    tab.button("Clear").click()
    tab.go("Walkthrough")
    tab.press("Home")
    tab.settle()
    expect(tab.sentence).to_contain_text("no nodes yet")
