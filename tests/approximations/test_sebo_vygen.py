"""The 4/3 algorithm against worked examples, exhaustive search, and its own bounds."""

import random
from fractions import Fraction
from itertools import pairwise, product

import networkx as nx
import pytest
from oracles import is_2ecss, networks, small_graphs

import ecss
from ecss.algorithm.checks import CheckFailed
from ecss.approximations.sebo_vygen import checks
from ecss.approximations.sebo_vygen.run import run_block
from ecss.examples.families import tight_one, tight_sv, tight_two
from ecss.examples.random_graphs import random_bipartite, random_cubic, random_ears
from ecss.graphs.blocks import Block

C = "0 1 2 3 4 0"
THREE = "0 1 2 3 0, 0 4 5 1, 0 6 7 1, 0 8 9 1"
# The start, the spare edges; φ, π, |M|, μ; L_φ, L_μ; |A|, |B|; the 17/12 answer, and ε.
EXAMPLES = [
    (f"{C}, 0 5 2, 5 6 7 3", "", (1, 1, 0, 0, 8, 7, 9, 9, 10, 8)),
    (f"{C}, 0 5 6 2, 5 7 8 3", "", (0, 1, 0, 0, 8, 8, 10, 9, 10, 9)),
    (f"{C}, 0 5 6 2, 3 7 4", "6 7", (1, 1, 0, 0, 8, 7, 9, 9, 10, 8)),
    (f"{C}, 0 5 6 1, 0 7 8 1", "2 5", (0, 2, 2, 2, 8, 8, 11, 9, 11, 9)),
    (f"{C}, 0 5 6 1, 0 7 8 2, 0 9 10 1", "2 6, 3 8", (0, 3, 3, 3, 10, 10, 14, 12, 14, 12)),
    (THREE, "", (1, 3, 3, 1, 10, 11, 13, 12, 13, 12)),
    (f"{C}, 1 5 6 2, 1 7 4", "", (1, 2, 2, 2, 8, 7, 10, 9, 10, 9)),
    ("0 1 2 3 4 5 0, 3 6 7 0", "1 7", (1, 1, 1, 1, 8, 7, 9, 10, 9, 9)),
    (f"{C}, 0 5 6 1, 1 7 8 2, 2 9 10 3, 3 11 12 4, 4 13 14 0", "", (0, 5, 5, 4, 14, 15, 20, 15, 20, 15)),
    (f"{THREE}, 2 10 11 3, 2 12 13 3, 2 14 15 3", "", (1, 6, 6, 2, 16, 19, 22, 20, 22, 20)),
]


def paths(text):
    return [tuple(map(int, path.split())) for path in text.split(",") if path]


def graph_of(start, spare=""):
    return nx.Graph(sorted(tuple(sorted(edge)) for path in paths(start) + paths(spare) for edge in pairwise(path)))


@pytest.mark.parametrize(("start", "spare", "values"), EXAMPLES)
def test_the_worked_examples(start, spare, values):
    graph = graph_of(start, spare)
    run = run_block(Block(sorted(graph), [sorted(graph[v]) for v in sorted(graph)]), paths(start), "long")
    phi, mu = run.certificate.phi, len(run.earmuff.routes)
    found = phi, len(run.pendant), len(run.short), mu, len(graph) + phi - 1, run.l_mu, len(run.a), len(run.b)
    older, exact = ecss.solve(graph, start=paths(start)), ecss.solve(graph, "exact")
    assert (*found, len(older.edges), len(exact.edges)) == values
    solution = ecss.solve(graph, "sv", paths(start))
    assert len(solution.edges) == min(values[6:8]) and values[5] <= solution.lower_bound <= values[-1]


def largest_earmuff_by_brute_force(run):
    adj, choices = run.block.adj, []
    for inside in (run.ears[j][1:-1] for j in run.short):
        ends = product(adj[inside[0]], adj[inside[-1]])
        choices.append(
            [None, *{(min(u, v), max(u, v)) for u, v in ends if u != v and u not in inside and v not in inside}]
        )
    picks = ([edge for edge in pick if edge] for pick in product(*choices))
    return max(len(edges) for edges in picks if not edges or nx.is_forest(nx.MultiGraph(edges)))


def within_its_bound(graph, **options):
    solution = ecss.solve(graph, "sv", **options)
    assert is_2ecss(graph, solution.edges) and solution.guarantee == Fraction(4, 3) >= solution.certified_ratio
    assert all(is_2ecss(nx.Graph(run.block.edges()), each) for run in solution._nice_runs for each in (run.a, run.b))
    return solution


