"""`ecss.walkthrough` and `Solution.ears`."""

import json
import math
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

import ecss
from ecss.cli import main
from ecss.lessons.catalogue import slideshow_of


def mixed(seed):
    """Nodes of several types, some of which print alike."""
    graph = nx.random_regular_graph(3, 14, seed)
    return nx.relabel_nodes(graph, {0: "1", 2: (0, 1), 3: frozenset({4}), 5: "a b", 6: 2.5})


@pytest.mark.parametrize("method", ["css", "sv", "evenmin", "ears"])
@pytest.mark.parametrize("seed", range(4))
def test_the_ears_build_the_graph_in_its_own_nodes(method, seed):
    graph = mixed(seed)
    solution = ecss.solve(graph, method, seed=seed)
    built = {solution.ears[0][0]}
    for ear in solution.ears:
        assert {ear[0], ear[-1]} <= built and not built & set(ear[1:-1])
        built |= set(ear)
    edges = [frozenset(edge) for ear in solution.ears for edge in pairwise(ear)]
    assert len(edges) == len(graph.edges) and set(edges) == set(map(frozenset, graph.edges))
    if method != "sv":  # which keeps only part of its ears
        kept = {frozenset(edge) for ear in solution.ears if len(ear) > 2 for edge in pairwise(ear)}
        assert kept == set(map(frozenset, solution.edges))


def test_the_other_methods_have_no_ears():
    assert [ecss.solve(mixed(0), method).ears for method in ("dfs", "exact")] == [None, None]


@pytest.mark.parametrize(
    "options", [{}, {"seed": 3}, {"ears": "short"}, {"ears": "splices"}, {"method": "sv"}, {"improve": True}], ids=str
)
def test_the_lesson_tells_the_run_of_solve(options):
    for seed in range(3):
        graph = mixed(seed)
        solution, work = ecss.solve(graph, **options), ecss.walkthrough(graph, **options)._work
        nodes = dict(zip(work.network.nodes, graph, strict=True))
        told = work.solve(method=options.get("method", "css")).edges
        assert {frozenset(map(nodes.get, edge)) for edge in told} == set(map(frozenset, solution.edges))
        assert slideshow_of(work).scenes


@pytest.mark.parametrize(
    ("ending", "mark"),
    [("html", b"<!"), ("svg", b"<svg"), ("png", b"PNG"), ("tex", b"tikz"), ("pdf", b"%PDF"), ("gif", b"GIF8")],
)
def test_save_writes_each_export(tmp_path, ending, mark):
    ecss.walkthrough(nx.cycle_graph(3)).save(tmp_path / f"out.{ending}")
    assert mark in (tmp_path / f"out.{ending}").read_bytes()[:600]


def test_saved_work_opens_on_the_command_line(tmp_path, capsys):
    ecss.walkthrough(nx.petersen_graph(), seed=2).save(tmp_path / "work.json")
    assert main(["solve", str(tmp_path / "work.json"), "--json"]) == 0
    assert len(json.loads(capsys.readouterr().out)["edges"]) == len(ecss.solve(nx.petersen_graph(), seed=2).edges)


def test_what_cannot_be_shown_is_refused_with_its_cause(tmp_path):
    with pytest.raises(ecss.NotTwoEdgeConnected):
        ecss.walkthrough(nx.path_graph(3))
    with pytest.raises(ecss.EcssError, match="no lesson “exact”"):
        ecss.walkthrough(nx.cycle_graph(3), "exact")
    with pytest.raises(ecss.InvalidStart):
        ecss.walkthrough(nx.cycle_graph(4), start=[[0, 1, 2, 0]])
    with pytest.raises(ecss.EcssError, match="drawn up to"):
        ecss.walkthrough(nx.cycle_graph(6000))
    with pytest.raises(ecss.EcssError, match="html"):
        ecss.walkthrough(nx.cycle_graph(3)).save(tmp_path / "out.doc")


def test_the_library_loads_neither_streamlit_nor_numpy():
    code = "import sys, ecss; sys.exit(any(name in sys.modules for name in ('streamlit', 'numpy', 'matplotlib')))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def saved_and_read(graph, tmp_path, **options):
    ecss.walkthrough(graph, **options).save(tmp_path / "w.json")
    return ecss.read_graph(tmp_path / "w.json")


def test_saved_work_keeps_weights_of_any_kind_of_number(tmp_path):
    weights = [2, 2.5, np.int64(3), np.float32(0.1), Fraction(1, 4), Decimal("1.5"), "7", 2**60 + 1, math.nan, None]
    graph = nx.Graph((i, (i + 1) % len(weights), {"weight": weight}) for i, weight in enumerate(weights))
    read = saved_and_read(graph, tmp_path, seed=np.int64(0), improve=1)
    found = [read[str(i)][str((i + 1) % len(weights))].get("weight") for i in range(len(weights))]
    assert found == [2, 2.5, 3, 0.1, 0.25, 1.5, 7, 2**60 + 1, None, None]


def test_saved_work_has_clean_and_distinct_names(tmp_path):
    names = {
        "a\tb": "a b",
        "a b ": "a b (2)",
        "e\u0301": "é",
        "é": "é (2)",
        " ": "(unnamed)",
        (np.float64(0.5), np.float64(1)): "(0.5, 1.0)",
        (np.str_("p"), (np.int32(2),)): "('p', (2,))",
        "x" * 2000: "x" * 1000,
    }
    read = saved_and_read(nx.cycle_graph(names), tmp_path, start=[[*names, "a\tb"]])
    assert nx.utils.graphs_equal(nx.Graph(read.edges), nx.cycle_graph(names.values()))


@pytest.mark.parametrize(
    "attributes",
    [
        lambda x, y: {"pos": f"{x},{y}!"},
        lambda x, y: {"pos": f'"{x}.0,{y}"'},
        lambda x, y: {"pos": np.array([x, y, 9], dtype=np.float32)},
        lambda x, y: {"x": np.int64(x), "y": str(y)},
        lambda x, y: {"pos": 3, "Longitude": x, "Latitude": y},
    ],
)
def test_positions_come_from_text_and_from_x_and_y(tmp_path, attributes):
    graph, places = nx.cycle_graph(3), [(27, 18), (0, -4), (50, 60)]
    nx.set_node_attributes(graph, {v: attributes(*places[v]) for v in graph})
    assert [pos for _, pos in saved_and_read(graph, tmp_path).nodes(data="pos")] == places
