"""The sections of the Tightness page."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import streamlit as st

from ecss.algorithm.accounting import account
from ecss.drawing import charts
from ecss.drawing.layout import placed
from ecss.drawing.palette import Stroke
from ecss.drawing.sketch import Sketch
from ecss.examples.catalogue import EXAMPLES
from ecss.solution import Solution
from ecss.studies.tightness import GAP_SIZES, GAPS, TIGHT, Gap, inequalities, measure_gap, measured_ratios, optimum_of
from ecss.ui import figures, frame
from ecss.wording import count, decimal

_STARTS = {"The paper's worst": None, "Short ears": "short", "Long ears": "long"}


def family(name: str) -> None:
    chosen = TIGHT[name]
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        q = st.slider(
            f"q, the number of {chosen.counted}",
            1,
            chosen.drawn,
            2,
            key=f"q {name}",
            persist_state="session",
            width=280,
        )
        start = st.segmented_control(
            "Start", list(_STARTS), default=next(iter(_STARTS)), required=True, key=f"start {name}"
        )
        example = chosen.make(q)
        work = placed(example.work)
        if order := _STARTS[start]:
            work = replace(work, start=None, ears="short" if order == "short" else "long", seed=1)
        frame.open_button(name, work)
    figures.prose(name, chosen.description)

    solution, optimum = work.solve(), optimum_of(example)
    (run,), kept = solution._runs, len(solution.edges)
    left, right = st.columns(2)
    with left:
        st.markdown(f"**The algorithm keeps {kept:,} edges: {kept / optimum:.4f} times the optimum**")
        figures.show(
            "The kept edges",
            _by_length(Sketch(figures.board(work), faded=True), solution).picture("The kept edges"),
            height=420,
        )
        st.caption(
            f"3-ears are orange, with their inner nodes ringed; longer ears are blue. Checked: the start is open "
            f"and has {count(account([run]).even_ears, 'even ear')}, with φ = {solution.phi}, so it is "
            f"{'evenmin' if run.evenmin else 'not evenmin'}. The solver made {count(len(run.splices), 'splice')}."
        )
    with right:
        st.markdown(f"**A Hamiltonian cycle needs {optimum:,}: the optimum**")
        cycle = Sketch(figures.board(work), faded=True).edges(pairwise(example.cycle), Stroke.BOLD, "c5")
        figures.show("The Hamiltonian cycle", cycle.picture("The Hamiltonian cycle"), height=420)
        st.caption(f"Checked: it passes through all {optimum:,} nodes. The graph has {solution.m:,} edges.")

    left, right = st.columns(2)
    with left:
        st.markdown("**The worst start tends to 17/12. Other starts usually do better.**")
        figures.show("The ratios", charts.ratio_chart("q", q, Fraction(17, 12), _measured(name)))
    with right:
        st.markdown("**Where the proof of Theorem 12 has no room to spare**")
        figures.table(
            [
                {
                    "Inequality": row.statement,
                    "Here": f"{decimal(row.left)} ≤ {decimal(row.right)}",
                    "Gap": "tight" if row.left == row.right else decimal(row.right - row.left),
                    "Why": row.why,
                }
                for row in inequalities(account([run]), optimum)
            ]
        )


def _by_length(paint: Sketch, solution: Solution) -> Sketch:
    for run in solution._runs:
        for ear in map(run.block.named, run.ears):
            if len(ear) == 4:
                paint.edges(pairwise(ear), Stroke.BOLD, "c1").nodes(ear[1:3], "c1", "ring")
            elif len(ear) > 2:
                paint.edges(pairwise(ear), Stroke.BOLD, "c0")
    return paint


@st.cache_data(show_spinner="Solving the family for each q…")
def _measured(name: str) -> dict[str, list[tuple[float, float]]]:
    return measured_ratios(TIGHT[name])


def gaps() -> None:
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        name = st.selectbox(
            "Family",
            list(GAPS),
            format_func=lambda name: EXAMPLES[name].title,
            key="gap",
            width=300,
            persist_state="session",
        )
        k = st.slider("k", GAP_SIZES[0], GAP_SIZES[-1], 5, key="gap_k", width=280, persist_state="session")
        work, chosen = placed(EXAMPLES[name].make(k)), GAPS[name]
        frame.open_button("gap", work)
    figures.prose(
        "gaps",
        "How far below ε can the two lower bounds be? L_φ is n + φ − 1, and L_c is the best component bound. "
        f"In this family every edge is needed, and {chosen.ratio_name} tends to {chosen.limit}. {chosen.description}",
    )
    gap = _gap(name, k)
    figures.numbers({"n": len(work.network.nodes), "ε": gap.optimum, **gap.bounds, chosen.ratio_name: gap.ratio})
    left, right = st.columns(2)
    with left:
        figures.show(
            "The graph",
            figures.with_answer(Sketch(figures.board(work)), work.solve().edges).picture(work.title),
            height=400,
        )
    with right:
        ratios = {size: _gap(name, size).ratio for size in GAP_SIZES}
        series = {
            f"{chosen.ratio_name}, proved": [(size, r.high) for size, r in ratios.items() if r.value is not None],
            "ends of the proved interval": [
                (size, end) for size, r in ratios.items() if r.value is None for end in (r.low, r.high)
            ],
        }
        figures.show("The ratios", charts.ratio_chart("k", k, chosen.limit, series), height=400)


@st.cache_data(show_spinner="Computing ε and the best set S…")
def _gap(name: str, k: int) -> Gap:
    return measure_gap(name, k, seconds=5)
