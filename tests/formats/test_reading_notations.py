"""A triangle, as homework, textbooks and other programs write it."""

import random

import networkx as nx
import pytest
from test_reading import read

import ecss

LETTERS = [
    "  source target\n0 A B\n1 B C\n2 C A",
    '"from" "to"\n"1" "A" "B"\n"3" "B" "C"\n"7" "C" "A"',
    ",0,1\n0,A,B\n1,B,C\n2,C,A",
    "0,1\nA,B\nB,C\nC,A",
    "V1,V2\nA,B\nB,C\nC,A",
    "x,y\nA,B\nB,C\nC,A",
    "#,From,To\n1,A,B\n2,B,C\n3,C,A",
    "No,Town,Neighbour,km\n1,A,B,5\n2,B,C,3\n3,C,A,2",
    "Flights from Paris to Rome\nA B\nB C\nC A",
    "Graph A\nfrom to\nA B\nB C\nC A",
    "(exported 2024)\nfrom,to\nA,B\nB,C\nC,A",
    "| source | target |\n|---|---|\n| A | B |\n| B | C |\n| C | A |",
    "A\tpp\tB\nB\tpd\tC\nC\tpp\tA",
    'Node,Neighbors\nA,"B,C"\nB,"A,C"\nC,"A,B"',
    "A--B B--C C--A",
    "A => B\nB => C\nC => A",
    "A -> B C\nB -> A C\nC -> A B",
    "A -> [B, C]\nB -> [C]",
    "A: ['B', 'C']\nB: ['A', 'C']\nC: ['A', 'B']",
    "A: B, C\nB: C\nC: -",
    "A: 0 1 1\nB: 1 0 1\nC: 1 1 0",
    "Graph: example 1\nA: B, C\nB: A, C\nC: A, B",
    "Edges: A-B, B-C, C-A",
    "Nodes: A, B, C\nEdges: A-B, B-C, C-A",
    "1. A-B\n2. B-C\n3. C-A",
    "e1: A-B\ne2: B-C\ne3: C-A",
    "- A, B\n- B, C\n- C, A",
    "AB\nBC\nCA",
    "['AB','BC','CA']",
    ",A,B,C,Total\nA,0,1,1,2\nB,1,0,1,2\nC,1,1,0,2\nTotal,2,2,2,6",
    '{"graph":{"A":["B","C"],"B":["C"]}}',
    '{"A":{"neighbors":["B","C"]},"B":{"neighbors":["C"]}}',
    '[{"id":"A","neighbors":["B","C"]},{"id":"B","neighbors":["C"]}]',
    '{"columns":["source","target"],"index":[0,1,2],"data":[["A","B"],["B","C"],["C","A"]]}',
    "{'A': ['B'], 'B': ['C'], 'A': ['C']}",
    "graph { 0 [name=A]; 1 [name=B]; 2 [name=C]; 0 -- 1 -- 2 -- 0 }",
]
WEIGHTED = [
    "A-B,5\nB-C,3\nC-A,2",
    "A -> B, 5\nB -> C, 3\nC -> A, 2",
    "A-B-5\nB-C-3\nC-A-2",
    "A B: 5\nB C: 3\nC A: 2",
    "A - B 5 km\nB - C 3 km\nC - A 2 km",
    "(A,B) 5\n(B,C) 3\n(C,A) 2",
    "A: B(5), C(2)\nB: C(3)",
    "from,to,Distance (miles)\nA,B,5\nB,C,3\nC,A,2",
    ",A,B,C\nA,x,5,2\nB,5,x,3\nC,2,3,x",
    "graph { A -- B [label=5]; B -- C [label=3]; C -- A [label=2] }",
]
DIGITS = [
    "1->2 2->3 3->1",
    "1 -> 2 3\n2 -> 1 3\n3 -> 1 2",
    "1 : 2 3;\n2 : 1 3;\n3 : 1 2;",
    "Node 1: 2, 3\nNode 2: 1, 3\nNode 3: 1, 2",
    "1: 2 3\n2: 1 3\n3: 1 2\n\n1: 2 4\n2: 1 3\n3: 2 4\n4: 1 3\n",
    "1,2.0\n2,3.0\n3,1.0",
    "1,2;\n2,3;\n3,1;",
    '"1,2"\n"2,3"\n"3,1"',
    "1，2\n2，3\n3，1",
    "1,2; 2,3; 3,1",
    "1,2 2,3 3,1",
    '"V1" "V2"\n"1" 1 2\n"2" 2 3\n"3" 3 1',
    '"","V1","V2","V3"\n"1",0,1,1\n"2",1,0,1\n"3",1,1,0',
    "     [,1] [,2] [,3]\n[1,]    0    1    1\n[2,]    1    0    1\n[3,]    1    1    0",
    "[1-2, 2-3, 3-1]",
    "E = [1 2; 2 3; 3 1];",
    "Graph[{1 <-> 2, 2 <-> 3, 3 <-> 1}]",
    "{UndirectedEdge[1, 2], UndirectedEdge[2, 3], UndirectedEdge[3, 1]}",
    "V = {1,2,3}\nE = {{1,2},{2,3},{3,1}}",
    "Edges: (1,2), (2,3), (3,1)",
    "My graph\n[(1,2),(2,3),(3,1)]",
    "import networkx as nx\nG = nx.Graph()\nG.add_edge(1, 2)\nG.add_edge(2, 3)\nG.add_edge(3, 1)",
    "G.add_edges_from([(1,2),(2,3),(3,1)])",
    "defaultdict(<class 'list'>, {1: [2, 3], 2: [3]})",
    '{"source":[1,2,3],"target":[2,3,1]}',
    '{"source":{"0":1,"1":2,"2":3},"target":{"0":2,"1":3,"2":1}}',
    'SECTION Comment\nProblem "x"\nEND\nSECTION Graph\nNodes 3\nE 1 2\nE 2 3\nE 3 1\nEND\n'
    "SECTION Tree Decomposition\nb 1 2\n1 2\nEND",
]


