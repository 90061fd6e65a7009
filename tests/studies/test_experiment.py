"""All methods on random graphs."""

import pytest

from ecss.examples.random_graphs import RANDOM_FAMILIES
from ecss.studies.comparison import CONTESTANTS, experiment, to_csv


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_an_experiment(family):
    trials = experiment(family, 12, 3, seed=5, time_limit=300)
    assert all(trial.comparison.optimum.value for trial in trials)
    assert all(1 <= trial.comparison.ratio(title).value <= 2 for trial in trials for title in CONTESTANTS)
    assert len(to_csv(trials).splitlines()) == 1 + 3 * len(CONTESTANTS)
