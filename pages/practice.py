"""The exercises: the student makes the moves, and each is judged at once."""

import streamlit as st

from ecss.ui import importing, practice, shell, sources, widgets

shell.enter()

with st.container(horizontal=True, vertical_alignment="center", key="toolbar"):
    sources.graph_pickers(placeholder="Practise on an example")
    with st.popover("Upload"):
        importing.file_or_paste()

with st.container(key="above"):
    widgets.show_problem()
practice.show()
importing.dialog()
