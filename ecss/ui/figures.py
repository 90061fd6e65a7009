"""Pictures and paragraphs for the pages that Streamlit lays out."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from ecss.drawing.look import Look, Painter
from ecss.drawing.palette import DROPPED, THEMES
from ecss.export.web import picture
from ecss.graphs.blocks import Edge
from ecss.graphs.network import DRAWING_LIMIT, Network
from ecss.graphs.types import Pair
from ecss.story.payload import glossary, to_json
from ecss.ui import state, widgets
from ecss.ui.tab import tab
from ecss.wording import decimal, with_subscripts
from ecss.work import Work


def theme() -> str:
    return "dark" if st.context.theme.type == "dark" else "light"


def figure(
    key: str,
    work: Work,
    look: Look,
    *,
    height: int = 480,
    on_click: Callable[[int], None] | None = None,
    regions: Sequence[tuple[str, list[str]]] = (),
) -> None:
    """`on_click` gets each clicked node's place in the network."""
    if work.positions is None:
        st.info(f"Graphs are drawn up to {DRAWING_LIMIT:,} nodes and edges, and this one is larger.")
        return

    def clicked(reported: dict[str, Any]) -> None:
        instance, handled = tab().widgets.clicks.get(key, (0, 0))
        tab().widgets.clicks[key] = reported["instance"], len(reported["clicks"])
        for node in reported["clicks"][handled if instance == reported["instance"] else 0 :]:
            if on_click:
                on_click(node)

    content = {
        "picture": picture(work.network, work.positions, regions),
        "look": look,
        "height": height,
        "clickable": bool(on_click),
    }
    identity = f"{tab().session}.{hash((work.network.nodes, work.positions))}"
    widgets.mount("figure", f"figure_{key}", identity, to_json(content), clicked)


def answer(key: str, work: Work, edges: Iterable[Pair], tone: str = "c0", **options: Any) -> None:
    """The kept edges over the faint rest."""
    figure(key, work, Painter(work.network, DROPPED).edges(edges, f"bold:{tone}").look, **options)


def amounts(
    key: str, work: Work, taken: Mapping[Edge, float], tags: Mapping[Edge, str] | None = None, **options: Any
) -> None:
    """Edges of the graph or of its completion: bold if taken once, double if twice, and broken if in part."""
    present = set(map(frozenset, work.network.edges))
    extra = [edge for edge in taken if frozenset(edge) not in present]
    network = replace(work.network, edges=(*work.network.edges, *extra), weights=None)
    paint = Painter(network, "thin:faint")
    for (u, v), amount in taken.items():
        edge, whole = (network.nodes[u], network.nodes[v]), abs(amount - round(amount)) < 1e-6
        kind = "broken" if not whole else "bold" if amount < 1.5 else "double"
        paint.edges([edge], f"{kind}:{'c0' if frozenset((u, v)) in present else 'c1'}")
        paint.tag(edge, (tags or {}).get((u, v), "" if whole else decimal(round(amount, 2))))
    figure(key, replace(work, network=network), paint.look, **options)


def pick(key: str, node: int | None) -> None:
    state.choices().nodes[key] = node


def node_picker(label: str, key: str, network: Network, default: int | None) -> int | None:
    """The keyboard's way to set the node that a click on the picture gives to `pick`."""
    node = state.choices().nodes.get(key, default)
    chosen = widgets.mirror(key, node, partial(pick, key))
    st.selectbox(label, range(len(network.nodes)), node, network.nodes.__getitem__, **chosen)
    return node


def prose(key: str, *paragraphs: str) -> None:
    """Plain text in which the glossary's terms explain themselves."""
    content = {"paragraphs": paragraphs, "glossary": glossary(), "themes": THEMES}
    widgets.mount("prose", f"prose_{key}", tab().session, to_json(content))


def numbers(values: Mapping[str, object]) -> None:
    """Labelled values in a row. Unlike `st.metric`, it never cuts a long one, such as an interval, short."""
    cells = "".join(
        f"<div><span>{_typeset(label)}</span><b>{_typeset(str(value))}</b></div>" for label, value in values.items()
    )
    st.html(f'<div class="ecss-values">{cells}</div>')


def table(rows: Sequence[Mapping[str, object]]) -> None:
    head = "".join(f"<th>{_typeset(column)}</th>" for column in rows[0])
    body = "".join(f"<tr>{''.join(f'<td>{_typeset(str(cell))}</td>' for cell in row.values())}</tr>" for row in rows)
    st.html(f'<div class="ecss-table"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>')


def _typeset(text: str) -> str:
    return with_subscripts(widgets.escape(text), r"\1<sub>\2</sub>")