@pytest.mark.parametrize("ears", ["long", "short"])
def test_all_small_graphs(ears):
    for graph, known in small_graphs():
        assert within_its_bound(graph, ears=ears).lower_bound <= int(known["optimum"])


def crowded(seed):
    """Many short ears on few nodes, with spare ends, so that routes must be exchanged."""
    rng, graph = random.Random(seed), nx.cycle_graph(5)
    start = [[0, 1, 2, 3, 4, 0]]
    for _ in range(rng.randint(3, 5)):
        u, v = rng.sample(range(rng.choice([2, 3, 5])), 2)
        start.append([u, len(graph), len(graph) + 1, v])
        nx.add_path(graph, start[-1])
        if rng.random() < 0.5:
            graph.add_edge(rng.choice(start[-1][1:3]), rng.randrange(5))
    return graph, start


def test_random_graphs_and_the_largest_earmuff():
    exchanges = 0
    for seed in range(150):
        graph, start = crowded(seed)
        solution = within_its_bound(graph, start=start)
        (run,) = solution._nice_runs
        assert len(run.earmuff.routes) == largest_earmuff_by_brute_force(run)
        assert solution.lower_bound <= len(ecss.solve(graph, "exact").edges)
        exchanges += sum(len(change) > 1 for change in run.earmuff.changes)
        within_its_bound(
            (random_ears, random_bipartite, random_cubic)[seed % 3](10 + seed, seed), ears="short", seed=seed
        )
    assert exchanges > 10


def test_a_start_that_is_not_evenmin_is_still_solved():
    for seed in range(150):
        graph = random_ears(8 + seed % 20, seed, 0.4)
        start = [[chain[0][0], *(v for _, v in chain)] for chain in nx.chain_decomposition(graph)]
        solution = ecss.solve(graph, "sv", start)
        assert is_2ecss(graph, solution.edges)
        assert (solution.guarantee is None) == (sum(len(ear) % 2 for ear in start) > solution.phi)


def test_the_real_networks():
    solutions = [(within_its_bound(graph), int(known["optimum"])) for graph, known in networks()]
    assert all(solution.lower_bound <= best for solution, best in solutions)
    assert sum(len(solution.edges) / best for solution, best in solutions) / len(solutions) <= 1.025


def test_the_tight_families():
    assert [len(tight_one(q).work.solve(method="sv").edges) for q in (1, 2, 3, 10)] == [19, 33, 47, 145]
    assert [len(tight_two(q).work.solve(method="sv").edges) for q in (1, 2, 3)] == [15, 75, 375]
    for k in (1, 2, 3, 12, 100):
        work, cycle, _ = tight_sv(k)
        (run,) = work.solve(method="sv")._nice_runs
        assert len(run.a) == len(run.b) == 8 * k + 5 and not run.moves and not run.earmuff.changes
        assert len(cycle) == 6 * k + 6 and is_2ecss(work.network.graph, list(pairwise(cycle)))


def test_each_checker_rejects_a_broken_input():
    graph, (cycle, *short) = graph_of(THREE), paths(THREE)
    checks.check_nice(graph, [cycle, *short])
    checks.check_earmuff(graph, short, short[:1], [[0, 1]])
    checks.check_tour(range(4), list(pairwise(cycle)))
    checks.check_sizes(13, 12, 10, 3, 11)
    broken = {
        "inside a short ear": lambda: checks.check_nice(graph, [cycle, *short, (4, 10, 11, 12, 2)]),
        "links the insides": lambda: checks.check_nice(graph_of(THREE, "4 6"), [cycle, *short]),
        "closes a cycle": lambda: checks.check_earmuff(graph, short, short[:2], [[0, 1]]),
        "surplus of 2, but 3": lambda: checks.check_earmuff(graph, short, [], [[0, 1]]),
        "overlap": lambda: checks.check_earmuff(graph, short, short[:1], [[0, 1], [1, 2]]),
        "node 0 has an odd": lambda: checks.check_tour(range(4), list(pairwise(cycle))[1:]),
        "node 4 has an odd degree or is cut off": lambda: checks.check_tour(range(5), list(pairwise(cycle))),
        "A has 15": lambda: checks.check_sizes(15, 12, 10, 3, 11),
        "B has 14": lambda: checks.check_sizes(13, 14, 10, 3, 11),
    }
    for message, run in broken.items():
        with pytest.raises(CheckFailed, match=message):
            run()
