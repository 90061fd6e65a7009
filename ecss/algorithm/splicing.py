"""Proposition 9: splice ears until property (α) holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from ecss.algorithm.ears import Ear


class Case(Enum):
    """Where the ends of the new ear lie, T being the inner nodes of the 3-ears taken so far."""

    ONE_END = 1
    SAME_EAR = 2
    TWO_EARS = 3


@dataclass(frozen=True, slots=True)
class Splice:
    """One repair. Ears are known by their place in the starting decomposition."""

    case: Case
    ear: int  # the ear that ends in T, and that `result` replaces
    absorbed: tuple[int, ...]  # the 3-ears that disappear
    result: Ear
    freed: tuple[Ear, ...]  # one new 1-ear for each absorbed 3-ear


def splice_ears(start: Sequence[Ear]) -> tuple[list[Ear], list[Splice]]:
    """Turn an open ear decomposition into one with property (α), in linear time. Also returns the splices made.

    Unlike the paper, this keeps all 1-ears behind the longer ears: a spliced ear may not move past a 1-ear
    that touches its inner nodes.
    """
    longer: dict[int, Ear] = {}
    one_ears: list[Ear] = []
    three_ear_at: dict[int, int] = {}  # its keys are T
    splices = []
    for j, ear in enumerate(start):
        ends_in_t = (ear[0] in three_ear_at) + (ear[-1] in three_ear_at)
        if len(ear) == 2 and ends_in_t < 2:
            one_ears.append(ear)
        elif not ends_in_t:
            longer[j] = ear
            if len(ear) == 4:
                three_ear_at[ear[1]] = three_ear_at[ear[2]] = j
        else:
            splice = _splice(j, start, three_ear_at)
            for i in splice.absorbed:
                _, v, w, _ = longer.pop(i)
                del three_ear_at[v], three_ear_at[w]
            longer[j] = splice.result
            one_ears += splice.freed
            splices.append(splice)
    return [*longer.values(), *one_ears], splices


def _splice(j: int, start: Sequence[Ear], three_ear_at: dict[int, int]) -> Splice:
    """The three cases of the proof, with its names: the 3-ear at the end v1 of the new ear is w1, v1, w3, w4."""
    ear = start[j] if start[j][0] in three_ear_at else start[j][::-1]
    i, h = three_ear_at[ear[0]], three_ear_at.get(ear[-1])
    w1, v1, w3, w4 = _entered_at(start[i], ear[0])
    if h is None:
        return Splice(Case.ONE_END, j, (i,), (w4, w3, *ear), ((w1, v1),))
    if h == i:
        return Splice(Case.SAME_EAR, j, (i,), (w1, *ear, w4), ((v1, w3),))
    x1, v_last, x3, x4 = _entered_at(start[h], ear[-1])
    return Splice(Case.TWO_EARS, j, (i, h), (w4, w3, *ear, x3, x4), ((w1, v1), (x1, v_last)))


def _entered_at(three_ear: Ear, v: int) -> Ear:
    """The 3-ear, turned so that its inner node `v` comes second."""
    return three_ear if three_ear[1] == v else three_ear[::-1]
