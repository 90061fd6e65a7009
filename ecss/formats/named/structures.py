"""Graphs in JSON or Python data: node-link, Cytoscape, lists of pairs, dictionaries of neighbours, and matrices."""

import re
from collections.abc import Hashable, Iterator
from functools import lru_cache
from itertools import islice
from typing import Any

from ecss.formats.collector import Collector, clean, number, point, shown
from ecss.formats.named.literal import frozen
from ecss.formats.tables import columns, lists, matrix
from ecss.formats.tables.draft import Draft
from ecss.graph_types import Point

_NEIGHBOURS = ("neighbors", "neighbours", "adjacent", "adj")
_WRAPPERS = {"graph", "matrix", "adjacency", "adjacency_list", "adjacency_matrix"}


def read(data: Any, out: Collector) -> bool:
    """Returns whether the graph rests on a guess, as it does where no key says what the data is."""
    out.line = 0
    if isinstance(data, dict):
        fields = _lowered(data)
        if isinstance(fields.get("graphs"), list) and fields["graphs"]:
            fields = _lowered(out.choose(fields["graphs"]))
        elif _has_elements(_lowered(fields.get("graph"))) and not _has_elements(fields):
            fields = _lowered(fields["graph"])
        if isinstance(elements := fields.get("elements"), dict | list):
            return read(elements, out)
        if "id" in fields and isinstance(fields.get("children"), list):
            fields = {"edges": list(_branches(data))}
        if _has_elements(fields):
            _node_link(fields, out)
            return False
        if (inner := _unwrapped(fields)) is not None:
            return read(inner, out)
        _neighbours(data, out)
    elif not isinstance(data, list) or not data:
        raise out.error("there is no graph here: expected a list of edges, or a dictionary")
    elif all(isinstance(item, dict) for item in data):
        edges, nodes = ([item for item in data if bool(_ends(_fields(item))) is wanted] for wanted in (True, False))
        if not edges and all(_listed(node) is None for node in nodes):
            raise out.error("no entry of the list has a source and a target")
        _node_link({"nodes": nodes, "edges": edges}, out)
        return False
    elif not all(isinstance(row, list) for row in data):
        _node_link({"edges": data if any(isinstance(item, list) for item in data) else [data]}, out)
    elif _is_square(data) and matrix.evidence(data):
        out.notices.append("Read the rows as an adjacency matrix.")
        matrix.drafted([str(i) for i in range(len(data))], data, out.options.no_edge).fill(out)
    elif draft := _index_lists(data):
        draft.fill(out)
    else:
        _node_link({"edges": data}, out)
    return True


def _lowered(data: Any) -> dict[str, Any]:
    return {str(key).casefold(): value for key, value in data.items()} if isinstance(data, dict) else {}


def _unwrapped(fields: dict[str, Any]) -> Any:
    """The graph inside a wrapper, or the records of a table as pandas writes it; otherwise None."""
    values = list(fields.values())
    if len(fields) == 1 and fields.keys() <= _WRAPPERS:
        return values[0]
    if isinstance(fields.get("columns"), list) and isinstance(fields.get("data"), list):
        return [
            dict(zip(map(str, fields["columns"]), row, strict=False)) for row in fields["data"] if isinstance(row, list)
        ]
    if _ends(fields) and fields.keys().isdisjoint("uv") and all(isinstance(value, list | dict) for value in values):
        cells = [list(value.values()) if isinstance(value, dict) else value for value in values]
        named = (str(v).casefold() for value, column in zip(values, cells, strict=True) for v in [*value, *column])
        if len(set(map(len, cells))) == 1 and fields.keys().isdisjoint(named):
            return [dict(zip(fields, row, strict=True)) for row in zip(*cells, strict=True)]
    if len(values) == 1 and isinstance(values[0], list) and values[0] and _ends(_lowered(values[0][0])):
        return values[0]
    if values and all(_ends(each) and fields.keys().isdisjoint(each) for each in map(_lowered, values)):
        return values
    return None


def _branches(tree: Any) -> Iterator[list[Any]]:
    for child in children if isinstance(children := _lowered(tree).get("children"), list) else ():
        yield [tree, child]
        yield from _branches(child)


