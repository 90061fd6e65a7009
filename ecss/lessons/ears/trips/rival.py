"""Why the optimum pays for φ even ears (Proposition 7), on another solution's own ears."""

from collections.abc import Iterator

from ecss.algorithm.ears import with_one_ears
from ecss.drawing.formula import formula, symbol
from ecss.drawing.palette import Stroke
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.ears.ledger import ledger
from ecss.lessons.framework import Part, SideTrip, Step
from ecss.wording import count


def why_the_optimum_pays(part: Part) -> SideTrip:
    return part.trip("optimum", "Why must the optimum pay?", _steps(part))


def _steps(part: Part) -> Iterator[Step]:
    described, own = part.rival
    edges, rest = part.edges(*own), with_one_ears(part.block.adj, own)[len(own) :]
    yield Step(
        "",
        "Take any solution",
        f"Here is {described}, with {len(edges):,} edges. All that we will use is that it survives any one failure.",
        part.painter().edges(part.edges(*rest), *part.context.dropped).edges(edges, Stroke.BOLD, "green"),
    )
    ears = Ears.of(part, own, "R")
    ears.discard(rest)
    panels = (ledger(ears.entries(), highlighted=ears.even, title="Its ledger"),)
    size, number = symbol("edges", len(edges)), symbol("ears", len(own))
    yield Step(
        "",
        "It has ears of its own",
        f"Whatever survives any one failure can be built from ears. This one has {count(len(own), 'ear')}, and each "
        "has "
        "its extra edge.",
        ears.painter(),
        panels=panels,
        formulas=(formula(size, "=", *(part.n - 1 + number).worked),),
    )
    ears.unused(rest)
    even = len(ears.even)
    yield Step(
        "",
        f"They are ears of the whole {part.noun}",
        (
            f"Add the {count(len(rest), 'edge')} that it leaves out, as 1-ears. Those are odd. "
            if rest
            else "It uses every edge. "
        )
        + f"So its ears build the whole {part.noun}, and that cannot be done with fewer than φ even ones. Here "
        f"{even:,} {'is' if even == 1 else 'are'} even{' (highlighted)' if even else ''}. "
        "With at least φ ears, it has at least "
        "φ extra edges.",
        ears.painter(ears.even),
        panels=panels,
        formulas=(formula(size, "≥", *(part.n - 1 + part.phi).worked),),
    )
