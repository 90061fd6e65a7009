"""`ecss.solve`: validate the input, solve each block, and verify the union."""

import time
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import replace
from fractions import Fraction
from typing import TypeAlias, get_args

import networkx as nx

from ecss.algorithm.checks import check_spanning
from ecss.algorithm.ears import Ear, EarOrder
from ecss.algorithm.start import split_start
from ecss.errors import EcssError, NotTwoEdgeConnected
from ecss.exact.clock import Clock
from ecss.graph_types import Graph, Node, Progress, silent
from ecss.graphs.blocks import Block, Structure, find_blocks
from ecss.graphs.memory import gc_paused
from ecss.methods import METHODS, Settings
from ecss.search.local_search import improved, share_of_effort
from ecss.search.starts import Aim, best_start
from ecss.solution import Solution
from ecss.wording import count

EarChoice: TypeAlias = EarOrder | Aim
SEARCHED: tuple[Aim, ...] = get_args(Aim)
EAR_CHOICES = (*get_args(EarOrder), *SEARCHED)


def solve(
    graph: Graph,
    method: str = "css",
    start: Iterable[Iterable[Node]] | None = None,
    seed: int = 0,
    improve: bool = False,
    *,
    ears: EarChoice = "long",
    keep_bridges: bool = False,
    time_limit: float = 60,
    progress: Progress | None = None,
) -> Solution:
    """Find a small 2-edge-connected spanning subgraph. The graph is not changed, and its weights are ignored.

    >>> import ecss, networkx
    >>> solution = ecss.solve(networkx.complete_bipartite_graph(2, 5))
    >>> len(solution.edges), solution.lower_bound, solution.phi
    (10, 10, 4)

    Args:
        graph: A simple undirected graph with any hashable nodes. Loops are ignored.
        method: "css" (the paper, 17/12), "sv" (Sebő and Vygen, 4/3), "evenmin" (3/2), "dfs" (3/2), "ears" (2)
            or "exact".
        start: Ears to start from, each a list of nodes. Edges left out are 1-ears.
        seed: Varies the choices that the method leaves open.
        improve: Then shrink the answer by local search, which goes beyond the paper and keeps the guarantee.
        ears: How to choose the start if none is given: "long" ears, which give small answers, "short" ones, or by a
            search for many "splices" or for the "worst" answer.
        keep_bridges: Keep every bridge and solve the pieces between them, in each component.
        time_limit: Seconds for "exact". When they run out, it returns its best answer and the bound that it proved.
        progress: Called now and then with the name of a stage and the fraction of it that is done.

    Raises:
        NotTwoEdgeConnected: The graph is empty, is disconnected or has a bridge.
        InvalidStart: `start` is not an open ear decomposition of each block.
        EcssError: The graph is directed or a multigraph, or an option is invalid.

    Source: J. Cheriyan, A. Sebő and Z. Szigeti, IPCO 1998, Theorem 12.
    """
    _validate(graph, method, ears)
    chosen, began = METHODS[method], time.monotonic()
    clock = Clock(time_limit, progress or silent)
    with nullcontext() if chosen.search or improve else gc_paused():  # a search runs long, and leaves cycles
        structure = _solvable_structure(graph, seed, keep_bridges)
        spent = time.monotonic() - began
        clock.reserve(spent)  # the final check takes about as long again
        settings = Settings("short" if ears == "short" else "long", progress or silent, clock, spent / len(graph))

        blocks = structure.blocks
        starts: list[list[Ear] | None] = [None] * len(blocks)
        if start is not None and chosen.takes_start:
            starts = list(split_start(graph, blocks, start))
        elif chosen.takes_start:
            starts = searched_starts(blocks, ears, seed, settings.progress)
        answers = [chosen.run(block, given, settings) for block, given in zip(blocks, starts, strict=True)]

        def in_time() -> bool:
            return not (chosen.search and clock.overdue())

        for i, (block, answer) in enumerate(zip(blocks, answers, strict=True) if improve else ()):
            effort = share_of_effort(len(block.nodes), len(graph))
            kept = improved(block.adj, answer.edges, answer.lower_bound, seed, effort, settings.progress, in_time)
            answers[i] = replace(answer, edges=kept)
        if chosen.search:  # small blocks first, so that a hard one does not take their time
            for i in sorted(range(len(blocks)), key=lambda i: len(blocks[i].nodes)):
                answers[i] = chosen.search(blocks[i], answers[i], clock)

        edges, lower_bound = list(structure.bridges), len(structure.bridges)
        for block, answer in zip(blocks, answers, strict=True):
            edges += block.named_edges(answer.edges)
            lower_bound += answer.lower_bound
        check_spanning(graph, edges, structure.bridges, len(structure.components))

    notices = _notices(graph, structure)
    if start is not None and not chosen.takes_start:
        notices.append(f"The method {method} does not use starting ears.")
    guarantee: Fraction | None = chosen.guarantee
    if not all(answer.promised for answer in answers):
        notices.append(chosen.unpromised.format(low=lower_bound, high=len(edges)))
        guarantee = None
    return Solution(
        n=len(graph),
        m=len(structure.bridges) + sum(sum(map(len, block.adj)) for block in structure.blocks) // 2,
        method=method,
        edges=edges,
        lower_bound=lower_bound,
        guarantee=guarantee,
        phi=sum(answer.phi for answer in answers) if chosen.finds_phi else None,
        notices=notices,
        _graph=graph,
        _answers=list(zip(blocks, answers, strict=True)),
    )


