"""Whatever a lesson declares is enough for the command, the notebook and saved work."""

import json
from dataclasses import replace

import pytest

import ecss
from ecss.cli import main
from ecss.examples.catalogue import ready
from ecss.lessons.catalogue import LESSONS, slideshow_of
from ecss.lessons.framework import Step, build
from ecss.saving import saved


@pytest.mark.parametrize("key", LESSONS)
def test_a_declared_lesson_works_everywhere(key, tmp_path):
    work = replace(ready(LESSONS[key].example), lesson=key)
    assert saved.from_link(saved.to_link(work)) == work
    scenes = slideshow_of(work).every_scene()
    assert len({scene.place for scene in scenes}) == len(scenes)
    (tmp_path / "in.json").write_text(saved.to_json(replace(work, lesson="css")))
    assert main(["export", str(tmp_path / "in.json"), "--lesson", key, "-o", str(tmp_path / "out.html")]) == 0
    assert json.dumps(scenes[0].title) in (tmp_path / "out.html").read_text(encoding="utf-8")


def test_an_unknown_key_is_never_another_lesson():
    work = replace(ready("k25"), lesson="nope")
    for attempt in (
        lambda: slideshow_of(work),
        lambda: saved.from_link(saved.to_link(work)),
        lambda: ecss.walkthrough(work.network.graph, "nope"),
    ):
        with pytest.raises(ecss.EcssError, match="lesson"):
            attempt()


def test_a_step_in_an_undeclared_chapter_is_an_error():
    lesson = replace(LESSONS["css"], steps=lambda context: [Step("nope/1", "", "", context.painter())])
    with pytest.raises(LookupError, match="nope"):
        build(lesson, ready("k25"))
