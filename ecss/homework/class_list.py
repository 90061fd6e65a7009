"""A list of students, as a course system or an office saves it. In doubt, a row is a student."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice

from ecss.errors import ReadError
from ecss.formats import archives, limits
from ecss.formats.collector import clean, shown
from ecss.formats.decode import decode
from ecss.formats.tables import workbook
from ecss.homework.headings import is_label, kind_of, may_be_a_name
from ecss.wording import count, listing

MOST_STUDENTS = 5000
_HEADER_WITHIN = 30  # rows
_MOST_COLUMNS = 2000

Rows = dict[int, list[str]]  # by line, without the empty ones


@dataclass(frozen=True)
class ListOptions:
    columns: Sequence[str] = ()  # by heading, or counting from 1
    header: int | None = None  # the line of the headings; 0 for none
    worksheet: int | None = None  # from 1
    encoding: str | None = None


@dataclass
class ClassList:
    columns: list[str]
    students: list[list[str]]
    notes: list[str] = field(default_factory=list)  # what was skipped or assumed


def read_class(data: bytes, options: ListOptions) -> ClassList:
    notes: list[str] = []
    limits.require(len(data), limits.BYTES, "bytes")
    data, _ = archives.unpack(data, "", notes)
    if data.startswith(archives.ZIP):
        rows = _from_workbook(data, options, notes)
    else:
        rows = _from_text(decode(data, options.encoding, notes), options)
        notes[:] = [note.replace("choose its encoding", "give --encoding") for note in notes]
    header = _header(rows) if options.header is None else options.header
    if header and header not in rows:
        raise ReadError(f"--header names line {header}, which is empty or missing.")
    width = max(map(len, rows.values()), default=0)
    limits.require(width, _MOST_COLUMNS, "columns")
    rows = {line: [*cells, *[""] * (width - len(cells))] for line, cells in rows.items()}
    headings = [clean(cell) for cell in rows[header]] if header else [""] * width
    body = {line: cells for line, cells in rows.items() if line > header}
    notes += [f"Skipped line {line}, above the headings: {_start(rows[line])}" for line in rows if line < header]
    if not header and options.header is None and width > 1:
        notes.append("No headings were recognised, so each line is a student. If one is not, give --header LINE.")
    chosen = _chosen(headings, options.columns) if options.columns else _identifying(headings, body, notes)
    names = [headings[i] or ("name" if width == 1 else f"column {i + 1}") for i in chosen]
    students = _students(headings, body, chosen, notes)
    if not students:
        raise ReadError("The list has no students." + " If its first line is one, give --header 0." * bool(header))
    if (
        len(students) == 1
        and not header
        and options.header is None
        and len(re.findall("[,;\t]", "\t".join(students[0]))) > 1
    ):
        raise ReadError(
            "The list is one line, which may hold several students. Put each on a line, or give --header 0."
        )
    limits.require(len(students), MOST_STUDENTS, "students")
    if twins := [row for row, times in Counter(map(tuple, students)).items() if times > 1]:
        notes.append(f"Some rows are alike, and each gets its own sheet: {listing([_start(row) for row in twins])}")
    return ClassList(names, students, notes)


def _start(cells: Sequence[str]) -> str:
    return shown(clean(" ".join(cells)))


def _from_workbook(data: bytes, options: ListOptions, notes: list[str]) -> Rows:
    sheets = workbook.as_displayed(data, MOST_STUDENTS + 1000)
    titles = [f"{i} ({shown(title)})" for i, (title, _) in enumerate(sheets, 1)]
    if options.worksheet:
        if options.worksheet > len(sheets):
            raise ReadError(f"There is no worksheet {options.worksheet}. The workbook has {listing(titles)}.")
        return sheets[options.worksheet - 1][1]
    likely = [i for i, (_, rows) in enumerate(sheets) if _header(rows)] or list(range(len(sheets)))
    if len(likely) > 1:
        raise ReadError(
            f"Students may be on the worksheets {listing([titles[i] for i in likely])}. Give --worksheet K."
        )
    if len(sheets) > 1:
        notes.append(f"Read only the worksheet {titles[likely[0]]} of {len(sheets)}. For another, give --worksheet K.")
    return sheets[likely[0]][1]


def split(text: str, separator: str) -> Rows:
    reader, rows, line = csv.reader(io.StringIO(text), delimiter=separator, strict=True), {}, 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows[line] = cells
            line = reader.line_num + 1
    except csv.Error:
        raise ReadError(
            f"Line {line}: a quotation mark is misplaced or never closed, which could hide students."
        ) from None
    return rows


def _from_text(text: str, options: ListOptions) -> Rows:
    if re.match(r"\s*(<[!?a-zA-Z]|[\[{]\s*[\[{\"])", text):
        raise ReadError("The list is HTML, XML or JSON. Save it as .csv or .xlsx.")
    text = re.sub(r"(?i)\Asep=.$", "", text, flags=re.MULTILINE)  # Excel's own hint
    lines = {i: line for i, line in enumerate(text.split("\n"), 1) if line.strip(" \t,;")}
    limits.require(len(lines), 20 * MOST_STUDENTS, "lines")
    head = [lines[options.header]] if options.header in lines else list(islice(lines.values(), _HEADER_WITHIN))

    def merit(separator: str) -> tuple[int, int]:
        cells = [line[:100_000].split(separator) for line in head]
        headings = max((sum(bool(kind_of(cell)) for cell in row) for row in cells if len(row) > 1), default=0)
        return headings, sum(len(row) > 1 for row in cells) * (1 + (separator != ","))

    separator = max("\t;|,", key=merit)
    if merit(separator)[1]:
        try:
            rows = split(text, separator)
        except ReadError:
            if merit(separator)[0] or options.header:
                raise
        else:
            # With no headings, a comma may be part of a name: "Last, First".
            has_ids = all(
                len(cells) > 1 and re.search(r"[\d@]", "".join(cells)) for cells in islice(rows.values(), 1, None)
            )
            if separator != "," or options.header or options.columns or _header(rows) or (has_ids and len(rows) > 1):
                alone = _header(rows) and len(rows[_header(rows)]) == 1  # one column, whose names may hold commas
                if not alone:
                    return rows
    return {i: [re.sub(r'^"([^"]*)"$', r"\1", line.strip())] for i, line in lines.items()}


def _is_id(cell: str) -> bool:
    return "@" in cell or bool(re.fullmatch(r"#?\w{0,3}\d{3,}", cell.strip()))


def _header(rows: Rows) -> int:
    """The line with the most known headings, or 0. One such word may be somebody's name, so it needs support."""
    best, most = 0, 0
    for position, (line, cells) in enumerate(islice(rows.items(), _HEADER_WITHIN)):
        known = [cell for cell in cells if kind_of(cell)]
        if len(known) <= most or any("@" in cell for cell in cells):
            continue
        is_sure = any(not may_be_a_name(cell) for cell in known)
        if len(known) == 1 or not is_sure:
            later = [row for other, row in rows.items() if other > line]
            over_ids = not any(map(_is_id, cells)) and sum(any(map(_is_id, row)) for row in later) > len(later) / 2
            alone = sum(bool(cell.strip()) for cell in cells) == 1
            if not (over_ids or (position == 0 and (is_sure or alone)) or (position < 3 and is_sure and alone)):
                continue
        best, most = line, len(known)
    return best


