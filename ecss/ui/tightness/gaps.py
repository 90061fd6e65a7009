"""How far the lower bounds can be from ε: four families, and the paper's open questions on the current graph."""

from fractions import Fraction
from functools import partial

import streamlit as st

from ecss.drawing import charts
from ecss.drawing.graph_painter import GraphPainter
from ecss.examples.catalogue import EXAMPLES, ready
from ecss.studies.tightness import GAP_SIZES, GAPS, Gap, gap_of, measure_gaps
from ecss.ui import computing, figures, results, shell, sources, state, verdict
from ecss.ui.jobs.queues import BRIEF

_RECORDS = {("L_c",): Fraction(4, 3), ("L_c", "L_φ"): Fraction(5, 4)}
_SECONDS = 5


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
        work, chosen = ready(name, k), GAPS[name]
        shell.open_button("gap", work)
        menu = st.container(width="content")
    figures.prose(
        "gaps",
        "How far below ε can the two lower bounds be? L_φ is n + φ − 1, and L_c is the best component bound. "
        f"In this family every edge is needed, and {chosen.ratio_name} tends to {chosen.limit}. {chosen.description}",
    )
    gap = _measured(name)[k]
    figures.numbers({"n": len(work.network.nodes), "ε": gap.optimum, **gap.bounds, chosen.ratio_name: gap.ratio})
    left, right = st.columns(2)
    with left:
        figures.show(
            "The graph",
            figures.with_answer(GraphPainter(figures.geometry(work)), work.solve().edges).picture(work.title),
            height=400,
        )
    with right:
        ratios = {size: each.ratio for size, each in _measured(name).items()}
        series = {
            f"{chosen.ratio_name}, proved": [
                (size, float(r.high)) for size, r in ratios.items() if r.value is not None
            ],
            "ends of the proved interval": [
                (size, float(end)) for size, r in ratios.items() if r.value is None for end in (r.low, r.high)
            ],
        }
        figures.show("The ratios", charts.ratio_chart("k", k, chosen.limit, series), height=400)

    _questions()
    with menu:
        figures.exports()


def _measured(name: str) -> dict[int, Gap]:
    return computing.remembered("gaps", name, partial(measure_gaps, name, _SECONDS), BRIEF, share=True)


def _questions() -> None:
    st.subheader("Two open questions", anchor=False)
    figures.prose(
        "open",
        "The paper's Section 6 asks about graphs with no cut node. Can ε / L_c be larger than 4/3? Can ε / max(L_c, "
        "L_φ) be larger than 5/4? The two ladders above tend to those records.",
        "For the second, what is known is 5/4 ≤ sup ε / max(L_c, L_φ) ≤ 11/8. The upper end is our own corollary of "
        "the 4/3 algorithm, and has had no outside review. The paper's is 17/12.",
        "To try an idea, pick a graph here, or draw one on the Graph page.",
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        sources.graph_pickers()
        sources.offer("ladder-doubled", "a graph to start from")
    if not verdict.ready(keeping=False):
        return
    if cut_nodes := results.cut_nodes():
        st.info(f"The questions are about graphs with no cut node, and this one has {len(cut_nodes):,}.")
        return
    measured = {against: gap_of(results.study(_SECONDS), against) for against in _RECORDS}
    rows = []
    for against, gap in measured.items():
        record, ratio = _RECORDS[against], gap.ratio
        beaten = "Yes!" if ratio.low > record else "No" if ratio.high <= record else "Not decided within the time limit"
        name = f"ε / {against[0]}" if len(against) == 1 else f"ε / max({', '.join(against)})"
        rows.append({"Ratio": name, "This graph": ratio, "The record": record, "Beaten?": beaten})
    drawing, side = st.columns(2)
    with drawing:
        figures.graph("Your graph", lambda painter: painter, height=300)
    with side:
        figures.numbers({"n": len(state.work().network.nodes), "ε": gap.optimum, **gap.bounds})
        figures.table(rows)
