"""Rows of cells, from text or a spreadsheet, read as an edge list, adjacency lists or a matrix."""

import re
from collections import Counter
from itertools import pairwise

from ecss.formats import matrix
from ecss.formats.cells import Row, words
from ecss.formats.collector import Collector, is_integer, number, shown
from ecss.formats.header import (
    Columns,
    comment_is_header,
    ends_in,
    find_counts,
    known_header,
    leading_titles,
    other_header,
)
from ecss.formats.rows import Table
from ecss.wording import count, listing

SHAPES = {
    "edges": "edge list, every row an edge",
    "edges-header": "edge list under a header row",
    "edges-counts": "edge list under a line of counts",
    "adjacency": "adjacency lists",
    "matrix": "adjacency matrix",
}
_ATTRIBUTE = re.compile(r"""["']weight["']:\s*([^\s,}]+)""")


def read(table: Table, out: Collector, shape: str | None = None) -> str:
    """Read the rows in the given shape, or in the one that fits best. Returns the shape."""
    rows = table.rows
    if not rows:
        raise out.error("there is no graph here: nothing but blank lines or comments")
    rows = _without_totals(rows, out)
    headed = known_header(rows)
    if shape is None and table.shape != "adjacency" and comment_is_header(table.comments):
        if not (headed and table.separator):
            shape = "edges"
            _refuse_odd_rows(rows, out)
    if shape == "matrix" or (shape is None and table.shape is None and not (headed and len(rows[-1].cells) <= 3)):
        if matrix.read_rows(rows, out, insist=shape == "matrix"):
            return "matrix"
    if shape == "adjacency" or (shape is None and table.shape == "adjacency"):
        return _adjacency(rows[leading_titles(rows, out) :] if shape is None else rows, out)

    if shape is None and (lists := _neighbours_in_one_cell(rows) or _metis(rows, out)):
        return _adjacency(lists, out)

    columns, declared = Columns(), None
    if shape in (None, "edges-header") and (header := headed or other_header(rows, insist=shape is not None)):
        rows, columns, shape = header.below, header.columns, "edges-header"
        out.notices += header.notices
    elif shape in (None, "edges-counts"):
        guessing = shape is None
        rows = rows[leading_titles(rows, out) :] if guessing else rows
        if table.shape is None and (counts := find_counts(rows, out, insist=not guessing)):
            rows, declared, shape = counts[0], counts[1], "edges-counts"
        if guessing and table.shape is None:
            if table.separator == "\t":  # several tabs in a row only line the columns up
                rows = [Row(row.line, [cell for cell in row.cells if cell]) for row in rows]
            if ends_in(rows) == (0, 1) and _is_adjacency(rows):
                out.notices.append("Read each line as a node followed by its neighbours, not as an edge with a weight.")
                return _adjacency(rows, out)
            columns = _columns(rows, out)
    if len(rows) > 3 and not headed and all(len(row.cells) > 3 and {*row.cells[:3]} <= {"0", "1"} for row in rows[1:]):
        out.line = rows[0].line
        raise out.error("this looks like a matrix, but it is not square, or its names are not on the top and left")
    if table.comments and table.comments[0].split()[:2] == ["%", "bip"]:
        out.notices.append(
            "KONECT numbers the two sides of a bipartite graph apart, so they are named L1, … and R1, …."
        )
        rows = [Row(row.line, [*map(str.__add__, "LR", row.cells), *row.cells[2:]]) for row in rows]
    if not comment_is_header(table.comments):
        _whole_numbers(rows, columns, out)
    _edges(rows, columns, table.separator, out)
    if out.records > 2 and len(out.numbers) == 2 * out.records:
        out.notices.append(f"No node is on two edges. Check that {shown(next(reversed(out.numbers)))} is one name.")
    if stated := re.search(r"Edges:\s*(\d{1,12})", " ".join(table.comments)):
        declared = int(stated[1])
    if declared is not None:
        out.expect_edges(declared)
    if shape is None and not out.records and any(len(row.cells[0]) > 12 or " " in row.cells[0] for row in rows):
        out.line = rows[0].line
        raise out.error(f"expected an edge such as “a b”, but found {shown(rows[0].cells[0])}")
    return shape or "edges"


