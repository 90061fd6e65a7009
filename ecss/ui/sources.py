"""Ways to get a graph: the examples, a generator, a file, or pasted text."""

from dataclasses import replace

import streamlit as st

from ecss.errors import EcssError
from ecss.examples.catalogue import EXAMPLES
from ecss.examples.generators import GENERATORS
from ecss.formats.read import FORMATS, read_bytes
from ecss.ui import keeper, state, widgets
from ecss.ui.tab import Source, tab

_ENCODINGS = ["utf-8", "cp1252", "cp1250", "cp1251", "cp1253", "mac-roman", "cp850", "shift-jis", "gb18030", "utf-16"]
_PAPER = "After Cheriyan, Sebő and Szigeti (1998)"


def graph_pickers() -> None:
    """The examples, and the user's own graphs."""

    def choose(name: str | None) -> None:
        if name:
            state.borrow(replace(EXAMPLES[name].make(), lesson="sv" if state.work().lesson == "sv" else "css"))

    def title(name: str) -> str:
        return EXAMPLES[name].title

    st.selectbox(
        "Example",
        list(EXAMPLES),
        None,
        title,
        placeholder=state.work().title,
        label_visibility="collapsed",
        width=235,
        **widgets.mirror("example", None, choose),
    )
    keeper.shelf()


def offer(name: str, why: str) -> None:
    """An example on which the tab has something to show, unless it is on show."""
    example = EXAMPLES[name]
    if state.held().own or state.work().network != example.make().network:
        st.button(f"Try “{example.title}”: {why}", key=f"offer {name}", on_click=lambda: state.borrow(example.make()))


def credit() -> None:
    with st.container(width=280):
        widgets.message(
            "quiet", state.work().note or ("After Sebő and Vygen (2012)" if state.work().lesson == "sv" else _PAPER)
        )


def file_or_paste() -> None:
    def uploaded() -> None:
        if file := st.session_state.upload:
            _receive(file.getvalue(), file.name)

    st.file_uploader("Upload a graph, or saved work", key="upload", on_change=uploaded)
    with st.form("paste", border=False):
        st.text_area("Or paste one, in any format", key="pasted", placeholder="a b\nb c\nc a", persist_state="session")
        st.form_submit_button(
            "Read it", on_click=lambda: _receive(st.session_state.pasted.encode(errors="replace"), "")
        )
    if (source := tab().source) and source.revision == tab().revision:
        _switches(source)


def _switches(source: Source) -> None:
    """Let the user overrule how the last input was read."""
    taken, graphs = source.format, source.graphs
    automatic = f"detected: {FORMATS[taken]}" if taken else "detected"
    st.selectbox(
        "Read it as",
        ["", *FORMATS],
        format_func=lambda key: FORMATS.get(key, automatic),
        key="source_format",
        on_change=_read,
        persist_state="session",
    )
    with st.container(horizontal=True):
        st.selectbox(
            "Encoding", ["detected", *_ENCODINGS], key="source_encoding", on_change=_read, persist_state="session"
        )
        if graphs > 1:
            st.number_input(
                f"Which graph, of {graphs:,}", 1, graphs, key="source_graph", on_change=_read, persist_state="session"
            )


def _receive(data: bytes, name: str) -> None:
    tab().source = Source(data, name)
    st.session_state.update(source_format="", source_encoding="detected", source_graph=1)
    _read()


def _read() -> None:
    session, source = st.session_state, tab().source
    assert source
    data, name = source.data, source.name
    chosen, encoding = session.get("source_format") or None, session.get("source_encoding", "detected")
    try:
        reading = read_bytes(
            data,
            name,
            format=chosen,
            index=session.get("source_graph", 1) - 1,
            encoding=None if encoding == "detected" else encoding,
        )
    except EcssError as error:
        state.complain(f"{name or 'The pasted text'} could not be read, so your graph is unchanged. {error}")
    else:
        state.adopt(reading.work if reading.saved else state.fresh(reading.work), reading.notices)
        source.format, source.graphs = source.format if chosen else reading.format, reading.graphs
    source.revision = tab().revision


def generator() -> None:
    name = st.selectbox("Family", list(GENERATORS), key="family", persist_state="session")
    chosen = GENERATORS[name]
    with st.form("generate", border=False):
        keys = [f"size {name} {size.label}" for size in chosen.sizes]
        with st.container(horizontal=True):
            for key, size in zip(keys, chosen.sizes, strict=True):
                st.number_input(size.label, size.least, size.most, size.usual, key=key, persist_state="session")
            if chosen.seeded:
                keys.append("generator_seed")
                st.number_input("Seed", 0, 10**9, 1, key=keys[-1], persist_state="session")
        st.form_submit_button(
            "Generate", on_click=lambda: state.adopt(state.fresh(chosen.make(*(st.session_state[key] for key in keys))))
        )
