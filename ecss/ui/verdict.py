"""Whether the current graph is 2-edge-connected, and one-click ways on if it is not."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

import streamlit as st

from ecss.drawing import prose
from ecss.graphs.network import DRAWING_LIMIT
from ecss.lessons.framework.obstacles import obstacle, verdict_picture
from ecss.ui import figures, results, state, widgets
from ecss.ui.jobs import tasks
from ecss.wording import count, rounded_up
from ecss.work import repair


def show() -> None:
    network, structure = state.work().network, results.structure()
    size = f"{count(len(network.nodes), 'node')}, {count(len(network.edges), 'edge')}"
    cut_nodes = results.cut_nodes()
    cuts = f" Cut nodes{' (square)' if network.drawable else ''}: {prose.names(cut_nodes)}." if cut_nodes else ""
    if structure.two_edge_connected:
        widgets.message("success", f"{size}: 2-edge-connected.{cuts}")
    elif not network.nodes:
        widgets.message("info", "The graph has no nodes yet.")
    else:
        widgets.message("error", f"{size}: not 2-edge-connected. {obstacle(structure)}{cuts}")


def remedies(*, keeping: bool = True) -> None:
    work, structure = state.work(), results.structure()
    if structure.two_edge_connected or len(work.network.nodes) < 3:
        return

    def add_edges() -> None:
        repaired = repair.with_added_edges(work, structure)
        added = repaired.network.named_edges[len(work.network.edges) :]
        state.adopt(state.fresh(repaired), [f"Added {count(len(added), 'edge')}: {prose.paths(added)}."])

    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Add a few edges to repair it", on_click=add_edges)
        st.button(
            "Take its largest 2-edge-connected piece",
            on_click=lambda: state.adopt(state.fresh(repair.largest_piece(work, structure))),
            disabled=not structure.blocks,
        )
        if keeping and work.keep_bridges:
            st.caption("Any bridge is kept, and each piece is solved alone.")
        elif keeping:
            st.button("Keep the bridges, solve each piece", on_click=lambda: state.revise(keep_bridges=True))


def ready(*, keeping: bool) -> bool:
    """Whether the graph has something to solve. If not, draws why, and offers the remedies."""
    work, structure = state.work(), results.structure()
    widgets.show_problem()
    if structure.blocks and (structure.two_edge_connected or (keeping and work.keep_bridges)):
        return True
    show()
    if work.network.nodes and not structure.blocks:
        st.info("The graph has no cycle, so there is nothing to choose or to compute.")
    elif work.keep_bridges and structure.blocks:
        st.info("These bounds are for 2-edge-connected graphs, so keeping the bridges does not help on this page.")
    remedies(keeping=keeping)
    if work.network.drawable and work.network.nodes:
        figures.show("The graph", verdict_picture(figures.geometry(), structure), height=420)
    return False


def numbers() -> None:
    """Stands in for the picture of a graph that is too large to draw."""
    st.info(f"Graphs are drawn up to {DRAWING_LIMIT:,} nodes and edges. This one is larger, so here are its numbers.")
    if not results.solvable():
        return
    work = replace(results.run_key(), lesson=state.work().lesson)
    kept, bound, phi, notices = results.of_this_graph("summary", work, partial(tasks.summary, work))
    figures.numbers(
        {
            "Edges kept" + (", after local search" if state.work().improve else ""): f"{kept:,}",
            "Lower bound": f"{bound:,}",
            "Ratio to the optimum": f"at most {rounded_up(Fraction(kept or 1, bound or 1))}",
            "Fewest even ears, φ": f"{phi:,}",
        }
    )
    widgets.message("info", *notices)
