"""A file or pasted text, and the dialog that asks how to read it."""

import re
from base64 import b64encode
from dataclasses import replace
from functools import partial

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.layout import automatic, roomy
from ecss.errors import EcssError
from ecss.formats.json_text import HomeworkFile
from ecss.formats.options import Doubt, Options, Survey
from ecss.formats.read import FORMATS
from ecss.saving.opening import Reading, read_bytes
from ecss.ui import computing, figures, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.tab import Source, tab
from ecss.wording import count
from ecss.work import Work

_ENCODINGS = ["utf-8", "cp1252", "cp1250", "cp1251", "cp1253", "mac-roman", "cp850", "shift-jis", "gb18030", "utf-16"]
_PLAIN_LINE = re.compile(r"\s*+(?:\w++(?: ++\w++(?: ++-?[\d.]++)?)?)?\s*+(?:#.*)?")
_MOST_READINGS = 4
_MOST_DRAWN = 300  # nodes, and edges: a small picture of more shows nothing
_MOST_COLUMNS = 8


def file_or_paste() -> None:
    def uploaded() -> None:
        if isinstance(file := st.session_state.get("upload"), UploadedFile):  # one from a lost session is gone
            receive(file.getvalue(), file.name)

    st.file_uploader("Upload a graph, or saved work", **widgets.watched("upload", uploaded))
    with st.form("paste", border=False):
        st.text_area("Or paste one, in any format", key="pasted", placeholder="a b\nb c\nc a", persist_state="session")
        st.form_submit_button("Read it", on_click=lambda: receive(st.session_state.pasted.encode(errors="replace"), ""))
    if (source := tab().source) and source.revision == tab().revision:
        _switches(source)


def receive(data: bytes, name: str) -> None:
    """Take the graph, or else ask or complain."""
    source = tab().source = Source(data, name)
    _read_soon(source, Options())


def typed(text: str) -> Reading:
    """For the Edges box, where a graph may be half done, and a third number is a weight."""
    data, plain = text.encode(errors="replace"), all(map(_PLAIN_LINE.fullmatch, text.splitlines()))
    try:
        reading = _reading(data, "", Options(unfinished=True))
        network = reading.work.network
        counted = reading.format == "edges-counts" and len(network.edges) >= len(network.nodes)  # and so not a path
        if not plain or counted or reading.format == "edges-header":
            return reading
    except Doubt:
        if not plain:
            raise
    return _reading(data, "", Options("edges"))


def _reading(data: bytes, name: str, options: Options) -> Reading:
    task = partial(tasks.quietly, partial(read_bytes, data, name, options))
    return computing.run(task, computing.reading(data))


def _read_soon(source: Source, options: Options) -> None:
    computing.soon(partial(_read, source, options))


def _read(source: Source, options: Options) -> None:
    outcome = _outcome(source, options)
    source.options, source.asking = options, False
    if isinstance(outcome, HomeworkFile):
        state.ask_practice(None, {"homework": {"file": b64encode(source.data).decode()}})
        tab().source, tab().destination = None, "practice"
        return
    if isinstance(outcome, Reading):
        state.adopt(
            outcome.work if outcome.saved else _laid_out(state.fresh(outcome.work)), outcome.notices, source.key
        )
        source.format, source.graphs = source.format if options.format else outcome.format, outcome.graphs
    else:
        state.complain(f"{source.name or 'The text'} could not be read, so your graph is unchanged. {_cause(outcome)}")
        source.asking = bool(_survey(outcome).choices)
    source.open_to_choice |= bool(_survey(outcome).rows) or _survey(outcome).marker is not None
    source.revision = tab().revision
    if not source.asking:
        source.tried.clear()


def _laid_out(work: Work) -> Work:
    if not work.network.drawable:
        return work
    task = partial(tasks.quietly, partial(roomy, work.network))
    return replace(work, positions=computing.run(task, computing.brief(work.network)))


def _outcome(source: Source, options: Options) -> Reading | EcssError:
    if options not in source.tried:
        try:
            source.tried[options] = _reading(source.data, source.name, options)
        except EcssError as error:
            source.tried[options] = error.with_traceback(None)  # which would keep the whole table alive
    return source.tried[options]


def _survey(outcome: Reading | EcssError) -> Survey:
    return outcome.survey if isinstance(outcome, Reading | Doubt) else Survey()


def _cause(error: EcssError) -> str:
    """Without the flags of the command line."""
    return error.cause if isinstance(error, Doubt) else str(error)


def _switches(source: Source) -> None:
    """Let the user overrule how the last input was read."""
    if source.open_to_choice:
        st.button("Choose columns, or another reading", on_click=setattr, args=(source, "asking", True))
    now = source.options
    detected = f"detected: {FORMATS[source.format]}" if source.format else "detected"
    formats, encodings = ["", *FORMATS], ["", *_ENCODINGS]

    def read_as(key: str) -> None:
        _read_soon(source, Options(key or None, now.index, now.encoding))

    st.selectbox(
        "Read it as",
        formats,
        formats.index(now.format or ""),
        lambda key: FORMATS.get(key, detected),
        **widgets.mirror("source_format", now.format or "", read_as, detected),
    )
    with st.container(horizontal=True):
        encode = widgets.mirror(
            "source_code", now.encoding or "", lambda c: _read_soon(source, replace(now, encoding=c or None))
        )
        st.selectbox("Encoding", encodings, encodings.index(now.encoding or ""), lambda c: c or "detected", **encode)
        if source.graphs > 1:
            place = (now.index or 0) + 1
            move = widgets.mirror("source_graph", place, lambda k: _read_soon(source, replace(now, index=k - 1)))
            st.number_input(f"Which graph, of {source.graphs:,}", 1, source.graphs, place, **move)


