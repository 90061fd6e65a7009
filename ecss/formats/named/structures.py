"""Graphs in JSON or Python data: node-link, Cytoscape, lists of pairs, dictionaries of neighbours, and matrices."""

from collections.abc import Hashable, Iterator
from typing import Any

from ecss.formats.collector import Collector, clean, number, point, shown
from ecss.formats.named.literal import frozen
from ecss.formats.tables import matrix
from ecss.graphs.types import Point

_ENDS = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("u", "v"),
    ("start", "end"),
    ("node1", "node2"),
    ("source_id", "target_id"),
]
_NEIGHBOURS = ("neighbors", "neighbours", "adjacent", "adj")


def read(data: Any, out: Collector) -> None:
    out.line = 0
    if isinstance(data, dict):
        fields = _lowered(data)
        if isinstance(fields.get("graphs"), list) and fields["graphs"]:
            fields = _lowered(out.choose(fields["graphs"]))
        elif _has_elements(_lowered(fields.get("graph"))) and not _has_elements(fields):
            fields = _lowered(fields["graph"])
        if isinstance(elements := fields.get("elements"), dict | list):
            read(elements, out)
        elif _has_elements(fields):
            _node_link(fields, out)
        elif "id" in fields and isinstance(fields.get("children"), list):
            _node_link({"edges": list(_branches(data))}, out)
        elif (inner := _unwrapped(fields)) is not None:
            read(inner, out)
        else:
            _neighbours(data, out)
    elif not isinstance(data, list) or not data:
        raise out.error("there is no graph here: expected a list of edges, or a dictionary")
    elif all(isinstance(item, dict) for item in data):
        if listed := {
            frozen(_fields(item).get("id", _fields(item).get("name", i))): item
            for i, item in enumerate(data)
            if _listed(item) is not None
        }:
            _neighbours(listed, out)
            return
        edges, nodes = ([item for item in data if bool(_ends(_fields(item))) is wanted] for wanted in (True, False))
        if not edges:
            raise out.error("no entry of the list has a source and a target")
        _node_link({"nodes": nodes, "edges": edges}, out)
    elif (values := _numbers(data)) and matrix.evidence(values):
        out.notices.append("Read the rows as an adjacency matrix.")
        matrix.drafted([str(i) for i in range(len(data))], values, out.options.no_edge).fill(out)
    elif _is_index_lists(data):
        out.notices.append("Read list i as the neighbours of node i.")
        _neighbours(dict(enumerate(data)), out)
    else:
        _node_link({"edges": [data] if not any(isinstance(item, list) for item in data) else data}, out)


def _lowered(data: Any) -> dict[str, Any]:
    return {str(key).casefold(): value for key, value in data.items()} if isinstance(data, dict) else {}


def _unwrapped(fields: dict[str, Any]) -> Any:
    """The graph inside a wrapper, or the records of a table as pandas writes it; otherwise None."""
    values = list(fields.values())
    if len(fields) == 1 and fields.keys() <= {"graph", "matrix", "adjacency", "adjacency_list", "adjacency_matrix"}:
        return values[0]
    if isinstance(fields.get("columns"), list) and isinstance(fields.get("data"), list):
        return [
            dict(zip(map(str, fields["columns"]), row, strict=False)) for row in fields["data"] if isinstance(row, list)
        ]
    if _ends(fields) and fields.keys().isdisjoint("uv") and all(isinstance(value, list | dict) for value in values):
        columns = [list(value.values()) if isinstance(value, dict) else value for value in values]
        if len(set(map(len, columns))) == 1 and not any(
            isinstance(v, str) and v.casefold() in fields for v in columns[0]
        ):
            return [dict(zip(fields, row, strict=True)) for row in zip(*columns, strict=True)]
    if values and all(_ends(_lowered(value)) for value in values) and not _ends(fields):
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
    """An element's fields, with those that Cytoscape and Graphology nest brought to the top."""
    fields = _lowered(item)
    return _lowered(fields.get("attributes")) | fields | _lowered(fields.get("data"))


