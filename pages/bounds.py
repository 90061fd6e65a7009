"""The lower bounds on the current graph, and its relation to the travelling salesman problem."""

import streamlit as st

from ecss.ui import frame, results, toolbar, verdict
from ecss.ui.bounds import lower_bounds, tours

SECTIONS = {
    "All on one line": lower_bounds.number_line,
    "Components (Proposition 4)": lower_bounds.components,
    "Even ears (Proposition 7)": lower_bounds.even_ears,
    "Salesman (Section 5)": tours.salesman,
    "Minimum cost": tours.minimum_cost,
}

frame.enter()

seconds = toolbar.for_searches()

if verdict.ready(keeping=False):
    with results.study(seconds) as study:
        for tab, section in zip(
            st.tabs(list(SECTIONS), key="bounds_tab", on_change="rerun"), SECTIONS.values(), strict=True
        ):
            if tab.open:
                with tab:
                    section(study)
