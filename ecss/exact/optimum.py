"""ε, the optimum, by integer programming."""

from ecss.exact.clock import Clock
from ecss.exact.cuts import cheapest_cover
from ecss.exact.highs import MOST_COLUMNS, Vector
from ecss.graphs.blocks import Block, Edge
from ecss.search.local_search import completed, improved


def smallest(block: Block, answer: list[Edge], bound: int, clock: Clock) -> tuple[list[Edge], int]:
    """Tighten an answer and a lower bound until they meet or the time is up."""
    best = improved(block.adj, answer, bound, effort=0.15, running=clock.running)
    if len(best) == bound or sum(map(len, block.adj)) > 2 * MOST_COLUMNS or not clock.running():
        return best, bound
    edges = block.edges()

    def complete(x: Vector) -> None:
        """A solution that misses a few cuts is often an edge or two away from a good answer."""
        nonlocal best
        chosen = [edge for edge, taken in zip(edges, x, strict=True) if taken]
        whole = completed(block.adj, chosen, clock.running)
        best = min(
            best, improved(block.adj, whole, max(bound, len(chosen)), effort=0.03, running=clock.running), key=len
        )

    outcome = cheapest_cover(
        len(block.adj), edges, [1] * len(edges), clock, known=lambda: len(best), floor=bound, watch=complete
    )
    if outcome.x is not None and outcome.x.sum() < len(best):
        best = [edge for edge, taken in zip(edges, outcome.x, strict=True) if taken]
    return best, int(outcome.bound)
