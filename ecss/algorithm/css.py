"""Section 4: the 17/12-approximation of Cheriyan, Sebő and Szigeti, on one block."""

from dataclasses import dataclass

from ecss.algorithm import checks
from ecss.algorithm.bounds import even_ear_bound, three_ear_bound
from ecss.algorithm.ears import Ear, EarOrder, even_ears, open_evenmin_ears, with_one_ears
from ecss.algorithm.frank import Certificate, fewest_even_ears
from ecss.algorithm.splicing import Splice, splice_ears
from ecss.graph_types import Progress, silent
from ecss.graphs.blocks import Block


@dataclass(frozen=True, slots=True)
class Started:
    """A block with its starting ears, in the block's numbering."""

    block: Block
    certificate: Certificate
    start: list[Ear]  # P1, …, Pk

    @property
    def evenmin(self) -> bool:
        return even_ears(self.start) == self.certificate.phi


@dataclass(frozen=True, slots=True)
class Run(Started):
    """All that happened on one block."""

    splices: list[Splice]
    ears: list[Ear]  # Q1, …, Qk

    def ends_in_t(self, j: int) -> list[int]:
        """The ends of the starting ear j that were in T when its turn came."""
        gone = {i for splice in self.splices if splice.ear < j for i in (splice.ear, *splice.absorbed)}
        t = {v for i, ear in enumerate(self.start[:j]) if len(ear) == 4 and i not in gone for v in ear[1:3]}
        return [v for v in (self.start[j][0], self.start[j][-1]) if v in t]

    @property
    def lower_bound(self) -> int:
        n = len(self.block.nodes)
        return max(n, even_ear_bound(n, self.certificate.phi), three_ear_bound(self.ears))


def starting_ears(
    block: Block, given: list[Ear] | None, order: EarOrder, progress: Progress = silent
) -> tuple[Certificate, list[Ear]]:
    """Frank's certificate, and an open ear decomposition: the given one, or else an evenmin one."""
    certificate = fewest_even_ears(block.adj, progress=progress)
    progress("Building ears", 0)
    ears = given or open_evenmin_ears(block.adj, certificate.marked, order)
    checks.check_join_size(len(block.adj), certificate.phi if given else even_ears(ears), certificate.join)
    return certificate, with_one_ears(block.adj, ears)


def run_block(block: Block, given: list[Ear] | None, order: EarOrder, progress: Progress = silent) -> Run:
    """Theorem 12: start from an open evenmin decomposition, splice, and verify. The 1-ears are then discarded."""
    certificate, start = starting_ears(block, given, order, progress)
    ears, splices = splice_ears(start)
    checks.check_ears(dict(enumerate(block.adj)), ears)
    checks.check_alpha(start, ears)
    return Run(block, certificate, start, splices, ears)
