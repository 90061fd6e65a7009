"""How much input is accepted. Readers check these before they build anything of that size."""

import re
from collections.abc import Iterable

from ecss.errors import ReadError

BYTES = 50_000_000
INFLATED_WORKBOOK = 100_000_000
MEMBERS = 1000  # of an archive
NODES = 250_000
EDGES = 600_000
ROWS = 2 * EDGES  # of a table, which may list each edge from both ends
RECORDS = 2_500_000  # lines or edge entries, repeats included
CELLS = 10_000_000
DEPTH = 100
NAME = 1000  # characters


def require(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise ReadError(f"The input is too large: the limit is {limit:,} {what}.")


def require_names(names: Iterable[str]) -> None:
    """The " (2)" that numbers a name apart does not count, or we could not read what we write."""
    for name in names:
        if len(name) > NAME:
            require(len(re.sub(r" \([0-9]{1,6}\)\Z", "", name)), NAME, "characters in a name")
