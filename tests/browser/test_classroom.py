"""Practice, exports and the projector."""

from pathlib import Path

from playwright.sync_api import expect

from ecss.cli import main

MARKUP = Path(__file__).parent.parent / "data" / "awkward" / "markup-names.csv"


def test_building_ears_by_clicking(visit):
    tab = visit()
    tab.choose("Example", "Splice: one end")
    tab.page.get_by_text("Build your own ears").click()
    tab.sees("First click round any cycle")
    tab.settle()
    for node in (1, 2, 4):
        tab.click(node)
    tab.sees("2–4 is not an edge")
    for node in (3, 4, 5, 1, 1, 6):
        tab.click(node)
    tab.sees("Ear under way: 1–6.")
    tab.button("Undo").click()
    tab.sees("Ear under way: 1.")
    tab.button("Hint").click()
    tab.sees("0 even ears in all, which is φ")
    for node in (6, 7, 2, 6, 8, 9, 5):
        tab.click(node)
    tab.sees("Yours is evenmin")
    tab.button("Watch the splicing from your ears").click()
    expect(tab.sentence).to_contain_text("P3 (6–8–9–5) ends at 6")


def test_predicting_wrongly_and_rightly(visit):
    tab = visit(reduced_motion="reduce")
    tab.page.get_by_role("switch", name="Predict").check()
    tab.press("ArrowRight")
    feedback = tab.page.locator(".ecss-feedback")
    expect(tab.sentence).to_be_empty()
    tab.button("1").click()
    expect(feedback).to_contain_text("Not so. With one edge")
    tab.press("ArrowRight")
    expect(tab.title).to_have_text("Every node needs two edges")
    tab.button("Splicing").click()
    tab.press("ArrowRight")
    tab.click(5, 7)
    expect(feedback).to_contain_text("Right. The new ear 4–6–7–8–1 does without it")


def test_failing_an_edge_and_the_glossary(visit):
    tab = visit(color_scheme="dark", reduced_motion="reduce")
    expect(tab.page.locator(".ecss-player")).to_have_attribute("data-theme", "dark")
    tab.button("Discard").click()
    tab.click(16, 17)
    tab.sees("16–17 has failed. A detour of 3 kept edges")
    term = tab.page.locator(".ecss-say .ecss-term", has_text="ear")
    term.focus()
    expect(term.locator(".ecss-tip")).to_be_visible()


def test_the_exported_page_plays_offline_with_the_dragged_positions(visit, tmp_path):
    tab = visit()
    tab.settle()
    x, y = tab.spot(8)
    tab.drag((x, y), (x - 40, y + 130))
    tab.settle()
    tab.popover("Export")
    (tmp_path / "page.html").write_bytes(tab.download("Download walkthrough.html"))
    offline = visit((tmp_path / "page.html").as_uri(), offline=True)
    offline.press("ArrowRight", 18)
    expect(offline.title).to_have_text("Splice: 1 edge saved")
    offline.button("Why is one pass enough?").click()
    expect(offline.title).to_have_text("No earlier ear hangs on the 3-ear")
    assert offline.positions() == tab.positions()
    tab.page.get_by_text("PDF, a step a page").click()
    tab.button("Draw all steps").click()
    tab.page.get_by_text("Download walkthrough.pdf").wait_for(timeout=120_000)
    assert tab.download("Download walkthrough.pdf").startswith(b"%PDF")


def test_names_stay_text_in_the_exported_page(visit, tmp_path):
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "page.html")]) == 0
    tab = visit((tmp_path / "page.html").as_uri(), offline=True)
    tab.press("ArrowRight", 2)
    for name in ("</script><b>x", "<a href=x>y</a>", "=1+1", "$a_b^{%&}$"):
        expect(tab.sentence).to_contain_text(name)
    assert tab.page.locator("a").count() == 0


def test_nothing_is_cut_off_on_a_phone(visit):
    for path in ("", "graph", "tightness", "compare"):
        tab = visit(path, width=375, height=740)
        tab.settle()
        too_wide = """() => [...document.querySelectorAll(".ecss :is(button:not(nav *), section, canvas, input)")]
            .filter((each) => each.getBoundingClientRect().right > innerWidth).map((each) => each.outerHTML)"""
        assert tab.page.evaluate(too_wide) == []


def test_an_export_follows_a_switch_of_theme(visit):
    tab = visit()
    tab.popover("Export")
    tab.page.get_by_text("This step: SVG").click()
    tab.settle()
    assert b"#0e1117" not in tab.download("Download step.svg")
    tab.press("Escape")
    tab.page.get_by_test_id("stMainMenu").get_by_role("button").click()
    tab.page.get_by_role("menuitemradio", name="Dark").click()
    tab.press("Escape")
    expect(tab.page.locator(".ecss-player")).to_have_attribute("data-theme", "dark")
    tab.popover("Export")
    assert b"#0e1117" in tab.download("Download step.svg")