def _chosen(headings: list[str], wanted: Sequence[str]) -> list[int]:
    folded, found = [heading.casefold() for heading in headings], []
    for word in wanted:
        if clean(word).casefold() in folded and word.strip():
            found.append(folded.index(clean(word).casefold()))
        elif re.fullmatch("[0-9]{1,4}", word.strip()) and 1 <= int(word) <= len(headings):
            found.append(int(word) - 1)
        else:
            known = listing([shown(each) for each in headings if each], 12) or count(len(headings), "column")
            raise ReadError(f"The list has no column {shown(word)}. It has {known}.")
    return list(dict.fromkeys(found))


def _identifying(headings: list[str], body: Rows, notes: list[str]) -> list[int]:
    """The columns of names and ids. Where those cannot be told, all that hold anything."""
    filled = [i for i in range(len(headings)) if any(cells[i].strip() for cells in body.values())]
    known = [i for i in filled if kind_of(headings[i])]
    if twice := [heading for heading, times in Counter(headings[i] for i in known).items() if times > 1]:
        raise ReadError(
            f"Several columns are headed {shown(twice[0])}, so a row may hold several students. "
            "Put each student on a row, or choose the columns with --columns."
        )
    if any(kind_of(headings[i]) == "name" for i in known):
        has_numbers = any(kind_of(headings[i]) == "number" for i in known)
        return [
            i for i in filled if i in known or (not has_numbers and _holds_ids([cells[i] for cells in body.values()]))
        ]
    if known:
        notes.append("No column of names was recognised. To name one, give --columns.")
    return known if known and all(any(cells[i].strip() for i in known) for cells in body.values()) else filled


def _holds_ids(cells: list[str]) -> bool:
    """For a heading that is not known."""
    given = [cell.strip() for cell in cells if cell.strip()]
    return len(set(given)) == len(given) and all(
        re.fullmatch(r"(?=(?:\D*\d){4})[\w/#]+(-\w+)?", cell) for cell in given
    )


def _students(headings: list[str], body: Rows, chosen: list[int], notes: list[str]) -> list[list[str]]:
    marked = {i for i in chosen if all(cells[i].startswith("#") for cells in body.values() if cells[i])}  # Brightspace
    students = []
    for line, cells in body.items():
        if any("\n" in cells[i].strip() and re.search("[,;\t]|\n.*\n", cells[i]) for i in chosen):
            raise ReadError(f"Line {line}: a name or an id runs over several lines, which could hide students.")
        row = [_value(cells[i][i in marked :]) for i in chosen]
        if reason := _no_student(row, dict(zip(headings, map(clean, cells), strict=True))):
            notes.append(f"Skipped line {line}, {reason}: {_start(cells)}")
        else:
            students.append(row)
    return students


def _value(cell: str) -> str:
    """Without the ="…" that keeps a spreadsheet from changing it."""
    wrapped = re.fullmatch(r'="(.*)"', cell := clean(cell))
    return wrapped[1].replace('""', '"') if wrapped else cell


def _no_student(row: list[str], cells: dict[str, str]) -> str:
    given = [value for value in row if value]
    if not given:
        return "with no name and no id"
    if len(row) > 1 and len(given) == 1 and is_label(given[0]):
        return "which is about the grades"
    if all(heading == value for heading, value in cells.items()):
        return "which repeats the headings"
    if ", ".join(row).startswith("Student, Test,") and cells.get("SIS User ID") == "":
        return "the course system's test student"
    return ""
