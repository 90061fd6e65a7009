"""Rows of cells, and the cells of a line that has no fixed separator."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

from ecss.formats import limits
from ecss.formats.collector import clean

Lines: TypeAlias = list[tuple[int, str]]  # with their numbers

QUOTED = r'"(?:[^"]|"")*+"|“[^”“]*+”'
LINK = r"<-{1,3}>|[-=]{1,3}>|<-{1,3}|-{2,3}|[–—→↔]"
ARROW = re.compile(rf"{LINK}|-")
_WORD = re.compile(rf"({QUOTED})|(\{{[^{{}}]*+\}})|((?<!\S)#.*)|((?<!\S)-?\d++,\d++$)|([^\s,;]+)")
_PLAIN_LINE = re.compile(r"[\w. \t]*")


@dataclass(slots=True)
class Row:
    line: int
    cells: list[str]


def tidy(rows: Iterable[Row]) -> list[Row]:
    """Drop empty rows, empty cells at the ends of rows, and empty columns on the left."""
    kept, cells = [], 0
    for row in rows:
        cells += len(row.cells)
        limits.require(cells, limits.CELLS, "cells")
        while row.cells and not row.cells[-1]:
            row.cells.pop()
        if row.cells:
            kept.append(row)
    if margin := min((next(i for i, cell in enumerate(row.cells) if cell) for row in kept), default=0):
        for row in kept:
            del row.cells[:margin]
    return kept


def words(line: str) -> list[str]:
    """The cells of a line that has no fixed separator."""
    if len(line) > 100_000:
        limits.require(line.count(" "), limits.RECORDS, "entries on a line")
    if line.isascii() and _PLAIN_LINE.fullmatch(line):
        return line.split()
    cells = []
    for quoted, braces, comment, decimal, word in _WORD.findall(line.strip()):
        if quoted:
            cells.append(clean(quoted[1:-1].replace('""', '"')))
        elif decimal and len(cells) < 2:
            cells += decimal.split(",")
        elif not comment:
            cells.append(clean(braces or decimal or word))
    if len(cells) >= 3 and ARROW.fullmatch(cells[1]) and '"' not in line and not any(map(ARROW.fullmatch, cells[2:])):
        del cells[1]
    return cells
