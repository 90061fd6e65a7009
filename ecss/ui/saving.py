"""The share link, the saved-work file, and downloads of the graph or the answer."""

import streamlit as st

from ecss.export.payload import to_json
from ecss.formats import saved, write
from ecss.ui import keeper, results, state, widgets
from ecss.ui.tab import tab

_LARGEST_LINKED = 100_000  # nodes and edges
_LONGEST_LINK = 1_000_000  # characters; browsers stop at about twice that


def share() -> None:
    work = state.work()
    st.caption("A link or a saved file holds the graph, its positions, the starting ears, the options and the step.")
    if len(work.network.edges) + len(work.network.nodes) < _LARGEST_LINKED and len(keeper.code()) <= _LONGEST_LINK:
        widgets.mount("share", "share", state.showing(), to_json({"page": tab().page, "code": keeper.code()}))
    else:
        st.caption("This graph is too large for a link.")
    st.download_button(
        "Save work", lambda: saved.to_json(work), "graph.ecss.json", "application/json", on_click="ignore"
    )


def downloads(place: str = "menu") -> None:
    work = state.work()
    name = st.selectbox("Download as", list(write.WRITERS), key=f"format_{place}", persist_state="session", width=300)
    ending, spell = write.WRITERS[name]
    fits = bool(work.network.nodes)
    if ending == "g6":
        fits &= len(work.network.nodes) <= write.GRAPH6_NODES
        st.caption(f"graph6 holds no names or weights, and is offered for up to {write.GRAPH6_NODES:,} nodes.")
    with st.container(horizontal=True):
        st.download_button(
            "The graph",
            lambda: spell(work.network),
            f"graph.{ending}",
            key=f"graph_{place}",
            on_click="ignore",
            disabled=not fits,
        )
        st.download_button(
            "The answer",
            lambda: spell(write.subnetwork(work.network, work.solve().edges)),
            f"answer.{ending}",
            key=f"answer_{place}",
            on_click="ignore",
            disabled=not (fits and results.solvable()),
        )
