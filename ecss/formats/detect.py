"""Which format some text is in: by its content first, and by the file's name where the content does not tell."""

import re

from ecss.formats.named import graph6
from ecss.formats.tables.rows import GROUP

_COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+"
_SIGNS = [
    ("matrix-market", r"\s*%+\s*MatrixMarket"),
    ("sndlib", r"\s*\?SNDlib"),
    ("networkx-text", r"\s*(?:[╙╟]──|\+--) \S"),
    ("networkx-tikz", r"\s*(?:[\\%][^\n]*+\s*+)*?\\begin\{tikzpicture\}[^\n]*+\s*+\\draw\n\s*+\("),
    ("pajek", rf"{_COMMENTS}\*(?:vertices|network)\b"),
    ("dot", rf'{_COMMENTS}(?:strict\s+)?(?:di)?graph\b{_COMMENTS}(?:"[^"]*+"|[^\s{{"=(]++)?{_COMMENTS}\{{'),
    ("gml", rf'{_COMMENTS}(?:(?!graph\b)\w++[ \t]++(?:"[^"]*+"|\S++){_COMMENTS}){{0,9}}graph\s*\['),
    ("dimacs", r"(?:\s++|[c#%][^\n]*+)*+(?:p[ \t]+[a-z]\w*[ \t]+\d+[ \t]+\d|33D32945|SECTION\s+(?:Graph|Comment))"),
    ("dimacs", r"(?:\s++|c\b[^\n]*+|[\d \t]++\n)*+(?:e[ \t]+\d+[ \t]+\d+\s*+){3}"),
    ("tsplib", rf"{_COMMENTS}(?:[a-z_]++[ \t]*:[^\n]*+\s*+)*?DIMENSION[ \t]*:?[ \t]*\d"),
    (
        "python",
        rf"{_COMMENTS}(?:(?:const |let |var )?\w+\s*=\s*)?"
        r"(?:[\[{(]|(?:\w+View|\w+\.add_\w*edge\w*|(?:np\.)?array|(?:nx\.)?Graph|list|dict|set)\()",
    ),
]
_ENDINGS = {
    "graph6": ("g6", "s6", "graph6", "sparse6"),
    "gml": ("gml",),
    "dot": ("dot", "gv"),
    "graphml": ("graphml",),
    "gexf": ("gexf",),
    "pajek": ("net", "paj"),
    "dimacs": ("col", "dimacs", "clq"),
    "tsplib": ("tsp", "hcp", "atsp"),
    "matrix-market": ("mtx",),
    "json": ("json", "cyjs"),
}
_XML_ROOTS = {"graphml": "graphml", "gexf": "gexf", "network": "sndlib-xml"}
_PLAIN_EDGES = re.compile(rf"{_COMMENTS}(?:[\w.]++[ \t,;]++[\w.]++[ \t]*+(?:\n\s*+|\Z))++\Z")
_SECTION = r"\[+\w+\]+ *\n"
_BRACKETED_NAME = re.compile(rf"[\[(][^\n,(\[]*[\])][^\n,\])]*[ \t,;]+[^\s\[(]|{_SECTION}")  # as in "(a) b"
_FOREIGN = {
    "a file in [sections], such as TOML or INI": rf"\A\s*{_SECTION}",
    "GDF": r"\A\s*nodedef>",
    "TGF": r"\A\s*[01][ \t].*\n[12][ \t].*\n(?:\d++[ \t].*\n)*+#[ \t]*\n\d",
    "a TikZ figure": r"^[ \t]*\\(?:begin\{tikz|draw\b|node\b|path\b|graph\b|Vertex|Edge)",
    "LaTeX": r"\\begin\{(?:\w*matrix|array|tabular)|\A[^\n\"]{0,30}\\\{",
    "Mermaid with shapes or labels": r"\A\s*(?:graph|flowchart) (?:LR|RL|T[BD]|BT)\b[^\[({|]*+[\[({|]",
    "PlantUML": r"\A\s*@startuml",
    "UCINET's DL": r"\A\s*(?i:dl[\s,]+n[rcm]?\s*=)",
    "LEDA or LEMON": r"^(?:LEDA\.GRAPH|@nodes)\s*$",
    "what igraph prints": r"\A\s*IGRAPH\b",
    "what nauty's showg -e prints": r"\A\s*Graph \d+, order \d+\.\n\d+ \d+\n",
    "a tree drawn in text": r"^[ \t]*(?:[├└]─[─╼]|[|L`+]--) \S",
    "YAML or an indented outline": r"(?:^\S++\n(?:(?: *+- |[ \t]++\S).*+\n)++){2}|^ *+- \w+: .*\n +\w+:",
    "several assignments, as on LeetCode": r"\A\s*(?:Input: )?\w+ ?= ?\d+[,;\s]+\w+ ?= ?\[",
    "TNTP": r"^<NUMBER OF NODES>",
    "DOT without “graph { }” round it": r"\A\s*\S+ ?-[->] ?\S+ ?\[\w+ ?=",
    "a printout with rows or columns left out": r"^[ \t]*\.{2,3}[ \t]+\.\.|\d[ \t]+\.\.\.[ \t]+\d",
    "a program's code": r"\A\s*(?:#include\b|def \w+\(|(?i:insert into|create \()|[\w.\[\]]+\(.*\)[;.][ \t]*$)",
}