@pytest.mark.parametrize("text", LETTERS + WEIGHTED + DIGITS)
def test_a_triangle(text):
    graph, _ = read(text)
    assert (sorted(graph), graph.number_of_edges()) == (list("123" if text in DIGITS else "ABC"), 3)
    if text in WEIGHTED:
        assert [graph.edges[tuple(edge)]["weight"] for edge in ("AB", "BC", "CA")] == [5, 3, 2]


@pytest.mark.parametrize(
    ("text", "n", "m"),
    [
        ("% bip unweighted\n1 2\n1 3\n2 3", 4, 3),
        ("Nodes: A, B, C, D\nEdges: A-B, B-C, C-A", 4, 3),
        ("Room 1-Room 2\nRoom 2-Room 3\nRoom 3-Room 1", 3, 3),
        ("{A: [New York, B], B: [New York]}", 3, 3),
        ("Node1,Node2,Node3,Node4\n0,1,1,1\n1,0,1,0\n1,1,0,1\n1,0,1,0", 4, 5),
        ("4 4\n0 1 1 1\n1 0 1 0\n1 1 0 1\n1 0 1 0", 4, 5),
        ("0 1 1\n1 0 1\n1 1 0\n\n0 1 0\n1 0 1\n0 1 0", 3, 3),
        ("4 5\n2 3 4\n1 3\n1 2 4\n1 3", 4, 5),
        ("1 101 5\n2 101 1\n3 102 2\n1 102 3", 5, 4),
        ("NL BE\nBE DE\nDE NL", 3, 3),
        ("[[1,3],[0,2],[1,3],[0,2]]", 4, 4),
        ("[[0, 2, inf, 1],[2,0,3,inf],[inf,3,0,4],[1,inf,4,0]]", 4, 4),
        ('{"A":{"A":0,"B":1,"C":0},"B":{"A":1,"B":0,"C":1},"C":{"A":0,"B":1,"C":0}}', 3, 2),
        ('*Vertices 2\n0 "a"\n1 "b"\n*Edges\n0 1', 2, 1),
        (
            '<graphml><graph><node id="g" yfiles.foldertype="group">'
            '<graph><node id="a"/></graph></node></graph></graphml>',
            1,
            0,
        ),
    ],
)
def test_other_shapes(text, n, m):
    graph, _ = read(text)
    assert (len(graph), graph.number_of_edges()) == (n, m)


def test_distance_tables_without_names():
    rng = random.Random(0)
    for n in [*range(3, 12)] * 10:
        graph = nx.Graph((u, v, {"weight": rng.randint(2, 40)}) for u, v in nx.complete_graph(n).edges)
        text = "\n".join(" ".join(map(str, row)) for row in nx.to_numpy_array(graph, dtype=int))
        assert dict(nx.relabel_nodes(read(text)[0], int).adjacency()) == dict(graph.adjacency())


@pytest.mark.parametrize("text", ["graph { a – b }", "graph { R-1 -- R-2 }", "nodedef>name\na", '[{"a": 1}, {"b": 2}]'])
def test_what_would_be_misread_is_refused(text):
    with pytest.raises(ecss.ReadError):
        read(text)
