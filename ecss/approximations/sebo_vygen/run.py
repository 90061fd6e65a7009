"""The 4/3-approximation on one block: make the ears nice, re-route the short ones, build two answers, keep the smaller.

Source: A. Sebő and J. Vygen, "Shorter tours by nicer ears", arXiv 1201.1870.
"""

from dataclasses import dataclass

from ecss.algorithm.bounds import even_ear_bound
from ecss.algorithm.checks import check_ears
from ecss.algorithm.css import Started, starting_ears
from ecss.algorithm.ears import Ear, EarOrder, even_ears, kept_edges, with_one_ears
from ecss.approximations.sebo_vygen import checks
from ecss.approximations.sebo_vygen.earmuff import Earmuff, largest_earmuff
from ecss.approximations.sebo_vygen.nice import Move, is_short, make_nice
from ecss.approximations.sebo_vygen.tour import Tour, tour_of
from ecss.graph_types import Progress, silent
from ecss.graphs.blocks import Block, Edge


@dataclass(frozen=True, slots=True)
class NiceRun(Started):
    """All that happened on one block. An ear is known by its place in the start."""

    moves: list[Move]
    earmuff: Earmuff
    ears: dict[int, Ear]  # nice and re-routed, in order, without the 1-ears
    pendant: list[int]
    tour: Tour

    @property
    def short(self) -> list[int]:
        """The *eardrum* M. A block that is a triangle is its own answer, and has none."""
        return [j for j, ear in self.ears.items() if is_short(ear) and len(self.block.nodes) > 3]

    @property
    def a(self) -> list[Edge]:
        return kept_edges(self.ears.values())

    @property
    def b(self) -> list[Edge]:
        return self.tour.edges

    @property
    def edges(self) -> list[Edge]:
        return min(self.a, self.b, key=len)

    @property
    def l_mu(self) -> int:
        return len(self.block.nodes) - 1 + len(self.short) - len(self.earmuff.routes)

    @property
    def lower_bound(self) -> int:
        """Group each class with the short ears that hang on it. Two groups or more need one edge beyond L_μ."""
        n, adj, classes = len(self.block.nodes), self.block.adj, self.earmuff.classes
        in_class = {v for nodes in classes for v in nodes}
        insides = (self.ears[j][1:-1] for j in self.short)
        hanging = (inside for inside in insides if all(w in in_class or w in inside for v in inside for w in adj[v]))
        one_group = len(classes) == 1 and len(in_class) + sum(map(len, hanging)) == n
        return max(n, even_ear_bound(n, self.certificate.phi), self.l_mu + (not one_group))


def run_block(block: Block, given: list[Ear] | None, order: EarOrder, progress: Progress = silent) -> NiceRun:
    adj = block.adj
    certificate, start = starting_ears(block, given, order, progress)
    nice, moves = make_nice(adj, start)
    short = {j: ear for j, ear in nice.items() if is_short(ear) and len(adj) > 3}
    earmuff = largest_earmuff(adj, short)
    ears = nice | earmuff.routes
    ends = {end for ear in ears.values() for end in (ear[0], ear[-1])}
    pendant = {j: ear for j, ear in ears.items() if ends.isdisjoint(ear[1:-1])}
    tour = tour_of(adj, [ear for j, ear in ears.items() if j not in pendant], list(pendant.values()))
    run = NiceRun(block, certificate, start, moves, earmuff, ears, list(pendant), tour)
    if len(adj) > 3:
        _verify(run)
    return run


def _verify(run: NiceRun) -> None:
    graph, ears = dict(enumerate(run.block.adj)), list(run.ears.values())
    check_ears(graph, with_one_ears(run.block.adj, ears))
    checks.check_nice(graph, ears)
    checks.check_earmuff(
        graph, [run.ears[j] for j in run.short], list(run.earmuff.routes.values()), run.earmuff.classes
    )
    checks.check_tour(graph, run.tour.walked)
    weight = even_ear_bound(len(graph), run.certificate.phi if run.evenmin else even_ears(ears))
    checks.check_sizes(len(run.a), len(run.b), weight, len(run.pendant), run.l_mu)