def _without_totals(rows: list[Row], out: Collector) -> list[Row]:
    cells, head = rows[-1].cells, rows[0].cells
    if cells[0].casefold().rstrip(":") not in ("total", "sum") or len(cells) < 3 or len(rows) < 4:
        return rows
    if any(cells[0] in row.cells for row in rows[:-1]) or (cells[1] and head[0]):
        return rows
    out.notices.append(f"Skipped line {rows[-1].line} as a row of totals.")
    return rows[:-1]


def _neighbours_in_one_cell(rows: list[Row]) -> list[Row]:
    """As under the header "Node, Neighbours"."""
    head = rows[0].cells
    if len(head) != 2 or not re.fullmatch("(?i)neighbou?rs|adjacent( to| nodes)?|connections", head[1]):
        return []
    return [
        Row(row.line, [row.cells[0], *(name.strip() for cell in row.cells[1:] for name in re.split("[,;]", cell))])
        for row in rows[1:]
    ]


def _metis(rows: list[Row], out: Collector) -> list[Row]:
    """METIS writes "n m", and then the neighbours of node i on line i."""
    if rows[0].cells[0] != str(len(rows) - 1) or len(rows[0].cells) != 2:
        return []
    arcs = {(str(u), v) for u, row in enumerate(rows[1:], 1) for v in row.cells}
    if str(len(arcs) // 2) != rows[0].cells[1] or not all(u != v and (v, u) in arcs for u, v in arcs):
        return []
    out.notices.append("Took the first line as counts, and line i after it as the neighbours of node i, as in METIS.")
    return [Row(row.line, [str(u), *row.cells]) for u, row in enumerate(rows[1:], 1)]


def _whole_numbers(rows: list[Row], columns: Columns, out: Collector) -> None:
    """pandas writes a column of integers as 1.0, 2.0, … once one entry is missing."""
    for column, other in (columns[:2], columns[1::-1]):
        full = (
            [row.cells for row in rows if len(row.cells) > max(column, other)]
            if "." in "".join(rows[0].cells if rows else ())
            else []
        )
        if full and all(
            cells[column].endswith(".0") and is_integer(cells[column][:-2]) and is_integer(cells[other])
            for cells in full
        ):
            out.notices.append(f"Read {shown(full[0][column])} as the node {full[0][column][:-2]}, and so on.")
            for cells in full:
                cells[column] = cells[column].removesuffix(".0")


def _is_adjacency(rows: list[Row]) -> bool:
    extra = [cell for row in rows for cell in row.cells[2:]]
    lists = {row.cells[0]: row.cells[1:] for row in rows}
    if not extra or len(lists) < len(rows):
        return False
    if _has_split_name(rows):
        return False
    known = {cell for row in rows for cell in row.cells[:2]}
    if 2 * sum(cell in known for cell in extra) < len(extra):
        return False
    arcs = {(u, v) for u, neighbours in lists.items() for v in neighbours}
    if any(u == v for u, v in arcs) and all(number(cell) is not None for cell in extra):
        return False
    ragged = len({len(row.cells) for row in rows if len(row.cells) > 1}) > 1
    return ragged or any(number(cell) is None for cell in extra) or all((v, u) in arcs for u, v in arcs)


def _has_split_name(rows: list[Row]) -> bool:
    """Whether two words, such as New and York, only ever occur side by side."""
    uses = Counter(cell for row in rows for cell in row.cells)
    pairs = Counter(pair for row in rows if len(row.cells) == 3 for pair in pairwise(row.cells))
    return any(
        times == uses[a] == uses[b] and a.isalpha() and min(len(a), len(b)) > 1 for (a, b), times in pairs.items()
    )


def _adjacency(rows: list[Row], out: Collector) -> str:
    out.mirrored = True
    for row in rows:
        out.node(row.cells[0])
    for row in rows:
        for neighbour in filter(None, row.cells[1:]):
            out.edge(row.cells[0], neighbour)
    return "adjacency"


def _columns(rows: list[Row], out: Collector) -> Columns:
    """The meaning of the columns of a list that has no header."""
    wide = [row for row in rows if len(row.cells) > 2]
    if not wide:
        return Columns()
    firsts, middles = {row.cells[0] for row in rows}, {row.cells[1] for row in wide}
    thirds = {row.cells[2] for row in wide}
    source, target = ends_in(rows)
    if (source, target) != (0, 1):
        out.notices.append(f"Read columns {source + 1} and {target + 1} as the ends of each edge.")
        return Columns(source, target, None)
    if len(middles) == 1 and len(wide) == len(rows) and not middles & (firsts | thirds) and firsts & thirds:
        if not is_integer(wide[0].cells[1]):
            out.notices.append(f"Read {shown(wide[0].cells[1])} as the word between the two ends of each edge.")
            return Columns(0, 2, None)
    usual = _refuse_odd_rows(rows, out)
    weighted = 2 * sum(_is_weight(row.cells[2]) for row in wide) > len(wide)
    if not weighted or usual > 3:
        out.notices.append(
            f"Read the first two columns as the ends of an edge, and ignored those from {3 + weighted} on."
        )
    elif thirds <= firsts | middles and len(firsts) == len(rows):
        out.notices.append("Read the third column as a weight, not as a second neighbour.")
    return Columns(weight=2 if weighted else None)


def _refuse_odd_rows(rows: list[Row], out: Collector) -> int:
    """A row wider than the rest may hold a name with a space, and must not be cut silently. Returns the usual width."""
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    usual, times = widths.most_common(1)[0] if widths else (2, 0)
    for row in rows:
        if len(row.cells) > (usual if times > 1 else 2) and not (len(row.cells) == 3 and _is_weight(row.cells[2])):
            out.line = row.line
            raise out.error(
                f"expected two nodes and perhaps a weight, but found {len(row.cells)} entries: "
                f"{shown(' '.join(row.cells[:12]))}. Put quotation marks round a name with a space in it"
            )
    return usual


def _is_weight(cell: str) -> bool:
    return cell.startswith("{") or number(_weight(cell, "")) is not None


def _weight(cell: str, separator: str) -> str:
    """The number in a cell, with a decimal point and no grouping."""
    if cell.startswith("{"):
        found = _ATTRIBUTE.search(cell)
        return found[1] if found else ""
    if "," not in cell and " " not in cell:
        return cell
    digits = cell.replace(" ", "")
    if re.fullmatch(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits) and (separator != ";" or "." in digits):
        return digits.replace(",", "")
    return digits.replace(".", "").replace(",", ".") if "," in digits else digits


def _edges(rows: list[Row], columns: Columns, separator: str, out: Collector) -> None:
    source, target, weight, _ = columns
    lone, grouped = [], None
    for row in rows:
        cells, size = row.cells, len(row.cells)
        u, v = cells[source] if source < size else "", cells[target] if target < size else ""
        if not (u and v):
            lone += [(row.line, u or v)] if u or v else []
        elif weight is None or weight >= size:
            out.edge(u, v)
        else:
            out.edge(u, v, value := _weight(cells[weight], separator))
            if value is not cells[weight] and re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", cells[weight]):
                grouped = grouped or f"Read the weight {shown(cells[weight])} as {value}, and others like it alike."
    out.notices += [grouped] if grouped else []
    isolated = []
    for line, name in lone:
        ends = words(name) if " " in name else name.split("-")
        if name not in out.numbers and len(ends) == 2 and all(end in out.numbers for end in ends) and not columns.named:
            out.edge(*ends)  # an edge typed with another separator than the rest
        else:
            out.node(name)
            isolated.append(f"{shown(name)} (line {line})")
    if isolated:
        out.notices.append(f"Read {count(len(isolated), 'line')} as a node, not an edge: {listing(isolated, 4)}.")
