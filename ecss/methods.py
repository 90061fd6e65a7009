"""The methods of `ecss.solve`, each as a function from one block to its answer."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from ecss.algorithm.bounds import even_ear_bound
from ecss.algorithm.css import Run, run_block, starting_ears
from ecss.algorithm.ears import Ear, EarOrder, even_ears, kept_edges
from ecss.approximations.classic import any_ears, khuller_vishkin
from ecss.approximations.sebo_vygen import run as sebo_vygen
from ecss.approximations.sebo_vygen.run import NiceRun
from ecss.exact.clock import GRACE, Clock
from ecss.graph_types import Progress
from ecss.graphs.blocks import Block, Edge


@dataclass(frozen=True, slots=True)
class Settings:
    order: EarOrder
    progress: Progress
    clock: Clock  # shared by all blocks
    pace: float  # seconds for each node that finding the blocks took, to foresee the other linear passes


@dataclass(frozen=True, slots=True)
class Answer:
    edges: list[Edge]
    lower_bound: int
    phi: int = 0
    promised: bool = True  # whether the method's guarantee applies
    run: Run | NiceRun | None = None
    ears: Sequence[Ear] = ()  # the final ones; 1-ears may be left out


@dataclass(frozen=True, slots=True)
class Method:
    title: str
    guarantee: Fraction
    run: Callable[[Block, list[Ear] | None, Settings], Answer]
    takes_start: bool = False
    finds_phi: bool = False
    unpromised: str = ""  # the notice for an answer that is not `promised`
    search: Callable[[Block, Answer, Clock], Answer] | None = None  # the last word on each answer, under the limit


def _css(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    run = run_block(block, start, settings.order, settings.progress)
    return Answer(kept_edges(run.ears), run.lower_bound, run.certificate.phi, run.evenmin, run, run.ears)


def _sv(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    run = sebo_vygen.run_block(block, start, settings.order, settings.progress)
    return Answer(run.edges, run.lower_bound, run.certificate.phi, run.evenmin, run, list(run.ears.values()))


def _evenmin(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    """Proposition 8: discard the 1-ears without splicing."""
    certificate, ears = starting_ears(block, start, settings.order, settings.progress)
    n, phi = len(block.nodes), certificate.phi
    return Answer(kept_edges(ears), max(n, even_ear_bound(n, phi)), phi, even_ears(ears) == phi, ears=ears)


def _ears(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    ears = start or any_ears(block.adj)
    return Answer(kept_edges(ears), len(block.nodes), ears=ears)


def _dfs(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    return Answer(*khuller_vishkin(block.adj))


class _Overdue(Exception):
    pass


def _first_answer(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    """Where the exact search starts: the paper's answer, or the quicker one by DFS if the limit is too short."""

    def progress(stage: str, done: float) -> None:
        settings.progress(stage, done)
        if settings.clock.overdue():
            raise _Overdue

    with suppress(_Overdue):
        # `css` seldom reports, so it is not begun unless it should end in time. It takes about three such passes.
        if not settings.clock.overdue(GRACE - 3 * settings.pace * len(block.nodes)):
            answer = _css(block, None, replace(settings, progress=progress))
            return Answer(answer.edges, answer.lower_bound)
    return _dfs(block, None, settings)


def _exact(block: Block, answer: Answer, clock: Clock) -> Answer:
    if len(answer.edges) > answer.lower_bound and clock.running():
        from ecss.exact.optimum import smallest  # loads HiGHS and scipy

        answer = Answer(*smallest(block, answer.edges, answer.lower_bound, clock))
    return replace(answer, promised=len(answer.edges) == answer.lower_bound)


_NOT_EVENMIN = "The starting ears are not evenmin (more than φ of them are even), so {} is not promised."

METHODS = {
    "css": Method("Cheriyan–Sebő–Szigeti", Fraction(17, 12), _css, True, True, _NOT_EVENMIN.format("17/12")),
    "sv": Method("Sebő–Vygen", Fraction(4, 3), _sv, True, True, _NOT_EVENMIN.format("4/3")),
    "evenmin": Method("Evenmin ears, no splicing", Fraction(3, 2), _evenmin, True, True, _NOT_EVENMIN.format("3/2")),
    "dfs": Method("Khuller–Vishkin", Fraction(3, 2), _dfs),
    "ears": Method("Any ear decomposition", Fraction(2), _ears, takes_start=True),
    "exact": Method(
        "Exact search",
        Fraction(1),
        _first_answer,
        search=_exact,
        unpromised="The search stopped at its time or size limit. The optimum is between {low} and {high}.",
    ),
}
