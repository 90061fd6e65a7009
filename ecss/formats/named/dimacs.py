"""DIMACS, and the PACE challenge's .gr and STP files."""

import re

from ecss.formats.collector import Collector, is_integer, point, shown

_IGNORED = {"c", "n", "d", "x", "t", "section", "end", "eof", "33d32945"}


def read(text: str, out: Collector) -> None:
    first = 0 if re.search(r"(?im)^[ \t]*(?:[ea][ \t]+)?(?:0[ \t]+\d|\d+[ \t]+0\b)", text) else 1
    headed = bool(re.search(r"(?im)^[ \t]*(p|nodes)[ \t]", text))
    declared, skipping, cost = None, False, 2
    for line in out.lines(text, ("#", "%")):
        kind, *rest = words = line.lower().split()
        if kind == "section":
            skipping = rest[:1] not in (["graph"], ["coordinates"])
        if skipping:
            continue
        if kind == "p" and rest[:1] in (["cnf"], ["wcnf"], ["hs"], ["htd"]):
            raise out.error(f"a DIMACS “p {rest[0]}” file does not describe a graph")
        if kind in ("p", "nodes") or (not headed and len(words) == 2 and is_integer(kind) and not out.records):
            counts = [word for word in words if is_integer(word)]
            if not counts:
                raise out.error("the “p” line should give the numbers of nodes and edges")
            cost = -1 if rest[:1] == ["min"] else 2  # a flow's bounds come before its cost
            bipartite = rest[:1] == ["ocr"] and len(counts) > 2
            out.numbered_nodes(int(counts.pop(0)) + (int(counts.pop(0)) if bipartite else 0), first)
            declared = int(counts[0]) if counts else None
        elif kind == "edges" and rest:
            declared = out.integer(rest[0], "the number of edges")
        elif kind in ("v", "dd") and len(rest) >= 3:
            out.node(out.numbered(rest[0]), at=point(rest[1], rest[2]))
        elif kind in ("e", "a") or (is_integer(kind) and headed):
            ends = words if is_integer(kind) else rest
            if len(ends) < 2:
                raise out.error("an edge needs two nodes")
            u, v = (
                out.numbered(end) if headed or declared is not None else out.integer(end, "a node") for end in ends[:2]
            )
            out.edge(u, v, ends[cost] if len(ends) > 2 else None)
            out.directed |= kind == "a"
        elif kind not in _IGNORED and not kind.startswith("c") and not (is_integer(kind) and not out.records):
            raise out.error(f"{shown(line)} is not a line of DIMACS")
    if not headed:
        out.notices.append("The DIMACS file has no “p” line; read its “e” lines as the edges.")
    elif not first:
        out.notices.append("The file uses node 0, so its nodes were numbered from 0.")
    if declared is not None:
        out.expect_edges(declared)
