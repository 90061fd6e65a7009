"""A small graph of a lesson's own, on which a rule is stated."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.graph_types import Point
from ecss.graphs.network import Network


def lettered(places: Mapping[str, Point], paths: Iterable[Sequence[str]]) -> GraphPainter:
    """The paths are words, such as "abca". Its nodes are large, as it often stands beside another picture."""
    names = tuple(places)
    edges = tuple((names.index(u), names.index(v)) for path in paths for u, v in pairwise(path))
    geometry = GraphGeometry(Network(names, edges), list(places.values()), largest=23)
    left, bottom, right, top = geometry.extent
    geometry.extent = left - 40 * geometry.unit, bottom, right + 40 * geometry.unit, top
    return GraphPainter(geometry)
