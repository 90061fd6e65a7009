"""The paper's algorithm beside the others."""

import streamlit as st

from ecss.ui import compare, frame, toolbar, verdict

frame.enter()

current, many = st.tabs(
    ["On the current graph", "An experiment on random graphs"], key="compare_tab", on_change="rerun"
)
if current.open:
    with current:
        seconds = toolbar.for_searches()
        if verdict.ready(keeping=True):
            compare.current(seconds)
if many.open:
    with many:
        compare.random_graphs()
