"""Why the analysis cannot be improved."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from ecss.studies.tightness import TIGHT
from ecss.ui import shell
from ecss.ui.tightness import families, worst

SECTIONS: dict[str, Callable[[], None]] = {
    **{name: partial(families.family, family) for name, family in TIGHT.items()},
    "The worst start on your graph": worst.worst_start,
}

shell.enter()
for tab, section in zip(st.tabs(list(SECTIONS), key="tight_tab", on_change="rerun"), SECTIONS.values(), strict=True):
    if tab.open:
        with tab:
            section()
