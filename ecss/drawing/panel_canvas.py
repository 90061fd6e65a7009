"""A picture in plain pixels, for charts and panels. Its top left corner is (0, 0), and y runs down."""

from ecss.drawing.marks import Box, Disc, Line, Mark, Pen, Picture, Shape, Text, xy
from ecss.drawing.text_width import text_width
from ecss.wording import with_subscripts


class PanelCanvas:
    """Marks get ids in order of drawing, unless they have a `key` by which to move between scenes."""

    def __init__(self, width: float) -> None:
        self.width = width
        self.marks: dict[str, Mark] = {}

    def add(self, shape: Shape, pen: Pen, key: str = "", group: str = "") -> None:
        self.marks[f"k{key}" if key else f"_{shape}{pen}"] = Mark(shape, pen, group)

    def line(self, x: float, y: float, to_x: float, to_y: float, pen: Pen, key: str = "", group: str = "") -> None:
        self.add(Line(xy(x, -y), xy(to_x, -to_y)), pen, key, group)

    def box(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        pen: Pen,
        rounding: float = 0,
        key: str = "",
        group: str = "",
    ) -> None:
        """`y` is its middle."""
        self.add(Box(xy(x, -y - height / 2), xy(x + width, -y + height / 2), rounding), pen, key, group)

    def disc(
        self, x: float, y: float, radius: float, pen: Pen, share: float = 1, turn: float = 0, key: str = ""
    ) -> None:
        self.add(Disc(xy(x, -y), radius, share, turn), pen, key)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 15,
        tone: str = "ink",
        *,
        align: float = 0,
        bold: bool = False,
        room: float = 0,
        key: str = "",
        group: str = "",
        symbols: bool = True,
    ) -> None:
        """Without `room`, it may reach the canvas's edge. `symbols` such as L_c get real subscripts."""
        room = room or min(
            x / align if align else self.width, (self.width - x) / (1 - align) if align < 1 else self.width
        )
        pen = Pen(fill=tone, layer=20)
        parts = with_subscripts(text, "\\1\t\\2\t").split("\t")
        if len(parts) == 1 or not symbols:
            self.add(Text(xy(x, -y), text, size, align, bold, round(room, 1)), pen, key, group)
            return
        sizes = [size * (0.72 if i % 2 else 1) for i in range(len(parts))]
        widths = [text_width(part, each) for part, each in zip(parts, sizes, strict=True)]
        squeeze = min(1, room / sum(widths))
        x -= align * squeeze * sum(widths)
        for i, (part, each, width) in enumerate(zip(parts, sizes, widths, strict=True)):
            if part.strip():  # a letter leans on its subscript, whatever the font's widths
                lean = i % 2 == 0 and i + 1 < len(parts)
                left = x + squeeze * (width if lean else 0.3 * size * part.startswith(" "))
                at = xy(left, -y - 0.25 * size * (i % 2))
                self.add(Text(at, part.strip(), each * squeeze, float(lean), bold, width * squeeze), pen, "", group)
            x += squeeze * width

    def picture(self, id: str, alt: str, height: float, caption: str = "") -> Picture:
        return Picture(id, alt, self.marks, (0, -height, self.width, 0), caption=caption)
