"""What a student can do in the player: predict, fail an edge, look up a term, and all that on a phone."""

from playwright.sync_api import expect


def test_predicting_wrongly_and_rightly(visit):
    tab = visit(reduced_motion="reduce")
    tab.page.get_by_role("switch", name="Predict").check()
    tab.press("ArrowRight")
    feedback = tab.page.locator(".ecss-feedback")
    expect(tab.sentence).to_be_empty()
    tab.button("1").click()
    expect(feedback).to_contain_text("Wrong. If that one edge fails")
    labels = tab.page.locator(".ecss-options button > span").all_inner_texts()
    tab.press(str(labels.index("2") + 1))
    expect(feedback).to_contain_text("Right. On a cycle")
    tab.press("ArrowRight")
    expect(tab.title).to_have_text("Every node needs two edges")
    tab.at("splicing/3 conflict")
    tab.press("ArrowRight")
    tab.click(5, 7)
    expect(feedback).to_contain_text("Right. The new ear 4–6–7–8–1 does not need it")
    before = tab.pixels()
    tab.click(4, 6)
    expect(feedback).to_contain_text("Wrong. Without it, 6 would have only one edge")
    assert tab.pixels() != before
    tab.press("End")
    expect(tab.sentence).to_contain_text("Your predictions: 1 of 2 right at the first try")


def test_failing_an_edge_and_the_glossary(visit):
    tab = visit(color_scheme="dark", reduced_motion="reduce")
    expect(tab.page.locator(".ecss-player")).to_have_attribute("data-theme", "dark")
    tab.button("Discard").click()
    tab.click(16, 17)
    tab.sees("16–17 has failed. A detour of 3 kept edges")
    term = tab.page.locator(".ecss-say .ecss-term", has_text="ear")
    term.focus()
    expect(term.locator(".ecss-tip")).to_be_visible()


def test_nothing_is_cut_off_on_a_phone(visit):
    for path in ("", "graph", "tightness", "compare"):
        tab = visit(path, width=375, height=740)
        tab.settle()
        too_wide = """() => [...document.querySelectorAll(".ecss :is(button:not(nav *), section, canvas, input)")]
            .filter((each) => each.getBoundingClientRect().right > innerWidth).map((each) => each.outerHTML)"""
        assert tab.page.evaluate(too_wide) == []
