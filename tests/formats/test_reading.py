import csv
import gzip
import json
import random
import zipfile
from io import BytesIO
from pathlib import Path

import networkx as nx
import pytest
from samples import EDGES, TEXTS, WEIGHTED, workbook

import ecss
from ecss.formats import limits
from ecss.formats.options import Options
from ecss.formats.read import FORMATS
from ecss.saving.opening import read_bytes

AWKWARD = Path(__file__).parents[1] / "data" / "awkward"
EXPECTED = {frozenset(map(str, edge)) for edge in EDGES}


def read(text, name="", **options):
    reading = read_bytes(text if isinstance(text, bytes) else text.encode(), name, Options(**options))
    return reading.work.network.graph, " ".join(reading.notices)


def edge_set(graph):
    return set(map(frozenset, graph.edges))


@pytest.mark.parametrize("name", TEXTS)
def test_every_spelling_gives_the_same_graph(name):
    text = TEXTS[name]
    saved_as = [
        text.encode(),
        ("\n" + text.replace("\n", "\r\n\r\n") + "\r\n").encode("utf-8-sig"),
        text.replace("\n", "\r").encode("utf-16"),
        text.encode("utf-16-be"),
        gzip.compress(text.encode()),
    ]
    for data in saved_as:
        graph, _ = read(data, "graph.txt")
        assert (edge_set(graph), len(graph)) == (EXPECTED, 4)
        if name in WEIGHTED:
            assert all(weight == int(u) + int(v) + 0.5 for u, v, weight in graph.edges(data="weight"))


@pytest.mark.parametrize(
    "row",
    list(csv.DictReader((AWKWARD / "answers.tsv").read_text().splitlines(), delimiter="\t")),
    ids=lambda row: row["file"],
)
def test_awkward_files(row):
    graph = ecss.read_graph(AWKWARD / row["file"])
    assert (len(graph), graph.number_of_edges()) == (int(row["n"]), int(row["m"]))
    if "connected" in row["expected"]:
        assert nx.is_k_edge_connected(graph, 2) == ("not" not in row["expected"])


@pytest.mark.parametrize(
    "write",
    [
        nx.write_gml,
        nx.write_graphml,
        nx.write_gexf,
        nx.write_pajek,
        nx.write_edgelist,
        nx.write_adjlist,
        nx.write_graph6,
        nx.write_sparse6,
    ],
)
def test_what_networkx_writes(write, tmp_path):
    for seed in range(8):
        graph = nx.gnm_random_graph(6 + 9 * seed, 12 + 20 * seed, seed=seed)
        write(graph, tmp_path / "graph")
        assert edge_set(ecss.read_graph(tmp_path / "graph")) == edge_set(nx.relabel_nodes(graph, str))


