"""The landing page: the algorithm on the current graph, one step at a time."""

import streamlit as st

from ecss.ui import frame, sources, state, watch, widgets

frame.enter()

with st.container(horizontal=True, vertical_alignment="center"):
    sources.example_picker()
    with st.popover("Your graph"):
        sources.file_or_paste()
    with st.popover("Options"):
        watch.options()

with st.container():
    widgets.show_problem()
    widgets.message("info", *state.notices())
watch.player()
