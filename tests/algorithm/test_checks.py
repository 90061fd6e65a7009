"""Each checker rejects a broken input and names the witness."""

import networkx as nx
import pytest

from ecss.algorithm import checks

K4 = nx.complete_graph(4)
PENTAGON = [0, 1, 2, 3, 4, 0]


def witness(check, *arguments):
    with pytest.raises(checks.CheckFailed) as failure:
        check(*arguments)
    return failure.value.witness


@pytest.mark.parametrize(
    ("ears", "expected"),
    [
        ([[0, 1, 2]], [0, 1, 2]),
        ([[0, 1, 2, 0], [0, 3], [1, 3, 2]], [0, 3]),
        ([[0, 1, 2, 0], [0, 3, 1, 2]], 1),
        ([[0, 1, 2, 3, 0], [0, 1]], (0, 1)),
        ([[0, 1, 2, 3, 0], [0, 2]], (1, 3)),
        ([[0, 1, 9, 0]], (1, 9)),
    ],
)
def test_ears(ears, expected):
    assert witness(checks.check_ears, K4, ears) == expected


@pytest.mark.parametrize(
    ("ears", "expected"),
    [
        ([PENTAGON, [0, 5, 6, 2], [5, 7, 8, 9, 10, 3]], 5),
        ([PENTAGON, [0, 5, 6, 2], [1, 7, 8, 3], [5, 7]], (5, 7)),
        ([PENTAGON, [0, 5, 6, 0]], [0, 5, 6, 0]),
        ([PENTAGON, [0, 5, 2]], (0, 1)),
    ],
    ids=["not pendant", "adjacent", "closed", "parity"],
)
def test_alpha(ears, expected):
    assert witness(checks.check_alpha, [PENTAGON], ears) == expected


def test_spanning():
    triangle = [(0, 1), (1, 2), (2, 0)]
    assert witness(checks.check_spanning, K4, triangle) == 3
    assert witness(checks.check_spanning, K4, [*triangle, (2, 3)]) == (2, 3)
    assert witness(checks.check_spanning, K4, [*triangle, (2, 3), (3, 2)]) == (2, 3)
    assert witness(checks.check_spanning, K4, [(0, 7)]) == (0, 7)


def test_spanning_agrees_with_networkx():
    for seed in range(200):
        graph = nx.gnm_random_graph(10, 16, seed=seed)
        try:
            checks.check_spanning(graph, graph.edges)
        except checks.CheckFailed:
            assert not nx.is_k_edge_connected(graph, 2)
        else:
            assert nx.is_k_edge_connected(graph, 2)


def test_join():
    checks.check_join(K4, [(0, 1), (2, 3)])
    cycle = witness(checks.check_join, K4, [(0, 1), (1, 2)])
    assert {v for edge in cycle for v in edge} == {0, 1, 2}
    assert witness(checks.check_join, K4, [(0, 9)]) == (0, 9)
    assert witness(checks.check_join_size, 4, 1, [(0, 1)]) == [(0, 1)]
