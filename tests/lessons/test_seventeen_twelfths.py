"""Whatever a step shows is worked out again: its formulas from their text, and its numbers from its picture."""

import random
import re
from dataclasses import replace

import networkx as nx
import pytest
from lesson_checks import any_start, evaluate, of_paths, on_a_circle
from oracles import exhaustive_cost, exhaustive_phi, is_2ecss, networks, small_graphs
from reading_pictures import drawn_graph, edges_in, ringed

from ecss.drawing.formula import formula, number, optimum, symbol
from ecss.drawing.palette import Stroke
from ecss.drawing.prose import plain
from ecss.examples.catalogue import EXAMPLES
from ecss.examples.random_graphs import random_ears
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.lessons.catalogue import slideshow_of
from ecss.lessons.framework.driver import quick_optimum
from ecss.work import Work


def test_the_evaluators_reject_a_false_formula():
    false = formula(*(2 * symbol("|J|", 2) - symbol("n", 4) + 1).worked[:3], "=", 0)
    assert str(false) == "2|J| − n + 1 = 2 · 2 − 4 + 1 = 0"
    assert not false.holds(4) and not evaluate(str(false), {"|J|": 2, "n": 4})
    true = formula(number(3) / 4, "≤", (2 * optimum(None) / 3).bracketed / 4, "=", optimum(None) / 6)
    assert [(true.holds(e), evaluate(str(true), {"ε": e})) for e in (4, 5)] == [(False, False), (True, True)]


def check(work, best=None):
    """Every formula, the live ratio and the checklist, against exhaustive search on the block that each speaks of."""
    graph, lesson = work.network.graph, slideshow_of(work, best)
    blocks = [graph.subgraph(block.nodes) for block in find_blocks(graph, work.seed).blocks]
    runs = work.solve()._runs
    facts = [{"n": len(block), "φ": exhaustive_phi(block), "ε": exhaustive_cost(block)} for block in blocks]
    for scene, trip in lesson.with_trips():
        number = re.match(r"block (\d+)/", scene.place)
        b = int(number[1]) - 1 if number else 0
        known, run = dict(facts[b]), runs[b]
        known["t"] = 2 * sum(len(ear) == 4 for ear in run.ears)
        known["k"] = sum(len(ear) % 2 for ear in run.start)
        known["|J|"] = len(run.certificate.join)
        kept = edges_in(scene.pictures[0], Stroke.BOLD, Stroke.THICK)
        kept += edges_in(scene.pictures[0], Stroke.BROKEN) if scene.place.endswith("proof/base") else []
        whole = not number and scene.chapter in ("Problem", "Result", "Beyond")
        if whole:
            known = {"n": len(graph), "ε": sum(each["ε"] for each in facts) + len(list(nx.bridges(graph)))}
        if trip:
            known |= {"|F|": _taken(lesson, scene), "edges": len(kept), "ears": len(kept) - known["n"] + 1}
            known["|D|"] = sum(key.startswith("h0") and "e" not in key for key in scene.pictures[0].marks)
            known["|D|"] = 2 if known["t"] else known["|D|"]
        else:
            known |= {"kept": len(kept), "ears": len({mark.group for mark in scene.pictures[0].marks.values()} - {""})}
        for each in scene.formulas:
            assert each.holds(known["ε"]), (str(each), scene.place)
            assert evaluate(str(each), known), (str(each), scene.place, known)
        words = plain(" ".join([scene.title, scene.text, scene.aside]))
        assert not re.search(r"None|\(\)| [.,]|  |: \.|\b1 (edges|nodes|ears)", words.strip()), words
        panels = {panel.id: panel for panel in scene.panels}
        if not trip and "meter" in panels and scene.pictures[0].id == "graph":
            line = panels["meter"].items[0].text
            count, bound = map(int, re.findall(r"\d+", line)[:2])
            assert count == len(kept) and bound <= known["ε"]
            assert whole or ("at most" in line) == is_2ecss(blocks[b], kept)
        if not trip and "alpha" in panels:
            t, holds = ringed(scene.pictures[0]), [item.holds for item in panels["alpha"].items]
            assert holds[1] == all(nx.Graph(kept).degree[v] == 2 for v in t)
            assert holds[2] == (2 * blocks[b].subgraph(t).number_of_edges() == len(t))
    answer = edges_in(lesson.find("result/answer").pictures[0], Stroke.BOLD)
    assert set(map(frozenset, answer)) == set(map(frozenset, work.solve().edges))
    return lesson


