import json
import os
import random
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest
from oracles import exhaustive_phi, is_2ec, is_2ecss, networks, small_graphs

import ecss
from ecss.algorithm import checks
from ecss.algorithm.matching import maximum_matching
from ecss.algorithm.splicing import splice_ears
from ecss.examples.random_graphs import random_bipartite, random_cubic, random_ears
from ecss.graphs.blocks import find_blocks


def ears_of(text):
    return [[int(v) for v in ear.split()] for ear in text.split(",")]


def graph_of(ears):
    return nx.Graph(edge for ear in ears for edge in nx.utils.pairwise(ear))


def with_many_even_ears(n, seed):
    """Ears attach to recent nodes or to a few hubs, which piles up strong subgraphs."""
    rng, graph = random.Random(seed), nx.cycle_graph(4)
    while (built := len(graph)) < n:
        u, v = rng.sample(sorted({0, 2, *range(max(0, built - 5), built)}), 2)
        for _ in range(rng.randint(1, 3)):
            nx.add_path(graph, [u, *range(len(graph), len(graph) + rng.choice([1, 1, 1, 2, 3])), v])
    return graph


def assert_certified(graph, solution):
    assert is_2ecss(graph, solution.edges)
    assert solution.certified_ratio <= Fraction(17, 12)
    named, even = nx.relabel_nodes(graph, str), 0
    for block in solution.to_dict()["blocks"]:
        part = nx.Graph(named.subgraph(v for ear in block["ears"] for v in ear))
        checks.check_ears(part, block["start"])
        assert all(ear[0] != ear[-1] for ear in block["start"][1:])
        checks.check_ears(part, block["ears"])
        checks.check_alpha(block["start"], block["ears"])
        checks.check_join(part, block["join"])
        k = sum(len(ear) % 2 for ear in block["ears"])
        assert 2 * len(block["join"]) == len(part) + k - 1
        even += k
    assert solution.phi == even


def test_phi_matches_exhaustive_search_on_the_atlas():
    atlas = [graph for graph in nx.graph_atlas_g() if is_2ec(graph)]
    assert len(atlas) == len(small_graphs()) == 577
    for graph in atlas:
        assert ecss.solve(graph).phi == exhaustive_phi(graph)


@pytest.mark.parametrize(("order", "seed"), [("long", 0), ("short", 0), ("long", 5), ("short", 6)])
def test_known_values(order, seed):
    for graph, row in small_graphs() + networks():
        solution = ecss.solve(graph, ears=order, seed=seed)
        assert solution.phi == int(row["phi"])
        assert is_2ecss(graph, solution.edges)
        assert solution.lower_bound <= int(row["optimum"]) <= len(solution.edges)
        assert len(solution.edges) <= Fraction(17, 12) * solution.lower_bound


@pytest.mark.parametrize("family", [random_ears, random_bipartite, random_cubic, with_many_even_ears])
def test_random_graphs_are_certified_and_every_splicing_state_is_valid(family):
    for seed in range(40):
        graph = family(6 + seed, seed)
        solution = ecss.solve(graph, seed=seed, ears="short" if seed % 2 else "long")
        assert_certified(graph, solution)
        start = solution._runs[0].start
        for j in range(2, len(start) + 1):
            spliced, _ = splice_ears(start[:j])
            checks.check_ears(graph_of(start), [*spliced, *start[j:]])
            checks.check_alpha(start[:j], spliced)


@pytest.mark.parametrize("family", [random_bipartite, with_many_even_ears])
def test_contracting_before_the_search_is_complete_is_certified_too(family, monkeypatch):
    monkeypatch.setattr("ecss.algorithm.frank.FIRST_LOOK", 3)
    monkeypatch.setattr("ecss.algorithm.frank.LOOK_GROWTH", 2)
    for seed in range(60):
        graph = family(15 + seed, seed)
        assert_certified(graph, ecss.solve(graph, seed=seed))


