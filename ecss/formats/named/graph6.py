"""Brendan McKay's graph6 and sparse6, with one graph on each line."""

import math
import re

import networkx as nx

from ecss.formats import limits
from ecss.formats.collector import Collector

_PREFIX = re.compile(r">>(graph6|sparse6|digraph6)<<")


def _size(body: str) -> tuple[int, str]:
    """The node count at the start of an encoding, and the rest."""
    skip, digits = (2, 6) if body.startswith("~~") else (1, 3) if body.startswith("~") else (0, 1)
    n = sum((ord(c) - 63) << 6 * i for i, c in enumerate(reversed(body[skip : skip + digits])))
    return n, body[skip + digits :]


def _length(n: int) -> int:
    return (n * (n - 1) // 2 + 5) // 6


def recognises(line: str) -> bool:
    if _PREFIX.match(line) or re.fullmatch(r"[:&][?-~]{2,}", line):
        return True
    n, bits = _size(line)
    padding = -(n * (n - 1) // 2) % 6
    return (
        bool(re.fullmatch(r"[?-~]{2,}", line)) and len(bits) == _length(n) and not (ord(line[-1]) - 63) % (1 << padding)
    )


def read(text: str, out: Collector) -> None:
    out.line, line = out.choose([(out.line, line) for line in out.lines(_PREFIX.sub("", text), ("#",))])
    if line[0] in "&;":
        raise out.error("digraph6 and incremental sparse6 cannot be read; convert them to graph6")
    body = line.removeprefix(":")
    if not re.fullmatch(r"[?-~]+", body):
        raise out.error("graph6 and sparse6 use only the characters from ? to ~")
    n, bits = _size(body)
    out.numbered_nodes(n, first=0)
    if line.startswith(":"):
        limits.require(6 * len(bits) // (n.bit_length() + 1), 2 * limits.EDGES, "sparse6 entries")
        try:
            edges = nx.from_sparse6_bytes(line.encode()).edges()  # type: ignore[call-overload]  # the stubs say str
        except (nx.NetworkXError, IndexError):
            raise out.error("the sparse6 is cut short") from None
        for u, v in edges:
            out.edge(u, v)
        return
    if len(bits) != _length(n):
        raise out.error(f"graph6 for {n:,} nodes takes {_length(n):,} characters after the size, not {len(bits):,}")
    # Unlike networkx's reader, this spends no time on the pairs that are not edges.
    for found in re.finditer(r"[^?]", bits):
        for place in (6 * found.start() + i for i in range(6) if (ord(found[0]) - 63) & (32 >> i)):
            v = (1 + math.isqrt(1 + 8 * place)) // 2
            if v < n:
                out.edge(place - v * (v - 1) // 2, v)
