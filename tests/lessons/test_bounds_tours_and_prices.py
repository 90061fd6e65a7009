"""The lessons on the lower bounds and on Section 5, against known values."""

from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest
from lesson_checks import of_paths, on_a_circle
from oracles import small_graphs

from ecss.drawing.prose import plain
from ecss.examples.catalogue import ready
from ecss.lessons.catalogue import slideshow_of
from ecss.lessons.framework import piece
from ecss.lessons.framework.piece import example_piece
from ecss.lessons.prices.approximations import tree_and_paths
from ecss.lessons.prices.doubling import FOUR_CYCLE, FOUR_EDGES, fewest_for_four
from ecss.lessons.prices.priced import Priced
from ecss.studies.tightness import gap_of

KEYS = ("bounds", "salesman", "prices")


def words(work, key):
    scenes = slideshow_of(replace(work, lesson=key)).scenes
    return {each.place: plain(" ".join([each.text, each.aside, *map(str, each.formulas)])) for each in scenes}


def test_both_bounds_are_the_known_ones():
    for graph, row in small_graphs()[::40]:
        said = words(on_a_circle(graph), "bounds")
        assert f"L_c = {row['component_bound']}." in said["pieces/sum"]
        assert said["pieces/sum"].endswith(f"= {row['component_bound']}")
        assert said["even/sum"].endswith(f"= {len(graph) - 1 + int(row['phi'])}")


@pytest.mark.parametrize("k", [3, 5, 6])
def test_the_formulas_in_k_that_the_families_state(k):
    for name, expected in {
        "theta": (3 * k, 2 * k + 2, 3 * k),
        "triangle-chain": (3 * k, 2 * k, 2 * k + 2),
        "ladder-2": (4 * k - 2, 4 * k - 2, 3 * k + 1),
        "ladder-3": (5 * k - 2, 4 * k, 4 * k + 1),
    }.items():
        gap = gap_of(example_piece(name, k).study, ("L_c",))
        assert (gap.optimum.value, gap.bounds["L_φ"].value, gap.bounds["L_c"].value) == expected


def test_the_salesman_on_the_long_prism_and_on_petersen():
    for name, z, epsilon, tour in (("long-prism", 12, 13, 14), ("petersen", 10, 11, 11)):
        said = words(ready(name), "salesman")
        assert f"z = {z} ≤ {epsilon} = ε" in said["fractions/bound"] and f"the best tour = {tour}." in said["tour/tour"]
        assert f"z_ST = {z}." in said["theorems/parsimony"] and "We cite it" in said["theorems/wolsey"]


def test_remark_14_really_fails_on_both_examples():
    said = words(ready("prism"), "prices")
    assert "for 12." in said["doubling/triangle"] and "cost 4." in said["doubling/triangle"]
    assert "14/12 = 7/6" in said["prism/ratio"]
    assert len(fewest_for_four()) == 19 and nx.edge_connectivity(nx.Graph(fewest_for_four())) == 4
    assert all(nx.edge_connectivity(nx.Graph(edges)) < 4 for edges in combinations(FOUR_EDGES, 18))
    cycle = nx.Graph(FOUR_CYCLE)
    assert len(cycle) == len(FOUR_CYCLE) == 9 and nx.edge_connectivity(cycle) == 2
    assert all(nx.Graph(FOUR_EDGES).has_edge(*edge) for edge in FOUR_CYCLE)


@pytest.mark.parametrize("name", ["prism", "abilene", "att"])
def test_christofides_makes_a_round_trip_within_three_halves(name):
    graph = Priced(example_piece(name))
    tree, _, paths = tree_and_paths(graph)
    trip = nx.MultiGraph(list((tree + paths).elements()))
    assert nx.is_eulerian(trip) and len(trip) == graph.piece.study.n
    assert sum(graph.costs.graph.edges[edge]["weight"] for edge in trip.edges()) <= 1.5 * graph.costs.doubled.cost.low


@pytest.mark.parametrize("key", KEYS)
def test_with_bridges_it_speaks_of_the_largest_piece_and_draws_the_whole_graph(key):
    work = replace(of_paths("a b c d a c, d e, e f g e"), lesson=key)
    first = slideshow_of(work).scenes[0]
    assert "piece, with 4 nodes" in first.aside and len(first.pictures[0].points) == 7


@pytest.mark.parametrize("key", KEYS)
def test_a_search_that_meets_its_limit_gives_its_interval(key, monkeypatch):
    monkeypatch.setattr(piece, "SECONDS", 0)
    said = " ".join(
        words(on_a_circle(nx.complete_bipartite_graph(9, 14)) if key == "prices" else ready("geant"), key).values()
    )
    assert "is between" in said and "met its time limit" in said


def test_a_large_graph_hears_of_tours_on_the_example():
    assert "tour/example" in words(on_a_circle(nx.cycle_graph(130)), "salesman")


def test_an_edge_that_is_taken_more_than_twice_says_so_and_the_salesman_says_that_he_ignores_weights():
    graph = Priced(example_piece("prism"))
    marks = graph.painter({(0, 1): 3}).picture("").marks.values()
    assert "3 × 2" in [getattr(mark.shape, "text", "") for mark in marks]
    assert "ignores the graph's weights" in words(ready("prism"), "salesman")["problem/plan"]
