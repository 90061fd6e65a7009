"""The ledger's pieces, slid into three piles and then into one bar, each against its share of ε."""

import math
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

_OWN, _UNPAID = Pen("paper", "muted", 0.5, (), 5), Pen("alert", "paper", 1.5, (2, 2), 5)

_Piece = tuple[str, Fraction, Pen]


def sizes(ears: Ears) -> tuple[Fraction, Fraction, Fraction]:
    """The edges in each pile."""
    half = Fraction(len(ears.three), 2)
    return Fraction(ears.kept - len(ears.three) - len(ears.long_odd)), len(ears.long_odd) + half, half


def _blocks(keys: list[str], size: Fraction, pen: Pen) -> list[_Piece]:
    """Whole edges, and perhaps a half. The keys are those of the ledger's pieces that they come from."""
    return [(key, min(Fraction(1), size - i), pen) for i, key in zip(range(math.ceil(size)), keys, strict=False)]


def _pieces(ears: Ears) -> list[list[_Piece]]:
    """Each block is one edge. The extra edges of even ears beyond φ are not free."""
    (_, first, second), nodes = sizes(ears), ears.kept - len(ears.longer)
    free, unpaid = ears.even[: ears.part.phi_value], ears.even[ears.part.phi_value :]
    if ears.kept > _MOST_PIECES:
        own: _Piece = ("own", Fraction(nodes), _OWN)
        return [
            [own, ("xkind1", Fraction(len(free)), FREE), ("unpaid", Fraction(len(unpaid)), _UNPAID)],
            [("xkind4", first, QUARTER)],
            [("ykind2", second, SECOND_QUARTER)],
        ]
    beads = [
        (f"bead{v}", Fraction(1), _OWN._replace(fill=ears.tones[j]))
        for j in sorted(ears.longer)
        for v in ears.longer[j][1:-1]
    ]
    return [
        beads + [(f"x{j}", Fraction(1), FREE if j in free else _UNPAID) for j in ears.even],
        _blocks([f"x{j}" for j in (*ears.long_odd, *ears.three)], first, QUARTER),
        _blocks([f"y{j}" for j in ears.three], second, SECOND_QUARTER),
    ]


def piles(ears: Ears, bound: int, paid: int, *, stacked: bool = False) -> Panel:
    """The first `paid` piles show their limits. Where ε is not known, those are drawn for the lower `bound`."""
    epsilon = ears.part.epsilon
    value = epsilon.constant or Fraction(bound)
    unit = (_WIDTH - 8) / max(17 * float(value) / 12, ears.kept)
    canvas, words = PanelCanvas(_WIDTH), []
    unpaid = len(ears.even) - ears.part.phi_value
    titles = ["Own and even ears’" if unpaid else _TITLES[0], *_TITLES[1:]]
    payers = [f"all but {unpaid:,} paid from" if unpaid else "paid from", "paid from", "paid from"]

    def limit(share: Expression, of: Expression) -> str:
        return str(formula(share, "≥", of) if share.factor else formula(share, *share.worked[-2:]))

    shares = [(epsilon, number(value)), (epsilon / 4, number(value) / 4), (epsilon / 6, number(value) / 6)]
    x = limit_x = 4.0
    for i, (title, pieces, size, (share, least)) in enumerate(
        zip(titles, _pieces(ears), sizes(ears), shares, strict=True)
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
                canvas.text(4, y + 66, f"{payers[i]} {limit(share, least)}", 17, key=f"share{i}")
            limit_x += width
    if stacked:
        canvas.text(4, 44, f"Kept: {ears.kept:,} edges", 18, bold=True, key="total")
        canvas.text(
            4,
            146,
            f"{'The limits' if unpaid else 'Allowed'}: {limit(17 * epsilon / 12, 17 * number(value) / 12)}",
            18,
            bold=True,
        )
        for i, (line, (share, _)) in enumerate(zip(words, shares, strict=True)):
            canvas.box(4, 205 + 56 * i, 20, 36, _LIMITS[i], 3)
            canvas.text(32, 195 + 56 * i, line, 16, key=f"title{i}")
            canvas.text(32, 216 + 56 * i, f"{payers[i]} {share.symbols}", 16, bold=True)
    picture = canvas.picture("ledger", f"Bars of kept edges. {'; '.join(words)}.", HEIGHT)
    return Panel("ledger", "Who pays for the kept edges", picture, tall=True)
