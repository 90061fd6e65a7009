"""The walkthrough of one piece of work, told from the real run of the solver."""

from ecss.graphs.blocks import Structure, find_blocks
from ecss.graphs.types import Progress, silent
from ecss.story import beyond, building, closing, opening
from ecss.story.stage import Stage
from ecss.story.steps import Line, Step, Story
from ecss.story.verdict import obstacle, verdict_look
from ecss.work import Work


def tell(work: Work, optimum: int | None = None, progress: Progress = silent) -> Story:
    """`optimum`, if given, must be proved. A graph that gives the algorithm nothing to do gets one step saying why."""
    structure = find_blocks(work.network.graph, work.seed)
    if not structure.blocks or not (structure.two_edge_connected or work.keep_bridges):
        return _nothing_to_do(work, structure)
    solution = work.solve(progress=progress)
    stage = Stage(work.network, solution._runs, structure.bridges, len(structure.components))
    stage.optimum = optimum
    opening.problem(stage)
    opening.blocks(stage, structure)
    opening.even_ears(stage)
    building.ears(stage)
    building.splices(stage)
    closing.alpha(stage)
    closing.discard(stage)
    closing.proof(stage)
    if work.improve:
        beyond.improvement(stage, solution.edges)
    return stage.story


def _nothing_to_do(work: Work, structure: Structure) -> Story:
    if structure.two_edge_connected:
        title, text = "A single node", "One node is connected with no edges at all, so the answer is empty."
    elif work.keep_bridges and structure.components:
        title, text = "Nothing to choose", "The graph has no cycle, so any edge that it has is a bridge and is kept."
    else:
        title, text = "No 2-edge-connected spanning subgraph", obstacle(structure)
    return Story([Step(Line.BLOCKS, title, text, "", verdict_look(work.network, structure), {}, [None] * 4, None)])
