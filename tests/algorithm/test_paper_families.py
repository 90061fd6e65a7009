"""The values of the paper's Section 6, through the solver."""

from fractions import Fraction
from itertools import pairwise

import pytest
from oracles import is_2ecss

from ecss.examples.catalogue import EXAMPLES
from ecss.examples.families import tight_one, tight_two
from ecss.studies.bounds import Study


@pytest.mark.parametrize(
    ("family", "q", "n", "m", "kept"),
    [
        (tight_one, 1, 17, 62, 22),
        (tight_one, 2, 29, 183, 39),
        (tight_one, 3, 41, 368, 56),
        (tight_one, 27, 12 * 27 + 5, 5 + 9 * 27 + 110 * 216, 17 * 27 + 5),
        (tight_two, 1, 15, 20, 20),
        (tight_two, 2, 75, 105, 105),
        (tight_two, 3, 375, 530, 530),
    ],
)
def test_tight_examples(family, q, n, m, kept):
    work, cycle, _ = family(q)
    solution = work.solve()
    assert (solution.n, solution.m, len(solution.edges), solution.phi) == (n, m, kept, 0)
    assert solution.guarantee == Fraction(17, 12)
    assert not solution._runs[0].splices
    assert len(cycle) == n + 1
    assert is_2ecss(work.network.graph, list(pairwise(cycle)))
    assert len(work.solve(start=None).edges) < kept


@pytest.mark.parametrize("k", [3, 4, 6])
def test_gap_families(k):
    expected = {
        "theta": (2 * k + 2, 3 * k, 2 * k + 2, 3 * k),
        "triangle-chain": (2 * k + 1, 3 * k, 2 * k, 2 * k + 2),
        "ladder-2": (3 * k, 4 * k - 2, 4 * k - 2, 3 * k + 1),
        "ladder-3": (4 * k, 5 * k - 2, 4 * k, 4 * k + 1),
    }
    for name, values in expected.items():
        study = Study(EXAMPLES[name].make(k), 300)
        assert (study.n, study.optimum.value, study.accounts.l_phi, study.best_set.bound.value) == values
    doubled = Study(EXAMPLES["ladder-doubled"].make(k), 300)
    assert (doubled.n, doubled.optimum.value, doubled.accounts.l_phi) == (6 * k, 8 * k - 2, 6 * k)
