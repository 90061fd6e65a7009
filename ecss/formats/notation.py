"""What people put round a small graph when they type it or copy it from a program, rewritten in plain forms."""

import re

from ecss.formats.collector import Collector, clean, shown
from ecss.formats.options import SkippedTitle

LONGEST = 200_000  # characters; longer input was written by a program, not typed

_NODES = re.compile(r"(?im)^[ \t]*(?:(?:nodes|vertices)[ \t]*[:=]|V[ \t]*=(?!>))(.*)$")
_EDGES = re.compile(r"(?im)^[ \t]*(?:edges[ \t]*[:=]|E[ \t]*=(?!>|[ \t]*\w+$))")
_BULLET = re.compile(r"\s*(?:(\d+)[.)]|[-*•]|[eE]\d+[:=])\s+(?!\d+\.\s)(?=\S+?\s*[-–,\s]\s*\S)")
_CODE = re.compile(r"(?m)^[ \t]*(?:import \w.*|from \w+ import .*|\w+ = (?:nx|networkx)\.Graph\(\)[ \t]*)$")
_REWRITES = [
    (r"，", ","),
    (r"(?i)\A(\s*)(?:n ?=|nodes[ :=]|vertices[ :=]) *(\d+)(?:(\s+)(?:m ?=|edges[ :=]) *(\d+))? *(?=\n)", r"\1\2\3\4"),
    (r"(?m)^ *\[(\d+),\](?= )|\[,(\d+)\]", r"\1\2"),  # R's [1,] and [,1]
    (r"(?m)^(?: +<(?:chr|dbl|int|fct|lgl)>)+ *$", ""),  # the types under the header of R's tibble
    (r"UndirectedEdge\[([^][]*)\]", r"(\1)"),
    (r"(?s)\A(\s*)Graph\[(\{.*\})\]\s*\Z", r"\1\2"),
    (r"defaultdict\(<class '\w+'>, ", "dict("),
    (r",\s*dtype=[\w.']+\)", ")"),
    (r"(?m)^[ \t]*\((\w+), ?(\w+)\)[ \t:=]+([\d.]+)$", r"\1 \2 \3"),
    (r"""\A\s*(?:Graph\()?b?['"]((?:>>\w+<<)?:?[?-\[\]-~]{3,})(?:\\n)?['"]\)?\s*\Z""", r"\1"),  # graph6 in quotes
]


def plain(text: str, out: Collector) -> str:
    """Declares the nodes of a "Nodes:" line, and leaves the edges. Lines keep their numbers wherever they can."""
    if len(text) > LONGEST or text.startswith("# source target"):
        return text
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    text = _CODE.sub("", text)
    if _EDGES.search(text) and not re.search(r"(?im)^edges: *\d+ *$", text):
        for found in _NODES.finditer(text):
            listed = found[1].strip().strip("{}[]();")
            for name in re.split("[,;]", listed) if re.search("[,;]", listed) else listed.split():
                out.node(out.spellings.setdefault(key := clean(name).strip("'\""), key))
        text = _EDGES.sub("", _NODES.sub("", text))
    if titled := re.match(r"(\s*)([^\W\d][^\n\[\]{}()=,;\t]*+)(?=\n\s*(?:\[\s*[\[(]|\{))", text):
        if titled[2].split()[0].lower() not in ("graph", "digraph", "strict"):
            out.notices.append(SkippedTitle(f"Skipped {shown(titled[2])} as a title."))
            text = titled[1] + text[titled.end() :]
    if flat := re.fullmatch(r"(\s*)(?:\w+\s*=\s*)?[\[{]([^\[\]{}():]*+)[\]}];?\s*", text):
        text = flat[1] + _unbracketed(flat[2]) if re.search(r';|\w"? ?<?[-–]+>? ?"?\w', flat[2]) else text
    return _letter_pairs(text, out) or _line_by_line(text)


def _unbracketed(inside: str) -> str:
    """MATLAB's [1 2; 2 3] or Mathematica's {1 <-> 2, 2 <-> 3}."""
    return re.sub(r";[ \t]*\n?", "\n", inside) if ";" in inside else re.sub("['\"]", "", inside)


def _letter_pairs(text: str, out: Collector) -> str:
    """The textbook's AB, BC, CA."""
    items = re.findall(r"[^\s,;\[\]{}'\"]+", text)
    if len(items) < 3 or len(set(items)) < len(items) or not all(re.fullmatch("[A-Z]{2}|[a-z]{2}", i) for i in items):
        return ""
    if len(set("".join(items))) > len(items) + 1 or len(items) == 2 * len(text.strip().split("\n")):
        return ""  # more likely codes, such as those of countries
    out.notices.append(f"Read {shown(items[0])} as the edge between {items[0][0]} and {items[0][1]}, and so on.")
    return "\n".join(" ".join(item) for item in items)


def _line_by_line(text: str) -> str:
    lines = text.split("\n")
    data = [line.strip() for line in lines if line.strip() and not line.lstrip().startswith("#")]
    bullets = [found[1] or str(i) for i, line in enumerate(data, 1) if (found := _BULLET.match(line))]
    if len(data) > 1 and bullets == [str(i + 1) for i in range(len(data))]:
        return "\n".join(_BULLET.sub("", line, 1) for line in lines)
    if len(data) > 1 and all(re.fullmatch(r'"[^"]*[,;\t][^"]*"', line) for line in data):
        return text.replace('"', "")  # a spreadsheet saved each whole line as one cell
    weighted = all(re.fullmatch(r"\w+ \w+ ?: ?[\d.]+", line) for line in data)  # "A B: 5"
    if weighted and len({line.split()[0] for line in data}) > 1:
        return text.replace(":", " ")
    return text
