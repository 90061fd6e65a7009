"""SNDlib's native format. Its demands look like links, but are not edges."""

import re

from ecss.formats.collector import Collector, point, shown


def read(text: str, out: Collector) -> None:
    section = None
    for line in out.lines(text, ("#", "?")):
        words = re.findall(r"[^\s()]+", line)
        if section is None:
            section = words[0].upper() if words else None
        elif line == ")":
            section = None
        elif section == "NODES" and words:
            out.node(words[0], at=point(*words[1:3]) if len(words) > 2 else None)
        elif section == "LINKS":
            if len(words) < 3:
                raise out.error(f"{shown(line)} is not a link between two nodes")
            out.edge(words[1], words[2])
    if section in ("NODES", "LINKS"):
        raise out.error(f"the {section} section is never closed")
    out.expect_declared_nodes()
