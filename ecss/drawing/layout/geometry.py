"""Measures of a straight-line drawing, and simple moves of its points."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from ecss.graph_types import Point
from ecss.graphs.network import Network

Points: TypeAlias = NDArray[np.float64]
Spots: TypeAlias = NDArray[np.complex128]
Ends: TypeAlias = NDArray[np.intp]

SIZE = 1000.0
PICTURE = np.array([680, 520])  # the pixels in which a drawing is usually seen
CLEAN = 0.15  # in a clean drawing no node is nearer to another's edge than this share of the median edge


def ends_of(network: Network) -> Ends:
    return np.array(network.edges, dtype=np.intp).reshape(-1, 2)


def lengths(points: Points, ends: Ends) -> Points:
    return np.asarray(np.linalg.norm(points[ends[:, 0]] - points[ends[:, 1]], axis=1))


def crossings(points: Points, ends: Ends) -> int:
    tails = points[ends[:, 0]]
    normals = (points[ends[:, 1]] - tails)[:, ::-1] * (1, -1)
    side = normals @ points.T - (normals * tails).sum(axis=1, keepdims=True)
    tolerance = 1e-12 * np.abs(points).max(initial=0) ** 2
    sign = (side > tolerance).astype(np.int8) - (side < -tolerance)
    straddles = sign[:, ends[:, 0]] * sign[:, ends[:, 1]] < 0
    return int((straddles & straddles.T).sum()) // 2


def edge_gaps(points: Points, ends: Ends) -> Points:
    """Each node's distance to the nearest edge that does not end at it."""
    spots = (points @ (1, 1j)).astype(np.complex64)
    spans = spots[ends[:, 1]] - spots[ends[:, 0]] + np.complex64(1e-12)
    local = (spots[:, None] - spots[ends[:, 0]]) * (1 / spans)
    gaps = np.abs(local - local.real.clip(0, 1)) * np.abs(spans)
    gaps[ends.T, np.arange(len(ends))] = np.inf
    return np.asarray(gaps.min(axis=1), dtype=np.float64)


def node_gaps(points: Points) -> Points:
    """Each node's distance to the nearest other node."""
    return np.asarray(KDTree(points).query(points, k=2)[0])[:, 1]


def is_clean(points: Points, ends: Ends) -> bool:
    return not crossings(points, ends) and bool(
        edge_gaps(points, ends).min() >= CLEAN * np.median(lengths(points, ends))
    )


def ring(n: int) -> Points:
    angles = np.pi / 2 - 2 * np.pi * np.arange(n) / max(1, n)
    return np.column_stack([np.cos(angles), np.sin(angles)])


def unpacked(spots: Spots) -> Points:
    return np.column_stack([spots.real, spots.imag])


def level(points: Points) -> Points:
    """Turn the picture so that its long side lies flat, or, if it has no long side, so that it shows large."""
    centred = points - points.mean(axis=0)
    flat = centred @ np.linalg.svd(centred, full_matrices=False)[2].T @ (1, 1j)
    if np.ptp(flat.real) > 1.25 * np.ptp(flat.imag):
        return unpacked(flat)
    turned = flat * np.exp(1j * np.radians(np.arange(180)))[:, None]
    size = np.maximum(np.ptp(turned.real, axis=1) / PICTURE[0], np.ptp(turned.imag, axis=1) / PICTURE[1])
    return unpacked(turned[size.argmin() if size.min() < 0.9 * size[0] else 0])


def parted(points: Points, gap: float, rounds: int = 20) -> Points:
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


def off_edges(points: Points, ends: Ends, gap: float) -> Points:
    a, along = points[ends[:, 0]], points[ends[:, 1]] - points[ends[:, 0]]
    length = np.linalg.norm(along, axis=1) + 1e-9
    normal = along[:, ::-1] * (1, -1) / length[:, None]
    to = points[:, None] - a[None]
    share, height = (to * along).sum(axis=2) / length**2, (to * normal).sum(axis=2)
    near = (share > 0.02) & (share < 0.98) & (np.abs(height) < gap)
    push = np.where(near, np.where(height < 0, -gap, gap) - height, 0)
    return np.asarray(points + 0.6 * push @ normal / np.maximum(1, near.sum(axis=1, keepdims=True)))


def boxed(points: Points) -> tuple[Point, ...]:
    if not len(points):
        return ()
    points = points / (np.abs(points).max() or 1)
    centred = points - (points.max(axis=0) + points.min(axis=0)) / 2
    return tuple((x, y) for x, y in (centred * SIZE / (np.ptp(points, axis=0).max() or 1)).round(1).tolist())
