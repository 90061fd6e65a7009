"""The measurements behind Section 6: how close its families come to the paper's limits."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from ecss.algorithm.checks import check_spanning
from ecss.exact.interval import Interval
from ecss.examples.families import Tight, tight_one, tight_sv, tight_two
from ecss.graph_types import Point
from ecss.graphs.network import Network
from ecss.studies.bounds import Study


@dataclass(frozen=True)
class TightFamily:
    example: str  # its name in the catalogue
    make: Callable[[int], Tight]
    variable: str
    largest: int  # that is drawn and plotted
    ratio: tuple[int, int, int, int]  # a, b, c and d of (ax + b)/(cx + d); x is the variable, or `base` to its power
    why_hamiltonian: str
    base: int = 0
    method: str = "css"
    limit: Fraction = Fraction(17, 12)


TIGHT = {
    "17/12: first family": TightFamily(
        "tight-one",
        tight_one,
        "q",
        12,
        (17, 5, 12, 5),
        "It takes the path through the nodes u′. Then it visits a u-node and a pair v–w in turn, and it ends with one "
        "edge between two u-nodes. That works for every q, as each copy of H has four of each, and all are joined.",
    ),
    "17/12: second family": TightFamily(
        "tight-two", tight_two, "q", 4, (17, -5, 12, 0), "It is the cycle that we began with, for every q.", 5
    ),
    "4/3: a strip": TightFamily(
        "tight-sv",
        tight_sv,
        "k",
        12,
        (8, 5, 6, 5),
        "It goes out through p, v, u and q of each unit, and comes back through r and s. That works for every k.",
        method="sv",
        limit=Fraction(4, 3),
    ),
}


@cache
def _sizes() -> dict[tuple[int, int], tuple[TightFamily, int]]:
    networks = (
        (family, q, family.make(q).work.network) for family in TIGHT.values() for q in range(1, family.largest + 1)
    )
    return {(len(network.nodes), len(network.edges)): (family, q) for family, q, network in networks}


def recognise(network: Network) -> tuple[TightFamily, int] | None:
    """The family and the size of which this is the member."""
    found = _sizes().get((len(network.nodes), len(network.edges)))
    return found if found and found[0].make(found[1]).work.network.fingerprint == network.fingerprint else None


def optimum_of(example: Tight) -> int:
    """ε, proved by checking the Hamiltonian cycle: no 2-ECSS has fewer edges than nodes."""
    cycle = list(pairwise(example.cycle))
    check_spanning(example.work.network.graph, cycle)
    assert len(cycle) == len(example.work.network.nodes)
    return len(cycle)


@cache
def measured_ratios(family: TightFamily) -> dict[str, list[Point]]:
    runs: dict[str, dict[str, Any]] = {"from the worst start": {"method": family.method}}
    if family.method == "css":
        runs["the 4/3 algorithm, from the same start"] = {"method": "sv"}
    else:
        runs["from long ears"] = {"method": "sv", "start": None}
    examples = {q: family.make(q) for q in range(1, family.largest + 1)}
    return {
        label: [(q, len(example.work.solve(**options).edges) / optimum_of(example)) for q, example in examples.items()]
        for label, options in runs.items()
    }


RECORDS = {("L_c",): Fraction(4, 3), ("L_c", "L_φ"): Fraction(5, 4)}  # of the paper's two open questions


def ratio_name(against: tuple[str, ...]) -> str:
    return f"ε / {against[0]}" if len(against) == 1 else f"ε / max({', '.join(against)})"


class Gap(NamedTuple):
    optimum: Interval
    bounds: dict[str, Interval]
    ratio: Interval


def gap_of(study: Study, against: tuple[str, ...]) -> Gap:
    """ε over the best of the named bounds."""
    l_phi = study.accounts.l_phi
    bounds = {"L_φ": Interval(l_phi, l_phi), "L_c": study.best_set.bound}
    best = Interval(max(bounds[name].low for name in against), max(bounds[name].high for name in against))
    return Gap(study.optimum, bounds, study.optimum.over(best))


def beats_record(study: Study, against: tuple[str, ...]) -> bool | None:
    """None if a search met its time limit before that was decided."""
    ratio = gap_of(study, against).ratio
    return True if ratio.low > RECORDS[against] else False if ratio.high <= RECORDS[against] else None
