"""Small 2-edge-connected spanning subgraphs, by the 17/12-approximation of Cheriyan, Sebő and Szigeti.

The names below are the public interface. Submodules are internal and may change.
"""

from ecss.errors import EcssError, InvalidStart, NotTwoEdgeConnected, ReadError
from ecss.notebook import Walkthrough, walkthrough
from ecss.saving.opening import read_graph
from ecss.solution import Solution
from ecss.solver import solve

__all__ = [
    "EcssError",
    "InvalidStart",
    "NotTwoEdgeConnected",
    "ReadError",
    "Solution",
    "Walkthrough",
    "read_graph",
    "solve",
    "walkthrough",
]
