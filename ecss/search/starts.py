"""The algorithm leaves its start open. This samples open evenmin starts with a bias, and keeps the best for an aim.

An open ear P may come next exactly when φ(G/(built ∪ P)) + [P is even] = φ(G/built), where the slash contracts a set to
one node. Effort is counted in nodes and edges visited, not in seconds, so a seed gives the same start on any machine.
"""

import random
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Literal, NamedTuple, TypeAlias

from ecss.algorithm.ears import Ear, is_even, kept_edges, open_evenmin_ears, with_one_ears
from ecss.algorithm.frank import fewest_even_ears
from ecss.algorithm.splicing import splice_ears
from ecss.graph_types import Progress, silent
from ecss.graphs.blocks import Adjacency

Aim: TypeAlias = Literal["splices", "worst"]

_TRIES = 8  # ears of one length that are tested before the next length
_REACH = 600  # steps in looking for those


class _Bias(NamedTuple):
    lengths: Sequence[int]  # in order of preference
    reserve: frozenset[int] = frozenset()  # pairs of nodes to leave for last, as 3-ears


class Sampler:
    def __init__(self, adj: Adjacency, seed: int, effort: float) -> None:
        self.adj, self.rng, self.effort = adj, random.Random(seed), effort
        self.spent = 0
        self._size = len(adj) + sum(map(len, adj)) // 2
        self._phi: dict[frozenset[int], int] = {}

    def phi(self, built: frozenset[int]) -> int:
        if built not in self._phi:
            self.spent += self._size
            self._phi[built] = fewest_even_ears(self.adj, sorted(built)).phi
        return self._phi[built]

    def finish(self, ears: list[Ear], order: Literal["long", "short"] = "short") -> list[Ear]:
        """The ears, and those of Proposition 6 for the rest."""
        built = list(dict.fromkeys(v for ear in ears for v in ear))
        if len(built) == len(self.adj):
            return ears
        self.spent += 2 * self._size
        marked = fewest_even_ears(self.adj, built).marked
        return ears + open_evenmin_ears(self.adj, marked, order, built or [0])

    def sample(self, bias: _Bias) -> list[Ear]:
        """No one sample takes more than a third of the effort. Past that, it is finished with short ears."""
        ears: list[Ear] = []
        built: frozenset[int] = frozenset()
        limit = self.spent + self.effort / 3
        while len(built) < len(self.adj) and self.spent < limit:
            tiers = [(k, bias.reserve) for k in bias.lengths] * bool(bias.reserve)
            tiers += [(k, frozenset()) for k in ((3, *bias.lengths) if bias.reserve else bias.lengths)]
            candidates = (ear for k, barred in tiers for ear in islice(self._ears(built, k, barred), _TRIES))
            fewest = self.phi(built)
            fitting = (
                ear
                for ear in candidates
                if self.spent < limit and is_even(ear) <= fewest and self.phi(built.union(ear)) + is_even(ear) == fewest
            )
            ears.append(next(fitting, ()) or self.finish(ears)[len(ears)])
            built = built.union(ears[-1])
        return self.finish(ears)

    def _ears(self, built: frozenset[int], length: int, barred: frozenset[int]) -> Iterator[Ear]:
        """Open ears of one length in random order, or cycles if nothing is built. There may be too many to list."""
        adj, rng = self.adj, self.rng
        if length - bool(built) > len(adj) - len(built):
            return
        roots = sorted(built) or [v for v in range(len(adj)) if v not in barred]
        rng.shuffle(roots)
        self.spent += len(roots) // 8
        stack: list[Ear] = [(v,) for v in roots if built or length > 2]
        for _ in range(_REACH + len(roots)):
            if not stack:
                return
            path = stack.pop()
            near = adj[path[-1]]
            self.spent += 1 + len(near) // 8
            if len(path) < length:
                onward = [(*path, w) for w in near if w not in built and w not in barred and w not in path]
                stack += rng.sample(onward, min(4, len(onward)))
            elif ends := [w for w in near if (w in built and w != path[0] if built else w == path[0])]:
                yield (*path, rng.choice(ends))

    def pairs(self) -> frozenset[int]:
        """Edges that no other edge links, mostly between nodes of low degree."""
        adj, rng = self.adj, self.rng
        noise, share = rng.choice((0.1, 0.1, 3)), rng.choice((1, 1, 0.8))
        edges = [
            (len(adj[u]) + len(adj[v]) + noise * rng.random(), u, v) for u in range(len(adj)) for v in adj[u] if u < v
        ]
        chosen: set[int] = set()
        near: set[int] = set()
        for _, u, v in sorted(edges):
            if u not in near and v not in near:
                chosen.update((u, v) if rng.random() < share else ())
                near.update(adj[u], adj[v])
        self.spent += self._size
        return frozenset(chosen)


def _for_splices(sampler: Sampler, turn: int) -> _Bias:
    return _Bias((3, 2, 4, 5) if turn % 2 == 0 else sampler.rng.sample((2, 3, 4, 5), 4))


def _for_worst(sampler: Sampler, turn: int) -> _Bias:
    """The tight families' worst starts are 5-ears first, and then 3-ears that nothing links."""
    shuffled = sampler.rng.sample(range(2, 8), 6)
    return (_Bias((5, 2, 4, 3, 7), sampler.pairs()), _Bias(shuffled), _Bias(shuffled, sampler.pairs()))[turn % 3]


def kept_from(adj: Adjacency, start: list[Ear]) -> int:
    return len(kept_edges(splice_ears(with_one_ears(adj, start))[0]))


def _variety(adj: Adjacency, start: list[Ear]) -> tuple[int, int]:
    splices = splice_ears(with_one_ears(adj, start))[1]
    return len({splice.case for splice in splices}), len(splices)


class _Search(NamedTuple):
    bias: Callable[[Sampler, int], _Bias]
    score: Callable[[Adjacency, list[Ear]], int | tuple[int, int]]
    samples: int
    effort: int


_SEARCHES: dict[Aim, _Search] = {
    "splices": _Search(_for_splices, _variety, 30, 45_000),
    "worst": _Search(_for_worst, kept_from, 400, 700_000),
}


def samples(adj: Adjacency, aim: Aim, seed: int, share: float = 1, progress: Progress = silent) -> Iterator[list[Ear]]:
    """Starts for one block, without their 1-ears. `share` is the block's part of the graph, and so of the effort."""
    search = _SEARCHES[aim]
    sampler = Sampler(adj, seed, share * search.effort)
    yield sampler.finish([], "long")
    yield sampler.finish([], "short")
    for turn in range(min(search.samples, len(adj) ** 2) if any(len(neighbours) > 2 for neighbours in adj) else 0):
        if sampler.spent >= sampler.effort:
            return
        progress("Searching for a start", max(turn / search.samples, sampler.spent / sampler.effort))
        yield sampler.sample(search.bias(sampler, turn))
        sampler.spent += len(adj)


def best_start(adj: Adjacency, aim: Aim, seed: int, share: float = 1, progress: Progress = silent) -> list[Ear]:
    return max(samples(adj, aim, seed, share, progress), key=lambda start: _SEARCHES[aim].score(adj, start))
