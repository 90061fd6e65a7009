import base64
import json
import zlib
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest
from oracles import is_2ec

import ecss
from ecss.drawing.layout import placed
from ecss.drawing.prose import plain
from ecss.examples.designed import tour
from ecss.examples.generators import GENERATORS
from ecss.formats import write
from ecss.graphs.blocks import find_blocks
from ecss.graphs.network import Network
from ecss.lessons.catalogue import slideshow_of
from ecss.saving import saved
from ecss.saving.opening import read_bytes
from ecss.work import Work, repair

DATA = Path(__file__).parents[1] / "data"


def test_graph6_matches_networkx():
    for n in (1, 2, 5, 62, 63, 100):
        graph = nx.gnp_random_graph(n, 0.3, seed=n)
        text = write.graph6(Network.from_graph(graph)).encode()
        assert text == nx.to_graph6_bytes(graph, header=False)
        assert nx.utils.graphs_equal(read_bytes(text, "graph.g6").work.network.graph, nx.relabel_nodes(graph, str))


def test_csv_holds_no_formula():
    assert '"\'=1+1"' in write.spreadsheet(Network(("=1+1", "b"), ((0, 1),)))


def test_saved_work_and_links_hold_everything():
    work = replace(placed(tour()), seed=4, ears="short", keep_bridges=True, improve=True, place="ears/3", note="é")
    assert read_bytes(saved.to_json(work).encode()).work == work == saved.from_link(saved.to_link(work))


def test_version_1_opens_unchanged():
    """These two files stand for what users hold. They are never regenerated."""
    expected = Work(
        Network(
            ("a", "b", "c", "é"),
            ((0, 1), (1, 2), (2, 0), (1, 3), (3, 0)),
            (1, 2.5, None, 1, 1),
            ((0, 0), (1, 0), (0, 1), None),
        ),
        "Kite",
        "A note.",
        positions=((0, 0), (90, 0), (0, 90), (90, -90)),
        start=(("a", "b", "c", "a"), ("b", "é", "a")),
        seed=3,
        ears="short",
        keep_bridges=True,
        improve=True,
        place="ears/2",
    )
    assert read_bytes((DATA / "version-1.json").read_bytes()).work == expected
    assert saved.from_link((DATA / "version-1.link").read_text().strip()) == expected


def test_every_step_of_version_1_opens_at_the_same_ear_or_splice():
    """version-1-steps.json has works as that release saved them, each with the chapter, title and ear of its steps."""
    for case in json.loads((DATA / "version-1-steps.json").read_text(encoding="utf-8")):
        lesson = slideshow_of(saved.from_data(case["work"]))
        for step, (chapter, title, path) in enumerate(case["steps"]):
            scene = lesson.find(saved.from_data(case["work"] | {"step": step}).place)
            if scene.chapter == "Cycle":
                assert chapter == "Ears"
                continue
            assert scene.chapter in {"Blocks": ("Problem", "Blocks"), "Proof": ("Proof", "Result")}.get(
                chapter, [chapter]
            )
            assert path in plain(scene.text)
            assert scene.title.startswith("Conflict") == title.startswith("Conflict") or title == "Look at the 3-ears"
            assert scene.title.startswith("Splice:") == title.startswith("Splice into")


def test_version_2_opens_unchanged_with_the_start_that_its_search_chose(monkeypatch):
    """These two files stand for what users hold. They are never regenerated."""
    monkeypatch.setattr("ecss.solver.best_start", None)
    work = read_bytes((DATA / "version-2.json").read_bytes()).work
    assert work == saved.from_link((DATA / "version-2.link").read_text().strip()) == work.with_start()
    assert (work.ears, work.lesson, work.start[0]) == ("splices", "css", ("a", "b", "c", "a"))
    assert "c–b–d–a" in plain(slideshow_of(work).find(work.place).text)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"place": 7}, "place"),
        ({"lesson": []}, "lesson"),
        ({"version": 3}, "version 3, from a newer ecss"),
        ({"edges": [[0, 99]]}, "edges"),
        ({"positions": [[0, 0]]}, "positions"),
        ({"options": {"seed": "x"}}, "seed"),
        ({"start": [["1", "2"]]}, "Starting ear 1"),
    ],
)
def test_damaged_work_is_explained(change, message):
    with pytest.raises(ecss.ReadError, match=message):
        read_bytes(json.dumps(json.loads(saved.to_json(tour())) | change).encode())


def test_damaged_links():
    code = saved.to_link(tour())
    bomb = base64.urlsafe_b64encode(zlib.compress(b" " * 60_000_000, 1)).decode().rstrip("=")
    for bad in ["", "%%", bomb, code[:50] + "A" + code[50:], *(code[:cut] for cut in range(1, len(code), 7))]:
        with pytest.raises(ecss.ReadError, match=r"damaged|too large"):
            saved.from_link(bad)


def test_repairs():
    for seed in range(600):
        n = 3 + seed % 14
        graph = nx.gnm_random_graph(n, seed % (n + 4), seed=seed)
        work = Work(Network.from_graph(graph))
        structure = find_blocks(work.network.graph)
        repaired = repair.with_added_edges(work, structure).network
        assert is_2ec(repaired.graph)
        assert len(repaired.edges) == repaired.graph.number_of_edges()
        assert len(repaired.edges) - len(graph.edges) == len(list(nx.k_edge_augmentation(graph, 2)))
        piece = repair.largest_piece(work, structure).network.graph
        assert len(piece) == max(map(len, nx.k_edge_components(graph, 2)))
        assert len(piece) == 1 or is_2ec(piece)


@pytest.mark.parametrize("name", GENERATORS)
def test_generators_give_2_edge_connected_graphs(name):
    generator = GENERATORS[name]
    for size in ("least", "usual"):
        arguments = [getattr(each, size) for each in generator.sizes] + [7] * generator.seeded
        work = placed(generator.make(*arguments))
        assert is_2ec(work.network.graph)
        assert work == placed(generator.make(*arguments))
        assert len(set(work.positions)) == len(work.network.nodes)
