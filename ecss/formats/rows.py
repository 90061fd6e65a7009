"""Typed or saved text as rows of cells: finds the separator, and drops comments and blank rows."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.collector import Collector, clean, number

_QUOTED = r'"(?:[^"]|"")*+"|“[^”“]*+”'
_WORD = re.compile(rf"({_QUOTED})|(\{{[^{{}}]*+\}})|((?<!\S)#.*)|((?<!\S)-?\d++,\d++$)|([^\s,;]+)")
_PLAIN_LINE = re.compile(r"[\w. \t]*")
_LINK = r"<-{1,3}>|-{1,3}>|<-{1,3}|-{2,3}|[–—→↔]"
_ARROW = re.compile(rf"{_LINK}|-")
_HEAD = re.compile(rf"({_QUOTED}|[^:,;\t\"{{]++)\s*:(?!//)((?:{_QUOTED}|[^:])*+)")
_GUARDED = re.compile(r"'+[=+\-@]")  # see write.py
_SAMPLE = 400


@dataclass(slots=True)
class Row:
    line: int
    cells: list[str]


@dataclass(slots=True)
class Table:
    rows: list[Row]
    comments: list[str]  # those above the first row
    shape: str | None = None  # "edges" or "adjacency", where the punctuation settles it
    separator: str = ""


def tidy(rows: Iterator[Row]) -> list[Row]:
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


def split(text: str, out: Collector) -> Table:
    limits.require(text.count("\n"), limits.RECORDS, "lines")
    limits.require(sum(map(text.count, ",;\t|")), limits.CELLS, "cells")
    lines: list[tuple[int, str]] = []
    comments: list[str] = []
    skipped: list[str] = []
    for place, line in enumerate(text.split("\n"), 1):
        trimmed = line.strip()
        if trimmed.startswith(("#", "%", "//")):
            (skipped if lines else comments).append(trimmed)
        elif trimmed:
            lines.append((place, line))
    limits.require(len(lines), limits.ROWS, "rows")
    if skipped:
        out.notices.append(f"Skipped lines that start with #, % or // as comments ({len(skipped):,} among the data).")
    if lines and (told := re.fullmatch(r'"?sep=(.)"?\s*', lines[0][1], re.IGNORECASE)) and told[1] in ",;\t|":
        return Table(tidy(_delimited(lines[1:], told[1])), comments, separator=told[1])
    sample = [line.strip()[:2000] for _, line in lines[:_SAMPLE]]
    bare = [re.sub(_QUOTED, "q", line).split(" #")[0] for line in sample]
    if _mostly([bool(_HEAD.fullmatch(line)) and not _ARROW.search(line.split(":")[0]) for line in bare], bare):
        return Table(tidy(_headed(lines)), comments, "adjacency")
    if _is_dashed(bare):
        return Table(tidy(_dashed(lines, out)), comments, "edges")
    separator = _separator(bare)
    if separator and _is_pairs(bare, separator):
        pairs = (Row(place, words(item)) for place, line in lines for item in line.split(separator))
        return Table(tidy(pairs), comments, "edges")
    if separator:
        return Table(tidy(_delimited(lines, separator)), comments, separator=separator)
    return Table(tidy(Row(place, words(line)) for place, line in lines), comments)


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
    if len(cells) >= 3 and _ARROW.fullmatch(cells[1]) and '"' not in line and not any(map(_ARROW.fullmatch, cells[2:])):
        del cells[1]
    return cells


def _mostly(flags: list[bool], lines: list[str]) -> bool:
    """Whether every line fits, but for a title at the top and lone names."""
    odd = [i for i, fits in enumerate(flags) if not fits and (i > 1 or flags[0]) and re.search(r"[\s,;]", lines[i])]
    return not odd and 2 * sum(flags) > len(flags) and not (sum(flags) == 1 and lines[0].endswith(":"))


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


def _is_dashed(bare: list[str]) -> bool:
    """As in "A-B, B-C", and unlike in "Jean-Luc,Anne-Marie", where whole cells come back as names."""
    if any(
        re.fullmatch(r"[-\d\s.,;]*", line)
        and len(line.split()) > 2
        and "0" in line.split()[::2]
        and sum(word == "-" for word in line.split()) > 1
        for line in bare
    ):
        return False  # a matrix with dashes for missing entries
    fits, cells = [], []
    for line in bare:
        squeezed = re.sub(r"\s*-\s*", "-", _ARROW.sub("-", line))
        items = [item.strip() for item in re.split(r"[,;\t]", squeezed) if item.strip()]
        strong = bool(re.search(rf"{_LINK}|\s-\s", line))
        tokens = [(i, word) for item in items for i, word in enumerate(item.split())]
        spaced = [word for i, word in tokens if not i or number(word.strip("():=")) is None]
        wanted = items[:1] if strong and len(items) > 1 and re.search(">|→", line) else items if strong else spaced
        fits.append(bool(wanted) and all(re.search(r"[^-]-[^-]", item) for item in wanted))
        cells += [] if strong else spaced
    return _mostly(fits, bare) and 4 * (len(cells) - len(set(cells))) < max(1, len(cells))


def _delimited(lines: list[tuple[int, str]], separator: str) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for _, line in lines), delimiter=separator, skipinitialspace=True)
    first = 0
    try:
        for cells in reader:
            if (
                reader.line_num > first + 1
                and "".join(line for _, line in lines[first : reader.line_num]).count('"') % 2
            ):
                raise ReadError(f"Line {lines[first][0]}: a quotation mark is never closed.")
            cells = [clean(cell) for cell in cells]
            yield Row(
                lines[first][0], [cell[1:] if cell[:1] == "'" and _GUARDED.match(cell) else cell for cell in cells]
            )
            first = reader.line_num
    except csv.Error:
        raise ReadError(
            f"Line {lines[first][0]}: a cell is far too long, or a quotation mark is never closed."
        ) from None


def _headed(lines: list[tuple[int, str]]) -> Iterator[Row]:
    """Lines such as "a: b, c"."""
    found = [(place, line, _HEAD.fullmatch(line.strip())) for place, line in lines]
    heads = {clean(match[1]) for _, _, match in found if match}
    for place, line, match in found:
        if not match:
            yield Row(place, [clean(line)])
            continue
        rest = match[2].split(" #")[0].strip().strip("[]{}")
        if '"' not in rest and (re.search("[,;]", rest) or clean(rest) in heads):
            neighbours = [clean(cell) for cell in re.split("[,;]", rest)]
        else:
            neighbours = words(rest)
        yield Row(place, [clean(match[1].strip('"“”')), *filter(None, neighbours)])


def _dashed(lines: list[tuple[int, str]], out: Collector) -> Iterator[Row]:
    """Lines such as "A-B, B-C", "A - B - C", "A -> B, C" and "A-B: 2.5"."""
    for out.line, whole in lines:
        limits.require(whole.count("-"), limits.RECORDS, "edge entries")
        line = re.sub(r"\s{2,}", " ", whole.split(" #")[0].strip()).removesuffix(".")
        out.directed |= bool(re.search("(?<![<-])-{1,3}>|→", line))
        strong = re.search(rf"{_LINK}|\s-|-\s", line)
        # Where some dashes stand out, a plain hyphen inside an item belongs to a name.
        tail = None
        for item in filter(None, map(str.strip, re.split(r"[,;\t]" if "\t-" not in line else "[,;]", line))):
            links = re.split(rf"\s?(?:{_LINK})|\s-\s?|-\s", item) if strong else [item]
            if len(links) == 1 and "-" not in item:
                yield Row(out.line, [tail, clean(item)] if tail else [clean(item)])
                continue
            for names in [links] if len(links) > 1 else [part.split("-") for part in re.split(r"\s+(?=\S+-)", item)]:
                yield from _chain(names, out)
                tail = clean(names[0])


def _chain(parts: list[str], out: Collector) -> Iterator[Row]:
    weighted = re.fullmatch(r"(\S+?|.+?(?=\s*[:=(]))(?:\s*[:=(]\s*|\s+)([\d.]+)\)?", parts[-1].strip()[:2000])
    if weighted and len(parts[0].split()) > 1 and not re.search("[:=(]", parts[-1]):
        weighted = None  # as in "Room 1 - Room 2"
    names = [clean(part).strip('"“”') for part in [*parts[:-1], weighted[1] if weighted else parts[-1]]]
    if not all(names):
        raise out.error("a dash needs a node on each side")
    for u, v in pairwise(names):
        yield Row(out.line, [u, v, *([weighted[2]] if weighted else [])])
