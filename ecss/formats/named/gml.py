"""GML. networkx's reader refuses repeated edges, repeated labels and non-ASCII text, which real files all have."""

import html
import re
from typing import Any

from ecss.formats import limits
from ecss.formats.collector import Collector, point, shown

_TOKEN = re.compile(r'\n|#[^\n]*|"[^"]*+"|[\[\]"]|[^\s\[\]"]+')
_ESCAPE = re.compile(r"&#?\w{1,10};")


def read(text: str, out: Collector) -> None:
    stack: list[tuple[str, int, dict[str, Any]]] = [("", 0, {})]  # each open list's key, line and entries
    key, line, graphs, groups = None, 1, 0, 0
    for tokens, match in enumerate(_TOKEN.finditer(text)):
        token = match[0]
        out.line, line = line, line + token.count("\n")
        if token[0] in "\n#":
            continue
        if tokens > limits.CELLS:
            limits.require(tokens, limits.CELLS, "GML tokens")
        if token == '"':
            raise out.error("a quotation mark is never closed")
        if key is None and token == "]" and len(stack) > 1:
            name, out.line, entries = stack.pop()
            if len(stack) == 1 and name == "graph":
                out.directed |= graphs == out.index and entries.get("directed") == "1"
                graphs += 1
            elif len(stack) == 2 and stack[1][0] == "graph" and name in ("node", "edge"):
                if graphs == out.index and entries.get("isgroup") == "1":  # yEd's box round other nodes
                    groups += 1
                elif graphs == out.index:
                    _element(name, entries, out)
            else:
                stack[-1][2][name] = entries
        elif key is None:
            if not (token[0].isalpha() or token[0] == "_"):
                raise out.error(f"expected a GML key such as “node” or “id”, but found {shown(token)}")
            key = token.lower()
        elif token == "]":
            raise out.error(f"the key {shown(key)} has no value")
        elif token == "[":
            limits.require(len(stack), limits.DEPTH, "levels of nesting")
            stack.append((key, line, {}))
            key = None
        else:
            value = _ESCAPE.sub(lambda found: html.unescape(found[0]), token[1:-1]) if token[0] == '"' else token
            entries = stack[-1][2]
            entries["pos y" if key == "pos" and key in entries else key] = value
            key = None
    if len(stack) > 1:
        out.line = stack[-1][1]
        raise out.error(f"the “[” after {shown(stack[-1][0])} is never closed")
    if not graphs:
        raise out.error("this GML has no “graph [ … ]”")
    out.choose_among(graphs)
    out.skipped_groups(groups)
    out.expect_declared_nodes()


def _element(kind: str, entries: dict[str, Any], out: Collector) -> None:
    plain = {key: value for key, value in entries.items() if isinstance(value, str)}
    for needed in ("id",) if kind == "node" else ("source", "target"):
        if needed not in plain:
            raise out.error(f"this {kind} has no {needed}")
    if kind == "edge":
        out.edge(plain["source"], plain["target"], plain.get("weight", plain.get("value")))
        return
    if plain["id"] in out.numbers and not out.records:
        raise out.error(f"two nodes have the id {shown(plain['id'])}")
    graphics = entries["graphics"] if isinstance(entries.get("graphics"), dict) else {}
    at = (
        point(plain.get("longitude", plain.get("lon")), plain.get("latitude", plain.get("lat")))
        or point(plain.get("x", plain.get("pos")), plain.get("y", plain.get("pos y")))
        or point(graphics.get("x"), graphics.get("y"), y_down=True)
    )
    out.node(plain["id"], plain.get("label", plain.get("name")), at)