def _taken(lesson, scene):
    """The size of the set F of the side trip on the join, from its picture."""
    block = scene.place.rpartition("trip")[0]
    shown = [each for each, _ in lesson.with_trips() if each.title == "At most half of each ear"]
    return next((len(edges_in(each.pictures[0], Stroke.BOLD)) for each in shown if each.place.startswith(block)), 0)


@pytest.mark.parametrize("part", range(4))
def test_every_formula_holds_on_atlas_graphs_with_and_without_bridges_and_cut_nodes(part):
    rng = random.Random(part)
    cyclic = [graph for graph in nx.graph_atlas_g() if 0 < len(graph.edges) <= 11 and nx.cycle_basis(graph)]
    for graph in rng.sample(cyclic, 25) + [graph for graph, _ in rng.sample(small_graphs()[:300], 25)]:
        work = on_a_circle(graph, keep_bridges=True, ears=rng.choice(["long", "short", "splices"])).with_start()
        if rng.random() < 0.4:
            work = replace(work, ears="long", start=any_start(work.network.graph, rng))
        check(work, quick_optimum(work, 10) if rng.random() < 0.5 else None)


@pytest.mark.parametrize(
    "text",
    [
        "1 2 3 1, 3 4",
        "1 2 3 1, 3 4 5 3",
        "1 2 3 1, 3 4 5 3, 4 6 7 3",
        "1 2 3 1, 3 4 5 3, 4 6 3",
        "1 2 3 1, 1 4 5 1",
        "a x b y a, a z b, a w b, a v b, b 1 2 3 b, 1 4 3, 1 5 3, 3 6",
    ],
)
def test_no_number_of_a_block_is_worded_for_the_graph(text):
    lesson = check(of_paths(text))
    between = lesson.scenes[4:-2]
    assert between and all(scene.section for scene in between)
    assert ("bridge" in lesson.scenes[3].title) == nx.has_bridges(of_paths(text).network.graph)


def test_a_start_that_is_not_evenmin_is_promised_nothing():
    lesson = check(on_a_circle(nx.complete_graph(5), start=(tuple("01230"), tuple("041"))))
    assert lesson.find("proof/sum").title == "17/12 is not promised here"
    assert "does not cover this run" in lesson.scenes[1].aside
    assert not any("are free" in scene.title and "Only" not in scene.title for scene in lesson.scenes)


def test_the_opening_example_tells_the_whole_story_in_order():
    work = EXAMPLES["opening"].make()
    lesson, (run,) = slideshow_of(work, quick_optimum(work, 10)), work.solve()._runs
    assert len(lesson.scenes) <= 38 and run.certificate.phi == 2 and sum(len(ear) == 4 for ear in run.ears) == 2
    assert nx.is_planar(work.network.graph) and len({splice.case for splice in run.splices}) == 3
    assert len(lesson.find("result/answer").pictures) == 2

    def words(scene):
        asked = [
            text for question in scene.questions for text in (question.prompt, *(o.label for o in question.options))
        ]
        shown = [
            text
            for panel in scene.panels
            if panel.id != "code"
            for text in (panel.title, *(item.text for item in panel.items))
        ]
        return plain(" ".join([scene.title, scene.text, *map(str, scene.formulas), *shown])), plain(" ".join(asked))

    said = [words(scene) for scene in lesson.scenes]
    assert not any(re.search("factor-critical|strong subgraph|join J|match", " ".join(each)) for each in said)
    introduced = {
        "ε": "problem/two edges",
        "ear": "problem/plan",
        "φ": "even/fewest",
        "T": "three/alpha",
        "t": "proof/pairs",
    }
    for term, place in introduced.items():
        first = next(i for i, (text, _) in enumerate(said) if re.search(rf"\b{term}s?\b", text))
        assert lesson.scenes[first].place == place
        assert not any(re.search(rf"\b{term}s?\b", asked) for _, asked in said[: first + 1])
    assert lesson.scenes[1].questions
    assert {"Ears", "Splicing", "Proof"} <= {scene.chapter for scene in lesson.scenes if scene.questions}
    for question in (question for scene in lesson.scenes for question in scene.questions):
        assert ("Several" in question.prompt) == (sum(option.right for option in question.options) > 1)


@pytest.mark.parametrize(
    ("name", "cases"),
    [
        ("tour", ["one end in T", "both ends in one 3-ear", "ends in two 3-ears"]),
        ("one-end", ["one end in T"]),
        ("same-ear", ["both ends in one 3-ear"]),
        ("two-ears", ["ends in two 3-ears"]),
    ],
)
def test_examples_show_the_cases_that_they_promise(name, cases):
    work = EXAMPLES[name].make()
    assert [scene.title[10:] for scene in slideshow_of(work).scenes if scene.title.startswith("Conflict: ")] == cases
    assert work.solve().guarantee


