"""Lines whose punctuation gives their meaning: "A-B, B-C" for edges, and "a: b c" for neighbours."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ecss.formats import limits
from ecss.formats.cells import ARROW, LINK, QUOTED, Lines, Row, words
from ecss.formats.collector import Collector, clean, number

_HEAD = re.compile(rf"({QUOTED}|[^:,;\t\"{{]++)\s*:(?!//)((?:{QUOTED}|[^:])*+)")
_WEIGHTED_NEIGHBOUR = re.compile(r"\(?'?([^\W\d]\w*)'?(?: ?\(|, ?| )([\d.]+)\)?")
_ONE_LINK = re.compile(rf"([\w.]+) ?({LINK}|-) ?\[?([\w.]+(?:[ ,]+[\w.]+)*+)\]?;?")
_UNIT = re.compile(r"(?<=[ (:])([\d.]+) ?(?:km|m|mi|miles|min|ms|h)\b(?=\)?$)")


def _mostly(flags: list[bool], lines: list[str]) -> bool:
    """Whether every line fits, but for a title at the top and lone names."""
    odd = [i for i, fits in enumerate(flags) if not fits and (i > 1 or flags[0]) and re.search(r"[\s,;]", lines[i])]
    return not odd and 2 * sum(flags) > len(flags) and not (sum(flags) == 1 and lines[0].endswith(":"))


def is_headed(bare: list[str]) -> bool:
    """`bare` is a sample of the lines, with quoted names masked."""
    return _mostly([bool(_HEAD.fullmatch(line)) and not ARROW.search(line.split(":")[0]) for line in bare], bare)


def headed(lines: Lines, out: Collector) -> tuple[list[Row], str | None]:
    """The rows, and their shape if the colons settle it."""
    found = [(place, _HEAD.fullmatch(line.strip()) or (line, line, "")) for place, line in lines]
    entries = [(place, clean(parts[1]).strip("\"'“”"), parts[2].split(" #")[0].strip(" ;,")) for place, parts in found]
    if entries[0][1].casefold() in ("graph", "name", "title") and len(entries) > 2:
        out.notices.append(f"Skipped line {entries.pop(0)[0]} as a title.")
    if all(
        re.match(r"(?i)(node|vertex) \S+$", head) and not re.search("(?i)node|vertex", rest)
        for _, head, rest in entries
    ):
        entries = [(place, head.split()[1], rest) for place, head, rest in entries]
    heads = {head for _, head, _ in entries}
    rows = [Row(place, [head, *_neighbours(rest, heads)]) for place, head, rest in entries]
    listed = [cell for row in rows for cell in row.cells[1:]]
    if all(number(head) is None for head in heads) and listed:
        if all(number(cell) is not None for cell in listed):
            if all(len(row.cells) == 2 and len(row.cells[0].split()) == 2 for row in rows):  # "A B: 5"
                return [Row(row.line, [*row.cells[0].split(), row.cells[1]]) for row in rows], "edges"
            if all(len(row.cells) == len(rows) + 1 for row in rows) and "0" in listed:  # a matrix
                return rows, None
        pairs = [(place, head, _WEIGHTED_NEIGHBOUR.findall(rest)) for place, head, rest in entries]
        if heads & {v for _, _, each in pairs for v, _ in each} and not heads.intersection(listed):  # "A: B(5), C(3)"
            out.mirrored = True
            for head in entries:
                out.node(head[1])
            return [Row(place, [head, *pair]) for place, head, each in pairs for pair in each], "edges"
    return rows, "adjacency"


def _neighbours(rest: str, heads: set[str]) -> list[str]:
    rest = rest.strip("[]{}")
    if rest not in heads and rest.casefold() in ("-", "–", "none", "∅"):
        return []
    split = '"' not in rest and (re.search("[,;]", rest) or clean(rest) in heads)
    cells = [clean(cell) for cell in re.split("[,;]", rest)] if split else words(rest)
    return [cell[1:-1] if re.fullmatch("'.+'", cell) else cell for cell in cells if cell]


def is_dashed(bare: list[str]) -> bool:
    """As in "A-B, B-C", and unlike in "Jean-Luc,Anne-Marie", where whole cells come back as names."""
    if any(line.split().count("-") > 1 and re.fullmatch(r"[-\d\s.]*", line) and "0" in line.split() for line in bare):
        return False  # a matrix with dashes for missing entries
    halves = [line.split("-") for line in bare]
    if all(len(half) == 2 and not re.search(r"[,;\t]| -\d", line) for half, line in zip(halves, bare, strict=True)):
        if {left for left, _ in halves} & {right for _, right in halves}:
            return True  # "New York-Boston"
    fits, cells = [], []
    for line in bare:
        squeezed = re.sub(r"\s*-\s*", "-", ARROW.sub("-", _UNIT.sub(r"\1", line)))
        items = [item.strip() for item in re.split(r"[,;\t]", squeezed) if item.strip()]
        items = items[:1] if len(items) == 2 and number(items[1]) is not None else items
        strong = bool(re.search(rf"{LINK}|\s-\s", line))
        tokens = [(i, word) for item in items for i, word in enumerate(item.split())]
        spaced = [word for i, word in tokens if not i or number(word.strip("():=")) is None]
        wanted = items[:1] if strong and re.search(">|→", line) else items if strong else spaced
        fits.append(bool(wanted) and all(re.search(r"[^-]-[^-]", item) for item in wanted))
        cells += [] if strong else spaced
    return _mostly(fits, bare) and 4 * (len(cells) - len(set(cells))) < max(1, len(cells))


def dashed(lines: Lines, out: Collector) -> tuple[list[Row], str | None]:
    """The rows, and their shape if the dashes settle it."""
    for _, line in lines:
        limits.require(line.count("-"), limits.RECORDS, "edge entries")
    trimmed = [
        (place, _UNIT.sub(r"\1", re.sub(r"\s{2,}", " ", line.split(" #")[0].strip()).removesuffix(".")))
        for place, line in lines
    ]
    out.directed = any(re.search("(?<![<-])[-=]{1,3}>|→", line) for _, line in trimmed)
    single = [(place, _ONE_LINK.fullmatch(line)) for place, line in trimmed]
    rows = [Row(place, [found[1], *re.split("[ ,]+", found[3])]) for place, found in single if found]
    if len(rows) == len(lines):
        # More words after one link are a weight or more neighbours, which table.py can tell apart.
        extra, known = (
            [cell for row in rows for cell in row.cells[2:]],
            {cell for row in rows for cell in row.cells[:2]},
        )
        if all(number(cell) is not None for cell in extra) or (out.directed and known.issuperset(extra)):
            return rows, None if extra and len(rows) > 1 else "adjacency" if extra and "," in trimmed[0][
                1
            ] and out.directed else "edges"
    rows = []
    for out.line, line in trimmed:
        rows += _edges_on(line, out)
    return rows, "edges"


def _edges_on(line: str, out: Collector) -> Iterator[Row]:
    """Items such as "A-B", "A - B - C", "A-B B-C", "A -> B, C" and "A-B: 2.5"."""
    strong, tail = re.search(rf"{LINK}|\s-|-\s", line), None
    for item in filter(None, map(str.strip, re.split(r"[,;\t]" if "\t-" not in line else "[,;]", line))):
        # Where some dashes stand out, a plain hyphen inside an item belongs to a name.
        parts = re.split(rf"\s?(?:{LINK})|\s-\s?|-\s", item) if strong else [item]
        parts = parts if len(parts) > 1 else item.split("-")
        if len(parts) == 1:
            yield Row(out.line, [tail, clean(item)] if tail else [clean(item)])
            continue
        chains, crowded = [[parts[0]]], len(parts[0].split()) == len(parts[-1].split()) == 1
        for part in parts[1:]:
            end, *start = part.split() if crowded and len(part.split()) == 2 else [part]
            chains[-1].append(end)
            chains += [start] if start else []
        for chain in chains:
            yield from _chain(chain, out)
        tail = clean(parts[0])


def _chain(parts: list[str], out: Collector) -> Iterator[Row]:
    weight = []
    found = re.fullmatch(r"(\S+?|.+?(?=\s*[:=(]))(?:\s*[:=(]\s*|\s+)([\d.]+)\)?", parts[-1].strip()[:2000])
    if found and (len(parts[0].split()) == 1 or re.search("[:=(]", parts[-1])):  # but not "Room 1 - Room 2"
        parts, weight = [*parts[:-1], found[1]], [found[2]]
    elif [number(part) is None for part in parts] == [True, True, False]:  # "A-B-5"
        parts, weight = parts[:2], [parts[2].strip()]
    names = [clean(part).strip('"“”') for part in parts]
    if not all(names):
        raise out.error("a dash needs a node on each side")
    for u, v in pairwise(names):
        yield Row(out.line, [u, v, *weight])
