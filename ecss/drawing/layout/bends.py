"""Bend edges round the nodes that they only pass.

Lengths are in clearances. In an edge's own frame, from 0 to L on the real axis, its curve is the graph of a cubic.
"""

from collections.abc import Sequence
from itertools import chain, product

import numpy as np
from scipy.spatial import KDTree

from ecss.drawing.layout.geometry import Ends, Points, Spots, unpacked

_STEPS = (0.5, 1, 1.45, 2, 2.6, 3.4, 4.5, 6, 8)
_HEIGHTS = np.array(list(product([0, *_STEPS, *(-step for step in _STEPS)], repeat=2)))  # of the two control points
_EFFORT = 0.2 * np.abs(_HEIGHTS).sum(axis=1) + 0.15 * np.abs(_HEIGHTS[:, 0] - _HEIGHTS[:, 1])
_T = np.linspace(0, 1, 13)
_REACH = 7  # no curve, with its clearance, strays farther from the straight edge
_MOST_PAIRS, _MOST_EDGES, _MOST_IN_THE_WAY, _MOST_NEIGHBOURS, _FINALISTS = 200_000, 160, 10, 60, 16


def bends(
    points: Points, ends: Ends, clearance: float, only: Sequence[int] | None = None
) -> dict[int, tuple[float, float]]:
    """(b1, b2) for each edge, of `only` if given, that is better not drawn straight.

    With d = B - A and perp(x, y) = (-y, x), the edge is the Bézier curve with the control points
    A + d/3 + b1 perp(d) and A + 2d/3 + b2 perp(d). The effort is bounded: short edges come first, and in a
    crowd the others stay straight.
    """
    if not len(points) or not len(ends) or not clearance > 0:
        return {}
    spots = np.asarray(points @ (1, 1j) / clearance, dtype=np.complex128)
    tails, spans = spots[ends[:, 0]], spots[ends[:, 1]] - spots[ends[:, 0]]
    curves = tails[:, None] + spans[:, None] * _T
    middles, halves = tails + spans / 2, np.abs(spans) / 2
    # Points on a line leave room on both sides of it.
    margin = np.where(np.ptp(points, axis=0) < clearance, 2, 1)
    low, high = points.min(axis=0) / clearance - margin, points.max(axis=0) / clearance + margin
    found = {}
    for e in _obstructed(spots, ends, only):
        length = 2 * halves[e]
        turn = spans[e] / length
        nodes = (spots - tails[e]) / turn
        near = (np.abs(nodes.imag) < _REACH) & (nodes.real > -1) & (nodes.real < length + 1)
        near[ends[e]] = False
        allowed = np.abs(_HEIGHTS).max(axis=1) <= 0.6 * length
        heights = _HEIGHTS[allowed]
        shapes = tails[e] + turn * (length * _T + 1j * (heights @ _basis(_T)))
        outside = np.maximum(
            np.maximum(low[0] - shapes.real, shapes.real - high[0]),
            np.maximum(low[1] - shapes.imag, shapes.imag - high[1]),
        )
        cost = _EFFORT[allowed] + _node_cost(heights, length, nodes[near]) + 40 * outside.max(axis=1).clip(0)
        best = np.argsort(cost, kind="stable")[:_FINALISTS]
        rivals = np.flatnonzero(np.abs(middles - middles[e]) < halves + halves[e] + _REACH / 2)
        others = (curves[rivals[rivals != e]] - tails[e]) / turn
        choice = best[(cost[best] + _edge_cost(heights[best], length, others)).argmin()]
        b1, b2 = (heights[choice] / length).round(3).tolist()
        if b1 or b2:
            found[e], curves[e] = (b1, b2), shapes[choice]
    return dict(sorted(found.items()))