def test_networkx_data_and_matrices():
    graph = nx.petersen_graph()
    rows = nx.to_numpy_array(graph, dtype=int)
    texts = [
        json.dumps(dump(graph))
        for dump in (nx.node_link_data, nx.adjacency_data, nx.cytoscape_data, nx.to_dict_of_dicts)
    ]
    texts += [str(rows), repr(rows), str(rows.tolist()), str([list(graph[v]) for v in graph]), str(graph.adj)]
    texts += [
        "10\n" * count + "\n".join(gap.join(map(str, row)) for row in rows)
        for gap, count in [(" ", 1), (",", 0), ("", 0)]
    ]
    for text in texts:
        assert edge_set(read(text)[0]) == edge_set(nx.relabel_nodes(graph, str)), text


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("007,7\n7,NA\nNA,007", "007|7|NA"),
        ("New York,San Jose\nSan Jose,El Paso\nEl Paso,New York", "New York|San Jose|El Paso"),
        ("New York - San Jose\nSan Jose - Aix-la-Chapelle", "New York|San Jose|Aix-la-Chapelle"),
        ("Jean-Luc,Anne-Marie\nAnne-Marie,Y-Z\nY-Z,Jean-Luc", "Jean-Luc|Anne-Marie|Y-Z"),
        ("r-1 r-2\nr-2 r-3\nr-3 r-1", "r-1|r-2|r-3"),
        ('"a b" "c, d"\n"c, d" e', "a b|c, d|e"),
        ("u v\nv w\nw u", "u|v|w"),
        ("a b\nb c\nc a\nlonely", "a|b|c|lonely"),
        ("3 2\n2 1\n1 3", "3|2|1"),
        ("5 3\n1 2\n2 3\n3 1", "1|2|3|4|5"),
        ("1 2 5\n2 3 7\n3 1 4", "1|2|3"),
        ("-1 -2\n-2 3\n3 -1", "-1|-2|3"),
        ("10.0.0.1:80 10.0.0.2:80\n10.0.0.2:80 10.0.0.3:80", "10.0.0.1:80|10.0.0.2:80|10.0.0.3:80"),
        ("chr1:5,chr2:7\nchr2:7,chr3:1\nchr3:1,chr1:5", "chr1:5|chr2:7|chr3:1"),
        ("[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "(0, 0)|(0, 1)|(1, 1)"),
        ("[(a, b), (b, 007)]", "a|b|007"),
        ('graph { n0 [label="Bern"]; n0 -- n1 }', "Bern|n1"),
        ('graph [ node [ id 1 label "A &amp; B" ] node [ id 2 label "A &amp; B" ] ]', "A & B|A & B (2)"),
    ],
)
def test_names_are_kept(text, names):
    assert list(read(text)[0]) == names.split("|")


def test_coordinates_and_distances():
    graph, _ = read("NAME: x\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 0 1.4\nEOF")
    assert graph.nodes["2"]["pos"] == (3, 4)
    assert [weight for _, _, weight in graph.edges(data="weight")] == [5, 1, 4]
    graph, _ = read("DIMENSION: 3\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 7 0 8\n9 0")
    assert [weight for _, _, weight in graph.edges(data="weight")] == [7, 8, 9]
    assert read(TEXTS["pajek"])[0].nodes["2"]["pos"] == (0.2, -0.5)


def test_workbooks():
    data = workbook([["Survey"], [], ["From", "To"], *[(float(u), v) for u, v in EDGES]], [["a", "b"]])
    graph, notices = read(data)
    assert edge_set(graph) == EXPECTED
    assert "holds 2 graphs" in notices
    assert list(read(data, index=1)[0]) == ["a", "b"]


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("a b\nb b", "Dropped 1 loop"),
        ("c x\nx c", "c–x appeared twice"),
        ("digraph { a -> b }", "Ignored the directions"),
        ("p edge 2 9\ne 1 2", "says 9 edges, but the file lists 1"),
        (TEXTS["counts"], "first line as counts"),
        ("a b\nb A", "case matters"),
        ("a b\nb é".encode("cp1252"), "Windows-1252"),
        ("Bw\nC~", "holds 2 graphs; took graph 1"),
    ],
)
def test_notices(text, notice):
    assert notice in read(text)[1]


def test_the_reading_can_be_switched():
    assert len(read(TEXTS["counts"], format="edges")[0]) == 5
    assert read("1 2 3\n2 3 4", format="adjacency")[0].number_of_edges() == 4
    assert len(read("Bw\nC~", index=1)[0]) == 4
    assert "Омск" in read("Омск Тверь".encode("cp1251"), encoding="cp1251")[0]


