"""What surrounds every page: navigation, the scripts, and the keeper of the work."""

import gc
import threading
from functools import cache

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from ecss.errors import EcssError
from ecss.export.paths import SITE
from ecss.graphs.memory import collect_seldom
from ecss.ui import address, autosave, computing, resuming, state, widgets
from ecss.ui.jobs import tasks
from ecss.ui.jobs.queues import BRIEF
from ecss.ui.tab import tab
from ecss.work import Work

OTHER_PAGES = ("graph", "practice", "tightness", "bounds", "compare", "paper")


@cache
def _warm_up() -> None:
    gc.freeze()
    collect_seldom()
    threading.Thread(target=BRIEF.run, args=(tasks.warm_up,), daemon=True).start()


def run_app() -> None:
    _warm_up()
    st.set_page_config(page_icon=str(SITE / "assets" / "web" / "icon.svg"), layout="wide")
    page = _navigation()
    st.html('<p class="ecss-name-plate"><b>ecss</b><span>: small 2-edge-connected spanning subgraphs</span></p>')
    with computing.progress_shown():
        _prepare(page)
        destination, tab().destination = tab().destination, ""
        if destination not in ("", page.url_path):
            go_to(destination)
        # Two places, as Streamlit leaves an earlier run's elements standing until the next run ends.
        if tab().restored:
            st.empty()
        with st.container(key="page-restored" if tab().restored else f"page-{tab().session}"):
            try:
                page.run()
            except EcssError as error:  # from a worker that was killed
                widgets.message("error", str(error))
    if tab().widgets.resuming:
        resuming.replay()
        st.rerun()


def _prepare(page: StreamlitPage) -> None:
    with st.container(key="unseen"):
        reports = widgets.load_scripts()
        if resuming.KEY in reports and tab().held is None:
            autosave.resume(reports[resuming.KEY])
        if not tab().widgets.resuming:  # until then, nothing listens
            widgets.deliver(reports)
        state.note_visit(page.url_path)
        tab().figures.clear()
        tab().theme = st.context.theme.type or "light"
        address.follow()
        try:
            computing.catch_up()
        except EcssError as error:
            state.complain(str(error))
        autosave.keep()
        # Only the browser knows whether a link or earlier work is to be shown. The page stays hidden until it says no.
        session = tab().session
        st.html(f'<style>body:not([data-ecss-fresh="{session}"]) .st-key-page-{session} {{ display: none; }}</style>')


def enter() -> None:
    """Start a page. On a fresh server, a deep link runs the page without `app.py`; this sends it back there."""
    if not tab().navigated:
        _navigation()
        st.rerun()


def open_button(key: str, example: Work | None = None, label: str = "Open in the walkthrough") -> None:
    """Opens the example, or else the current work."""
    if st.button(label, key=f"open_{key}", type="primary"):
        if example:
            state.borrow(example)
        go_to("walkthrough")


def go_to(page: str) -> None:
    st.switch_page(SITE / "pages" / f"{page}.py")


def _navigation() -> StreamlitPage:
    tab().navigated = True
    home = st.Page(SITE / "pages" / "walkthrough.py", title="Walkthrough", url_path="home", default=True)
    # The default page answers only at "/", so a hidden one forwards its file's name there.
    alias = st.Page(lambda: st.switch_page(home), title="Walkthrough", url_path="walkthrough", visibility="hidden")
    others = [st.Page(SITE / "pages" / f"{name}.py", title=name.capitalize()) for name in OTHER_PAGES]
    return st.navigation([home, alias, *others], position="top")
