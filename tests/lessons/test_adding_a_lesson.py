"""The lesson that docs/architecture.md gives as a pattern runs as it stands."""

import re
from pathlib import Path

from ecss.examples.catalogue import ready
from ecss.lessons.framework import build


def test_the_pattern_in_the_docs():
    page = (Path(__file__).parents[2] / "docs" / "architecture.md").read_text(encoding="utf-8")
    module = {}
    exec(re.search(r"## Adding a lesson.*?```python(.*?)```", page, re.DOTALL)[1], module)
    assert [scene.chapter for scene in build(module["LESSON"], ready("k25")).scenes] == ["Graph", "Graph", "Answer"]
