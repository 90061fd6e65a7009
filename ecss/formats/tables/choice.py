"""Try every reading of a table, and take one or ask.

Only the highest rank that any reading claims counts. If its sound drafts all give one graph, that is taken.
"""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property

from ecss.errors import ReadError
from ecss.formats import judge
from ecss.formats.collector import Collector, number
from ecss.formats.options import Doubt, Options
from ecss.formats.tables import counts, edges, header, lists, matrix, typed
from ecss.formats.tables.draft import Declined, Draft
from ecss.formats.tables.rows import QUOTED, Table
from ecss.wording import count

SHAPES = {
    "edges": "edge list, every row an edge",
    "edges-header": "edge list under a header row",
    "edges-counts": "edge list under a line of counts",
    "adjacency": "adjacency lists",
    "matrix": "adjacency matrix",
    "sif": "SIF: a node, a kind of link, its neighbours",
}
READINGS: list[tuple[str, Callable[[Table], Draft]]] = [
    ("edges", edges.plain),
    ("edges", typed.links),
    ("edges", typed.pairs),
    ("edges-header", header.headed),
    ("edges-counts", counts.counted),
    ("adjacency", lists.bare),
    ("adjacency", lists.punctuated),
    ("adjacency", lists.by_position),
    ("adjacency", lists.multiline),
    ("matrix", matrix.square),
    ("sif", lists.sif),
]


@dataclass
class _Attempt:
    format: str
    draft: Draft
    table: Table
    start: Collector
    declined: bool = False

    @cached_property
    def out(self) -> Collector:
        out = deepcopy(self.start)
        self.draft.fill(out)
        return out

    @cached_property
    def doubt(self) -> str:
        if cause := self.draft.doubt or self.draft.check():
            return cause
        text = "\n".join(row.text for row in self.table.rows if '"' in row.text or "“" in row.text)
        quoted = {name[1:-1].replace('""', '"') for name in re.findall(QUOTED, text)}
        return judge.doubt(self.out, None if self.draft.literal else quoted)

    @cached_property
    def graph(self) -> object:
        names = list(self.out.numbers)
        return set(names), {frozenset((names[u], names[v])): weight for (u, v), weight in self.out.edges.items()}


def read(table: Table, out: Collector) -> tuple[str, Collector]:
    """The format taken, and a copy of `out` that holds the graph."""
    if not table.rows:
        raise ReadError("There is no graph here: nothing but blank lines or comments.")
    table, survey = replace(table, options=out.options), out.survey
    attempts = _attempts(table, out)
    top = [each for each in attempts if each.draft.rank == attempts[0].draft.rank]
    survey.rows = {row.line: row.cells[:30] for row in table.rows[:13]}
    survey.choices = [choice for each in attempts for choice in _choices(each, survey.index)]
    if out.options.format or out.options.columns:
        sound = [_forced(attempts)]
    else:
        sound = [each for each in top if not each.doubt and each.draft.rank]
    if sound and all(each.graph == sound[0].graph for each in sound[1:]):
        sound[0].out.survey = replace(survey, marker=sound[0].draft.marker)
        return sound[0].format, sound[0].out
    blamed = max(top, key=lambda each: each.declined and each.draft.rank > 0)  # a claim knows the cause best
    cause = "This can be read in several ways, which give different graphs" if sound else blamed.doubt
    leading = [choice for each in top for choice in _choices(each, survey.index)[:1]]
    offers = _offers(table, out, leading) if judge.NO_EDGES[1:] not in cause else {}
    survey.choices, survey.marker = list(offers), top[0].draft.marker
    raise Doubt(f"{cause}.", survey, f"Say how to read it: {'; '.join(offers.values())}." if offers else "")


