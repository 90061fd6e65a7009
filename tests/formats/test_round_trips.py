"""Every download, and saved work, reads back as the same graph, whatever the names."""

import json
import random
from itertools import combinations

import networkx as nx
import pytest

from ecss import ReadError
from ecss.formats import write
from ecss.formats.collector import clean
from ecss.graphs.network import Network
from ecss.saving import saved
from ecss.saving.opening import read_bytes
from ecss.work import Work

WORDS = "北京，朝阳 [,1] [1,] source target weight 1.0 1 2.0 2 3 0 007 DIMENSION p e c graph strict node total NA Bw AB"
WORDS += " sep=; nodes: E= *vertices ``` </script><b>x =1+1 '=x @a -- -> %1 // &amp; \\n \\N <?xml 1e5 é אב مصر हिन्दी ²"
NAMES = [*WORDS.split(), "a b", "a: b", "Edges: 9", "x" * 1000, *"\"'\\,;:|#%&<>{}[]()-–=+.“”\u200f"]
WEIGHTS = [None, 0.0, 1.0, 3.0, -2.5, 1.234, 1e-9, 3e25, 1e305]


def odd_networks(seed, many):
    rng = random.Random(seed)
    for _ in range(many):
        pool = rng.sample(NAMES, 5) + ["\\", '"'] * rng.randint(0, 1)
        drawn = ("".join(rng.choices(pool, k=rng.choice([1, 1, 2, 4]))) for _ in range(rng.randint(1, 6)))
        names = tuple(dict.fromkeys(clean(name[:1000]) for name in drawn))
        pairs = list(combinations(range(len(names)), 2))
        edges = tuple(pair[:: rng.choice([1, -1])] for pair in rng.sample(pairs, rng.randint(0, len(pairs))))
        weights = tuple(rng.choice(WEIGHTS) for _ in edges) if rng.random() < 0.5 else ()
        yield Network(names, edges, weights if any(w is not None for w in weights) else None)


def read(text, filename=""):
    return read_bytes(text.encode(), filename).work.network


def contents(network):
    return sorted(network.nodes), network.named_edges, network.weights


@pytest.mark.parametrize("name", ["Edge list", "CSV", "GraphML", "DOT"])
def test_downloads_read_back_the_same(name):
    ending, spell = write.WRITERS[name]
    for network in odd_networks(name, 1000):
        text = spell(network)
        assert contents(read(text, f"graph.{ending}")) == contents(network), text
        assert contents(read(text.replace("\n", "\r\n"))) == contents(network), text


def test_graph6_keeps_the_structure():
    for network in odd_networks(6, 200):
        back = read(write.graph6(network), "graph.g6")
        assert (len(back.nodes), {*map(frozenset, back.edges)}) == (
            len(network.nodes),
            {*map(frozenset, network.edges)},
        )


def test_saved_work_and_links_read_back_the_same():
    for work in map(Work, odd_networks(7, 500)):
        assert read_bytes(saved.to_json(work).encode()).work == work == saved.from_link(saved.to_link(work))


@pytest.mark.parametrize("spell", [write.edge_list, write.spreadsheet])
@pytest.mark.parametrize(
    "edges",
    [
        [("北京，朝阳", "a"), ("a", "[,1]")],
        [("a", "b"), ("source", "target"), ("target", "a")],
        [("source", "target")],
        [("1.0", "1"), ("2.0", "1")],
        [("DIMENSION", "3"), ("3", "4")],
    ],
)
def test_names_that_look_like_something_else(spell, edges):
    network = Network.from_graph(nx.Graph(edges))
    reading = read_bytes(spell(network).encode())
    assert (contents(reading.work.network), reading.notices) == (contents(network), [])


@pytest.mark.parametrize("line", ["b c", "  b   c  # new", '"b" c', "b,c", "b\tc", "b - c", "b -> c", "# x\n\nb c"])
def test_an_edge_list_may_be_edited(line):
    text = write.edge_list(Network(("北京，朝阳", "a", "b"), ((0, 1), (1, 2), (2, 0))))
    assert read(text + line).named_edges == [*read(text).named_edges, ("b", "c")]


def test_a_faulty_edit_is_explained():
    with pytest.raises(ReadError, match=r"Line 4.*quotation marks"):
        read("# source target\na b\nb c\nNew York a\n")


@pytest.mark.parametrize(
    ("spelled", "name"),
    [
        (r'"a\b"', r"a\b"),
        (r'"a\\b"', r"a\\b"),
        (r'"a\\"', r"a\\"),
        (r'"a\\\"b"', r'a\\"b'),
        ("<a\\>", "a\\"),
        (r'"<a" + <\> + "\"b"', r"<a\"b"),
    ],
)
def test_dot_spells_names_as_graphviz_does(spelled, name):
    """The names are those that `dot -Tjson` gives, in Graphviz 2.42."""
    assert read(f"graph {{ {spelled} }}").nodes == (name,)
    assert f"\n  {spelled} [label=" in write.dot(Network((name,), ()))


def test_dot_from_the_first_release_keeps_its_names():
    text = 'graph {\n  "a\\\\" [pos="0.0,1.0"];\n  "b\\\\c";\n  "a\\\\" -- "b\\\\c" [weight="2"];\n}\n'
    assert read(text).named_edges == [("a\\", "b\\c")]


def test_the_longest_name_numbered_apart_reads_back():
    name = "x" * 1000
    network = read(f'graph [ node [ id 1 label "{name}" ] node [ id 2 label "{name}" ] edge [ source 1 target 2 ] ]')
    assert network.nodes == (name, f"{name} (2)")
    for text in (saved.to_json(Work(network)), write.edge_list(network), write.dot(network), write.graphml(network)):
        assert read(text) == network


@pytest.mark.parametrize("name", ["x" * 1001, "x" * 1001 + " (2)", "x" + " (2)" * 300])
def test_saved_work_limits_a_name(name):
    with pytest.raises(ReadError, match="1,000 characters in a name"):
        read(json.dumps({"format": "ecss", "version": 1, "nodes": [name], "edges": []}))
