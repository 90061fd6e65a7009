"""Each checker against exhaustive search: all right answers pass, and all others fail."""

import random
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import pytest
from lesson_checks import any_start, of_paths, on_a_circle
from oracles import exhaustive_phi, is_2ecss, small_graphs

from ecss.algorithm.accounting import account
from ecss.algorithm.alpha import examine
from ecss.algorithm.splicing import splice_ears
from ecss.exercises.catalogue import begin, first_mistake, fresh_task, task_on
from ecss.exercises.framework import Mistake, NothingToDo, Size, Task

CHOICE = "0 1 2 3 4 0, 0 5 6 1, 1 7 8 2, 2 9 10 3, 3 11 12 4, 6 7, 8 9, 10 11"


def is_right(task, answer):
    return first_mistake(task, list(answer)) is None


def subsets(items):
    items = list(items)
    return (chosen for size in range(len(items) + 1) for chosen in combinations(items, size))


def with_start(text):
    return of_paths(text, start=tuple(tuple(ear.split()) for ear in text.split(",")))


def graphs(most_edges, step=1):
    return [(graph, row) for graph, row in small_graphs() if graph.number_of_edges() <= most_edges][::step]


def test_thin():
    for graph, row in graphs(8, 2):
        work = on_a_circle(graph)
        edges = work.network.named_edges
        if int(row["optimum"]) == len(edges):
            with pytest.raises(NothingToDo):
                task_on("thin", work)
            continue
        task = task_on("thin", work)
        assert task.target == int(row["optimum"])
        for removed in subsets(edges):
            kept = [edge for edge in edges if edge not in removed]
            assert is_right(task, removed) == (len(kept) <= task.target and is_2ecss(work.network.graph, kept))


def test_thin_names_the_bridge_and_takes_an_edge_back():
    task = task_on("thin", of_paths("a b c d a, a c"))
    number, mistake = first_mistake(task, [["a", "b"]])
    assert number == 1 and "c–b would be a bridge: if that one failed, b (outlined) would be cut off" in str(mistake)
    assert not is_right(task, [["a", "c"], ["c", "a"]])
    assert is_right(task, [["a", "b", "c", "d", "a"]]) and not is_right(task, [["a", "b", "c", "a"]])


def walks(graph, longest):
    found = [(v,) for v in graph]
    for walk in found:
        if len(walk) <= longest:
            found += [(*walk, v) for v in graph[walk[-1]]]
    return found


def is_next_ear(ears, path):
    built, inner = {v for ear in ears for v in ear}, path[1:-1]
    if len(path) < 3 or len(set(inner)) < len(inner):
        return False
    if not built:
        return path[0] == path[-1] and len(inner) > 1 and path[0] not in inner
    return path[0] != path[-1] and {path[0], path[-1]} <= built and built.isdisjoint(inner)


def test_ears():
    verdicts = set()
    for graph, row in graphs(7):
        if not nx.is_biconnected(graph) or len(graph) > 6:
            continue
        task = task_on("ears", on_a_circle(graph))
        named = task.work.network.graph
        candidates = [walk for walk in walks(named, len(named)) if len(walk) != 2]
        waiting = [[]]
        for ears in waiting:
            if {v for ear in ears for v in ear} == set(named):
                verdicts.add(right := sum(len(ear) % 2 for ear in ears) == int(row["phi"]))
                assert is_right(task, ears) == right and not is_right(task, [*ears, ears[-1]])
                continue
            assert not is_right(task, ears)
            for path in candidates:
                if is_next_ear(ears, path):
                    waiting += [[*ears, path]] if ears or path[0] == "0" else []
                elif len(ears) < 2 and len(path) < 6:
                    assert first_mistake(task, [*ears, path])[0] == len(ears) + 1
    assert verdicts == {True, False}


def test_ears_names_the_first_one_after_which_phi_was_out_of_reach():
    rng, seen = random.Random(0), set()
    for seed in range(25):
        task = fresh_task("ears", Size.SMALL, seed)
        graph = task.work.network.graph
        ears = [ear for ear in any_start(graph, rng) if len(ear) > 2]
        best = [
            sum(len(ear) % 2 for ear in ears[:k]) + exhaustive_phi(graph, [v for ear in ears[:k] for v in ear])
            for k in range(len(ears) + 1)
        ]
        if best[-1] > best[0]:
            seen.add(lost := next(k for k, each in enumerate(best) if each > best[0]))
            assert f"before P{lost} = " in str(first_mistake(task, ears)[1])
    assert len(seen) > 1


def as_sets(moves):
    return tuple((frozenset(map(frozenset, pairwise(ear))), frozenset(map(frozenset, freed))) for ear, freed in moves)


def accepted(task):
    """All right answers, by trying every ear and every one or two edges at every turn."""
    edges, found, waiting = task.work.network.named_edges, [], [[]]
    for moves in waiting:
        found += [moves] if is_right(task, moves) else []
        attempt = begin(task)
        for move in moves:
            attempt.play(move)
        for ear in {*attempt.ears.longer.values(), *edges}:
            for freed in (chosen for size in (0, 1, 2) for chosen in combinations(edges, size)):
                move = {"ear": ear, "freed": freed}
                try:
                    attempt.play(move)
                except Mistake as mistake:
                    if "freed" not in mistake.kind:
                        break
                else:
                    waiting.append([*moves, move])
                    attempt = begin(task)
                    for each in moves:
                        attempt.play(each)
    return {as_sets((move["ear"], move["freed"]) for move in moves) for moves in found}


