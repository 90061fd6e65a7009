"""The mouse editor, the text box that mirrors it, and the choice of layout."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from ecss.drawing import layout
from ecss.drawing.web import picture
from ecss.errors import EcssError
from ecss.formats import write
from ecss.formats.collector import Collector, point
from ecss.formats.read import read_bytes
from ecss.story.payload import to_json
from ecss.story.verdict import verdict_look
from ecss.types import Point
from ecss.ui import results, state, widgets
from ecss.work import DRAWING_LIMIT, Network, Work

LAYOUTS = {
    "Automatic": layout.automatic,
    "Circle": layout.circle,
    "Planar": layout.planar,
    "Its own coordinates": layout.own,
}
_MOST_REMEMBERED = 30


def editor() -> None:
    session, work = state.tab(), state.work()
    if session.get("drawn") != (state.revision(), session.visit):  # the graph came from elsewhere, or the editor is new
        session.update(drawn=(state.revision(), session.visit), epoch=session.get("epoch", 0) + 1, serial=0)
    network = work.network
    edges = [(*edge, weight) for edge, weight in zip(network.edges, network.edge_weights, strict=True)]
    content = {
        "epoch": session.epoch,
        "serial": session.serial,
        "graph": {"names": network.nodes, "at": work.positions or (), "edges": edges},
        "picture": picture(network, work.positions or ()),
        "verdict": verdict_look(network, results.structure()),
        "most": DRAWING_LIMIT,
    }
    widgets.mount("editor", "editor", f"{state.session()}.{session.visit}", to_json(content), _drawn)


def _drawn(snapshot: dict[str, Any]) -> None:
    if snapshot["epoch"] != state.tab().epoch or state.tab().drawn[0] != state.revision():
        return
    out = Collector()
    for i, name in enumerate(snapshot["names"]):
        out.node(i, name)
    for u, v, weight in snapshot["edges"]:
        out.edge(u, v, weight)
    state.adopt(_edited(out.finish(), [point(*at) or (0, 0) for at in snapshot["at"]]))
    state.tab().update(drawn=(state.revision(), state.tab().drawn[1]), serial=snapshot["serial"])


def _edited(network: Network, positions: Sequence[Point] | None) -> Work:
    """The work after an edit. Moving nodes, or undoing back to an earlier graph, keeps its title and its ears."""
    old = state.work()
    earlier: dict[str, Work] = state.tab().setdefault("earlier", {})
    if old.start or old.title != Work.title:
        earlier[old.network.fingerprint] = old
        for key in list(earlier)[:-_MOST_REMEMBERED]:
            del earlier[key]
    if network.fingerprint in earlier:
        new = earlier[network.fingerprint]
    else:
        places = dict(zip(old.network.nodes, old.network.coordinates or (), strict=False))
        if not network.coordinates and places.keys() & network.nodes:
            network = replace(network, coordinates=tuple(map(places.get, network.nodes)))
        new = Work(network, seed=old.seed, ears=old.ears, improve=old.improve)
        if positions:  # still the same graph, more or less
            new = replace(new, note=old.note, keep_bridges=old.keep_bridges)
    return replace(new, positions=None if positions is None else tuple(positions))


def text_box() -> None:
    def typed(text: str) -> None:
        _read_typed(text)
        state.tab().draft = state.revision(), text  # it stays as it was typed, faults and all

    revision, text = state.tab().get("draft", (None, ""))
    if revision != state.revision():
        text = write.edge_list(state.work().network)
    st.text_area(
        "One edge on each line. Ctrl+Enter applies your changes.",
        text,
        height=360,
        **widgets.mirror("typed", text, typed),
    )


def _read_typed(text: str) -> None:
    old = state.work()
    if all(line.lstrip().startswith("#") for line in text.splitlines() if line.strip()):
        state.adopt(Work(Network((), ())))
        return
    try:
        reading = read_bytes(text.encode(errors="replace"))
        if reading.format in ("adjacency", "matrix") and re.fullmatch(r"(?:\s*\w+ \w+ [\d.]+)+\s*", text):
            reading = read_bytes(text.encode(), format="edges")  # in this box, a third number is a weight
    except EcssError as error:
        state.complain(f"The edges could not be read, so your graph is unchanged. {error}")
        return
    network = reading.work.network
    known = list(map(dict(zip(old.network.nodes, old.positions or (), strict=False)).get, network.nodes))
    shared = sum(old.network.graph.has_edge(*edge) for edge in network.named_edges)
    related = network.drawable and 2 * shared >= len(network.edges)
    state.adopt(_edited(network, layout.extended(network, known) if related else None), reading.notices)


def layout_menu() -> None:
    def arrange(name: str) -> None:
        work = state.work()
        try:
            state.adopt(replace(work, positions=LAYOUTS[name](work.network)), state.notices())
        except EcssError as error:
            state.complain(str(error))

    st.selectbox(
        "Layout",
        list(LAYOUTS),
        index=None,
        placeholder="Layout",
        label_visibility="collapsed",
        width=200,
        disabled=not state.work().network.drawable,
        **widgets.mirror("layout", None, arrange),
    )
