"""The mouse editor, the text box that mirrors it, and the choice of layout."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from ecss.drawing import layout
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter, NodeStyle, node_pen
from ecss.drawing.marks import Pen
from ecss.drawing.palette import Layer, Stroke
from ecss.drawing.scene import Scene
from ecss.errors import EcssError
from ecss.export.packing import scene_data, to_json
from ecss.formats import write
from ecss.formats.collector import Collector, point
from ecss.formats.options import Doubt
from ecss.graph_types import Point
from ecss.graphs.network import DRAWING_LIMIT, Network
from ecss.lessons.catalogue import carried_over
from ecss.lessons.framework.obstacles import verdict_picture
from ecss.ui import computing, importing, results, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.tab import Held, tab, token
from ecss.work import Work

LAYOUTS = {
    "Automatic": layout.automatic,
    "Circle": layout.circle,
    "Planar": layout.planar,
    "Its own coordinates": layout.own,
    "Spread out": layout.roomy,
}
_MOST_REMEMBERED = 100


def editor() -> None:
    editing, work = tab().editing, state.work()
    if editing.shown != (tab().revision, tab().visit):  # the graph came from elsewhere, or the editor is new
        editing.shown, editing.epoch, editing.serial = (tab().revision, tab().visit), editing.epoch + 1, 0
        editing.unit = None
    _note_for_undo()
    network = work.network
    edges = [(*edge, weight) for edge, weight in zip(network.edges, network.edge_weights, strict=True)]
    geometry = GraphGeometry(network, work.positions or (), editing.unit)
    left, bottom, right, top = geometry.extent
    margin = 0.06 * (top - bottom)  # room to draw in
    geometry.extent = left - margin, bottom - margin, right + margin, top + margin
    content = {
        **scene_data(Scene((verdict_picture(geometry, results.structure()),))),
        "epoch": editing.epoch,
        "serial": editing.serial,
        "graph": {"names": network.nodes, "at": work.positions or (), "edges": edges, "draft": state.held().draft},
        "most": DRAWING_LIMIT,
        "plain": {  # for what the user draws, until this comes back
            "radius": geometry.radius,
            "node": node_pen(NodeStyle(), geometry.weight),
            "name": Pen(fill="ink", layer=Layer.NAME),
            "edge": Stroke.THIN.pen("muted", geometry.weight),
            "band": Stroke.BOLD.pen("blue"),
            "glow": GraphPainter(geometry).glow,
        },
    }
    widgets.mount("editor", "editor", f"{tab().session}.{tab().visit}", to_json(content), _drawn)


def _drawn(snapshot: dict[str, Any]) -> None:
    editing = tab().editing
    if snapshot["epoch"] != editing.epoch or editing.shown[0] != tab().revision:
        return
    out = Collector()
    for i, name in enumerate(snapshot["names"]):
        out.node(i, name)
    for u, v, weight in snapshot["edges"]:
        out.edge(u, v, weight)
    state.hold(_edited(out.finish(), [point(*at) or (0, 0) for at in snapshot["at"]], snapshot["draft"]))
    editing.shown, editing.serial = (tab().revision, editing.shown[1]), snapshot["serial"]
    editing.unit = snapshot["unit"]


def _edited(network: Network, positions: Sequence[Point] | None, draft: str) -> Held:
    """The work after an edit. Moving nodes, or undoing back to an earlier graph, keeps its ears."""
    earlier = tab().editing.earlier
    spots = None if positions is None else tuple(positions)
    example = earlier.get((draft, network.fingerprint, False))
    if example and example.work.positions == spots:
        return example
    same = earlier.get((draft, network.fingerprint, True), example)
    latest = next((each for each in reversed(earlier.values()) if each.draft == draft), None)
    if latest is None:
        return Held(state.fresh(Work(network, positions=spots)), True, draft, kept=True)
    old = latest.work
    title = old.title if latest.own else f"{old.title}, edited"
    if same:
        return replace(same, work=replace(same.work, title=title, positions=spots), own=True, kept=True)
    places = dict(zip(old.network.nodes, old.network.coordinates or (), strict=False))
    if not network.coordinates and places.keys() & network.nodes:
        network = replace(network, coordinates=tuple(map(places.get, network.nodes)))
    if not latest.own or old.given_start:  # given ears do not fit another graph
        old = state.fresh(old)
    new = replace(
        old,
        network=network,
        title=title,
        positions=spots,
        start=None,
        place="",
        lesson=carried_over(old.lesson, network),
    )
    return Held(new, True, draft, kept=True)


def _note_for_undo() -> None:
    held, earlier = state.held(), tab().editing.earlier
    key = held.draft, held.work.network.fingerprint, held.own
    earlier.pop(key, None)
    earlier[key] = held
    for old in list(earlier)[:-_MOST_REMEMBERED]:
        del earlier[old]


def text_box() -> None:
    def typed(text: str) -> None:
        _read_typed(text)
        tab().editing.typed = tab().revision, text  # it stays as it was typed, faults and all

    revision, text = tab().editing.typed
    if revision != tab().revision:
        text = write.edge_list(state.work().network)
    st.text_area(
        "Type an edge on each line, or a path such as 1-2-3-4-1. Ctrl+Enter applies your changes.",
        text,
        height=360,
        **widgets.mirror("typed", text, lambda text: computing.soon(lambda: typed(text))),
    )


def _read_typed(text: str) -> None:
    old = state.work()
    if all(line.lstrip().startswith("#") for line in text.splitlines() if line.strip()):
        state.adopt(Work(Network((), ())))
        return
    try:
        reading = importing.typed(text)
    except Doubt:
        importing.receive(text.encode(errors="replace"), "")
        computing.catch_up()
        return
    except EcssError as error:
        state.complain(f"The edges could not be read, so your graph is unchanged. {error}")
        return
    network = reading.work.network
    known = list(map(dict(zip(old.network.nodes, old.positions or (), strict=False)).get, network.nodes))
    shared = sum(old.network.graph.has_edge(*edge) for edge in network.named_edges)
    related = network.drawable and 2 * shared >= len(network.edges)
    draft = state.held().draft if 2 * shared > len(old.network.edges) else token()  # or the old graph would be lost
    state.hold(_edited(network, layout.extended(network, known) if related else None, draft), reading.notices)


def arrange(name: str) -> None:
    work = state.work()
    try:
        task = partial(tasks.quietly, partial(LAYOUTS[name], work.network))
        positions = computing.run(task, computing.brief(work.network))
        state.hold(state.varied(replace(work, positions=positions)), tab().notices)
    except EcssError as error:
        state.complain(str(error))


def layout_menu() -> None:
    st.selectbox(
        "Layout",
        list(LAYOUTS),
        index=None,
        placeholder="Layout",
        label_visibility="collapsed",
        width=200,
        disabled=not state.work().network.drawable,
        **widgets.mirror("layout", None, lambda name: computing.soon(lambda: arrange(name))),
    )
