"""What stands round the data of a table: titles and a header above it, and totals below. All readings share this."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from ecss.errors import ReadError
from ecss.formats.judge import HEADINGS, style
from ecss.formats.options import SkippedTitle
from ecss.formats.tables.columns import is_numeric, is_usual, named_ends, named_weights, names_lists
from ecss.formats.tables.rows import Row, Table, at

_PROSE = re.compile(r"(^|\w )(of|from|between|for|the|in|with) \w+ \w|\w\s\w.*:$|=$")
_DIGIT = re.compile("[0-9]")
TOTALS = ("total", "sum")


def without_headers(table: Table) -> Table:
    """The table with its data alone as rows. `--format edges` keeps a header as data, and without columns a title."""
    rows, asked = table.rows, table.options
    if asked.format == "edges" and not asked.columns:
        return _without_totals(table)
    place = _header_asked_for(table)
    top, headed, doubt = _above(table) if place is None else (place + 1, True, "")
    if not headed and asked.format == "edges-header":
        top, headed = next((i + 1 for i, row in enumerate(rows[:13]) if i >= top - 1 and row.cells[1:]), 1), True
    titles, header = rows[: top - headed], rows[top - 1] if headed and asked.format != "edges" else None
    again = header.cells if header and named_ends(header.cells) else None  # as where files were joined
    data = [row for row in rows[top if header else len(titles) :] if row.cells != again]
    notices = [*map(skipped_title, titles[:4])]
    notices += [f"Skipped the other lines above line {rows[len(titles)].line} too."] if len(titles) > 4 else []
    if not (top or asked.format) and _may_be_pandas(table):
        notices.append(f"Read {rows[0]} as an edge. If pandas wrote it as a header, read the table as under a header.")
    return _without_totals(replace(table, rows=data, header=header, titles=titles, notices=notices, doubt=doubt))


def skipped_title(row: Row) -> str:
    return SkippedTitle(f"Skipped line {row.line}, {row}, as a title.")


def took_header(header: Row) -> str:
    return f"Took line {header.line}, {header}, as a header."


def _above(table: Table) -> tuple[int, bool, str]:
    """How many rows stand above the data, whether the last of them is a header, and any doubt."""
    rows, top, doubt = table.rows, 0, ""
    for place, row in enumerate(rows[:14]):
        if is_usual(row.cells) and _names_ends(rows, place):
            return place + 1, True, ""
    if _may_be_pandas(table):  # then as an edge it would be the only loose end, or a repeat with another weight
        degree = Counter(cell for row in rows[1:] for cell in row.cells[:2])
        twice = any(row.cells[:2] == ["0", "1"] and row.cells != rows[0].cells for row in rows[1:])
        if twice or ("0" not in degree and min(degree.values()) > 1 and all(len({*r.cells[:2]}) > 1 for r in rows)):
            return 1, True, at(rows[0], f"{rows[0]} may be the header of pandas, or an edge")
    while top < min(4, len(rows) - 1):
        if _names_ends(rows, top) or _numbers_columns(rows[top], rows[top + 1]) or names_lists(rows[top].cells):
            return top + 1, True, ""
        if (sure := _stands_apart(rows[top], rows[top + 1 :], table.separator, first=not top)) is None:
            break
        doubt = "" if sure else at(rows[top], f"{rows[top]} may be a title or a header, or else data")
        top += 1
    return top, top > 0 and _spans(rows[top - 1], rows[top:]), doubt


def _header_asked_for(table: Table) -> int | None:
    rows, asked = table.rows, table.options
    wanted = {each.casefold() for each in asked.columns if isinstance(each, str)}
    for place, row in enumerate(rows[:13] if asked.header or wanted else ()):
        if (asked.header or row.line) == row.line and wanted <= {cell.casefold() for cell in row.cells}:
            return place
    if asked.header or (wanted and asked.format != "edges"):
        raise ReadError(at(rows[0], f"no header names the columns that were asked for; this row is {rows[0]}."))
    return None


def _names_ends(rows: list[Row], place: int) -> bool:
    """Whether words such as Source and Target are column names here, and not nodes or part of a title."""
    cells = rows[place].cells
    ends = None if cells[0].endswith(":") else named_ends(cells)  # a colon ends the head of a list
    below = [row.cells for row in rows[place + 1 :] if row.cells != cells] if ends else []
    if not ends or (len(cells) > 3 and below and max(map(len, below)) <= max(ends)):
        return False
    weighted = any(is_numeric(other[i] for other in below if other[i:]) for i in named_weights(cells)[:1])
    if not place and (is_usual(cells) or (weighted and all(len(other) == len(cells) for other in below))):
        return True
    names = {cells[i] for i in ends}
    alike = style(min(names)) == "v0" and any(style(other[0]) == "v0" for other in below)
    return bool(below) and not alike and all(map(names.isdisjoint, [*(row.cells for row in rows[:place]), *below]))


def _numbers_columns(row: Row, below: Row) -> bool:
    """pandas and R number their columns. A corner shows that this is no edge, and so do names under it."""
    numbers, wider = row.cells[not row.cells[0] :], len(below.cells) - len(row.cells)
    corner, first = not row.cells[0] or (wider == 1 and row.text[0] == " "), int(numbers[0] != "0")
    counting = len(numbers) > 1 and numbers == [str(first + i) for i in range(len(numbers))]
    return counting and (corner or not (first or wider or style(below.cells[0]) == "0"))


def _may_be_pandas(table: Table) -> bool:
    row = table.rows[0]
    numbers = len(table.rows) > 2 and row.cells == ["0", "1", "2"][: table.width] and is_numeric(table.rows[1].cells)
    return numbers and bool(table.separator or row.text[0] == " ")


def _spans(row: Row, below: list[Row]) -> bool:
    """Whether it has a name for each column, or for each but the row names."""
    wider = max(len(other.cells) for other in below) - len(row.cells)
    named = len(row.cells) > 1 and not any("=" in cell or cell.isdigit() for cell in row.cells)
    return named and (wider == 0 or (wider == 1 and len({other.cells[0] for other in below}) == len(below)))


def _stands_apart(row: Row, below: list[Row], separator: str, *, first: bool) -> bool | None:
    """True for a row that is no data, False for one that may be none, and None for data.

    It must be unlike the rows below, and either be worded as a heading or share no name with them.
    """
    text, line, sample = "\n".join(other.text for other in below), " ".join(row.cells)[:500], below[:1000]
    words = re.findall(r"\w+", line)[:20]
    new = {word for word in words if word not in text or not re.search(rf"\b{word}\b", text)}
    weighted = len(row.cells) == len(sample[0].cells) == 3 and is_numeric([row.cells[2], sample[0].cells[2]])
    symbol = any(cell and not _lead(cell) and cell in text for cell in row.cells[:2])  # a node, such as an emoji
    if is_numeric(new) or weighted or symbol or re.search(r"=\W*\d", line):
        return None
    if not any(row.cells[:2]) and all(below[0].cells[:2]):
        return True
    leads = [_lead(cell) for cell in row.cells[:3]]
    under = [{_lead(other.cells[i]) for other in sample if other.cells[i:]} - {""} for i in range(len(leads))]
    own, usual = [lead for lead in leads if lead][:2], set().union(*under[:2])
    over_numbers = any(_over_numbers(row, i, sample, styles) for i, styles in enumerate(under))
    other_width = all(len(other.cells) != len(row.cells) for other in sample)
    other_style = not usual.issuperset(own)
    heading = any(map(HEADINGS.fullmatch, new if is_numeric({*words} - new) else new & {words[0]}))
    if heading and (over_numbers or other_width or other_style):
        return True
    prose = (other_width or other_style) and bool(_PROSE.search(line))
    telling = words[:1] if prose else words
    if separator and not (prose or other_width):  # a further column's name may well be among its values
        telling = words[:2] + re.findall(r"\w+", "".join(row.cells[1:2]))[:1]
    old = [word for word in telling if word not in new]
    gaps = [after.line > before.line + 1 for before, after in pairwise([row, *sample])]
    set_off = any(gaps[:2]) and gaps.count(True) == 1 and len(gaps) > 3 and words[0] in new  # by a blank line
    if own[:1] == ["0"] or old[1:] or (old and not (old[0].isdigit() and (separator or old[0] not in words[:2]))):
        return False if set_off and own[:1] == ["word"] and is_numeric(old) else None
    if over_numbers or prose:
        return True
    worded = all(re.fullmatch(r"\W?|[^\W\d][ .\w-]*", cell) for cell in row.cells[:2])
    if other_style or (other_width and "word" in own):
        lettered = {*own} & {"a", "A"} and usual & {"a", "A"}
        like_an_edge = len(row.cells) == 2 and separator if other_width else lettered or not worded
        return len(words) > 1 and not like_an_edge  # and one word may be a node
    others, placed = _apart(sample), set_off or (first and _spans(row, below))
    if placed and worded and own == ["word", "word"] and 5 * others < len(sample):  # words above words, but alone
        return len(below) > 2 and 50 * others < len(sample)
    return None


def _over_numbers(row: Row, place: int, below: list[Row], styles: set[str]) -> bool:
    """Whether the cell is a word, while those under it are numbers or are numbered."""
    cell, under = row.cells[place], [cell for other in below for cell in other.cells[place : place + 1] if cell]
    numbered = place < 2 and len(under) > 2 and not _DIGIT.search(cell) and all(map(_DIGIT.search, under))
    return _lead(cell) not in ("0", "") and (styles == {"0"} or numbered)


def _lead(cell: str) -> str:
    return style(found[0]) if (found := re.search(r"\w+", cell)) else ""


def _apart(rows: list[Row]) -> int:
    """How many rows share no name with the others."""
    width = 3 if len({row.cells[0] for row in rows}) == len(rows) else 2  # the first column may name the rows
    uses = Counter(cell for row in rows for cell in row.cells[:width])
    return sum(all(uses[cell] == 1 for cell in row.cells[:width]) for row in rows)


def _without_totals(table: Table) -> Table:
    *rows, last = table.rows or [Row(0, [], "")]
    word = next((cell for cell in last.cells[:2] if cell.casefold().rstrip(":") in TOTALS), None)
    spreadsheet = "" in last.cells[:2] or (len(last.cells) > 3 and is_numeric(last.cells[1:]))
    if not word or not spreadsheet or len(rows) < 2 or any(word in row.cells for row in rows[1:]):
        return table
    return replace(table, rows=rows, notices=[*table.notices, f"Skipped line {last.line} as a row of totals."])
