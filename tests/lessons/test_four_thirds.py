"""The 4/3 lesson, worked out again from its pictures."""

import random
import re
from dataclasses import replace

import networkx as nx
from lesson_checks import any_start, of_paths, on_a_circle
from oracles import small_graphs
from reading_pictures import edges_in
from test_sebo_vygen import EXAMPLES as WORKED
from test_sebo_vygen import graph_of, paths

import ecss
from ecss.drawing.palette import Stroke
from ecss.examples.catalogue import ready
from ecss.examples.random_graphs import random_ears
from ecss.lessons.catalogue import slideshow_of


def test_every_formula_of_the_four_thirds_lesson_holds():
    rng = random.Random(0)
    works = [on_a_circle(graph, ears=rng.choice(["short", "worst"])) for graph, _ in rng.sample(small_graphs(), 40)]
    works += [replace(work, ears="long", start=any_start(work.network.graph, rng)) for work in works[:15]]
    works += [
        on_a_circle(graph_of(start, spare), start=[list(map(str, ear)) for ear in paths(start)])
        for start, spare, _ in WORKED
    ]
    works += [on_a_circle(random_ears(150, 1), ears="short"), of_paths("1 2 3 1, 3 4 5 6 3, 4 7 6, 6 8")]
    titles = set()
    for work in works:
        lesson, runs = slideshow_of(replace(work, lesson="sv")), work.solve(method="sv")._nice_runs
        for scene in lesson.scenes[2:-2]:
            number = re.match(r"block (\d+)/", scene.place)
            run = runs[int(number[1]) - 1 if number else 0]
            n, best = len(run.block.nodes), len(ecss.solve(nx.Graph(run.block.edges()), "exact").edges)
            assert all(each.holds(best) for each in scene.formulas), scene.place
            kept = edges_in(scene.pictures[0], Stroke.BOLD, Stroke.THICK)
            if scene.place.endswith(("a/all", "b/simple")):
                expected = run.a if scene.place.endswith("all") else run.b
                assert (
                    set(map(frozenset, kept)) == set(map(frozenset, run.block.named_edges(expected))) and len(kept) >= n
                )
            titles.add(scene.title)
    assert {
        "Exchange routes",
        "Merge: 1 edge saved",
        "Make the degrees even, ear by ear",
        "4/3 is not promised here",
    } <= titles


def test_its_example_has_every_move():
    lesson = slideshow_of(replace(ready("earmuff"), lesson="sv"))
    formulas = {scene.place: str(scene.formulas[-1]) for scene in lesson.scenes if scene.formulas}
    assert str(lesson.find("earmuff/largest").formulas[0]) == "L_μ = n − 1 + s − μ = 19 − 1 + 5 − 3 = 20"
    assert formulas["a/all"].startswith("|A| = 25 ≤") and formulas["b/simple"].startswith("|B| = 22 ≤")
    assert [formulas[place].rpartition(" ")[2] for place in ("b/links", "b/parity", "b/simple")] == ["21", "2", "23"]
    assert {"nice/1", "earmuff/1", "earmuff/classes", "b/ear"} <= {scene.place for scene in lesson.scenes}
    assert edges_in(lesson.find("b/parity").pictures[0], Stroke.DOUBLE)
    assert "keeps 25 edges" in lesson.scenes[-1].text