def _attempts(table: Table, out: Collector) -> list[_Attempt]:
    """The best first, in an order that owes nothing to that of the readings."""
    asked, titles = table.options, _titles(table)
    wanted = [asked.format] if asked.format else ["edges", "edges-header"] if asked.columns else list(SHAPES)
    readings = [each for each in READINGS if each[0] in wanted]
    if asked.columns:
        readings = [each for each in readings if each[1] in (edges.plain, header.headed, counts.counted)]
    if not readings:
        raise ReadError("Columns can be chosen only in an edge list.")
    readings.sort(key=lambda each: each[1].__name__)
    attempts = [_attempt(*each, table, 0, out) for each in readings]
    best = max(each.draft.rank for each in attempts)
    for place, first in enumerate(attempts):  # a reading that fails on all the rows may try those under a title
        if titles and not _holds(first, best):
            later = [_attempt(*readings[place], table, skip, out) for skip in range(1, titles + 1)]
            claim = max([first, *later], key=lambda each: (each.draft.rank, not each.declined))
            attempts[place] = next((each for each in later if _holds(each, best)), claim)
    return sorted(attempts, key=lambda each: (-each.draft.rank, each.declined, list(SHAPES).index(each.format)))


def _attempt(format: str, reading: Callable[[Table], Draft], table: Table, skip: int, out: Collector) -> _Attempt:
    try:
        draft = reading(replace(table, rows=table.rows[skip:]) if skip else table)
    except Declined as no:
        return _Attempt(format, Draft(no.rank, (), doubt=str(no)), table, out, declined=True)
    draft.notices[:0] = [f"Skipped line {row.line}, {row}, as a title." for row in table.rows[:skip]]
    return _Attempt(format, draft, table, out)


def _holds(attempt: _Attempt, best: int) -> bool:
    """A draft below the best rank is not judged, which would mean building it."""
    rank, forced = attempt.draft.rank, attempt.table.options.format
    return not attempt.declined and bool(forced or 0 < rank < best or (rank and not attempt.doubt))


def _titles(table: Table) -> int:
    """How many rows at the top may be prose: they are worded as headings, or their words do not come back."""
    for place, row in enumerate(table.rows[: min(3, len(table.rows) - 1)]):
        words = re.findall(r"\w+", " ".join(row.cells)[:500])
        if not words or number(words[0]) is not None:
            return place
        if judge.HEADINGS.fullmatch(words[0]) or re.search(r"\w\s\w.*:$|=$", row.text.rstrip()[-500:]):
            continue
        below = "\n".join(" ".join(other.cells) for other in table.rows[place + 1 :])
        prose = len(words) > 3 and not {"of", "from", "between", "for", "the", "in"}.isdisjoint(words)
        telling = words[:2] if prose else [word for word in words[:9] if len(words) < 4 or not word.isdigit()]
        if len(words[0]) < 2 or any(word in below and re.search(rf"\b{word}\b", below) for word in telling):
            return place
    return min(3, len(table.rows) - 1)


def _forced(attempts: list[_Attempt]) -> _Attempt:
    if taken := next((each for each in attempts if not each.declined), None):
        return taken
    raise ReadError(f"{attempts[0].doubt}.")


def _choices(attempt: _Attempt, index: int) -> list[Options]:
    given = [] if attempt.declined else attempt.draft.choices
    asked = attempt.table.options
    return [replace(each, format=attempt.format, index=index or asked.index, encoding=asked.encoding) for each in given]


def _offers(table: Table, out: Collector, leading: list[Options]) -> dict[Options, str]:
    """The leading choices and the sound others, each read just as its flags would have it."""
    offers: dict[Options, str] = {}
    graphs = []
    for choice in dict.fromkeys(out.survey.choices):
        try:
            taken = _forced(_attempts(replace(table, options=choice), out))
            if taken.out.edges and (choice in leading or not taken.doubt) and taken.graph not in graphs:
                graphs.append(taken.graph)
                size = f"{count(len(taken.out.numbers), 'node')}, {count(len(taken.out.edges), 'edge')}"
                offers[choice] = f"{choice.flags} ({SHAPES[taken.format]}: {size})"
        except ReadError:
            continue
    return offers
