"""The walkthrough's practice mode: build your own ears, then splice them."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

import streamlit as st

from ecss.algorithm.ears import is_even
from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke, distinct_tones
from ecss.search.practice import Practice
from ecss.ui import figures, results, state, widgets
from ecss.ui.tab import tab
from ecss.wording import count
from ecss.work import Work


def switch(*, disabled: bool) -> bool:
    def flip(on: bool) -> None:
        tab().practising = on
        state.rebuild_widgets()

    on = tab().practising
    st.toggle("Build your own ears", on, disabled=disabled, **widgets.mirror("practising", on, flip))
    return on


def practise() -> None:
    work = state.work()
    network, session = work.network, st.session_state
    practice = state.practice()

    def click(node: int | None) -> None:
        if node is not None and practice.unbuilt:
            practice.click(network.nodes[node])

    hint = practice.advice
    drawing, side = st.columns([3, 2], gap="medium")
    with drawing:
        figures.graph("Your ears", lambda painter: _coloured(painter, practice), height=590, on_click=click)
    with side:
        figures.numbers(
            {
                "Nodes to reach": practice.unreached,
                "Your even ears": practice.even,
                "The fewest possible, φ": practice.phi,
            }
        )
        figures.prose("practice", _instruction(practice))
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.button("Undo", on_click=practice.undo, disabled=not (practice.path or practice.ears))
            st.button("Hint", on_click=practice.ask, disabled=not practice.unbuilt)
            st.button("Start over", on_click=lambda: setattr(tab(), "practice", None))
            st.selectbox(
                "Next node, by keyboard",
                range(len(network.nodes)),
                None,
                network.nodes.__getitem__,
                key="next_node",
                placeholder="Next node",
                label_visibility="collapsed",
                disabled=not practice.unbuilt,
            )
            st.button("Go there", on_click=lambda: click(session.next_node), disabled=not practice.unbuilt)
        if practice.unbuilt:
            st.caption(
                "A challenge: with only φ even ears, make the algorithm do badly. The worst start found keeps "
                f"{_record():,} edges."
            )
        if practice.objection:
            widgets.message("error", practice.objection)
        elif hint:
            verdict = (
                "which is φ"
                if hint.fewest_even == practice.phi
                else f"so reaching φ = {practice.phi} takes undoing an ear"
            )
            widgets.message(
                "info",
                f"{'Try' if practice.path == hint.ear[: len(practice.path)] else 'Undo this ear, and try'} "
                f"{prose.path(hint.ear)} (lit). "
                f"The best finish from here has {count(hint.fewest_even, 'even ear')} in all, {verdict}.",
            )
        if not practice.unbuilt:
            _outcome(work, practice)


def _record() -> int:
    return max(results.spread().counts)


def _instruction(practice: Practice) -> str:
    if not practice.unbuilt:
        verdict = (
            "Yours is evenmin, so 17/12 is promised."
            if practice.even == practice.phi
            else "Yours is not evenmin, so 17/12 is not promised."
        )
        return f"Every node is reached, and the edges left over are 1-ears. {verdict}"
    if practice.path:
        return f"Ear under way: {prose.path(practice.path)}. Click the next node along an edge."
    if not practice.ears:
        return (
            "Build an ear decomposition with as few even ears as you can. "
            "First click round any cycle, back to where you began."
        )
    last = practice.ears[-1]
    return (
        f"{prose.path(last)} is {'an even' if is_even(last) else 'an odd'} ear. For the next one, click a built node, "
        "then new nodes, and end at another built node."
        + (" Each block begins with a cycle of its own." if len(practice.blocks) > 1 else "")
    )


def _coloured(painter: GraphPainter, practice: Practice) -> GraphPainter:
    if not practice.unbuilt:
        painter.edges(practice.network.named_edges, Stroke.DASHED, "muted")
    painter.nodes(practice.network.nodes, "faint").nodes(ear[0] for ear in practice.ears)
    for number, (ear, tone) in enumerate(zip(practice.ears, distinct_tones(practice.ears), strict=True), 1):
        edges = list(pairwise(ear))
        painter.edges(edges, Stroke.BOLD if len(ear) > 2 else Stroke.DASHED, tone).tag(edges, f"P{number}", tone)
        painter.nodes(ear[1:-1], tone, "ring" if len(ear) == 4 else "dot")
    advised = pairwise(practice.advice.ear) if practice.advice else ()
    return painter.edges(pairwise(practice.path), Stroke.BROKEN, "ink").highlight(advised, practice.path[-1:])


def _outcome(work: Work, practice: Practice) -> None:
    start = tuple(map(tuple, practice.ears))
    yours = replace(work, start=start, ears="long")

    def watch() -> None:
        state.take_ears(start, "splicing/")
        tab().practising = False

    answers = {"Yours, spliced": yours.solve(improve=False), "The walkthrough keeps": work.solve(improve=False)}
    unspliced = len(yours.solve(method="ears", improve=False).edges)
    figures.numbers({"Your ears keep": unspliced, **{title: len(each.edges) for title, each in answers.items()}})
    for column, (title, solution) in zip(st.columns(2), answers.items(), strict=True):
        with column:
            figures.graph(title, partial(figures.with_answer, edges=solution.edges), caption=title, height=220)
    if practice.even == practice.phi:
        mine, record = len(answers["Yours, spliced"].edges), _record()
        verdict = "beats" if mine > record else "matches" if mine == record else "is below"
        widgets.message(
            "success" if mine >= record else "info",
            f"If you aimed to do badly: your {mine:,} {verdict} the worst found, {record:,}.",
        )
    st.button("Watch the splicing from your ears", type="primary", on_click=watch)
