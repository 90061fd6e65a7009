"""Finds a file's format, and hands it to that format's reader. `ecss.saving.opening` makes work of the result."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from ecss.errors import ReadError
from ecss.formats import archives, json_text, judge, limits, notation, own
from ecss.formats.collector import Collector, is_integer
from ecss.formats.decode import decode
from ecss.formats.detect import detect, foreign, has_tuple_nodes, to_convert
from ecss.formats.named import (
    dimacs,
    dot,
    drawings,
    gml,
    graph6,
    literal,
    market,
    pajek,
    sndlib,
    structures,
    tsplib,
    xml_graphs,
)
from ecss.formats.options import Doubt, Options
from ecss.formats.tables import choice, rows, workbook

_READERS: dict[str, tuple[str, Callable[[str, Collector], None]]] = {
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
    "networkx-text": ("networkx's text tree", drawings.read_tree),
    "networkx-tikz": ("networkx's TikZ", drawings.read_tikz),
}
_DATA = {"json": "JSON", "python": "Python list or dictionary"}
FORMATS = choice.SHAPES | _DATA | {name: title for name, (title, _) in _READERS.items()}


def load(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(limits.BYTES + 1)
    except OSError as error:
        raise ReadError(f"Cannot read {path}: {error.strerror}.") from None


def parse_columns(given: str | Sequence[str | int] | None) -> tuple[str | int, ...]:
    """From a sequence, or from text as `--columns` takes it."""
    if isinstance(given, str):
        given = [int(word) if is_integer(word) else word for word in map(str.strip, given.split(","))]
    if given and (len(given) not in (2, 3) or not all(isinstance(each, str | int) for each in given)):
        raise ReadError("Give two columns for the ends, and perhaps a third for the weight, by name or number.")
    return tuple(given or ())


def read_any(data: bytes, filename: str, options: Options | None) -> tuple[str, Collector, dict[str, Any] | None]:
    """The format, the collector that holds the graph and the notices, and the data if the file is saved work."""
    out = Collector(options)
    if out.options.format not in (None, *FORMATS):
        raise ReadError(f"Unknown format {out.options.format!r}. Choose from {', '.join(FORMATS)}.")
    limits.require(len(data), limits.BYTES, "bytes")
    data, inner = archives.unpack(data, filename, out.notices)
    try:
        if data.startswith(archives.ZIP):
            out.options = out.options if out.options.format in choice.SHAPES else replace(out.options, format=None)
            result: tuple[str, Collector] | dict[str, Any] = workbook.read(data, out)
        else:
            text = decode(data, out.options.encoding, out.notices)
            try:
                result = _read_text(text, PurePath(inner).suffix[1:].lower(), out)
            except ReadError:
                if advice := to_convert(text):  # which says more than the first line that did not fit
                    raise ReadError(advice) from None
                raise
    except RecursionError:
        raise ReadError("The input is nested too deeply.") from None
    format, out = ("json", out) if isinstance(result, dict) else result
    if out.graphs == 1:
        out.choose_among(1)
    return format, out, result if isinstance(result, dict) else None


def _read_text(text: str, ending: str, out: Collector) -> tuple[str, Collector] | dict[str, Any]:
    """The format and the collector that holds the graph, or saved work whole."""
    asked = out.options.format
    if not text.strip():
        raise ReadError("There is no graph here: the input is empty.")
    if fenced := re.fullmatch(r"(\s*)```\w*(\n.*)```\s*", text, re.DOTALL):  # copied from Markdown
        text = fenced[1] + fenced[2]
    if not out.options.columns and (shape := own.read(text, out, asked)):
        return shape, out
    format = asked or detect(text, ending)
    if format is None and not out.options.columns and (name := foreign(text, ending)):
        raise ReadError(
            f"This looks like {name}, which cannot be read. Give the graph as an edge list, DOT or GraphML."
        )
    if format in (None, "python", *choice.SHAPES) or text.lstrip().startswith(("Graph[{", "['", '["')):
        text = text if has_tuple_nodes(text) else notation.plain(text, out)
        format = asked or detect(text, ending)
    if format is None or format in choice.SHAPES:
        return choice.read(replace(rows.split(text, out), ending=ending), out)
    if out.options.columns:
        raise ReadError(f"Columns can be chosen only in a table, and this is {FORMATS.get(format, 'XML')}.")
    if format not in _DATA:
        (xml_graphs.read_other if format == "xml" else _READERS[format][1])(text, out)
    elif json_text.is_saved(data := _json(text, out) if format == "json" else literal.parse(text, out)):
        return dict(data)
    else:
        json_text.refuse_homework(data)
        guessed = structures.read(data, out)
        out.survey.choices = [replace(out.options, format=format)]
        quoted = {
            name for name in map(str, out.numbers) if not re.search("=|->|--", name) or '"' in text or "'" in text
        }
        if not asked and (cause := out.doubt or (judge.doubt(out, quoted, lines=False) if guessed else "")):
            raise Doubt(f"{cause}.", out.survey, f"To read it so all the same, give --format {format}.")
    return format, out


def _json(text: str, out: Collector) -> Any:
    try:
        return json_text.parse_json(re.sub(r"(?m)^[ \t]*//.*", "", text))
    except ReadError as error:
        try:  # tuples, trailing commas and single quotes are Python's, and just as clear
            return literal.parse(text, out)
        except ReadError:
            raise error from None
