"""Where the nodes go. Positions lie in a box about 1000 wide, with y pointing up."""

from ecss.drawing.layout.geometry import SIZE, crossings
from ecss.drawing.layout.positions import (
    automatic,
    circle,
    extended,
    has_crowded_map,
    is_true_map,
    own,
    placed,
    planar,
    roomy,
)

__all__ = [
    "SIZE",
    "automatic",
    "circle",
    "crossings",
    "extended",
    "has_crowded_map",
    "is_true_map",
    "own",
    "placed",
    "planar",
    "roomy",
]
