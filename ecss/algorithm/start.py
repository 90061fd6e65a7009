"""A caller's starting ears: validate them, and hand each block its own."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from ecss.algorithm.ears import Ear
from ecss.errors import InvalidStart
from ecss.graph_types import Graph, Node
from ecss.graphs.blocks import Block
from ecss.wording import listing


class Start:
    """An open ear decomposition of each block, taken in one ear at a time."""

    def __init__(self, graph: Graph, blocks: Sequence[Block]) -> None:
        self.graph = graph
        self.blocks = blocks
        self.ears: list[list[Ear]] = [[] for _ in blocks]
        self.built: list[set[Node]] = [set() for _ in blocks]
        self._used: set[frozenset[Node]] = set()
        self._numbers: dict[Node, dict[int, int]] = {}  # a node's number in each of its blocks
        for b, block in enumerate(blocks):
            for i, v in enumerate(block.nodes):
                self._numbers.setdefault(v, {})[b] = i

    def block_of(self, u: Node, v: Node) -> int | None:
        """The block that holds the edge uv, or None for a bridge."""
        fewer, more = sorted((self._numbers.get(u, {}), self._numbers.get(v, {})), key=len)
        return next((b for b in fewer if b in more), None)

    def objection(
        self, path: Sequence[Node], *, finished: bool = True, spell: Callable[[Node], str] = str
    ) -> str | None:
        """The rule that the path breaks as the next ear, or as the beginning of it."""
        for v in path:
            if v not in self.graph:
                return f"{v!r} is not a node of the graph"
        if len(path) < 2:
            return "an ear needs at least one edge" if finished else None
        b = self.block_of(path[0], path[1])
        edges = set()
        for u, v in pairwise(path):
            edge = frozenset((u, v))
            if u == v or not self.graph.has_edge(u, v):
                return f"{spell(u)}–{spell(v)} is not an edge of the graph"
            if edge in self._used or edge in edges:
                return f"the edge {spell(u)}–{spell(v)} is already used, and each edge belongs to one ear only"
            if b is None:
                return f"the edge {spell(u)}–{spell(v)} is a bridge, and a bridge lies on no ear"
            if self.block_of(u, v) != b:
                return f"it leaves its block at {spell(u)}, and an ear stays within one block"
            edges.add(edge)
        assert b is not None
        return self._misplaced(path, self.built[b], finished, spell)

    @staticmethod
    def _misplaced(path: Sequence[Node], built: set[Node], finished: bool, spell: Callable[[Node], str]) -> str | None:
        first, last = path[0], path[-1]
        if built and first not in built:
            return f"it starts at {spell(first)}, but an ear must start on an earlier ear of its block"
        passed = {first}
        for v in path[1:-1] if finished else path[1:]:
            if v in passed:
                return f"it visits {spell(v)} twice, but an ear is a path"
            if v in built:
                return f"its inner node {spell(v)} lies on an earlier ear, but inner nodes must be new"
            passed.add(v)
        if not finished:
            return None
        if not built:
            return None if first == last else "the first ear of a block must be a cycle, ending where it starts"
        if last not in built:
            return f"it ends at {spell(last)}, but an ear must end on an earlier ear of its block"
        if first == last:
            return f"it is closed at {spell(first)}, but splicing needs every ear after a block's first to be open"
        return None

    def add(self, ear: Sequence[Node]) -> None:
        """Take an ear to which there is no objection."""
        b = self.block_of(ear[0], ear[1])
        assert b is not None
        self.ears[b].append(tuple(self._numbers[v][b] for v in ear))
        self.built[b].update(ear)
        self._used.update(map(frozenset, pairwise(ear)))


def split_start(graph: Graph, blocks: Sequence[Block], ears: Iterable[Iterable[Node]]) -> list[list[Ear]]:
    """Each block's ears, in its own numbering. Raises `InvalidStart`, naming the ear and the rule."""
    try:
        paths = [list(ear) for ear in ears]
    except TypeError:
        raise InvalidStart("The start must be a list of ears, each a list of nodes.") from None
    if len(paths) > 1 and len(paths[0]) == 1 and paths[0] == paths[1][:1]:
        del paths[0]  # the paper's P0
    start = Start(graph, blocks)
    for number, path in enumerate(paths, 1):
        if rule := start.objection(path):
            shown = "–".join(map(str, path if len(path) <= 12 else [*path[:6], "…", *path[-3:]]))
            raise InvalidStart(f"Starting ear {number} ({shown}) is invalid: {rule}.")
        start.add(path)
    for block, built in zip(blocks, start.built, strict=True):
        if missing := [str(v) for v in block.nodes if v not in built]:
            raise InvalidStart(f"The starting ears must reach every node of each block, but miss {listing(missing)}.")
    return start.ears
