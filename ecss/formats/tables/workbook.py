"""Excel workbooks. Each sheet is a table, and formulas count as the values that were saved with them."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.collector import Collector, clean, shown
from ecss.formats.options import Doubt
from ecss.formats.tables import choice
from ecss.formats.tables.rows import Row, Table, split, tidy


def read(data: bytes, out: Collector) -> tuple[str, Collector]:
    """The sheet that was asked for, or else the first that holds edges. Notes and lists of nodes make no cycle."""
    sheets, doubts, forests = _guarded(lambda: _sheets(data)), [], []
    for index in range(len(sheets)) if out.options.index is None else [out.options.index]:
        each = Collector(replace(out.options, index=index))
        each.notices += out.notices
        sheet = each.choose(sheets)
        each.notices += [f"That is the sheet {shown(sheet.title)}."] if len(sheets) > 1 else []
        each.survey.sheets, each.survey.index = [clean(sheet.title) for sheet in sheets], index
        rows = _guarded(partial(tidy, _rows(sheet)))
        if all(len(row.cells) == 1 for row in rows):  # a CSV file that was opened with the wrong separator
            table = split("\n".join(row.cells[0] for row in rows), each)
        else:
            table = Table([row for row in rows if row.cells[1:] or not row.cells[0].startswith("# ")], "sheet")
        try:
            shape, found = choice.read(table, each)
        except Doubt as doubt:
            doubts.append(doubt)
            continue
        if len(found.edges) >= len(found.numbers):
            return shape, found
        forests.append((shape, found))
    if forests:
        return forests[0]
    raise max(doubts, key=lambda doubt: bool(doubt.survey.choices))


def as_displayed(data: bytes, most_rows: int) -> list[tuple[str, dict[int, list[str]]]]:
    """Each sheet's title and its rows by line. A whole number has the zeros and the letters that its format shows."""

    def text(cell: Any) -> str:
        value = _whole(cell.value)
        if type(value) is int and value >= 0:
            return _by_format(value, getattr(cell, "number_format", None) or "")
        return "" if value is None else str(value)

    def rows(sheet: Any) -> dict[int, list[str]]:
        found = {}
        for line, cells in enumerate(sheet.iter_rows(), 1):
            limits.require(line, limits.ROWS, "rows")
            if any(values := [text(cell) for cell in cells]):
                found[line] = values
                limits.require(len(found), most_rows, "rows")
        return found

    return _guarded(lambda: [(clean(sheet.title), rows(sheet)) for sheet in _sheets(data)])


def _by_format(value: int, pattern: str) -> str:
    """For a format of zeros and fixed text, such as 0000000, 00-0000 or "S"000000."""
    parts = re.findall(r'"[^"]*"|\\.|[-0/ ]', pattern)
    if "".join(parts) != pattern or "0" not in parts:
        return str(value)
    digits, text = str(value).zfill(parts.count("0")), ""
    for i, part in enumerate(parts):
        taken = len(digits) - parts[i + 1 :].count("0") if part == "0" else 0
        text += digits[:taken] if part == "0" else part.strip('"').removeprefix("\\")
        digits = digits[taken:]
    return text


def _guarded(action: Callable[[], list[Any]]) -> list[Any]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not matter here
            return action()
    except ReadError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each have their own, undocumented, errors
        raise ReadError(f"The workbook is damaged ({type(error).__name__}).") from None


def _sheets(data: bytes) -> list[Any]:
    import openpyxl  # slow to import, and seldom needed

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        size = sum(entry.file_size for entry in archive.infolist())
    limits.require(size, limits.INFLATED_WORKBOOK, "bytes in an unpacked workbook")
    if size > 1_000_000 and size > 100 * len(data):
        raise ReadError("The workbook unpacks to over 100 times its size, which is past the limit.")
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets = [sheet for sheet in book.worksheets if tidy(islice(_rows(sheet), 200))]
    if not sheets:
        raise ReadError("The workbook is empty.")
    return sorted(sheets, key=lambda sheet: not any(word in sheet.title.casefold() for word in ("edge", "link")))


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # the stated size may be wrong
    for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
        limits.require(line, limits.ROWS, "rows")
        cells = ["" if value is None else clean(str(value)) for value in map(_whole, values)]
        yield Row(line, cells, "\t".join(cells))


def _whole(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value