def test_side_trips_really_shrink_subdivide_and_match():
    works = [Work(Network.from_graph(graph), ears="splices") for graph, _ in networks()[::22]]
    for work in [*works, *(EXAMPLES[name].make() for name in EXAMPLES if "tight" not in name and name != "blocks")]:
        if not nx.is_biconnected(work.network.graph):
            continue
        lesson, solution = slideshow_of(work), work.solve()
        trips = {trip.scenes[0].place: trip.scenes for _, trip in lesson.with_trips() if trip}
        assert len(trips) == 7
        shrunk = [drawn_graph(scene.pictures[0]) for scene in trips["trip phi/1"] if scene.title.startswith("Shrink")]
        for done, graph in enumerate(shrunk[:5], 1):
            assert len(graph) > 12 or nx.number_of_edges(graph) == 0 or _phi(graph) == solution.phi - done
        last = drawn_graph(trips["trip phi/1"][-1].pictures[0])
        assert all(2 * len(nx.max_weight_matching(nx.restricted_view(last, [v], []))) == len(last) - 1 for v in last)
        paired = next(scene for scene in trips["trip ears/1"] if scene.title.startswith("Pair off")).pictures[0]
        graph, matching = drawn_graph(paired), edges_in(paired, Stroke.THICK, named=False)
        assert len(graph) == solution.n + solution.phi == 2 * len(matching) + 1
        assert nx.is_matching(graph, set(matching))


def _phi(graph):
    """A bridge of a contracted picture stands for parallel edges, which make an even ear."""
    blocks = [graph.subgraph(nodes) for nodes in nx.biconnected_components(graph)]
    return sum(1 if len(block) == 2 else exhaustive_phi(block) for block in blocks)


def test_a_large_graph_shares_steps_and_still_names_every_ear_and_splice():
    work = on_a_circle(random_ears(300, 1), ears="splices").with_start()
    lesson, (run,) = slideshow_of(work), work.solve()._runs
    assert len(lesson.scenes) < 80 < len(run.start)
    for splice in run.splices:
        place = f"splicing/{splice.ear + 1} splice"
        assert place in (lesson.find(place).place, *lesson.find(place).covers)


def test_the_story_says_how_it_started_and_why_nothing_is_spliced():
    work = on_a_circle(nx.petersen_graph(), ears="splices").with_start()
    counted = slideshow_of(work).find("ears/count")
    assert "A search chose" in counted.aside and counted.actions[0].name == "ears long"
    assert f"{len(work.solve(start=None, ears='long').edges)} edges" in counted.aside
    nothing = slideshow_of(EXAMPLES["k25"].make()).find("splicing/")
    assert "no 3-ear" in nothing.text and nothing.actions[-1].name == "example opening"


def test_a_graph_with_no_2ecss_gets_the_reason_drawn():
    work = on_a_circle(nx.disjoint_union(nx.barbell_graph(3, 0), nx.cycle_graph(3)))
    (scene,) = slideshow_of(work).scenes
    assert "2 components" in scene.text and "2–3 is a bridge" in plain(scene.text)
    assert edges_in(scene.pictures[0], Stroke.BROKEN) == [("2", "3")]
    assert "keeps 10 of the 10 edges" in slideshow_of(replace(work, keep_bridges=True)).find("result/answer").text


def test_questions_and_detours_come_from_the_run():
    for graph, _ in networks()[::12]:
        lesson = slideshow_of(Work(Network.from_graph(graph), ears="short"))
        for scene in lesson.scenes:
            picture = scene.pictures[0]
            if scene.title.startswith("Splice:") and scene.questions:
                assert {option.marks[0] for option in scene.questions[0].options if option.right} == set(picture.loose)
            if scene.failures:
                ends = {
                    key: (mark.shape.start.point, mark.shape.end.point)
                    for key, mark in picture.marks.items()
                    if key[0] == "e"
                }
                cycles = [nx.Graph([ends[key] for key in cycle]) for cycle in scene.failures.cycles]
                assert all(degree == 2 for cycle in cycles for _, degree in cycle.degree)
                kept = edges_in(picture, *[Stroke.BOLD] * (scene.chapter != "Problem"), named=False)
                assert set(map(frozenset, kept)) == {frozenset(edge) for cycle in cycles for edge in cycle.edges}
