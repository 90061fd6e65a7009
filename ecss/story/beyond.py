"""The optional last chapter: what local search makes of the paper's answer."""

from ecss.drawing import prose
from ecss.drawing.palette import DROPPED, NODE
from ecss.graphs.types import Pair
from ecss.story.detours import covering_cycles
from ecss.story.stage import Stage
from ecss.story.steps import Line
from ecss.wording import count


def improvement(stage: Stage, better: list[Pair]) -> None:
    before = stage.kept_edges()
    old, new = set(map(frozenset, before)), set(map(frozenset, better))
    dropped = [edge for edge in before if frozenset(edge) not in new]
    added = [edge for edge in better if frozenset(edge) not in old]
    text = "The paper stops here. Dropping redundant edges and exchanging others never adds to the size. "
    if len(better) == len(before):
        step = stage.say(Line.IMPROVE, "Beyond the paper: no gain", f"{text}Here that search finds nothing smaller.")
        step.detours = "paper"
        return
    stage.paint.edges(dropped, "broken:alert").edges(added, "bold:ink").light(added)
    text += f"Here it gives up {prose.paths(dropped)} (broken)"
    stage.say(
        Line.IMPROVE,
        "Beyond the paper: local search",
        text + (f", and takes {prose.paths(added)} (lit)." if added else "."),
    )

    stage.forget_ears()
    stage.kept = len(better)
    stage.paint.edges(dropped, DROPPED).edges(better, "bold:c0").nodes(stage.network.nodes, NODE)
    text = f"The answer falls from {len(before)} edges to {len(better)}. "
    text += "The lower bounds belong to the graph, so they still hold"
    optimal = len(better) == stage.optimum or stage.meter().ratio == 1
    step = stage.say(
        Line.IMPROVE,
        f"Beyond the paper: {count(len(before) - len(better), 'edge')} saved",
        text + (". This is optimal." if optimal else "."),
    )
    step.detours = "improved"
    stage.story.detours["improved"] = covering_cycles(stage.network, better, stage.bridges)
