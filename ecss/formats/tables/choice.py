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
from ecss.formats.collector import Collector
from ecss.formats.options import Doubt, Options
from ecss.formats.tables import counts, edges, lists, matrix, typed
from ecss.formats.tables.draft import Declined, Draft, Rank
from ecss.formats.tables.headers import skipped_title, took_header, without_headers
from ecss.formats.tables.rows import QUOTED, Table
from ecss.wording import count

SHAPES = {
    "edges": "edge list with no header",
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
    ("edges-header", edges.headed),
    ("edges-counts", counts.counted),
    ("adjacency", lists.bare),
    ("adjacency", lists.punctuated),
    ("adjacency", lists.unnamed),
    ("adjacency", lists.multiline),
    ("adjacency", lists.alternating),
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
        untrue = self.draft.title and skipped_title(self.draft.title)
        out.notices += [notice for notice in self.table.notices if notice != untrue]
        if (header := self.table.header) and self.format not in ("edges-header", "matrix"):
            out.notices.append(took_header(header))
        self.draft.fill(out)
        return out

    @cached_property
    def doubt(self) -> str:
        if self.draft.doubt:
            return self.draft.doubt
        text = "\n".join(row.text for row in self.table.rows if '"' in row.text or "“" in row.text)
        quoted = {name[1:-1].replace('""', '"') for name in re.findall(QUOTED, text)}
        proved = self.draft.mirrored and self.draft.rank == Rank.PROVED
        return judge.doubt(
            self.out, None if self.draft.literal else quoted, lines=not (proved or self.format == "matrix")
        )

    @cached_property
    def graph(self) -> object:
        names = list(self.out.numbers)
        return set(names), {frozenset((names[u], names[v])): weight for (u, v), weight in self.out.edges.items()}


def read(table: Table, out: Collector) -> tuple[str, Collector]:
    """The format taken, and a copy of `out` that holds the graph."""
    if not table.rows:
        raise ReadError("There is no graph here: nothing but blank lines or comments.")
    attempts, survey = _attempts(table, out.options, out), out.survey
    top = [each for each in attempts if each.draft.rank == attempts[0].draft.rank]
    survey.rows = {row.line: row.cells[:30] for row in table.rows[:13]}
    survey.choices = [choice for each in attempts for choice in _choices(each, survey.index)]
    forced, unsure = out.options.format or out.options.columns, attempts[0].table.doubt
    sound = [_forced(attempts)] if forced else [each for each in top if each.draft.rank and not each.doubt]
    typo = "" if forced or out.options.unfinished else lists.typo_in_metis(table)
    if typo and top[0].draft.rank < Rank.MARKED:
        sound = []
    if sound and (forced or not unsure) and all(each.graph == sound[0].graph for each in sound[1:]):
        sound[0].out.survey = replace(survey, marker=sound[0].draft.marker)
        return sound[0].format, sound[0].out
    blamed = max(top, key=lambda each: each.declined and each.draft.rank > 0)  # a claim knows the cause best
    cause = (unsure or "This can be read in several ways, which give different graphs") if sound else blamed.doubt
    cause = typo or cause
    leading = [choice for each in top for choice in _choices(each, survey.index)[:1]]
    if unsure:
        survey.choices.append(Options("edges", out.options.index, out.options.encoding))
        leading.append(survey.choices[-1])
    offers = {} if isinstance(cause, judge.NoEdges) else _offers(table, out, leading)
    survey.choices, survey.marker = list(offers), top[0].draft.marker
    raise Doubt(f"{cause}.", survey, f"Say how to read it: {'; '.join(offers.values())}." if offers else "")


def _attempts(table: Table, asked: Options, out: Collector) -> list[_Attempt]:
    """The best first, in an order that owes nothing to that of the readings."""
    table, attempts = without_headers(replace(table, options=asked)), []
    for format, reading in sorted(READINGS, key=lambda each: each[1].__name__):
        if _is_wanted(format, reading, table):
            try:
                attempts.append(_Attempt(format, reading(table), table, out))
            except Declined as no:
                attempts.append(_Attempt(format, Draft(no.rank, (), doubt=no.cause), table, out, declined=True))
    if not attempts:
        raise ReadError("Columns can be chosen only in an edge list." if table.rows else "There is only a header.")
    return sorted(attempts, key=lambda each: (-each.draft.rank, each.declined, list(SHAPES).index(each.format)))


def _is_wanted(format: str, reading: Callable[[Table], Draft], table: Table) -> bool:
    asked = table.options
    if asked.columns and reading not in (edges.plain, edges.headed, counts.counted if asked.format else None):
        return False
    both = table.width == 1 and {asked.format, format} == {"edges", "adjacency"}  # as "a:b" and "a-b" are
    return (both or asked.format in (None, format)) and bool(table.rows or reading is edges.headed)


def _forced(attempts: list[_Attempt]) -> _Attempt:
    if not (able := [each for each in attempts if not each.declined]):
        raise ReadError(f"{attempts[0].doubt}.")
    equal = [each for each in able if each.draft.rank == able[0].draft.rank]
    return min(equal, key=lambda each: bool(equal[1:] and each.doubt))


def _choices(attempt: _Attempt, index: int) -> list[Options]:
    given, asked = [] if attempt.declined else attempt.draft.choices, attempt.table.options
    given = [replace(each, index=index or asked.index, encoding=asked.encoding) for each in given]
    return [replace(each, format=each.format or attempt.format) for each in given]


def _offers(table: Table, out: Collector, leading: list[Options]) -> dict[Options, str]:
    """The leading choices and the sound others, each read just as its flags would have it."""
    offers: dict[Options, str] = {}
    graphs = []
    for choice in dict.fromkeys(out.survey.choices):
        try:
            taken = _forced(_attempts(table, choice, out))
            if taken.out.edges and (choice in leading or not taken.doubt) and taken.graph not in graphs:
                graphs.append(taken.graph)
                size = f"{count(len(taken.out.numbers), 'node')}, {count(len(taken.out.edges), 'edge')}"
                offers[choice] = f"{choice.flags} ({SHAPES[taken.format]}: {size})"
        except ReadError:
            continue
    return offers
