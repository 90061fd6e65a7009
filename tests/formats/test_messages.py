"""A refusal or a notice names its cause, and a way forward."""

import pytest

from ecss import ReadError
from ecss.cli import main
from ecss.saving.opening import read_bytes


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"features": [{"type": "Feature", "geometry": null}], "type": "FeatureCollection"}', "GeoJSON.*CSV"),
        ("% a case\nmpc.baseMVA = 100;\nmpc.branch = [\n 1 2 0.1 0.2 0;\n 2 3 0.1 0.2 0;\n];", "MATPOWER.*first two"),
        ('<?xml version="1.0"?>\n<mxGraphModel><root/></mxGraphModel>', r"draw\.io.*Type its edges"),
        ("4 4 0\n2 3\n1 3\n1 2 4\n4", "METIS.*on line 5, node 4 lists itself. Correct it"),
        ("4 6\n2 3 4\n2 3 4\n1 2 4\n1 2 3", "METIS.*on line 3, node 2 lists itself"),
        ("4 5\n2 3 4\n1 3\n1 2 44\n1 3", "METIS.*on line 4, node 3 lists “44”"),
        ('{"format":"ecss-graphs","version":1,"graphs":[{"name":"a"}]}', "backup.*Load a backup"),
    ],
)
def test_a_format_with_no_reader_is_named(text, words):
    with pytest.raises(ReadError, match=words):
        read_bytes(text.encode())


@pytest.mark.parametrize("twin", ["AYR", "Ayr.", "Ａｙｒ", "ayr!", "Ay\u200br"])
def test_names_that_look_alike_get_a_notice(twin):
    reading = read_bytes(f"from,to\nAyr,b\nb,c\nc,{twin}\nc,Ayr\nb,{twin}".encode())
    assert len(reading.work.network.nodes) == 4
    assert [notice for notice in reading.notices if "are two nodes" in notice and twin in notice]


def test_numbers_and_primes_do_not_look_alike():
    assert read_bytes(b"from,to\n1.5,15\n15,u\nu,u'\nu',1.5").notices == []


def test_a_weight_may_have_full_width_digits():
    assert read_bytes("a,b,３\nb,c,４．５\nc,a,１２".encode()).work.network.weights == (3, 4.5, 12)


@pytest.mark.parametrize(
    ("command", "named"), [(["solve"], True), (["export", "-o", "a.html"], True), (["bounds"], False)]
)
def test_a_bridge_names_the_flag_where_there_is_one(tmp_path, monkeypatch, capsys, command, named):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g.txt").write_text("a b\nb c\nc a\nc d")
    assert main([*command, "g.txt"]) == 1
    assert ("--keep-bridges" in capsys.readouterr().err) == named
