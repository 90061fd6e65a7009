"""What the browser needs: the scripts, the styles, and graphs as plain data."""

import json
import re
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from typing import Any

from pyvis.network import Network as VisNetwork

from ecss.drawing import palette
from ecss.drawing.layout import node_radius
from ecss.export.paths import SITE
from ecss.graphs.network import Network
from ecss.graphs.types import Point

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)


@cache
def asset(name: str) -> str:
    return (SITE / "assets" / "web" / name).read_text(encoding="utf-8")


@cache
def script(entry: str) -> str:
    """One self-contained script: vis-network as pyvis ships it, then `entry` after the modules that it imports."""
    modules: dict[str, str] = {}

    def include(name: str) -> None:
        for imported in _IMPORT.findall(asset(name)):
            include(imported)
        modules.setdefault(name, re.sub(r"(?m)^export (?!default)", "", _IMPORT.sub("", asset(name))))

    include(entry)
    vis = (files("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js").read_text(encoding="utf-8")
    return "\n;".join([re.sub(r"(?m)^//# sourceMappingURL.*", "", vis), *modules.values()])


def picture(
    network: Network, positions: Sequence[Point], regions: Sequence[tuple[str, list[str]]] = ()
) -> dict[str, Any]:
    """A graph for `GraphView`. pyvis gets indices as ids, since it would merge names such as "007" and "7"."""
    vis = VisNetwork()
    vis.toggle_physics(False)
    for i, (name, (x, y)) in enumerate(zip(network.nodes, positions, strict=True)):
        vis.add_node(i, label=name, x=x, y=-y)
    return {
        "nodes": [{key: node[key] for key in ("id", "label", "x", "y")} for node in vis.nodes],
        "edges": network.edges,
        "radius": node_radius(positions),
        "options": json.loads(vis.options.to_json()),
        "regions": [(label, network.node_ids(nodes)) for label, nodes in regions],
        "style": {
            "themes": palette.THEMES,
            "lines": {kind: line._asdict() for kind, line in palette.LINES.items()},
            "plain": palette.PLAIN,
            "node": palette.NODE,
            "tint": palette.TINT,
            "thick": palette.THICK,
            "mostTags": palette.MOST_TAGS,
        },
    }
