"""The one way in for files and pasted text: the app, the command line and `ecss.read_graph` all come through here."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ecss.errors import ReadError
from ecss.formats import (
    dimacs,
    dot,
    gml,
    graph6,
    limits,
    literal,
    market,
    notation,
    own,
    pajek,
    rows,
    saved,
    sndlib,
    structures,
    table,
    tsplib,
    workbook,
    xml_graphs,
)
from ecss.formats.collector import Collector, clean
from ecss.formats.decode import decode, inflate
from ecss.formats.detect import detect
from ecss.graphs.memory import gc_paused
from ecss.graphs.types import Graph
from ecss.work import Work

_READERS: dict[str, tuple[str, Callable[[str, Collector], None]]] = {
    "python": ("Python list or dictionary", lambda text, out: structures.read(literal.parse(text, out), out)),
    "graphml": ("GraphML", xml_graphs.read_graphml),
    "gexf": ("GEXF", xml_graphs.read_gexf),
    "gml": ("GML", gml.read),
    "dot": ("DOT", dot.read),
    "pajek": ("Pajek", pajek.read),
    "graph6": ("graph6 or sparse6", graph6.read),
    "dimacs": ("DIMACS or PACE", dimacs.read),
    "tsplib": ("TSPLIB", tsplib.read),
    "matrix-market": ("Matrix Market", market.read),
    "sndlib": ("SNDlib", sndlib.read),
    "sndlib-xml": ("SNDlib XML", xml_graphs.read_sndlib),
}
FORMATS = table.SHAPES | {"json": "JSON"} | {name: title for name, (title, _) in _READERS.items()}


@dataclass(frozen=True)
class Reading:
    work: Work
    format: str  # a key of FORMATS
    notices: list[str]
    graphs: int = 1  # how many the file holds
    saved: bool = False  # whether it is saved work, and so brings its own options


def read_graph(
    path: str | os.PathLike[str], *, format: str | None = None, index: int = 0, encoding: str | None = None
) -> Graph:
    """Read a file in any format of docs/formats.md as a simple undirected graph whose nodes are strings.

    Coordinates become the node attribute "pos", and weights the edge attribute "weight". `graph.graph["notices"]`
    lists what was changed or assumed on the way.

    Args:
        path: The file.
        format: Overrides the format that is detected.
        index: Which graph or sheet to take from a file of several, counting from 0.
        encoding: Overrides the text encoding that is detected.

    Raises:
        ReadError: The file is missing, damaged or too large. The message gives the cause, and the line if it has one.
    """
    reading = read_bytes(load(path), Path(path).name, format=format, index=index, encoding=encoding)
    graph = reading.work.network.graph
    graph.graph["notices"] = reading.notices
    return graph


def load(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(limits.BYTES + 1)
    except OSError as error:
        raise ReadError(f"Cannot read {path}: {error.strerror}.") from None


@gc_paused()
def read_bytes(
    data: bytes, filename: str = "", *, format: str | None = None, index: int = 0, encoding: str | None = None
) -> Reading:
    if format is not None and format not in FORMATS:
        raise ReadError(f"Unknown format {format!r}. Choose from {', '.join(FORMATS)}.")
    limits.require(len(data), limits.BYTES, "bytes")
    out = Collector(index)
    if data.startswith(b"\x1f\x8b"):
        data = inflate(data, "compressed file")
    try:
        if data.startswith(b"PK\x03\x04"):
            result: str | Work = table.read(workbook.table(data, out), out, format if format in table.SHAPES else None)
        else:
            result = _read_text(decode(data, encoding, out.notices), filename, format, out)
    except RecursionError:
        raise ReadError("The input is nested too deeply.") from None
    if out.graphs == 1:
        out.choose_among(1)
    if isinstance(result, Work):
        return Reading(result, "json", out.notices, saved=True)
    return Reading(Work(out.finish(), clean(filename) or "Your graph"), result, out.notices, out.graphs)


def _read_text(text: str, filename: str, format: str | None, out: Collector) -> str | Work:
    """Fill the collector and return the format, or return saved work whole."""
    if not text.strip():
        raise ReadError("There is no graph here: the input is empty.")
    if fenced := re.fullmatch(r"(\s*)```\w*(\n.*)```\s*", text, re.DOTALL):  # copied from Markdown
        text = fenced[1] + fenced[2]
    if shape := own.read(text, out, format):
        return shape
    detected = detect(text, filename)
    if (format or detected) in (None, "python", *table.SHAPES) or text.lstrip().startswith(("Graph[{", "['", '["')):
        text = notation.plain(text, out)
        detected = detect(text, filename)
    format = format or detected
    if format is None or format in table.SHAPES:
        return table.read(rows.split(text, out), out, format)
    if format == "xml":
        xml_graphs.read_other(text, out)
    elif format != "json":
        _READERS[format][1](text, out)
    elif saved.is_saved(data := _json(text, out)):
        return saved.from_data(data)
    else:
        structures.read(data, out)
    return format


def _json(text: str, out: Collector) -> Any:
    try:
        return saved.parse_json(text)
    except ReadError as error:
        try:  # tuples, trailing commas and single quotes are Python's, and just as clear
            return literal.parse(text, out)
        except ReadError:
            raise error from None
