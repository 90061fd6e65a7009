"""What each command of `ecss` does. Slow imports wait until a command needs them."""

import json
import sys
import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ecss.errors import EcssError
from ecss.export.paths import SITE
from ecss.formats import limits
from ecss.formats.options import Options
from ecss.formats.read import FORMATS, load, parse_columns
from ecss.graph_types import Progress
from ecss.graphs.blocks import find_blocks
from ecss.methods import METHODS
from ecss.saving import saved
from ecss.saving.opening import Reading, read_bytes
from ecss.wording import count, listing, rounded_up
from ecss.work import Work


def say(message: str) -> None:
    print(message, file=sys.stderr)


def app(options: Namespace) -> None:
    """Start the web app."""
    from streamlit import net_util
    from streamlit.web.cli import main as streamlit

    # On an open address, Streamlit would ask another host for the machine's public one.
    net_util.get_external_ip = lambda: None  # type: ignore[assignment]
    port = ["--server.port", str(options.port)] if options.port else []
    streamlit(["run", str(SITE / "app.py"), "--server.address", options.address, *port], prog_name="streamlit")


def solve(options: Namespace) -> None:
    """Find a small 2-edge-connected spanning subgraph."""
    work = _work(options, _read(options))
    with _progress() as progress:
        solution = work.solve(method=options.method, time_limit=options.time_limit, progress=progress)
    for notice in solution.notices:
        say(f"Note: {notice}")
    if options.json:
        print(json.dumps(solution.to_dict()))
        return
    method = METHODS[solution.method]
    promise = "no guarantee" if solution.guarantee is None else f"guarantee {solution.guarantee}"
    print(f"Graph:        {count(solution.n, 'node')}, {count(solution.m, 'edge')}")
    print(f"Method:       {method.title}{', then local search' if work.improve else ''} ({promise})")
    print(f"Kept:         {count(len(solution.edges), 'edge')}")
    print(f"Lower bound:  {solution.lower_bound:,}" + ("" if solution.phi is None else f" (φ = {solution.phi:,})"))
    ratio = (
        "1, proved optimal" if solution.optimal else f"at most {rounded_up(solution.certified_ratio)} times the optimum"
    )
    print(f"Ratio:        {ratio}")
    if solution.edges:
        print(f"Edges:        {listing([f'{u}–{v}' for u, v in solution.edges], most=40)}")


def info(options: Namespace) -> None:
    """Say what a file holds, and whether the graph is 2-edge-connected."""
    reading = _read(options)
    network = reading.work.network
    structure = find_blocks(network.graph)
    if options.json:
        facts = {
            "n": len(network.nodes),
            "m": len(network.edges),
            "two_edge_connected": structure.two_edge_connected,
            "bridges": structure.bridges,
            "components": len(structure.components),
            "format": reading.format,
            "notices": reading.notices,
        }
        print(json.dumps(facts))
        return
    print(f"Read as:           {FORMATS[reading.format]}")
    print(f"Graph:             {count(len(network.nodes), 'node')}, {count(len(network.edges), 'edge')}")
    print(f"2-edge-connected:  {'yes' if structure.two_edge_connected else 'no'}")
    print(f"Components:        {len(structure.components):,}")
    print(f"Bridges:           {listing([f'{u}–{v}' for u, v in structure.bridges], most=20) or 'none'}")
    for notice in reading.notices:
        print(f"Note: {notice}")


def bounds(options: Namespace) -> None:
    """Compute the lower bounds, the subtour LP, the optimum and the best tour."""
    from ecss.studies.bounds import Study

    with _progress() as progress:
        result = Study(_work(options, _read(options)), options.time_limit, progress).to_dict()
    if options.json:
        print(json.dumps(result))
        return
    labels = {
        "n": "Nodes, n",
        "phi": "Fewest even ears, φ",
        "l_phi": "Proposition 7, L_φ",
        "l_c": "Proposition 4, L_c",
        "subtour_lp": "Subtour LP, z_ST",
        "optimum": "Optimum, ε",
        "tour": "Best tour",
    }
    for suffix, values in (("", result), (" (weighted)", result.get("weighted", {}))):
        for key in filter(values.__contains__, labels):
            span = values["intervals"].get(key)
            unproved = f"not proved: between {span[0]} and {span[1]}" if span else "not computed at this size"
            proved = values.get("exact", {}).get(key, values[key])
            print(f"{labels[key] + suffix + ':':30}{unproved if proved is None else proved}")


