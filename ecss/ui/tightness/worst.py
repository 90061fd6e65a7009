"""How badly the algorithm can do on the current graph."""

from fractions import Fraction
from functools import partial

import streamlit as st

from ecss.drawing import charts
from ecss.ui import figures, results, shell, state, toolbar, verdict
from ecss.wording import count, decimal, ratio_in_words, rounded_up


def worst_start() -> None:
    seconds, menu = toolbar.for_searches()
    if not verdict.ready(keeping=True):
        return
    work, found = state.work(), results.spread()
    exact = results.of_this_graph("exact", (work.network, seconds), partial(work.solve_exactly, seconds), searches=True)
    results.note_optimum(exact)
    least, most = exact.lower_bound, max(found.counts)
    name, limit = "the optimum" if exact.optimal else "a lower bound", Fraction(17 * least, 12)
    chart, side = st.columns([3, 2], gap="medium")
    with chart:
        lines = {f"{name}: {least:,}": least, f"17/12 of it: {decimal(limit)}": float(limit)}
        figures.show(
            "The sampled starts",
            charts.histogram(found.counts, lines, "kept edges, over the sampled starts"),
            height=380,
        )
    with side:
        ratio = Fraction(most, least)
        times = ratio_in_words(ratio) if exact.optimal else f"at most {rounded_up(ratio)}"
        figures.prose(
            "worst",
            "The algorithm may start from any ears that have the fewest even ones, and that choice decides its answer. "
            f"Here are {count(sum(found.counts.values()), 'start')}, sampled with a bias towards bad ones.",
            f"The worst found keeps {most:,} edges, {times} times the optimum. A worse one may exist: try to find it "
            "under Practice, with the second aim of “Build ears”.",
        )
        kept = st.selectbox("A start that keeps", list(found.counts)[::-1], format_func=lambda size: f"{size:,} edges")
        if st.button("Open this start in the walkthrough", type="primary"):
            chosen = found.works[kept]
            state.revise(f"keeping {kept:,}", start=chosen.start, ears=chosen.ears, lesson="css")
            shell.go_to("walkthrough")
    with menu:
        figures.exports()
