import io
import json
from pathlib import Path

import pytest

from ecss.cli import main

AWKWARD = Path(__file__).parents[1] / "data" / "awkward"


@pytest.fixture
def ecss(capsys, monkeypatch):
    def run(*arguments, stdin=""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as exit:
            code = exit.code
        return code, *capsys.readouterr()

    return run


def test_solve(ecss):
    code, out, err = ecss("solve", AWKWARD / "contest.txt", "--json")
    result = json.loads(out)
    assert (code, result["n"], result["m"], len(result["edges"]), result["lower_bound"], result["phi"]) == (
        0,
        4,
        5,
        4,
        4,
        1,
    )
    assert set(result["blocks"][0]) == {"start", "ears", "join"}
    assert "first line as counts" in err
    assert "1, proved optimal" in ecss("solve", "-", stdin="a b\nb c\nc a")[1]


def test_exit_codes(ecss):
    code, out, err = ecss("solve", AWKWARD / "doubled-bridge.txt")
    assert (code, out) == (1, "")
    assert "c–x is a bridge" in err
    assert "c–x appeared twice" in err
    assert ecss("solve", AWKWARD / "doubled-bridge.txt", "--keep-bridges")[0] == 0
    assert ecss("bounds", AWKWARD / "two-rings.txt")[0] == 1
    for bad in (
        ["solve", "missing"],
        ["solve", AWKWARD],
        ["solve", "-"],
        ["solve", "-", "--method", "x"],
        ["example", "x"],
        ["example", "theta", 0],
    ):
        code, out, err = ecss(*bad)
        assert (code, out, bool(err)) == (2, "", True)


def test_info(ecss):
    code, out, _ = ecss("info", AWKWARD / "single-edge.txt", "--json")
    facts = {"n": 2, "m": 1, "two_edge_connected": False, "bridges": [["quay", "mill"]], "notices": []}
    assert code == 0
    assert facts.items() <= json.loads(out).items()
    assert "4 nodes, 6 edges" in ecss("info", "-", "--graph", 2, stdin="Bw\nC~")[1]


def test_examples_carry_their_starting_ears(ecss):
    assert "tight-one" in ecss("example")[1]
    saved = ecss("example", "tight-one", 3)[1]
    sizes = [
        len(json.loads(ecss("solve", "-", "--json", *more, stdin=saved)[1])["edges"])
        for more in ([], ["--improve"], ["--method", "exact"])
    ]
    assert sizes == [56, 41, 41]


def test_bounds(ecss):
    result = json.loads(ecss("bounds", "-", "--json", "--time-limit", 300, stdin=ecss("example", "petersen")[1])[1])
    assert {"phi": 1, "l_phi": 10, "l_c": 10, "subtour_lp": 10, "optimum": 11, "tour": 11}.items() <= result.items()
    lines = ecss("bounds", "-", "--time-limit", 300, stdin=ecss("example", "prism")[1])[1].splitlines()
    assert [line.split()[-1] for line in lines if "weighted" in line] == ["12", "14", "14"]


def test_redirected_output_is_utf_8_whatever_the_code_page(tmp_path, monkeypatch):
    (tmp_path / "ring.txt").write_text("北京 b\nb c\nc 北京\n北京 北京\nb 北京", encoding="utf-8")
    out, err = (io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True) for _ in range(2))
    monkeypatch.setattr("sys.stdout", out)
    monkeypatch.setattr("sys.stderr", err)
    assert main(["bounds", str(tmp_path / "ring.txt")]) == main(["solve", str(tmp_path / "ring.txt")]) == 0
    assert "Optimum, ε" in out.buffer.getvalue().decode()
    assert all("北京–b" in stream.buffer.getvalue().decode() for stream in (out, err))


def test_an_open_address_asks_no_other_host_for_the_machines_own(monkeypatch, capsys):
    from streamlit import config, net_util
    from streamlit.web import bootstrap, cli

    asked, options = [], {"server.headless": True, "server.address": "0.0.0.0"}
    usual = config.get_option
    monkeypatch.setattr(config, "get_option", lambda key: options.get(key, usual(key)))
    monkeypatch.setattr(net_util, "_make_blocking_http_get", lambda url, timeout: asked.append(url))
    monkeypatch.setattr(net_util, "get_internal_ip", lambda: "laptop")
    monkeypatch.setattr(net_util, "get_external_ip", net_util.get_external_ip)  # so that it is put back
    monkeypatch.setattr(cli, "main", lambda *_, **__: bootstrap._print_url(False))
    assert main(["app", "--address", "0.0.0.0"]) == 0
    assert "http://laptop:" in capsys.readouterr().out and asked == []
