"""Downloads. Each reads back, through `read.py`, as the same graph."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple
from xml.sax.saxutils import quoteattr

from ecss.errors import EcssError
from ecss.formats.named import dot_names
from ecss.formats.own import guarded
from ecss.graph_types import Pair
from ecss.graphs.network import Network

GRAPH6_NODES = 20_000  # its size grows with n², and must stay within what can be read back


def subnetwork(network: Network, edges: Iterable[Pair]) -> Network:
    """All the nodes, and the given edges in the network's order."""
    ids = sorted(network.edge_ids(edges))
    weights = network.weights and tuple(network.weights[i] for i in ids)
    return Network(network.nodes, tuple(network.edges[i] for i in ids), weights, network.coordinates)


def _weighted(network: Network) -> Iterator[tuple[str, str, str]]:
    for (u, v), weight in zip(network.named_edges, network.edge_weights, strict=True):
        yield u, v, "" if weight is None else repr(weight).removesuffix(".0")


def _isolated(network: Network) -> list[str]:
    touched = {v for edge in network.edges for v in edge}
    return [name for v, name in enumerate(network.nodes) if v not in touched]


def edge_lines(network: Network) -> str:
    """An edge on each line, then the isolated nodes."""

    def word(name: str) -> str:
        return name if re.fullmatch(r"\w+", name) else '"' + name.replace('"', '""') + '"'

    lines = [f"{word(u)} {word(v)} {weight}".rstrip() for u, v, weight in _weighted(network)]
    return "".join(f"{line}\n" for line in [*lines, *map(word, _isolated(network))])


def edge_list(network: Network) -> str:
    return f"# source target{' weight' if network.weights else ''}\n{edge_lines(network)}"


def spreadsheet(network: Network) -> str:
    """CSV. A name that a spreadsheet would run as a formula gets an apostrophe, which reading removes."""
    text = io.StringIO()
    width = 3 if network.weights else 2
    text.write(",".join(["source", "target", "weight"][:width]) + "\n")
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerows([guarded(u), guarded(v), weight][:width] for u, v, weight in _weighted(network))
    writer.writerows([guarded(v), "", ""][:width] for v in _isolated(network))
    return text.getvalue()


def graphml(network: Network) -> str:
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    for key, owner in (("x", "node"), ("y", "node"), ("weight", "edge")):
        lines.append(f'<key id="{key}" for="{owner}" attr.name="{key}" attr.type="double"/>')
    lines.append('<graph edgedefault="undirected">')
    for v, at in zip(network.nodes, network.coordinates or [None] * len(network.nodes), strict=True):
        data = f'<data key="x">{at[0]}</data><data key="y">{at[1]}</data>' if at else ""
        lines.append(f"<node id={quoteattr(v)}>{data}</node>")
    for u, v, weight in _weighted(network):
        data = f'><data key="weight">{weight}</data></edge>' if weight else "/>"
        lines.append(f"<edge source={quoteattr(u)} target={quoteattr(v)}{data}")
    return "\n".join([*lines, "</graph>", "</graphml>\n"])


def dot(network: Network) -> str:
    quoted = dot_names.spell
    lines = ["graph {"]
    for v, at in zip(network.nodes, network.coordinates or [None] * len(network.nodes), strict=True):
        attributes = [f'pos="{at[0]},{at[1]}"'] if at else []
        if label := dot_names.label(v):
            attributes.append(f"label={quoted(label)}")
        lines.append(f"  {quoted(v)}" + (f" [{', '.join(attributes)}];" if attributes else ";"))
    for u, v, weight in _weighted(network):
        lines.append(f"  {quoted(u)} -- {quoted(v)}" + (f' [weight="{weight}"];' if weight else ";"))
    return "\n".join([*lines, "}\n"])


def graph6(network: Network) -> str:
    """The structure alone: nodes become 0, 1, 2, … in their order. networkx's writer visits every pair."""
    n = len(network.nodes)
    if n > GRAPH6_NODES:
        raise EcssError(f"graph6 is offered for up to {GRAPH6_NODES:,} nodes, as its size grows with the square.")
    sixes = bytearray((n * (n - 1) // 2 + 5) // 6)
    for u, v in map(sorted, network.edges):
        place = v * (v - 1) // 2 + u
        sixes[place // 6] |= 32 >> place % 6
    size = bytes([n] if n < 63 else [63, n >> 12, n >> 6 & 63, n & 63])
    return (size + sixes).translate(bytes((byte + 63) % 256 for byte in range(256))).decode() + "\n"


class Writer(NamedTuple):
    ending: str
    write: Callable[[Network], str]


WRITERS = {
    "Edge list": Writer("txt", edge_list),
    "CSV": Writer("csv", spreadsheet),
    "GraphML": Writer("graphml", graphml),
    "DOT": Writer("dot", dot),
    "graph6": Writer("g6", graph6),
}
