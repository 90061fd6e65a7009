"""The paper's algorithm beside the others."""

import streamlit as st

from ecss.ui import comparing, frame, results, sources, verdict

frame.enter()

current, many = st.tabs(
    ["On the current graph", "An experiment on random graphs"], key="compare_tab", on_change="rerun"
)
if current.open:
    with current:
        with st.container(horizontal=True, vertical_alignment="center"):
            sources.example_picker()
            seconds = results.time_limit()
            frame.open_button(lambda: None, "compare")
            sources.credit()
        if verdict.ready(keeping=True):
            comparing.current(seconds)
if many.open:
    with many:
        comparing.random_graphs()
