"""A slide as a LaTeX document that needs only pdflatex and TikZ. Its tikzpicture can be pasted into another."""

import unicodedata

from ecss.export.direction import unmarked
from ecss.export.slide import HEIGHT, WIDTH, Mark, Shapes, Strokes
from ecss.graphs.types import Point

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


def document(marks: list[Mark], paper: str) -> str:
    colours: dict[str, str] = {}

    def colour(code: str) -> str:
        return colours.setdefault(code, f"ecss{len(colours)}")

    def at(point: Point) -> str:
        return f"({point[0]:.1f},{point[1]:.1f})"

    def length(units: float) -> str:
        return f"{units * _POINTS:.2f}pt"

    lines = [f"\\fill[{colour(paper)}] (0,0) rectangle ({WIDTH},{HEIGHT});"]
    for mark in marks:
        if isinstance(mark, Strokes):
            dash = f", dash pattern=on {length(mark.dash[0])} off {length(mark.dash[1])}" if mark.dash else ""
            style = f"{colour(mark.colour)}, line width={length(mark.width)}{dash}"
            lines += [f"\\draw[{style}] {at(p)} -- {at(q)};" for p, q in mark.segments]
        elif isinstance(mark, Shapes):
            r = f"{mark.radius:.1f}"
            shape = f"+(-{r},-{r}) rectangle +({r},{r})" if mark.square else f"circle[radius={r}]"
            style = f"fill={colour(mark.fill)}, draw={colour(mark.outline)}, line width={length(mark.width)}"
            lines += [f"\\path[{style}] {at(centre)} {shape};" for centre in mark.centres]
        elif mark.text:
            style = f"text={colour(mark.colour)}, scale={mark.size * _POINTS / 9.2:.2f}"
            style += "" if mark.centred else ", anchor=base west"
            style += (
                f", fill={colour(paper)}, draw={colour(mark.box)}, rounded corners=1pt, inner sep=2pt"
                if mark.box
                else ""
            )
            content = "\\bfseries " * mark.bold + escape(mark.text)
            lines.append(f"\\node[{style}] at {at(mark.at)} {{{content}}};")
    return "\n".join(
        [
            "\\documentclass{article}",
            f"\\usepackage[papersize={{{length(WIDTH)},{length(HEIGHT)}}}, margin=0pt]{{geometry}}",
            "\\usepackage{tikz}",
            "\\pagestyle{empty}",
            "\\begin{document}\\noindent",
            f"\\begin{{tikzpicture}}[x={_POINTS}pt, y={_POINTS}pt, inner sep=0pt, font=\\sffamily]",
            *(f"\\definecolor{{{name}}}{{HTML}}{{{code[1:]}}}%" for code, name in colours.items()),
            f"\\useasboundingbox (0,1) rectangle ({WIDTH - 1},{HEIGHT});",
            *lines,
            "\\end{tikzpicture}",
            "\\end{document}\n",
        ]
    )
