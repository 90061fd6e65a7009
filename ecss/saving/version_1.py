"""Version 1 of saved work counted its step. This finds the place in today's lesson that the count stood for."""

from collections.abc import Iterator
from itertools import islice

from ecss.graphs.blocks import find_blocks
from ecss.work import Work


def place_of(work: Work, step: int) -> str:
    if not step or not work.network.drawable:
        return ""
    *_, place = ["", *islice(_places(work), step + 1)]  # a count past the end showed the last step
    return place


def _places(work: Work) -> Iterator[str]:
    """One for each step that version 1 had. A place that names no step stands for the start of its chapter."""
    structure = find_blocks(work.network.graph, work.seed)
    if not structure.blocks or not (structure.two_edge_connected or work.keep_bridges):
        return
    runs = work.solve(improve=False)._runs
    one_piece = structure.two_edge_connected and len(runs) == 1
    blocks = [("" if one_piece else f"block {i}/", run) for i, run in enumerate(runs, 1)]
    yield from ("", "problem/two edges" if one_piece else "blocks/split")
    yield from ["even/"] * (2 + sum(run.certificate.phi for run in runs))
    for block, run in blocks:
        eventful, quiet = {splice.ear for splice in run.splices}, False
        for j, ear in enumerate(run.start):
            before, quiet = quiet, len(ear) == 2 and j not in eventful
            if not (before and quiet):  # a run of 1-ears shared a step
                yield f"{block}ears/{j + 1 if len(ear) > 2 else 'rest'}"
    yield "splicing/"
    for block, run in blocks:
        yield from (f"{block}splicing/{each.ear + 1} {half}" for each in run.splices for half in ("conflict", "splice"))
    chapters = [
        *(f"alpha/{part}" for part in range(4)),
        "discard/all",
        *["proof/"] * 4,
        "proof/base",
        "proof/pairs",
        "proof/sum",
    ]
    yield from chapters
    yield "result/answer"
    yield from ("beyond/search", "beyond/saved") if work.improve else ()
