"""Pajek's .net files. networkx's reader skips *Arcslist and *Edgeslist, and needs a line for every vertex."""

import re

from ecss.formats.collector import Collector, is_integer, number, point, shown

_STYLE = "ellipse|box|diamond|triangle|cross|empty|house|man|woman|[xy]_fact|s_size|[ibl]c|bw|lr|la|lphi|fos|font"
_VERTEX = re.compile(rf'(\S+)\s*(?:"([^"]*)"?|(\S*(?: (?!(?:{_STYLE})\b)[^\W\d]\S*)*))\s*(\S*)\s*(\S*)')
_WORDS = re.compile(r'"([^"]*)"|(\S+)')
_EDGE_SECTIONS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")


def read(text: str, out: Collector) -> None:
    networks = max(1, len(re.findall(r"(?im)^[ \t]*\*network\b", text)))
    out.choose_among(networks)
    section, network, cell, first_mode = "", -1, 0, 0
    first = 0 if re.search(r"(?i)\*vertices[^\n]*\n\s*0\s", text) else 1
    wanted, by_label = networks == 1, {}
    for line in out.lines(text, ("%", "#")):
        words = line.split()
        if line.startswith("*"):
            section, cell = words[0][1:].lower(), 0
            if section == "network":
                network += 1
                wanted = network == out.index
            elif section in ("partition", "vector", "permutation", "cluster", "hierarchy"):
                wanted = False  # these have *Vertices lines of their own
            elif wanted and section == "vertices":
                out.numbered_nodes(out.integer([*words, ""][1], "the count after *Vertices"), first)
                first_mode = int(words[2]) if len(words) > 2 and is_integer(words[2]) else 0
            elif wanted and section not in _EDGE_SECTIONS:
                raise out.error(f"{shown(words[0])} is not a Pajek section that can be read")
            out.directed |= wanted and section.startswith("arcs")
        elif not wanted:
            continue
        elif section == "vertices" and (vertex := _VERTEX.match(line)):
            label = vertex[2] or vertex[3]
            by_label[label] = vertex[1]
            out.node(out.numbered(vertex[1]), label, point(vertex[4], vertex[5], y_down=True))
        elif section == "matrix":
            cell = _matrix_row(words, cell, first_mode, out)
        elif section in _EDGE_SECTIONS:
            words = [a or b for a, b in _WORDS.findall(line)] if '"' in line else words
            words = words[1:] if words[0].endswith(":") else words  # the number of a relation
            if len(words) < (1 if section.endswith("list") else 2):
                raise out.error("an edge needs two vertices")
            names = words if section.endswith("list") else words[:2]
            u, *ends = (
                out.numbered(name if is_integer(name) else by_label.get(name, name.lstrip("-"))) for name in names
            )
            weight = number(words[2]) if len(words) > len(names) else None
            for v in ends:
                out.edge(u, v, weight)
        else:
            raise out.error(f"expected *Vertices, but found {shown(line)}")


def _matrix_row(words: list[str], cell: int, first_mode: int, out: Collector) -> int:
    """Read on from the given cell, since rows may wrap. A two-mode matrix has one mode on each side."""
    out.mirrored = True
    first = 0 if 0 in out.numbers else 1
    width = len(out.numbers) - first_mode
    for word in words:
        value = number(word)
        if value is None or width <= 0 or cell >= width * (first_mode or width):
            raise out.error(f"the matrix has too many entries, or one that is not a number: {shown(word)}")
        if value:
            out.edge(cell // width + first, cell % width + first_mode + first, value)
        cell += 1
    return cell
