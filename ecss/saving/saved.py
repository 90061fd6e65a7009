"""The saved-work file, and the share link that holds the same. docs/formats.md describes both.

Whatever a release has written must open in every later one: add a version and a migration, and change nothing.
"""

import base64
import json
import re
import zlib
from dataclasses import replace
from typing import Any

from ecss.algorithm.start import split_start
from ecss.errors import InvalidStart, ReadError
from ecss.formats import limits
from ecss.formats.collector import clean, number, point
from ecss.formats.decode import inflate
from ecss.formats.json_text import is_saved, parse_json
from ecss.graph_types import Point
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.lessons.catalogue import LESSONS
from ecss.saving import version_1
from ecss.solver import EAR_CHOICES
from ecss.work import DEFAULT_LESSON, Work

VERSION = 2


def to_json(work: Work) -> str:
    return json.dumps(to_data(work), separators=(",", ":"))


def to_data(work: Work) -> dict[str, Any]:
    network = work.network
    data = {
        "format": "ecss",
        "version": VERSION,
        "title": work.title,
        "note": work.note,
        "nodes": network.nodes,
        "edges": network.edges,
        "weights": network.weights,
        "coordinates": network.coordinates,
        "positions": work.positions,
        "start": work.start,
        "options": {"seed": work.seed, "ears": work.ears, "keep_bridges": work.keep_bridges, "improve": work.improve},
        "lesson": work.lesson,
        "place": work.place,
    }
    if work.brief:  # only then, so that other work is written as earlier releases wrote it
        data["brief"] = True
    return data


def to_link(work: Work) -> str:
    """The part of a share link after "#work="."""
    return packed(to_data(work))


def from_link(code: str) -> Work:
    data = unpacked(code)
    if not is_saved(data):
        raise ReadError("The link is damaged: it holds no saved work.")
    return from_data(data)


def packed(data: object) -> str:
    """JSON as letters and digits for a link."""
    text = json.dumps(data, separators=(",", ":"))
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def unpacked(code: str) -> Any:
    limits.require(len(code), limits.BYTES, "characters in a link")
    if not re.fullmatch(r"[\w-]+", code, re.ASCII) or len(code) % 4 == 1:
        raise ReadError("The link is damaged or cut short.")
    return parse_json(inflate(base64.urlsafe_b64decode(code + "=="), "link").decode(errors="replace"))


def from_data(data: dict[str, Any]) -> Work:
    version = data.get("version")
    _need(type(version) is int and version >= 1, "version")
    if data["version"] > VERSION:
        raise ReadError(
            f"This work has format version {version}, from a newer ecss. This one reads up to {VERSION}: upgrade it."
        )
    network = _network(data)
    options = data.get("options", {})
    _need(isinstance(options, dict), "options")
    chosen = {"seed": 0, "ears": "long", "keep_bridges": False, "improve": False}
    for key, default in chosen.items():
        chosen[key] = options.get(key, default)
        _need(type(chosen[key]) is type(default), key)
    _need(chosen["ears"] in (EAR_CHOICES if version != 1 else ("long", "short")), "ears")
    title, note = data.get("title", "Saved work"), data.get("note", "")
    _need(isinstance(title, str) and isinstance(note, str), "title")
    points = _points(data, "positions", len(network.nodes))
    positions = tuple(p for p in points or () if p and max(map(abs, p)) < 1e9)
    _need(len(positions) == len(points or ()), "positions")
    settings: dict[str, Any] = chosen
    work = Work(
        network, clean(title), clean(note), positions=positions or None, start=_start(data, network), **settings
    )
    if version == 1:
        step = data.get("step", 0)
        _need(type(step) is int and 0 <= step < 10**9, "step")
        return replace(work, place=version_1.place_of(work, step))
    lesson, place = data.get("lesson", "css"), data.get("place", "")
    if lesson != DEFAULT_LESSON:  # which needs no look-up, and so no slow imports
        _need(isinstance(lesson, str) and lesson in LESSONS and not LESSONS[lesson].refusal(network), "lesson")
    _need(isinstance(place, str) and len(place) < 200, "place")
    _need(isinstance(data.get("brief", False), bool), "brief")
    return replace(work, lesson=lesson, brief=data.get("brief", False), place=place)


def _need(condition: bool, part: str) -> None:
    if not condition:
        raise ReadError(f"The saved work is damaged: its “{part}” is missing or invalid.")


def _network(data: dict[str, Any]) -> Network:
    _need(isinstance(data.get("nodes"), list), "nodes")
    _need(isinstance(data.get("edges"), list), "edges")
    nodes, edges, weights = data["nodes"], data["edges"], data.get("weights")
    limits.require(len(nodes), limits.NODES, "nodes")
    limits.require(len(edges), limits.EDGES, "edges")
    _need(all(isinstance(v, str) and v and clean(v) == v for v in nodes) and len(set(nodes)) == len(nodes), "nodes")
    limits.require_names(nodes)
    pairs = all(
        isinstance(e, list) and len(e) == 2 and all(type(v) is int and 0 <= v < len(nodes) for v in e) for e in edges
    )
    _need(pairs and len({frozenset(e) for e in edges if e[0] != e[1]}) == len(edges), "edges")
    if weights is not None:
        _need(isinstance(weights, list) and len(weights) == len(edges), "weights")
        _need(all(w is None or number(w) is not None for w in weights), "weights")
        weights = tuple(map(number, weights))
    return Network(tuple(nodes), tuple((u, v) for u, v in edges), weights, _points(data, "coordinates", len(nodes)))


def _points(data: dict[str, Any], part: str, n: int) -> tuple[Point | None, ...] | None:
    given = data.get(part)
    if given is None:
        return None
    _need(isinstance(given, list) and len(given) == n, part)
    _need(all(p is None or (isinstance(p, list) and len(p) == 2 and point(*p) is not None) for p in given), part)
    return tuple(p and point(*p) for p in given)


def _start(data: dict[str, Any], network: Network) -> tuple[tuple[str, ...], ...] | None:
    start = data.get("start")
    if start is None:
        return None
    _need(
        isinstance(start, list) and all(isinstance(e, list) and all(isinstance(v, str) for v in e) for e in start),
        "start",
    )
    try:
        split_start(network.graph, find_blocks(network.graph).blocks, start)
    except InvalidStart as error:
        raise ReadError(f"The saved work is damaged. {error}") from None
    return tuple(map(tuple, start))
