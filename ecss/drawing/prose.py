"""Node names and coloured words inside sentences."""

import re
from collections.abc import Iterable, Sequence

from ecss.drawing.text_width import shortened
from ecss.graph_types import Node
from ecss.wording import listing

# Unicode's bidirectional isolates. They also let the player tell a node called "ear" from the word.
OPEN, CLOSE = "\u2068", "\u2069"
_TONED = re.compile("\ufff9[^\ufffa]*\ufffa|\ufffb")  # Unicode's annotation marks: a tone, and the words that have it


def toned(words: str, tone: str) -> str:
    """Words that take the colour of the thing that they name."""
    return f"\ufff9{tone}\ufffa{words}\ufffb"


def untoned(text: str) -> str:
    return _TONED.sub("", text)


def plain(text: str) -> str:
    return untoned(text).replace(OPEN, "").replace(CLOSE, "")


def name(node: Node) -> str:
    text = re.sub(f"[{OPEN}{CLOSE}\ufff9-\ufffb]", "", str(node))
    return f"{OPEN}{shortened(text)}{CLOSE}"


def path(nodes: Sequence[Node]) -> str:
    lengths = [len(str(v)) for v in nodes[:10]]
    most = 10 if max(lengths, default=0) <= 4 else 7 if sum(lengths) <= 56 else 5
    if len(nodes) > most:
        return f"{path(nodes[: most // 2])}–…–{path(nodes[-2:])}"
    return "–".join(map(name, nodes))


def names(nodes: Iterable[Node]) -> str:
    return listing([name(v) for v in nodes])


def paths(several: Iterable[Sequence[Node]], most: int = 4) -> str:
    return listing([path(nodes) for nodes in several], most)


def names_in(text: str) -> list[str]:
    """The nodes that a sentence names, as `name` spelled them."""
    return list(dict.fromkeys(re.findall(f"{OPEN}([^{CLOSE}]*){CLOSE}", text)))
