"""Names in letters that matplotlib's own font lacks."""

import os

import networkx as nx
import pytest

import ecss
from ecss.export import fonts


def picture(path, names):
    ecss.walkthrough(nx.cycle_graph(names)).save(path, picture_only=True)
    return path.read_bytes()


@pytest.mark.filterwarnings("error")
def test_chinese_names_differ_in_a_png(tmp_path):
    if fonts.missing_letters(["北京"]) and "CI" not in os.environ:
        pytest.skip("No installed font has Chinese letters.")
    assert picture(tmp_path / "a.png", ["北京", "b", "c"]) != picture(tmp_path / "b.png", ["上海", "b", "c"])


def test_names_that_no_font_has_are_listed(tmp_path):
    unassigned = "x\U000e0aaa"
    with pytest.warns(UserWarning, match=f"letters of “{unassigned}”, so.*HTML"):
        picture(tmp_path / "a.png", [unassigned, "é", "c"])
