"""The walkthrough's Export menu."""

from dataclasses import replace

import streamlit as st

from ecss.export.files import KINDS, export
from ecss.story.steps import Story
from ecss.ui import figures, results, state
from ecss.ui.tab import Exported, tab


def menu(story: Story) -> None:
    work = replace(state.work(), step=min(state.work().step, len(story.steps) - 1))
    kind = st.radio(
        "Export", list(KINDS), format_func=KINDS.__getitem__, key="export_kind", label_visibility="collapsed"
    )
    captions = st.checkbox("With the sentence and the ratio", True, key="export_captions", disabled=kind == "html")
    theme = figures.theme()
    if kind not in ("pdf", "gif"):
        name = "walkthrough.html" if kind == "html" else f"step-{work.step + 1}.{kind}"
        st.download_button(
            f"Download {name}",
            lambda: export(work, story, kind, theme=theme, captions=captions),
            name,
            on_click="ignore",
        )
        return
    # These take long enough to need a progress bar, which a download cannot show.
    wanted = replace(work, step=0), kind, theme, captions
    if st.button(f"Draw all {len(story.steps)} steps"):
        with results.progress_bar() as progress:
            data = export(work, story, kind, theme=theme, captions=captions, progress=progress)
            tab().exported = Exported(wanted, data)
    made_for, data = tab().exported or (None, b"")
    if made_for == wanted:
        st.download_button(
            f"Download walkthrough.{kind}", data, f"walkthrough.{kind}", type="primary", on_click="ignore"
        )
