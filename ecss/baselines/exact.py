"""ε, the optimum, by integer programming."""

from ecss.algorithm.blocks import Block, Edge
from ecss.baselines.clock import Clock
from ecss.baselines.cuts import cheapest_cover
from ecss.baselines.highs import Vector
from ecss.baselines.local_search import completed, improved


def smallest(block: Block, answer: list[Edge], bound: int, clock: Clock) -> tuple[list[Edge], int]:
    """Tighten an answer and a lower bound until they meet or the time is up."""
    if len(answer) == bound or not clock.running():
        return answer, bound
    edges = block.edges()
    best = improved(block.adj, answer, bound, effort=0.15, running=clock.running)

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
