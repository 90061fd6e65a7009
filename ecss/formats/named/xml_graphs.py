"""GraphML, GEXF and SNDlib's XML, streamed. Entities are refused and nothing external is fetched.

networkx's readers hold the whole tree, expand entities, miss nested graphs and know only some GEXF namespaces.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from ecss.formats import limits
from ecss.formats.collector import Collector, number, point, shown
from ecss.graph_types import Point

_CHUNK = 1 << 16
_DETAILS = ("data", "default", "nodelabel", "edgelabel", "geometry")


@dataclass(slots=True)
class _Element:
    """A finished element. Names are in lower case, without their namespace."""

    tag: str
    attributes: dict[str, str]
    line: int
    parent: "_Element | None"
    text: list[str] = field(default_factory=list)
    found: dict[str, str] = field(default_factory=dict)  # what the reader learnt from its descendants

    def above(self, *tags: str) -> "_Element | None":
        element = self.parent
        while element and element.tag not in tags:
            element = element.parent
        return element

    def need(self, name: str, out: Collector) -> str:
        if name not in self.attributes:
            raise out.error(f"<{self.tag}> has no {name}")
        return self.attributes[name]


def _elements(text: str, out: Collector) -> Iterator[_Element]:
    """Each element as it closes, children before their parent."""
    from defusedxml import DefusedXmlException, expatreader  # pulls in urllib, which the other formats can do without

    limits.require(text.count("<"), limits.CELLS // 2, "XML tags")
    parser = expatreader.create_parser(forbid_external=False)  # a DOCTYPE may name a DTD, which is never loaded
    opened: list[_Element] = []
    closed: list[_Element] = []

    class Handler(ContentHandler):
        def startElement(self, name: str, attrs: AttributesImpl) -> None:
            limits.require(len(opened), limits.DEPTH, "levels of nesting")
            attributes = {key.lower(): value for key, value in attrs.items()}
            line = (parser.getLineNumber() or 0) + blank_lines
            opened.append(_Element(name.rpartition(":")[2].lower(), attributes, line, opened[-1] if opened else None))

        def characters(self, content: str) -> None:
            if opened[-1].text or not content.isspace():
                opened[-1].text.append(content)

        def endElement(self, name: str) -> None:
            closed.append(opened.pop())

    parser.setContentHandler(Handler())
    body = text.lstrip()
    blank_lines = text.count("\n", 0, len(text) - len(body))
    try:
        start, size = 0, _CHUNK
        while start < len(body):
            parser.feed(body[start : start + size])
            # Expat rescans an unfinished token with each chunk, so chunks grow while nothing comes out.
            start, size = start + size, _CHUNK if closed else 2 * size
            for element in closed:
                out.line = element.line
                yield element
            closed.clear()
        parser.close()
        yield from closed
    except SAXParseException as error:
        out.line = (error.getLineNumber() or 0) + blank_lines
        raise out.error(f"the XML is damaged ({error.getMessage()})") from None
    except DefusedXmlException:
        out.line = (parser.getLineNumber() or 0) + blank_lines
        raise out.error("the file defines XML entities, which are not expanded for safety") from None


def _place(found: dict[str, str]) -> Point | None:
    return (
        point(found.get("x"), found.get("y"))
        or point(found.get("longitude", found.get("lon")), found.get("latitude", found.get("lat")))
        or point(found.get("screen x"), found.get("screen y"), y_down=True)
    )


def read_graphml(text: str, out: Collector) -> None:
    meaning: dict[tuple[str, str], str] = {}  # by what a key is for, and its id
    default_weight, graphs, groups = None, 0, 0
    for element in _elements(text, out):
        tag, attributes = element.tag, element.attributes
        if tag == "key":
            key, domain = element.need("id", out), attributes.get("for", "all").lower()
            name = meaning[domain, key] = attributes.get("attr.name", key).lower()
            meaning.setdefault(("all", key), name)
            if name == "weight" and domain in ("edge", "all"):
                default_weight = element.found.get("default")
        elif tag == "graph" and not element.above("graph"):
            out.directed |= graphs == out.index and attributes.get("edgedefault", "").lower() == "directed"
            graphs += 1
        elif tag == "hyperedge":
            raise out.error("GraphML hyperedges cannot be read as edges")
        elif tag in _DETAILS and (owner := element.above("node", "edge", "key")):
            if tag == "geometry":
                owner.found |= {f"screen {axis}": attributes.get(axis, "") for axis in "xy"}
            elif element.text:
                key = attributes.get("key", "")
                name = meaning.get((owner.tag, key)) or meaning.get(("all", key), key.lower())
                owner.found.setdefault(name if tag == "data" else tag, "".join(element.text))
        elif tag == "node" and graphs == out.index and "yfiles.foldertype" in attributes:
            groups += 1
        elif tag == "node" and graphs == out.index:
            found = element.found
            label = found.get("label") or found.get("name") or found.get("nodelabel") or attributes.get("maintext")
            at = _place(found) or point(attributes.get("positionx"), attributes.get("positiony"), y_down=True)
            out.node(element.need("id", out), label, at)
        elif tag == "edge" and graphs == out.index:
            found = attributes | element.found
            weight = next((found[key] for key in ("weight", "cost", "length") if key in found), default_weight)
            u, v = (found.get(f"vertex{i}") or element.need(end, out) for i, end in ((1, "source"), (2, "target")))
            out.edge(u, v, number(found.get("edgelabel")) if weight is None else weight)
    if not graphs:
        raise out.error("this GraphML has no <graph>")
    out.choose_among(graphs)
    out.skipped_groups(groups)
    out.expect_declared_nodes()


def read_gexf(text: str, out: Collector) -> None:
    for element in _elements(text, out):
        attributes = element.attributes
        if element.tag == "position" and element.parent:
            element.parent.found |= attributes
        elif element.tag == "node":
            out.node(element.need("id", out), attributes.get("label"), _place(element.found))
        elif element.tag == "edge":
            out.edge(element.need("source", out), element.need("target", out), attributes.get("weight"))
        out.directed |= attributes.get("type" if element.tag == "edge" else "defaultedgetype", "").lower() == "directed"
    out.expect_declared_nodes()


def read_sndlib(text: str, out: Collector) -> None:
    for element in _elements(text, out):
        if element.tag in ("x", "y", "source", "target") and (owner := element.above("node", "link", "demand")):
            owner.found[element.tag] = "".join(element.text).strip()
        elif element.tag == "node":
            out.node(element.need("id", out), at=_place(element.found))
        elif element.tag == "link":
            element.attributes |= element.found
            out.edge(element.need("source", out), element.need("target", out))
    out.expect_declared_nodes()


def read_other(text: str, out: Collector) -> None:
    """Explain XML that is none of the above."""
    for element in _elements(text, out):
        if element.parent is None:
            raise out.error(f"this XML is {shown(element.tag)}, but only GraphML, GEXF and SNDlib can be read")
