"""A caller's networkx graph, taken as a file's would be: with clean names, its weights and its coordinates."""

import numbers
from collections.abc import Collection, Mapping
from contextlib import suppress
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter
from typing import Any

from ecss.formats import limits
from ecss.formats.collector import Collector, clean, point
from ecss.graph_types import Graph, Node, Pair, Point
from ecss.graphs.network import Network


def from_networkx(graph: Graph) -> Network:
    """Its nodes are in the graph's order. So are each node's neighbours, so that the solver makes the same choices."""
    out = Collector()
    number = {v: i for i, v in enumerate(graph)}
    for v, attributes in graph.nodes(data=True):
        out.node(number[v], clean(str(_plain(v)))[: limits.NAME] or "(unnamed)", _position(attributes))
    for u, v in _edges_in_order(graph, number):
        out.edge(number[u], number[v], _number(graph[u][v].get("weight")))
    return out.finish()


def _edges_in_order(graph: Graph, number: Mapping[Node, int]) -> list[Pair]:
    order: TopologicalSorter[Pair] = TopologicalSorter()
    rows = [[(u, v) if number[u] < number[v] else (v, u) for v in graph[u] if v != u] for u in graph]
    for row in rows:
        for i, edge in enumerate(row):
            order.add(edge, *row[max(0, i - 1) : i])
    try:
        return list(order.static_order())
    except CycleError:  # only for a view whose neighbours have no common order
        return list(dict.fromkeys(edge for row in rows for edge in row))


def _plain(value: Any) -> Any:
    """With Python's own numbers and text in place of NumPy's, which print as np.float64(0.5) inside a tuple."""
    if type(value) in (tuple, frozenset):
        return type(value)(map(_plain, value))
    if type(value).__module__ != "numpy" or getattr(value, "ndim", None) != 0:
        return value
    if value.dtype.kind == "f":
        return float(str(value))  # a float32's own digits
    return value.item() if value.dtype.kind in "biuU" else value


def _number(value: Any) -> object:
    value = _plain(value)
    if isinstance(value, numbers.Real | Decimal) and not isinstance(value, int):
        with suppress(OverflowError, ValueError):
            return float(value)
    return value


def _position(attributes: Mapping[Any, Any]) -> Point | None:
    fields = {str(key).casefold(): value for key, value in attributes.items()}
    pos = _plain(fields.get("pos"))
    if isinstance(pos, str):  # Graphviz's "27,18!", or a pair that was printed
        pos = pos.strip("\"'!()[] ").replace(",", " ").split()
    pairs = [
        list(pos)[:2] if isinstance(pos, Collection) and len(pos) >= 2 else (None, None),
        (fields.get("x"), fields.get("y")),
        (fields.get("longitude", fields.get("lon")), fields.get("latitude", fields.get("lat"))),
    ]
    return next(filter(None, (point(_number(x), _number(y)) for x, y in pairs)), None)
