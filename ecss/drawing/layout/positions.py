"""The layouts of a network that a user can ask for."""

from collections.abc import Sequence
from dataclasses import replace

import networkx as nx
import numpy as np
from scipy.spatial.distance import cdist

from ecss.drawing.layout.choice import drawn
from ecss.drawing.layout.geometry import SIZE, boxed, crossings, ends_of, parted, ring
from ecss.drawing.layout.spreading import is_crowded, room, spread
from ecss.errors import EcssError
from ecss.graph_types import Point
from ecss.graphs.network import Network
from ecss.work import Work


def placed(work: Work) -> Work:
    """The work with positions: those that it has, or else its own coordinates, or else the automatic layout."""
    if work.positions is not None or not work.network.drawable:
        return work
    return replace(work, positions=own(work.network) if has_map(work.network) else automatic(work.network))


def has_map(network: Network) -> bool:
    """Whether most nodes have coordinates of their own."""
    return 2 * len({point for point in network.coordinates or () if point is not None}) > len(network.nodes)


def has_crowded_map(network: Network) -> bool:
    if not has_map(network) or not network.drawable:
        return False
    known = np.array([point for point in network.coordinates or () if point is not None])
    return is_crowded(np.array(boxed(known))) or is_crowded(np.array(own(network)))


def is_true_map(network: Network, positions: Sequence[Point]) -> bool:
    return bool(np.abs(np.array(boxed(np.array(positions))) - own(network)).max() < 0.01 * SIZE)


def roomy(network: Network) -> tuple[Point, ...]:
    """For a file that the user brings: its map, spread out if that is crowded, or else the automatic layout."""
    if not has_crowded_map(network):
        return own(network) if has_map(network) else _with_room(automatic(network), network)
    points = spread(np.array(own(network)), ends_of(network))
    return boxed(max(points, np.array(automatic(network)), key=room) if is_crowded(points) else points)


def _with_room(points: tuple[Point, ...], network: Network) -> tuple[Point, ...]:
    small = 1 < len(points) <= 60
    return boxed(spread(np.array(points), ends_of(network))) if small and is_crowded(np.array(points)) else points


def own(network: Network, gap: float = 0) -> tuple[Point, ...]:
    """The network's coordinates. Nodes without any go near their neighbours, and coinciding nodes are parted."""
    if not any(network.coordinates or ()):
        raise EcssError("This graph came with no coordinates.")
    assert network.coordinates
    known = [point for point in network.coordinates if point is not None]
    scaled = iter(boxed(np.array(known)))
    points = extended(network, [point and next(scaled) for point in network.coordinates])
    return boxed(parted(np.array(points), gap or 0.12 * SIZE / len(points) ** 0.5))


def extended(network: Network, known: Sequence[Point | None]) -> tuple[Point, ...]:
    """Keep the known positions, and give each other node a free spot near its neighbours."""
    points = dict(zip(network.nodes, known, strict=True))
    taken = [point for point in known if point is not None]
    if not taken:
        return automatic(network)
    step = 0.6 * SIZE / (len(known) + 4) ** 0.5
    turns = np.arange(24) * 2.4  # a sunflower spiral
    offsets = step * (0.7 + turns[:, None] / 50) * np.column_stack([np.cos(turns), np.sin(turns)])
    for v, point in points.items():
        if point is None:
            near = [spot for w in network.graph[v] if (spot := points[w]) is not None]
            spots = np.mean(near or taken, axis=0) + offsets * (1 if near else 2)
            x, y = spots[cdist(spots, taken).min(axis=1).argmax()].round(1).tolist()
            points[v] = x, y
            taken.append((x, y))
    return tuple(point for point in points.values() if point is not None)


def circle(network: Network) -> tuple[Point, ...]:
    return boxed(ring(len(network.nodes)))


def planar(network: Network) -> tuple[Point, ...]:
    """A drawing with no crossing, however cramped. The last resort is one on a grid."""
    if not nx.is_planar(network.graph):
        raise EcssError("This graph is not planar: every drawing of it has a crossing.")
    ends = ends_of(network)
    if len(ends) <= 3000:
        pretty = boxed(drawn(len(network.nodes), ends, insist=True))
        if len(set(pretty)) == len(pretty) and not crossings(np.array(pretty).reshape(-1, 2), ends):
            return pretty
    spots = nx.planar_layout(network.graph)
    return boxed(np.array([spots[v] for v in network.nodes]) * (1, 1.4))


def automatic(network: Network) -> tuple[Point, ...]:
    """A drawing with nodes well apart and off edges; with no crossing, if one is found that can be read."""
    return boxed(drawn(len(network.nodes), ends_of(network)))
