"""Room and names on the Topology Zoo's maps."""

import sys
from pathlib import Path
from statistics import mean, median

import numpy as np

from benchmarks.common import table, timed
from ecss.drawing.layout import crossings, has_crowded_map, own, roomy
from ecss.drawing.layout.geometry import ends_of
from ecss.drawing.layout.spreading import room
from ecss.lessons.catalogue import slideshow_of
from ecss.work import Work

sys.path.insert(0, str(Path(__file__).parent.parent / "scripts"))
from legibility import is_legible, naming_steps
from zoo import zoo_maps


def clarity() -> None:
    maps = list(zoo_maps().values())
    print(f"{len(maps)} maps, of which {sum(map(has_crowded_map, maps))} are spread out\n")
    rows = []
    for title, layout in (("The true map", own), ("As a file opens", roomy)):
        rooms, crossed, kept, seconds = [], [], [], []
        legible: list[bool] = []
        for network in maps:
            positions, time = timed(lambda: layout(network))  # noqa: B023
            points, true = np.array(positions), np.array(own(network))
            rooms.append(room(points))
            crossed.append(crossings(points, ends_of(network)))
            kept.append(1 - (np.sign(points[:, None] - points) * np.sign(true[:, None] - true) < 0).mean())
            seconds.append(time)
            for brief in (True, False):
                work = Work(network, positions=positions, ears="splices", keep_bridges=True, brief=brief)
                legible += map(is_legible, naming_steps(slideshow_of(work.with_start())))
        rows.append(
            [
                title,
                f"{min(rooms):.0f}, {median(rooms):.0f}",
                f"{mean(crossed):.1f}",
                f"{mean(kept):.1%}",
                f"{sum(legible):,} of {len(legible):,}",
                f"{median(seconds):.2f} s",
            ]
        )
    table(["Layout", "Room: least, median", "Crossings", "Directions kept", "Steps with all names", "Time"], rows)
