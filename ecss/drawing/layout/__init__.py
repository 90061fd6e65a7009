"""Where the nodes go. Positions lie in a box about 1000 wide, with y pointing up."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import shortest_path
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from ecss.errors import EcssError
from ecss.graphs.network import Network
from ecss.graphs.types import Point
from ecss.work import Work

Points: TypeAlias = NDArray[np.float64]
Ends: TypeAlias = NDArray[np.intp]

SIZE = 1000.0


def placed(work: Work) -> Work:
    """The work with positions: those that it has, or else its own coordinates, or else the automatic layout."""
    if work.positions is not None or not work.network.drawable:
        return work
    known = [point for point in work.network.coordinates or () if point is not None]
    usable = 2 * len(set(known)) > len(work.network.nodes)
    return replace(work, positions=own(work.network) if usable else automatic(work.network))


def own(network: Network, gap: float = 0) -> tuple[Point, ...]:
    """The network's coordinates. Nodes without any go near their neighbours, and coinciding nodes are parted."""
    if not any(network.coordinates or ()):
        raise EcssError("This graph came with no coordinates.")
    assert network.coordinates
    known = [point for point in network.coordinates if point is not None]
    scaled = iter(_boxed(np.array(known)))
    points = extended(network, [point and next(scaled) for point in network.coordinates])
    return _boxed(_parted(np.array(points), gap or 0.12 * SIZE / len(points) ** 0.5))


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
    angles = np.pi / 2 - 2 * np.pi * np.arange(len(network.nodes)) / max(1, len(network.nodes))
    return _boxed(np.column_stack([np.cos(angles), np.sin(angles)]))


def planar(network: Network) -> tuple[Point, ...]:
    """A drawing with no crossing: the automatic one if it has none, else one on a grid."""
    if not nx.is_planar(network.graph):
        raise EcssError("This graph is not planar: every drawing of it has a crossing.")
    pretty = automatic(network)
    if len(network.edges) <= 1000 and not crossings(np.array(pretty).reshape(-1, 2), _ends(network)):
        return pretty
    spots = nx.planar_layout(network.graph)
    return _boxed(np.array([spots[v] for v in network.nodes]) * (1, 1.4))


def automatic(network: Network) -> tuple[Point, ...]:
    """Distances on the page follow distances in the graph; then nodes are pushed off each other and off edges."""
    n, ends = len(network.nodes), _ends(network)
    if n < 4 or not len(ends) or 2 * len(ends) > 0.8 * n * (n - 1):
        return circle(network)
    distance = shortest_path(coo_array((np.ones(len(ends)), ends.T), (n, n)).tocsr(), directed=False, unweighted=True)
    apart = np.isinf(distance)
    distance[apart] = distance[~apart].max() + 1
    rng = np.random.default_rng(0)
    starts = [_classical(distance) + rng.normal(0, 0.1, (n, 2))]
    if n <= 40 and len(ends) <= 120:
        starts += [rng.normal(0, 2, (n, 2)) for _ in range(8)]
    rounds = 150 if n <= 60 else 80 if n <= 300 else 25 if n <= 1200 else 8
    tries = [_relaxed(start, distance, rounds) for start in starts]
    points = _level(min(tries, key=lambda points: crossings(points, ends)) if len(tries) > 1 else tries[0])
    gap = min(0.7, 0.55 * np.ptp(points, axis=0).max() / n**0.5)
    points = _parted(points, gap)
    if n * len(ends) <= 40_000:
        for _ in range(30):
            points = _parted(_off_edges(points, ends, 0.5 * gap), gap, rounds=1)
    return _boxed(points)


def node_radius(positions: Sequence[Point]) -> float:
    """A radius at which few nodes touch."""
    if len(positions) < 2:
        return SIZE / 20
    nearest = KDTree(positions).query(positions, k=2)[0][:, 1]
    return max(1.0, 0.38 * float(np.quantile(nearest, 0.25)))


def crossings(points: Points, ends: Ends) -> int:
    a, b = points[ends[:, 0]], points[ends[:, 1]]

    def side(p: Points) -> Points:
        along, to = (b - a)[:, None], p[None] - a[:, None]
        return np.asarray(along[..., 0] * to[..., 1] - along[..., 1] * to[..., 0])

    straddles = side(a) * side(b) < -1e-9
    return int((straddles & straddles.T).sum()) // 2


def _ends(network: Network) -> Ends:
    return np.array(network.edges, dtype=np.intp).reshape(-1, 2)


def _classical(distance: Points) -> Points:
    """Brandes and Pich's pivot scaling: a quick first picture."""
    squares = distance[:, :: max(1, len(distance) // 50)] ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    points = np.linalg.svd(centred, full_matrices=False)[0][:, :2]
    return np.asarray(points * distance.max() / np.ptp(points, axis=0).max())


def _relaxed(start: Points, distance: Points, rounds: int) -> Points:
    """Stress majorization (Gansner, Koren and North), moving all nodes at once."""
    inverse = np.divide(1, distance, out=np.zeros_like(distance), where=distance > 0).astype(np.float32)
    weight = inverse**2
    total = weight.sum(axis=1, keepdims=True)
    points = start.astype(np.float32)
    for _ in range(rounds):
        push = inverse / (cdist(points, points).astype(np.float32) + np.float32(1e-4))
        target = (weight @ points + push.sum(axis=1, keepdims=True) * points - push @ points) / total
        points = 0.1 * points + 0.9 * target
    return points.astype(np.float64)


def _level(points: Points) -> Points:
    """Turn the picture so that its long side lies flat, as a screen's does."""
    centred = points - points.mean(axis=0)
    return np.asarray(centred @ np.linalg.svd(centred, full_matrices=False)[2].T)


def _parted(points: Points, gap: float, rounds: int = 20) -> Points:
    points, rng = points.copy(), np.random.default_rng(0)
    for _ in range(rounds):
        close = KDTree(points).query_pairs(0.95 * gap, output_type="ndarray")
        if not len(close):
            break
        between = points[close[:, 0]] - points[close[:, 1]] + rng.normal(0, gap / 100, (len(close), 2))
        length = np.linalg.norm(between, axis=1, keepdims=True)
        shift = between / length * (gap - length) / 2
        np.add.at(points, close[:, 0], shift)
        np.add.at(points, close[:, 1], -shift)
    return points


def _off_edges(points: Points, ends: Ends, gap: float) -> Points:
    a, along = points[ends[:, 0]], points[ends[:, 1]] - points[ends[:, 0]]
    length = np.linalg.norm(along, axis=1) + 1e-9
    normal = along[:, ::-1] * (1, -1) / length[:, None]
    to = points[:, None] - a[None]
    share, height = (to * along).sum(axis=2) / length**2, (to * normal).sum(axis=2)
    near = (share > 0.02) & (share < 0.98) & (np.abs(height) < gap)
    push = np.where(near, np.where(height < 0, -gap, gap) - height, 0)
    return np.asarray(points + 0.6 * push @ normal / np.maximum(1, near.sum(axis=1, keepdims=True)))


def _boxed(points: Points) -> tuple[Point, ...]:
    if not len(points):
        return ()
    points = points / (np.abs(points).max() or 1)
    centred = points - (points.max(axis=0) + points.min(axis=0)) / 2
    return tuple((x, y) for x, y in (centred * SIZE / (np.ptp(points, axis=0).max() or 1)).round(1).tolist())
