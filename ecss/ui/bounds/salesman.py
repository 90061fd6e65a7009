"""The tab on the travelling salesman (Section 5)."""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction

import streamlit as st

from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.exact import tsp
from ecss.graphs.blocks import Edge
from ecss.studies.bounds import Study, multigraph
from ecss.ui import figures
from ecss.ui.bounds.amounts import amounts
from ecss.ui.sources import offer
from ecss.wording import count, decimal

_KEY = "Blue edges are in G; any orange ones are only in the completion."


def salesman(study: Study) -> None:
    figures.prose(
        "salesman",
        "A round trip through all nodes survives any one failure too. So the travelling salesman problem traps ε: the "
        "best tour from above, and the best tour that may use fractions of edges from below.",
    )
    if study.network.weights:
        st.caption("Every edge costs 1 on this tab: it ignores the graph's weights. “Edges with prices” uses them.")
    if not study.unit.small:
        figures.prose(
            "large",
            f"The metric completion is built for up to {tsp.COMPLETION_LIMIT} nodes. For this graph the cut LP is "
            "solved on its own edges, and by Proposition 17 it has the value of the subtour LP.",
        )
        figures.numbers({"z_ST = z_2CUT": study.unit.subtour.cost, "ε": study.optimum})
        amounts("The LP's solution", study.unit.subtour.amounts)
        st.caption("The best solution found. It is the LP's optimum only if the value above is a single number.")
        return
    topics: dict[str, Callable[[Study], None]] = {
        "Distances as edges": _completion,
        "Fractional tours": _subtour,
        "Buying an edge twice": _doubled,
        "From a tour to a solution": _from_tour,
        "How far apart?": _conjecture,
    }
    topic = st.segmented_control(
        "Topic",
        list(topics),
        default=next(iter(topics)),
        required=True,
        key="topic",
        label_visibility="collapsed",
        persist_state="session",
    )
    topics[topic](study)
    if study.optimum.high == study.n:
        st.caption("This graph has a cycle through all its nodes, so the LPs, ε and the tour all equal n.")
    offer("long-prism", "the fractional tour, ε and the tour all differ")


def _completion(study: Study) -> None:
    key, complete = f"from {study.network.fingerprint}", study.unit.completion
    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.prose(
            "completion",
            f"The metric completion joins all {count(len(complete.edges), 'pair')} of nodes, each at the length of a "
            "shortest path in G. A salesman's tour of it may therefore pass a node of G twice.",
            f"Click a node to see its edges in the completion, with their costs. {_KEY}",
        )
        u = figures.node_picker("Edges at", key, study.network, 0) or 0
    with drawing:
        tags = {(u, v): decimal(data["weight"]) for v, data in complete[u].items()}
        amounts(
            "The completion's edges at one node",
            dict.fromkeys(tags, 1),
            tags,
            height=440,
            on_click=lambda v: figures.pick(key, v),
        )


def _subtour(study: Study) -> None:
    lp, cut = study.unit.subtour, study.unit.two_cut
    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.numbers({"z_ST": lp.cost, "z_2CUT": cut.cost, "ε": study.optimum})
        parts = sum(x != round(x) for x in lp.amounts.values())
        figures.prose(
            "subtour",
            "The subtour LP may take fractions of the completion's edges. It needs a total of exactly 2 at each node, "
            "and at least 2 across every cut. Its least cost is z_ST.",
            "Dropping “exactly 2 at each node” gives z_2CUT, solved separately here. By Proposition 17 the "
            "two are equal. "
            "Any 2-edge-connected spanning subgraph is a solution of that LP, so z_ST ≤ ε.",
            f"{'An optimal solution' if lp.cost.value is not None else 'The best solution found in time'} is drawn. "
            f"It has {count(parts, 'fractional edge')}{' (broken lines)' if parts else ''}. {_KEY}",
        )
    with drawing:
        amounts("The best fractional tour", lp.amounts, height=440)


def _doubled(study: Study) -> None:
    doubled = study.unit.doubled
    start = tsp.with_doubles(multigraph(doubled.amounts))
    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.numbers({"With doubling": doubled.cost, "ε": study.optimum})
        kind = "An optimal such solution" if doubled.cost.value is not None else "The best such solution found"
        figures.prose(
            "doubled",
            f"Suppose that an edge may be bought twice. That never beats ε (Fact 13). {kind} is drawn.",
        )
        draw = _swaps("mu", study, start)
    with drawing:
        draw()


