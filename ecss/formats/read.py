"""The one way in for files and pasted text: the app, the command line and `ecss.read_graph` all come through here."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any

from ecss.errors import ReadError
from ecss.formats import archives, judge, limits, notation, own
from ecss.formats.collector import Collector, clean, is_integer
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
from ecss.formats.options import Doubt, Options, Survey
from ecss.formats.tables import choice, rows, workbook
from ecss.graph_types import Graph
from ecss.graphs.memory import gc_paused
from ecss.saving import saved
from ecss.work import Work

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


@dataclass(frozen=True)
class Reading:
    work: Work
    format: str  # a key of FORMATS
    notices: list[str]
    graphs: int = 1  # how many the file holds
    saved: bool = False  # whether it is saved work, and so brings its own options
    survey: Survey = field(default_factory=Survey)


def read_graph(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    index: int | None = None,
    encoding: str | None = None,
    columns: str | Sequence[str | int] = (),
    no_edge: float | None = None,
) -> Graph:
    """Read a file in any format of docs/formats.md as a simple undirected graph whose nodes are strings.

    Coordinates become the node attribute "pos", and weights the edge attribute "weight". `graph.graph["notices"]`
    lists what was changed or assumed on the way.

    Args:
        path: The file.
        format: Overrides the format that is detected.
        index: Which graph or sheet to take from a file of several, counting from 0. By default the
            first graph, or the first sheet that holds edges.
        encoding: Overrides the text encoding that is detected.
        columns: Those of a table that hold the two ends and perhaps the weight, by name or counting from 1.
        no_edge: The entry of a matrix that means "no edge", as 0 does.

    Raises:
        ReadError: The file is missing, damaged, too large or ambiguous. The message gives the cause, or the choices.
    """
    options = Options(format, index, encoding, parse_columns(columns), no_edge=no_edge)
    reading = read_bytes(load(path), Path(path).name, options)
    graph = reading.work.network.graph
    graph.graph["notices"] = reading.notices
    return graph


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


@gc_paused()
def read_bytes(data: bytes, filename: str = "", options: Options | None = None) -> Reading:
    out = Collector(options)
    if out.options.format not in (None, *FORMATS):
        raise ReadError(f"Unknown format {out.options.format!r}. Choose from {', '.join(FORMATS)}.")
    limits.require(len(data), limits.BYTES, "bytes")
    data, inner = archives.unpack(data, filename, out.notices)
    try:
        if data.startswith(archives.ZIP):
            out.options = out.options if out.options.format in choice.SHAPES else replace(out.options, format=None)
            result: tuple[str, Collector] | Work = workbook.read(data, out)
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
    format, out = ("json", out) if isinstance(result, Work) else result
    if out.graphs == 1:
        out.choose_among(1)
    if isinstance(result, Work):
        return Reading(result, format, out.notices, saved=True)
    work = Work(out.finish(), clean(filename) or "Your graph")
    return Reading(work, format, out.notices, out.graphs, survey=out.survey)


def _read_text(text: str, ending: str, out: Collector) -> tuple[str, Collector] | Work:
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
    elif saved.is_saved(data := _json(text, out) if format == "json" else literal.parse(text, out)):
        return saved.from_data(data)
    else:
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
        return saved.parse_json(re.sub(r"(?m)^[ \t]*//.*", "", text))
    except ReadError as error:
        try:  # tuples, trailing commas and single quotes are Python's, and just as clear
            return literal.parse(text, out)
        except ReadError:
            raise error from None
