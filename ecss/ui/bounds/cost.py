"""The tab on minimum cost (Section 5)."""

import streamlit as st

from ecss.exact import tsp
from ecss.graphs.blocks import Edge
from ecss.studies.bounds import Study
from ecss.ui import figures
from ecss.ui.bounds.amounts import amounts
from ecss.ui.sources import offer
from ecss.wording import decimal


def minimum_cost(study: Study) -> None:
    costs, weights = study.weighted, study.network.weights
    if costs is None or weights is None:
        figures.prose(
            "no cost",
            "If edges have prices, we want the cheapest solution and not the smallest. This needs weights from 0 up to "
            "10¹⁰⁰ on the edges. Type them as a third column on the Graph page.",
        )
        offer("prism", "its edges have prices")
        return
    missing = f" Edges without a weight ({weights.count(None):,} here) cost 1." if None in weights else ""
    figures.prose(
        "cost",
        "If edges have prices, we want the cheapest solution and not the smallest. Then 17/12 no longer applies, "
        f"and on some graphs it pays to buy an edge twice.{missing}",
    )
    panels: dict[str, tuple[object, dict[Edge, float] | None, str]] = {
        "Cheapest, each edge once": (costs.simple.cost, costs.simple.amounts, "The exact search's best."),
        "Cheapest, with doubling": (costs.doubled.cost, costs.doubled.amounts, "An edge may be bought twice."),
    }
    if costs.small:
        walked: dict[Edge, float] = dict(tsp.walk_tour(costs.graph, list(costs.christofides)))
        note = "A round trip from a spanning tree and a matching. Within 3/2 of the cheapest with doubling."
        panels["Christofides"] = decimal(tsp.cost_of(costs.graph, walked)), walked, note
    trees = costs.arborescences
    cost = decimal(tsp.cost_of(costs.graph, trees)) if trees else "not finished"
    panels["Khuller–Vishkin"] = (
        cost,
        trees,
        "The edges of the cheapest two disjoint trees directed away from one node. Within 2 of the cheapest with "
        "each edge once.",
    )
    figures.numbers({**{title: cost for title, (cost, _, _) in panels.items()}, "Subtour LP, z_ST": costs.subtour.cost})
    for column, (title, (_, taken, note)) in zip(st.columns(len(panels)), panels.items(), strict=True):
        with column:
            st.markdown(f"**{title}**")
            tags = {
                edge: (f"{round(copies)} × " if copies > 1 else "") + decimal(costs.graph.edges[edge]["weight"])
                for edge, copies in (taken or {}).items()
            }
            amounts(title, taken or {}, tags, height=300)
            st.caption(note if taken else "The LP stopped at its time or size limit.")
    if not costs.small:
        st.caption(f"Christofides needs the metric completion, which is built for up to {tsp.COMPLETION_LIMIT} nodes.")
