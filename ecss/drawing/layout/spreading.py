"""Spreads the crowded parts of a map, as a metro map does, and keeps the compass directions roughly."""

import numpy as np
from scipy.sparse import coo_array, identity
from scipy.sparse.linalg import spsolve
from scipy.spatial import KDTree

from ecss.drawing.layout.geometry import Ends, Points, crossings, edge_gaps, node_gaps, parted, unpacked

BOX = np.array([760.0, 560.0])  # the pixels into which a drawing is fitted to measure its room
_MOST_PAIRS = 150_000  # of a node and an edge; with more, nodes are not moved off edges


def room(points: Points) -> float:
    """The distance of the nearest two nodes, in pixels."""
    return float(node_gaps(_fitted(points)).min()) if len(points) > 1 else float(BOX[0])


def is_crowded(points: Points) -> bool:
    return room(points) < 0.65 * _wanted_gap(len(points))


def spread(points: Points, ends: Ends) -> Points:
    """The best of a few tries, which begin nearer to the true map or further from it."""
    true = _fitted(points)
    ranks = _stretched(true.argsort(axis=0, kind="stable").argsort(axis=0).astype(float))
    starts = [0.5 * _stretched(true) + 0.5 * ranks, ranks, _with_even_edges(true, ends)]
    if len(points) <= 100:
        starts = [true, *starts, 0.5 * (starts[2] + ranks)]
    gap = _wanted_gap(len(points))

    def cost(found: Points) -> float:
        if len(points) * len(ends) > _MOST_PAIRS or not len(ends):
            return 20 * is_crowded(found) - room(found) / gap
        flipped = np.sign(found[:, None] - found) * np.sign(true[:, None] - true) < 0
        on_edges = (edge_gaps(found, ends) < 0.15 * gap).sum()
        return float(1000 * is_crowded(found) + crossings(found, ends) + on_edges + 40 * flipped.mean())

    return min((_relaxed(start, ends, gap) for start in starts), key=cost)


def _wanted_gap(n: int) -> float:
    return float(min(62, 0.72 * (BOX.prod() / n) ** 0.5))


def _fitted(points: Points) -> Points:
    return np.asarray((points - points.min(axis=0)) / ((np.ptp(points, axis=0) / BOX).max() or 1))


def _stretched(points: Points) -> Points:
    """To fill the box both ways."""
    return np.asarray((points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1e-9) * BOX)


def _with_even_edges(points: Points, ends: Ends) -> Points:
    """By least squares: each edge keeps its direction, and the lengths come closer together."""
    n, m = len(points), len(ends)
    incidence = coo_array((np.tile([-1.0, 1.0], m), (np.repeat(np.arange(m), 2), ends.ravel())), (m, n)).tocsr()
    spans = incidence @ points
    lengths = np.linalg.norm(spans, axis=1, keepdims=True) + 1e-6
    wanted, anchor = spans * (np.mean(lengths if m else 1) / lengths) ** 0.7, 0.01
    system = (incidence.T @ incidence + anchor * identity(n)).tocsc()
    return _stretched(spsolve(system, incidence.T @ wanted + anchor * points))


def _relaxed(start: Points, ends: Ends, gap: float) -> Points:
    """Push nodes off each other and off edges, within the box, while a weak spring holds each to its start."""
    from scipy.optimize import minimize  # slow to load, and only a crowded map needs it

    n = len(start)
    start = start + np.random.default_rng(0).normal(0, 0.5, start.shape)  # parts nodes that coincide
    home = np.asarray(start @ (1, 1j), dtype=np.complex128)

    def energy(flat: Points) -> tuple[float, Points]:
        points = flat.reshape(-1, 2)
        spots = points @ (1, 1j)
        total, slope = 0.02 * float((np.abs(spots - home) ** 2).sum()), 0.04 * (spots - home)
        u, v = KDTree(points).query_pairs(gap, output_type="ndarray").T
        between = spots[u] - spots[v]
        short = gap - np.abs(between)
        total += float((short**2).sum())
        push = 2 * short * between / (np.abs(between) + 1e-9)
        np.add.at(slope, u, -push)
        np.add.at(slope, v, push)
        if 0 < n * len(ends) <= _MOST_PAIRS and len(ends) <= 2.5 * n:
            tails, spans = spots[ends[:, 0]], spots[ends[:, 1]] - spots[ends[:, 0]] + 1e-9
            along = ((spots[:, None] - tails) / spans).real.clip(0, 1)
            away = spots[:, None] - tails - along * spans
            away[ends.T, np.arange(len(ends))] = gap
            w, e = np.nonzero(np.abs(away) < 0.36 * gap)
            short = 0.36 * gap - np.abs(away[w, e])
            total += 0.5 * float((short**2).sum())
            push = short * away[w, e] / (np.abs(away[w, e]) + 1e-9)
            for nodes, share in ((w, -1), (ends[e, 0], 1 - along[w, e]), (ends[e, 1], along[w, e])):
                np.add.at(slope, nodes, share * push)
        return total, unpacked(np.asarray(slope)).ravel()

    limits = [(0, side) for _ in range(n) for side in BOX]
    found = minimize(energy, start.clip(0, BOX).ravel(), jac=True, bounds=limits, options={"maxiter": 60})
    return parted(found.x.reshape(-1, 2), 0.75 * gap)
