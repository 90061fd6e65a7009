"""The landing page: the algorithm on the current graph, one step at a time."""

import streamlit as st

from ecss.ui import frame, results, saving, sources, state, verdict, watch, widgets

frame.enter()
work = state.work()

with st.container(horizontal=True, vertical_alignment="center"):
    sources.example_picker()
    with st.popover("Your graph"):
        sources.file_or_paste()
    with st.popover("Options"):
        watch.options()
    with st.popover("Share"):
        saving.share()
        saving.downloads()
    sources.credit()

with st.container(key="above"):
    widgets.show_problem()
    widgets.message("info", *state.notices())
    if not work.network.drawable:
        verdict.show()
    if not results.solvable():
        verdict.remedies()

if work.network.drawable:
    watch.player()
else:
    verdict.numbers()
    saving.downloads("page")
