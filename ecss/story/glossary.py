"""The one glossary. A pattern is a regular expression that Python and JavaScript read alike, with no groups."""

from typing import NamedTuple


class Term(NamedTuple):
    name: str
    pattern: str
    meaning: str


GLOSSARY = [
    Term(
        "2-edge-connected",
        "2-edge-connected",
        "Connected, and still connected when any one edge is removed.",
    ),
    Term("bridge", "[Bb]ridges?", "An edge that lies on no cycle: removing it separates its two ends."),
    Term("cut node", "cut nodes?", "A node whose removal separates two others."),
    Term(
        "block",
        "[Bb]locks?",
        "A largest piece of the graph that no single node's removal disconnects. Blocks meet only in cut nodes.",
    ),
    Term("1-ear", "1-ears?", "An ear that is a single edge. It adds no node, so it can be discarded."),
    Term("3-ear", "3-ears?", "An ear with 3 edges and so 2 inner nodes: the odd ear with the most edges per node."),
    Term(
        "even ear",
        "[Ee]ven ears?",
        "An ear with an even number of edges. The one-node ear P0 that the paper starts from is not counted.",
    ),
    Term(
        "ear",
        "(?<!-)[Ee]ars?",
        "A path or cycle whose ends are already built and whose inner nodes are new. An ℓ-ear has ℓ edges. A graph "
        "can be built from ears exactly when it is 2-edge-connected.",
    ),
    Term("open", "open", "An ear is open if its two ends are different nodes, and closed if it is a cycle."),
    Term(
        "pendant",
        "pendant",
        "An ear is pendant if no ear of its block with 2 or more edges ends at one of its inner nodes.",
    ),
    Term("evenmin", "evenmin", "An ear decomposition with exactly φ even ears, the fewest possible."),
    Term(
        "factor-critical",
        "factor-critical",
        "Whichever node is removed, the others can be paired off along edges. A single node counts. These are "
        "exactly the graphs that can be built from odd ears alone.",
    ),
    Term(
        "strong subgraph",
        "[Ss]trong subgraphs?",
        "A minimal set X together with as many factor-critical parts, matched to X and with no other outside "
        "neighbours. Contracting it to one node lowers φ by exactly 1.",
    ),
    Term(
        "join",
        "join(?= J)",
        "A set of edges that holds at most half of every cycle. A join has at most (n + φ − 1)/2 edges, so a large "
        "one proves that φ is large.",
    ),
    Term(
        "t + c(G[T])",
        r"t \+ c\(G\[T\]\)",
        "The nodes of T, plus the components that they form among themselves. It is a lower bound at every step, "
        "and equals 3t/2 once (α)(2) holds.",
    ),
    Term("3t/2", "3t/2", "t counts the nodes of T. Once (α)(2) holds, any solution has at least 3t/2 edges."),
    Term(
        "by blocks",
        "by blocks",
        "Each block's best lower bound, added up, plus one for each bridge that is kept.",
    ),
    Term("binds", "binds", "Of the lower bounds on ε, the largest binds: the ratio is measured against it."),
    Term("L_φ", "L_φ", "The lower bound n + φ − 1 of Proposition 7."),
    Term(
        "L_c",
        "L_c",
        "The best bound n + c(G − S) − |S| of Proposition 4, over all nonempty sets S. c counts components.",
    ),
    Term("z_ST", "z_ST", "The least cost of a fractional tour of the metric completion: the subtour LP."),
    Term("μ", "μ", "Mu: the fewest edges of a 2-edge-connected spanning subgraph if an edge may be bought twice."),
    Term("T", "T", "The inner nodes of the 3-ears, drawn with a ring. t is their number."),
    Term("φ", "φ", "Phi: the fewest even ears that any ear decomposition of the graph has."),
    Term("ε", "ε", "Epsilon: the optimum, the fewest edges of any 2-edge-connected spanning subgraph."),
    Term(
        "(α)",
        r"\(α\)(?:\(\d\))?",
        "Alpha: the four conditions that splicing achieves. They make the 3-ears prove a lower bound of their own.",
    ),
]
