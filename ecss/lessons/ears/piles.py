"""The ledger's pieces, slid into three piles and then into one bar, each against its share of ε."""

from fractions import Fraction

from ecss.drawing.formula import Expression, formula, number, spelled
from ecss.drawing.marks import Pen
from ecss.drawing.palette import tint
from ecss.drawing.panel_canvas import PanelCanvas
from ecss.drawing.scene import Panel
from ecss.lessons.ears.ear_picture import Ears
from ecss.lessons.ears.ledger import FREE, HEIGHT, QUARTER, SECOND_QUARTER

_WIDTH = 300
_MOST_PIECES = 80
_TITLES = ("Own and free", "First quarters", "Second quarters")
_LIMITS = (
    Pen("muted", tint("muted"), 1.5, (), 3),
    Pen("ink", tint("ink"), 1.5, (), 3),
    Pen("alert", tint("alert"), 1.5, (), 3),
)

_Piece = tuple[str, Fraction, Pen]


def sizes(ears: Ears) -> tuple[Fraction, Fraction, Fraction]:
    """The edges in each pile."""
    half = Fraction(len(ears.three), 2)
    return Fraction(ears.kept - len(ears.three) - len(ears.long_odd)), len(ears.long_odd) + half, half


def _pieces(ears: Ears) -> list[list[_Piece]]:
    one, half, nodes = Fraction(1), Fraction(1, 2), ears.kept - len(ears.longer)
    if ears.kept > _MOST_PIECES:
        _, first, second = sizes(ears)
        own: _Piece = ("own", Fraction(nodes), Pen("paper", "muted", 0.5, (), 5))
        return [
            [own, ("xkind1", Fraction(len(ears.even)), FREE)],
            [("xkind4", first, QUARTER)],
            [("ykind2", second, SECOND_QUARTER)],
        ]
    beads = [
        (f"bead{v}", one, Pen("paper", ears.tones[j], 0.5, (), 5))
        for j in sorted(ears.longer)
        for v in ears.longer[j][1:-1]
    ]
    return [
        beads + [(f"x{j}", one, FREE) for j in ears.even],
        [(f"x{j}", one, QUARTER) for j in ears.long_odd] + [(f"x{j}", half, QUARTER) for j in ears.three],
        [(f"y{j}", half, SECOND_QUARTER) for j in ears.three],
    ]


def piles(ears: Ears, bound: int, paid: int, *, stacked: bool = False) -> Panel:
    """The first `paid` piles show their limits. Where ε is not known, those are drawn for the lower `bound`."""
    epsilon = ears.part.epsilon
    value = epsilon.constant or Fraction(bound)
    unit = (_WIDTH - 8) / max(17 * float(value) / 12, ears.kept)
    canvas, words = PanelCanvas(_WIDTH), []

    def limit(share: Expression, of: Expression) -> str:
        return str(formula(share, "≥", of) if share.factor else formula(share, *share.worked[-2:]))

    shares = [(epsilon, number(value)), (epsilon / 4, number(value) / 4), (epsilon / 6, number(value) / 6)]
    x = limit_x = 4.0
    for i, (title, pieces, size, (share, least)) in enumerate(
        zip(_TITLES, _pieces(ears), sizes(ears), shares, strict=True)
    ):
        y = 76 if stacked else 46 + 135 * i
        x, limit_x = (x, limit_x) if stacked else (4.0, 4.0)
        for key, amount, pen in pieces:
            if amount:
                canvas.box(x, y, unit * amount, 30, pen, 0, key)
            x += unit * amount
        words.append(f"{title}: {spelled(size)} {'edge' if size == 1 else 'edges'}")
        if not stacked:
            canvas.text(4, y - 30, words[-1], 17, bold=True, key=f"title{i}")
        if i < paid:
            width = unit * least.constant
            canvas.box(limit_x, y + 36, width, 30, _LIMITS[i], 0, f"limit{i}")
            if stacked:
                canvas.text(
                    limit_x + width / 2,
                    y + 36,
                    share.symbols,
                    17,
                    align=0.5,
                    bold=True,
                    room=width - 3,
                    key=f"share{i}",
                )
            else:
                canvas.text(4, y + 66, f"paid from {limit(share, least)}", 17, key=f"share{i}")
            limit_x += width
    if stacked:
        canvas.text(4, 44, f"Kept: {ears.kept:,} edges", 18, bold=True, key="total")
        canvas.text(4, 146, f"Allowed: {limit(17 * epsilon / 12, 17 * number(value) / 12)}", 18, bold=True)
        for i, (line, (share, _)) in enumerate(zip(words, shares, strict=True)):
            canvas.box(4, 205 + 56 * i, 20, 36, _LIMITS[i], 3)
            canvas.text(32, 195 + 56 * i, line, 16, key=f"title{i}")
            canvas.text(32, 216 + 56 * i, f"paid from {share.symbols}", 16, bold=True)
    picture = canvas.picture("ledger", f"Bars of kept edges. {'; '.join(words)}.", HEIGHT)
    return Panel("ledger", "Who pays for the kept edges", picture, tall=True)
