"""The brief run, and the full lesson on a graph of several blocks."""

from dataclasses import replace

import pytest
from lesson_checks import of_paths

import ecss
from ecss.drawing.prose import plain
from ecss.examples.catalogue import ready
from ecss.lessons.catalogue import slideshow_of
from ecss.saving import saved

THREE_BLOCKS = "1 2 3 4 5 1, 1 6 7 2, 6 8 9 5, 1 a b c d 1, a e f b, e g h f, 3 i j k 3, i l k"


def test_it_has_the_run_and_no_proof():
    scenes = slideshow_of(replace(ready("opening"), brief=True)).scenes
    places = [scene.place for scene in scenes]
    assert "19 nodes and 28 edges" in scenes[0].text
    assert {"ears/1", "splicing/3 conflict", "splicing/10 splice", "discard/all", "result/answer"} <= set(places)
    assert [place for place in places if place.startswith("alpha")] == [f"alpha/{part}" for part in range(4)]
    assert not any(scene.trips or scene.formulas or scene.chapter == "Proof" for scene in scenes)
    assert all(len(plain(scene.text)) < 170 for scene in scenes)
    for scene in scenes[1:-1]:
        panels = {panel.id: panel for panel in scene.panels}
        assert {"ledger", "meter"} <= set(panels) and sum(item.current for item in panels["code"].items) == 1


@pytest.mark.parametrize("lesson", ["css", "sv", "dfs"])
def test_the_switch_keeps_the_place(lesson):
    work = of_paths(THREE_BLOCKS, lesson=lesson, ears="splices").with_start()
    full, brief = slideshow_of(work), slideshow_of(replace(work, brief=True))
    assert len(brief.scenes) < len(full.scenes)
    assert all(full.find(scene.place).place == scene.place for scene in brief.scenes)
    assert all(brief.find(scene.place).section == scene.section for scene in full.scenes if scene.section)


def test_the_full_lesson_gives_each_reason_once():
    scenes = slideshow_of(of_paths(THREE_BLOCKS, ears="splices").with_start()).scenes
    for place in ("proof/sum", "even/free", "three/shares"):
        assert sum(scene.place.endswith(place) for scene in scenes) == 1
    assert len({scene.section for scene in scenes if scene.place.endswith("discard/all")}) == 3


def test_it_is_saved_and_is_no_default_of_the_notebook(tmp_path):
    work = replace(ready("k25"), brief=True)
    assert saved.from_link(saved.to_link(work)).brief and "brief" not in saved.to_json(ready("k25"))
    for brief in (False, True):
        ecss.walkthrough(work.network.graph, **({"brief": True} if brief else {})).save(tmp_path / "out.html")
        assert ("First pile" in (tmp_path / "out.html").read_text(encoding="utf-8")) != brief
