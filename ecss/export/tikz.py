"""A page as a LaTeX document that needs only pdflatex and TikZ. Its tikzpicture can be pasted into another."""

import unicodedata

from ecss.drawing.marks import At, Box, Line, Mark, Rectangle, Text
from ecss.drawing.palette import THEMES
from ecss.export.direction import unmarked
from ecss.export.page import HEIGHT, WIDTH, Plot, curve
from ecss.graph_types import Point

_POINTS = 0.35  # for each unit of the slide, which makes it 15.7 cm wide
_GREEK = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi"
_GREEK += " - pi rho varsigma sigma tau upsilon varphi chi psi omega"
_SPELLINGS = {
    **{c: f"{{\\char{ord(c)}}}" for c in "#$%&"},
    **{c: f"\\texttt{{\\char{ord(c)}}}" for c in '\\{}_^~"`'},
    **{c: f"${c}$" for c in "<>|"},
    **{chr(0x3B1 + i): f"$\\{name}$" for i, name in enumerate(_GREEK.split()) if name != "-"},
    **dict(
        zip(
            "ßøØæÆœŒłŁı",
            ("{\\" + name + "}" for name in ["ss", "o", "O", "ae", "AE", "oe", "OE", "l", "L", "i"]),
            strict=True,
        )
    ),
    "-": "-{}",
    "–": "--{}",
    "—": "---{}",
    "−": "$-$",
    "…": "\\dots{}",
    "′": "$'$",
    "·": "$\\cdot$",
    "×": "$\\times$",
    "≤": "$\\le$",
    "≥": "$\\ge$",
    "✓": "$\\surd$",
    "✗": "$\\times$",
    "→": "$\\to$",
    "¼": "1/4",
    "½": "1/2",
    "≈": "$\\approx$",
    "ℓ": "$\\ell$",
    "’": "'",
    "“": "``",
    "”": "''",
}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc", strict=True)
)


def escape(text: str) -> str:
    """Text that TeX sets as it stands. A letter that pdflatex's own fonts lack appears as its code point."""

    def spell(c: str) -> str:
        base, *accents = list(unicodedata.normalize("NFD", c))
        if c in _SPELLINGS or " " <= c <= "~":
            return _SPELLINGS.get(c, c)
        if base.isascii() and base.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
            return f"\\{_ACCENTS[accents[0]]}{{{_SPELLINGS['ı'] if base == 'i' else base}}}"
        return f"[U+{ord(c):04X}]"

    return "".join(map(spell, unmarked(text)))


def _at(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _length(units: float) -> str:
    return f"{units * _POINTS:.2f}pt"


def _command(mark: Mark) -> str:
    shape, pen, _ = mark
    if isinstance(shape, Text):
        anchor = ("base west", "base", "base east")[round(2 * shape.align)]
        style = f"text=ecss-{pen.fill}, scale={shape.size * _POINTS / 9.2:.2f}, anchor={anchor}"
        content = ("\\bfseries " if shape.bold else "") + escape(unmarked(shape.text))
        return f"\\node[{style}] at {_at((shape.at.dx, shape.at.dy - 0.36 * shape.size))} {{{content}}};"
    options = [f"fill=ecss-{pen.fill}"] if pen.fill else []
    if pen.stroke:
        options += [f"draw=ecss-{pen.stroke}", f"line width={_length(pen.width)}"]
    if pen.dash:
        options += ["line cap=butt", f"dash pattern=on {_length(pen.dash[0])} off {_length(pen.dash[1])}"]
    if isinstance(shape, Line):
        a, b, c, d = map(_at, curve(shape))
        path = f"{a} .. controls {b} and {c} .. {d}" if any(shape.bend) else f"{a} -- {d}"
    elif isinstance(shape, Box):
        rounding = min(shape.rounding, *(abs(shape.corner[i] - shape.opposite[i]) / 2 for i in (1, 2)))
        options += [f"rounded corners={_length(rounding)}"] if rounding else []
        path = f"{_at(shape.corner[1:3])} rectangle {_at(shape.opposite[1:3])}"
    else:
        r, begin = f"{shape.radius:.1f}", 90 - 360 * shape.turn
        arc = f"-- +({begin:g}:{r}) arc[start angle={begin:g}, delta angle={-360 * shape.share:g}, radius={r}] -- cycle"
        path = f"{_at(shape.centre[1:3])} {f'circle[radius={r}]' if shape.share == 1 else arc}"
    return f"\\path[{', '.join(options)}] {path};"


def _near(mark: Mark, clip: Rectangle) -> bool:
    """TeX cannot hold the coordinates of marks far outside a close view."""
    places = [part for part in mark.shape if isinstance(part, At)]
    return all(clip[0] - 9000 < at.dx < clip[2] + 9000 and clip[1] - 9000 < at.dy < clip[3] + 9000 for at in places)


def document(plots: list[Plot], theme: str) -> str:
    lines = [f"\\fill[ecss-paper] (0,0) rectangle ({WIDTH},{HEIGHT});"]
    for marks, clip in plots:
        lines += ["\\begin{scope}", f"\\clip {_at(clip[:2])} rectangle {_at(clip[2:])};"]
        lines += [*(_command(mark) for mark in marks if _near(mark, clip)), "\\end{scope}"]
    used = {"paper", *(tone for plot in plots for mark in plot.marks for tone in mark.pen[:2])}
    colours = {f"ecss-{tone}": code for tone, code in THEMES[theme].items() if tone in used}
    return "\n".join(
        [
            "\\documentclass{article}",
            f"\\usepackage[papersize={{{_length(WIDTH)},{_length(HEIGHT)}}}, margin=0pt]{{geometry}}",
            "\\usepackage{tikz}",
            "\\pagestyle{empty}",
            "\\begin{document}\\noindent",
            f"\\begin{{tikzpicture}}[x={_POINTS}pt, y={_POINTS}pt, inner sep=0pt, line cap=round, font=\\sffamily]",
            *(f"\\definecolor{{{name}}}{{HTML}}{{{code[1:]}}}%" for name, code in colours.items()),
            f"\\useasboundingbox (0,1) rectangle ({WIDTH - 1},{HEIGHT});",
            *lines,
            "\\end{tikzpicture}",
            "\\end{document}\n",
        ]
    )
