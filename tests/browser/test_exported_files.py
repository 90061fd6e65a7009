"""What the Export menu makes."""

from pathlib import Path

from playwright.sync_api import expect

from ecss.cli import main

MARKUP = Path(__file__).parents[1] / "data" / "awkward" / "markup-names.csv"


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
    expect(offline.title).to_have_text("No earlier ear ends inside the 3-ear")
    assert offline.positions() == tab.positions()
    tab.page.get_by_text("PDF, a step a page").click()
    tab.button("Draw all steps").click()
    tab.page.get_by_text("Download walkthrough.pdf").wait_for(timeout=120_000)
    assert tab.download("Download walkthrough.pdf").startswith(b"%PDF")


def test_names_stay_text_in_the_exported_page(visit, tmp_path):
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "page.html")]) == 0
    tab = visit((tmp_path / "page.html").as_uri(), offline=True)
    tab.press("ArrowRight", 3)
    for name in ("</script><b>x", "<a href=x>y</a>", "=1+1", "$a_b^{%&}$"):
        expect(tab.sentence).to_contain_text(name)
    assert tab.page.locator("a").count() == 0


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


def test_the_course_works_from_a_disk_and_a_reload_keeps_the_step(visit, tmp_path):
    assert main(["course", "-o", str(tmp_path)]) == 0
    tab = visit((tmp_path / "css.html").as_uri(), offline=True)
    tab.page.get_by_role("link", name="All lessons").click()
    tab.page.get_by_role("link", name="Proposition 9").click()
    expect(tab.title).to_have_text("The rule for one end in T")
    tab.press("ArrowRight")
    tab.page.reload()
    expect(tab.title).to_have_text("Conflict: one end in T")
