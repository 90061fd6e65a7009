"""The Export menu of a lesson."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from ecss.export import writing
from ecss.export.files import KINDS
from ecss.export.paper_sizes import PAPERS
from ecss.graph_types import Pair
from ecss.ui import computing, figures
from ecss.ui.jobs.queues import BRIEF, LONG, Task
from ecss.ui.tab import tab
from ecss.work import Work

_CHOICES = KINDS | {paper: f"Handout: a few {paper.capitalize()} pages" for paper in PAPERS}


def menu(current: Callable[[], Work], best: list[Pair] | None) -> None:
    """`current` is asked at the click, perhaps in another thread, so that the file has the latest step and drags."""
    choice = st.radio(
        "Export", list(_CHOICES), format_func=_CHOICES.__getitem__, key="export_kind", label_visibility="collapsed"
    )
    kind, paper = ("pdf", choice) if choice in PAPERS else (choice, "")
    slow = kind in ("pdf", "gif")
    captions = st.checkbox(
        "With the sentence and the panels", True, key="export_captions", disabled=kind == "html" or bool(paper)
    )
    trips = slow and not paper and st.checkbox("With the side trips", key="export_trips")
    mine = tab()
    figures.warn_of_fonts(current().network.nodes, kind)

    options = writing.Options(theme=mine.theme, picture_only=not captions, side_trips=trips, handout=paper)

    def task() -> Task[bytes]:
        return partial(writing.as_on_screen, current(), best, kind, replace(options, theme=mine.theme))

    name = "handout.pdf" if paper else f"walkthrough.{kind}" if slow or kind == "html" else f"step.{kind}"
    if paper or not slow:
        st.download_button(f"Download {name}", lambda: computing.run(task(), BRIEF), name, on_click="ignore")
        return
    # These take long enough to need a progress bar, which a download cannot show.
    wanted = replace(current(), place=""), kind, options
    if st.button("Draw all steps") or computing.is_remembered("export", wanted):
        data = computing.remembered("export", wanted, task(), LONG)
        st.download_button(f"Download {name}", data, name, type="primary", on_click="ignore")
