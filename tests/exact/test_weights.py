"""Weights of any size, against exhaustive search and an LP solver in exact arithmetic."""

import json
import random
from fractions import Fraction
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import numpy as np
import pytest
from oracles import is_2ecss

from ecss.cli import main
from ecss.exact import tsp
from ecss.exact.clock import Clock
from ecss.exact.cuts import thin_cuts
from ecss.exact.integral import Search
from ecss.exact.interval import Interval
from ecss.examples import families
from ecss.graphs.network import Network
from ecss.studies.bounds import Study
from ecss.wording import decimal
from ecss.work import Work

K5 = dict(zip(combinations(range(5), 2), [1, 7, 1, 2, 7, 9, 9, 5, 8, 2147483647], strict=True))

WEIGHTS = {
    "forbidden": lambda rng: rng.choice([rng.randint(0, 9)] * 3 + [2147483647, 1e30]),
    "mostly heavy": lambda rng: rng.choice([rng.randint(1, 9), 1e30, 1e30, 3e25]),
    "every size": lambda rng: float(f"{rng.randint(1, 999)}e{rng.randint(-30, 28)}"),
    "nearly equal": lambda rng: 10 ** rng.choice([15, 15, 9]) + rng.randint(-9, 9),
    "all digits": lambda rng: rng.random() * 100,
    "extreme": lambda rng: rng.choice([0, 5e-324, 1e-300, 0.1, 0.2, 0.3, 9e99]),
    "kilometres": lambda rng: round(rng.uniform(1, 3000), 3),
}


def study(weights, seconds=300):
    graph = nx.empty_graph(1 + max(map(max, weights)))
    graph.add_weighted_edges_from((u, v, weight) for (u, v), weight in weights.items())
    return Study(Work(Network.from_graph(graph)), seconds)


def sides(n):
    return [set(side) for size in range(1, n) for side in combinations(range(1, n), size)]


def crossing(n, edges):
    return np.array([[(u in side) != (v in side) for u, v in edges] for side in sides(n)], dtype=int)


def exhaustive(n, exact, copies):
    choices = np.array(list(product(range(copies + 1), repeat=len(exact))))
    feasible = choices[(choices @ crossing(n, exact).T >= 2).all(axis=1)]
    least = {tuple(x) for x in feasible.tolist()}
    least = [x for x in least if not any((*x[:j], x[j] - 1, *x[j + 1 :]) in least for j in range(len(x)))]
    return min(sum(cost * amount for cost, amount in zip(exact.values(), x, strict=True)) for x in least)


def cut_lp(n, exact):
    """The dual, a packing of all cuts, by the simplex method with Bland's rule."""
    cuts, m = crossing(n, exact).T.tolist(), len(exact)
    table = [[*map(Fraction, cuts[e]), *(Fraction(e == f) for f in range(m)), c] for e, c in enumerate(exact.values())]
    table.append([-2] * len(cuts[0]) + [0] * (m + 1))
    basis = [len(cuts[0]) + e for e in range(m)]
    while (j := next((j for j, entry in enumerate(table[m][:-1]) if entry < 0), None)) is not None:
        *_, i = min((table[i][-1] / table[i][j], basis[i], i) for i in range(m) if table[i][j] > 0)
        pivot, basis[i] = [entry / table[i][j] for entry in table[i]], j
        table = [[a - row[j] * b for a, b in zip(row, pivot, strict=True)] if row[j] else row for row in table]
        table[i] = pivot
    return table[m][-1]