def _obstructed(spots: Spots, ends: Ends, only: Sequence[int] | None) -> list[int]:
    """The edges that pass a node, or repeat an edge, shortest first. Of two edges along each other, one does so."""
    edges = np.arange(len(ends)) if only is None else np.unique(np.array(only, dtype=np.intp))
    tails, spans = spots[ends[:, 0]], spots[ends[:, 1]] - spots[ends[:, 0]]
    lengths = np.abs(spans)
    edges = edges[lengths[edges] > 1]
    edges = edges[np.argsort(lengths[edges].round(6), kind="stable")]
    if not len(edges):
        return []
    tree, middles = KDTree(unpacked(spots)), (tails + spans / 2)[edges]
    centres, radii = unpacked(middles), lengths[edges] / 2 + 1
    counts = np.asarray(tree.query_ball_point(centres, radii, return_length=True))
    kept = max(1, int(np.searchsorted(counts.cumsum(), _MOST_PAIRS)))
    v = np.fromiter(chain.from_iterable(tree.query_ball_point(centres[:kept], radii[:kept])), dtype=np.intp)
    e = np.repeat(edges[:kept], counts[:kept])
    local = (spots[v] - tails[e]) / spans[e]
    passed = (np.abs(local - local.real.clip(0, 1)) * lengths[e] < 1) & (v != ends[e, 0]) & (v != ends[e, 1])
    in_the_way = np.bincount(e[passed], minlength=len(ends))
    repeated = np.ones(len(ends), dtype=bool)
    repeated[np.unique(ends.min(axis=1) * len(spots) + ends.max(axis=1), return_index=True)[1]] = False
    wanted = repeated | (in_the_way > 0)
    if wanted.sum() > _MOST_EDGES:
        wanted &= in_the_way <= _MOST_IN_THE_WAY
    return [int(edge) for edge in edges[wanted[edges]][:_MOST_EDGES]]


def _basis(t: Points) -> Points:
    """The share that each control point's height has in the curve's height at t."""
    return np.array([3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t)])


def _node_cost(heights: Points, length: float, nodes: Spots) -> Points:
    """For each curve, how far it cuts into the clearances of the nodes."""
    nodes = nodes[np.argsort(np.abs(nodes.imag), kind="stable")[: _MOST_NEIGHBOURS // 2]]
    t = (nodes.real / length).clip(0, 1)
    slope = heights @ np.array([3 * (1 - t) * (1 - 3 * t), 3 * t * (2 - 3 * t)]) / length
    across, up = nodes.real - t * length, nodes.imag - heights @ _basis(t)
    # Measured to the tangent, or to the end of the edge for a node that lies behind it.
    behind = (across != 0) & ((t == 0) | (t == 1)) & (across * (across + slope * up) > 0)
    distance = np.where(behind, np.hypot(across, up), np.abs(up - slope * across) / np.sqrt(1 + slope**2))
    # No curve can be farther from a node than its ends are.
    wanted = np.minimum(1.02, np.minimum(np.abs(nodes), np.abs(nodes - length)))
    cut = (wanted - distance).clip(0)
    return np.asarray((5 * (cut > 0.01) + 15 * cut + 60 * cut**2).sum(axis=1))


def _edge_cost(heights: Points, length: float, others: Spots) -> Points:
    """For each curve, its crossings with the other edges, and the length over which it runs along them."""
    away = np.abs(others - others.real.clip(0, length))
    others = others[np.argsort(np.partition(away, 3, axis=1)[:, 3], kind="stable")[:_MOST_NEIGHBOURS]]
    x = (others.real / length).clip(0, 1)
    gap = others.imag - (heights @ _basis(x.ravel())).reshape(len(heights), *x.shape)
    middle = (others.real[:, 1:] + others.real[:, :-1]) / 2
    crossed = (gap[..., 1:] * gap[..., :-1] < -1e-9) & (middle > 0) & (middle < length)
    gap = np.abs(gap)
    along = (1 - np.maximum(gap[..., 1:], gap[..., :-1]) / 0.5).clip(0) * np.abs(np.diff(x))
    return np.asarray(1.2 * crossed.sum(axis=(1, 2)) + 14 * along.sum(axis=(1, 2)))