def _from_tour(study: Study) -> None:
    tour = study.unit.tour
    walked = tsp.walk_tour(study.unit.graph, list(tour.amounts))
    left, middle, side = st.columns(3)
    with left:
        amounts("The tour", tour.amounts, height=400)
        st.caption(f"The best tour{' found' if tour.cost.value is None else ''}. {_KEY}")
    with side:
        figures.numbers({"Best tour": tour.cost, "ε": study.optimum})
        figures.prose(
            "tour",
            "Walk each edge of the tour along a shortest path of G. That takes "
            f"{count(walked.total(), 'edge')}, counting "
            "repeats, and survives any one failure. Swapping out the repeats costs nothing, so ε is at most the tour "
            "(Fact 15).",
        )
        draw = _swaps("walk", study, walked)
    with middle:
        draw()
        st.caption("The same tour, walked in G.")


def _swaps(key: str, study: Study, start: Counter[Edge]) -> Callable[[], None]:
    """Fact 13, one doubled edge at a time. Shows the slider and the sentence, and returns what draws the picture."""
    swaps, names = list(tsp.undouble(study.unit.graph, start)), study.network.nodes

    def named(edge: Edge) -> tuple[str, str]:
        return names[edge[0]], names[edge[1]]

    done = (
        st.slider("Doubled edges swapped out", 0, len(swaps), key=f"{key} {study.network.fingerprint} {len(swaps)}")
        if swaps
        else 0
    )
    current = swaps[done - 1].result if done else start
    paint = GraphPainter(figures.geometry(), faded=True).nodes(names)
    for edge, copies in current.items():
        paint.edges([named(edge)], *((Stroke.BOLD, "blue") if copies == 1 else (Stroke.DOUBLE, "wine")))
        paint.tag([named(edge)], (f"{copies} ×" if copies > 2 else ""))
    text = ""
    if done:
        swap = swaps[done - 1]
        paint.highlight([named(swap.dropped)]).nodes((names[v] for v in swap.side), "orange", "square")
        text = f"One copy of {prose.path(named(swap.dropped))} is dropped. "
        if swap.added:
            paint.highlight([named(swap.added)]).tag([named(swap.added)], "new")
            added = prose.path(named(swap.added))
            text += f"The other would be a bridge, so {added} is added across the same cut (squares). "
        else:
            text += "No bridge appears, so nothing is added. "
    left = sum(copies > 1 for copies in current.values())
    figures.prose(
        f"swap {key}",
        f"{text}There are {count(current.total(), 'edge')}, and "
        f"{count(left, 'is', 'are') if left else 'none is'} doubled.",
    )
    return lambda: figures.show("Doubled edges, swapped out", paint.picture("The edges bought"), height=400)


def _conjecture(study: Study) -> None:
    lp, tour = study.unit.subtour.cost, study.unit.tour.cost

    figures.numbers(
        {
            "z_ST": lp,
            "ε": study.optimum,
            "Best tour": tour,
            "4/3 · z_ST": lp.times(Fraction(4, 3)),
            "3/2 · z_ST": lp.times(Fraction(3, 2)),
        }
    )
    figures.prose(
        "wolsey",
        "z_ST ≤ ε by Proposition 17, ε ≤ best tour by Fact 15, and best tour ≤ 3/2 · z_ST by Wolsey (Theorem 16). "
        f"On this graph, the best tour over z_ST is {tour.over(lp)}.",
    )
    st.warning(
        "That the best tour is always at most 4/3 · $z_{ST}$ **is an open conjecture**. "
        "The paper's Theorem 18 uses it to "
        "get ε ≤ 4/3 · $z_{ST}$. Sebő and Vygen have since proved that inequality outright, for graphs without weights."
    )
    left, right = st.columns(2)
    with left:
        amounts("The best fractional tour", study.unit.subtour.amounts, height=320)
        st.caption(f"The LP's solution, of cost {decimal(lp.high)}. {_KEY}")
    with right:
        amounts("The tour", study.unit.tour.amounts, height=320)
        st.caption(f"A tour of cost {decimal(tour.high)}.")
