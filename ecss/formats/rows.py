"""Typed or saved text as rows of cells: finds the separator, and drops comments and blank rows."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ecss.errors import ReadError
from ecss.formats import limits, own, typed
from ecss.formats.cells import QUOTED, Lines, Row, tidy, words
from ecss.formats.collector import Collector, clean

_SAMPLE = 400


@dataclass(slots=True)
class Table:
    rows: list[Row]
    comments: list[str]  # those above the first row
    shape: str | None = None  # "edges" or "adjacency", where the punctuation settles it
    separator: str = ""


def split(text: str, out: Collector) -> Table:
    limits.require(text.count("\n"), limits.RECORDS, "lines")
    limits.require(sum(map(text.count, ",;\t|")), limits.CELLS, "cells")
    lines: Lines = []
    comments: list[str] = []
    skipped: list[str] = []
    for place, line in enumerate(text.split("\n"), 1):
        trimmed = line.strip()
        if trimmed.startswith(("#", "%", "//")) and not trimmed.startswith(("#,", "#;")):  # a column called #
            (skipped if lines else comments).append(trimmed)
        elif trimmed:
            lines.append((place, line))
    limits.require(len(lines), limits.ROWS, "rows")
    out.skipped_comments(len(skipped))
    lines = _one_graph(lines, out)
    if lines and (told := re.fullmatch(r'"?sep=(.)"?\s*', lines[0][1], re.IGNORECASE)) and told[1] in ",;\t|":
        return Table(tidy(_delimited(lines[1:], told[1])), comments, separator=told[1])
    sample = [line.strip()[:2000] for _, line in lines[:_SAMPLE]]
    bare = [re.sub(QUOTED, "q", line).split(" #")[0] for line in sample]
    if bare and ((has_heads := typed.is_headed(bare)) or typed.is_dashed(bare)):
        rows, shape = typed.headed(lines, out) if has_heads else typed.dashed(lines, out)
        return Table(tidy(rows), comments, shape)
    separator = _separator(bare)
    if separator and _is_pairs(bare, separator):
        pairs = (Row(place, words(item)) for place, line in lines for item in line.split(separator))
        return Table(tidy(pairs), comments, "edges")
    if separator:
        return Table(tidy(_delimited(lines, separator)), comments, separator=separator)
    return Table(tidy(Row(place, words(line)) for place, line in lines), comments)


def _one_graph(lines: Lines, out: Collector) -> Lines:
    """House of Graphs writes several adjacency lists or matrices into one file, with blank lines between them."""
    starts = [i for i, (place, _) in enumerate(lines) if not i or place > lines[i - 1][0] + 1]
    if len(starts) < 2 or 3 * len(starts) > len(lines):
        return lines
    blocks = [lines[start:end] for start, end in pairwise([*starts, len(lines)])]
    lists = all(re.match(r"\s*[01] ?:", block[0][1]) and len(block) > 2 for block in blocks)
    squares = all(re.fullmatch(rf"(?:[01] ?){{{len(block)}}}", line.strip()) for block in blocks for _, line in block)
    return out.choose(blocks) if lists or squares else lines


def _separator(bare: list[str]) -> str:
    if all(re.fullmatch(r"[^\s,;]+ +[^\s,;]+( +-?\d+(,\d+)?)?", line) or "," not in line for line in bare):
        bare = [line.replace(",", ".") for line in bare]  # weights with a decimal comma
    bare = [re.sub(r"\{[^{}]*\}", "q", line) for line in bare]
    crowded = [line for line in bare if re.search(r"[\s,;|]", line)]
    best = max("\t;,|", key=lambda separator: sum(separator in line for line in crowded))
    hits = sum(best in line for line in crowded)
    return best if hits and 2 * hits >= len(crowded) else ""


def _is_pairs(bare: list[str], separator: str) -> bool:
    """As in "1 2, 2 3, 3 1", and unlike in "New York,San Jose"."""
    rows = [[item.split() for item in line.split(separator) if item.strip()] for line in bare]
    items = [tuple(item) for row in rows for item in row]
    if any(len(item) != 2 for item in items) or len(set(items)) < len(items):
        return False
    return any(len(row) != 2 for row in rows) or all(
        len(word) == 1 or word.isdigit() for item in items for word in item
    )


def _delimited(lines: Lines, separator: str) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for _, line in lines), delimiter=separator, skipinitialspace=True)
    first = 0
    try:
        for cells in reader:
            if (
                reader.line_num > first + 1
                and "".join(line for _, line in lines[first : reader.line_num]).count('"') % 2
            ):
                raise ReadError(f"Line {lines[first][0]}: a quotation mark is never closed.")
            yield Row(lines[first][0], [own.unguarded(clean(cell)) for cell in cells])
            first = reader.line_num
    except csv.Error:
        raise ReadError(
            f"Line {lines[first][0]}: a cell is far too long, or a quotation mark is never closed."
        ) from None
