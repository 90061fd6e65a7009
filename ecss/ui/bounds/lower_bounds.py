"""The Bounds page: the number line, and Propositions 4 and 7."""

import networkx as nx
import streamlit as st

from ecss.algorithm import checks
from ecss.algorithm.bounds import components_within
from ecss.algorithm.ears import matching_of_the_rest
from ecss.drawing import plots, prose
from ecss.drawing.look import Painter
from ecss.drawing.palette import FAINT
from ecss.exact.clock import Interval
from ecss.exact.tsp import COMPLETION_LIMIT
from ecss.studies.bounds import Study
from ecss.ui import figures, state, widgets
from ecss.wording import count

_MOST_ODD_NODES = 160  # in one block's join; the check is cubic in this number


def number_line(study: Study) -> None:
    def exactly(value: int) -> Interval:
        return Interval(value, value)

    sums, lp, tour = study.accounts, study.unit.subtour.cost, study.tour
    below = {
        "n": exactly(study.n),
        "L_φ": exactly(sums.l_phi),
        "3t/2": exactly(sums.on_three_ears),
        "L_c": study.best_set.bound,
        "z_ST": lp,
    }
    above = {
        "the optimum ε": study.optimum,
        **({"the best tour": tour} if tour else {}),
        "4/3 · z_ST": Interval(4 * lp.low / 3, 4 * lp.high / 3),
        "the algorithm's answer": exactly(sums.kept),
    }
    figures.prose(
        "line",
        "Below the line are lower bounds on ε. Above it are ε itself and the values that are at least as large: "
        "the algorithm's answer and the best tour by proof, and 4/3 · z_ST if a conjecture holds. "
        "Every edge costs 1 here.",
    )
    st.image(plots.number_line(figures.theme(), below, above), width="stretch")
    values = below | above
    figures.numbers(values)
    if any(span.value is None for span in values.values()):
        st.warning("Some searches stopped at their time or size limit. Their values are shown as proved intervals.")
    if tour is None:
        st.caption(f"The best tour is searched for on graphs of up to {COMPLETION_LIMIT} nodes.")


def components(study: Study) -> None:
    work, names = state.work(), study.network.nodes
    key = f"S {study.network.fingerprint}"
    choices = state.choices()

    def choose(nodes: list[int]) -> None:
        choices.chosen_set = nodes

    def toggle(node: int) -> None:
        now = choices.chosen_set
        choose([v for v in now if v != node] if node in now else [*now, node])

    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.prose(
            "components",
            "Take away a set S of one or more nodes. Each component that is left needs at least one edge more "
            "than it has "
            "nodes, since every node needs two edges and two must lead out. Click nodes to put them into S.",
        )
        with st.container(horizontal=True):
            if st.button("Find the best S", type="primary"):
                choices.chosen_set, choices.searched = list(study.best_set.nodes), True
            st.button("Empty S", on_click=lambda: choose([]))
        chosen = choices.chosen_set
        if study.network.drawable:
            typed = widgets.mirror(key, chosen, choose)
            st.multiselect(
                "S", range(study.n), chosen, format_func=names.__getitem__, select_all=False, wrap=False, **typed
            )
        inside = set(chosen)
        parts = components_within(study.adj, (v for v in range(study.n) if v not in inside))
        bound = study.n + len(parts) - len(chosen)
        if chosen:
            st.markdown(f"#### ε ≥ n + c(G − S) − |S| = {study.n} + {len(parts)} − {len(chosen)} = {bound}")
        if choices.searched:
            best = study.best_set.bound
            if best.value is None:
                st.warning(f"The best S found before the limit gives {best.low:g}. $L_c$ is proved to be {best}.")
            else:
                st.success(f"$L_c$ = {best}: it is proved that no S gives more.")
    with drawing:
        paint = Painter(study.network).nodes((names[v] for v in chosen), "square:ink")
        if chosen:
            paint.edges(study.network.named_edges, FAINT).groups([[names[v] for v in part] for part in parts])
        figures.figure("components", work, paint.look, on_click=toggle)


def even_ears(study: Study) -> None:
    work, runs, phi = state.work(), study.answer._runs, study.accounts.phi
    marked = [edge for run in runs for edge in run.block.named_edges(run.certificate.marked)]
    join = [edge for run in runs for edge in run.block.named_edges(run.certificate.join)]
    key = f"removed {study.network.fingerprint}"
    paint = Painter(study.network, FAINT)
    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.numbers({"φ": phi, "|J|": len(join), "L_φ = n + φ − 1": study.accounts.l_phi})
        figures.prose(
            "even",
            "Every ear costs one edge more than the nodes that it adds, and any solution has at least φ even ears. "
            "So ε ≥ n + φ − 1.",
            "The thick edges are a join J: no cycle has more than half of its edges in J, which forces "
            f"2|J| − n + 1 = {phi} of the ears to be even."
            + (
                " Subdividing the marked (lit) edges makes the graph factor-critical, so no more are needed."
                if phi
                else ""
            ),
        )
        if st.button("Check the certificate", type="primary"):
            _check(study)
        removed = None
        if phi:
            st.caption("This graph is not factor-critical, since φ > 0. For one that is, choose a “Splice” example.")
        elif study.network.drawable:
            st.markdown(
                "**φ = 0, so the graph is factor-critical** (Theorems 2 and 3). Click any node, and the rest pair off."
            )
            removed = figures.node_picker("Remove", key, study.network, None)
    if removed is None:
        paint.edges(join, "bold:c0").light(marked)
    else:
        names = study.network.nodes
        pairs = [(names[v], names[w]) for v, w in enumerate(matching_of_the_rest(study.adj, [removed])) if v < w]
        paint.edges(pairs, "bold:c5").nodes([names[removed]], "square:alert")
        with side:
            widgets.message(
                "success",
                f"Without {prose.name(names[removed])}, the thick edges match all the other nodes.",
            )
    with drawing:
        figures.figure(f"even {bool(phi)}", work, paint.look, on_click=None if phi else lambda v: figures.pick(key, v))


def _check(study: Study) -> None:
    """Runs the independent checkers on the solver's own evenmin ears, whatever start the user gave."""
    for run in study.work.solve(start=None, improve=False)._runs:
        graph, join = nx.from_dict_of_lists(dict(enumerate(run.block.adj))), run.certificate.join
        odd = sum(degree % 2 for _, degree in nx.Graph(join).degree)
        if _MOST_ODD_NODES < odd < 2 * len(join):
            st.warning(
                f"Not checked: J has {odd:,} nodes of odd degree in one block, and the check, which takes cubic time, "
                f"is offered for up to {_MOST_ODD_NODES}."
            )
            return
        try:
            with st.spinner("Checking…"):
                checks.check_ears(graph, run.start)
                checks.check_join_size(len(graph), sum(len(ear) % 2 for ear in run.start), join)
                checks.check_join(graph, join)
        except checks.CheckFailed as failure:
            widgets.message("error", f"The certificate is wrong: {failure}.")
            return
    st.success(
        f"Checked independently of the solver: J is a join, and an ear decomposition with "
        f"{count(study.accounts.phi, 'even ear')} meets the bound that J gives. So φ = {study.accounts.phi}."
    )
