"""The lesson on one piece of work, told from the real run of the solver."""

from ecss.drawing.graph_geometry import Board
from ecss.drawing.layout import placed
from ecss.drawing.scene import Lesson
from ecss.errors import NotTwoEdgeConnected
from ecss.graph_types import Pair, Progress, silent
from ecss.graphs.blocks import Structure, find_blocks
from ecss.lessons.four_thirds.lesson import four_thirds
from ecss.lessons.framework.context import Setting, scene
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.lessons.framework.obstacles import obstacle, verdict_picture
from ecss.lessons.seventeen_twelfths.lesson import seventeen_twelfths
from ecss.lessons.tightness.lesson import tight_lesson
from ecss.work import Work

_QUICK_EDGES = 500


def quick_optimum(work: Work, seconds: float) -> list[Pair] | None:
    """An optimum, if the graph has one and a brief search proves it."""
    if len(work.network.edges) > _QUICK_EDGES or work.lesson == "tight":
        return None
    try:
        found = work.solve_exactly(seconds)
    except NotTwoEdgeConnected:
        return None
    return found.edges if found.optimal else None


def tell(work: Work, best: list[Pair] | None = None, progress: Progress = silent) -> Lesson:
    """`best`, if given, must be a proved optimum. A graph that leaves nothing to do gets one step that says why."""
    if work.lesson == "tight":
        return tight_lesson(work)
    structure = find_blocks(work.network.graph, work.seed)
    board = Board(work.network, placed(work).positions or ())
    if not structure.blocks or not (structure.two_edge_connected or work.keep_bridges):
        return _nothing_to_do(work, board, structure)
    return (four_thirds if work.lesson == "sv" else seventeen_twelfths)(Setting(work, board, structure, best), progress)


def _nothing_to_do(work: Work, board: Board, structure: Structure) -> Lesson:
    if structure.two_edge_connected:
        title, text = "A single node", "One node is connected with no edges at all, so the answer is empty."
    elif work.keep_bridges and structure.components:
        title, text = "Nothing to choose", "The graph has no cycle, so any edge that it has is a bridge and is kept."
    else:
        title, text = "No choice of edges survives every failure", obstacle(structure)
    return Lesson(title, (scene("problem/verdict", title, text, [verdict_picture(board, structure)]),), GLOSSARY)
