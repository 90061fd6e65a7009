"""Graphviz's DOT language. networkx, through pydot, drops the edges inside clusters and turns ports into nodes."""

import re
from collections.abc import Iterator
from itertools import pairwise, product

from ecss.formats import limits
from ecss.formats.collector import Collector, number, point, shown
from ecss.formats.named import dot_names

_TOKEN = re.compile(
    r'(?P<skip>\s+|//[^\n]*|/\*.*?\*/|#[^\n]*)|(?P<text>"(?:[^"\\]|\\.)*+")|(?P<mark>--|->|[{}\[\]=;,:+])'
    r"|(?P<word>-?[\w.\x80-\U0010ffff]+)|(?P<other>.)",
    re.DOTALL,
)
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_ANGLE = re.compile("[<>]")


def _tokens(text: str, out: Collector) -> Iterator[tuple[str, str]]:
    """Pairs of kind and value. The kind is "id", "html", or the keyword or mark itself."""
    place, out.line = 0, 1
    doubled = dot_names.doubles_backslashes(text)
    for _ in range(limits.CELLS):
        match = _TOKEN.match(text, place)
        if not match:
            return
        kind, token, place = match.lastgroup, match[0], match.end()
        if token == "<":
            depth = 1
            while depth:
                if not (angle := _ANGLE.search(text, place)):
                    raise out.error("a “<” is never closed")
                depth, place = depth + (1 if angle[0] == "<" else -1), angle.end()
            token = text[match.end() : place - 1]
            yield "html", token
        elif kind == "word" and (re.search("[–—]", token) or (token[0] == "-" and text[match.start() - 1].isalnum())):
            raise out.error(f"an edge needs “--”, and a name with a dash needs quotation marks, at {shown(token)}")
        elif kind == "other":
            raise out.error("a quotation mark is never closed" if token == '"' else f"{shown(token)} is not valid DOT")
        elif kind == "text":
            yield "id", dot_names.unquoted(token, doubled)
        elif kind != "skip":
            yield token.lower() if kind == "mark" or token.lower() in _KEYWORDS else "id", token
        out.line += token.count("\n")
    limits.require(limits.CELLS + 1, limits.CELLS, "DOT tokens")


class _Parser:
    def __init__(self, text: str, out: Collector) -> None:
        self.out = out
        self.tokens = _tokens(text, out)
        self.kind, self.value = next(self.tokens, ("end", ""))
        self.wanted = False  # whether the graph being parsed is the one to take
        self.labels: dict[str, str] = {}
        self.subgraphs: dict[str, dict[str, None]] = {}

    def take(self, *kinds: str) -> str | None:
        if self.kind not in kinds:
            return None
        value = self.value
        self.kind, self.value = next(self.tokens, ("end", ""))
        return value

    def expect(self, *kinds: str) -> str:
        value = self.take(*kinds)
        if value is None:
            found = "the end of the file" if self.kind == "end" else shown(self.value)
            raise self.out.error(
                f"expected {'a name' if kinds[0] == 'id' else shown(kinds[0])} in DOT, but found {found}"
            )
        return value

    def name(self) -> str:
        parts = [self.expect("id", "html")]
        while self.take("+"):
            parts.append(self.expect("id", "html"))
        return "".join(parts)

    def graphs(self) -> int:
        graphs = 0
        while self.kind != "end":
            self.wanted = graphs == self.out.index
            self.take("strict")
            directed = self.expect("graph", "digraph").lower() == "digraph"
            self.out.directed |= directed and self.wanted
            self.take("id", "html")
            self.block(0, None)
            self.take(";")
            graphs += 1
        return graphs

    def block(self, depth: int, weight: str | None) -> dict[str, None]:
        """Statements in braces. Returns the nodes that they mention."""
        limits.require(depth, limits.DEPTH, "levels of nesting")
        self.expect("{")
        members: dict[str, None] = {}
        while not self.take("}"):
            if self.kind == "end":
                self.expect("}")
            if keyword := self.take("graph", "node", "edge"):
                defaults = self.attributes()
                weight = defaults.get("weight", weight) if keyword.lower() == "edge" else weight
            elif not self.take(";", ","):
                self.statement(depth, weight, members)
        return members

    def statement(self, depth: int, weight: str | None, mentioned: dict[str, None]) -> None:
        sides = [self.side(depth, weight, mentioned)]
        while self.take("--", "->"):
            sides.append(self.side(depth, weight, mentioned))
        attributes = self.attributes()
        if self.wanted:
            for tails, heads in pairwise(sides):
                limits.require(len(tails) * len(heads), limits.RECORDS, "edge entries")
                for u, v in product(tails, heads):
                    self.out.edge(u, v, attributes.get("weight", weight or number(attributes.get("label"))))
            for v in sides[0] if len(sides) == 1 and attributes else ():
                x, _, y = attributes.get("pos", "").rstrip("!").partition(",")
                self.out.node(v, at=point(x, y.split(",")[0]))
                if (label := attributes.get("label", attributes.get("name"))) and label != dot_names.label(v):
                    self.labels[v] = label

    def side(self, depth: int, weight: str | None, mentioned: dict[str, None]) -> dict[str, None]:
        """One side of an edge: nodes, or a subgraph. An assignment such as rankdir=LR has no nodes."""
        if self.take("subgraph") or self.kind == "{":
            name = self.take("id")
            members = self.subgraphs.setdefault(name, {}) if name else {}
            if self.kind == "{":
                members |= (added := self.block(depth + 1, weight))
                mentioned |= added  # not all members, which a subgraph reopened for each edge would copy each time
            return members
        members = {}
        while True:
            name = self.name()
            if self.take("="):
                self.name()
                return members
            while self.take(":"):  # a port
                self.name()
            members[name] = mentioned[name] = None
            if self.wanted:
                self.out.node(name)
            if not self.take(",") or self.kind != "id":
                return members

    def attributes(self) -> dict[str, str]:
        found = {}
        while self.take("["):
            while not self.take("]"):
                key = self.name().lower()
                if self.take("="):
                    markup = self.kind == "html"
                    found[key] = "<" * markup + self.name()
                self.take(",", ";")
        return found


def read(text: str, out: Collector) -> None:
    parser = _Parser(text, out)
    out.choose_among(parser.graphs())
    names = [parser.labels.get(str(v), str(v)) for v in out.numbers]
    # Labels make better names than ids such as n0, unless they are records or markup, or do not tell nodes apart.
    if len(set(names)) == len(names) and not any(re.search(r"[|<\\]|.{61}", label) for label in parser.labels.values()):
        for v, label in parser.labels.items():
            out.node(v, label)
