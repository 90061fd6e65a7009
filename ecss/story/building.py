"""The middle chapters: the ears one at a time, and each splice as a conflict and its repair."""

from itertools import groupby

from ecss.algorithm.splicing import Case, Splice
from ecss.drawing import prose
from ecss.drawing.palette import NODE
from ecss.story import questions
from ecss.story.stage import BlockState, Stage
from ecss.story.steps import Line
from ecss.wording import count, listing


def ears(stage: Stage) -> None:
    even = 0
    inner = {v for state in stage.blocks for ear in state.run.start for v in state.nodes(ear[1:-1])}
    for state in stage.blocks:
        start, eventful = state.run.start, {splice.ear for splice in state.run.splices}
        stage.paint.nodes([v for v in state.nodes(start[0][:1]) if v not in inner], NODE)
        for quiet, run in groupby(range(len(start)), lambda j: len(start[j]) == 2 and j not in eventful):  # noqa: B023
            if quiet:
                _one_ears(stage, state, list(run))
                continue
            for j in run:
                even += len(start[j]) % 2
                if len(start[j]) == 2:
                    _linking_one_ear(stage, state, j)
                else:
                    _longer_ear(stage, state, j, even)


def _longer_ear(stage: Stage, state: BlockState, j: int, even: int) -> None:
    ear = state.run.start[j]
    nodes, length = state.nodes(ear), len(ear) - 1
    stage.put_ear(state, j, ear)
    stage.paint.thicken(state.edges(ear))
    if j == 0:
        whose = "This block's" if len(stage.blocks) > 1 else "The"
        text = f"{whose} first ear is the cycle {prose.path(nodes)}, which starts and ends at {prose.name(nodes[0])}."
    else:
        text = (
            f"The path {prose.path(nodes)} joins two nodes that are already built, through "
            f"{count(length - 1, 'new node')}, so no single failure can cut {'it' if length == 2 else 'them'} off."
        )
    if length % 2 == 0 and stage.even_at_start == stage.phi:
        text += f" It has {length} edges, so it is even: number {even} of the φ = {stage.phi} that must be."
    elif length % 2 == 0:
        text += f" It has {length} edges, so it is even ear number {even}; the fewest possible is φ = {stage.phi}."
    elif length == 3:
        text += (
            f" A 3-ear is the costliest odd ear: 3 edges for 2 nodes. "
            f"Its inner nodes {prose.names(nodes[1:3])} go into the set T (ringed)."
        )
    else:
        text += f" It is odd, and pays {length} edges for {length - 1} nodes."
    stage.say(Line.EARS, f"Ear {state.name(j)}: length {length}", text)


def _linking_one_ear(stage: Stage, state: BlockState, j: int) -> None:
    edges = state.edges(state.run.start[j])
    stage.put_one_ears(edges)
    stage.paint.light(edges)
    text = (
        f"The edge {prose.path(edges[0])} adds no node: it is a 1-ear, and is not counted as kept. "
        "But it links inner nodes of two different 3-ears, and the splicing will make use of that."
    )
    stage.say(Line.EARS, f"Ear {state.name(j)}: length 1", text)


def _one_ears(stage: Stage, state: BlockState, run: list[int]) -> None:
    edges = state.edges(*(state.run.start[j] for j in run))
    stage.put_one_ears(edges)
    stage.paint.light(edges if len(edges) <= 40 else ())
    subject = f"The edge {prose.paths(edges)} joins" if len(edges) == 1 else f"The edges {prose.paths(edges)} join"
    text = f"{subject} nodes that are already built. A 1-ear (dashed) adds no node, so it is not counted as kept."
    stage.say(Line.EARS, count(len(edges), "1-ear").capitalize(), text)


def splices(stage: Stage) -> None:
    stage.start_complete = True
    t_nodes, total = stage.t_nodes(), sum(len(state.run.splices) for state in stage.blocks)
    even = stage.even_at_start
    text = f"Every edge{' but the bridges' if stage.bridges else ''} is now on an ear, with {count(even, 'even ear')}"
    text += ": the decomposition is evenmin. " if even == stage.phi else f" where φ = {stage.phi} would do. "
    if total:
        text += (
            "What is still wasteful is the 3-ears. Go through the ears in order, and splice whenever an ear of 2 or "
            "more edges ends in T, or a 1-ear has both ends in T."
        )
    elif t_nodes:
        text += "Within its block, each 3-ear is pendant and linked to no other, so there is nothing to splice."
    else:
        text += "There is no 3-ear, so there is nothing to splice."
    stage.paint.light(nodes=t_nodes)
    stage.say(Line.CONFLICT, "Look at the 3-ears" if total else "Nothing to splice", text)
    for state in stage.blocks:
        for splice in state.run.splices:
            _conflict(stage, state, splice)
            _repair(stage, state, splice)


def _conflict(stage: Stage, state: BlockState, splice: Splice) -> None:
    start = state.run.start
    ear, hosts = start[splice.ear], [start[i] for i in splice.absorbed]
    ends = state.nodes(v for v in (ear[0], ear[-1]) if any(v in host[1:3] for host in hosts))
    stage.paint.thicken(state.edges(ear, *hosts)).light(state.edges(ear) if len(ear) == 2 else (), ends)
    subject = f"{state.name(splice.ear)} ({prose.path(state.nodes(ear))})"
    where = listing([f"{state.name(i)} ({prose.path(state.nodes(start[i]))})" for i in splice.absorbed])
    if splice.case is Case.ONE_END:
        text = f"{subject} ends at {prose.names(ends)}, inside the 3-ear {where}. So that 3-ear is not pendant"
    elif splice.case is Case.SAME_EAR:
        text = f"{subject} has both ends, {prose.names(ends)}, inside the 3-ear {where}. So that 3-ear is not pendant"
    else:
        text = f"{subject} has its ends {prose.names(ends)} inside two different 3-ears, {where}. So "
        text += "an edge links their inner nodes" if len(ear) == 2 else "neither of them is pendant"
    text += f", against (α)({2 if len(ear) == 2 else 1})."
    if any(host[0] == host[-1] for host in hosts):
        text += " The triangle is also closed, against (α)(3)."
    step = stage.say(Line.CONFLICT, f"Conflict: {questions.CASES[splice.case]}", text)
    step.questions = [questions.which_part(state, splice), questions.which_case(state, splice)]


def _repair(stage: Stage, state: BlockState, splice: Splice) -> None:
    j, kept = splice.ear, stage.kept
    old, joined = state.name(j), listing([state.name(i) for i in (j, *splice.absorbed)])
    for i in (j, *splice.absorbed):
        stage.take_ear(state, i)
    state.spliced.add(j)
    freed = state.edges(*splice.freed)
    stage.put_one_ears(freed)
    stage.put_ear(state, j, splice.result)
    stage.paint.thicken(state.edges(splice.result)).light(freed)
    length = len(splice.result) - 1
    text = (
        f"{joined} become one {length}-ear, {state.name(j)} = {prose.path(state.nodes(splice.result))}. "
        f"It reaches the same nodes without {prose.paths(freed)}, "
        f"{'which is freed as a 1-ear' if len(freed) == 1 else 'which are freed as 1-ears'}. "
        f"It is {'odd' if length % 2 else 'even'}, as {old} was, "
        f"and the kept edges fall from {kept} to {stage.kept}."
    )
    stage.say(Line.SPLICE, f"Splice into {state.name(j)}", text).questions = [
        questions.which_edge(stage, state, splice)
    ]