def _listed(item: Any) -> Any:
    """The neighbours in a node's record, or None."""
    fields = _lowered(item)
    return next((fields[key] for key in _NEIGHBOURS if isinstance(fields.get(key), list)), None)


def _has_elements(fields: dict[str, Any]) -> bool:
    return any(isinstance(fields.get(key), list | dict) for key in ("nodes", "vertices", "edges", "links"))


def _fields(item: Any) -> dict[str, Any]:
    """An element's fields, with those that Cytoscape, Graphology and JGF nest brought to the top."""
    fields = _lowered(item)
    return _lowered(fields.get("attributes", fields.get("metadata"))) | fields | _lowered(fields.get("data"))


@lru_cache(maxsize=256)
def _roles(keys: tuple[str, ...]) -> tuple[list[str], list[str]]:
    """The keys of the two ends, and those of a weight. Fewer names count than in a header: keys may be nodes too."""
    named = [key for key in keys if not re.fullmatch("x|v3|time|capacity|(?!node).*[12ab]", key)]
    return [named[i] for i in columns.named_ends(named) or ()], [named[i] for i in columns.named_weights(named)]


def _ends(fields: dict[str, Any]) -> list[Any]:
    return [fields[key] for key in _roles(tuple(islice(fields, 100)))[0]]


def _weight(extra: Any) -> Any:
    if not isinstance(extra, dict):
        return extra
    fields = _lowered(extra)
    return next((fields[key] for key in _roles(tuple(islice(fields, 100)))[1]), None)


def _is_square(rows: list[list[Any]]) -> bool:
    return all(len(row) == len(rows) for row in rows) and all(
        isinstance(value, int | float) and number(value + 0) is not None for row in rows for value in row
    )


def _index_lists(rows: list[list[Any]]) -> Draft | None:
    """As in [[1, 2], [0, 2], [0, 1]]. Pairs that count from 1 are edges."""
    places = all(type(v) is int and 0 <= v <= len(rows) for row in rows for v in row)
    if not places or all(len(row) == 2 and 0 not in row for row in rows):
        return None
    return lists.by_place([[*map(str, row)] for row in rows])


def _key(value: Any, out: Collector, where: str) -> Hashable:
    if isinstance(value, dict):  # d3 replaces the ends of a link by the nodes themselves
        value = next((value[key] for key in ("id", "name", "node", "neighbor", "to") if key in value), None)
    if value is None or value == []:
        raise out.error(f"{where} lacks a node")
    key: Hashable = frozen(value)
    if key in out.numbers:
        return key
    twin = out.spellings.setdefault(clean(str(key)), key)  # JSON turns 1 into "1", and (0, 1) into a list or a string
    return key if where == "a node" else twin


def _place(fields: dict[str, Any]) -> Point | None:
    pos, position = fields.get("pos"), _lowered(fields.get("position"))
    if isinstance(pos, list) and len(pos) >= 2:
        return point(pos[0], pos[1])
    return (
        point(position.get("x"), position.get("y"), y_down=True)
        or point(fields.get("x"), fields.get("y"))
        or point(fields.get("longitude", fields.get("lon")), fields.get("latitude", fields.get("lat")))
    )


