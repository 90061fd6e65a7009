"""Why the optimum pays for φ even ears (Proposition 7), on another solution's own ears."""

from collections.abc import Iterator

from ecss.algorithm.ears import with_one_ears
from ecss.drawing.formula import formula, symbol
from ecss.drawing.palette import Stroke
from ecss.drawing.scene import Scene, Trip
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.ears.ledger import ledger
from ecss.lessons.framework.context import Part, scene
from ecss.wording import count


def why_the_optimum_pays(part: Part) -> Trip:
    return part.trip("optimum", "Why must the optimum pay?", _scenes(part))


def _scenes(part: Part) -> Iterator[Scene]:
    described, own = part.rival
    edges, rest = part.edges(*own), with_one_ears(part.block.adj, own)[len(own) :]
    yield scene(
        "",
        "Take any solution",
        f"Here is {described}, with {len(edges):,} edges. All that we will use is that it survives any one failure.",
        part.sketch().edges(part.edges(*rest), *part.setting.dropped).edges(edges, Stroke.BOLD, "c5"),
    )
    ears = Ears.of(part, own, "R")
    ears.discard(rest)
    panels = (ledger(ears.entries(), lit=ears.even, title="Its ledger"),)
    size, number = symbol("edges", len(edges)), symbol("ears", len(own))
    yield scene(
        "",
        "It has ears of its own",
        f"Whatever survives any one failure can be built from ears. This one has {count(len(own), 'ear')}, and each "
        "has "
        "its extra edge.",
        ears.sketch(),
        panels=panels,
        formulas=(formula(size, "=", *(part.n - 1 + number).worked),),
    )
    ears.loose(rest)
    even = len(ears.even)
    yield scene(
        "",
        f"They are ears of the whole {part.noun}",
        (
            f"Add the {count(len(rest), 'edge')} that it leaves out, as 1-ears. Those are odd. "
            if rest
            else "It uses every edge. "
        )
        + f"So its ears build the whole {part.noun}, and that cannot be done with fewer than φ even ones. Here "
        f"{even:,} {'is' if even == 1 else 'are'} even{' (lit)' * bool(even)}. With at least φ ears, it has at least "
        "φ extra edges.",
        ears.sketch(ears.even),
        panels=panels,
        formulas=(formula(size, "≥", *(part.n - 1 + part.phi).worked),),
    )
