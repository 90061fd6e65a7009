"""The row of controls above Bounds and Compare."""

import streamlit as st

from ecss.ui import frame, sources


def for_searches() -> float:
    """Returns the chosen time limit, in seconds."""
    with st.container(horizontal=True, vertical_alignment="center"):
        sources.graph_pickers()
        seconds: float = st.selectbox(
            "Time limit",
            [3, 10, 30, 120],
            format_func=lambda seconds: f"Up to {seconds} s for each exact search",
            key="time_limit",
            persist_state="session",
            label_visibility="collapsed",
            width=280,
        )
        frame.open_button("current")
        sources.credit()
    return seconds
