"""z ≤ ε: a solution has 2 across every cut, and fractions of edges can have that for less."""

from collections.abc import Iterator
from itertools import islice

import networkx as nx

from ecss.drawing.formula import formula
from ecss.graph_types import Graph, Node
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import Piece, proved, share, stated
from ecss.lessons.framework.questions import ask_number
from ecss.lessons.salesman.progress import chain
from ecss.wording import count


def _telling_side(piece: Piece) -> list[Node]:
    """A set of nodes whose cut has fractional edges, if there is one."""
    amounts = piece.study.unit.fractional.amounts
    whole: Graph = nx.empty_graph(piece.study.n)
    whole.add_edges_from(edge for edge, amount in amounts.items() if amount >= 1)
    sides = [sorted(side) for side in nx.connected_components(whole) if 1 < len(side) < piece.study.n]
    near = list(islice(nx.bfs_tree(piece.study.unit.graph, 0), 2))
    return [piece.node(v) for v in min(sides, key=len, default=near)]


def steps(piece: Piece) -> Iterator[Step]:
    study, side = piece.study, _telling_side(piece)
    cut, best = piece.crossing(side), set(map(frozenset, piece.best))
    kept = [edge for edge in cut if frozenset(edge) in best]
    yield Step(
        "fractions/cut",
        "A solution has 2 across every cut",
        "Take any set of nodes (outlined). The edges that leave it form a cut (highlighted). A solution must keep at "
        f"least 2 edges of every cut, or one failure would split the graph. The blue edges are {piece.best_described}, "
        f"and keep {len(kept):,} of this cut.",
        piece.outlined(piece.solution(piece.best, "blue"), side).highlight(cut),
        panels=[chain(0)],
    )

    lp = study.unit.fractional
    taken = {frozenset(piece.edge(edge)): amount for edge, amount in lp.amounts.items()}
    across = [taken[frozenset(edge)] for edge in cut if frozenset(edge) in taken]
    parts = sum(amount != round(amount) for amount in lp.amounts.values())
    text = (
        "Now allow any amount of an edge, such as a half at half the cost. Every cut must still add up to 2 or more. "
    )
    if len(across) <= 6:
        text += f"This one has {' + '.join(map(share, across))} = {share(sum(across))}. "
    text += f"The least total is called z, and a linear program finds it quickly. Here {stated('z', lp.cost)}"
    text += (
        f", with {count(parts, 'edge')} taken in part (broken)." if parts else ", and this answer needs no fraction."
    )
    yield Step(
        "fractions/lp",
        "Allow fractions of edges",
        text,
        piece.outlined(piece.amounts(lp.amounts), side).highlight(cut),
        panels=[chain(0)],
        questions=ask_number(
            "A cut has only half edges. How many does it need at least?",
            4,
            "Four halves make 2.",
            {2: "Two halves make only 1.", 3: "Three halves make only 3/2."},
        ),
    )

    z, epsilon = proved("z", lp.cost), proved("ε", study.optimum)
    yield Step(
        "fractions/bound",
        "So z ≤ ε",
        "A real solution is one of the fractional choices: it takes 1 of each kept edge, and 0 of the others. z is the "
        "best of all those choices, so it cannot be larger than ε. It is a lower bound that is quick to compute.",
        [
            piece.amounts(lp.amounts, f"With fractions: {lp.cost}"),
            piece.solution(piece.best, "blue", f"With whole edges: {study.optimum}", second=True),
        ],
        formulas=[formula(z, "=", z.filled, "≤", epsilon.filled, "=", epsilon)] if z and epsilon else [],
        panels=[chain(1)],
    )