def test_matching_and_blocks_agree_with_networkx():
    for seed in range(150):
        graph = nx.gnm_random_graph(30, 20 + seed // 3, seed=seed)
        mate = maximum_matching([list(graph[v]) for v in graph])
        pairs = {(v, w) for v, w in enumerate(mate) if v < w}
        assert nx.is_matching(graph, pairs)
        assert len(pairs) == len(nx.max_weight_matching(graph))
        found = find_blocks(graph, seed)
        sets = {frozenset(nodes) for nodes in [*(block.nodes for block in found.blocks), *found.bridges]}
        assert sets == set(map(frozenset, nx.biconnected_components(graph)))
        assert set(found.cut_nodes()) == set(nx.articulation_points(graph))


BASE = "0 1 2 3 4 0, 0 5 6 2, "


@pytest.mark.parametrize(
    ("start", "expected"),
    [
        (BASE + "5 7 8 3", "0 1 2 3 4 0, 2 6 5 7 8 3, 0 5"),
        (BASE + "5 7 8 6", "0 1 2 3 4 0, 0 5 7 8 6 2, 5 6"),
        (BASE + "1 7 8 3, 5 7", "0 1 2 3 4 0, 2 6 5 7 8 3, 0 5, 1 7"),
        (BASE + "5 3, 5 7 4", "0 1 2 3 4 0, 2 6 5 7 4, 5 3, 0 5"),
        ("0 1 2 0, 1 3 0", "0 2 1 3 0, 0 1"),
        ("0 1 2 0", "0 1 2 0"),
    ],
    ids=["one end", "same ear", "two ears", "1-ear stays behind", "triangle first", "triangle alone"],
)
def test_splice_cases(start, expected):
    ears = ears_of(start)
    result = ecss.solve(graph_of(ears), start=ears).to_dict()["blocks"][0]["ears"]
    assert [[int(v) for v in ear] for ear in result] == ears_of(expected)


@pytest.mark.parametrize(
    ("start", "message"),
    [
        ("0 1 2", "ear 1 .*must be a cycle"),
        ("0 1 2 0, 0 9 1", "ear 2 .*9 is not a node"),
        ("0 1 2 0, 0 1", "ear 2 .*already used"),
        ("0 1 0", "ear 1 .*already used"),
        ("0 1 2 0, 0 3 4 0", "ear 2 .*closed"),
        ("0 1 2 0, 3 4 0", "ear 2 .*starts at 3"),
        ("0 1 2 0, 0 3 4", "ear 2 .*ends at 4"),
        ("0 1 2 0, 0 3 1 4 2", "ear 2 .*inner node 1"),
        ("0 1 2 3 1 4 0", "ear 1 .*visits 1 twice"),
        ("0 1 2 0, 0 3 1", "miss 4"),
        ("0 1 2 0, 1", "ear 2 .*at least one edge"),
    ],
)
def test_an_invalid_start_names_the_ear_and_the_rule(start, message):
    with pytest.raises(ecss.InvalidStart, match=message):
        ecss.solve(nx.complete_graph(5), start=ears_of(start))


def test_a_start_that_is_not_evenmin_runs_without_the_promise():
    solution = ecss.solve(nx.complete_graph(5), start=ears_of("0, 0 1 2 3 0, 0 4 1"))
    assert (len(solution.edges), solution.phi, solution.guarantee) == (6, 0, None)
    assert "17/12 is not promised" in solution.notices[0]


def test_blocks_add_up_and_their_starts_can_be_given_back():
    graph = nx.relabel_nodes(graph_of(ears_of("0 1 2 0, 2 3 4 5 2, 3 5, 4 6 7 4, 2 8 9 2")), str)
    result = ecss.solve(graph).to_dict()
    assert (len(result["blocks"]), result["lower_bound"], result["phi"]) == (4, 13, 1)
    start = [ear for block in result["blocks"] for ear in block["start"]]
    assert ecss.solve(graph, start=start).to_dict() == result
    with pytest.raises(ecss.InvalidStart, match="leaves its block at 2"):
        ecss.solve(graph, start=[list("0123")])


def test_a_long_cycle_needs_no_recursion():
    assert len(ecss.solve(nx.cycle_graph(100_000)).edges) == 100_000


def test_graphs_without_a_2ecss():
    with pytest.raises(ecss.NotTwoEdgeConnected, match="2–3 is a bridge") as bridged:
        ecss.solve(nx.barbell_graph(3, 0))
    assert bridged.value.bridges == [(2, 3)]
    with pytest.raises(ecss.NotTwoEdgeConnected, match="2 components") as split:
        ecss.solve(graph_of(ears_of("0 1 2 0, 3 4 5 3")))
    assert (split.value.components, split.value.bridges) == ([{0, 1, 2}, {3, 4, 5}], [])
    with pytest.raises(ecss.NotTwoEdgeConnected, match="no nodes"):
        ecss.solve(nx.Graph())
    with pytest.raises(ecss.NotTwoEdgeConnected, match="0–1 is a bridge"):
        ecss.solve(nx.path_graph(2))


def test_keeping_bridges():
    solution = ecss.solve(nx.barbell_graph(4, 1), keep_bridges=True)
    assert (len(solution.edges), solution.lower_bound) == (10, 10)
    assert "Kept 2 bridges" in solution.notices[0]


def test_one_node_is_its_own_answer():
    solution = ecss.solve(nx.empty_graph(1))
    assert (solution.edges, list(solution.subgraph), solution.certified_ratio) == ([], [0], 1)


@pytest.mark.parametrize(("kind", "word"), [(nx.DiGraph, "directed"), (nx.MultiGraph, "multigraph")])
def test_other_graph_classes_are_refused(kind, word):
    with pytest.raises(ecss.EcssError, match=word):
        ecss.solve(nx.cycle_graph(4, kind))


def test_loops_and_any_hashable_nodes():
    graph = nx.cycle_graph([1, "1", (2, 3), frozenset()])
    graph.add_edge(1, 1)
    graph.edges[1, "1"]["weight"] = 7
    before = graph.copy()
    solution = ecss.solve(graph)
    assert (solution.m, solution.notices) == (4, ["Ignored 1 loop."])
    assert solution.subgraph.edges[1, "1"] == {"weight": 7}
    assert len(nx.Graph(json.loads(json.dumps(solution.to_dict()))["edges"])) == 4
    assert nx.utils.graphs_equal(graph, before)


def test_results_ignore_the_hash_seed_and_the_import_is_light():
    code = (
        "import sys, ecss, networkx as nx\n"
        "print(ecss.solve(nx.relabel_nodes(nx.tutte_graph(), str), seed=3).to_dict())\n"
        "assert not {'streamlit', 'matplotlib', 'scipy', 'numpy'} & set(sys.modules)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": h}) for h in "12"]
    assert runs[0] == runs[1]
