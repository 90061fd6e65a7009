"""Which format some text is in: by its content first, and by the file's name where the content does not tell."""

import re
from pathlib import PurePath

from ecss.errors import ReadError
from ecss.formats import graph6

_COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+"
_SIGNS = [
    ("matrix-market", r"\s*%+\s*MatrixMarket"),
    ("sndlib", r"\s*\?SNDlib"),
    ("pajek", rf"{_COMMENTS}\*(?:vertices|network)\b"),
    ("dot", rf'{_COMMENTS}(?:strict\s+)?(?:di)?graph\b{_COMMENTS}(?:"[^"]*+"|[^\s{{"=]++)?{_COMMENTS}\{{'),
    ("gml", rf'{_COMMENTS}(?:(?!graph\b)\w++[ \t]++(?:"[^"]*+"|\S++){_COMMENTS}){{0,9}}graph\s*\['),
    ("dimacs", r"(?:\s++|[c#%][^\n]*+)*+(?:p[ \t]+[a-z]\w*[ \t]+\d+[ \t]+\d|33D32945|SECTION\s+(?:Graph|Comment))"),
    ("dimacs", r"(?:\s++|c\b[^\n]*+|[\d \t]++\n)*+(?:e[ \t]+\d+[ \t]+\d+\s*+){3}"),
    ("tsplib", rf"{_COMMENTS}(?:[a-z_]++[ \t]*:[^\n]*+\s*+)*?DIMENSION[ \t]*:?[ \t]*\d"),
    (
        "python",
        rf"{_COMMENTS}(?:\w+\s*=\s*)?(?:[\[{{(]|(?:\w+View|\w+\.add_\w*edge\w*|(?:np\.)?array|(?:nx\.)?Graph|list|dict|set)\()",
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
    "adjacency": ("adjlist",),
}
_XML_ROOTS = {"graphml": "graphml", "gexf": "gexf", "network": "sndlib-xml"}
_PLAIN_EDGES = re.compile(rf"{_COMMENTS}(?:[\w.]++[ \t,;]++[\w.]++[ \t]*+(?:\n\s*+|\Z))++\Z")


def detect(text: str, filename: str) -> str | None:
    """A key of `read.FORMATS`, "xml" for XML of an unknown kind, or None for some kind of table."""
    head = text[:200_000]
    if re.match(r"\s*<(?:[?!]|[\w:]+[\s>])", head) and (
        head.lstrip()[1] in "?!" or re.search("</|/>|xmlns|<graphml|<gexf", head)
    ):
        root = re.search(r"<(?:\w+:)?(\w+)", re.sub(r"(?s)<!--.*?(?:-->|\Z)", "", head))
        return _XML_ROOTS.get(root[1].lower(), "xml") if root else "xml"
    if head.lstrip().lower().startswith("nodedef>") or filename.lower().endswith(".tgf"):
        raise ReadError("The GDF and TGF formats cannot be read. Save the graph as GraphML instead.")
    ending = PurePath(filename.lower().removesuffix(".gz")).suffix[1:]
    lines = head.split(maxsplit=20)[:20]
    alone = not re.search(r"\S[ \t]+\S", head)
    if alone and lines and (all(map(graph6.recognises, lines[:-1])) and graph6.recognises(text.split(maxsplit=1)[0])):
        return "graph6"
    for name, sign in _SIGNS:
        if re.match(sign, head, re.IGNORECASE | re.DOTALL):
            if name != "python":
                return name
            closed = not head.lstrip().startswith("(") or text.rstrip(" \n,;").endswith(")")
            if closed and not re.match(
                r"\s*[\[(][^\n,]*[\])][^\n,\])]*[ \t,;]+[^\s\[(]", head[:500]
            ):  # names such as "(a) b"
                return "json" if ending in _ENDINGS["json"] or re.match(r'\s*[\[{]\s*\{?\s*"', head) else name
    if _PLAIN_EDGES.match(text[:2000].rpartition("\n")[0] if len(text) > 2000 else text) and ending != "adjlist":
        return None
    return next((name for name, endings in _ENDINGS.items() if ending in endings), None)
