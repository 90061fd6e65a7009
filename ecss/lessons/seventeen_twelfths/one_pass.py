"""Why one pass over the ears is enough."""

from collections.abc import Iterator

from ecss.algorithm.css import Run
from ecss.drawing import prose
from ecss.drawing.palette import Stroke
from ecss.lessons.framework import Part, SideTrip, Step


def why_one_pass(part: Part, run: Run) -> SideTrip:
    return part.trip("pass", "Why is one pass enough?", _steps(part, run))


def _steps(part: Part, run: Run) -> Iterator[Step]:
    rule = "A spliced ear has 2 or 4 edges more than the ear that it grew from, and never fewer than 4. "
    if not run.splices:
        three = [ear for ear in run.start if len(ear) == 4]
        yield Step(
            "",
            "A splice never makes a new conflict",
            f"{rule}So it is no 3-ear, and T only loses nodes. An ear with no conflict never gets one later. "
            "Here no ear had a conflict.",
            part.painter().edges(part.edges(*three), Stroke.BOLD, "orange"),
        )
        return
    splice, current = run.splices[0], dict(enumerate(run.start))
    hosts, result = [current[i] for i in splice.absorbed], part.nodes(splice.result)
    earlier = [ear for j, ear in current.items() if j < splice.ear and len(ear) > 2 and j not in splice.absorbed]
    inside = part.nodes(v for host in hosts for v in host[1:3])
    before = part.painter(faded=True).edges(part.edges(*earlier), Stroke.BOLD, "muted")
    yield Step(
        "",
        "No earlier ear ends inside the 3-ear",
        "Go back to the first splice. No earlier kept ear (grey) ends at the highlighted nodes, "
        f"{prose.names(inside)}, or it would have been spliced first. So those nodes can move to a later "
        "ear, and every earlier one keeps its ends.",
        before.copy()
        .edges(part.edges(*hosts), Stroke.THICK, "orange")
        .edges(part.edges(current[splice.ear]), Stroke.BOLD, "blue")
        .highlight(nodes=inside)
        .focus_on(result),
    )
    yield Step(
        "",
        "A splice makes no new 3-ear",
        f"{rule}This one has {len(result) - 1:,}. So it is no 3-ear, and T only loses nodes. An ear with no "
        "conflict never gets one later, and we never have to look back.",
        before.edges(part.edges(splice.result), Stroke.BOLD, "blue")
        .edges(part.edges(*splice.freed), Stroke.DASHED, "muted")
        .flow(result),
    )
