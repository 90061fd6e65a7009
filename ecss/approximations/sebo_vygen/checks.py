"""Checkers for the 4/3 algorithm. Like those of the paper's, they import nothing from the solver. All are linear."""

from collections import Counter
from collections.abc import Collection, Sequence

from networkx.utils import UnionFind

from ecss.algorithm.checks import AnyGraph, CheckFailed, Ears
from ecss.graph_types import Node, Pair


def check_nice(graph: AnyGraph, ears: Ears) -> None:
    """Of these ears, which include no 1-ear, none ends inside a short one. No edge links two short ones' insides."""
    inside = {v: i for i, ear in enumerate(ears) if len(ear) <= 4 for v in ear[1:-1]}
    for end in (end for ear in ears for end in (ear[0], ear[-1]) if end in inside):
        raise CheckFailed(f"an ear ends at {end}, inside a short ear", end)
    for u, i in inside.items():
        for v in graph[u]:
            if inside.get(v, i) != i:
                raise CheckFailed(f"the edge {u}–{v} links the insides of two short ears", (u, v))


def check_earmuff(graph: AnyGraph, short: Ears, routes: Ears, classes: Sequence[Collection[Node]]) -> None:
    """The routes, some of the short ears of a nice decomposition, close no cycle. The classes prove that no more can.

    Of the ears whose neighbours all lie in a class W, at most |W| − 1 can be served. The others are the *surplus*.
    """
    trees: UnionFind[Node] = UnionFind()
    known = set(map(tuple, short))
    for route in routes:
        if tuple(route) not in known or trees[route[0]] == trees[route[-1]]:
            raise CheckFailed(f"the route from {route[0]} to {route[-1]} is no short ear, or closes a cycle", route)
        trees.union(route[0], route[-1])
    number = {v: i for i, nodes in enumerate(classes) for v in nodes}
    if len(number) < sum(map(len, classes)) or any(v in number for ear in short for v in ear[1:-1]):
        raise CheckFailed("the classes overlap each other or a short ear", classes)
    homes = ({number.get(w) for v in ear[1:-1] for w in graph[v] if w not in ear[1:-1]} for ear in short)
    surplus = sum(len(home) == 1 and None not in home for home in homes) - (len(number) - len(classes))
    if surplus != len(short) - len(routes):
        raise CheckFailed(
            f"the classes have a surplus of {surplus}, but {len(short) - len(routes)} ears are unserved", classes
        )


def check_tour(nodes: Collection[Node], edges: Sequence[Pair]) -> None:
    """The edges, with their repeats, connect the nodes and give each an even degree."""
    degree = Counter(v for edge in edges for v in edge)
    joined: UnionFind[Node] = UnionFind()
    for edge in edges:
        joined.union(*edge)
    home = joined[next(iter(nodes))]
    for v in nodes:
        if degree[v] % 2 or joined[v] != home:
            raise CheckFailed(f"node {v} has an odd degree or is cut off", v)


def check_sizes(a: int, b: int, weight: int, pendant: int, l_mu: int) -> None:
    """The two bounds whose mixture gives 4/3. The weight is n − 1 plus the even ears, which is L_φ at best."""
    if 4 * a > 5 * weight + 2 * pendant:
        raise CheckFailed(f"A has {a} edges, more than 5/4 · {weight} + {pendant}/2", a)
    if 2 * b > 2 * l_mu + weight - 2 * pendant:
        raise CheckFailed(f"B has {b} edges, more than {l_mu} + {weight}/2 − {pendant}", b)
