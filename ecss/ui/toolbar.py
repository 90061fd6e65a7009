"""The row of controls above Bounds and Compare."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ecss.ui import shell, sources


def for_searches() -> tuple[float, DeltaGenerator]:
    """Returns the chosen time limit, in seconds, and the place for the Export menu."""
    with st.container(horizontal=True, vertical_alignment="center", key="toolbar"):
        sources.graph_pickers()
        seconds: float = st.selectbox(
            "Time limit",
            [3, 10, 30, 120],
            format_func=lambda seconds: f"Up to {seconds} s for each search",
            key="time_limit",
            persist_state="session",
            label_visibility="collapsed",
            width=230,
        )
        shell.open_button("current")
        menu = st.container(width="content")
        sources.credit()
    return seconds, menu
