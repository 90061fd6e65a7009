"""Motion, screen sizes, keys and accessibility."""

import io

import pytest
from browser import ROOT
from driver import SERIOUS
from every_mark import PROBES, assert_probes, every_mark
from PIL import Image
from playwright.sync_api import expect

from ecss.export.files import export


def test_the_browser_draws_every_kind_of_mark(visit, tmp_path):
    (tmp_path / "marks.html").write_bytes(export(every_mark(), "html"))
    tab = visit((tmp_path / "marks.html").as_uri())
    camera = tab.view.evaluate("({ view }) => view.camera()")
    image = Image.open(io.BytesIO(tab.view.screenshot())).convert("RGB")
    places = [(camera["x"] + camera["scale"] * x, camera["y"] - camera["scale"] * y) for (x, y), _ in PROBES]
    assert_probes(lambda x, y: image.getpixel((x, y)), places, "light")


def test_an_ear_is_drawn_along_its_path_and_nodes_glide_unless_motion_is_reduced(visit):
    step = """({ view }, t) => {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
        return view.move?.at(t) ?? null;
    }"""
    tab = visit()
    tab.at("ears/1")
    growing = [figure for figure in tab.view.evaluate(step, 0.5) if "part" in figure]
    assert sorted((each["part"][1] - each["part"][0]) * each["alpha"] for each in growing) == pytest.approx([0, 0.5, 1])
    expect(tab.title).to_have_text("Add an ear")
    tab.at("trip phi/3")
    start = {tuple(spot) for spot in tab.positions()}
    midway = {tuple(each["v"][:2]) for each in tab.view.evaluate(step, 0.5) if each["shape"][0] == "Disc"}
    assert midway - start - {tuple(spot) for spot in tab.positions()}
    still = visit(reduced_motion="reduce")
    still.at("ears/1")
    assert still.view.evaluate(step, 0.5) is None


@pytest.mark.parametrize(("width", "height"), [(1366, 768), (1920, 1080)])
def test_full_screen_makes_the_graph_and_the_type_larger(visit, width, height):
    tab = visit(width=width, height=height)
    tab.at("ears/count")

    def sizes():
        return tab.spot(17)[0] - tab.spot(7)[0], tab.title.evaluate(
            "(text) => parseFloat(getComputedStyle(text).fontSize)"
        )

    before = sizes()
    tab.button("Full screen").click()
    tab.page.wait_for_function("document.fullscreenElement")
    tab.settle()
    assert all(new > 1.04 * old for old, new in zip(before, sizes(), strict=True))


def test_a_phone_shows_picture_sentence_and_buttons_together(visit):
    tab = visit(width=390, height=844, has_touch=True, is_mobile=True)
    tab.sees("Tap another edge")
    tab.at("even/free")
    for part in (tab.view, tab.sentence, tab.button("Next step")):
        expect(part).to_be_in_viewport(ratio=0.99)


def test_space_plays_after_any_click_and_the_step_buttons_are_near_the_top(visit):
    tab = visit()
    tab.settle()
    tab.press("Tab")
    tab.press("Enter")
    expect(tab.button("Next step")).to_be_focused()
    tab.press("Space")
    expect(tab.counter).to_contain_text("2 /")
    tab.button("Even ears").click()
    tab.press("Space")
    tab.button("Pause").click()
    tab.choose("Example", "Petersen")
    tab.press("Space")
    expect(tab.button("Pause")).to_be_visible()
    expect(tab.page.get_by_placeholder("Petersen graph")).to_be_visible()


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, theme):
    tab = visit(color_scheme=theme, reduced_motion="reduce")
    tab.page.add_script_tag(path=ROOT / "node_modules" / "axe-core" / "axe.min.js")
    tab.at("three/alpha")
    found = tab.page.evaluate(SERIOUS)
    for page in ("Graph", "Tightness", "Bounds", "Compare", "Paper"):
        tab.go(page)
        found += tab.page.evaluate(SERIOUS)
        for section in tab.page.get_by_role("tab").all_inner_texts():
            tab.section(section)
            found += tab.page.evaluate(SERIOUS)
    assert not found, "\n".join(sorted(set(found)))


def test_a_picture_of_another_page_is_exported_and_shown_full_screen(visit):
    tab = visit("bounds")
    tab.popover("Export a picture")
    assert b"the optimum" in tab.download("SVG")
    tab.press("Escape")
    before = tab.view.bounding_box()["height"]
    tab.button("Full screen").click()
    tab.settle()
    assert tab.view.bounding_box()["height"] > 1.2 * before
