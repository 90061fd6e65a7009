"""The "predict" questions. The right options and the reasons come from the run."""

from ecss.algorithm.alpha import examine
from ecss.algorithm.splicing import Case, Splice
from ecss.drawing import prose
from ecss.story.stage import BlockState, Stage
from ecss.story.steps import ALPHA_PARTS, Option, Question
from ecss.wording import listing

CASES = {Case.ONE_END: "one end in T", Case.SAME_EAR: "both ends in one 3-ear", Case.TWO_EARS: "ends in two 3-ears"}


def which_part(state: BlockState, splice: Splice) -> Question:
    start = state.run.start
    ears = {i: start[i] for i in (*splice.absorbed, splice.ear) if len(start[i]) > 2}
    found = examine(state.run.block.adj, ears)
    loaded, closed = (listing([state.name(i) for i in each]) for each in (found.loaded, found.closed))
    verdicts = [
        ("", "It compares the number of even ears with the start, and splicing never changes that."),
        (
            loaded and f"{state.name(splice.ear)} ends inside {loaded}.",
            "Only a 1-ear ends inside these 3-ears, and 1-ears do not count.",
        ),
        (
            found.links
            and f"Inner nodes of two of these 3-ears are linked by {prose.paths(state.edges(*found.links))}.",
            "Among these ears, no edge links the inner nodes of two different 3-ears.",
        ),
        (
            closed and f"{closed} is a triangle, with both ends at one node.",
            "Each of these 3-ears has two different ends.",
        ),
    ]
    options = [
        Option(f"({part}) {ALPHA_PARTS[part]}", bool(failure), str(failure or fine))
        for part, (failure, fine) in enumerate(verdicts)
    ]
    names = listing([state.name(i) for i in (*splice.absorbed, splice.ear)])
    return Question(f"Look at {names} alone. Name a part of (α) that fails.", options)


def which_case(state: BlockState, splice: Splice) -> Question:
    start = state.run.start
    ear, places = start[splice.ear], []
    for end in (ear[0], ear[-1]):
        host = next((i for i in splice.absorbed if end in start[i][1:3]), None)
        where = "is inside no 3-ear" if host is None else f"is inside {state.name(host)}"
        places.append(f"{prose.names(state.nodes([end]))} {where}")
    options = [
        Option(label, case is splice.case, f"Its end {places[0]}, and {places[1]}.") for case, label in CASES.items()
    ]
    return Question(f"Which splice case applies to {state.name(splice.ear)} ({prose.path(state.nodes(ear))})?", options)


def which_edge(stage: Stage, state: BlockState, splice: Splice) -> Question:
    freed, result = set(map(frozenset, state.edges(*splice.freed))), prose.path(state.nodes(splice.result))
    options = []
    for edge in state.edges(*(state.run.start[i] for i in splice.absorbed)):
        right = frozenset(edge) in freed
        reason = (
            f"The new ear {result} does without it."
            if right
            else "The new ear needs it to reach both inner nodes of the 3-ear."
        )
        options.append(Option(prose.path(edge), right, reason, stage.network.edge_ids([edge])[0]))
    prompt = "Which edge does the splice free?" if len(freed) == 1 else "The splice frees two edges. Name one."
    return Question(f"{prompt} Click it here or in the picture.", options, early=True)


def which_bound(stage: Stage) -> Question:
    bounds = stage.meter().bounds
    best = max(bound.value or 0 for bound in bounds)
    options = [
        Option(
            b.label, b.binds, f"It is {b.value}, and {'no bound is larger' if b.binds else f'another bound is {best}'}."
        )
        for b in bounds
    ]
    facts = f"n = {len(stage.network.nodes)}, φ = {stage.phi} and t = {len(stage.t_nodes())}"
    return Question(f"Here {facts}. Which lower bound binds, by being the largest?", options)