_TO_CONVERT = {  # a format that would pass for JSON, XML or a table: its sign, and the way forward
    "GeoJSON": (
        r'\A\s*\{(?=[\s\S]*"type"\s*:\s*"Feature(?:Collection)?")(?=[\s\S]*"(?:features|geometry)"\s*:)',
        "If its lines have properties that name their two ends, such as u and v, export those as CSV; QGIS can.",
    ),
    "a MATPOWER case": (
        r"^[ \t]*(?:function +mpc *=|mpc\.(?:bus|branch) *= *\[)",
        "The first two columns of mpc.branch are the edges: bring those alone, one edge on each line.",
    ),
    "a draw.io diagram": (
        r"\A\s*(?:<\?xml[^>]*>\s*)?<(?:mxfile|mxGraphModel)\b",
        "Type its edges, one on each line, or draw it on the app's Graph page.",
    ),
    "a backup of My graphs": (
        r'\A\s*\{\s*"format"\s*:\s*"ecss-graphs"',
        "In the app, open My graphs and press “Load a backup”.",
    ),
}


def to_convert(text: str) -> str | None:
    """For a known format with no reader: its name, and what to do instead."""
    for name, (sign, advice) in _TO_CONVERT.items():
        if re.search(sign, text[:20_000], re.MULTILINE):
            return f"This looks like {name}, which cannot be read as a graph. {advice}"
    return None


def foreign(text: str, ending: str) -> str | None:
    """The name of a notation that has no reader, and must not be taken for a table."""
    signed = (name for name, sign in _FOREIGN.items() if re.search(sign, text[:20_000], re.MULTILINE))
    return {"tgf": "TGF", "lgl": "LGL"}.get(ending) or next(signed, None)


def has_tuple_nodes(text: str) -> bool:
    """As in networkx's "(0, 0) (0, 1)" on each line. Unlike tuples that are edges, these come back."""
    if not re.match(rf"{_COMMENTS}\(", text) or not re.search(rf"(?m)^{GROUP}[ \t,;|]++\S", text):
        return False
    tuples = [found for found in re.findall(GROUP, text) if found[0] == "("]
    return 5 * len(set(tuples)) <= 4 * len(tuples)


def detect(text: str, ending: str) -> str | None:
    """A key of `read.FORMATS`, "xml" for XML of an unknown kind, or None for some kind of table."""
    head = text[:200_000]
    if re.match(r"\s*<(?:[?!]|[\w:]+[\s>])", head) and (
        head.lstrip()[1] in "?!" or re.search("</|/>|xmlns|<graphml|<gexf", head)
    ):
        root = re.search(r"<(?:\w+:)?(\w+)", re.sub(r"(?s)<!--.*?(?:-->|\Z)", "", head))
        return _XML_ROOTS.get(root[1].lower(), "xml") if root else "xml"
    lines = head.split(maxsplit=20)[:20]
    alone = not re.search(r"\S[ \t]+\S", head)
    if alone and lines and (all(map(graph6.recognises, lines[:-1])) and graph6.recognises(text.split(maxsplit=1)[0])):
        return "graph6"
    for name, sign in _SIGNS:
        if re.match(sign, head, re.IGNORECASE | re.DOTALL):
            if name != "python":
                return name
            start = re.sub(rf"(?s)\A{_COMMENTS}", "", head)[:500]
            closed = not start.startswith("(") or (text.rstrip(" \n,;").endswith(")") and not has_tuple_nodes(text))
            if closed and not _BRACKETED_NAME.match(start):
                return "json" if ending in _ENDINGS["json"] or re.match(r'[\[{]\s*\{?\s*"', start) else name
    if _PLAIN_EDGES.match(text[:2000].rpartition("\n")[0] if len(text) > 2000 else text):
        return None
    return next((name for name, endings in _ENDINGS.items() if ending in endings), None)
