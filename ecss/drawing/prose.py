"""Node names inside sentences."""

from collections.abc import Iterable, Sequence

from ecss.graphs.types import Node
from ecss.wording import listing

# Unicode's bidirectional isolates. They also let the player tell a node called "ear" from the word.
OPEN, CLOSE = "\u2068", "\u2069"


def plain(text: str) -> str:
    return text.replace(OPEN, "").replace(CLOSE, "")


def name(node: Node) -> str:
    text = plain(str(node))
    return f"{OPEN}{text if len(text) <= 24 else text[:23] + '…'}{CLOSE}"


def path(nodes: Sequence[Node]) -> str:
    most = 10 if all(len(str(v)) <= 4 for v in nodes[:10]) else 5
    if len(nodes) > most:
        return f"{path(nodes[: most // 2])}–…–{path(nodes[-2:])}"
    return "–".join(map(name, nodes))


def names(nodes: Iterable[Node]) -> str:
    return listing([name(v) for v in nodes])


def paths(several: Iterable[Sequence[Node]]) -> str:
    return listing([path(nodes) for nodes in several], most=4)
