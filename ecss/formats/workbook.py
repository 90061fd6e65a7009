"""Excel workbooks. Each sheet is a table, and formulas count as the values that were saved with them."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.cells import Row, tidy
from ecss.formats.collector import Collector, clean
from ecss.formats.rows import Table, split


def table(data: bytes, out: Collector) -> Table:
    import openpyxl  # slow to import, and seldom needed

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "xl/workbook.xml" not in archive.namelist():
                raise ReadError(
                    "This is a ZIP archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or .csv."
                )
            size = sum(entry.file_size for entry in archive.infolist())
            limits.require(size, limits.INFLATED_WORKBOOK, "bytes in an unpacked workbook")
            if size > 1_000_000 and size > 100 * len(data):
                raise ReadError("The workbook unpacks to over 100 times its size, which is past the limit.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            sheets = [sheet for sheet in book.worksheets if tidy(islice(_rows(sheet), 200))]
            if not sheets:
                raise ReadError("The workbook is empty.")
            sheets.sort(key=lambda sheet: not any(word in sheet.title.casefold() for word in ("edge", "link")))
            sheet = out.choose(sheets)
            if len(sheets) > 1:
                out.notices.append(f"That is the sheet “{sheet.title}”.")
            rows = tidy(_rows(sheet))
    except ReadError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each have their own, undocumented, errors
        raise ReadError(f"The workbook is damaged ({type(error).__name__}).") from None
    if all(len(row.cells) == 1 for row in rows):  # a CSV file that was opened with the wrong separator
        return split("\n".join(row.cells[0] for row in rows), out)
    return Table([row for row in rows if not row.cells[0].startswith("# ")], [])


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # the stated size may be wrong
    for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
        limits.require(line, limits.ROWS, "rows")
        yield Row(line, ["" if value is None else clean(str(value)) for value in map(_whole, values)])


def _whole(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value
