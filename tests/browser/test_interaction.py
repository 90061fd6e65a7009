"""What a student can do in the player: predict, fail an edge, look up a term, and all that on a phone."""

from playwright.sync_api import expect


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


def test_nothing_is_cut_off_on_a_phone(visit):
    for path in ("", "graph", "tightness", "compare"):
        tab = visit(path, width=375, height=740)
        tab.settle()
        too_wide = """() => [...document.querySelectorAll(".ecss :is(button:not(nav *), section, canvas, input)")]
            .filter((each) => each.getBoundingClientRect().right > innerWidth).map((each) => each.outerHTML)"""
        assert tab.page.evaluate(too_wide) == []
