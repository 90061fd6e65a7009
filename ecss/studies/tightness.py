"""The measurements behind Section 6: how close its families come to the paper's limits."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from ecss.algorithm.accounting import Accounts
from ecss.algorithm.checks import check_spanning
from ecss.exact.interval import Interval
from ecss.examples.catalogue import EXAMPLES
from ecss.examples.families import Tight, tight_one, tight_two
from ecss.studies.bounds import Study

OTHER_SEEDS = range(1, 6)


@dataclass(frozen=True)
class TightFamily:
    make: Callable[[int], Tight]
    counted: str  # what q counts
    drawn: int  # the largest q that is drawn,
    plotted: int  # and that is plotted
    formula_text: str
    formula: Callable[[float], float]
    description: str


TIGHT = {
    "First family": TightFamily(
        tight_one,
        "copies of H",
        6,
        12,
        "(17q + 5)/(12q + 5)",
        lambda q: (17 * q + 5) / (12 * q + 5),
        "Each shaded copy of H is a path of 5 edges from u0 to u5, and four pairs v–w. The faint edges join every "
        "u-node to every v and w, across all copies. The worst start takes the 5-cycle on top, each path as a 5-ear, "
        "and each pair as a 3-ear.",
    ),
    "Second family": TightFamily(
        tight_two,
        "shortcut cycles",
        4,
        4,
        r"17/12 − 1/(12 · $\mathregular{5^{q-1}}$)",
        lambda q: 17 / 12 - 1 / (12 * 5 ** (q - 1)),
        "A cycle of 3 · 5^q nodes runs round the outside. Inside it lie q shortcut cycles: through every 3rd node, "
        "every 15th, and so on, down to a pentagon. The worst start takes the pentagon, each finer cycle as 5-ears, "
        "and the outer cycle as 3-ears.",
    ),
}


def optimum_of(example: Tight) -> int:
    """ε, proved by checking the Hamiltonian cycle: no 2-ECSS has fewer edges than nodes."""
    cycle = list(pairwise(example.cycle))
    check_spanning(example.work.network.graph, cycle)
    assert len(cycle) == len(example.work.network.nodes)
    return len(cycle)


def measured_ratios(family: TightFamily) -> dict[str, list[tuple[float, float]]]:
    seeds = f"{len(OTHER_SEEDS)} seeds"
    series: dict[str, list[tuple[float, float]]] = {}
    for q in range(1, family.plotted + 1):
        example = family.make(q)
        runs = {
            "worst start, measured": [example.work.solve()],
            **{
                f"{order} ears, {seeds}": [example.work.solve(start=None, ears=order, seed=s) for s in OTHER_SEEDS]
                for order in ("short", "long")
            },
        }
        optimum = optimum_of(example)
        for label, solutions in runs.items():
            series.setdefault(label, []).extend((q, len(solution.edges) / optimum) for solution in solutions)
    return series


class Inequality(NamedTuple):
    statement: str
    left: Fraction
    right: Fraction
    why: str


def inequalities(sums: Accounts, optimum: int) -> list[Inequality]:
    """Each step of the proof of Theorem 12, for an evenmin run on a Hamiltonian graph."""
    only_five = 4 * sums.on_long_odd_ears == 5 * sums.q
    rows: list[tuple[str, int, int | Fraction, str]] = [
        (
            "longer odd ears: edges ≤ 5/4 · inner nodes",
            sums.on_long_odd_ears,
            Fraction(5 * sums.q, 4),
            "Each of them has length exactly 5." if only_five else "Some are longer than 5, and so cheaper per node.",
        ),
        (
            "|E′| ≤ t/4 + 5(n + φ − 1)/4",
            sums.kept,
            sums.claim,
            "There are only 3-ears and 5-ears." if sums.kept == sums.claim else "The longer ears are overcharged.",
        ),
        (
            "n + φ − 1 ≤ ε (Proposition 7)",
            sums.l_phi,
            optimum,
            f"ε = n and φ = {sums.phi}, so the gap does not grow with q.",
        ),
        (
            "3t/2 ≤ ε (Lemma 11)",
            sums.on_three_ears,
            optimum,
            f"T holds {sums.t / optimum:.1%} of the nodes. Equality needs two thirds.",
        ),
        (
            "|E′| ≤ 17ε/12 (Theorem 12)",
            sums.kept,
            Fraction(17 * optimum, 12),
            "Its gap comes from the three lines above.",
        ),
    ]
    return [Inequality(statement, Fraction(left), Fraction(right), why) for statement, left, right, why in rows]


@dataclass(frozen=True)
class GapFamily:
    bounds: tuple[str, ...]  # ε is compared with the best of these
    limit: Fraction
    description: str

    @property
    def ratio_name(self) -> str:
        return f"ε / {self.bounds[0]}" if len(self.bounds) == 1 else f"ε / max({', '.join(self.bounds)})"


GAPS = {
    "theta": GapFamily(
        ("L_φ",),
        Fraction(3, 2),
        "All ears but the first can be odd, so φ sees little. But removing the hubs makes L_c exact.",
    ),
    "triangle-chain": GapFamily(
        ("L_c", "L_φ"),
        Fraction(3, 2),
        "Over the whole graph both bounds stay near n. Bounding each block alone gives ε exactly, which is why the "
        "algorithm splits into blocks first.",
    ),
    "ladder-2": GapFamily(
        ("L_c",),
        Fraction(4, 3),
        "No set S leaves many more components than it has nodes. But the rungs force even ears, so L_φ is exact.",
    ),
    "ladder-3": GapFamily(
        ("L_c", "L_φ"),
        Fraction(5, 4),
        "With one more node on each rung, the ears turn odd. Now both bounds stay near n, in a single block.",
    ),
}
GAP_SIZES = range(3, 17)


class Gap(NamedTuple):
    optimum: Interval
    bounds: dict[str, Interval]
    ratio: Interval


def measure_gap(name: str, k: int, seconds: float) -> Gap:
    study = Study(EXAMPLES[name].make(k), seconds)
    l_phi, optimum = study.accounts.l_phi, study.optimum
    bounds = {"L_φ": Interval(l_phi, l_phi), "L_c": study.best_set.bound}
    used = [bounds[bound] for bound in GAPS[name].bounds]
    ratio = Interval(optimum.low / max(bound.high for bound in used), optimum.high / max(bound.low for bound in used))
    return Gap(optimum, bounds, ratio)
