"""The one way in for files and pasted text: the app, the command line and `ecss.read_graph` all come through here."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ecss.formats.collector import clean
from ecss.formats.options import Options, SkippedTitle, Survey
from ecss.formats.read import load, parse_columns, read_any
from ecss.graph_types import Graph
from ecss.graphs.memory import gc_paused
from ecss.saving import saved
from ecss.work import Work


@dataclass(frozen=True)
class Reading:
    work: Work
    format: str  # a key of FORMATS
    notices: list[str]
    graphs: int = 1  # how many the file holds
    saved: bool = False  # whether it is saved work, and so brings its own options
    titled: bool = False  # whether a title was skipped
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


@gc_paused()
def read_bytes(data: bytes, filename: str = "", options: Options | None = None) -> Reading:
    format, out, saved_work = read_any(data, filename, options)
    if saved_work:
        return Reading(saved.from_data(saved_work), format, out.notices, saved=True)
    work = Work(out.finish(), clean(filename) or Work.title)
    titled = any(isinstance(notice, SkippedTitle) for notice in out.notices)
    return Reading(work, format, [*map(str, out.notices)], out.graphs, titled=titled, survey=out.survey)
