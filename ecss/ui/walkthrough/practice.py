"""The walkthrough's practice mode: build your own ears, then splice them."""

from dataclasses import replace
from itertools import pairwise

import streamlit as st

from ecss.algorithm.ears import is_even
from ecss.drawing import prose
from ecss.drawing.look import Look, Painter
from ecss.drawing.palette import NODE, ONE_EAR, PLAIN, distinct_tones
from ecss.search.practice import Hint, Practice
from ecss.story.steps import Line
from ecss.story.tell import tell
from ecss.ui import figures, state, widgets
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
        figures.figure("practice", work, _look(work, practice, hint), height=590, on_click=click)
    with side:
        figures.numbers(
            {
                "Nodes to reach": practice.unbuilt,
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
            _outcome(replace(work, start=tuple(map(tuple, practice.ears))))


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
        + " Each block begins with a cycle of its own."
        * (len(practice.blocks) > 1)
    )


def _look(work: Work, practice: Practice, hint: Hint | None) -> Look:
    paint = Painter(work.network, PLAIN if practice.unbuilt else ONE_EAR).nodes(work.network.nodes, "dot:faint")
    paint.nodes((ear[0] for ear in practice.ears), NODE)
    for number, (ear, tone) in enumerate(zip(practice.ears, distinct_tones(practice.ears), strict=True), 1):
        edges = list(pairwise(ear))
        paint.edges(edges, f"bold:{tone}" if len(ear) > 2 else ONE_EAR).tag(edges[len(edges) // 2], f"P{number}")
        paint.nodes(ear[1:-1], f"{'ring' if len(ear) == 4 else 'dot'}:{tone}")
    paint.edges(pairwise(practice.path), "broken:ink").light(pairwise(hint.ear) if hint else (), practice.path[-1:])
    return paint.look


def _outcome(yours: Work) -> None:
    def watch() -> None:
        first = next(i for i, step in enumerate(tell(yours).steps) if step.line is Line.CONFLICT)
        state.revise("with your ears", start=yours.start, step=first)
        tab().practising = False

    answers = {
        "Yours, spliced": yours.solve(improve=False),
        "The algorithm's own": yours.solve(start=None, improve=False),
    }
    unspliced = len(yours.solve(method="ears", improve=False).edges)
    figures.numbers({"Your ears keep": unspliced, **{title: len(each.edges) for title, each in answers.items()}})
    for column, (title, solution) in zip(st.columns(2), answers.items(), strict=True):
        with column:
            figures.answer(title, yours, solution.edges, height=190)
            st.caption(title)
    st.button("Watch the splicing from your ears", type="primary", on_click=watch)
