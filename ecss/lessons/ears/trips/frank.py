"""How φ is found (Theorem 5): strong subgraphs, shrunk one after another."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from statistics import fmean

from ecss.algorithm.css import Started
from ecss.algorithm.frank import StrongSubgraph
from ecss.drawing import prose
from ecss.drawing.formula import formula
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Spot
from ecss.drawing.palette import Stroke, tone
from ecss.examples.designed import polar
from ecss.graph_types import Node, Pair
from ecss.graphs.blocks import Edge
from ecss.lessons.framework import Part, SideTrip, Step
from ecss.lessons.framework.small_graph import lettered
from ecss.wording import count


class _Shrinking:
    """The block as it is contracted. A node is known by the block's node that stands for it."""

    def __init__(self, part: Part) -> None:
        self.part = part
        self.key: dict[int, Node] = dict(enumerate(part.block.nodes))  # on the geometry
        self._into = list(range(len(part.block.nodes)))
        self.done = 0
        whole = part.context.geometry
        self._marks = {whole.edge[part.edges(edge)[0]]: edge for edge in part.block.edges()}
        self.geometry = whole.changed(dict.fromkeys(part.block.nodes), part.edges(*part.block.edges()))

    def find(self, v: int) -> int:
        while self._into[v] != v:
            self._into[v] = self._into[self._into[v]]
            v = self._into[v]
        return v

    def pairs(self, edges: Iterable[Edge], within: set[int] | None = None) -> list[Pair]:
        ends = ((self.find(u), self.find(v)) for u, v in edges)
        return [(self.key[u], self.key[v]) for u, v in ends if u != v and (within is None or {u, v} <= within)]

    def contract(self, subgraphs: Sequence[StrongSubgraph]) -> None:
        before, geometry = dict(self.key), self.geometry
        for subgraph in subgraphs:
            self.done += 1
            for v in _members(subgraph):
                self._into[v] = subgraph.into
                del self.key[v]
            self.key[subgraph.into] = ("H", self.done)
        members: dict[int, list[Spot]] = {}
        for v, key in before.items():
            members.setdefault(self.find(v), []).append(geometry.spot(key))
        nodes = {key: None if key == before[v] else _central(members[v], f"H{key[1]}") for v, key in self.key.items()}
        edges = {frozenset(pair): (mark, pair) for mark, edge in self._marks.items() for pair in self.pairs([edge])}
        sunk = {key: self.key[self.find(v)] for v, key in before.items() if key not in nodes}
        self.geometry = geometry.changed(nodes, dict(edges.values()), sunk)

    def painter(self) -> GraphPainter:
        painter = GraphPainter(self.geometry).nodes(
            (key for key in self.key.values() if isinstance(key, tuple)), "muted"
        )
        for (u, v), copies in Counter(map(frozenset, self.pairs(self.part.block.edges()))).items() if self.done else ():
            ends = sorted((u, v), key=self.geometry.point.__getitem__)
            for bend in (0.22, -0.22, 0.44, -0.44)[: copies - 1]:
                painter.curve((ends[0], ends[1]), bend, Stroke.THIN, "muted")
        return painter


def _central(spots: list[Spot], name: str) -> Spot:
    """The spot nearest to their middle, which itself may belong to another node."""
    x, y = fmean(spot.x for spot in spots), fmean(spot.y for spot in spots)
    return min(spots, key=lambda spot: (spot.x - x) ** 2 + (spot.y - y) ** 2)._replace(name=name)


def _members(subgraph: StrongSubgraph) -> list[int]:
    return [*subgraph.x, *(v for part in subgraph.parts for v in part)]


def how_phi_is_found(part: Part, run: Started) -> SideTrip:
    return part.trip("phi", "How is φ found?", _steps(part, run))


