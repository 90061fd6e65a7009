"""Section 6: why the analysis cannot be improved."""

import streamlit as st

from ecss.studies.tightness import TIGHT
from ecss.ui import figures, frame, tightness

frame.enter()

*families, gaps = st.tabs(
    [f"17/12 is tight: {name.lower()}" for name in TIGHT] + ["Gaps in the lower bounds"],
    key="tight_tab",
    on_change="rerun",
)
for name, tab in zip(TIGHT, families, strict=True):
    if tab.open:
        with tab:
            tightness.family(name)
if gaps.open:
    with gaps:
        tightness.gaps()
figures.exports(credited=False)
