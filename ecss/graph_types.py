"""Type names shared by every layer."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias

import networkx as nx

Node: TypeAlias = Any
"""A caller's node: anything hashable."""

Pair: TypeAlias = tuple[Node, Node]
Point: TypeAlias = tuple[float, float]

Progress: TypeAlias = Callable[[str, float], None]
"""Told what a long computation is doing, and how far that stage has come, from 0 to 1."""

if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[Any]
else:
    Graph = nx.Graph


def silent(_stage: str, _done: float) -> None:
    """The `Progress` that nobody watches."""
