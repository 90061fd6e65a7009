"""The plan, and what the paper cites and concludes."""

from collections.abc import Iterator
from fractions import Fraction

from ecss.drawing import charts
from ecss.drawing.marks import Picture
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import Piece, stated
from ecss.lessons.salesman.progress import chain


def plan(piece: Piece) -> Step:
    weights = " This lesson ignores the graph's weights." if piece.network.weights else ""
    return Step(
        "problem/plan",
        "Trap the optimum from both sides",
        "A solution keeps all nodes connected even if any one edge fails. The fewest edges that it can have is the "
        "optimum ε. We will put ε between two other numbers. Below it lies z, the cost if we may take fractions of "
        "edges. Above it lies the length of the best round trip through all nodes. Every edge costs 1." + weights,
        piece.solution(piece.best, "blue", f"{piece.best_described.capitalize()}: {len(piece.best):,} edges"),
        aside=piece.scope,
    )


def _line(piece: Piece, *factors: Fraction) -> Picture:
    study, z = piece.study, piece.study.unit.fractional.cost
    above = {"ε": study.optimum, "the best tour": study.unit.tour.cost}
    return charts.number_line(
        {"z": z}, {f"{factor} · z": z.times(factor) for factor in factors} | dict(reversed(above.items()))
    )


def steps(piece: Piece) -> Iterator[Step]:
    unit = piece.study.unit
    z, tour = unit.fractional.cost, unit.tour.cost
    yield Step(
        "theorems/parsimony",
        "Why theorems on tours apply to z",
        "The known theorems on tours use another linear program, the subtour LP. It may take fractions of jumps too, "
        "and it "
        "asks for exactly 2 at each node, as a tour has. Its least cost is z_ST. That extra demand never raises the "
        "cost: "
        "where a node has more than 2, we can jump past it for at most the same price. So z_ST = z. "
        f"Solved separately here, {stated('z', z)} and {stated('z_ST', unit.subtour.cost)}.",
        piece.amounts(unit.subtour.amounts, "The subtour LP: exactly 2 at each node"),
        panels=[chain(3)],
        aside="This is Proposition 17, by Goemans and Bertsimas. We cite it, and do not prove it.",
    )
    drawn, half, third = piece.amounts(unit.tour.amounts, "The tour"), Fraction(3, 2), Fraction(4, 3)
    yield Step(
        "theorems/wolsey",
        "The tour is at most 3/2 of z",
        "We have z ≤ ε ≤ the best tour. How far apart can the two ends be? Wolsey proved that the best tour never "
        "costs "
        f"more than 3/2 times z. On this graph, the best tour costs {tour.over(z)} times z.",
        [drawn, _line(piece, half)],
        panels=[chain(4)],
        aside="This is Theorem 16. We cite it, and do not prove it.",
    )
    yield Step(
        "theorems/conjecture",
        "The 4/3 conjecture",
        "No graph is known on which the best tour costs more than 4/3 times z. Two triangles joined by three paths "
        "of k edges come near that as k grows. Then z is about 3k. But a tour must go out by one path and back by "
        "another, and walk the third twice: about k + k + 2k. The conjecture says that 4/3 is the true limit. Nobody "
        "has proved or "
        "refuted it.",
        [drawn, _line(piece, half, third)],
        panels=[chain(5)],
    )
    yield Step(
        "theorems/sandwich",
        "If it holds, z gives ε within 4/3",
        "Put the links together: z ≤ ε ≤ the best tour ≤ 4/3 · z. So 4/3 · z is at least ε, and at most 4/3 · ε. One "
        "linear program would estimate ε within 4/3 = 16/12, where the paper's own algorithm promises 17/12. But it "
        "gives only that number, and does "
        "not say which edges to keep.",
        [drawn, _line(piece, third)],
        panels=[chain(5)],
        aside="This is Theorem 18.",
    )
    yield Step(
        "theorems/since",
        "What has been proved since",
        "Sebő and Vygen (2014) proved ε ≤ 4/3 · z directly, where every edge costs 1. So the estimate of ε no longer "
        "needs "
        "the conjecture, and their algorithm also finds the edges: see the lesson “4/3 algorithm”. The conjecture "
        "about "
        "tours is still unproved.",
        [piece.solution(piece.best, "blue", piece.best_described.capitalize()), _line(piece, third)],
        panels=[chain(5)],
    )
