"""No lesson says anything false, on any small graph. The named cases once did."""

import random
import re
from dataclasses import replace

import networkx as nx
import pytest
from lesson_checks import any_start, on_a_circle
from oracles import small_graphs

from ecss.drawing.formula import FalseFormula, formula, number
from ecss.drawing.marks import Text
from ecss.drawing.prose import names_in, plain
from ecss.examples.catalogue import ready
from ecss.examples.random_graphs import random_ears
from ecss.lessons.catalogue import LESSONS, slideshow_of
from ecss.lessons.framework import Step, build


def from_start(text, **options):
    start = tuple(tuple(ear.split()) for ear in text.split(","))
    graph = nx.Graph()
    for ear in start:
        nx.add_path(graph, ear)
    return slideshow_of(on_a_circle(graph, start=start, **options))


def said(slideshow):
    return plain(" ".join(f"{scene.title}. {scene.text} {scene.aside}" for scene in slideshow.every_scene()))


def written(picture):
    return [mark.shape.text for mark in picture.marks.values() if isinstance(mark.shape, Text)]


@pytest.mark.parametrize("key", [key for key in LESSONS if key != "tight"])
def test_every_formula_and_every_count_on_all_graphs_of_up_to_five_nodes_and_more(key):
    """All of the smallest graphs, as a sample would miss the special ones, such as the triangle."""
    rng = random.Random(key)
    tiny = [each for each in small_graphs() if len(each[0]) <= 5]
    for graph, row in tiny + rng.sample(small_graphs(), 12):
        work = on_a_circle(graph, lesson=key, ears="short")
        for each in (work, replace(work, start=any_start(work.network.graph, rng))):
            slideshow = slideshow_of(each)
            formulas = [f for scene in slideshow.every_scene() if not scene.section for f in scene.formulas]
            assert not nx.is_biconnected(graph) or all(f.holds(int(row["optimum"])) for f in formulas)
            odd = r"\b0 (more )?(links|edges|chords)|shrank 0|"
            odd += r"(?<![\d.,/])(?<![−+] )\b1 (edges|nodes|ears|links)|None|\(\)|[{}]"
            assert not re.search(odd, said(slideshow)), re.search(odd, said(slideshow))
            assert not re.search(r"(?i)\b(dear(est)?|lit|comes? loose|hangs? on|afresh|may well)\b", said(slideshow))


def test_a_false_formula_never_reaches_the_screen():
    false = formula(number(3), "≤", 2)
    lesson = replace(
        LESSONS["css"], steps=lambda context: [Step("ears/1", "", "", context.painter(), formulas=[false])]
    )
    with pytest.warns(FalseFormula):
        assert not build(lesson, ready("k25")).scenes[0].formulas


def test_the_nodes_said_to_have_left_t_had_left_it():
    """T at an ear's turn is found again, by splicing only the ears before it."""
    from ecss.algorithm.splicing import splice_ears

    checked = 0
    for seed in range(60):
        work = on_a_circle(nx.gnm_random_graph(9, 17, seed), ears="splices", keep_bridges=True)
        if not nx.is_biconnected(work.network.graph):
            continue
        work = work.with_start()
        scene, (run,) = slideshow_of(work).find("splicing/passed"), work.solve()._runs
        for j, ear in enumerate(run.start):
            t = {v for each in splice_ears(run.start[:j])[0] if len(each) == 4 for v in each[1:3]}
            assert run.ends_in_t(j) == [v for v in (ear[0], ear[-1]) if v in t]
            if scene.place == "splicing/passed" and names_in(scene.text)[:2] == run.block.named(ear):
                assert not set(names_in(scene.text.partition("taken")[2])) & set(run.block.named(t))
                assert ("only one end" in scene.text) == bool(t & set(ear))
                checked += 1
    assert checked >= 3


def test_only_the_starting_ears_are_said_to_be_open():
    assert "starting ears, each after the first must be open" in said(from_start("0 1 2 3 0, 0 4 5 1, 0 6 7 5"))


def test_even_ears_beyond_phi_are_neither_free_nor_paid():
    for scene in from_start("0 1 2 3 0, 0 4 1").scenes:
        words = [text for panel in scene.panels if panel.picture for text in written(panel.picture)]
        assert not any("free" in text for text in words)
        assert scene.place != "proof/base" or "all but 2 paid from ε" in " ".join(words)


def test_merges_that_remove_even_ears_say_so():
    slideshow = from_start("0 1 2 0, 0 3 1, 3 4 2", lesson="sv")
    assert "promise holds after all" in slideshow.find("nice/even").text and "is lost" not in said(slideshow)


def test_the_four_thirds_lesson_tells_the_two_papers_and_the_classes_apart():
    slideshow = from_start("0 1 2 3 0, 0 4 5 1, 0 6 7 1, 2 8 9 3, 2 10 11 3", lesson="sv")
    assert "in the paper" not in said(slideshow)
    scene = slideshow.find("earmuff/classes")
    outlines = {mark.pen.fill for key, mark in scene.pictures[0].marks.items() if re.fullmatch(r"h0\d+", key)}
    assert "2 such classes" in scene.text and len(outlines) == 2


def test_no_exact_search_is_claimed_unless_one_ran():
    slideshow = slideshow_of(on_a_circle(nx.complete_graph(33), ears="short", improve=True), seconds=1)
    assert "Local search finds an optimum of 33" in slideshow.find("result/answer").text


def test_the_first_tight_family_claims_no_more_than_it_reaches():
    words = said(slideshow_of(replace(ready("tight-one"), lesson="tight")))
    assert "not from the three nodes u′" in words and "at its maximum" not in words and "tends to that" in words


def test_no_position_is_right_more_often_than_another_and_no_question_repeats():
    works = [on_a_circle(random_ears(24, seed), ears="splices").with_start() for seed in range(10)]
    pressed, chance = [0, 0, 0], 0
    for work in [ready("opening"), *works]:
        questions = [question for scene in slideshow_of(work).scenes for question in scene.questions]
        assert len({(each.prompt, frozenset(each.options)) for each in questions}) == len(questions)
        for question in (each for each in questions if len(each.options) == 3):
            pressed = [score + option.right for score, option in zip(pressed, question.options, strict=True)]
            chance += sum(option.right for option in question.options) / 3
    assert all(abs(score - chance) < 0.2 * chance for score in pressed)


def test_the_middle_number_and_the_longest_label_give_nothing_away():
    questions = [question for scene in slideshow_of(ready("opening")).scenes for question in scene.questions]
    numeric = [each.options for each in questions if all(option.label.isdigit() for option in each.options)]
    ranks = [
        [option.right for option in sorted(each, key=lambda option: int(option.label))].index(True) for each in numeric
    ]
    assert set(ranks) == {0, 1, 2} and ranks.count(1) <= len(ranks) / 2
    longest = sum(max(each.options, key=lambda option: len(plain(option.label))).right for each in questions)
    assert longest <= len(questions) / 2


def test_each_rule_frees_the_edges_that_the_paper_does():
    texts = [plain(slideshow_of(ready("opening")).find(f"splicing/rule {case}").text) for case in (1, 2, 3)]
    assert "at x: a–x." in texts[0] and "b–y–x–u–c" in texts[0]
    assert "middle edge, x–y," in texts[1] and "a–x–u–y–b" in texts[1]
    assert "a–x and c–v" in texts[2] and "b–y–x–u–v–w–d" in texts[2]
