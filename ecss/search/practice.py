"""An ear decomposition that a student builds one node at a time."""

from dataclasses import dataclass

from ecss.algorithm.ears import even_ears, open_evenmin_ears
from ecss.algorithm.frank import fewest_even_ears
from ecss.algorithm.start import Start
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network


@dataclass(frozen=True, slots=True)
class Hint:
    ear: list[str]
    fewest_even: int  # over all ways to finish from the ears so far


class Practice:
    """Holds only legal moves. An ear is finished by the click that reaches a built node, or closes the first cycle."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.graph = network.graph
        self.blocks = find_blocks(self.graph).blocks
        self.phi = sum(fewest_even_ears(block.adj).phi for block in self.blocks)
        self.ears: list[list[str]] = []
        self.path: list[str] = []  # the ear under way
        self.objection = ""  # to the latest click
        self.advice: Hint | None = None  # stays while the student follows it
        self._start = Start(self.graph, self.blocks)

    @property
    def unbuilt(self) -> int:
        """Counts a cut node once for each block that has yet to reach it."""
        return sum(len(block.nodes) - len(built) for block, built in zip(self.blocks, self._start.built, strict=True))

    @property
    def unreached(self) -> int:
        """The nodes that some block of theirs has yet to reach, each counted once."""
        return len(
            {
                v
                for block, built in zip(self.blocks, self._start.built, strict=True)
                for v in block.nodes
                if v not in built
            }
        )

    @property
    def even(self) -> int:
        return even_ears(self.ears)

    def clicks(self) -> list[str]:
        """Those that would build the ears so far again."""
        return [v for ear in (*self.ears, self.path) for v in ear]

    def click(self, node: str) -> None:
        rule = self._extend(node)
        self.objection = f"Not {node}: {rule}." if rule else ""

    def _extend(self, node: str) -> str | None:
        """Extend the ear under way, or return the rule against it."""
        if not self.path:
            if all(self._start.objection([node, v], finished=False) for v in self.graph[node]):
                if any(node in built for built in self._start.built):
                    return "no new node is next to it"
                on_cycle = any(node in block.nodes for block in self.blocks)
                return "an ear must start on an earlier ear of its block" if on_cycle else "it lies on no cycle"
            self.path = [node]
            return None
        if self.path == [node]:
            self.path = []
            return None
        path = [*self.path, node]
        block = self._start.block_of(*path[:2])
        finished = node == path[0] or (block is not None and node in self._start.built[block])
        if rule := self._start.objection(path, finished=finished):
            return rule
        self.path = [] if finished else path
        if finished:
            self.ears.append(path)
            self._start.add(path)
            self.advice = None
        return None

    def undo(self) -> None:
        """Take back one click."""
        self.objection, self.advice = "", None
        if self.path:
            self.path.pop()
        elif self.ears:
            self.path = self.ears.pop()[:-1]
            self._start = Start(self.graph, self.blocks)
            for ear in self.ears:
                self._start.add(ear)

    def ask(self) -> None:
        """Advise a next ear on a best way to finish: Frank's step on the graph with the built nodes contracted."""
        suggestions, fewest = [], self.even
        for block, done in zip(self.blocks, self._start.built, strict=True):
            if len(done) < len(block.nodes):
                built = [i for i, v in enumerate(block.nodes) if v in done] or [0]
                certificate = fewest_even_ears(block.adj, built)
                fewest += certificate.phi
                suggestions.append(
                    (not done, block.named(open_evenmin_ears(block.adj, certificate.marked, "short", built)[0]))
                )
        self.objection, self.advice = "", Hint(min(suggestions, key=lambda each: each[0])[1], fewest)
