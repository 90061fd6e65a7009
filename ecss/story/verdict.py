"""Whether a graph has a 2-ECSS, and the picture of why not."""

from ecss.drawing import prose
from ecss.drawing.look import Look, Painter
from ecss.graphs.blocks import Structure
from ecss.graphs.network import Network
from ecss.wording import count


def verdict_look(network: Network, structure: Structure) -> Look:
    """Components in their own tones, bridges broken and lit, cut nodes square."""
    paint = Painter(network)
    if len(structure.components) > 1:
        paint.groups(structure.components)
    for i in network.node_ids(structure.cut_nodes()):
        paint.look.nodes[i] = paint.look.nodes.get(i, "dot:ink").replace("dot", "square")
    return paint.edges(structure.bridges, "broken:alert").light(structure.bridges).look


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
