"""The `ecss` command: its arguments and exit codes. `commands.py` does the work."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence

from ecss.cli import commands
from ecss.errors import EcssError, NotTwoEdgeConnected
from ecss.export.paper_sizes import PAPERS
from ecss.formats.read import FORMATS
from ecss.lessons.catalogue import LESSONS
from ecss.methods import METHODS
from ecss.solver import EAR_CHOICES


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit 0 on success, 1 if the graph has no 2-ECSS, and 2 on bad input or usage."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives files and pipes a code page such as cp1252, which holds neither φ nor most names.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if arguments is None else arguments)
    if not words or words[0].startswith(("--port", "--address")):
        words.insert(0, "app")
    options = _parser().parse_args(words)
    try:
        options.run(options)
        sys.stdout.flush()
    except EcssError as error:
        commands.say(str(error))
        if not isinstance(error, NotTwoEdgeConnected):
            return 2
        if error.components and "keep_bridges" in options:
            commands.say("To keep any bridge and solve each piece on its own, give --keep-bridges.")
        return 1
    except BrokenPipeError:  # as in `ecss solve … | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0


def _within(low: float, high: float, kind: Callable[[str], float] = int) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not low <= kind(text) <= high:
            raise argparse.ArgumentTypeError(f"{text} is not between {low:,} and {high:,}")
        return kind(text)

    return number


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ecss",
        description="Small 2-edge-connected spanning subgraphs, by the 17/12-approximation. "
        "With no command, starts the app.",
        allow_abbrev=False,
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(run: Callable[[argparse.Namespace], None], *, reads: bool = True) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(run.__name__, help=run.__doc__, description=run.__doc__, allow_abbrev=False)
        sub.set_defaults(run=run)
        if reads:
            sub.add_argument("file", metavar="FILE", help="a graph or saved work; - for standard input")
            sub.add_argument("--format", choices=FORMATS, metavar="F", help=f"read it as one of: {', '.join(FORMATS)}")
            sub.add_argument("--graph", type=_within(1, 10**9), metavar="K", help="take its Kth graph or sheet")
            sub.add_argument("--encoding", help="its text encoding, such as cp1251")
            sub.add_argument("--columns", metavar="A,B[,W]", help="a table's ends and weight, by name or from 1")
            sub.add_argument("--no-edge", type=float, metavar="V", help="the entry of a matrix that means no edge")
        return sub

    app = command(commands.app, reads=False)
    app.add_argument("--port", type=_within(1, 65535), help="default: 8501, or the next free one")
    app.add_argument("--address", default="127.0.0.1", help="where to listen (default: %(default)s)")

    solve = command(commands.solve)
    solve.add_argument("--method", choices=METHODS, default="css", help="default: css, the paper's algorithm")

    info = command(commands.info)
    bounds = command(commands.bounds)

    export = command(commands.export)
    export.add_argument(
        "-o", "--output", required=True, metavar="OUT", help="ends in .html, .pdf, .gif, .svg, .png, .tex or .json"
    )
    export.add_argument(
        "--step",
        type=_within(1, 10**9),
        metavar="N",
        help="for .svg, .png and .tex (default: the saved step if past the first, or else the last)",
    )
    export.add_argument("--lesson", choices=LESSONS, metavar="L", help="one of: %(choices)s")
    export.add_argument("--brief", action="store_true", default=None, help="one short sentence a step, and no proof")
    export.add_argument("--true-map", action="store_true", help="keep a file's coordinates, even if they are crowded")
    export.add_argument("--theme", choices=["light", "dark"], default="light")
    export.add_argument("--picture-only", action="store_true", help="leave out the sentence and the panels")
    export.add_argument("--side-trips", action="store_true", help="include them in a .pdf or .gif")
    export.add_argument("--handout", action="store_true", help="for .pdf: a few pages to print, not a page a step")

    course = command(commands.course, reads=False)
    course.add_argument("-o", "--output", required=True, metavar="FOLDER")

    homework = command(commands.homework, reads=False)
    who = homework.add_mutually_exclusive_group(required=True)
    who.add_argument("--students", type=_within(1, 5000), metavar="N", help="how many sheets")
    who.add_argument("--class", dest="class_list", metavar="LIST", help="a list of students: text, CSV or .xlsx")
    homework.add_argument(
        "--exercises",
        metavar="KEYS",
        help="with commas, from thin, ears, splice, alpha, bound and piles (default: ears,splice)",
    )
    homework.add_argument("--seed", type=int, metavar="S", help="another set of graphs (default: 0)")
    homework.add_argument(
        "--url", metavar="ADDRESS", help="of the app, for the links (default: http://localhost:8501/)"
    )
    homework.add_argument("--columns", metavar="A,B,…", help="the list's names and ids, by heading or from 1")
    homework.add_argument(
        "--header", type=_within(0, 10**6), metavar="LINE", help="the list's line of headings; 0 for none"
    )
    homework.add_argument("--worksheet", type=_within(1, 10**6), metavar="K", help="of a workbook, from 1")
    homework.add_argument("--encoding", help="the list's text encoding, such as cp1251")
    homework.add_argument("-o", "--output", required=True, metavar="FOLDER")

    mark = command(commands.mark, reads=False)
    mark.add_argument("folder", metavar="FOLDER", help="as `ecss homework` wrote it")
    mark.add_argument("hand_ins", metavar="HANDINS", nargs="+", help="files, folders or archives")
    mark.add_argument("-o", "--output", required=True, metavar="MARKS", help="a CSV file")

    example = command(commands.example, reads=False)
    example.add_argument("name", metavar="NAME", nargs="?")
    example.add_argument("size", metavar="SIZE", nargs="?", type=int)

    for sub in (solve, export):
        sub.add_argument("--seed", type=int, help="vary the choices that the method leaves open")
        sub.add_argument(
            "--ears",
            choices=EAR_CHOICES,
            help="long or short ears, or search for many splices or the worst answer (default: long)",
        )
        sub.add_argument(
            "--keep-bridges", action="store_true", default=None, help="keep the bridges, and solve each piece"
        )
        sub.add_argument("--improve", action="store_true", default=None, help="then shrink the answer by local search")
    for sub, seconds, what in ((solve, 60, "--method exact"), (bounds, 10, "each hard value")):
        limit = _within(0, 10**9, float)
        sub.add_argument(
            "--time-limit", type=limit, default=seconds, metavar="S", help=f"seconds for {what} (default: {seconds})"
        )
    for sub in (export, homework):
        sub.add_argument("--paper", choices=PAPERS, type=str.lower, help="default: a4")
    for sub in (solve, info, bounds):
        sub.add_argument("--json", action="store_true", help="print JSON")
    return parser
