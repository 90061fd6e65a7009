"""What every lesson is built from. A lesson is a declaration, and a generator that yields its steps:

>>> from ecss.drawing.palette import Stroke
>>> from ecss.examples.catalogue import ready
>>> def steps(context):
...     yield Step("graph/all", "The graph", "Each edge costs the same.", context.painter())
...     kept = context.run.edges
...     painter = context.painter().edges(kept, Stroke.BOLD, "blue")
...     yield Step("answer/kept", "The answer", f"It keeps {len(kept)} edges.", painter)
>>> chapters = {"graph": "Graph", "answer": "Answer"}
>>> lesson = Lesson(key="short", name="Short", title="A short lesson", credit="", chapters=chapters, steps=steps)
>>> [(scene.chapter, scene.text) for scene in build(lesson, ready("k25")).scenes]
[('Graph', 'Each edge costs the same.'), ('Answer', 'It keeps 10 edges.')]
"""

from ecss.lessons.framework.context import Context, Part
from ecss.lessons.framework.declaration import Lesson, Statement
from ecss.lessons.framework.driver import build
from ecss.lessons.framework.step import SideTrip, Step

__all__ = ["Context", "Lesson", "Part", "SideTrip", "Statement", "Step", "build"]
