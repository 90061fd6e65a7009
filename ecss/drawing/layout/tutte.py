"""Drawings of a connected planar graph with no crossing, after Tutte: each node at a mean of its neighbours."""

import random
from typing import TypeAlias

import networkx as nx
import numpy as np
from scipy.sparse import coo_array, eye_array
from scipy.sparse.linalg import spsolve

from ecss.drawing.layout.geometry import Ends, Points, ring

Faces: TypeAlias = list[list[int]]  # the walk round each face; the first is the outer one


def embeddings(n: int, ends: Ends, tries: int) -> list[Faces]:
    """Different embeddings, those with a long outer face and short inner ones first. Empty if not planar."""
    rng, edges = random.Random(0), ends.tolist()
    found: dict[tuple[int, ...], Faces] = {}
    for _ in range(tries):
        _, embedding = nx.check_planarity(nx.Graph(edges))
        if not isinstance(embedding, nx.PlanarEmbedding):
            return []
        faces = _faces(embedding)
        found.setdefault(tuple(map(len, faces)), faces)
        rng.shuffle(edges)
    # A further node that is joined to all fits exactly if all can lie on the outer face.
    if len(ends) <= 2 * n - 3:
        _, embedding = nx.check_planarity(nx.Graph(edges + [[n, v] for v in range(n)]))
        if isinstance(embedding, nx.PlanarEmbedding):
            around = {v: [w for w in embedding.neighbors_cw_order(v) if w != n] for v in range(n)}
            embedding = nx.PlanarEmbedding()
            embedding.set_data(around)
            faces = _faces(embedding)
            found[tuple(map(len, faces))] = faces
    best = [found[sizes] for sizes in sorted(found, key=lambda sizes: (-sizes[0], sum(k * k for k in sizes)))]
    return best + [faces[k:] + faces[:k] for k in range(1, min(4, len(best[0]))) for faces in best[:2]]


def _faces(embedding: "nx.PlanarEmbedding[int]") -> Faces:
    seen: set[tuple[int, int]] = set()
    faces = [embedding.traverse_face(u, v, seen) for u, v in embedding.edges if (u, v) not in seen]
    return sorted(faces, key=lambda face: (-len(face), -sum(len(embedding[v]) for v in face)))


def by_tutte(n: int, faces: Faces, rounds: int = 6) -> Points:
    """Any positive weights keep the drawing plane (Floater), so each round shifts them to even out the areas."""
    triangles, rim = _triangulated(n, faces)
    size = int(triangles.max()) + 1
    tails, heads = triangles.ravel(), np.roll(triangles, 1, axis=1).ravel()
    free = ~np.isin(tails, rim)
    tails, heads, owners = tails[free], heads[free], np.flatnonzero(free) // 3
    tails, heads, owners = (
        np.tile(tails, 2),
        np.append(heads, triangles[owners].sum(axis=1) - tails - heads),
        np.tile(owners, 2),
    )
    pinned, pull = np.zeros((size, 2)), np.ones(len(triangles))
    pinned[rim] = ring(len(rim)) * (4, 3)
    # A hub at full weight would draw its neighbours into a heap.
    damping = np.where(heads < n, np.minimum(1, 10 / np.bincount(triangles.ravel())[heads]) ** 2, 1)
    points = pinned
    for _ in range(rounds):
        weights = pull[owners] * damping
        weights /= np.bincount(tails, weights, size)[tails]
        points = spsolve((eye_array(size) - coo_array((weights, (tails, heads)), (size, size))).tocsc(), pinned)
        a, b, c = (points @ (1, 1j))[triangles.T]
        areas = np.abs(((b - a).conj() * (c - a)).imag)
        pull *= (areas / areas.mean()).clip(0.05, 20) ** 0.5
    return np.asarray(points[:n])


def _triangulated(n: int, faces: Faces) -> tuple[Ends, list[int]]:
    """Triangles that fill the faces with the help of new nodes, and the cycle round them all."""
    triangles: list[tuple[int, ...]] = []
    rim: list[int] = []
    for walk in faces:
        face = walk
        if len(set(walk)) < len(walk):  # at a cut node the walk touches itself, so line it with a cycle
            face = list(range(n, n + len(walk)))
            n += len(walk)
            for i in range(len(walk)):
                triangles += [(walk[i - 1], walk[i], face[i]), (walk[i - 1], face[i], face[i - 1])]
        if not rim:
            rim = face
        elif len(face) == 3:
            triangles.append(tuple(face))
        else:
            triangles += [(face[i - 1], face[i], n) for i in range(len(face))]
            n += 1
    return np.array(triangles, dtype=np.intp), rim
