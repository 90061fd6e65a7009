"""The methods of `ecss.solve`, each as a function from one block to its answer."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from ecss.algorithm.blocks import Block, Edge
from ecss.algorithm.css import Run, run_block
from ecss.algorithm.ears import Ear, EarOrder, kept_edges
from ecss.types import Progress


@dataclass(frozen=True, slots=True)
class Settings:
    order: EarOrder
    progress: Progress


@dataclass(frozen=True, slots=True)
class Answer:
    edges: list[Edge]
    lower_bound: int
    phi: int = 0
    promised: bool = True  # whether the method's guarantee applies
    run: Run | None = None


@dataclass(frozen=True, slots=True)
class Method:
    title: str
    guarantee: Fraction
    run: Callable[[Block, list[Ear] | None, Settings], Answer]
    takes_start: bool = False
    finds_phi: bool = False
    unpromised: str = ""  # the notice for an answer that is not `promised`


def _css(block: Block, start: list[Ear] | None, settings: Settings) -> Answer:
    run = run_block(block, start, settings.order, settings.progress)
    return Answer(kept_edges(run.ears), run.lower_bound, run.certificate.phi, run.evenmin, run)


_NOT_EVENMIN = "The starting ears are not evenmin (more than φ of them are even), so {} is not promised."

METHODS = {
    "css": Method("Cheriyan–Sebő–Szigeti", Fraction(17, 12), _css, True, True, _NOT_EVENMIN.format("17/12")),
}
