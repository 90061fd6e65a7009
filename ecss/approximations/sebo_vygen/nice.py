"""Make an open ear decomposition *nice*: every short ear is pendant, and no edge links the insides of two.

A *short* ear has 2 or 3 edges. 1-ears play no part. An ear is known by its place in the start. Linear time.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from ecss.algorithm.ears import Ear
from ecss.algorithm.splicing import splice_ears
from ecss.graphs.blocks import Adjacency


@dataclass(frozen=True, slots=True)
class Move:
    """An ear ends inside a "2-ear" or a "3-ear", or an edge is a "link" between two short ears."""

    kind: Literal["2-ear", "3-ear", "link"]
    ear: int  # the ear that `result` replaces
    absorbed: tuple[int, ...]
    result: Ear


def is_short(ear: Ear) -> bool:
    return len(ear) <= 4


def make_nice(adj: Adjacency, start: Sequence[Ear]) -> tuple[dict[int, Ear], list[Move]]:
    """The ears in their order, with the short ones last, and the moves made."""
    ears = {j: ear for j, ear in enumerate(start) if len(ear) > 2}
    moves = [*_absorb_two_ears(ears), *_absorb_three_ears(ears), *_unlink(adj, ears)]
    return dict(sorted(ears.items(), key=lambda item: is_short(item[1]))), moves


def _absorb_two_ears(ears: dict[int, Ear]) -> Iterator[Move]:
    """An ear that ends at the middle of a 2-ear takes one of its edges, whichever keeps it open."""
    two_ear_at: dict[int, int] = {}
    for j in list(ears):
        for turn in (1, -1):
            ear = ears[j][::turn]
            if (i := two_ear_at.pop(ear[0], None)) is not None:
                x, _, y = ears.pop(i)
                ears[j] = (x if x != ear[-1] else y, *ear)[::turn]
                yield Move("2-ear", j, (i,), ears[j])
        if len(ears[j]) == 3:
            two_ear_at[ears[j][1]] = j


def _absorb_three_ears(ears: dict[int, Ear]) -> Iterator[Move]:
    """These are the splices of the 17/12 algorithm."""
    places = list(ears)
    for splice in splice_ears(list(ears.values()))[1]:
        absorbed = tuple(places[i] for i in splice.absorbed)
        for i in absorbed:
            del ears[i]
        ears[places[splice.ear]] = splice.result
        yield Move("3-ear", places[splice.ear], absorbed, splice.result)


def _unlink(adj: Adjacency, ears: dict[int, Ear]) -> Iterator[Move]:
    """Two short ears and an edge between their insides become one last ear."""
    short_at = {v: j for j, ear in ears.items() if is_short(ear) for v in ear[1:-1]}
    todo = deque(short_at)
    while todo:
        p = todo.popleft()
        q = next((q for q in adj[p] if short_at.get(q, short_at[p]) != short_at[p]), None) if p in short_at else None
        if q is None:
            continue
        i, j = short_at[p], short_at[q]
        first, second = _up_to(ears.pop(i), p), _up_to(ears.pop(j), q)
        both = [(a, b) for a in first for b in second]
        a, b = next((pair for pair in both if pair[0][0] != pair[1][0]), both[0])
        ears[j] = result = a + b[::-1]
        for v in result[1:-1]:
            del short_at[v]
        if is_short(result):  # from two 2-ears, which only a start with more than φ even ears can have
            short_at |= dict.fromkeys(result[1:-1], j)
            todo += result[1:-1]
        yield Move("link", j, (i,), result)


def _up_to(short: Ear, v: int) -> list[Ear]:
    """The ways from an end of a short ear, through all of its inside, to v."""
    return [ear[:-1] for ear in (short, short[::-1]) if ear[-2] == v]
