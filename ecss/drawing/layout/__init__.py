"""Where the nodes go. Positions lie in a box about 1000 wide, with y pointing up."""

from ecss.drawing.layout.geometry import SIZE, crossings
from ecss.drawing.layout.positions import automatic, circle, extended, own, placed, planar

__all__ = ["SIZE", "automatic", "circle", "crossings", "extended", "own", "placed", "planar"]
