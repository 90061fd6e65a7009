"""The paper's algorithm beside the others."""

import streamlit as st

from ecss.ui import compare, figures, shell, toolbar, verdict

shell.enter()

current, many = st.tabs(
    ["All methods on this graph", "All methods on many random graphs"], key="compare_tab", on_change="rerun"
)
if current.open:
    with current:
        seconds, menu = toolbar.for_searches()
        if verdict.ready(keeping=True):
            compare.current(seconds)
        with menu:
            figures.exports()
if many.open:
    with many:
        compare.random_graphs()
        figures.exports(credited=False)
