"""The terms that all lessons share. Of two patterns that match at one place, the first wins."""

from ecss.drawing.scene import Term

CUT = Term("cuts?(?! node| off| it)", "All edges between a set of nodes and the other nodes.")  # for those that use it

GLOSSARY = (
    Term("2-edge-connected", "Connected, and still connected when any one edge is removed."),
    Term("spanning subgraph", "All of the nodes, with some of the edges."),
    Term("[Bb]ridges?", "An edge that lies on no cycle: removing it separates its two ends."),
    Term("cut nodes?", "A node whose removal separates two others."),
    Term(
        "[Bb]locks?",
        "A largest piece of the graph that has a cycle, and that no single node's removal disconnects. A bridge is not "
        "counted as one here.",
    ),
    Term("1-ears?", "An ear that is a single edge. It adds no node, so it need not be kept."),
    Term("3-ears?", "An ear with 3 edges, and so 2 new nodes."),
    Term("[Ee]ven ears?", "An ear with an even number of edges."),
    Term("[Ee]xtra edges?", "An ear has one edge for each of its new nodes, and one more: its extra edge."),
    Term("ear decompositions?", "A way to build a graph from ears. A graph has one exactly if it is 2-edge-connected."),
    Term("(?<!-)[Ee]ars?", "A path or cycle whose ends are already built, and whose inner nodes are new."),
    Term(
        "open(?! question| conjecture)",
        "An ear is open if its two ends are different nodes, and closed if it is a cycle.",
    ),
    Term("pendant", "An ear is pendant if no ear of its block with 2 or more edges ends at one of its inner nodes."),
    Term("evenmin", "An ear decomposition with as few even ears as possible."),
    Term(
        "factor-critical",
        "Whichever node is removed, the others can be paired off along edges. A single node counts. These are "
        "exactly the graphs that can be built from odd ears alone.",
    ),
    Term(
        "[Ss]trong subgraphs?",
        "A minimal set X together with as many factor-critical parts, matched to X and with no other outside "
        "neighbours. Contracting it to one node lowers φ by exactly 1.",
    ),
    Term("join(?= J)", "A set of edges that holds at most half of every cycle. A large one proves that φ is large."),
    Term("L_φ", "The lower bound n − 1 + φ (Proposition 7)."),
    Term(
        "L_c", "The best bound n + c(G − S) − |S| over all nonempty sets S, where c counts components (Proposition 4)."
    ),
    Term("z_ST", "The least cost of a fractional tour of the metric completion: the subtour LP."),
    Term("Hamiltonian", "A Hamiltonian cycle passes through every node exactly once."),
    Term("T", "The inner nodes of the 3-ears, drawn with a ring. t is their number."),
    Term("φ", "Phi: the fewest even ears that any ear decomposition has."),
    Term("ε", "Epsilon: the optimum, the fewest edges that any solution has."),
    Term(r"\(α\)(?:\(\d\))?", "Alpha: the paper's name for the four conditions that splicing achieves."),
)
