"""Draw, type, generate or upload a graph, and take it away again."""

import streamlit as st

from ecss.ui import graph, importing, sharing, shell, sources, state, verdict, widgets
from ecss.ui.tab import tab

shell.enter()
work = state.work()

with st.container(horizontal=True, vertical_alignment="center"):
    sources.graph_pickers()
    graph.layout_menu()
    shell.open_button("graph")
    sources.credit()

drawing, side = st.columns([7, 3], gap="medium")
with drawing:
    if work.network.drawable:
        graph.editor()
    else:
        verdict.numbers()
    verdict.show()
    verdict.remedies()

with side:
    with st.container():
        widgets.show_problem()
        widgets.message("info", *tab().notices)
    edges, generate, upload, save = st.tabs(["Edges", "Generate", "Upload", "Save"], key="graph_tab")
    with edges:
        if work.network.drawable:
            graph.text_box()
        else:
            st.caption("This graph is too large to edit as text here. Download it under Save.")
    with generate:
        sources.generator()
    with upload:
        importing.file_or_paste()
    with save:
        sharing.share()
        sharing.downloads()

importing.dialog()