def check(weights):
    costs, exact = study(weights).weighted, {edge: Fraction(str(weight)) for edge, weight in weights.items()}
    graph = nx.Graph((u, v, {"weight": cost}) for (u, v), cost in exact.items())
    n, distance = len(graph), dict(nx.all_pairs_dijkstra_path_length(graph))
    once, twice, lp = exhaustive(n, exact, 1), exhaustive(n, exact, 2), cut_lp(n, exact)
    tour = min(sum(distance[u][v] for u, v in pairwise([0, *order, 0])) for order in permutations(range(1, n)))
    found = [costs.simple, costs.doubled, costs.tour, costs.subtour, costs.two_cut]
    assert [each.cost.value for each in found] == [once, twice, tour, lp, lp], weights
    assert tsp.cost_of(graph, costs.simple.amounts) == once
    assert is_2ecss(graph, list(costs.simple.amounts))
    assert all(cost == distance[u][v] for u, v, cost in costs.completion.edges(data="weight"))
    walked = tsp.cost_of(costs.graph, tsp.walk_tour(costs.graph, list(costs.christofides)))
    assert tour <= walked == sum(distance[u][v] for u, v in costs.christofides) <= lp * Fraction(3, 2)
    trees = {tsp.ordered(*arc): 1 for arc in costs.arborescences}
    assert is_2ecss(graph, list(trees))
    assert tsp.cost_of(graph, trees) <= 2 * once


def random_weights(kind, seed):
    rng = random.Random(f"{kind} {seed}")
    graph = nx.circular_ladder_graph(3)
    while seed % 3 and not nx.is_k_edge_connected(graph := nx.gnm_random_graph(6, rng.randint(7, 9), rng), 2):
        pass
    return {edge: WEIGHTS[kind](rng) for edge in graph.edges}


@pytest.mark.parametrize("kind", WEIGHTS)
@pytest.mark.parametrize("with_lp", [True, False])
def test_mixed_weights_match_exhaustive_search(kind, with_lp, monkeypatch):
    if not with_lp:  # so that the integer programs have to find each optimum, digit by digit
        monkeypatch.setattr(tsp, "_third_of", lambda clock: Clock(0))
    for seed in range(3):
        check(random_weights(kind, seed))


@pytest.mark.parametrize("heavy", [10**7, 2147483647, 3e25, 1e30])
def test_a_forbidden_edge_changes_nothing(heavy):
    assert study({**K5, (3, 4): heavy}).weighted.simple.cost == Interval(24, 24)


@pytest.mark.parametrize("scale", [10**9, 10**30])
def test_a_gap_to_the_lp_among_the_heavy_edges(scale):
    prism, rng = families.weighted_prism(), random.Random(0)
    network = prism.network if isinstance(prism, Work) else Network.from_graph(prism)
    weights = {e: int(w) * scale + rng.randint(0, 9) for e, w in zip(network.edges, network.weights, strict=True)}
    costs = study(weights).weighted
    exact = {(u, v): cost for u, v, cost in costs.graph.edges(data="weight")}
    assert costs.subtour.cost.value < 13 * scale < costs.simple.cost.value == exhaustive(len(costs.graph), exact, 1)


@pytest.mark.parametrize(
    ("seed", "heavy"), [(0, int("123456789" * 3)), (1, int("123456789" * 3)), (992, 48357654465784230722098603993)]
)
def test_two_tiers_on_a_larger_graph_agree_with_short_costs(seed, heavy):
    """While the light parts sum to less than one heavy unit, the size of that unit cannot matter."""
    rng, graph = random.Random(seed), nx.dodecahedral_graph()
    parts = {edge: (rng.randint(0, 4), rng.randint(0, 9)) for edge in graph.edges}
    short, long = (study({e: a * unit + b for e, (a, b) in parts.items()}).weighted for unit in (1000, heavy))
    for name in ("simple", "doubled", "tour"):
        assert divmod(getattr(long, name).cost.value, heavy) == divmod(getattr(short, name).cost.value, 1000)


class Ticking(Clock):
    """Runs out after a number of looks."""

    def __init__(self, looks):
        super().__init__(300)
        self.looks = looks

    def left(self):
        self.looks -= 1
        return 300.0 if self.looks > 0 else 0.0