def _steps(part: Part, run: Started) -> Iterator[Step]:
    shown = 5 if len(part.block.nodes) <= 200 else 2
    graph, strong, join = _Shrinking(part), run.certificate.strong, run.certificate.join
    yield Step(
        "",
        "Odd ears and matchings",
        "A graph can be built from odd ears alone exactly if it is factor-critical: whichever node you remove, the "
        "others can be paired off along edges. Frank's method looks for what stands in the way of that, and shrinks "
        "it. Each obstacle forces one even ear.",
        [graph.painter(), _paired_cycle()],
        aside="These are Theorems 2 and 5 of Cheriyan, Sebő and Szigeti's paper.",
    )
    for i, subgraph in enumerate(strong[:shown], 1):
        yield _outlined(graph, subgraph, join, i)
        if i == 1:
            yield _one_too_few(graph, subgraph, join)
        graph.contract([subgraph])
        text = (
            f"Shrink that whole piece, X and its parts, to one node, H{i}. The piece can be built with one even ear, "
            "and "
            "otherwise odd ones. "
            f"Frank proved that shrinking it lowers φ by exactly one; we only cite that. So far we have counted {i}."
        )
        yield Step("", f"Shrink it to H{i}", text, graph.painter().highlight(nodes=[("H", i)]).focus_on([("H", i)]))
    if rest := strong[shown:]:
        graph.contract(rest)
        yield Step("", f"Shrink {len(rest):,} more", "Each of them lowers φ by one too.", graph.painter())

    matching = graph.pairs(join)
    matched = {v for edge in matching for v in edge}
    left = [key for key in graph.key.values() if key not in matched]
    text = "A single node is left, and needs no ear. "
    if matching:
        text = (
            f"{'What is left' if strong else f'The {part.noun}'} is factor-critical. For example, without the "
            "highlighted node the thick edges pair off the rest. So it can be built from odd ears. "
        )
    yield Step(
        "",
        "No obstacle is left" if strong else "There is no obstacle",
        text + (f"We shrank {count(len(strong), 'strong subgraph')}, and that number is φ." if strong else "So φ = 0."),
        graph.painter().edges(matching, Stroke.BOLD, "green").highlight(nodes=left),
        formulas=(formula(*part.phi.worked),),
    )


def _paired_cycle() -> GraphPainter:
    painter = lettered({v: polar(1, i / 5) for i, v in enumerate("abcde")}, ["abcdea"])
    painter.edges([("b", "c"), ("d", "e")], Stroke.THICK, "green").nodes("a", "faint").note("a", "removed", "alert")
    return painter.captioned("One odd ear: without any node, the rest pair off", "other")


def _piece(graph: _Shrinking, subgraph: StrongSubgraph, join: list[Edge]) -> tuple[GraphPainter, list[Pair]]:
    """The strong subgraph outlined, each part in a colour, and X square. Also the matching from X to the parts."""
    painter, members = graph.painter(), set(_members(subgraph))
    owner = {graph.key[v]: p for p, nodes in enumerate(subgraph.parts) for v in nodes}
    edges, x = graph.pairs(graph.part.block.edges(), members), [graph.key[v] for v in subgraph.x]
    painter.outline([*owner, *x], edges, "muted").edges(edges, Stroke.THIN, "ink").spotlight(edges)
    for u, v in edges:
        if u in owner and owner[u] == owner.get(v):
            painter.edges([(u, v)], Stroke.BOLD, tone(owner[u]))
    for key, p in owner.items():
        painter.nodes([key], tone(p))
    for key in x:
        painter.nodes([key], "ink", "square").note(key, "X", "ink")
    matching = [(v, u) if u in owner else (u, v) for u, v in graph.pairs(join, members) if (u in owner) != (v in owner)]
    return painter, matching


def _outlined(graph: _Shrinking, subgraph: StrongSubgraph, join: list[Edge], i: int) -> Step:
    painter, matching = _piece(graph, subgraph, join)
    named = prose.names(graph.geometry.spot(graph.key[v]).name for v in subgraph.x)
    parts = "one part" if len(matching) == 1 else f"{len(matching):,} parts"
    text = (
        f"An obstacle is a place where nodes compete for partners. The square nodes form a set X ({named}). Without X, "
        f"the outlined piece falls into {parts} (in colour), as many as X has nodes. Each part is factor-critical, as "
        "a "
        "single node is, and all its other neighbours are in X. So the parts need all of X as partners (thick). A "
        "minimal such piece is a strong subgraph."
    )
    aside = (
        "It is found by Edmonds' search for a pairing: the search gets stuck, and X and the parts are what it has "
        "reached."
    )
    painter.edges(matching, Stroke.THICK, "ink")
    return Step("", f"Obstacle {i}: a strong subgraph", text, painter, aside=aside if i == 1 else "")


def _one_too_few(graph: _Shrinking, subgraph: StrongSubgraph, join: list[Edge]) -> Step:
    painter, ((removed, alone), *others) = _piece(graph, subgraph, join)
    edges = [edge for edge in graph.geometry.edge if edge[0] == removed]
    painter.edges(edges, Stroke.DOTTED, "faint").nodes([removed], "faint", "square").note(removed, "removed", "alert")
    painter.edges(others, Stroke.THICK, "ink").highlight(nodes=[alone]).note(alone, "no partner", "alert")
    text = (
        "Each part has an odd number of nodes. So to pair off all nodes, each part needs a partner outside it, in X. "
        f"Now remove {prose.name(graph.geometry.spot(removed).name)} from X: there is one partner too few. So the "
        "graph is not factor-critical, and some ear must be even."
    )
    return Step("", "One partner too few", text, painter)
