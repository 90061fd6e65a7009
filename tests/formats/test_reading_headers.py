"""What stands round an edge list, or among its rows, never becomes part of the graph. Odd but valid lists are read."""

import random
from itertools import permutations

import networkx as nx
import pytest
from test_reading import edge_set, read
from test_reading_doubts import HOUSE, edge_lines, outcome

import ecss

NAMES = {
    "numbers": str,
    "letters": " ABCDEF".__getitem__,
    "towns": ["", "Oslo", "Bern", "Riga", "Porto", "Graz", "Cork"].__getitem__,
}
# {e} is the list with spaces, {c} with commas and {p} with bars; {w} and {x} are the first two with weights.
# {n} lists the nodes, and {xy} gives each its coordinates.
READ = [
    "Flights of the autumn season\n{e}",
    "Graph 1\n{w}",
    "Kante;Ort\n{s}",
    ",Ort,Nachbar\n{i}",
    "6 8 1\n{w}",
    "n = 6\n{e}",
    "From,To,Cost\n{x}\n,Total,44",
    "| from | to |\n|---+---|\n{p}",
    "Van,Naar,Afstand\n{x}",
]
NOT_MISREAD = [
    " src | dst\n-----+-----\n{p}\n(8 rows)",
    "From,To\n{c}\n\nSource: own survey",
    "{w}\nEND OF INPUT",
    "Knoten\n{n}\nKanten\n{e}",
    "{xy}\n\n{w}",
    "{w}\n\n{xy}",
    "6\n{xy}\n8\n{w}",
    "Homework\n{e}",
    "i j\n{e}",
    "6 U\n{e}",
    "param cost :=\n{w}\n;",
    "From,To,Cost\n{x}\n,{one},5",
    "From,To\n{c}\n,{one}",
    "From,To\n{c}\nTotal,8",
    ",,Other Columns\nVertex 1,Vertex 2,Edge Weight\n{x}",
    "3\n10 20\n47 73\n31 15\n8\n{e}",
]


def written(form, name):
    forms = {"e": "{u} {v}", "c": "{u},{v}", "s": "{u};{v}", "p": "| {u} | {v} |", "i": "{i},{u},{v}"}
    forms |= {"w": "{u} {v} {w}", "x": "{u},{v},{w}"}
    parts = {key: "\n".join(edge_lines(each, name)) for key, each in forms.items()}
    points = "\n".join(f"{name(v)} {11 * v + 2} {90 - 7 * v}" for v in HOUSE)
    return form.format(**parts, n="\n".join(map(name, HOUSE)), xy=points, one=name(1))


