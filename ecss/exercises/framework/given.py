"""The part of a user's graph, and the ears, that an exercise is set on."""

from collections.abc import Callable
from dataclasses import replace

from ecss.algorithm.css import Run
from ecss.exercises.framework.task import NothingToDo
from ecss.graphs.blocks import Structure, find_blocks
from ecss.solver import EarChoice
from ecss.work import Work, repair


def with_a_cycle(work: Work) -> Structure:
    if not work.network.drawable:
        raise NothingToDo("This graph is too large to draw.")
    structure = find_blocks(work.network.graph)
    if not structure.blocks:
        raise NothingToDo("This graph has no cycle, so it has no ears and no edge to spare.")
    return structure


def in_one_piece(work: Work) -> Work:
    """The graph, or else its largest 2-edge-connected piece."""
    structure = with_a_cycle(work)
    return work if structure.two_edge_connected else repair.largest_piece(work, structure)


def block_with_ears(work: Work, interest: Callable[[Run], int], lack: str) -> Work:
    """The block that has the most to do, with its starting ears. If the work's own have nothing, others are sought."""
    with_a_cycle(work)
    searches: tuple[EarChoice, ...] = ("splices", "worst", "short")
    for each in (work, *(replace(work, start=None, ears=ears) for ears in searches)):
        run = max(each.solve(keep_bridges=True, improve=False)._runs, key=interest)
        if interest(run):
            whole = len(run.block.nodes) == len(work.network.nodes)
            start = tuple(tuple(run.block.named(ear)) for ear in run.start if len(ear) > 2)
            return replace(work if whole else repair.induced(work, run.block.nodes, "one block"), start=start)
    raise NothingToDo(f"A search found no ears on this graph {lack}.")
