"""The tabs on the lower bounds: all together, and Propositions 4 and 7."""

from fractions import Fraction
from functools import partial

import networkx as nx
import streamlit as st

from ecss.algorithm import checks
from ecss.algorithm.bounds import components_within
from ecss.algorithm.ears import matching_of_the_rest
from ecss.drawing import charts, prose
from ecss.drawing.formula import formula, optimum, symbol
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.palette import Stroke
from ecss.exact.interval import Interval
from ecss.exact.tsp import COMPLETION_LIMIT
from ecss.studies.bounds import Study
from ecss.ui import figures, state, widgets
from ecss.ui.sources import offer
from ecss.wording import count, decimal

_MOST_ODD_NODES = 160  # in one block's join; the check is cubic in this number
_MEANINGS = {
    "n": "Every node needs two edges.",
    "L_φ": "n − 1, and an extra edge for each unavoidable even ear",
    "3t/2": "Three edges for each 3-ear left after splicing",
    "the blocks' bounds, added": "For each block alone, the best of n, L_φ and 3t/2",
    "L_μ": "n − 1, and one for each short ear that no earmuff can take",
    "L_c": "From the pieces left when some nodes are removed",
    "z_ST": "The optimum if fractions of edges may be kept",
    "the optimum ε": "By exact search",
    "the best tour": "The shortest round trip through all nodes",
    "4/3 · z_ST": "At least ε, by a theorem of Sebő and Vygen",
    "the algorithm's answer": "At most 17/12 of ε, from a start with φ even ears",
}


def number_line(study: Study) -> None:
    def exactly(value: int) -> Interval:
        return Interval(value, value)

    sums, lp, tour = study.accounts, study.unit.subtour.cost, study.tour
    below = {
        "n": exactly(study.n),
        "L_φ": exactly(sums.l_phi),
        **({"3t/2": exactly(sums.on_three_ears)} if len(study.answer._runs) == 1 else {}),
        **({"the blocks' bounds, added": exactly(study.answer.lower_bound)} if len(study.answer._runs) > 1 else {}),
        "L_μ": exactly(study.l_mu),
        "L_c": study.best_set.bound,
        "z_ST": lp,
    }
    above = {
        "the optimum ε": study.optimum,
        **({"the best tour": tour} if tour else {}),
        "4/3 · z_ST": lp.times(Fraction(4, 3)),
        "the algorithm's answer": exactly(sums.kept),
    }
    values = below | above
    drawing, side = st.columns([1, 1], gap="medium")
    with drawing:
        figures.shared(
            "The bounds on a number line", tuple(values.items()), partial(charts.number_line, below, above), height=520
        )
    with side:
        figures.prose(
            "line",
            "The optimum ε is hard to find, so we trap it. The dots are lower bounds: no solution has fewer edges. The "
            "squares are ε itself and values that are at least as large. Every edge costs 1 here.",
        )
        rows = [{"Name": label, "Value": span, "What it is": _MEANINGS[label]} for label, span in values.items()]
        figures.table(rows)
        offer("long-prism", "the bounds, ε and the tour differ")
    if any(span.value is None for span in values.values()):
        st.warning("Some searches stopped at their time or size limit. Their values are shown as proved intervals.")
    if tour is None:
        st.caption(f"The best tour is searched for on graphs of up to {COMPLETION_LIMIT} nodes.")


def components(study: Study) -> None:
    names = study.network.nodes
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
            "Removing a few nodes can show that many edges are needed. Take away a set S of one or more nodes. Each "
            "component that is left needs at least one edge more than it has nodes, since every node needs two edges "
            "and two must lead out. Click nodes to put them into S. (This is Proposition 4 in the paper.)",
        )
        with st.container(horizontal=True):
            if st.button("Find the best S", type="primary"):
                choices.chosen_set, choices.searched = list(study.best_set.nodes), True
            st.button("Empty S", on_click=lambda: choose([]))
        chosen = choices.chosen_set
        if study.network.drawable:
            typed = widgets.mirror(key, chosen, choose, study.network.nodes)
            st.multiselect(
                "S", range(study.n), chosen, format_func=names.__getitem__, select_all=False, wrap=False, **typed
            )
        inside = set(chosen)
        parts = components_within(study.adj, (v for v in range(study.n) if v not in inside))
        bound = symbol("n", study.n) + symbol("c(G − S)", len(parts)) - symbol("|S|", len(chosen))
        if chosen:
            st.markdown(f"#### {formula(optimum(None), '≥', *bound.worked)}")
        if choices.searched:
            best = study.best_set.bound
            if best.value is None:
                st.warning(
                    f"The best S found before the limit gives {decimal(best.low)}. $L_c$ is proved to be {best}."
                )
            else:
                st.success(f"$L_c$ = {best}: it is proved that no S gives more.")
        offer("theta", "two nodes prove that every edge is needed")

    def draw(painter: GraphPainter) -> GraphPainter:
        if chosen:
            painter.edges(study.network.named_edges, Stroke.THIN, "faint").groups(
                [[names[v] for v in part] for part in parts]
            )
        return painter.nodes((names[v] for v in chosen), "ink", "square")

    with drawing:
        figures.graph("The set S and the components that it leaves", draw, on_click=toggle)


def even_ears(study: Study) -> None:
    runs, phi = study.answer._runs, study.accounts.phi
    marked = [edge for run in runs for edge in run.block.named_edges(run.certificate.marked)]
    join = [edge for run in runs for edge in run.block.named_edges(run.certificate.join)]
    key = f"removed {study.network.fingerprint}"
    drawing, side = st.columns([3, 2], gap="medium")
    with side:
        figures.numbers({"φ": phi, "|J|": len(join), "L_φ = n + φ − 1": study.accounts.l_phi})
        figures.prose(
            "even",
            "Any solution can be built from ears: a cycle, then paths through new nodes. Each ear costs one edge more "
            "than the nodes that it adds, and at least φ of them have an even length. So ε ≥ n + φ − 1 (Proposition "
            "7).",
            "The thick edges are a join J: no cycle has more than half of its edges in J, which forces "
            f"2|J| − n + 1 = {phi} or more of the ears to be even."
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
        if removed is not None:
            name = prose.name(study.network.nodes[removed])
            widgets.message("success", f"Without {name}, the thick edges match all the other nodes.")
        offer("k25", "four of its ears must be even")

    def draw(painter: GraphPainter) -> GraphPainter:
        painter.edges(study.network.named_edges, Stroke.THIN, "faint")
        if removed is None:
            return painter.edges(join, Stroke.BOLD, "blue").highlight(marked)
        names = study.network.nodes
        pairs = [(names[v], names[w]) for v, w in enumerate(matching_of_the_rest(study.adj, [removed])) if v < w]
        return painter.edges(pairs, Stroke.BOLD, "green").nodes([names[removed]], "alert", "square")

    with drawing:
        figures.graph("The certificate for φ", draw, on_click=None if phi else lambda v: figures.pick(key, v))


def _check(study: Study) -> None:
    """Runs the independent checkers on the solver's own evenmin ears, whatever start the user gave."""
    for run in study.work.solve(start=None, ears="long", improve=False)._runs:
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
