"""How much input is accepted. Readers check these before they build anything of that size."""

from ecss.errors import ReadError

BYTES = 50_000_000
INFLATED_WORKBOOK = 100_000_000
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
