"""Even out a plane drawing without making a crossing, after Bertault's PrEd. Points are complex numbers here."""

import numpy as np
from numpy.typing import NDArray
from scipy.spatial.distance import cdist

from ecss.drawing.layout.geometry import Ends, Points, Spots, level, unpacked
from ecss.drawing.layout.tutte import Faces

_STEP, _LOOK = 0.2, 8  # the longest move, and the rounds between two searches for nodes near edges


def evened(start: Points, ends: Ends, faces: Faces, rounds: int) -> Points:
    """Edges pull; nodes push each other and the edges that they face; all are drawn towards a flat box."""
    n, (tails, heads), facing = len(start), ends.T, _facing(len(start), ends, faces)
    points = level(start)
    spots = points @ (1, 1j) * (1.5 * n**0.5 / np.ptp(points, axis=0).max())
    degree = np.bincount(ends.ravel(), minlength=n)
    # A hub needs long edges, to have room for its neighbours.
    spring = np.minimum(1, 4 / np.maximum(degree[tails], degree[heads])) * min(1, 1.4 * n / len(ends))
    velocity = np.zeros(n, dtype=np.complex128)
    for step in range(rounds):
        span = spots[heads] - spots[tails]
        if step % _LOOK == 0:
            pairs = _near(spots, ends, facing)
            movers = np.concatenate([pairs.ravel(), tails, heads])
            reach = min(1.5, 0.45 * float(np.median(np.abs(span))))
        away, share = _offsets(spots, pairs)
        gap = np.abs(away) + 1e-12
        strength = (reach / gap - 1).clip(0) ** 2 * (1 + 5 * step / rounds) / np.sqrt(gap)
        push, taut = away * strength, spring * np.abs(span)
        parts = np.concatenate([push, push * (share - 1), -push * share, span * taut, -span * taut])
        firm = 2.5 * strength + 2 * np.sqrt(strength)
        stiffness = np.bincount(movers, np.concatenate([firm, firm * (1 - share), firm * share, 2 * taut, 2 * taut]), n)
        force, crowd = _repulsion(spots)
        force += np.bincount(movers, parts.real, n) + 1j * np.bincount(movers, parts.imag, n)
        centred = spots - spots.mean()
        force -= (0.25 * centred.real + 0.66j * centred.imag) / n**0.5
        velocity = (0.85 if step < 0.85 * rounds else 0.4) * velocity + force / (stiffness + crowd + 0.5)
        # If a node and an edge each move less than half their gap, they do not meet.
        limit = np.full(n, _STEP)
        np.minimum.at(limit, pairs.ravel(), np.tile(0.4 * gap, 3))
        velocity *= np.minimum(1, limit / (np.abs(velocity) + 1e-15))
        spots = spots + velocity
    return level(unpacked(spots))


def _facing(n: int, ends: Ends, faces: Faces) -> NDArray[np.bool_]:
    """For each node, the others' edges on a face with it. No further edge can be the first that it meets."""
    number = {frozenset(edge): e for e, edge in enumerate(ends.tolist())}
    facing = np.zeros((n, len(ends)), dtype=bool)
    for face in faces:
        facing[np.ix_(face, [number[frozenset((face[i - 1], v))] for i, v in enumerate(face)])] = True
    facing[ends.T, np.arange(len(ends))] = False
    return facing


def _near(spots: Spots, ends: Ends, facing: NDArray[np.bool_]) -> Ends:
    """Three rows: a node, and the ends of an edge that it could meet before the next search."""
    a, b = spots[ends.T]
    far = 2 * _STEP * _LOOK + 0.1
    v, e = np.nonzero(facing & (cdist(unpacked(spots), unpacked((a + b) / 2)) < np.abs(b - a) / 2 + far))
    return np.array([v, *ends[e].T])


def _offsets(spots: Spots, pairs: Ends) -> tuple[Spots, Points]:
    """The way from each edge to its node, and how far along the edge that way begins."""
    v, a, b = spots[pairs]
    share = ((v - a) / (b - a + 1e-15)).real.clip(0, 1)
    return v - a - share * (b - a), share


def _repulsion(spots: Spots) -> tuple[Spots, Points]:
    """The push of all other nodes on each, and its stiffness."""
    points = unpacked(spots)
    squares = cdist(points, points, "sqeuclidean").astype(np.float32) + np.float32(0.01)
    weights = 0.8 / (squares * np.sqrt(squares))
    np.fill_diagonal(weights, 0)
    crowd = weights.sum(axis=1)
    return crowd * spots - (weights @ points.astype(np.float32)) @ (1, 1j), crowd
