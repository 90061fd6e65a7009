"""How much the choice of a start matters on one graph."""

from dataclasses import dataclass, replace

from ecss.graph_types import Progress, silent
from ecss.graphs.blocks import find_blocks
from ecss.search.starts import kept_from, samples
from ecss.work import Work


@dataclass(frozen=True)
class Spread:
    counts: dict[int, int]  # for each size of answer, in order, the sampled starts that gave it
    works: dict[int, Work]  # one such start. The last is that of `ears="worst"`.


def spread(work: Work, progress: Progress = silent) -> Spread:
    """The blocks' samples are combined by rank, so the best go together, and so do the worst."""
    structure = find_blocks(work.network.graph, work.seed)
    total = sum(len(block.nodes) for block in structure.blocks)
    ranked = []
    for block in structure.blocks:
        found = samples(block.adj, "worst", work.seed, len(block.nodes) / total, progress)
        scored = [(kept_from(block.adj, start), [tuple(block.named(ear)) for ear in start]) for start in found]
        ranked.append(sorted(scored, key=lambda each: -each[0])[::-1])
    size, result = max(map(len, ranked)), Spread({}, {})
    for i in range(size):
        chosen = [scored[i * (len(scored) - 1) // (size - 1)] for scored in ranked]
        kept = len(structure.bridges) + sum(each for each, _ in chosen)
        result.counts[kept] = result.counts.get(kept, 0) + 1
        start = tuple(ear for _, ears in chosen for ear in ears)
        result.works[kept] = replace(
            work, start=start, ears="worst" if i == size - 1 else "long", lesson="css", place=""
        )
    return result
