from playwright.sync_api import expect
from samples import workbook

NUMBERED = "0 1 2\n1 2 3\n2 3 4\n3 4 1\n4 1 3"


def card(tab, size):
    return tab.page.get_by_role("dialog").locator('[class*="st-key-reading-"]').filter(has_text=size)


def take(tab, size):
    expect(card(tab, size).locator("canvas")).to_be_visible()
    card(tab, size).get_by_role("button", name="Take this one").click()
    expect(tab.page.get_by_text("How should this be read?")).to_have_count(0)


def test_a_doubt_is_asked_about_and_the_graph_stays_until_it_is_answered(visit):
    tab = visit()
    tab.popover("Upload")
    tab.paste(NUMBERED)
    tab.sees("only counts the rows")
    expect(tab.button("Read it")).to_have_count(0)
    expect(tab.sentence).to_contain_text("These 28 edges")
    take(tab, "4 nodes, 5 edges")
    expect(tab.sentence).to_contain_text("and 5 edges")

    tab.go("Graph")
    box = tab.page.get_by_role("textbox", name="Type an edge on each line")
    box.fill("a b 3\nc d 4\ne f 5")
    tab.press("Control+Enter")
    tab.sees("6 nodes, 3 edges")
    tab.settle()
    box.fill("K;L;M\nL;M;N\nL;O;P\nO;N;P")
    tab.press("Control+Enter")
    expect(card(tab, "6 nodes, 8 edges")).to_be_visible()
    tab.press("Escape")
    tab.sees("your graph is unchanged")
    tab.sees("6 nodes, 3 edges")


def test_a_first_row_that_may_be_a_header_can_be_taken_either_way(visit):
    tab = visit("graph")
    tab.section("Upload")
    tab.paste("i j\nA B\nB C\nC D\nD A\nA C")
    tab.sees("may be a title or a header")
    expect(card(tab, "6 nodes, 6 edges")).to_be_visible()
    take(tab, "4 nodes, 5 edges")
    tab.sees("4 nodes, 5 edges: 2-edge-connected")


def test_picking_a_sheet_and_columns_and_switching_no_edge(visit):
    tab = visit("graph")
    tab.section("Upload")
    roads = [["Roads"], ["From", "To", "*P*", "<b>Q"], *(["x", "y", u, v] for u, v in ("ab", "bc", "ca"))]
    tab.upload("roads.xlsx", workbook([["Source", "Target"], ["p", "q"]], roads))
    tab.button("Choose columns, or another reading").click()
    tab.choose("Sheet", "Sheet2")
    tab.choose("One end", "3: *P*")
    tab.choose("Other end", "4: <b>Q")
    take(tab, "3 nodes, 3 edges")
    tab.sees("3 nodes, 3 edges: 2-edge-connected")

    tab.paste("0 4 -1 5\n4 0 7 -1\n-1 7 0 2\n5 -1 2 0")
    tab.sees("Took -1 in the matrix")
    tab.button("Choose columns, or another reading").click()
    tab.page.get_by_text("-1 in the matrix means").click()
    take(tab, "4 nodes, 6 edges")
    tab.sees("4 nodes, 6 edges: 2-edge-connected")