@pytest.mark.parametrize("names", NAMES)
@pytest.mark.parametrize("form", READ + NOT_MISREAD)
def test_a_frame_is_no_part_of_the_graph(form, names):
    graph = nx.relabel_nodes(HOUSE, NAMES[names])
    weighted = "{w}" in form or "{x}" in form
    meant = set(graph), {frozenset((u, v)): w if weighted else None for u, v, w in graph.edges(data="weight")}
    assert outcome(written(form, NAMES[names])) in ([meant] if form in READ else [meant, None])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("From,To,Cost,,From,To,Cost\n1,2,4,,3,1,3\n2,3,2,,3,4,7", "side by side"),
        ("\n".join(f"{u},{v},{int(abs(u - v) == 1)}" for u in range(4) for v in range(4)), "weight of 0"),
        ("From,1,1,2,3\nTo,2,3,3,4", "what kind each row is"),
        ("1 to 2: 4\n1 to 3: 2\n2 to 3: 5\n3 to 4: 1", "what kind each row is"),
        ("A:\n  B: 4\n  C: 2\nB:\n  A: 4\nC:\n  A: 2", "YAML"),
        ("[[edges]]\nfrom = 1\nto = 2", "TOML"),
        ("LINK a b 1\nLINK b c 2\nLINK c a 2\nROUTE net1 b 1\nROUTE net2 c 4", "say its kind"),
        ("M1;Ash;71;14\nM1;Elm;81;18\nM2;Elm;81;18\nM2;Oak;95;17\nM2;Yew;15;16", "may be places"),
        ('{"blocks": ["p", "q", "r"], "platforms": ["s", "t"]}', "No key is among the neighbours"),
        ("A is linked to B.\nA is linked to C.\nB is linked to C.", "5 entries"),
        ("Kanten: A-B, A-C, B-C, C-D, B-D", "looks like an edge"),
        ("# 1\n2 5\n3 7\n# 2\n3 4", "LGL"),
        ("[[], [2, 3], [1, 3], [1, 2]]", "padding"),
        ("1/2\n2/3\n3/1", "between the two ends"),
        ("[((0, 1), 4), ((1, 2), 2), ((2, 0), 5)]", "Almost no node"),
        ('{"labels": ["a", "b"], "matrix": [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}', "neighbours would be lists"),
        ('{"nodes": ["A", "B"], "graph": {"A": ["B"]}}', "no edges under the key"),
        ("0,1,2\n0,1,4\n1,2,7\n2,3,1\n3,0,6\n0,2,5", "header of pandas"),
    ],
)
def test_a_refusal_names_the_cause(text, cause):
    with pytest.raises(ecss.ReadError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "n", "m", "weight"),
    [
        ("1-4: 5, 1-2: 1, 2-4: 4, 3-4: 9", 4, 4, 19),
        ("[[ 3 -1 -1 -1]\n [-1  3 -1 -1]\n [-1 -1  3 -1]\n [-1 -1 -1  3]]", 4, 6, 6),
        ("Name,FromBus,ToBus\nL1,hub,a\nL2,hub,b\nL3,hub,c", 4, 3, 3),
        ("Node 1,\tNode 2,\tlength\n1,\t\t2,\t\t5\n2,\t\t3,\t\t6", 3, 2, 11),
        ("7 14\n" + "\n".join(f"{v} {(v + step) % 7}" for v in range(7) for step in (1, 2)), 7, 14, 14),
        ("0.0,1.0,2.0,3.0\n1.0,0.0,9.0,0.0\n2.0,9.0,0.0,8.0\n3.0,0.0,8.0,0.0", 3, 2, 17),
        ("4\n2 3 4 0\n1 3 4 0\n1 2 4 0\n1 2 3 0", 4, 6, 6),
        ("0 4 999 3\n4 0 5 999\n999 5 0 512\n3 999 512 0", 4, 4, 524),
        ('Graph[{"a" <-> "b", "b" <-> "c", "c" <-> "a"}]', 3, 3, 3),
        ('{"user1": ["a", "b", "c"], "user2": ["a", "b", "c"], "user3": ["a", "b", "c"]}', 6, 9, 9),
        ('[{"from": 1, "to": 2, "time": 1999}]', 2, 1, 1),
        ("[[2,3],[1,3,4],[1,2],[2]]", 4, 4, 4),
        ("Node,Neighbor 1,Neighbor 2,Neighbor 3\n1,2,3\n2,1,3,4\n3,1,2\n4,2", 4, 4, 4),
        ("4\n3 1 2 3\n3 0 2 3\n3 0 1 3\n3 0 1 2", 4, 6, 6),
        ("     [,1] [,2]\n[1,] 1 2\n[2,] 1 3\n[3,] 2 3\n[4,] 2 4", 4, 4, 4),
        (",4,2,\n4,,5,\n2,5,,3\n,,3,", 4, 4, 14),
        ('{"A": [(4, "B"), (2, "C")], "B": [(5, "C")]}', 3, 3, 11),
        ('[{"u": 1, "v": 2, "length": 4}, {"u": 2, "v": 3, "length": 5}]', 3, 2, 9),
        ('{"nodes": [{"id": "A", "neighbors": ["B", "C"]}, {"id": "B"}, {"id": "C"}]}', 3, 2, 2),
    ],
)
def test_shapes_that_only_look_like_others(text, n, m, weight):
    graph, _ = read(text)
    assert (len(graph), graph.number_of_edges(), graph.size("weight")) == (n, m, weight)


