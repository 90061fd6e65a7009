"""Khuller and Vishkin's algorithm, which the paper improves on: a depth-first tree, and why 3/2 = 1 + 1/2."""

from ecss.drawing.scene import Term
from ecss.lessons.framework import Lesson
from ecss.lessons.framework.common_steps import CHAPTERS
from ecss.lessons.framework.glossary import CUT
from ecss.lessons.three_halves.lesson import steps

LESSON = Lesson(
    key="dfs",
    name="3/2 algorithm",
    title="The 3/2-approximation of Khuller and Vishkin (1994)",
    credit="After Khuller and Vishkin (1994)",
    chapters=CHAPTERS | {"tree": "Tree", "back": "Back edges", "cuts": "Cuts", "proof": "Proof", "tight": "Tightness"},
    steps=steps,
    pseudocode={
        "Split the graph into blocks. In each:": ("blocks/*", "others/*"),
        "Grow a depth-first tree, and keep its edges.": ("tree/*",),
        "Go back up. If a tree edge is a bridge, keep the back edge that reaches highest from below it.": ("back/*",),
    },
    has_brief_run=True,
    method="dfs",
    terms=(
        Term("[Bb]ack edges?", "An edge outside the depth-first tree. It joins a node to one above it in the tree."),
        Term("subtrees?", "A node together with all nodes below it in the tree."),
        CUT,
    ),
    position=2,
)
