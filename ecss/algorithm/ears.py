"""Proposition 6: an open evenmin ear decomposition of a block.

An ear is the tuple of its nodes, so an ℓ-ear has ℓ + 1 entries. The one-node ear P0 is left out.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, TypeAlias

from ecss.algorithm.matching import UNREACHED, AlternatingTree, maximum_matching
from ecss.graphs.blocks import Adjacency, Edge

Ear: TypeAlias = tuple[int, ...]
EarOrder: TypeAlias = Literal["long", "short"]


def is_even(ear: Sequence[object]) -> bool:
    return len(ear) % 2 == 1


def even_ears(ears: Iterable[Sequence[object]]) -> int:
    return sum(map(is_even, ears))


def kept_edges(ears: Iterable[Ear]) -> list[Edge]:
    """What is left when the 1-ears are discarded."""
    return [edge for ear in ears if len(ear) > 2 for edge in pairwise(ear)]


def cheaper_half(ear: Ear, marked: set[int]) -> tuple[list[Edge], list[Edge]]:
    """Cut the ear at its marked inner nodes, and colour the pieces in turn. The colour with fewer edges comes first."""
    halves: tuple[list[Edge], list[Edge]] = [], []
    side = 0
    for u, v in pairwise(ear):
        halves[side].append((u, v))
        side ^= v in marked
    return halves if len(halves[0]) <= len(halves[1]) else (halves[1], halves[0])


def open_evenmin_ears(
    adj: Adjacency, marked: Sequence[Edge], order: EarOrder, built: Sequence[int] = (0,)
) -> list[Ear]:
    """Proposition 6: subdivide Frank's marked edges, take open odd ears, and undo the subdivisions.

    Returns the ears of length 2 or more that extend the `built` nodes to the whole block.
    """
    n = len(adj)
    return [tuple([v for v in ear if v < n]) for ear in open_odd_ears(subdivided(adj, marked), order, built)]


def subdivided(adj: Adjacency, marked: Sequence[Edge]) -> Adjacency:
    """The graph with a new node, numbered from n up, in the middle of each marked edge."""
    middles: dict[int, dict[int, int]] = {}
    for middle, (u, v) in enumerate(marked, len(adj)):
        middles.setdefault(u, {})[v] = middles.setdefault(v, {})[u] = middle
    result = adj + [[u, v] for u, v in marked]
    for u, middle_of in middles.items():
        result[u] = [middle_of.get(v, v) for v in adj[u]]
    return result


def matching_of_the_rest(adj: Adjacency, removed: Sequence[int]) -> list[int]:
    """A maximum matching that avoids the removed nodes."""
    gone, rest = set(removed), list(adj)
    for v in {w for u in removed for w in adj[u]}:
        rest[v] = [w for w in adj[v] if w not in gone]
    for u in removed:
        rest[u] = []
    return maximum_matching(rest)


def open_odd_ears(adj: Adjacency, order: EarOrder, built: Sequence[int]) -> Iterator[list[int]]:
    """Theorem 3 (Lovász and Plummer), for a 2-node-connected factor-critical graph.

    The unbuilt nodes stay perfectly matched and the built ones exposed, so an augmenting path is an open odd ear.
    """
    mate = matching_of_the_rest(adj, built)
    tree = AlternatingTree(adj, mate)
    roots = list(built)
    # A dive may cross the whole graph for a short ear, so each node built pays for only a little more diving.
    allowance = 2 * len(adj) if order == "long" else 0

    def build(ear: list[int]) -> list[int]:
        nonlocal allowance
        if order == "long":
            allowance = max(0, allowance - len(tree.reached)) + 3 * len(ear)
        for v in ear[1:-1]:
            mate[v] = v
        roots.extend(ear[1:-1])
        return ear

    if len(roots) == 1:  # the first ear is closed: out along one edge, and back by an even alternating path
        first = adj[roots[0]][0]
        tree.plant(mate[first])
        found = tree.dive(allowance)
        assert found, "every node of a factor-critical graph has an even alternating path to the root"
        yield build([roots[0], first, *tree.path_to_root(found[0])[::-1], roots[0]])

    # An edge that starts no ear now is never tried again: a later ear through it is found from its other end.
    for root in roots:
        planted = False
        for v in adj[root]:
            while mate[v] != v and not (planted and tree.label[v] != UNREACHED):
                if not planted:
                    tree.plant(root, scan=False)
                    planted = True
                tree.attach(root, v)
                if found := tree.dive(allowance):
                    yield build([*tree.path_to_root(found[0])[::-1], found[1]])
                    planted = False


def with_one_ears(adj: Adjacency, ears: Sequence[Ear]) -> list[Ear]:
    """The ears, followed by a 1-ear for every edge that they leave out."""
    before, after = list(range(len(adj))), list(range(len(adj)))  # each inner node's neighbours on its ear
    listed = set()
    for ear in ears:
        if len(ear) == 2:
            listed.add((min(ear), max(ear)))
        for u, v, w in zip(ear, ear[1:], ear[2:], strict=False):
            before[v], after[v] = u, w
    rest = [
        (u, v)
        for u, neighbours in enumerate(adj)
        for v in neighbours
        if u < v and before[u] != v and after[u] != v and before[v] != u and after[v] != u
    ]
    return [*ears, *(edge for edge in rest if edge not in listed)]
