"""`ecss.walkthrough`: the lesson on a graph, for Jupyter and for files."""

import html
import os
import warnings
from collections.abc import Iterable
from functools import cached_property

import networkx as nx

from ecss.errors import EcssError
from ecss.formats.collector import clean
from ecss.formats.from_networkx import from_networkx
from ecss.graph_types import Graph, Node
from ecss.graphs.network import DRAWING_LIMIT
from ecss.lessons.catalogue import lesson_for
from ecss.solver import EarChoice, check_input
from ecss.work import Work


class Walkthrough:
    """Shows the player as a notebook cell's value. Only `ecss.walkthrough` makes one."""

    def __init__(self, work: Work) -> None:
        self._work = work

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        step: int | None = None,
        theme: str = "light",
        picture_only: bool = False,
        side_trips: bool = False,
    ) -> None:
        """Write what `ecss export` would, by the path's ending: .html, .pdf, .gif, .svg, .png, .tex or .json."""
        from ecss.export.writing import Options, write  # drawing needs NumPy, which `import ecss` does without

        options = Options(step=step, theme=theme, picture_only=picture_only, side_trips=side_trips)
        if warning := write(self._work, path, options):
            warnings.warn(warning, stacklevel=2)

    def _repr_html_(self) -> str:
        return self._html

    @cached_property
    def _html(self) -> str:
        """A frame keeps the player's keys and styles apart from the notebook's, and from those of other players."""
        from ecss.export.writing import Options, contents

        page, title = html.escape(contents(self._work, "html", Options()).decode()), html.escape(self._work.title)
        frame = 'allowfullscreen width="100%" height="620" style="border:0"'
        return f'<div><iframe title="{title}" srcdoc="{page}" {frame}></iframe></div>'

    def __repr__(self) -> str:
        return f"<ecss.Walkthrough of {len(self._work.network.nodes):,} nodes; show it in Jupyter, or call .save(path)>"


def walkthrough(
    graph: Graph,
    method: str = "css",
    start: Iterable[Iterable[Node]] | None = None,
    seed: int = 0,
    improve: bool = False,
    *,
    ears: EarChoice = "long",
    keep_bridges: bool = False,
    brief: bool = False,
) -> Walkthrough:
    """The run of `ecss.solve` with these options, as a lesson. It needs no server and no network.

    `method` is a lesson's key. `ears="splices"` gives the most to watch. Nodes stand at their attribute "pos", or at
    "x" and "y", if most have those. A `brief` run has one short sentence for each step, and no proof.

    Raises:
        EcssError: As `solve` does, or the graph is too large to draw.
    """
    given = None if start is None else [list(ear) for ear in start] if isinstance(start, Iterable) else start
    check_input(graph, given, ears, keep_bridges=keep_bridges)
    if max(len(graph), graph.number_of_edges() - nx.number_of_selfloops(graph)) > DRAWING_LIMIT:
        raise EcssError(f"Graphs are drawn up to {DRAWING_LIMIT:,} nodes and edges. Use ecss.solve for this one.")
    network = from_networkx(graph)
    name = dict(zip(graph, network.nodes, strict=True))
    work = Work(
        network,
        title=clean(str(graph.name)) or Work.title,
        start=tuple(tuple(name[v] for v in ear) for ear in given) if given else None,
        seed=int(seed),
        ears="long" if given else ears,
        keep_bridges=bool(keep_bridges),
        improve=bool(improve),
        brief=bool(brief),
        lesson=lesson_for(method, network).key,
    )
    return Walkthrough(work)
