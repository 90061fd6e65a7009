"""The 3/2 lesson, worked out again from its pictures."""

import random
import re
from itertools import combinations

import networkx as nx
import pytest
from lesson_checks import evaluate, of_paths, on_a_circle
from oracles import is_2ecss, small_graphs
from reading_pictures import edges_in

import ecss
from ecss.drawing.palette import Stroke
from ecss.examples.families import tight_dfs
from ecss.examples.random_graphs import random_ears
from ecss.lessons.catalogue import slideshow_of


def test_the_cuts_are_cuts_and_share_no_edge_and_every_formula_holds():
    for graph, row in random.Random(0).sample([each for each in small_graphs() if nx.is_biconnected(each[0])], 60):
        work = on_a_circle(graph, lesson="dfs")
        lesson, graph = slideshow_of(work), work.network.graph
        tree = nx.Graph(edges_in(lesson.find("tree/all").pictures[0], Stroke.BOLD))
        assert nx.is_tree(tree) and len(tree) == len(graph)
        cuts = []
        for scene in (scene for scene in lesson.scenes if scene.place.startswith("back/")):
            picture = scene.pictures[0]
            inside = {picture.points[int(key[2:])].name for key in picture.marks if re.fullmatch(r"h0\d+", key)}
            lit = [key[2:].split("-") for key in picture.marks if key.startswith("ge")]
            cuts.append({frozenset(picture.points[int(v)].name for v in edge) for edge in lit})
            assert cuts[-1] == set(map(frozenset, nx.edge_boundary(graph, inside)))
        assert all(not one & other for one, other in combinations(cuts, 2))
        kept = edges_in(lesson.find("proof/sum").pictures[0], Stroke.BOLD)
        assert is_2ecss(graph, kept) and len(kept) == len(graph) - 1 + len(cuts)
        known = {"n": len(graph), "k": len(cuts), "kept": len(kept), "ε": int(row["optimum"])}
        assert all(evaluate(str(each), known) for scene in lesson.scenes for each in scene.formulas)


@pytest.mark.parametrize(("k", "kept"), [(3, 9), (6, 18), (20, 60)])
def test_the_tight_example(k, kept):
    graph = tight_dfs(k).network.graph
    assert (len(ecss.solve(graph, "dfs").edges), len(ecss.solve(graph, "exact").edges)) == (kept, 2 * k + 1)


def test_blocks_bridges_and_a_large_graph():
    for work in of_paths("1 2 3 4 1, 1 3, 3 5, 5 6 7 5", lesson="dfs"), on_a_circle(random_ears(400, 1), lesson="dfs"):
        lesson = slideshow_of(work)
        assert len(lesson.scenes) < 30
        assert f"keeps {len(work.solve(method='dfs').edges)} of" in lesson.find("result/answer").text
