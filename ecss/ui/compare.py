"""The sections of the Compare page."""

from functools import partial
from statistics import mean

import streamlit as st

from ecss.drawing import charts
from ecss.drawing.palette import tone
from ecss.exact.interval import Interval
from ecss.examples.random_graphs import RANDOM_FAMILIES
from ecss.studies.comparison import (
    CONTESTANTS,
    EXACT,
    IMPROVED,
    MOST_RUNS,
    PAPER,
    WALKTHROUGH,
    Trial,
    compare,
    experiment,
    to_csv,
)
from ecss.ui import computing, figures, results, shell, state
from ecss.ui.jobs.queues import LONG
from ecss.ui.sources import offer
from ecss.ui.tab import tab
from ecss.wording import as_written, count, rounded_up

_SECONDS_PER_TRIAL = 2
_DOINGS = {
    ("ears", False): "Builds the graph from any ears, and drops the single edges",
    ("dfs", False): "Keeps a depth-first tree, and few edges that lead back up it",
    ("evenmin", False): "Takes ears with the fewest even ones, and drops the single edges",
    ("css", False): "The same, but splices 3-ears away first",
    ("sv", False): "Re-routes short ears, and takes the better of all ears and a round trip",
    ("css", True): "After the 17/12 algorithm, drops and exchanges edges while that helps",
    ("exact", False): "Solves an integer program, which can take exponential time",
}


def _label(title: str) -> str:
    return f"{title} (beyond the paper)" if title == IMPROVED else title


def _ratio(ratio: Interval) -> str:
    return rounded_up(as_written(ratio.high)) if ratio.value is not None else str(ratio)


def _from_start() -> str:
    chosen = ", which a search chose for show and not for a small answer" if state.work().searched else ""
    return f"The 17/12 algorithm from the ears that the walkthrough shows{chosen}"


def current(seconds: float) -> None:
    work = state.work()
    key = results.run_key()
    result = results.of_this_graph("comparison", (key, seconds), partial(compare, key, seconds), searches=True)
    results.note_optimum(result.solutions[EXACT])
    figures.prose(
        "compare",
        "Each method, with its own defaults, keeps some of this graph's edges, so that it survives any one failure. "
        "A guarantee is the most by "
        "which a method can exceed the optimum, on any graph. The true ratio is what it did here.",
    )
    figures.table(
        [
            {
                "Method": _label(title),
                "Edges kept": f"{len(solution.edges):,}",
                "Guarantee": solution.guarantee or "none",
                "True ratio, rounded up": _ratio(result.ratio(title)),
                f"Time, best of up to {MOST_RUNS}": f"{1000 * result.seconds[title]:,.1f} ms",
                "What it does": _from_start() if title == WALKTHROUGH else _DOINGS[CONTESTANTS[title]],
            }
            for title, solution in result.solutions.items()
        ]
    )
    if result.optimum.value is None:
        st.warning(f"The exact search stopped at its time or size limit. The optimum is proved to be {result.optimum}.")
    if work.network.weights:
        st.caption(
            "These methods count edges, and ignore this graph's weights. The lesson “Edges with prices” uses them."
        )
    offer("geant", "the methods differ")
    if work.network.drawable:
        columns = [*st.columns(4), *st.columns(4)]
        for i, (title, solution) in enumerate(result.solutions.items()):
            with columns[i]:
                draw = partial(figures.with_answer, edges=solution.edges, tone=tone(i))
                figures.graph(
                    title, draw, caption=f"{title}: {len(solution.edges):,}", height=290, key=tuple(solution.edges)
                )


def random_graphs() -> None:
    figures.prose(
        "experiment",
        "One graph can be lucky. Run every method on many random ones, and see how near the optimum each comes.",
    )
    with st.form("experiment", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        family = st.selectbox("Random family", list(RANDOM_FAMILIES), key="trial_family", persist_state="session")
        n = st.number_input("Nodes", 6, 1000, 30, key="trial_size", persist_state="session")
        trials = st.number_input("Trials", 1, 500, 30, key="trial_count", persist_state="session")
        seed = st.number_input("First seed", 0, 10**9, 1, key="trial_seed", persist_state="session")
        run = st.form_submit_button("Run", type="primary")
    if run:
        tab().trials = computing.run(partial(experiment, family, n, trials, seed, _SECONDS_PER_TRIAL), LONG)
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
        label = f"edges kept over {against}, on {count(len(trials), 'graph')}"
        figures.show("The ratios of each method", charts.distributions(ratios, label), height=480)
    with right:
        figures.table(
            [
                {
                    "Method": _label(title),
                    "Mean": rounded_up(as_written(mean(each))),
                    "Worst": rounded_up(as_written(max(each))),
                }
                for title, each in ratios.items()
            ]
        )
        worst = max(trials, key=lambda trial: trial.comparison.ratio(PAPER).high)
        st.markdown(
            f"The paper's algorithm did worst on **{worst.work.title}**: {_ratio(worst.comparison.ratio(PAPER))}."
        )
        with st.container(horizontal=True):
            shell.open_button("worst", worst.work, "Open it in the walkthrough")
            st.download_button("Download CSV", to_csv(trials), "experiment.csv", "text/csv", on_click="ignore")
