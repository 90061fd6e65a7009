"""Whether a graph has a 2-ECSS, and the picture of why not."""

from ecss.drawing import prose
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Picture
from ecss.drawing.palette import Stroke
from ecss.graphs.blocks import Structure
from ecss.wording import count


def verdict_picture(geometry: GraphGeometry, structure: Structure) -> Picture:
    """Components in their own tones, bridges broken and lit, cut nodes square."""
    painter = GraphPainter(geometry)
    if len(structure.components) > 1:
        painter.groups(structure.components)
    for v in structure.cut_nodes():
        painter.nodes([v], painter.tone_of(v), "square")
    size = f"A graph with {count(len(geometry.point), 'node')} and {count(len(geometry.lines), 'edge')}."
    painter.edges(structure.bridges, Stroke.BROKEN, "alert").highlight(structure.bridges)
    return painter.picture(prose.plain(f"{size} {obstacle(structure)}".strip()))


def obstacle(structure: Structure) -> str:
    """Why no choice of edges works. Empty for a 2-edge-connected graph."""
    components, bridges = structure.components, structure.bridges
    if not components:
        return "The graph has no nodes yet."
    sentences = []
    if len(components) > 1:
        sentences.append(
            f"The graph has {count(len(components), 'component')}: no path leads from "
            f"{prose.name(components[0][0])} to {prose.name(components[1][0])}, whichever edges are kept."
        )
    if len(bridges) == 1:
        sentences.append(f"The edge {prose.paths(bridges)} is a bridge: if it fails, no other path joins its ends.")
    elif bridges:
        sentences.append(f"The edges {prose.paths(bridges)} are bridges: if one fails, no other path joins its ends.")
    return " ".join(sentences)
