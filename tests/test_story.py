"""Every number that a step shows is worked out again from that step's picture."""

import json
import re
from dataclasses import replace

import networkx as nx
import pytest
from oracles import is_2ecss, networks, small_graphs

from ecss.drawing.layout import placed
from ecss.drawing.prose import plain
from ecss.examples.catalogue import EXAMPLES
from ecss.graphs.network import Network
from ecss.story.payload import player_json
from ecss.story.steps import Line
from ecss.story.tell import tell
from ecss.work import Work


def ears_shown(story):
    """For each step: the step, its look, and the ear list's rows for ears of length 2 or more."""
    rows = {}
    for step, look in zip(story.steps, story.looks(), strict=True):
        rows |= step.rows
        yield step, look, {row.name: row for row in rows.values() if row and row.name}


@pytest.mark.parametrize("order", ["long", "short"])
def test_each_step_is_true_of_its_picture(order):
    for graph, known in small_graphs()[::3] + networks()[::4]:
        work = Work(Network.from_graph(graph), ears=order)
        graph, names, story = work.network.graph, work.network.named_edges, tell(work)
        for step, look, rows in ears_shown(story):
            assert all(bound.value <= int(known["optimum"]) for bound in step.meter.bounds if bound.value)
            kept = [names[e] for row in rows.values() for e in row.edges]
            assert (step.meter.kept or 0) == len(kept)
            assert (step.meter.ratio is not None) == is_2ecss(graph, kept)
            if kept:
                assert {names[e] for e, pen in look.edges.items() if pen.startswith("bold")} == set(kept)
                assert {text for text in look.tags.values() if text} == set(rows)
            if kept and nx.is_biconnected(graph):
                t = [work.network.nodes[v] for v, pen in look.nodes.items() if pen.startswith("ring")]
                assert len(t) == 2 * sum(len(row.edges) == 3 for row in rows.values())
                assert step.meter.bounds[2].value == len(t) + nx.number_connected_components(graph.subgraph(t))
                assert step.alpha[1] == all(nx.Graph(kept).degree[v] == 2 for v in t)
                assert step.alpha[2] == (2 * graph.subgraph(t).number_of_edges() == len(t))
                assert (step.meter.bounds[2].label == "3t/2") == step.alpha[2]
        solution = work.solve()
        assert story.steps[-1].alpha == [True] * 4
        assert set(map(frozenset, kept)) == set(map(frozenset, solution.edges))
        assert story.steps[-1].meter.ratio == float(solution.certified_ratio)
        claim = next(step.formula for step in story.steps if step.title == "Add them up")
        assert len(kept) <= float(claim.rpartition("=")[2])


def test_ears_keep_their_colours_and_touching_ears_differ():
    work, pens = EXAMPLES["tour"].make(), {}
    for _, _, rows in ears_shown(tell(work)):
        at_node = {}
        for name, row in rows.items():
            assert pens.setdefault(name[1:], row.pen) == row.pen
            for v in {v for e in row.edges for v in work.network.edges[e]}:
                at_node.setdefault(v, []).append(row.pen)
        assert all(len(set(here)) == len(here) for here in at_node.values())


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
    assert [step.title[10:] for step in tell(work).steps if step.title.startswith("Conflict: ")] == cases
    assert work.solve().guarantee


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_plays(name):
    work = placed(EXAMPLES[name].make())
    steps = json.loads(player_json(work, tell(work)))["steps"]
    assert steps[-1]["meter"]["kept"] == len(work.solve().edges)
    assert not any(re.search(r"None|\(\)| \.", step["text"]) for step in steps)


def test_a_start_that_is_not_evenmin_is_promised_nothing():
    work = Work(Network.from_graph(nx.complete_graph(5)), start=(tuple("01230"), tuple("041")))
    proof = [step for step in tell(work).steps if step.line is Line.PROOF]
    assert any("17/12 is not promised" in step.text for step in proof)
    assert not any("17" in step.formula for step in proof)


def test_a_graph_with_no_2ecss_gets_the_reason_drawn():
    work = Work(Network.from_graph(nx.disjoint_union(nx.barbell_graph(3, 0), nx.cycle_graph(3))))
    (step,) = tell(work).steps
    assert "2 components" in step.text
    assert "2–3 is a bridge" in plain(step.text)
    assert [work.network.named_edges[e] for e in step.change.lit_edges] == [("2", "3")]
    last = tell(replace(work, keep_bridges=True)).steps[-1]
    assert (last.meter.kept, last.meter.ratio) == (10, 1)
