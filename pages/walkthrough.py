"""The landing page: the algorithm on the current graph, one step at a time."""

import streamlit as st

from ecss.lessons.catalogue import LESSONS
from ecss.ui import importing, results, sharing, shell, sources, state, verdict, widgets
from ecss.ui.tab import tab
from ecss.ui.walkthrough import exporting, player

shell.enter()
drawable = LESSONS[state.work().lesson].can_draw(state.work().network)

with st.container(horizontal=True, vertical_alignment="center", key="toolbar"):
    player.lesson_picker()
    player.brief_switch()
    sources.graph_pickers()
    with st.popover("Upload"):
        importing.file_or_paste()
    with st.popover("Options"):
        player.options()
    with st.popover("Share"):
        sharing.share()
        sharing.downloads()
    export_menu = st.popover("Export", disabled=not drawable)
    sources.credit(state.work().lesson)

with st.container(key="above"):
    widgets.show_problem()
    if not drawable:
        widgets.message("info", *tab().notices)
        verdict.show()
    if not results.solvable():
        verdict.remedies()

if not drawable:
    verdict.numbers()
    sharing.downloads("page")
else:
    player.show()
    with export_menu:
        exporting.menu(state.watcher(), results.optimum())

importing.dialog()
