"""A tight family's lesson, in a player of its own."""

from dataclasses import replace
from typing import Any

import streamlit as st

from ecss.examples.catalogue import ready
from ecss.studies.tightness import TightFamily
from ecss.ui import shell, state
from ecss.ui.tab import tab
from ecss.ui.walkthrough import exporting, player


def family(chosen: TightFamily) -> None:
    mine = tab()
    with st.container(horizontal=True, vertical_alignment="center", gap="medium", key="toolbar"):
        st.markdown("The size of the graph:", width="content")
        q = st.slider(
            "The size of the graph",
            1,
            chosen.largest,
            2,
            key=f"q {chosen.example}",
            label_visibility="collapsed",
            persist_state="session",
            width=300,
        )
        example = ready(chosen.example, q)
        shown = replace(example, lesson="tight")
        if mine.tight is None or mine.tight.network != shown.network:
            same_family = mine.tight and mine.tight.title.split(",")[0] == shown.title.split(",")[0]
            mine.tight = replace(shown, place=mine.tight.place if mine.tight and same_family else "")
        with st.popover("Export"):
            exporting.menu(lambda: mine.tight or shown, None)
        if shown.network.drawable:
            shell.open_button(chosen.example, replace(example, lesson=chosen.method), "Open in the full walkthrough")

    def record(reported: dict[str, Any]) -> None:
        if mine.tight and mine.tight.network == shown.network:
            mine.tight = player.moved(mine.tight, reported)

    with st.container(key="under-tabs"):
        player.mount("tight", f"{state.showing()}.{chosen.example}.{q}", mine.tight, None, record, share=True)
