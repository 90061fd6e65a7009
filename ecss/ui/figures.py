"""Pictures and paragraphs for the pages that Streamlit lays out."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import streamlit as st

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.marks import Picture
from ecss.drawing.palette import THEMES, Stroke
from ecss.drawing.scene import Scene, Slideshow
from ecss.export.files import export, font_warning
from ecss.export.packing import scene_data, to_json
from ecss.graph_types import Pair
from ecss.graphs.network import DRAWING_LIMIT
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.ui import computing, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.jobs.queues import BRIEF
from ecss.ui.tab import tab
from ecss.wording import with_subscripts
from ecss.work import Work

_LAST_LATIN = "\u024f"  # matplotlib's own font has all letters up to here
_FORMATS = {"SVG": "svg", "PNG": "png", "PDF": "pdf", "TikZ": "tex"}


def geometry(work: Work | None = None) -> GraphGeometry:
    """That of the work, or else of the current one. It must be drawable."""
    shown = work or state.work()
    return computing.remembered(
        "geometry", (shown.network, shown.positions), lambda _: GraphGeometry(shown.network, shown.positions or ())
    )


def show(title: str, picture: Picture, *, height: int = 480) -> None:
    """`title` names it on this page, in the menu of `exports`."""
    _mount(*_packed(title, picture, height))


def shared(title: str, key: Hashable, draw: Callable[[], Picture], *, height: int = 480) -> None:
    """The same for a picture that `key` decides. On an example it is drawn once for all tabs."""
    _mount(
        *computing.remembered(
            f"figure {title}", key, lambda _: _packed(title, draw(), height), share=not state.held().own
        )
    )


def _packed(title: str, picture: Picture, height: int) -> tuple[Scene, str]:
    scene = Scene((picture,), title)
    return scene, to_json({**scene_data(scene), "height": height})


def _mount(scene: Scene, content: str) -> None:
    tab().figures[scene.title] = scene
    widgets.mount("figure", f"figure {scene.title}", state.showing(), content)


def graph(
    title: str, draw: Callable[[GraphPainter], GraphPainter], *, caption: str = "", key: Hashable = None, **options: Any
) -> None:
    """The current graph as `draw` colours it, unless it is too large. A `key` must decide all of that colouring."""
    work = state.work()

    def picture() -> Picture:
        return draw(GraphPainter(geometry())).picture(caption or title, caption=caption)

    if work.positions is None:
        st.info(f"Graphs are drawn up to {DRAWING_LIMIT:,} nodes and edges, and this one is larger.")
    elif key is None:
        show(title, picture(), **options)
    else:
        shared(title, (work.network, work.positions, key), picture, **options)


def with_answer(painter: GraphPainter, edges: Iterable[Pair], tone: str = "blue") -> GraphPainter:
    """The kept edges over the faint rest."""
    return painter.edges(painter.geometry.edge, Stroke.DOTTED, "faint").edges(edges, Stroke.BOLD, tone)


def exports(*, credited: bool = True) -> None:
    """A menu of the pictures shown in this run. `credited` says that they are of the current graph."""
    mine, credit, names = tab(), state.work().note if credited else "", state.work().network.nodes
    scenes = dict(mine.figures)
    if not scenes:
        return
    with st.popover("Export a picture"):
        title = st.selectbox("Picture", list(scenes)) if len(scenes) > 1 else next(iter(scenes))

        def make(kind: str) -> bytes:
            task = partial(export, Slideshow(title, (scenes[title],)), kind, credit=credit, theme=mine.theme)
            return BRIEF.run(partial(tasks.quietly, task))

        with st.container(horizontal=True):
            for label, kind in _FORMATS.items():
                st.download_button(label, partial(make, kind), f"picture.{kind}", on_click="ignore")
        if credited:
            warn_of_fonts(names, "png")


def warn_of_fonts(names: Sequence[str], kind: str) -> None:
    unusual = tuple(name for name in names[:DRAWING_LIMIT] if any(letter > _LAST_LATIN for letter in name))
    task = partial(tasks.quietly, partial(font_warning, unusual, kind))
    if unusual and (warning := computing.remembered("fonts", (unusual, kind), task, BRIEF)):
        widgets.message("info", warning)


def prose(key: str, *paragraphs: str) -> None:
    """Plain text in which the glossary's terms explain themselves."""
    content = {"paragraphs": paragraphs, "glossary": GLOSSARY, "themes": THEMES}
    widgets.mount("prose", f"prose_{key}", tab().session, to_json(content))


def numbers(values: Mapping[str, object]) -> None:
    """Labelled values in a row. Unlike `st.metric`, it never cuts a long one, such as an interval, short."""
    cells = "".join(
        f"<div><span>{_typeset(label)}</span><b>{_typeset(str(value))}</b></div>" for label, value in values.items()
    )
    st.html(f'<div class="ecss-values">{cells}</div>')


def named_value(name: str, value: object, meaning: str) -> None:
    cells = (f"<{tag}>{_typeset(str(text))}</{tag}>" for tag, text in (("span", name), ("b", value), ("span", meaning)))
    st.html(f'<div class="ecss-named-value">{"".join(cells)}</div>')


def table(rows: Sequence[Mapping[str, object]]) -> None:
    head = "".join(f"<th>{_typeset(column)}</th>" for column in rows[0])
    body = "".join(f"<tr>{''.join(f'<td>{_typeset(str(cell))}</td>' for cell in row.values())}</tr>" for row in rows)
    st.html(f'<div class="ecss-table"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>')


def _typeset(text: str) -> str:
    return with_subscripts(widgets.escape(text), r"\1<sub>\2</sub>")
