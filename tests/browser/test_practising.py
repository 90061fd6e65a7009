"""The Practice page."""

import json

import pytest
from browser import ROOT
from driver import SERIOUS, Server, connection
from playwright.sync_api import expect

from ecss.examples.catalogue import ready
from ecss.saving import saved

TITLES = ["Thin the network", "Build ears", "Splice", "Check (α)", "Prove a bound", "Pay for the edges"]
SOLUTIONS = {
    "thin": ("two-ears", ["1 2", "5 1", "6 8"]),
    "ears": ("one-end", ["1 2 3 4 5 1", "1 6 7 2", "6 8 9 5"]),
    "splice": ("two-ears", ["6 8", "1 6", "8 1"]),
    "alpha": ("one-end", ["holds", "P3", "6 8", "holds"]),
    "bound": ("k25", ["0 1"]),
    "piles": ("opening", ["2", "4", "20", "3", "1"]),
}


def test_the_page_opens_on_the_first_exercise_and_the_hints_solve_a_fresh_graph(visit):
    tab = visit("practice")
    assert tab.page.locator(".ecss-titles button").all_inner_texts() == TITLES
    expect(tab.page.locator(".ecss-titles [aria-current=step]")).to_have_text(TITLES[0])
    tab.button("Splice").click()
    tab.judged()
    tab.button("Large").click()
    tab.judged()
    assert len(tab.names()) > 18
    tab.button("Hint").click()
    tab.button("Hint: where?").click()
    tab.button("Hint: the move").click()
    expect(tab.verdict).to_contain_text("comes next")
    tab.button("Show the answer").click()
    expect(tab.title).to_have_text("Where you stand")
    tab.press("End")
    expect(tab.sentence).to_contain_text("No conflict is left")
    tab.button("Back to the exercise").click()
    expect(tab.page.locator(".ecss-titles b")).to_have_count(0)


def test_all_six_by_keys_alone_and_what_was_solved_unaided(visit):
    tab = visit("practice")
    home = tab.page.url
    for key, (example, moves) in SOLUTIONS.items():
        tab.page.goto(f"{home}?exercise={key}&example={example}")
        tab.judged()
        if key == "bound":
            tab.button("Show the answer").click()
            tab.button("Back to the exercise").click()
            tab.page.reload()
            tab.judged()
        for move in moves:
            tab.enter(move)
        expect(tab.verdict).to_contain_text("Solved.")
    tab.page.reload()
    expect(tab.page.get_by_role("img", name="solved unaided")).to_have_count(5)
    expect(tab.page.get_by_role("img", name="solved with help")).to_have_count(1)


def test_quick_clicks_a_wrong_ear_a_reload_and_watching_the_splicing(visit):
    tab = visit("practice?exercise=ears&example=one-end")
    tab.judged()
    spots = {v: tab.spot(v) for v in range(1, 10)}
    for node in (1, 2, 4):
        tab.page.mouse.click(*spots[node])
    expect(tab.verdict).to_contain_text("Wrong. 2–4 is not an edge")
    for node in (3, 4, 5, 1, 1, 6, 7):
        tab.page.mouse.click(*spots[node])
    expect(tab.verdict).to_contain_text("Ear under way: 1–6–7.")
    tab.button("Undo").click()
    tab.go("Graph")
    tab.go("Practice")
    tab.page.reload()
    tab.judged()
    for node in (7, 2, 6, 8, 9, 5):
        tab.click(node)
    expect(tab.verdict).to_contain_text("φ = 0")
    tab.button("Watch the splicing from your ears").click()
    expect(tab.title).to_have_text("The rule for one end in T")
    expect(tab.page.get_by_placeholder("Splice: one end in T, with your ears")).to_be_visible()


