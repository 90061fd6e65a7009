from fractions import Fraction

import pytest
from oracles import is_2ecss, networks, small_graphs

import ecss


@pytest.mark.parametrize(("method", "factor"), [("ears", 2), ("dfs", Fraction(3, 2)), ("evenmin", Fraction(3, 2))])
def test_each_approximation_keeps_its_guarantee(method, factor):
    for graph, row in small_graphs() + networks():
        solution = ecss.solve(graph, method, seed=len(graph) % 3)
        assert is_2ecss(graph, solution.edges)
        assert solution.guarantee == factor
        assert solution.lower_bound <= int(row["optimum"])
        assert len(solution.edges) <= factor * solution.lower_bound
