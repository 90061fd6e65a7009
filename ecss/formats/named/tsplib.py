"""TSPLIB: Hamiltonian cycle problems as their edges, and tour problems as complete graphs with distances."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from ecss.formats import limits
from ecss.formats.collector import Collector, number, shown

_Words = list[tuple[int, str]]  # with their line numbers
_Place = Sequence[float]


def _geo(a: _Place, b: _Place) -> float:
    (lat_a, lon_a), (lat_b, lon_b) = ([3.141592 * (int(x) + 5 * (x - int(x)) / 3) / 180 for x in p[:2]] for p in (a, b))
    q1, q2, q3 = math.cos(lon_a - lon_b), math.cos(lat_a - lat_b), math.cos(lat_a + lat_b)
    return int(6378.388 * math.acos(max(-1, min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2))) + 1)


# The distance functions of Reinelt's TSPLIB 95, by the first part of EDGE_WEIGHT_TYPE.
_DISTANCES: dict[str, Callable[[_Place, _Place], float]] = {
    "EUC": lambda a, b: int(math.dist(a, b) + 0.5),
    "CEIL": lambda a, b: math.ceil(math.dist(a, b)),
    "MAN": lambda a, b: int(sum(abs(x - y) for x, y in zip(a, b, strict=True)) + 0.5),
    "MAX": lambda a, b: int(max(abs(x - y) for x, y in zip(a, b, strict=True)) + 0.5),
    "ATT": lambda a, b: math.ceil(math.dist(a, b) / math.sqrt(10)),
    "GEO": _geo,
}


def read(text: str, out: Collector) -> None:
    header, sections = _split(text, out)
    out.line = 0
    if header.get("TYPE", "").startswith("TOUR"):
        raise out.error("this TSPLIB file is a tour, not a graph")
    n = out.integer(header.get("DIMENSION", ""), "TSPLIB's DIMENSION")
    out.numbered_nodes(n)
    kind = header.get("EDGE_WEIGHT_TYPE", "EUC_2D")
    places = _places(sections.get("NODE_COORD_SECTION", []), 3 if kind.endswith("3D") else 2, out)
    for v, place in (_places(sections.get("DISPLAY_DATA_SECTION", []), 2, out) or places).items():
        out.node(v, at=(place[1], place[0]) if kind == "GEO" else (place[0], place[1]))
    distance = _DISTANCES.get(kind.split("_")[0])
    out.line = 0
    if "EDGE_DATA_SECTION" in sections:
        for u, v in _listed(sections["EDGE_DATA_SECTION"], header.get("EDGE_DATA_FORMAT") == "ADJ_LIST", out):
            out.edge(u, v, distance(places[u], places[v]) if distance and u in places and v in places else None)
        return
    limits.require(n * (n - 1) // 2, limits.EDGES, "edges, and a tour problem is a complete graph")
    if "EDGE_WEIGHT_SECTION" in sections:
        _explicit(sections["EDGE_WEIGHT_SECTION"], header.get("EDGE_WEIGHT_FORMAT", "FULL_MATRIX"), n, out)
        out.directed = header.get("TYPE") == "ATSP"
    elif len(places) < n:
        raise out.error(f"DIMENSION is {n}, but the file has no edges and coordinates for {len(places)} nodes")
    elif distance is None:
        raise out.error(f"TSPLIB's distance {shown(kind)} is not supported")
    else:
        for u, v in combinations(places, 2):
            out.edge(u, v, distance(places[u], places[v]))
    out.notices.append("Read the tour problem as the complete graph, with the distances as weights.")


def _split(text: str, out: Collector) -> tuple[dict[str, str], dict[str, _Words]]:
    limits.require(len(text) // 10, limits.RECORDS, "TSPLIB entries")
    header: dict[str, str] = {}
    sections: dict[str, _Words] = {}
    words = None
    for line in out.lines(text, ("#",)):
        if keyword := re.match(r"([A-Za-z_]+)\s*:?\s*(.*)", line):
            key = keyword[1].upper()
            if key == "EOF":
                break
            words = sections.setdefault(key, []) if key.endswith("_SECTION") or key == "FIXED_EDGES" else None
            header[key] = keyword[2].upper()
        elif words is None:
            raise out.error(f"{shown(line)} stands outside any TSPLIB section")
        else:
            words += [(out.line, word) for word in line.split()]
            limits.require(len(words), limits.RECORDS, "TSPLIB entries")
    return header, sections


def _number(entry: tuple[int, str], out: Collector) -> float:
    out.line, value = entry[0], number(entry[1])
    if value is None or abs(value) > 1e100:
        raise out.error(f"expected a number, but found {shown(entry[1])}")
    return value


def _places(words: _Words, dimensions: int, out: Collector) -> dict[int, _Place]:
    places: dict[int, _Place] = {}
    for start in range(0, len(words), dimensions + 1):
        (out.line, name), *rest = words[start : start + dimensions + 1]
        if len(rest) < dimensions or rest[-1][0] != out.line:
            raise out.error(f"a node needs {dimensions} coordinates")
        places[out.numbered(name)] = [_number(entry, out) for entry in rest]
    return places


def _listed(words: _Words, adjacency: bool, out: Collector) -> Iterator[tuple[int, int]]:
    out.mirrored, u = adjacency, None
    for out.line, word in words:
        if word == "-1" and (adjacency or u is None):
            u = None
        elif u is None:
            u = out.numbered(word)
        else:
            yield u, out.numbered(word)
            u = u if adjacency else None
    if u is not None and not adjacency:
        raise out.error("the last edge has only one node")


def _explicit(words: _Words, layout: str, n: int, out: Collector) -> None:
    out.mirrored = True
    if not re.fullmatch("FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL)", layout):
        raise out.error(f"TSPLIB's EDGE_WEIGHT_FORMAT {shown(layout)} is not supported")
    diagonal, upper = "DIAG" in layout, layout.startswith("UPPER") == layout.endswith("ROW")
    cells = [
        (u, v)
        for u in range(n)
        for v in (range(n) if layout == "FULL_MATRIX" else range(u + 1 - diagonal, n) if upper else range(u + diagonal))
    ]
    if len(cells) != len(words):
        out.line = words[-1][0] if words else 0
        raise out.error(f"{layout} for {n} nodes takes {len(cells):,} weights, but there are {len(words):,}")
    for (u, v), entry in zip(cells, words, strict=True):
        if u != v:
            out.edge(u + 1, v + 1, _number(entry, out))
