"""Property (α) for any list of ears, finished or not: the set T, and all that stands in the way of parts (1) to (3)."""

from collections.abc import Mapping
from dataclasses import dataclass

from ecss.algorithm.ears import Ear
from ecss.graphs.blocks import Adjacency, Edge


@dataclass(frozen=True, slots=True)
class Alpha:
    """Ears are known by their keys in the mapping that was examined."""

    three_ear_at: dict[int, int]  # for each node of T, its 3-ear
    not_pendant: set[int]  # ears of any length, with a longer ear than a 1-ear ending inside them
    loaded: list[int]  # against (1): the 3-ears that are not pendant
    links: list[Edge]  # against (2): edges of the block between inner nodes of two 3-ears
    closed: list[int]  # against (3): the closed 3-ears, unless the block is a triangle


def examine(adj: Adjacency, ears: Mapping[int, Ear]) -> Alpha:
    """`ears` holds the ears of length 2 or more. 1-ears play no part: (2) speaks of all edges of the block."""
    ends = {end for ear in ears.values() for end in (ear[0], ear[-1])}
    not_pendant = {i for i, ear in ears.items() if not ends.isdisjoint(ear[1:-1])}
    three_ears = [i for i, ear in ears.items() if len(ear) == 4]
    at = {v: i for i in three_ears for v in ears[i][1:3]}
    return Alpha(
        three_ear_at=at,
        not_pendant=not_pendant,
        loaded=[i for i in three_ears if i in not_pendant],
        links=[(u, v) for u, i in at.items() for v in adj[u] if u < v and at.get(v, i) != i],
        closed=[i for i in three_ears if ears[i][0] == ears[i][-1] and len(adj) > 3],
    )