def export(options: Namespace) -> None:
    """Write the walkthrough, one step of it, or saved work with positions to a file."""
    from ecss.drawing.layout import has_crowded_map, roomy
    from ecss.export import writing

    writing.kind_of(options.output)  # before any long reading
    reading = _read(options)
    work = _work(options, reading)
    if work.network.drawable and not (reading.saved or options.true_map):
        work = replace(work, positions=roomy(work.network))
        if has_crowded_map(work.network):
            say("Note: Nodes were moved from their coordinates to give them room. --true-map keeps them in place.")
    if options.lesson and options.lesson != work.lesson:
        work = replace(work, lesson=options.lesson, place="")
    chosen = {name: getattr(options, name) for name in ("step", "theme", "picture_only", "side_trips")}
    chosen["handout"] = (options.paper or "a4") if options.handout else ""
    with _progress() as progress:
        warning = writing.write(work, options.output, writing.Options(**chosen), progress)
    if warning:
        say(f"Note: {warning}")


def course(options: Namespace) -> None:
    """Write every lesson, and an index of the paper, as web pages that need no server."""
    from ecss.export.course import write_course

    with _progress() as progress:
        files = write_course(Path(options.output), progress)
    print(f"Wrote {count(len(files), 'page')}. Open {Path(options.output, files[0])}")


def homework(options: Namespace) -> None:
    """Set each student a sheet of exercises on graphs of their own. Run it again to add late students."""
    from ecss.homework.class_list import ListOptions, read_class
    from ecss.homework.setting import Choices, numbered, set_homework

    if options.class_list is None:
        students = numbered(options.students)
    else:
        columns = options.columns.split(",") if options.columns else ()
        students = read_class(
            load(options.class_list), ListOptions(columns, options.header, options.worksheet, options.encoding)
        )
        print(f"Found {count(len(students.students), 'student')}. Columns used: {', '.join(students.columns)}.")
        for note in students.notes:
            print(note)
        if any("--" in note for note in students.notes):
            print(
                "To read the list in another way, choose a new folder too: in this one, changed rows are late students."
            )
    keys = None if options.exercises is None else options.exercises.split(",")
    with _progress() as progress:
        report = set_homework(
            Path(options.output), students, Choices(keys, options.seed, options.url, options.paper), progress
        )
    print("\n".join(report))


def mark(options: Namespace) -> None:
    """Mark the hand-ins of a homework."""
    from ecss.homework import marking

    with _progress() as progress:
        report = marking.mark(Path(options.folder), map(Path, options.hand_ins), Path(options.output), progress)
    print("\n".join(report))


def example(options: Namespace) -> None:
    """List the examples, or print one as a saved-work file."""
    from ecss.examples.catalogue import EXAMPLES

    if options.name is None:
        for name, each in EXAMPLES.items():
            sizes = f" (SIZE {each.size.least} to {each.size.most}, default {each.size.usual})" if each.size else ""
            print(f"{name:16}{each.title}{sizes}")
    elif options.name in EXAMPLES:
        print(saved.to_json(EXAMPLES[options.name].make(options.size)))
    else:
        raise EcssError(f"There is no example {options.name!r}. Choose from {', '.join(EXAMPLES)}.")


def _read(options: Namespace) -> Reading:
    piped = options.file == "-"
    data = sys.stdin.buffer.read(limits.BYTES + 1) if piped else load(options.file)
    name = "" if piped else Path(options.file).name
    index, columns = options.graph and options.graph - 1, parse_columns(options.columns)
    return read_bytes(data, name, Options(options.format, index, options.encoding, columns, no_edge=options.no_edge))


def _work(options: Namespace, reading: Reading) -> Work:
    """The file's work, with any option given on the command line in place of the saved one."""
    for notice in reading.notices:
        say(f"Note: {notice}")
    given = {name: getattr(options, name, None) for name in ("seed", "ears", "keep_bridges", "improve", "brief")}
    chosen = {name: value for name, value in given.items() if value is not None}
    work = replace(reading.work, **chosen)
    if (work.searched or reading.work.searched) and (work.ears, work.seed) != (reading.work.ears, reading.work.seed):
        work = replace(work, start=None)  # a search's start belongs to the options that found it
    return work


@contextmanager
def _progress() -> Iterator[Progress]:
    """A line of progress on a terminal, once the work has taken a second."""
    due, width = time.monotonic() + 1, 0

    def show(stage: str, done: float) -> None:
        nonlocal due, width
        if time.monotonic() > due and sys.stderr.isatty():
            line = f"[{'#' * round(20 * done):20}] {stage}: {done:.0%}"
            print(f"\r{line:{width}}", end="", file=sys.stderr, flush=True)
            due, width = time.monotonic() + 0.2, len(line)

    try:
        yield show
    finally:
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)
