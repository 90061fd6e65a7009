"""Print the tables of docs/benchmarks.md. Name some sections to run only those."""

import sys

from benchmarks import app, classroom, layouts, limits, maps, neighbours, practice, quality, speed

SECTIONS = {
    "networks": quality.networks,
    "families": quality.families,
    "speed": speed.scaling,
    "extras": speed.extras,
    "limits": limits.overruns,
    "layouts": layouts.drawings,
    "maps": maps.clarity,
    "startup": speed.startup,
    "app": app.timings,
    "visit": app.first_visit,
    "arrival": classroom.arrival,
    "class": classroom.lesson,
    "practice": practice.one_student,
    "practising": practice.whole_class,
    "homework": practice.homework,
    "neighbours": neighbours.slowdown,
}

if __name__ == "__main__":
    for name in sys.argv[1:] or SECTIONS:
        if name not in SECTIONS:
            sys.exit(f"Unknown section {name!r}. Choose from {', '.join(SECTIONS)}.")
        print(f"\n## {name}\n", flush=True)
        SECTIONS[name]()
