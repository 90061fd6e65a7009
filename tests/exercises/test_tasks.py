import json

import networkx as nx
import numpy as np
import pytest
from oracles import exhaustive_phi

from ecss.drawing.layout import crossings
from ecss.errors import ReadError
from ecss.exercises.catalogue import EXERCISES, fresh_task, from_data, to_data
from ecss.exercises.framework import Size
from ecss.exercises.framework.typed import nodes_in


def stored(task):
    return json.loads(json.dumps(to_data(task)))


@pytest.mark.parametrize("key", EXERCISES)
def test_a_fresh_graph_is_in_one_block_and_cleanly_drawn(key):
    for size in Size:
        tasks = [fresh_task(key, size, seed) for seed in range(3)]
        assert len({task.id for task in tasks}) == 3 and fresh_task(key, size, 0) == tasks[0]
        for task in tasks:
            network = task.work.network
            assert nx.is_biconnected(network.graph) and len(network.nodes) in EXERCISES[key].nodes[size]
            assert not crossings(np.array(task.work.positions), np.array(network.edges))
            assert from_data(stored(task)) == task


def test_a_graph_for_splicing_has_what_it_needs():
    for seed in range(5):
        task = fresh_task("splice", Size.MEDIUM, seed)
        (run,) = task.run._runs
        assert sum(len(ear) % 2 for ear in task.work.start) == exhaustive_phi(task.work.network.graph) > 0
        assert len({splice.case for splice in run.splices}) > 1 and any(len(ear) == 4 for ear in run.ears)


def test_a_damaged_task_is_refused():
    good = stored(fresh_task("thin", Size.SMALL, 0))
    blocks = stored(fresh_task("splice", Size.SMALL, 0)) | {"graph": good["graph"]}
    for data in (None, {}, good | {"target": None}, good | {"target": "9"}, good | {"graph": {}}, blocks):
        with pytest.raises(ReadError):
            from_data(data)


@pytest.mark.parametrize(
    ("text", "nodes", "rest"),
    [
        ("4 6 7", "4|6|7", ""),
        (" 4-6–7, 4 ", "4|6|7|4", ""),
        ("new york york New York", "New York|York|New York", ""),
        ("Saint-Denis-York", "Saint-Denis|York", ""),
        ("4 -1 46", "4|-1|46", ""),
        ("4 99 6", "4", "99"),
        ("467", "", "467"),
    ],
)
def test_typed_nodes(text, nodes, rest):
    found = nodes_in(text, ["4", "6", "7", "46", "-1", "New York", "York", "Saint-Denis"])
    assert ("|".join(found[0]), found[1]) == (nodes, rest)