def _node_link(fields: dict[str, Any], out: Collector) -> None:
    out.directed = fields.get("directed") is True
    nodes = fields.get("nodes", fields.get("vertices")) or []
    if isinstance(nodes, dict):
        nodes = [_lowered(value) | {"id": key} for key, value in nodes.items()]
    edges = fields.get("edges") or fields.get("links") or []
    edges = list(edges.values()) if isinstance(edges, dict) else edges
    if not isinstance(nodes, list) or not isinstance(edges, list):
        raise out.error("“nodes” and “edges” must be lists")
    keys, identified = [], False
    for place, node in enumerate(nodes):
        given = _fields(node) if isinstance(node, dict) else {"id": node}
        identified |= "id" in given or "key" in given
        keys.append(_key(given.get("id", given.get("key", place)), out, "a node"))
        label = given.get("label", given.get("name"))
        out.node(keys[-1], label if isinstance(label, str | int) else None, _place(given))
    by_name = (
        {str(_fields(node).get("name")): key for node, key in zip(nodes, keys, strict=True)} if not identified else {}
    )
    named_only = bool(keys) and all(isinstance(key, str) and not key.isdigit() for key in keys)

    def end(value: Any, where: str) -> Hashable:
        if isinstance(value, str) and value in by_name:
            return by_name[value]
        if type(value) is int and keys and (named_only or not identified):
            if not 0 <= value < len(keys):
                raise out.error(f"{where} refers to node {value}, but there are {len(keys)} nodes")
            return keys[value]
        return _key(value, out, where)

    weights = _weight(fields)
    beside = isinstance(weights, list) and len(weights) == len(edges)
    for place, edge in enumerate(edges, 1):
        u, v, weight = _edge(edge, out, place)
        weight = weights[place - 1] if beside else weight
        out.edge(end(u, f"edge {place}"), end(v, f"edge {place}"), weight)
    if isinstance(fields.get("adjacency"), list):
        _neighbours(dict(zip(keys, fields["adjacency"], strict=False)), out)
    elif not edges and any(_listed(node) for node in nodes):
        out.mirrored, declared = True, dict.fromkeys(keys)
        for key, node in zip(keys, nodes, strict=True):
            where = f"the entry for {shown(key)}"
            for v, weight in _entries(_listed(node) or [], declared):
                out.edge(key, end(v, where), weight)
    elif not {"edges", "links"} & fields.keys():
        raise out.error("this lists nodes, but no edges under the key “edges” or “links”")
    out.expect_declared_nodes()


def _edge(edge: Any, out: Collector, place: int) -> tuple[Any, Any, Any]:
    if isinstance(edge, list) and len(edge) in (2, 3) and not any(isinstance(e, list) and e for e in edge[2:]):
        return edge[0], edge[1], _weight(edge[2]) if edge[2:] else None
    fields = _fields(edge)
    if ends := _ends(fields):
        return ends[0], ends[1], _weight(fields)
    raise out.error(f"edge {place} should be a pair of nodes, or have a source and a target, but is {shown(edge)}")


def _neighbours(data: dict[Any, Any], out: Collector) -> None:
    out.mirrored = True
    if not data:
        raise out.error("there is no graph here: the dictionary is empty")
    if all(isinstance(key, tuple) and len(key) == 2 and number(value) is not None for key, value in data.items()):
        _node_link({"edges": [[*key, value] for key, value in data.items()]}, out)
        return
    data = {u: entry if (listed := _listed(entry)) is None else listed for u, entry in data.items()}
    for u, entry in data.items():
        if not isinstance(entry, list | dict):
            raise out.error(f"the entry for {shown(u)} should list that node's neighbours, but is {shown(entry)}")
        out.node(_key(u, out, "a node"))
    for u, entry in data.items():
        where = f"the entry for {shown(u)}"
        for v, weight in _entries(entry, data):
            out.edge(u, _key(v, out, where), weight)
    if len(data) > 1 and all(i < len(data) <= j for i, j in out.edges):  # no key is a neighbour
        sizes = {len(entry) for entry in data.values()}
        unshared = len(out.edges) == len(out.numbers) - len(data) > len(data)
        table = len(sizes) == 1 < len({*map(str, data.values())}) and (sizes == {2} or len(data) < min(4, *sizes))
        if unshared or table or out.unreadable_weights:
            out.doubt = "No key is among the neighbours, so the keys may name edges, columns or other things"
    if any(isinstance(v, tuple) for v in out.numbers) and not any(isinstance(u, tuple) or "(" in str(u) for u in data):
        out.doubt = "The neighbours would be lists, where the keys are plain names"


def _entries(entry: Any, nodes: dict[Any, Any]) -> Iterator[tuple[Any, Any]]:
    """Each neighbour and its weight. Of a pair, the weight is the second, unless only that is a node."""
    if isinstance(entry, dict):
        row = len(entry) == len(nodes) and all(v in entry for v in nodes)  # of a matrix
        yield from ((v, _weight(extra)) for v, extra in entry.items() if not (row and extra == 0))
        return
    tuples = isinstance(next(iter(nodes)), tuple)
    for item in entry:
        if isinstance(item, list) and len(item) == 2 and (isinstance(item[0], list) or not tuples):
            v, extra = item[::-1] if number(item[0]) is not None and isinstance(item[1], str) else item
            yield (item, None) if frozen(item) in nodes else (v, _weight(extra))
        else:
            yield item, _weight(item) if isinstance(item, dict) else None