def dialog() -> None:
    """Shows itself while there is a question. It cannot stand inside a popover."""
    if (source := tab().source) and source.asking:

        def dismissed() -> None:
            source.asking = False
            source.tried.clear()

        st.dialog("How should this be read?", width="large", on_dismiss=dismissed)(_ask)(source)


@computing.progress_shown("reading")
def _ask(source: Source) -> None:
    asked = Options(index=source.options.index, encoding=source.options.encoding)
    survey = _survey(_outcome(source, asked))
    above = st.container(key="asking")
    left, right = st.columns(2, gap="medium")
    with left:
        if len(sheets := survey.sheets) > 1:
            key = f"sheet {source.key}"
            asked = replace(
                asked, index=st.selectbox("Sheet", range(len(sheets)), survey.index, sheets.__getitem__, key=key)
            )
        outcome = _outcome(source, asked)
        survey, key = _survey(outcome), f"{source.key} {asked.index}"
        choices = survey.choices
        if survey.marker is not None:
            on = st.toggle(f"{survey.marker:.15g} in the matrix means “no edge”", source.options.no_edge != 0, key=key)
            first, *choices = choices
            choices = [replace(first, no_edge=survey.marker if on else 0), *(c for c in choices if c.no_edge is None)]
        if survey.rows:
            picked = _pickers(survey, asked, key)
            choices = [*picked, *choices]
            _first_rows(survey)
    with above:
        cause = [] if isinstance(outcome, Reading) else [_cause(outcome)]
        widgets.message("info", " ".join([*cause, "Your graph stays as it is until you take a reading."]))
    with right:
        _readings(source, choices)


def _pickers(survey: Survey, asked: Options, key: str) -> list[Options]:
    """The user's own choice of header and columns, once it is complete. It starts as the likeliest."""
    best = survey.choices[0] if survey.choices else Options()
    lines = [0, *survey.rows]
    with st.container(horizontal=True):
        header = st.selectbox(
            "Header row",
            lines,
            lines.index(best.header) if best.header in lines else 0,
            lambda line: f"line {line}" if line else "none",
            key=f"header {key}",
        )
        width, names = max(map(len, survey.rows.values())), survey.rows.get(header, [])

        def title(i: int) -> str:
            return "none" if not i else f"{i}: {names[i - 1]}" if any(names[i - 1 : i]) else f"column {i}"

        u, v, weight = (
            st.selectbox(label, range(width + 1), int(place) * (int(place) <= width), title, key=f"{label} {key}")
            for label, place in zip(("One end", "Other end", "Weight"), [*best.columns, 0, 0, 0], strict=False)
        )
    columns = (u, v, weight) if weight else (u, v)
    format = "edges-header" if header else "edges"
    return [replace(asked, format=format, columns=columns, header=header)] if u and v else []


def _first_rows(survey: Survey) -> None:
    width = max(map(len, survey.rows.values()))

    def cell(cells: list[str], i: int) -> str:
        return "" if i >= len(cells) else cells[i] if len(cells[i]) <= 24 else f"{cells[i][:23]}…"

    rows = list(survey.rows.items())[:9]
    more = {"…": ""} if width > _MOST_COLUMNS else {}
    shown = range(min(width, _MOST_COLUMNS))
    figures.table([{"Line": line, **{str(i + 1): cell(cells, i) for i in shown}, **more} for line, cells in rows])


def _readings(source: Source, choices: list[Options]) -> None:
    """A card for each different graph."""
    found: dict[str, tuple[Options, Reading]] = {}
    for place, options in enumerate(choices):
        if len(found) == _MOST_READINGS:
            break
        outcome = _outcome(source, options)
        if isinstance(outcome, Reading) and outcome.work.network.edges:
            found.setdefault(outcome.work.network.fingerprint, (options, outcome))
        elif not place:
            widgets.message("error", "That gives no edges." if isinstance(outcome, Reading) else _cause(outcome))
    source.tried = {options: each for options, each in source.tried.items() if options in choices or not options.format}
    slots = st.columns(2)
    for place, (options, reading) in enumerate(found.values()):
        with slots[place % 2], st.container(border=True, gap="xsmall", key=f"reading-{place}"):
            _card(place, options, reading)
            if st.button("Take this one", key=f"take {place}"):
                _read(source, options)
                st.rerun()


def _card(place: int, options: Options, reading: Reading) -> None:
    network = reading.work.network
    size = f"{count(len(network.nodes), 'node')}, {count(len(network.edges), 'edge')}"
    st.markdown(f"**{size}**" + (", with weights" if network.weights else ""))
    ends = f"; ends in columns {options.columns[0]} and {options.columns[1]}" if options.columns else ""
    titled = "; title left out" if reading.titled else ""
    widgets.message("quiet", f"As {FORMATS[reading.format]}{ends}{titled}")
    if max(len(network.nodes), len(network.edges)) > _MOST_DRAWN:
        st.caption("Too large for a small picture.")
        return
    geometry = computing.remembered(f"reading {place}", network, lambda _: GraphGeometry(network, automatic(network)))
    figures.show(f"Reading {place + 1}", GraphPainter(geometry).picture(f"A graph of {size}"), height=130)
