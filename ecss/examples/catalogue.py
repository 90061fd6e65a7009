"""The named examples, as the app's picker and `ecss example` offer them."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from importlib.resources import files

from ecss.errors import EcssError
from ecss.examples import designed, families
from ecss.examples.generators import Size
from ecss.graphs.network import Network
from ecss.work import Work


@dataclass(frozen=True)
class Example:
    title: str
    build: Callable[..., Work]
    size: Size | None = None
    shown: int = 300  # the largest size that an address may ask for

    def make(self, size: int | None = None) -> Work:
        if self.size is None:
            if size is not None:
                raise EcssError(f"The example “{self.title}” has no size.")
            return self.build()
        if size is not None and not self.size.least <= size <= self.size.most:
            raise EcssError(f"The size {self.size.label} must be from {self.size.least} to {self.size.most:,}.")
        return self.build(self.size.usual if size is None else size)


def _real(name: str) -> Work:
    data = json.loads((files("ecss.examples") / "networks" / f"{name}.json").read_bytes())
    edges, coordinates, positions = (tuple(map(tuple, data[key])) for key in ("edges", "coordinates", "positions"))
    network = Network(tuple(data["nodes"]), edges, tuple(map(float, data["weights"])), coordinates)
    return Work(network, data["title"], data["note"], positions=positions)


_K = Size("k", 3, 50_000, 5)

EXAMPLES = {
    "opening": Example("Three splices, two bounds", designed.opening),
    "tour": Example("All three splices", designed.tour),
    "one-end": Example("Splice: one end in T", designed.one_end),
    "same-ear": Example("Splice: both ends in one 3-ear", designed.same_ear),
    "two-ears": Example("Splice: ends in two 3-ears", designed.two_ears),
    "earmuff": Example("Short ears and an earmuff", designed.earmuff),
    "two-bounds": Example("Two lower bounds", designed.two_bounds),
    "blocks": Example("Several blocks", designed.several_blocks),
    "petersen": Example("Petersen graph", designed.petersen),
    "k25": Example("K(2,5)", designed.complete_bipartite),
    "tight-one": Example("First tight example", lambda q: families.tight_one(q).work, Size("q", 1, 100, 2), 12),
    "tight-two": Example("Second tight example", lambda q: families.tight_two(q).work, Size("q", 1, 7, 2), 4),
    "tight-sv": Example("Tight example for 4/3", lambda k: families.tight_sv(k).work, Size("k", 1, 10_000, 3)),
    "tight-dfs": Example("Tight example for 3/2", families.tight_dfs, Size("k", 2, 50_000, 6)),
    "theta": Example("Two hubs joined by paths", families.theta, _K),
    "triangle-chain": Example("Chain of triangles", families.triangle_chain, _K),
    "ladder-2": Example("Ladder with rungs of 2 edges", partial(families.ladder, rung=2), _K),
    "ladder-3": Example("Ladder with rungs of 3 edges", partial(families.ladder, rung=3), _K),
    "ladder-doubled": Example("Ladder with doubled rungs", families.double_ladder, Size("k", 3, 20_000, 5)),
    "prism": Example("The paper's weighted prism", families.weighted_prism),
    "long-prism": Example("Prism with paths of 3 edges", families.long_prism),
    "abilene": Example("Abilene network", partial(_real, "abilene")),
    "att": Example("AT&T MPLS network", partial(_real, "att")),
    "geant": Example("GÉANT network, 2012", partial(_real, "geant")),
}


@lru_cache(maxsize=64)
def ready(name: str, size: int | None = None) -> Work:
    """An example with its positions."""
    from ecss.drawing.layout import placed  # needs NumPy, which `ecss example` does without

    return placed(EXAMPLES[name].make(size))


def identify(work: Work) -> tuple[str, int | None] | None:
    """The name and the size of the example that the work is, with nothing changed but the lesson and its step."""
    bare, numbers = (
        replace(work, place="", lesson="css", brief=False),
        [int(each) for each in re.findall(r"\d{1,4}", work.title)[:2]],
    )
    for name, example in EXAMPLES.items():
        if example.size is None:
            sizes: list[int | None] = [None] if example.title == work.title else []
        elif re.sub(r"\d+", "", ready(name).title) == re.sub(r"\d+", "", work.title):  # a title holds its size
            sizes = [size for size in numbers if example.size.least <= size <= example.shown]
        else:
            continue
        for size in sizes:
            if ready(name, size) == replace(bare, positions=bare.positions or ready(name, size).positions):
                return name, size
    return None