@pytest.mark.parametrize(
    ("text", "n", "m"),
    [
        ("start,a,5\nb,c,4\nc,d,5\nd,b,1", 5, 4),
        ("http://a.com -> http://b.com, http://c.com\nhttp://b.com -> http://c.com", 3, 3),
        ("from,to\nDepot,1\nDepot,2\n1,2", 3, 3),
        ("大阪: 大阪 京都\n京都: 深圳 京都\n深圳: 上海 深圳\n上海: 上海", 4, 3),
        ("employee,manager\n1,2\n2,3\n3,4\n4,CEO", 5, 4),
        ("s 1\n1 2\n2 3\n3 t", 5, 4),
        ("root: 1 2\n1: 3 4\n2: 5 6", 7, 6),
        ('[["s",1],[1,2],[2,3],[3,"t"]]', 5, 4),
        ("Paris,Lyon\nLyon,Nice\nNice,Paris\nLille,Paris\nSt. Malo,Rennes", 6, 5),
        ("A B\nB C\nC D\nD E\nE A1\nA1 B1\nB1 C1", 8, 7),
        ("Alice,Bob,friend\nAlice,Carol,colleague\nAlice,Dan,friend", 4, 3),
        ("0 1\n1 0\n0 2\n2 0\n0 3\n3 0", 4, 3),
        ("Total,Shell\nShell,BP\nBP,Total", 3, 3),
        ("1 2 1 1100000000\n2 3 1 1100000500\n3 1 2 1100000900\n3 4 1 1100001900", 4, 4),
        ("a: b c\nb: b d\nd: c", 4, 4),
        ("student,course\nAnn,Math\nBob,Math\nCat,Art\nDan,Art", 6, 4),
        ("sw-00 rtr-01\nrtr-02 sw-00\nweb-03 web-04\nrtr-05 web-06\nsw-07 web-03", 8, 5),
        ("GO:01 -> GO:02\nGO:02 -> GO:03\nGO:03 -> GO:01", 3, 3),
        ("std::map: b', a\nb': std::map, a\na: std::map, b'", 3, 3),
        ("Tom Jr. -> Ann\nAnn -> Bob\nBob -> Tom Jr.", 3, 3),
        ("4 5\n1-2\n2-3\n3-4\n4-1\n1-3", 4, 5),
        ("source,target\na,b\nb,c\nc,a\nNew York,", 4, 3),
        ('{"a": ["x", "y", "z"], "b": ["x", "y", "z"]}', 5, 6),
        ("std::map -> a, b\na -> std::map, b\nb -> a, std::map", 3, 3),
        ("0 0 0\n0 0 0\n0 0 0", 3, 0),
    ],
)
def test_odd_names_and_shapes_are_no_cause_for_doubt(text, n, m):
    graph, _ = read(text)
    assert (len(graph), graph.number_of_edges()) == (n, m)


@pytest.mark.parametrize(
    ("text", "format"),
    [("0,1\n0,1\n1,2\n2,0", "edges-header"), ("0:1\n1:2\n2:0", "edges"), ("0-1\n1-2\n2-0", "adjacency")],
)
def test_a_format_that_is_asked_for_loses_no_edge(text, format):
    assert edge_set(read(text, format=format)[0]) == set(map(frozenset, ["01", "12", "20"]))


def test_the_names_of_a_matrix_are_not_said_to_be_skipped():
    graph, notices = read("Ties\nx1 2 x3 x4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0")
    assert (list(graph), notices) == (["x1", "2", "x3", "x4"], "Skipped line 1, “Ties”, as a title.")


def test_what_is_left_unread_or_may_be_a_header_gets_a_notice():
    assert "If “year” holds them" in read("source,target,year\na,b,1999\nb,c,2001")[1]
    assert "pandas" in read("0,1\n1,2\n2,3\n3,0")[1]


@pytest.mark.parametrize(
    ("rows", "n", "m"),
    [
        (["4", "2 3", "1 3 4", "3 4"], 4, 4),
        (["ORD: DST SRC", "DST: SUM", "SUM: LAX"], 5, 4),
        (["107", "114", "100 107 114"], 3, 2),
        (["121", "107 121", "100 107", "114 121"], 4, 3),
        (["SET,MAX,", "EGFR,TP,2.7", "TP,BRCA,0.9", "BRCA,EGFR,1.5"], 5, 4),
        (["a.b.c C#", "node.js var", "init var", "init node.js"], 5, 4),
        (["❤️,⭐,needs repair", "❤️,😀,friend", "😀,🍎,friend"], 4, 3),
    ],
)
def test_a_row_of_data_is_not_lost_for_standing_first(rows, n, m):
    for order in permutations(rows):
        found = outcome("\n".join(order))
        assert found is None or (len(found[0]), len(found[1])) == (n, m), order


def test_a_plain_list_with_no_leaf_is_read_in_any_order():
    rng = random.Random(0)
    for seed in range(150):
        n, name = rng.randint(4, 9), rng.choice([str, "v{}".format, lambda v: chr(65 + v), lambda v: f"Town{v}x"])
        graph = nx.relabel_nodes(nx.compose(nx.cycle_graph(n), nx.gnm_random_graph(n, n // 2, seed)), name)
        between, weighted = rng.choice(" ,;\t"), seed % 2
        rows = [[*rng.sample(edge, 2), *[str(rng.randint(1, 20))] * weighted] for edge in graph.edges]
        rng.shuffle(rows)
        assert edge_set(read(text := "\n".join(map(between.join, rows)))[0]) == edge_set(graph), text
