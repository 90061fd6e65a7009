"""The edge list and the CSV that `write.py` makes, known by their first line and read with no guessing.

Text that has such a first line, but strays from the form below it, is left to the table readers.
"""

import re

from ecss.formats import limits
from ecss.formats.collector import Collector, clean

_QUOTED = r'"(?:[^"]++|"")++"'
_WORD = rf"{_QUOTED}|[\w.]++"
_WEIGHT = r"[+-]?[0-9.]++(?:[eE][+-]?[0-9]++)?"
_EDGE_LINE = re.compile(rf"({_WORD})(?: ++({_WORD})(?: ++({_WEIGHT}))?)?(?: ++#.*)?")
_FORMS = {
    "# source target": ("edges", _EDGE_LINE),
    "# source target weight": ("edges", _EDGE_LINE),
    "source,target": ("edges-header", re.compile(rf'({_QUOTED}),(?:({_QUOTED})|"")()')),
    "source,target,weight": ("edges-header", re.compile(rf'({_QUOTED}),(?:({_QUOTED})|""),"({_WEIGHT})?"')),
}
_FORMULA = re.compile(r"'*[=+\-@]")


def guarded(name: str) -> str:
    """A name that a spreadsheet would run as a formula gets an apostrophe."""
    return f"'{name}" if _FORMULA.match(name) else name


def unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell


def read(text: str, out: Collector, format: str | None) -> str | None:
    """Returns the format, or None, with nothing collected, if the text is not ours."""
    header = text[:40].partition("\n")[0]
    if header not in _FORMS or format not in (None, _FORMS[header][0]):
        return None
    shape, form = _FORMS[header]
    limits.require(text.count("\n"), limits.RECORDS, "lines")
    rows, comments = [], 0
    for line in filter(None, map(str.strip, text.split("\n")[1:])):
        if found := form.fullmatch(line):
            rows.append(found.groups(""))
        elif line[0] == "#" and rows:
            comments += 1
        else:
            return None
    limits.require(len(rows), limits.ROWS, "rows")

    def name(word: str) -> str:
        bare = clean(word[1:-1].replace('""', '"') if word[0] == '"' else word)
        return bare if shape == "edges" else unguarded(bare)

    for u, v, weight in rows:
        if v:
            out.edge(name(u), name(v), weight or None)
        else:
            out.node(name(u))
    out.skipped_comments(comments)
    return shape if rows else None
