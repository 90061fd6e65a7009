"""Random graphs, grown ear by ear on a grid of triangles, so that the drawing is clean from the start."""

import math
import random
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from ecss.algorithm.css import Run, run_block
from ecss.algorithm.ears import Ear, with_one_ears
from ecss.graphs.blocks import Adjacency, Block, Edge
from ecss.graphs.network import Network
from ecss.work import Work

_Cell: TypeAlias = tuple[int, int]  # twice its x, and its row
_STEPS = ((2, 0), (1, 1), (-1, 1), (-2, 0), (-1, -1), (1, -1))
_SIDE = 180  # the length of an edge


class Grown(NamedTuple):
    """A 2-node-connected plane graph. Its nodes are numbered in the order in which the ears bring them in."""

    adj: Adjacency
    ears: list[Ear]  # of two or more edges
    cells: list[_Cell]

    @property
    def start(self) -> list[Ear]:
        return with_one_ears(self.adj, self.ears)

    def run(self) -> Run:
        return run_block(Block(list(range(len(self.adj))), self.adj), self.ears, "long")

    def work(self, rng: random.Random, *, with_start: bool) -> Work:
        """The names are shuffled and the edges sorted, or they would give the ears away."""
        n = len(self.adj)
        number = rng.sample(range(n), n)
        edges = sorted((number[u], number[v]) for u in range(n) for v in self.adj[u] if number[u] < number[v])
        cells = [self.cells[number.index(i)] for i in range(n)]
        positions = tuple((_SIDE * x / 2, float(round(_SIDE * row * math.sqrt(3) / 2))) for x, row in cells)
        start = tuple(tuple(str(number[v] + 1) for v in ear) for ear in self.ears)
        network = Network(tuple(str(i + 1) for i in range(n)), tuple(edges))
        return Work(network, f"A graph of {n} nodes", positions=positions, start=start if with_start else None)


@cache
def _grid(n: int) -> dict[_Cell, list[_Cell]]:
    """Each cell's neighbours, in a patch with some room to spare that is shaped like the picture."""
    rows = 4 if n <= 13 else 5
    columns = math.ceil(1.5 * n / rows)
    cells = [(2 * column + row % 2, row) for row in range(rows) for column in range(columns)]
    return {(x, y): [(x + dx, y + dy) for dx, dy in _STEPS if (x + dx, y + dy) in cells] for x, y in cells}


def grown(
    rng: random.Random, n: int, first: Sequence[int], later: Sequence[int], spare: int, *, hubs: bool = False
) -> Grown | None:
    """One try. The ears' lengths come from `first` and `later`, and there are up to `spare` 1-ears.

    With `hubs`, ears prefer to end where others do.
    """
    grid = _grid(n)
    number = {rng.choice([cell for cell, around in grid.items() if len(around) == 6]): 0}
    ears: list[Ear] = []
    ends = [0]
    for _ in range(25 * n):
        if len(number) == n:
            break
        length, cells = rng.choice(later if ears else first), list(number)
        if len(number) + length - 1 > n:
            continue
        path = [cells[rng.choice(ends)] if hubs and rng.random() < 0.8 else rng.choice(cells)]
        while len(path) < length and (free := [c for c in grid[path[-1]] if c not in number and c not in path]):
            path.append(rng.choice(free))
        last = [cell for cell in grid[path[-1]] if cell in number and (cell != path[0] or not ears)]
        if len(path) == length and last:
            usual = [cell for cell in last if hubs and number[cell] in ends]
            number.update((cell, len(cells) + i) for i, cell in enumerate(path[1:]))
            ears.append(tuple(number[cell] for cell in (*path, rng.choice(usual or last))))
            ends += ears[-1][0], ears[-1][-1]
    if len(number) < n:
        return None
    edges: list[Edge] = [edge for ear in ears for edge in pairwise(ear)]
    used = {*edges, *((v, u) for u, v in edges)}
    near = [(u, number[cell]) for here, u in number.items() for cell in grid[here] if number.get(cell, -1) > u]
    unused = [edge for edge in near if edge not in used]
    adj: Adjacency = [[] for _ in range(n)]
    for u, v in [*edges, *rng.sample(unused, min(spare, len(unused)))]:
        adj[u].append(v)
        adj[v].append(u)
    return Grown(adj, ears, list(number))
