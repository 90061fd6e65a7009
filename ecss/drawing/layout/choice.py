"""Draw each component in several ways, keep the one that reads best, and pack them together."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ecss.drawing.layout.forces import evened
from ecss.drawing.layout.geometry import (
    CLEAN,
    PICTURE,
    Ends,
    Points,
    crossings,
    edge_gaps,
    lengths,
    level,
    node_gaps,
    ring,
)
from ecss.drawing.layout.stress import by_stress
from ecss.drawing.layout.tutte import by_tutte, embeddings

_MOST_NODES = 1200  # for the search for a plane drawing
_WORK = 6e6  # counted in pairs of nodes, not in seconds, so that the drawing is the same on every machine


def drawn(n: int, ends: Ends, insist: bool = False) -> Points:
    """Points for the nodes. With `insist`, a drawing with no crossing wins even if it is cramped."""
    if n < 4 or not len(ends):
        return ring(n)
    count, labels = connected_components(coo_array((np.ones(len(ends)), ends.T), (n, n)), directed=False)
    if count == 1:
        return _connected(n, ends, 1, insist)
    members = sorted((np.flatnonzero(labels == label) for label in range(count)), key=len, reverse=True)
    pieces = []
    for nodes in members:
        inner = np.searchsorted(nodes, ends[labels[ends[:, 0]] == labels[nodes[0]]])
        points = _connected(len(nodes), inner, len(nodes) / n, insist)
        pieces.append(points / np.median(node_gaps(points)) if len(nodes) > 1 else points)
    return _packed(pieces)[np.argsort(np.concatenate(members))]


def _connected(n: int, ends: Ends, effort: float, insist: bool) -> Points:
    if n < 4:
        return ring(n)
    usual = ring(n) if 2 * len(ends) > 0.8 * n * (n - 1) else by_stress(n, ends, effort)
    if n > _MOST_NODES or len(ends) > 3 * n - 6:
        return usual
    crossed = crossings(usual, ends) > 0
    if not crossed and _is_roomy(usual, ends) and np.ptp(usual[:, 1]) > 0.15 * np.ptp(usual[:, 0]):
        return usual
    # The usual drawing is the more regular, so it is given a lead.
    options = [] if crossed else [(1.4 * _merit(usual, ends), usual)]
    options += [(_merit(points, ends), points) for points in _plane(n, ends, effort) if not crossings(points, ends)]
    if not options:
        return usual
    best = max(options, key=lambda option: option[0])[1]
    return best if insist or not crossed or _room(best, ends) >= min(8, 0.4 * _room(usual, ends[:0])) else usual


def _plane(n: int, ends: Ends, effort: float) -> Iterator[Points]:
    work = effort * _WORK * (1 + n / 30)
    for done, faces in enumerate(embeddings(n, ends, max(1, int(effort * min(8, 400 / n))))):
        cost = n * n + 3 * sum(len(face) * min(len(face), 60) for face in faces) + 18_000
        rounds = 100 if n <= 40 else 160
        if done and work < rounds * cost:
            return
        rounds = min(rounds, max(24, int(0.15 * work / cost))) if n > 200 or effort < 0.2 else rounds
        work -= rounds * cost * (1 + n / 100)
        start = by_tutte(n, faces)
        yield evened(start, ends, faces, rounds)
        if not done and 20 < n <= 200:
            yield level(start)  # the forces squeeze many paths between two hubs


def _is_roomy(points: Points, ends: Ends, share: float = 2 * CLEAN) -> bool:
    return bool(edge_gaps(points, ends).min() >= share * np.median(lengths(points, ends)))


def _room(points: Points, ends: Ends) -> float:
    """How many pixels wide the more crowded nodes can be, before they touch a node or one of these edges."""
    widths = np.minimum(node_gaps(points), 2 * edge_gaps(points, ends)) if len(ends) else node_gaps(points)
    return float(np.quantile(widths, [0, 0.2]).mean() / (np.ptp(points, axis=0) / PICTURE).max())


def _merit(points: Points, ends: Ends) -> float:
    return _room(points, ends) * (2 if _is_roomy(points, ends, 1.03 * CLEAN) else 1)


def _packed(pieces: list[Points]) -> Points:
    """The pieces in rows, at the width that shows them largest."""
    sizes = np.array([np.ptp(piece, axis=0) + 1.2 for piece in pieces])

    def corners(width: float) -> Points:
        found, x, y, height = [], 0.0, 0.0, 0.0
        for wide, high in sizes.tolist():
            if x and x + wide > width:
                x, y, height = 0, y + height, 0
            found.append((x, y))
            x, height = x + wide, max(height, high)
        return np.array(found)

    widths = np.linspace(0.8, 2, 13) * sizes.prod(axis=1).sum() ** 0.5
    best = min(map(corners, widths), key=lambda found: ((found + sizes).max(axis=0) / PICTURE).max())
    moved = [piece - piece.min(axis=0) + corner for piece, corner in zip(pieces, best, strict=True)]
    return np.asarray(np.concatenate(moved) * (1, -1))
