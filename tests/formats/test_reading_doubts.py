"""Text is read rightly, or refused with the cause and the choices. It never gives another graph."""

import bz2
import csv
import gzip
import io
import json
import lzma
import random
import re
import shlex
import tarfile
import zipfile
from pathlib import Path

import networkx as nx
import pytest
from networkx.readwrite import p2g
from samples import TEXTS, workbook
from test_reading import edge_set, read
from test_reading_notations import DIGITS, LETTERS, WEIGHTED

import ecss
from ecss.cli import main
from ecss.formats import limits
from ecss.formats.tables import choice
from ecss.ui.importing import typed

MISREAD = Path(__file__).parents[1] / "data" / "misread"
ANSWERS = list(csv.DictReader((MISREAD / "answers.tsv").read_text("utf-8").splitlines(), delimiter="\t", quoting=3))
EXPLAINED = {
    "mermaid-shapes.mmd": "Mermaid",
    "mermaid-weights.mmd": "Mermaid",
    "dot-body-only.txt": "DOT without",
    "node-table.csv": "Bring the table of edges",
    "node-coordinates-table.csv": "Bring the table of edges",
    "adjacency-repeated-heads.csv": "--format adjacency .*6 nodes, 8 edges",
    "rectangular-matrix.csv": "Two-mode",
    "latex-matrix.txt": "LaTeX",
    "latex-set.txt": "LaTeX",
    "tkz-graph.tex": "TikZ",
    "tikz-draw.tex": "TikZ",
    "tgf-pasted.txt": "TGF",
    "ucinet-dl.dl": "UCINET",
    "igraph-print.txt": "igraph",
    "leetcode.txt": "LeetCode",
    "showg-e.txt": "showg",
    "matrix-lower-triangle.txt": "triangle of a matrix",
    "hog-multicode.mc": "multicode",
}
HOUSE = nx.Graph([(1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (6, 1), (1, 4), (2, 5)])
nx.set_edge_attributes(HOUSE, dict(zip(HOUSE.edges, [4, 7, 2, 9, 3, 8, 5, 6], strict=True)), "weight")
NUMBERED = "0 1 2\n1 2 3\n2 3 4\n3 4 1\n4 1 3"


def outcome(data, name=""):
    try:
        graph, _ = read(data, name)
    except ecss.ReadError:
        return None
    return set(graph), {frozenset((u, v)): weight for u, v, weight in graph.edges(data="weight")}


def edge_lines(form, name):
    edges = enumerate(HOUSE.edges(data="weight"), 1)
    return [form.format(u=name(u), v=name(v), w=w, i=i) for i, (u, v, w) in edges]


def list_lines(form, item, between, name):
    def items(u):
        return between.join(item.format(v=name(v), w=HOUSE[u][v]["weight"]) for v in HOUSE[u])

    return [form.format(u=name(u), d=HOUSE.degree[u], l=items(u)) for u in HOUSE]


@pytest.mark.parametrize("row", ANSWERS, ids=lambda row: row["file"])
def test_files_that_mislead(row):
    if row["file"] in EXPLAINED:
        assert row["must"] == "read or explain"
        with pytest.raises(ecss.ReadError, match=EXPLAINED[row["file"]]):
            ecss.read_graph(MISREAD / row["file"])
        return
    graph = ecss.read_graph(MISREAD / row["file"])
    assert (len(graph), graph.number_of_edges()) == (int(row["n"]), int(row["m"]))
    assert not row["total_weight"] or graph.size("weight") == float(row["total_weight"])
    assert "savetxt" not in row["file"] or set(graph) == set("123456")


def to_file(write, **options):
    def text(graph):
        write(graph, file := io.BytesIO(), **options)
        return file.getvalue()

    return text


def as_text(write):
    return to_file(lambda graph, file: write(nx.relabel_nodes(graph, str), file))


WRITERS = {  # and whether they keep the weights
    "edgelist": (to_file(nx.write_edgelist), True),
    "bare edgelist": (to_file(nx.write_edgelist, data=False), False),
    "commas": (to_file(nx.write_edgelist, delimiter=","), True),
    "tabs": (to_file(nx.write_edgelist, delimiter="\t", data=["weight"]), True),
    "weighted": (to_file(nx.write_weighted_edgelist), True),
    "adjlist": (to_file(nx.write_adjlist), False),
    "multiline": (to_file(nx.write_multiline_adjlist), True),
    "gml": (to_file(nx.write_gml, stringizer=str), True),
    "graphml": (to_file(nx.write_graphml), True),
    "gexf": (to_file(nx.write_gexf), True),
    "pajek": (as_text(nx.write_pajek), True),
    "p2g": (to_file(p2g.write_p2g), False),
    "tree": (lambda graph: "\n".join(nx.generate_network_text(graph)), False),
    "ascii tree": (lambda graph: "\n".join(nx.generate_network_text(graph, ascii_only=True)), False),
    "tikz": (nx.to_latex, False),
    "graph6": (to_file(nx.write_graph6), False),
    "sparse6": (lambda graph: nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(graph)), False),
    "node-link": (lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")), True),
    "adjacency": (lambda graph: json.dumps(nx.adjacency_data(graph)), True),
    "cytoscape": (lambda graph: json.dumps(nx.cytoscape_data(graph)), True),
    "edges": (lambda graph: str(graph.edges(data=True)), True),
    "dicts": (lambda graph: str(nx.to_dict_of_dicts(graph)), True),
    "lists": (lambda graph: str(nx.to_dict_of_lists(graph)), False),
}


@pytest.mark.parametrize("writer", WRITERS)
def test_all_that_networkx_writes(writer):
    (write, keeps_weights), rng = WRITERS[writer], random.Random(writer)
    for shape in (nx.cycle_graph(5), nx.complete_graph(4), nx.petersen_graph(), nx.complete_bipartite_graph(2, 4)):
        for name in (int, "n{}".format, lambda v: divmod(v, 3), lambda v: ("a", (v, 1))):
            for weighted in (False, True):
                graph = nx.Graph((name(u), name(v)) for u, v in shape.edges)
                for u, v in graph.edges if weighted else ():
                    graph[u][v].update(weight=rng.randint(1, 9), colour="red")
                same = nx.isomorphism.numerical_edge_match("weight", 1) if keeps_weights else None
                assert nx.is_isomorphic(read(text := write(graph))[0], graph, edge_match=same), text


@pytest.mark.parametrize("directed", [False, True])
def test_the_drawings_of_networkx_keep_names_and_every_edge(directed):
    for seed in range(40):
        graph = nx.relabel_nodes(nx.gnm_random_graph(9, 4 + seed % 12, seed, directed), "Room {}".format)
        styles = {"ascii_only": seed % 2 == 0, "vertical_chains": seed % 3 == 0}
        texts = ["\n".join(nx.generate_network_text(graph, **styles)), nx.to_latex_raw(graph)]
        for text in [*texts, to_file(p2g.write_p2g)(graph)]:
            assert outcome(text) == (set(graph), dict.fromkeys(edge_set(graph))), text


def test_drawings_that_hide_edges_are_refused():
    for graph in (nx.path_graph(6), nx.path_graph(6, nx.DiGraph)):
        with pytest.raises(ecss.ReadError, match="max_depth"):
            read("\n".join(nx.generate_network_text(graph, max_depth=3)))
    with pytest.raises(ecss.ReadError, match="stands twice"):
        read("╙── a\n    └── b\n        └── a")
    with pytest.raises(ecss.ReadError, match="TikZ is read only as networkx writes it"):
        read(nx.to_latex(HOUSE).replace("(1) to (2)", "(1) -- (2) -- (4)"))
    assert len(read(nx.to_latex([nx.path_graph(2), HOUSE]), index=1)[0]) == 6


def test_a_tree_of_networkx():
    tree = nx.bfs_tree(HOUSE, 1)
    assert edge_set(read(json.dumps(nx.tree_data(tree, 1)))[0]) == edge_set(nx.relabel_nodes(tree, str))


EDGE_FORMS = [
    *["{u} {v}", "{u},{v},{w}", "{u}-{v}", "{u} -> {v}: {w}", "{u} pp {v}", "{i} {u} {v}", "{i} {u} {v} {w}"],
    *["edge({u},{v}).", "g.addEdge({u}, {v});", "({u})-[:KNOWS]->({v})", "{u} -{w}- {v}", "{u} --{w}--> {v}"],
    *["{i}: {u} {v}", "{u}/{v}", "- source: {u}\n  target: {v}", "source={u} target={v}", "Edge {u} => {v}"],
    *["{u} ({v})", "2020 {u} {v}", "{u} - {v}, weight {w}", "{u}, {v} - {w}", "d[{u}][{v}] = {w}", "{u}-{v}-{w}"],
]
LIST_FORMS = [
    *[(form, "{v}", " ") for form in ("{u} {l}", "{u}: {l}", "{u} {d} {l}", "{u} {l} 0", "adj[{u}]: {l}", "{u}. {l}")],
    *[("{u}: {l}", item, " ") for item in ("{v}({w})", "({v}, {w})", "({w}, {v})", "{v}/{w}", "{v} {w}")],
    *[("{u} -> {l} -> NULL", "{v}", " -> "), ("{u} is connected to {l}", "{v}", ", "), ("{u} {l}", "{v} {w}", " ")],
]


@pytest.mark.parametrize("name", [str, " ABCDEF".__getitem__], ids=["numbers", "letters"])
def test_any_notation_in_any_order_gives_the_graph_or_a_refusal(name):
    rng, taken = random.Random(0), 0
    texts = [edge_lines(form, name) for form in EDGE_FORMS] + [list_lines(*form, name) for form in LIST_FORMS]
    for lines in texts:
        first = outcome("\n".join(lines))
        taken += first is not None
        assert first is None or first[1].keys() == edge_set(nx.relabel_nodes(HOUSE, name)), lines
        for _ in range(4):
            rng.shuffle(lines)
            assert outcome("\n".join(lines)) == first, lines
    assert taken >= 12


def test_the_order_of_the_readings_plays_no_part(monkeypatch):
    def said(data):
        try:
            graph, notices = read(data)
        except ecss.ReadError as error:
            return str(error)
        return list(graph), list(graph.edges(data=True)), notices

    inputs = [*TEXTS.values(), *LETTERS, *DIGITS, *WEIGHTED, *((MISREAD / row["file"]).read_bytes() for row in ANSWERS)]
    before = list(map(said, inputs))
    for seed in range(2):
        monkeypatch.setattr(choice, "READINGS", random.Random(seed).sample(choice.READINGS, len(choice.READINGS)))
        assert list(map(said, inputs)) == before


@pytest.mark.parametrize(
    "text", [NUMBERED, "K;L;M\nL;M;N\nL;O;P", "0,1\n1,2\n2,3\n3,1\n1,4\n4,2", "0 -1 1\n-1 0 0\n1 0 0", "a b\nc d\ne f"]
)
def test_each_flag_of_a_refusal_gives_what_it_promises(text, tmp_path, capsys):
    (path := tmp_path / "graph.txt").write_text(text)
    assert main(["info", str(path)]) == 2
    offers = re.findall(r"(--format [^(]+)\([^)]*: (\d+) nodes, (\d+) edges?\)", capsys.readouterr().err)
    assert offers
    for flags, n, m in offers:
        assert main(["info", str(path), "--json", *shlex.split(flags)]) == 0
        facts = json.loads(capsys.readouterr().out)
        assert (facts["n"], facts["m"]) == (int(n), int(m))


def test_columns_by_name_or_number(tmp_path):
    (path := tmp_path / "roads.csv").write_text("Roads\nfrom,to,P,Q,toll\nx,y,a,b,3\ny,z,b,c,4\n")
    for columns in (("p", "Q", "toll"), (3, 4, 5), "P, 4,toll"):
        assert list(ecss.read_graph(path, columns=columns).edges(data="weight")) == [("a", "b", 3), ("b", "c", 4)]
    for columns, cause in [("P,R", "no header names"), ((0, 1), "no column"), ((3, 3), "different"), ("P", "two col")]:
        with pytest.raises(ecss.ReadError, match=cause):
            ecss.read_graph(path, columns=columns)
    for format in ("edges", "edges-counts"):
        with pytest.raises(ecss.ReadError, match="names only under a header"):
            read("from to\n3 2\n1 2\n2 3", format=format, columns=("from", "to"))


@pytest.mark.parametrize("mark", ["-1", "999", "1e9"])
def test_no_edge_is_announced_and_can_be_switched(mark):
    text = (MISREAD / "matrix-big-m.txt").read_text().replace("-1", mark)
    for spelled in (text, json.dumps([[float(cell) for cell in line.split()] for line in text.splitlines()])):
        graph, notices = read(spelled)
        assert graph.size("weight") == 44 and "to mean “no edge”" in notices
        assert read(spelled, no_edge=0)[0].number_of_edges() == 15


def test_several_contest_cases_and_sheets():
    assert [len(read("2\n3 3\n1 2\n2 3\n3 1\n4 3\n1 2\n2 3\n3 4", index=i)[0]) for i in (0, 1)] == [3, 4]
    book = workbook([["Id", "Label"], [1, "a"], [2, "b"]], [["From", "To"], [1, 2]])
    assert edge_set(read(book)[0]) == edge_set(read(book, index=1)[0]) == {frozenset("12")}
    book = workbook([["Made by", "Survey"], ["For", "Survey"]], list(HOUSE.edges))
    assert [len(read(book, index=index)[0]) for index in (None, 0)] == [6, 3]


@pytest.mark.parametrize("header", ["LINK,A,B", "A,LINK,B", "Nr,Ort,Nachbar", "Kante,P,Q", "P,Kante,Q"])
def test_a_column_that_numbers_the_edges_is_no_end(header):
    form = "{u},{i},{v}" if header[1] == "," else "{i},{u},{v}"
    graph, _ = read("\n".join([header, *edge_lines(form, str)]))
    assert edge_set(graph) == edge_set(nx.relabel_nodes(HOUSE, str))


def zipped(*files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as archive:
        for name, data in files:
            archive.writestr(name, data)
    return buffer.getvalue()


def tarred(data):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w:gz") as archive:
        entry = tarfile.TarInfo("net/out.net")
        entry.size = len(data)
        archive.addfile(entry, io.BytesIO(data))
    return buffer.getvalue()


@pytest.mark.parametrize(
    "pack",
    [bz2.compress, lzma.compress, tarred, lambda data: zipped(("README", "Hello"), ("a/g.gz", gzip.compress(data)))],
)
def test_archives_are_read_under_the_limits(pack, monkeypatch):
    data = pack(b"a b\nb c\nc a")
    assert len(read(data)[0]) == 3
    with pytest.raises(ecss.ReadError, match="damaged"):
        read(data[:-12])
    monkeypatch.setattr(limits, "BYTES", 20_000_000 if pack is lzma.compress else 20_000)
    with pytest.raises(ecss.ReadError, match="once unpacked"):
        read(pack(b"\n" * (limits.BYTES + 1)))


def test_archives_that_are_refused():
    nested = b"a b"
    for _ in range(6):
        nested = zipped(("g", nested))
    for data, cause in [
        (nested, "nested too deeply"),
        (zipped(("nodes.csv", "a"), ("edges.csv", "a,b")), "holds “nodes.csv” and “edges.csv”"),
        (zipped(("g", "a b"), method=zipfile.ZIP_BZIP2), "unusual compression"),
    ]:
        with pytest.raises(ecss.ReadError, match=cause):
            read(data)


def test_the_formats_own_rules():
    assert read("graph { edge [weight=2]; a -- b [label=7] }")[0].size("weight") == 2
    assert list(read("*Vertices 2\n1 New York box ic Red\n2 b ellipse\n*Edges\n1 2")[0]) == ["New York", "b"]
    assert read("graph { subgraph s { a } subgraph s { b } { subgraph t { c } } -- subgraph s {} }")[0].size() == 2
    group = '<graphml><graph><node id="g" yfiles.foldertype="group"/><node id="a"/></graph></graphml>'
    assert "Left out 1 group" in read(group)[1]
    assert "Left out 1 group" in read("graph [ node [ id 1 isGroup 1 ] node [ id 2 ] ]")[1]


@pytest.mark.parametrize(
    ("text", "m"),
    [("3 1\n2 3", 2), ("a-b, c-d, e-f", 3), (NUMBERED, 5), ("# source target\n1 2\n2 3\n3-4", 3), ("a\nb", 0)],
)
def test_the_edges_box_takes_an_unfinished_graph(text, m):
    assert len(typed(text).work.network.edges) == m
