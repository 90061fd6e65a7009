"""A drawing of a connected graph in which distances on the page follow distances in the graph."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

from ecss.drawing.layout.geometry import Ends, Points, crossings, level, off_edges, parted


def by_stress(n: int, ends: Ends, effort: float) -> Points:
    """The start that ends with the fewest crossings, with its nodes pushed off each other and off edges."""
    distance = shortest_path(coo_array((np.ones(len(ends)), ends.T), (n, n)).tocsr(), directed=False, unweighted=True)
    rng = np.random.default_rng(0)
    rounds = 150 if n <= 60 else 80 if n <= 300 else 25 if n <= 1200 else 8
    rounds = min(rounds, max(25, int(4 * effort * rounds)))
    points = _relaxed(_classical(distance) + rng.normal(0, 0.1, (n, 2)), distance, rounds)
    if n <= 40 and len(ends) <= 120 and crossings(points, ends):
        tries = [_relaxed(rng.normal(0, 2, (n, 2)), distance, rounds) for _ in range(int(8 * effort))]
        points = min([points, *tries], key=lambda points: crossings(points, ends))
    points = level(points)
    gap = min(0.7, 0.55 * np.ptp(points, axis=0).max() / n**0.5)
    points = parted(points, gap)
    if n * len(ends) <= 40_000:
        for _ in range(min(30, int(120 * effort))):
            points = parted(off_edges(points, ends, 0.5 * gap), gap, rounds=1)
    return points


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
