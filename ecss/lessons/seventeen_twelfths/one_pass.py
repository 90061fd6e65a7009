"""Why one pass over the ears is enough."""

from collections.abc import Iterator

from ecss.algorithm.css import Run
from ecss.drawing import prose
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Scene, Trip
from ecss.lessons.framework.context import Part, scene


def why_one_pass(part: Part, run: Run) -> Trip:
    return part.trip("pass", "Why is one pass enough?", _scenes(part, run))


def _scenes(part: Part, run: Run) -> Iterator[Scene]:
    rule = "A spliced ear has 2 or 4 edges more than the ear that it grew from, and never fewer than 4. "
    if not run.splices:
        three = [ear for ear in run.start if len(ear) == 4]
        yield scene(
            "",
            "A splice never makes a new conflict",
            f"{rule}So it is no 3-ear, and T only loses nodes. An ear that was fine at its turn therefore stays fine. "
            "Here each ear was fine at its turn.",
            part.sketch().edges(part.edges(*three), Stroke.BOLD, "c1"),
        )
        return
    splice, current = run.splices[0], dict(enumerate(run.start))
    hosts, result = [current[i] for i in splice.absorbed], part.nodes(splice.result)
    earlier = [ear for j, ear in current.items() if j < splice.ear and len(ear) > 2 and j not in splice.absorbed]
    inside = part.nodes(v for host in hosts for v in host[1:3])
    before = part.sketch(faded=True).edges(part.edges(*earlier), Stroke.BOLD, "muted")
    yield scene(
        "",
        "No earlier ear hangs on the 3-ear",
        "Go back to the first splice. No earlier kept ear (grey) ends at the lit nodes, "
        f"{prose.names(inside)}, or it would have been spliced at its own turn. So those nodes can move to a later "
        "ear, and every earlier one keeps its ends.",
        before.copy()
        .edges(part.edges(*hosts), Stroke.THICK, "c1")
        .edges(part.edges(current[splice.ear]), Stroke.BOLD, "c0")
        .light(nodes=inside)
        .about(result),
    )
    yield scene(
        "",
        "A splice makes no new 3-ear",
        f"{rule}This one has {len(result) - 1:,}. So it is no 3-ear, and T only loses nodes. An ear that was fine at "
        "its turn therefore stays fine, and we never have to look back.",
        before.edges(part.edges(splice.result), Stroke.BOLD, "c0")
        .edges(part.edges(*splice.freed), Stroke.DASHED, "muted")
        .flow(result),
    )
