"""Ways to get a graph: the examples, a generator, a file, or pasted text."""

import streamlit as st

from ecss.errors import EcssError
from ecss.examples.catalogue import EXAMPLES
from ecss.examples.generators import GENERATORS
from ecss.formats.read import FORMATS, read_bytes
from ecss.ui import state, widgets

_ENCODINGS = ["utf-8", "cp1252", "cp1250", "cp1251", "cp1253", "mac-roman", "cp850", "shift-jis", "gb18030", "utf-16"]
_PAPER = "Cheriyan, Sebő and Szigeti (1998): a 17/12-approximation for the smallest 2-edge-connected spanning subgraph"


def example_picker() -> None:
    def choose(name: str | None) -> None:
        if name == "own":
            state.adopt(state.tab().pop("set_aside"))
        elif name:
            state.borrow(EXAMPLES[name].make())

    titles = {name: example.title for name, example in EXAMPLES.items()}
    if "set_aside" in state.tab():
        titles = {"own": f"Back to: {state.tab().set_aside.title}", **titles}

    # Any other graph, such as an example of a given size, has its title as the placeholder.
    title = state.work().title
    current = next((name for name, example in EXAMPLES.items() if example.title == title), None)
    st.selectbox(
        "Example",
        list(titles),
        list(titles).index(current) if current else None,
        titles.__getitem__,
        placeholder=title,
        label_visibility="collapsed",
        width=300,
        **widgets.mirror("example", current, choose),
    )


def credit() -> None:
    with st.container(width=330):
        widgets.message("quiet", state.work().note or _PAPER)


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
    if st.session_state.get("source_revision") == state.revision():
        _switches()


def _switches() -> None:
    """Let the user overrule how the last input was read."""
    taken, graphs = st.session_state.get("source_reading", (None, 1))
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
    st.session_state.update(
        source=(data, name), source_reading=(None, 1), source_format="", source_encoding="detected", source_graph=1
    )
    _read()


def _read() -> None:
    session = st.session_state
    data, name = session.source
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
        state.adopt(reading.work, reading.notices)
        session.source_reading = session.source_reading[0] if chosen else reading.format, reading.graphs
    session.source_revision = state.revision()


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
            "Generate", on_click=lambda: state.adopt(chosen.make(*(st.session_state[key] for key in keys)))
        )
