"""Pages for a printer: blocks of text and pictures that flow down A4 or Letter."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ecss.drawing.marks import Pen, Picture
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.export.page import Plot, paragraph, place
from ecss.export.paper_sizes import PAPERS
from ecss.export.pdf import Page

SCALE = 2 / 3  # points for each unit, so that marks keep the sizes that they have on a screen
MARGIN, GAP = 62, 16
_ANYWHERE = (0, 0, 10_000, 10_000)


class Block(NamedTuple):
    width: float
    height: float
    draw: Callable[[float, float], list[Plot]]  # from its left and its top


def figure(picture: Picture, width: float, height: float) -> Block:
    return Block(width, height, lambda x, top: [place(picture, (x, top - height, x + width, top), _ANYWHERE)])


def words(text: str, width: float, size: float = 15, *, bold: bool = False, tone: str = "ink") -> Block:
    picture = paragraph(text, size, width, bold=bold, tone=tone, gap=6)
    return figure(picture, width, -picture.extent[1]) if picture.marks else Block(width, 0, lambda x, top: [])


def gap() -> Block:
    return Block(0, GAP, lambda x, top: [])


def ruled(width: float, lines: int, pitch: float = 36) -> Block:
    """Lines to write on."""
    canvas = PanelCanvas(width)
    for i in range(1, lines + 1):
        canvas.line(0, pitch * i - 2, width, pitch * i - 2, Pen("faint", "", 1))
    return figure(canvas.picture("", "", pitch * lines), width, pitch * lines)


def stacked(*blocks: Block) -> Block:
    def draw(x: float, top: float) -> list[Plot]:
        plots = []
        for block in blocks:
            plots += block.draw(x, top)
            top -= block.height
        return plots

    return Block(max(block.width for block in blocks), sum(block.height for block in blocks), draw)


def beside(*blocks: Block) -> Block:
    def draw(x: float, top: float) -> list[Plot]:
        plots = []
        for block in blocks:
            plots += block.draw(x, top)
            x += block.width + GAP
        return plots

    return Block(sum(block.width + GAP for block in blocks) - GAP, max(block.height for block in blocks), draw)


class Paper:
    def __init__(self, name: str) -> None:
        self.size = PAPERS[name][0] / SCALE, PAPERS[name][1] / SCALE
        self.width, self.height = self.size[0] - 2 * MARGIN, self.size[1] - 2 * MARGIN  # within the margins

    def pages(self, blocks: Sequence[Block], footer: str, bookmark: str = "") -> Iterator[Page]:
        """From the top of a new page. A block is never cut."""
        filled: list[list[Block]] = [[]]
        for block in blocks:
            if filled[-1] and sum(each.height for each in (*filled[-1], block)) > self.height:
                filled.append([])
            filled[-1].append(block)
        for number, each in enumerate(filled, 1):
            last = words(f"{footer} Page {number} of {len(filled)}.".strip(), self.width, 11, tone="muted")
            plots = [*stacked(*each).draw(MARGIN, self.size[1] - MARGIN), *last.draw(MARGIN, MARGIN - 6)]
            yield Page(plots, bookmark if number == 1 else "")
