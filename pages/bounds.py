"""The lower bounds on the current graph, and its relation to the travelling salesman problem."""

import streamlit as st

from ecss.ui import figures, results, shell, toolbar, verdict
from ecss.ui.bounds import cost, lower, salesman

SECTIONS = {
    "All bounds together": lower.number_line,
    "Remove nodes, count pieces": lower.components,
    "Unavoidable even ears": lower.even_ears,
    "Round trips": salesman.salesman,
    "Edges with prices": cost.minimum_cost,
}

shell.enter()

seconds, menu = toolbar.for_searches()

if verdict.ready(keeping=False):
    for tab, section in zip(
        st.tabs(list(SECTIONS), key="bounds_tab", on_change="rerun"), SECTIONS.values(), strict=True
    ):
        if tab.open:
            with tab:
                section(results.study(seconds))
with menu:
    figures.exports()
