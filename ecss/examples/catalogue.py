"""The named examples, as the app's picker and `ecss example` offer them."""

from collections.abc import Callable
from dataclasses import dataclass

from ecss.examples import designed
from ecss.work import Work


@dataclass(frozen=True)
class Example:
    title: str
    make: Callable[..., Work]


EXAMPLES = {
    "tour": Example("All three splices", designed.tour),
    "one-end": Example("Splice: one end in T", designed.one_end),
    "same-ear": Example("Splice: both ends in one 3-ear", designed.same_ear),
    "two-ears": Example("Splice: ends in two 3-ears", designed.two_ears),
    "blocks": Example("Several blocks", designed.several_blocks),
    "petersen": Example("Petersen graph", designed.petersen),
    "k25": Example("K(2,5)", designed.complete_bipartite),
}