def inflating_workbook():
    file = BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", b" " * 30_000_000)
    return file.getvalue()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("a b\nb c\nNew York c\nc a", "Line 3: .*3 entries"),
        ("This is not a graph at all.", "Line 1"),
        ('a,b\n"c,d\ne,f', "Line 2: a quotation mark"),
        ("0 1 0 1\n1 0 1\n0 1 0 1\n1 0 1 0", "Line 2: a matrix must be square"),
        ("p edge 2 1\ne 1 3", "Line 2: there is no node 3"),
        ("<graphml>\n<graph>\n</graphml>", "Line 3: the XML is damaged"),
        ("<html><body></body></html>", "this XML is “html”"),
        ('{"nodes": [\n{"id" 1]}', "Line 2: the JSON is damaged"),
        ("graph {\na -- \n}", "Line 3: expected a name"),
        ("graph [\nnode [ id 1 ]", "Line 1: .*never closed"),
        ("[(1, 2),\n__import__('os')]", "Line 2: .*is code"),
        ('<!DOCTYPE g [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>', "entities"),
        (">>graph6<<Ihe", "takes 8 characters"),
        (b"\x89PNG\r\n", "a picture"),
        (b"PK\x03\x04 nonsense", "workbook is damaged"),
        ("p edge 1000000000 1\ne 1 2", "limit is 250,000 nodes"),
        ("1000000000 1\n1 2", "limit is 250,000 nodes"),
        ("*Vertices 1000000000", "limit is 250,000 nodes"),
        ("%%MatrixMarket matrix coordinate\n1000000000 1000000000 0", "limit is 250,000 nodes"),
        ("DIMENSION: 200000\nNODE_COORD_SECTION\n1 0 0", "complete graph"),
        (":~~~~~~~~", "limit is 250,000 nodes"),
        ("[" * 100_000, "nest"),
        ('{"a":' * 100_000, "nest"),
        ("graph " + "{" * 100_000, "nest"),
        ("graph [" + " a [" * 100_000, "nest"),
        ("<graphml>" + "<a>" * 100_000 + "</a>", "nest"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_bad_input_names_the_cause(text, message):
    with pytest.raises(ecss.ReadError, match=message):
        read(text)


def test_input_that_inflates_or_is_too_long(monkeypatch):
    with pytest.raises(ecss.ReadError, match="100 times its size"):
        read(inflating_workbook())
    with pytest.raises(ecss.ReadError, match="once unpacked"):
        read(gzip.compress(b"\n" * (limits.BYTES + 1), 1))
    monkeypatch.setattr(limits, "EDGES", 4)
    with pytest.raises(ecss.ReadError, match="limit is 4 edges"):
        read(TEXTS["spaces"])


def damaged(data, rng):
    data = bytearray(data)
    splinters = [
        b"-",
        b"\n",
        b'"',
        b"[",
        b"]",
        b"{",
        b"}",
        b"<",
        b",",
        b":",
        b" ",
        b"0",
        b"-1",
        b"1e999",
        b"null",
        b"\xff",
        b"9" * 40,
        "²".encode(),
        b"[]",
        b"{}",
        b"\\ud800",
    ]
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(data) + 1)
        end = start + rng.choice([0, 1, 1, 3, 10, 1000])
        data[start:end] = rng.choice([b"", rng.choice(splinters), rng.choice(splinters), data[start // 2 : start]])
    return bytes(data)


@pytest.mark.parametrize("name", [*TEXTS, "workbook", "graph6", "sparse6", "saved"])
def test_damaged_input_gives_a_graph_or_our_error(name, rounds=150):
    from ecss.examples.designed import tour
    from ecss.saving.saved import to_json

    extra = {
        "workbook": workbook(EDGES),
        "graph6": b"IheA@GUAo",
        "sparse6": b":Fa@x^",
        "saved": to_json(tour()).encode(),
    }
    original, rng = extra.get(name) or TEXTS[name].encode(), random.Random(name)
    for _ in range(rounds):
        data, forced = damaged(original, rng), rng.choice([None] * 50 + list(FORMATS))
        try:
            graph, _ = read(data, format=forced)
        except ecss.ReadError as error:
            assert str(error).endswith(".")
        else:
            assert all(isinstance(v, str) and v.encode() for v in graph)
            assert nx.number_of_selfloops(graph) == 0
