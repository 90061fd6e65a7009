"""The Bounds page: the current graph's numbers, each with a way to the step that explains it."""

from fractions import Fraction
from functools import partial
from typing import NamedTuple

import streamlit as st

from ecss.drawing import charts
from ecss.exact.interval import Interval
from ecss.exact.tsp import COMPLETION_LIMIT
from ecss.lessons.framework.piece import exactly
from ecss.studies.bounds import Study
from ecss.studies.certificate import checked
from ecss.studies.tightness import RECORDS, beats_record, gap_of, ratio_name
from ecss.ui import computing, figures, state, widgets
from ecss.ui.jobs.queues import LONG
from ecss.ui.sources import offer
from ecss.ui.tab import tab


class _Row(NamedTuple):
    name: str
    value: Interval
    meaning: str
    lesson: str
    place: str


def _rows(study: Study) -> tuple[list[_Row], list[_Row]]:
    """The lower bounds, and then ε with the values that are at least as large."""
    sums, z, tour = study.accounts, study.unit.subtour.cost, study.tour
    if len(study.answer._runs) == 1:
        third = _Row(
            "3t/2", exactly(sums.on_three_ears), "3 edges for each 3-ear left after splicing", "css", "proof/pairs"
        )
    else:
        meaning = "For each block, the best of n, L_φ and 3t/2"
        third = _Row("by blocks", exactly(study.answer.lower_bound), meaning, "css", "result/answer")
    below = [
        _Row("n", exactly(study.n), "Every node needs two edges", "bounds", "problem/nodes"),
        _Row("L_c", study.best_set.bound, "From the pieces left when some nodes are removed", "bounds", "pieces/sum"),
        _Row("L_φ", exactly(sums.l_phi), "n − 1, and one for each unavoidable even ear", "bounds", "even/sum"),
        third,
        _Row(
            "L_μ",
            exactly(study.l_mu),
            "n − 1, and one for each short ear that fits no earmuff",
            "sv",
            "earmuff/largest",
        ),
        _Row("z_ST", z, "The optimum if fractions of edges may be kept", "salesman", "fractions/lp"),
    ]
    above = [
        _Row("the optimum ε", study.optimum, "By exact search", "bounds", "together/line"),
        *([_Row("the best tour", tour, "The shortest round trip", "salesman", "tour/tour")] if tour else []),
        _Row("the algorithm", exactly(sums.kept), "What the 17/12 algorithm keeps", "css", "result/answer"),
        _Row("4/3 · z_ST", z.times(Fraction(4, 3)), "At least ε, by Sebő and Vygen", "salesman", "theorems/since"),
    ]
    return below, above


def show(study: Study) -> None:
    below, above = _rows(study)
    rows = [*below, *above]
    if costs := study.weighted:
        rows.append(_Row("the least price", costs.simple.cost, "With the graph's weights", "prices", "problem/prices"))
    drawing, side = st.columns([2, 3], gap="medium")
    with drawing:
        lines = [{row.name: row.value for row in each} for each in (below, above)]
        figures.shared("The bounds on a number line", (*below, *above), partial(charts.number_line, *lines), height=470)
        st.caption(
            "Dots are lower bounds on ε. Squares are ε, and values that are at least as large. Every edge costs 1."
        )
        offer("long-prism", "the bounds, ε and the tour differ")
    with side:
        with st.container(gap=None):
            for row in rows:
                _show_row(row)
        if any(row.value.value is None for row in rows):
            st.warning("Some searches stopped at their time or size limit. Their values are shown as proved intervals.")
        if study.tour is None:
            st.caption(f"The best tour is searched for on graphs of up to {COMPLETION_LIMIT} nodes.")
        _open_questions(study)
        if st.button("Check the certificate for φ"):
            widgets.message(
                "info", computing.run(partial(checked, study.work), computing.search(study.network) and LONG)
            )


def _show_row(row: _Row) -> None:
    def explain() -> None:
        state.revise(lesson=row.lesson, brief=False, place=row.place)
        tab().destination = "walkthrough"

    with st.container(horizontal=True, vertical_alignment="center", key=f"bound {row.name}"):
        figures.named_value(row.name, row.value, row.meaning)
        st.button(
            "Why?", f"why {row.name}", on_click=explain, type="tertiary", disabled=not state.work().network.drawable
        )


def _open_questions(study: Study) -> None:
    if len(study.answer._runs) > 1:
        st.caption("The paper's two open questions are about graphs with no cut node, and this graph has one.")
        return
    verdicts = {True: "Yes!", False: "No", None: "Not decided in time"}
    figures.table(
        [
            {
                "The paper's open question": f"Can {ratio_name(against)} be above {record}?",
                "This graph": gap_of(study, against).ratio,
                "Above?": verdicts[beats_record(study, against)],
            }
            for against, record in RECORDS.items()
        ]
    )
