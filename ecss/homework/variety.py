"""New sheets, whose graphs differ from all earlier ones in their shape, and often in their final size."""

import random
from collections import Counter
from collections.abc import Iterable
from itertools import count

import networkx as nx

from ecss.exercises.catalogue import fresh_task
from ecss.exercises.framework import Size, Task
from ecss.graph_types import Graph
from ecss.homework.sheet import Sheet

_LETTERS, _DIGITS = "BCDFGHJKLMNPQRSTVWXZ", "23456789"
_MOST_TRIES = 40  # after which a very large class has to share a shape
_SHARE = 0.4  # of the sheets so far, that may have one final size


class Variety:
    """Each sheet depends only on the seed and on the sheets before it, so that late ones change nothing."""

    def __init__(self, exercises: list[str], seed: int, earlier: Iterable[Sheet]) -> None:
        self._exercises, self._seed = exercises, seed
        self._codes: set[str] = set()
        self._seen: Counter[tuple[object, ...]] = Counter()
        for sheet in earlier:
            self._note(sheet)

    def next_sheet(self) -> Sheet:
        number = len(self._codes)
        rng = random.Random(f"{self._seed} {sorted(self._exercises)} {number}")
        # As in K7QM: a spreadsheet takes no such code for a number or a date.
        codes = ("".join(map(rng.choice, (_LETTERS, _DIGITS, _LETTERS, _LETTERS))) for _ in count())
        code = next(code for code in codes if code not in self._codes)
        sheet = Sheet(code, tuple(self._task(key, number) for key in self._exercises))
        self._note(sheet)
        return sheet

    def _task(self, key: str, number: int) -> Task:
        for attempt in range(_MOST_TRIES):
            task = fresh_task(key, Size.MEDIUM, f"homework {self._seed} {number} {attempt}")
            shape, *sizes = _features(task)
            if not self._seen[shape] and all(self._seen[size] < max(1, int(_SHARE * (number + 1))) for size in sizes):
                break
        return task

    def _note(self, sheet: Sheet) -> None:
        self._codes.add(sheet.code)
        for task in sheet.tasks:
            self._seen.update(_features(task))


def _features(task: Task) -> list[tuple[object, ...]]:
    """Its shape, which isomorphic graphs share, and then the sizes at which it ends."""
    graph: Graph = nx.Graph(task.work.network.graph.edges)
    nx.set_node_attributes(graph, {v: str(degree) for v, degree in graph.degree}, "degree")
    shape = nx.weisfeiler_lehman_graph_hash(graph, node_attr="degree", iterations=5)
    features: list[tuple[object, ...]] = [(task.exercise, shape), (task.exercise, "kept", len(task.run.edges))]
    if task.target and task.target >= len(graph):
        features.append((task.exercise, "target", task.target))
    return features