def by_the_paper(task):
    """The solver's splices, for every order of the 1-ears that could link two 3-ears."""
    longer = [ear for ear in task.work.start if len(ear) > 2]
    t = {v for ear in longer if len(ear) == 4 for v in ear[1:3]}
    used = {frozenset(edge) for ear in longer for edge in pairwise(ear)}
    links = [edge for edge in task.work.network.named_edges if frozenset(edge) not in used and set(edge) <= t]
    starts = ([*longer, *order] for order in permutations(links))
    return {as_sets((start[each.ear], each.freed) for each in splice_ears(start)[1]) for start in starts}


@pytest.mark.parametrize(
    "task",
    [
        *(fresh_task("splice", size, seed) for size in (Size.SMALL, Size.MEDIUM) for seed in range(4)),
        *(
            task_on("splice", with_start(text))
            for text in (CHOICE, "0 1 2 0, 1 3 0", "0 1 2 0, 1 3 2", "0 1 2 3 4 0, 0 5 6 2, 5 3, 5 7 4, 0 8 9 1, 8 7")
        ),
    ],
)
def test_splice(task):
    assert accepted(task) == by_the_paper(task)


def test_splicing_follows_the_choice_of_1_ears():
    task, sizes = task_on("splice", with_start(CHOICE)), {}
    for first in (("6", "7"), ("8", "9"), ("11", "10")):
        attempt = begin(task)
        attempt.pick(first)
        while not attempt.is_finished:
            attempt.pick(attempt.advice().pick)
        sizes[first[0]] = attempt.ears.kept
        assert is_right(task, attempt.moves)
        assert not is_right(task, attempt.moves[:-1]) and not is_right(task, attempt.moves * 2)
    assert sizes == {"6": 15, "8": 16, "11": 15}


def test_alpha():
    failing = set()
    for seed in range(30):
        task = fresh_task("alpha", Size.SMALL, seed)
        network, ears = task.work.network, task.work.start
        numbered = dict(enumerate(tuple(network.node_ids(ear)) for ear in ears))
        found = examine([network.node_ids(network.graph[v]) for v in network.nodes], numbered)
        even = [j for j, ear in numbered.items() if len(ear) % 2]
        hanging = [j for j, ear in numbered.items() if {ear[0], ear[-1]} & set(found.three_ear_at)]
        guilty = [even if len(even) > exhaustive_phi(network.graph) else [], hanging + found.loaded, [], found.closed]
        right = [{frozenset(edge) for j in each for edge in pairwise(ears[j])} for each in guilty]
        right[2] = {frozenset(network.nodes[v] for v in edge) for edge in found.links}
        answer = [list(next(iter(edges))) if edges else "holds" for edges in right]
        failing |= {(part, bool(edges)) for part, edges in enumerate(right)}
        for part, move in product(range(4), ["holds", *network.named_edges]):
            expected = frozenset(move) in right[part] if right[part] else move == "holds"
            assert is_right(task, [*answer[:part], move, *answer[part + 1 :]]) == expected
        assert not is_right(task, answer[:3]) and not is_right(task, [*answer, "holds"])
    assert len(failing) == 8


def test_bound():
    tasks = 0
    for graph, row in small_graphs():
        work = on_a_circle(graph)
        if int(row["component_bound"]) == len(graph):
            with pytest.raises(NothingToDo):
                task_on("bound", work)
            continue
        task, named, tasks = task_on("bound", work), work.network.graph, tasks + 1
        assert task.target == int(row["component_bound"])
        for chosen in subsets(named) if tasks % 5 == 0 else ():
            pieces = nx.number_connected_components(named.subgraph(set(named) - set(chosen)))
            assert is_right(task, chosen) == (bool(chosen) and len(named) + pieces - len(chosen) >= task.target)
    assert tasks > 20


@pytest.mark.parametrize("size", list(Size))
def test_piles(size):
    for seed in range(4):
        task = fresh_task("piles", size, seed)
        sums = account(task.run._runs)
        answer = [sums.phi, sums.t, sums.l_phi, sums.long_odd_ears + sums.t / 4, sums.t / 4]
        assert sum(answer[2:]) == sums.kept
        for i, halves in product(range(5), range(50)):
            assert is_right(task, [*answer[:i], halves / 2, *answer[i + 1 :]]) == (halves / 2 == answer[i])
        assert is_right(task, [str(Fraction(each)) for each in answer])
        assert not is_right(task, answer[:4]) and not is_right(task, [*answer, 0])


@pytest.mark.parametrize("key", ["thin", "ears", "splice", "alpha", "bound", "piles"])
def test_nonsense_is_a_mistake_and_no_error(key):
    task = fresh_task(key, Size.SMALL, 0)
    for move in (
        None,
        True,
        -1,
        1e400,
        "",
        "x",
        [],
        [[]],
        [None],
        ["1", "1"],
        {},
        {"ear": 3, "freed": [1]},
        ["1"] * 999,
    ):
        assert first_mistake(task, [move])
    assert first_mistake(task, {"a": 1})


def test_the_second_aim_asks_for_as_many_edges_as_the_worst_start():
    work = with_start(CHOICE)
    ears = [ear for ear in work.start if len(ear) > 2]
    kept = len(work.solve().edges)
    assert is_right(Task("ears", replace(work, start=None), kept), ears)
    assert not is_right(Task("ears", replace(work, start=None), kept + 1), ears)


@pytest.mark.parametrize("key", ["alpha", "piles"])
def test_a_triangle_is_not_said_to_have_no_3_ear(key):
    with pytest.raises(NothingToDo, match="other than a block that is a triangle"):
        task_on(key, of_paths("0 1 2 0"))
