"""The sections of the Compare page."""

from statistics import mean

import streamlit as st

from ecss.drawing import plots
from ecss.drawing.palette import tone
from ecss.exact.clock import Interval
from ecss.examples.random_graphs import RANDOM_FAMILIES
from ecss.studies.comparison import CONTESTANTS, EXACT, IMPROVED, PAPER, Trial, compare, experiment, to_csv
from ecss.ui import figures, frame, results, state
from ecss.ui.tab import tab
from ecss.wording import count

_SECONDS_PER_TRIAL = 2


def _label(title: str) -> str:
    return f"{title} (beyond the paper)" if title == IMPROVED else title


def _ratio(ratio: Interval) -> str:
    return f"{ratio.high:.3f}" if ratio.value is not None else str(ratio)


def current(seconds: float) -> None:
    work = state.work()
    result = results.computed(
        "comparison", (results.run_key(), seconds), lambda progress: compare(work, seconds, progress)
    )
    results.note_optimum(result.optimum)
    figures.table(
        [
            {
                "Method": _label(title),
                "Edges kept": f"{len(solution.edges):,}",
                "Guarantee": solution.guarantee or "none",
                "True ratio": _ratio(result.ratio(title)),
                "Time": f"{1000 * result.seconds[title]:,.1f} ms",
            }
            for title, solution in result.solutions.items()
        ]
    )
    if result.optimum.value is None:
        st.warning(f"The exact search stopped at its time or size limit. The optimum is proved to be {result.optimum}.")
    if work.network.weights:
        st.caption("These methods count edges, and ignore this graph's weights. Bounds has the minimum cost.")
    if work.start:
        st.caption("This graph comes with starting ears, and every method that builds ears starts from them.")
    if work.network.drawable:
        columns = [*st.columns(3), *st.columns(3)]
        for i, (title, solution) in enumerate(result.solutions.items()):
            with columns[i]:
                st.markdown(f"**{title}: {len(solution.edges):,}**")
                figures.answer(title, work, solution.edges, tone(i), height=270)


def random_graphs() -> None:
    with st.form("experiment", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        family = st.selectbox("Random family", list(RANDOM_FAMILIES), key="trial_family", persist_state="session")
        n = st.number_input("Nodes", 6, 1000, 30, key="trial_size", persist_state="session")
        trials = st.number_input("Trials", 1, 500, 30, key="trial_count", persist_state="session")
        seed = st.number_input("First seed", 0, 10**9, 1, key="trial_seed", persist_state="session")
        run = st.form_submit_button("Run", type="primary")
    if run:
        with results.progress_bar() as progress:
            tab().trials = experiment(family, n, trials, seed, _SECONDS_PER_TRIAL, progress)
    if tab().trials:
        _report(tab().trials)
    else:
        st.caption(f"Runs every method on each graph. The exact search gets {_SECONDS_PER_TRIAL} s a graph.")


def _report(trials: list[Trial]) -> None:
    ratios = {
        title: [trial.comparison.ratio(title).high for trial in trials] for title in CONTESTANTS if title != EXACT
    }
    unproved = sum(trial.comparison.optimum.value is None for trial in trials)
    against = "the proved lower bound" if unproved else "the optimum"
    if unproved:
        st.warning(f"The optimum of {count(unproved, 'graph')} was not proved in time. Those ratios are upper bounds.")
    left, right = st.columns([3, 2], gap="medium")
    with left:
        st.image(
            plots.distributions(
                figures.theme(), ratios, f"edges kept over {against}, on {count(len(trials), 'graph')}"
            ),
            width="stretch",
        )
    with right:
        figures.table(
            [
                {"Method": _label(title), "Mean": f"{mean(each):.3f}", "Worst": f"{max(each):.3f}"}
                for title, each in ratios.items()
            ]
        )
        worst = max(trials, key=lambda trial: trial.comparison.ratio(PAPER).high)
        st.markdown(
            f"The paper's algorithm did worst on **{worst.work.title}**: {_ratio(worst.comparison.ratio(PAPER))}."
        )
        with st.container(horizontal=True):
            frame.open_button("worst", worst.work, "Open it in the walkthrough")
            st.download_button("Download CSV", to_csv(trials), "experiment.csv", "text/csv", on_click="ignore")