def check_input(graph: Graph, start: Iterable[Iterable[Node]] | None, ears: str, *, keep_bridges: bool) -> None:
    """Raises what `solve` would for these arguments, without solving."""
    _validate(graph, "css", ears)
    blocks = _solvable_structure(graph, 0, keep_bridges).blocks
    if start is not None:
        split_start(graph, blocks, start)


def _solvable_structure(graph: Graph, seed: int, keep_bridges: bool) -> Structure:
    structure = find_blocks(graph, seed)
    if not structure.two_edge_connected and not (keep_bridges and structure.components):
        raise NotTwoEdgeConnected(structure.bridges, [set(nodes) for nodes in structure.components])
    return structure


def searched_starts(blocks: list[Block], ears: EarChoice, seed: int, progress: Progress) -> list[list[Ear] | None]:
    """For each block, the start that a search finds, or None where `ears` calls for no search."""
    if ears == "long" or ears == "short":
        return [None] * len(blocks)
    total = sum(len(block.nodes) for block in blocks)
    return [best_start(block.adj, ears, seed, len(block.nodes) / total, progress) for block in blocks]


def _validate(graph: Graph, method: str, ears: str) -> None:
    if not isinstance(graph, nx.Graph):
        raise EcssError(f"Expected a networkx.Graph, not {type(graph).__name__}.")
    if graph.is_directed():
        raise EcssError("The graph is directed. Pass networkx.Graph(graph) to ignore the directions.")
    if graph.is_multigraph():
        raise EcssError("The graph is a multigraph. Pass networkx.Graph(graph) to merge its parallel edges.")
    if method not in METHODS:
        raise EcssError(f"Unknown method {method!r}. Choose from {', '.join(METHODS)}.")
    if ears not in EAR_CHOICES:
        raise EcssError(f"ears must be {', '.join(map(repr, EAR_CHOICES[:-1]))} or {EAR_CHOICES[-1]!r}, not {ears!r}.")


def _notices(graph: Graph, structure: Structure) -> list[str]:
    notices = []
    if loops := sum(v in neighbours for v, neighbours in graph.adjacency()):
        notices.append(f"Ignored {count(loops, 'loop')}.")
    if structure.bridges:
        notices.append(f"Kept {count(len(structure.bridges), 'bridge')}, so the answer is not 2-edge-connected.")
    if len(structure.components) > 1:
        notices.append(f"Solved each of the {len(structure.components):,} components on its own.")
    return notices