def test_from_a_chapter_to_its_exercise_and_back_and_on_an_upload(visit):
    tab = visit()
    tab.at("alpha/3")
    tab.button("Try it: Check (α)").click()
    expect(tab.page.locator(".ecss-question h2")).to_have_text("Check (α)")
    tab.button("Read its chapter").click()
    expect(tab.title).to_contain_text("(α)(0)")
    tab.go("Practice")
    tab.popover("Upload")
    tab.paste("source,target\nb,New York\n<b>a</b>,b\nNew York,<b>a</b>\nb,leaf\n")
    tab.press("Escape")
    expect(tab.verdict).to_contain_text("found no ears on this graph with a 3-ear")
    tab.button("Build ears").click()
    tab.judged()
    tab.enter("b new york <b>a</b> b")
    expect(tab.verdict).to_contain_text("Solved. P1 = b–New York–<b>a</b>–b")
    tab.page.get_by_text("Address", exact=True).click()
    other = visit(tab.page.get_by_label("Address of this exercise").input_value())
    expect(other.page.locator(".ecss-question h2")).to_have_text("Build ears")
    other.judged()
    assert other.names() == tab.names()
    tab.button("Thin the network").click()
    tab.button("Try a graph that has something to do").click()
    tab.sees("Remove edges until")


def test_moves_made_during_an_outage_are_judged_after_it(visit):
    server = Server()
    try:
        tab = visit(server.start() + "practice?exercise=ears&example=one-end")
        tab.judged()
        tab.enter("1 2 3 4 5 1")
        tab.judged()
        server.stop()
        connection(tab, up=False)
        tab.enter("1 6 7 2")
        tab.enter("6 8 9 5")
        tab.sees("Your moves are kept")
        server.start()
        expect(tab.verdict).to_contain_text("Solved.", timeout=90_000)
    finally:
        server.stop()


@pytest.mark.parametrize("practising", [True, False])
def test_ears_that_a_released_tab_had_half_built(visit, practising):
    stored = {"code": saved.to_link(ready("one-end")), "own": False, "practising": practising, "clicks": [*"12345127"]}
    text = json.dumps(json.dumps(stored))
    tab = visit(script=f'if (!sessionStorage.getItem("ecss-tab")) sessionStorage.setItem("ecss-tab", {text})')
    if not practising:
        tab.settle()
        tab.go("Practice")
    expect(tab.verdict).to_contain_text("Ear under way: 2–7.")


def test_taps_on_a_phone_with_the_picture_the_task_and_the_verdict_in_view(visit):
    tab = visit("practice?exercise=splice&example=opening", width=390, height=844, has_touch=True)
    tab.judged()
    for names, words in (((9, 11), "must wait"), ((7, 8), "is in conflict"), ((4, 6), "no ear"), ((5, 7), "frees 5–7")):
        tab.page.touchscreen.tap(*tab.spot(*names))
        expect(tab.verdict).to_contain_text(words)
        tab.judged()
        for part in (tab.view, tab.page.locator(".ecss-question"), tab.verdict, tab.page.locator(".ecss-titles")):
            expect(part).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_any_exercise(visit, theme):
    tab = visit("practice", color_scheme=theme, reduced_motion="reduce")
    tab.page.add_script_tag(path=ROOT / "node_modules" / "axe-core" / "axe.min.js")
    found = []
    for title in TITLES:
        tab.button(title).click()
        tab.judged()
        tab.enter("1 1")
        tab.judged()
        found += tab.page.evaluate(SERIOUS)
    assert not found, "\n".join(sorted(set(found)))
    expect(tab.verdict).to_have_attribute("role", "status")


def test_the_second_aim_and_a_mouse_alone(visit):
    tab = visit("practice?exercise=ears&example=opening")
    tab.button("Second aim: make the algorithm do badly").click()
    tab.sees("at least 25 edges after splicing")
    tab.button("Pay for the edges").click()
    tab.sees("Give φ and t")
    for label in ("2", "Enter"):
        tab.button(label).click()
    expect(tab.verdict).to_contain_text("Right. φ: there are 2 even ears")
