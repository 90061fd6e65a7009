"""The paper's example on which fractions of edges cost less than whole ones: 12 against 14."""

from collections.abc import Iterator

import networkx as nx

from ecss.drawing.formula import formula, symbol
from ecss.lessons.framework import Step
from ecss.lessons.framework.piece import example_piece, stated
from ecss.lessons.prices.priced import Priced
from ecss.wording import as_written


def steps(own: Priced) -> Iterator[Step]:
    prism = Priced(example_piece("prism"))
    whole, halves = prism.costs.doubled, prism.costs.fractional
    once = prism.costs.simple
    yield Step(
        "prism/whole",
        f"Whole edges cost {whole.cost}",
        "How do we know that a price is nearly the least? We need a lower bound, and the paper tests one on this "
        "graph. "
        "Two triangles, whose edges cost 2, are joined by three paths, whose edges cost 1. One cheapest solution "
        "takes all "
        "six path edges, and two edges of each triangle. An exact search shows that nothing costs less than "
        f"{whole.cost}, even "
        "with second copies.",
        prism.painter(once.amounts),
    )
    prices = [data["weight"] for _, _, data in prism.costs.graph.edges(data=True)]
    paths, triangles = (symbol(name, price * prices.count(price)) for name, price in (("paths", 1), ("triangles", 2)))
    path = nx.node_connected_component(nx.Graph([edge for edge, amount in halves.amounts.items() if amount == 1]), 0)
    side = [prism.piece.node(v) for v in sorted(path)]
    painter = prism.piece.outlined(prism.painter(halves.amounts), side).highlight(prism.piece.crossing(side))
    yield Step(
        "prism/halves",
        f"Halves cost {halves.cost}",
        "For the lower bound, allow any amount of each edge, as long as 2 or more in all leave every set of nodes. "
        "Take "
        "each "
        "path edge whole, and half of each triangle edge. A corner then has the amount 1 + 1/2 + 1/2, and four "
        "halves leave the "
        "outlined "
        f"path. The least such cost is called z, and is quick to compute. Here z = {halves.cost}.",
        painter,
        formulas=[formula(symbol("z", as_written(halves.cost.high)), "=", *(paths + triangles / 2).worked)],
    )
    ratio = as_written(whole.cost.high) / as_written(halves.cost.high)
    yield Step(
        "prism/ratio",
        f"The bound can miss by {ratio}",
        f"The least price, with second copies allowed, is {whole.cost}/{halves.cost} = {ratio} of z. So no proof that "
        "compares an answer only with "
        "z can promise "
        f"less than {ratio}. The paper knew no worse example. Since then, examples have shown that the ratio can "
        "approach 6/5, "
        "and that is conjectured to be the worst (arXiv 1512.08070).",
        [
            prism.painter(once.amounts, f"Whole edges: {whole.cost}"),
            prism.painter(halves.amounts, f"Fractions: {halves.cost}", second=True),
        ],
    )
    if own.piece.network.fingerprint != prism.piece.network.fingerprint:
        mine, z = own.costs.doubled, own.costs.fractional
        text = (
            f"With second copies allowed, {stated('the least price', mine.cost)}. With fractions, "
            f"{stated('z', z.cost)}."
        )
        if z.cost.low > 0:
            text += f" The ratio is {mine.cost.over(z.cost)}."
        pictures = [own.painter(mine.amounts, "Whole edges"), own.painter(z.amounts, "Fractions", second=True)]
        yield Step("prism/here", "The same on your graph", text, pictures)
