"""The Bounds page: Section 5, on the travelling salesman and on minimum cost."""

from collections import Counter
from collections.abc import Callable

import streamlit as st

from ecss.drawing import prose
from ecss.drawing.look import Painter
from ecss.drawing.palette import FAINT
from ecss.exact import tsp
from ecss.exact.clock import Interval
from ecss.examples.catalogue import EXAMPLES
from ecss.graphs.blocks import Edge
from ecss.studies.bounds import Study, multigraph
from ecss.ui import figures, state
from ecss.wording import count, decimal

_KEY = "Blue edges are in G; any orange ones are only in the completion."


def salesman(study: Study) -> None:
    if study.network.weights:
        st.caption("Every edge costs 1 on this tab: it ignores the graph's weights. Minimum cost uses them.")
    if not study.unit.small:
        figures.prose(
            "large",
            f"The metric completion is built for up to {tsp.COMPLETION_LIMIT} nodes. For this graph the cut LP is "
            "solved on its own edges, and by Proposition 17 it has the value of the subtour LP.",
        )
        figures.numbers({"z_ST = z_2CUT": study.unit.subtour.cost, "ε": study.optimum})
        figures.amounts("large", state.work(), study.unit.subtour.amounts)
        st.caption("The best solution found. It is the LP's optimum only if the value above is a single number.")
        return
    topics: dict[str, Callable[[Study], None]] = {
        "Metric completion": _completion,
        "Subtour LP": _subtour,
        "ε = μ (Fact 13)": _doubled,
        "From a tour (Fact 15)": _from_tour,
        "3/2 and 4/3": _conjecture,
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
        st.caption(
            "This graph has a Hamiltonian cycle, so the LPs, ε and the tour all equal n. For more to see, choose "
            "the Petersen graph or a prism."
        )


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
        figures.amounts(
            "completion",
            state.work(),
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
        parts = sum(abs(x - round(x)) > 1e-6 for x in lp.amounts.values())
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
        figures.amounts("subtour", state.work(), lp.amounts, height=440)


def _doubled(study: Study) -> None:
    doubled = study.unit.doubled
    start = tsp.with_doubles(multigraph(doubled.amounts))
    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.numbers({"μ": doubled.cost, "ε": study.optimum})
        kind = "An optimal solution for μ" if doubled.cost.value is not None else "The best solution found for μ"
        figures.prose(
            "doubled", f"μ is the optimum when an edge may be bought twice. That never helps: μ = ε. {kind} is drawn."
        )
        draw = _swaps("mu", study, start)
    with drawing:
        draw()


def _from_tour(study: Study) -> None:
    tour = study.unit.tour
    walked = tsp.walk_tour(study.unit.graph, list(tour.amounts))
    left, middle, side = st.columns(3)
    with left:
        figures.amounts("tour", state.work(), tour.amounts, height=400)
        st.caption(f"The best tour{' found' if tour.cost.value is None else ''}. {_KEY}")
    with side:
        figures.numbers({"Best tour": tour.cost, "ε": study.optimum})
        figures.prose(
            "tour",
            "Walk each edge of the tour along a shortest path of G. That takes "
            f"{count(walked.total(), 'edge')}, counting "
            "repeats, and survives any one failure. Swapping out the repeats costs nothing, so ε is at most the tour.",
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
    paint = Painter(study.network, FAINT)
    for edge, copies in current.items():
        paint.edges([named(edge)], "bold:c0" if copies == 1 else "double:c4")
        paint.tag(named(edge), f"{copies} ×" * (copies > 2))
    text = ""
    if done:
        swap = swaps[done - 1]
        paint.light([named(swap.dropped)]).nodes((names[v] for v in swap.side), "square:c1")
        text = f"One copy of {prose.path(named(swap.dropped))} is dropped. "
        if swap.added:
            paint.light([named(swap.added)]).tag(named(swap.added), "new")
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
    return lambda: figures.figure(key, state.work(), paint.look, height=400)


def _conjecture(study: Study) -> None:
    lp, tour = study.unit.subtour.cost, study.unit.tour.cost

    def times(factor: float) -> Interval:
        return Interval(factor * lp.low, factor * lp.high)

    figures.numbers(
        {"z_ST": lp, "ε": study.optimum, "Best tour": tour, "4/3 · z_ST": times(4 / 3), "3/2 · z_ST": times(3 / 2)}
    )
    figures.prose(
        "wolsey",
        "z_ST ≤ ε by Proposition 17, ε ≤ best tour by Fact 15, and best tour ≤ 3/2 · z_ST by Wolsey (Theorem 16). "
        f"On this graph, the best tour over z_ST is {Interval(tour.low / lp.high, tour.high / lp.low)}.",
    )
    st.warning(
        "**Theorem 18 rests on a conjecture**: that the best tour is always at most 4/3 · $z_{ST}$. If so, that value "
        "estimates the *number* ε within a factor of 4/3. It builds no subgraph."
    )
    left, right = st.columns(2)
    with left:
        figures.amounts("lp", state.work(), study.unit.subtour.amounts, height=320)
        st.caption(f"The LP's solution, of cost {decimal(lp.high)}. {_KEY}")
    with right:
        figures.amounts("best tour", state.work(), study.unit.tour.amounts, height=320)
        st.caption(f"A tour of cost {decimal(tour.high)}.")


def minimum_cost(study: Study) -> None:
    costs, weights = study.weighted, study.network.weights
    if costs is None or weights is None:
        st.info(
            "Minimum cost needs weights from 0 up to 10¹⁰⁰ on the edges. Type them as a third column on the Graph page."
        )
        st.button("Load the paper's weighted prism", on_click=lambda: state.borrow(EXAMPLES["prism"].make()))
        return
    missing = f" Edges without a weight ({weights.count(None):,} here) cost 1." if None in weights else ""
    figures.prose(
        "cost",
        f"With costs on the edges, 17/12 no longer applies, and on some graphs it pays to buy an edge twice.{missing}",
    )
    panels: dict[str, tuple[object, dict[Edge, float] | None, str]] = {
        "Cheapest, each edge once": (costs.simple.cost, costs.simple.amounts, "The exact search's best."),
        "Cheapest, with doubling": (costs.doubled.cost, costs.doubled.amounts, "An edge may be bought twice."),
    }
    if costs.small:
        walked: dict[Edge, float] = dict(tsp.walk_tour(costs.graph, list(costs.christofides)))
        note = "A tour of the completion, walked in G. Within 3/2 of the cheapest with doubling."
        panels["Christofides"] = decimal(tsp.cost_of(costs.graph, walked)), walked, note
    trees = costs.arborescences
    cost = decimal(tsp.cost_of(costs.graph, trees)) if trees else "not finished"
    panels["Khuller–Vishkin"] = cost, trees, "Two arborescences. Within 2 of the cheapest with each edge once."
    figures.numbers({**{title: cost for title, (cost, _, _) in panels.items()}, "Subtour LP, z_ST": costs.subtour.cost})
    for column, (title, (_, taken, note)) in zip(st.columns(len(panels)), panels.items(), strict=True):
        with column:
            st.markdown(f"**{title}**")
            tags = {
                edge: f"{round(copies)} × " * (copies > 1) + decimal(costs.graph.edges[edge]["weight"])
                for edge, copies in (taken or {}).items()
            }
            figures.amounts(title, state.work(), taken or {}, tags, height=300)
            st.caption(note if taken else "The LP stopped at its time or size limit.")
    if not costs.small:
        st.caption(f"Christofides needs the metric completion, which is built for up to {tsp.COMPLETION_LIMIT} nodes.")
