"""A lesson on a few pages for a printer: the pseudocode, and the steps that its declaration names."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase

from ecss.drawing.marks import At, Picture
from ecss.drawing.palette import THEMES
from ecss.drawing.scene import Scene, Slideshow
from ecss.export.page import with_failure
from ecss.export.paper import GAP, SCALE, Block, Paper, beside, figure, gap, stacked, words
from ecss.export.pdf import pdf

_PICTURE = 215  # its height


def handout(slideshow: Slideshow, places: Mapping[str, bool], subject: str, credit: str, paper_name: str) -> bytes:
    """`places` has patterns, and for each whether its steps keep their tall panel."""
    paper = Paper(paper_name)
    blocks = [words(slideshow.title, paper.width, 23, bold=True), words(f"On the graph “{subject}”.", paper.width)]
    code = next((panel for scene in slideshow.scenes for panel in scene.panels if panel.id == "code"), None)
    if code:
        blocks += [
            words(code.title, paper.width, 17, bold=True),
            *(words(item.text, paper.width) for item in code.items),
        ]
    blocks += _rows(slideshow, places, paper.width)
    pages = paper.pages(blocks, f"{slideshow.credit}. {credit}")
    return pdf(pages, THEMES["light"], title=slideshow.title, subject=subject, size=paper.size, scale=SCALE)


def _rows(slideshow: Slideshow, places: Mapping[str, bool], width: float) -> Iterator[Block]:
    """Two steps with one picture each share a row, if they are of one chapter: a splice stands beside its conflict."""
    half, waiting = (width - GAP) / 2, None
    for scene in map(with_failure, slideshow.scenes):
        place = "/".join(scene.place.split("/")[-2:])
        with_panel = next((wanted for pattern, wanted in places.items() if fnmatchcase(place, pattern)), None)
        if with_panel is None and len(slideshow.scenes) > 1:
            continue
        tall = [panel.picture for panel in scene.panels if panel.tall and (with_panel or panel.id != "ledger")]
        pictures = [*scene.pictures, *filter(None, tall)]
        narrow = len(pictures) == 1 and not scene.covers
        if waiting and narrow and (waiting.section, waiting.chapter) == (scene.section, scene.chapter):
            yield beside(_step(waiting, [*waiting.pictures], half), _step(scene, pictures, half))
            waiting = None
            continue
        if waiting:
            yield _step(waiting, [*waiting.pictures], width)
        waiting = scene if narrow else None
        if not narrow:
            yield _step(scene, pictures, width)
    if waiting:
        yield _step(waiting, [*waiting.pictures], width)


def _step(scene: Scene, pictures: list[Picture], width: float) -> Block:
    """On a whole row, the text stands beside a single picture, and otherwise under the pictures."""
    alongside = len(pictures) == 1 and width > 2.2 * _PICTURE
    each = (width + GAP) / (len(pictures) + alongside) - GAP
    room = each if alongside else width
    shown = [
        stacked(words(one.caption, each, 13, bold=True), figure(_trimmed(one), each, _PICTURE)) for one in pictures
    ]
    title = words(" · ".join(filter(None, [scene.section, scene.title])), width, 16, bold=True)
    text = stacked(
        words(scene.text, room, 14),
        *(words(str(formula), room, 14, bold=True) for formula in scene.formulas),
        words(scene.aside, room, 12, tone="muted"),
    )
    body = beside(*shown, text) if alongside else stacked(beside(*shown), text)
    return stacked(gap(), title, body)


def _trimmed(picture: Picture) -> Picture:
    """A tall panel has empty room under its marks."""
    if picture.points:
        return picture
    lowest = min(at.dy for mark in picture.marks.values() for at in mark.shape if isinstance(at, At))
    left, bottom, right, top = picture.extent
    return replace(picture, extent=(left, max(bottom, lowest - 16), right, top))
