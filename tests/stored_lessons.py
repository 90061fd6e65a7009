"""Stored transcripts and frames of the lessons, so that every change of a word or a picture shows in review.

Renew them with `python tests/stored_lessons.py`, and then read the difference.
"""

import io
import re
import shutil
from dataclasses import replace
from functools import cache
from pathlib import Path

from PIL import Image

from ecss.drawing.prose import plain
from ecss.examples.catalogue import ready
from ecss.export import render
from ecss.export.page import page
from ecss.lessons.catalogue import slideshow_of

FOLDER = Path(__file__).parent / "data" / "lessons"

TRANSCRIPTS = {
    "css-opening": ("opening", {"improve": True}),
    "css-blocks": ("blocks", {}),
    "css-petersen": ("petersen", {"ears": "splices"}),
    "css-brief": ("opening", {"brief": True}),
    "css-k25": ("k25", {}),
    "css-geant": ("geant", {}),
    "sv-earmuff": ("earmuff", {"lesson": "sv"}),
    "sv-blocks": ("blocks", {"lesson": "sv"}),
    "sv-att": ("att", {"lesson": "sv"}),
    "dfs-opening": ("opening", {"lesson": "dfs"}),
    "dfs-blocks": ("blocks", {"lesson": "dfs"}),
    "bounds": ("two-bounds", {"lesson": "bounds"}),
    "bounds-blocks": ("blocks", {"lesson": "bounds"}),
    "salesman": ("long-prism", {"lesson": "salesman"}),
    "prices": ("prism", {"lesson": "prices"}),
    "tight-one": ("tight-one", {"lesson": "tight"}),
    "tight-two": ("tight-two", {"lesson": "tight"}),
    "tight-sv": ("tight-sv", {"lesson": "tight"}),
}
FRAMES = [
    ("css-opening", "ears/2"),
    ("css-opening", "even/free"),
    ("css-opening", "splicing/3 splice"),
    ("css-opening", "trip phi/2"),
    ("css-opening", "proof/sum"),
    ("css-opening", "result/answer"),
    ("css-blocks", "blocks/split"),
    ("css-geant", "splicing/"),
    ("sv-earmuff", "earmuff/1"),
    ("sv-earmuff", "b/links"),
    ("dfs-opening", "back/2"),
    ("tight-one", "proof/piles"),
    ("tight-one", "circle/chords"),
]


@cache
def slideshow(name):
    """The optimum comes from local search, since HiGHS may pick another one in another version."""
    example, options = TRANSCRIPTS[name]
    work = replace(ready(example), **options).with_start()
    best = work.solve(improve=True).edges
    return slideshow_of(work, best if len(best) == len(work.solve_exactly(60).edges) else None)


def transcript(name):
    lines = []
    for scene, _ in slideshow(name).with_trips():
        if re.fullmatch(r"doubled/\d", scene.place):  # these follow whichever of the best tours HiGHS returns
            continue
        lines += [f"[{scene.place}] {scene.title}", scene.text, *map(str, scene.formulas), scene.aside]
        lines.append("-")
    return plain("\n".join(filter(None, lines))) + "\n"


def frame(name, place):
    picture = render.image(page(slideshow(name).find(place)), "light", "png", 960)
    return Image.open(io.BytesIO(picture)).convert("RGB")


def frame_path(name, place):
    return FOLDER / f"{name}-{'-'.join(place.replace('/', ' ').split())}.png"


if __name__ == "__main__":
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir()
    for each in TRANSCRIPTS:
        (FOLDER / f"{each}.txt").write_bytes(transcript(each).encode())
    for each in FRAMES:
        frame(*each).quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(frame_path(*each))