@pytest.mark.parametrize("kind", ["forbidden", "every size"])
def test_wherever_the_time_runs_out_the_interval_is_true(kind):
    graph = study(random_weights(kind, 0)).weighted.graph
    exact = {(u, v): cost for u, v, cost in graph.edges(data="weight")}
    for options, true in (({}, exhaustive(6, exact, 1)), ({"copies": 2, "integral": False}, cut_lp(6, exact))):
        spans = [tsp.cheapest(graph, dict.fromkeys(exact, 1), Ticking(k), **options).cost for k in range(0, 90, 3)]
        assert all(span.low <= true <= span.high for span in spans)
        assert spans[0].value is None


@pytest.mark.parametrize("below", [3, 10**20])
def test_a_cut_that_is_short_by_the_least_amount_is_found(below):
    arcs = np.array([(0, 1), (0, 2), (1, 2), (2, 1)]).T
    assert not list(thin_cuts(3, arcs, [below] * 4, below, Clock(300)))
    found = thin_cuts(3, arcs, [below, below - 1, 2 * below, 2 * below], below, Clock(300))
    assert [side.tolist() for side in found] == [[False, True, True]]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (3e25, "3e+25"),
        (10**30 + 24, "1000000000000000000000000000024"),
        (2147483647.0, "2147483647"),
        (0, "0"),
        (1200.0, "1200"),
        (0.1 + 0.2, "0.3"),
        (-2.25, "-2.25"),
        (Fraction(5, 3), "1.6666…"),
        (1 + Fraction(1, 10**9), "1.0000…"),
        (1e-30, "1e-30"),
        (Fraction(1, 3 * 10**9), "3.333…e-10"),
    ],
)
def test_no_digit_is_invented_or_silently_dropped(value, text):
    assert decimal(value) == text


def test_an_interval_is_one_value_only_if_its_ends_meet():
    assert Interval(2147483671, 2147483673).value is None
    assert str(Interval(10**30, 10**30 + 1)) == "between 1e+30 and 1000000000000000000000000000001"
    assert str(Interval(1 - Fraction(1, 10**9), 1 + Fraction(1, 10**9))) == "between 0.9999 and 1.0001"


@pytest.mark.parametrize(
    ("weights", "text", "number"),
    [
        (["3e25", "0", "0"], "30000000000000000000000000", 3 * 10**25),
        (["1e30", "20", "4"], "1000000000000000000000000000024", 10**30 + 24),
        (["0.1", "0.2", "1234567.891"], "1234568.191", 1234568.191),
        (["1e20", "0.25", "1"], "100000000000000000001.25", 10**20 + 1),
    ],
)
def test_bounds_prints_the_true_digits(weights, text, number, tmp_path, capsys):
    path = tmp_path / "triangle.txt"
    path.write_text("".join(f"{u} {v} {w}\n" for (u, v), w in zip(["ab", "bc", "ca"], weights, strict=True)))
    main(["bounds", str(path)])
    assert ["(weighted):", text] in [line.split()[-2:] for line in capsys.readouterr().out.splitlines()]
    main(["bounds", str(path), "--json"])
    result = json.loads(capsys.readouterr().out)["weighted"]
    assert result["optimum"] == number
    assert str(result.get("exact", result)["optimum"]) == text


def test_a_pass_that_overstates_its_bound_is_overruled(monkeypatch):
    descend = Search._descend

    def faulty(self, most, caps):
        start = self.best
        bound = descend(self, most, caps)
        if most == 1000:
            self.best, bound = start, sum(self.costs)
        return bound

    monkeypatch.setattr(tsp, "_third_of", lambda clock: Clock(0))
    monkeypatch.setattr(Search, "_descend", faulty)
    graph = study(random_weights("all digits", 0)).weighted.graph
    exact = {(u, v): cost for u, v, cost in graph.edges(data="weight")}
    assert tsp.cheapest(graph, dict.fromkeys(exact, 1), Clock(300)).cost.value == exhaustive(6, exact, 1)
