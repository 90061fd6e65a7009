"""A graph with its prices in the picture."""

from collections.abc import Mapping

from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.scene import Action
from ecss.exact import tsp
from ecss.graphs.blocks import Edge
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import Piece, share, stated
from ecss.wording import count, decimal


class Priced:
    """Where the graph has no usable weights, every edge costs 1."""

    def __init__(self, piece: Piece) -> None:
        self.piece = piece
        self.costs = piece.study.weighted or piece.study.unit

    def cost(self, taken: Mapping[Edge, float]) -> str:
        return decimal(tsp.cost_of(self.costs.graph, dict(taken)))

    def painter(self, taken: Mapping[Edge, float], caption: str = "", *, second: bool = False) -> GraphPainter:
        """Each edge has its price, times the amount that is taken if that is not 1."""
        painter = self.piece.amounts(taken, caption, second=second)
        for u, v, data in self.costs.graph.edges(data=True):
            amount, price = taken.get(tsp.ordered(u, v), 0), decimal(data["weight"])
            if amount or len(self.costs.graph.edges) <= 20:
                text = price if amount in (0, 1) else f"{share(amount)} {'×' if amount > 1 else 'of'} {price}"
                painter.tag([self.piece.edge((u, v))], text, "blue" if amount else "muted")
        return painter


def problem(graph: Priced) -> Step:
    piece, cheapest, weights = graph.piece, graph.costs.simple, graph.piece.network.weights
    notes = [piece.scope]
    if not piece.study.weighted:
        cause = "has a weight below 0 or above 10¹⁰⁰" if weights else "has no weights"
        notes.append(
            f"This graph {cause}, so here every edge costs 1. Type prices as a third column on the Graph page."
        )
    elif weights and None in weights:
        notes.append(f"It has {count(weights.count(None), 'edge')} with no weight, at a price of 1.")
    return Step(
        "problem/prices",
        "The cheapest, not the fewest",
        "Now each edge has a price, written on it where there is room. We still want all nodes to stay connected if "
        "any one edge fails, "
        "but "
        f"at the least total price. By an exact search, {stated('the least price', cheapest.cost)} (blue). The 17/12 "
        "algorithm only counts edges, so it promises nothing here. What else changes?",
        graph.painter(cheapest.amounts),
        aside=" ".join(filter(None, notes)),
        actions=[] if piece.study.weighted else [Action("Show a graph with prices", "example prism")],
    )