def _ends(fields: dict[str, Any]) -> tuple[Any, Any] | None:
    return next(((fields[u], fields[v]) for u, v in _ENDS if u in fields and v in fields), None)


def _numbers(data: list[Any]) -> list[list[float]] | None:
    if all(isinstance(row, list) and len(row) == len(data) for row in data):
        if all(
            isinstance(value, bool) or (not isinstance(value, str) and number(value) is not None)
            for row in data
            for value in row
        ):
            return data
    return None


def _is_index_lists(data: list[Any]) -> bool:
    if not all(isinstance(row, list) and all(type(v) is int for v in row) for row in data):
        return False
    arcs = {(u, v) for u, row in enumerate(data) for v in row}
    return all(u != v and (v, u) in arcs for u, v in arcs)


def _key(value: Any, out: Collector, where: str) -> Hashable:
    if isinstance(value, dict):  # d3 replaces the ends of a link by the nodes themselves
        value = value.get("id", value.get("name"))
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

    for place, edge in enumerate(edges, 1):
        u, v, weight = _edge(edge, out, place)
        out.edge(end(u, f"edge {place}"), end(v, f"edge {place}"), weight)
    if isinstance(fields.get("adjacency"), list):
        _neighbours(dict(zip(keys, fields["adjacency"], strict=False)), out)
    elif not edges and not {"edges", "links"} & fields.keys():
        out.notices.append("Found no “edges” or “links”, so the graph has only nodes.")
    out.expect_declared_nodes()


def _edge(edge: Any, out: Collector, place: int) -> tuple[Any, Any, Any]:
    if isinstance(edge, list) and len(edge) in (2, 3) and not any(isinstance(e, list) and e for e in edge[2:]):
        extra = edge[2] if len(edge) == 3 else None
        return edge[0], edge[1], extra.get("weight") if isinstance(extra, dict) else extra
    fields = _fields(edge)
    if ends := _ends(fields):
        return *ends, next((fields[key] for key in ("weight", "cost", "value") if key in fields), None)
    raise out.error(f"edge {place} should be a pair of nodes, or have a source and a target, but is {shown(edge)}")


def _neighbours(data: dict[Any, Any], out: Collector) -> None:
    out.mirrored = True
    if not data:
        raise out.error("there is no graph here: the dictionary is empty")
    if all(isinstance(key, tuple) and len(key) == 2 and number(value) is not None for key, value in data.items()):
        _node_link({"edges": [[*key, value] for key, value in data.items()]}, out)
        return
    lists = [
        [str(frozen(v)) for v in each if not isinstance(v, dict)]
        for each in data.values()
        if isinstance(each, list | dict)
    ]
    if len(lists) == len(data) > 1 and len(set(map(len, lists))) == 1:
        ends = len(lists) > 2 == len(lists[0]) and {*map(str, data)}.isdisjoint(v for each in lists for v in each)
        numbered = isinstance(next(iter(data.values())), dict) and lists[0] == [*map(str, range(len(lists[0])))]
        if ends or (len(lists) < min(4, len(lists[0])) and (numbered or len(set(lists[0])) < len(lists[0]))):
            out.doubt = "The keys may name nodes, or else edges or the columns of a table"
    for u in data:
        out.node(_key(u, out, "a node"))
    for u, neighbours in data.items():
        where = f"the entry for {shown(u)}"
        neighbours = neighbours if _listed(neighbours) is None else _listed(neighbours)
        if isinstance(neighbours, dict) and neighbours.keys() == data.keys():  # a row of a matrix
            neighbours = {v: entry for v, entry in neighbours.items() if entry != 0}
        if not isinstance(neighbours, list | dict):
            raise out.error(f"{where} should list that node's neighbours, but is {shown(neighbours)}")
        for item in neighbours.items() if isinstance(neighbours, dict) else neighbours:
            v, extra = item, item
            if isinstance(item, tuple) or (isinstance(item, list) and len(item) == 2 and frozen(item) not in data):
                v, extra = item
            elif not isinstance(item, dict):
                extra = None
            out.edge(u, _key(v, out, where), extra.get("weight") if isinstance(extra, dict) else extra)
