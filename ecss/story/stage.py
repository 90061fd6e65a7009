"""The state that the chapters share while a story is being told."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise

from ecss.algorithm.alpha import examine
from ecss.algorithm.bounds import component_bound
from ecss.algorithm.css import Run
from ecss.algorithm.ears import Ear, even_ears, is_even
from ecss.drawing.look import Look, Painter
from ecss.drawing.palette import FAINT, ONE_EAR, distinct_tones
from ecss.graphs.network import Network
from ecss.graphs.types import Node, Pair
from ecss.story.steps import Bound, Line, Meter, Row, Step, Story
from ecss.wording import count, rounded_up


class BlockState:
    """One block's ears as they stand. An ear is known by its place in the starting decomposition."""

    def __init__(self, run: Run, offset: int, tones: list[str]) -> None:
        self.run = run
        self.even_at_start = even_ears(run.start)
        self.offset = offset  # ears are numbered straight through all blocks
        self.tones = tones
        self.longer: dict[int, Ear] = {}
        self.spliced: set[int] = set()
        self.alpha = examine(run.block.adj, {})
        self.t_bound = 0

    def name(self, j: int) -> str:
        return f"{'Q' if j in self.spliced else 'P'}{self.offset + j + 1}"

    def nodes(self, ear: Iterable[int]) -> list[Node]:
        return self.run.block.named(ear)

    def edges(self, *ears: Ear) -> list[Pair]:
        return [edge for ear in ears for edge in pairwise(self.nodes(ear))]


class Stage:
    """Chapters paint, change the ears, and then `say` a step."""

    def __init__(self, network: Network, runs: list[Run], bridges: list[Pair], pieces: int) -> None:
        self.network = network
        self.bridges = bridges
        self.pieces = pieces
        self.story = Story()
        self.paint = Painter(network)
        dense = len(network.edges) > 4 * len(network.nodes)  # then the background must be lighter, or it hides the ears
        self.faint, self._one_ear = ("hair:faint", "dashed:faint") if dense else (FAINT, ONE_EAR)
        self.blocks = _block_states(runs)
        self.has_triangle = any(len(run.block.nodes) == 3 for run in runs)
        self.story.alpha_parts[3] += ", but for triangle blocks" * self.has_triangle
        self.one_ears: dict[int, None] = {}  # edge ids, in order of arrival
        self.phi = sum(run.certificate.phi for run in runs)
        self.even_at_start = sum(state.even_at_start for state in self.blocks)
        self.optimum: int | None = None
        self.kept: int | None = None
        self.blocks_known = self.phi_known = self.start_complete = False
        self.rows: dict[int, Row | None] = {}
        self._unplaced = sum(len(run.block.nodes) - 1 for run in runs)
        self._shown = Look()
        self._has_ears = False

    @property
    def in_pieces(self) -> bool:
        """Whether the graph is not 2-edge-connected, and its bridges are kept."""
        return bool(self.bridges) or self.pieces > 1

    @property
    def l_phi_label(self) -> str:
        return f"n + φ − {self.pieces}"

    def longer_ears(self) -> list[tuple[BlockState, int, Ear]]:
        return [(state, j, ear) for state in self.blocks for j, ear in state.longer.items()]

    def t_nodes(self) -> list[Node]:
        return [v for state in self.blocks for v in state.nodes(state.alpha.three_ear_at)]

    def kept_edges(self) -> list[Pair]:
        return [*self.bridges, *(edge for state, _, ear in self.longer_ears() for edge in state.edges(ear))]

    def forget_ears(self) -> None:
        """Clear the ear list and the checklist. The bounds that the ears proved stay."""
        self.rows = {state.offset + j: None for state, j, _ in self.longer_ears()}
        self.paint.look.tags = dict.fromkeys(self._shown.tags, "")
        self._has_ears = False

    def put_ear(self, state: BlockState, j: int, ear: Ear) -> None:
        state.longer[j], self._has_ears = ear, True
        self.kept = (len(self.bridges) if self.kept is None else self.kept) + len(ear) - 1
        self._unplaced -= len(ear) - 2
        edges = state.edges(ear)
        self.paint.edges(edges, f"bold:{state.tones[j]}").tag(edges[len(edges) // 2], state.name(j))
        self.paint.nodes(state.nodes(ear[1:-1]), f"{'ring' if len(ear) == 4 else 'dot'}:{state.tones[j]}")
        self._reexamine(state, [j])

    def take_ear(self, state: BlockState, j: int) -> None:
        """Remove an ear, to be followed by `put_ear` with the one that it became."""
        ear = state.longer.pop(j, None)
        if ear is None:
            del self.one_ears[self.network.edge_ids(state.edges(state.run.start[j]))[0]]
            return
        self.kept = (self.kept or 0) - (len(ear) - 1)
        self._unplaced += len(ear) - 2
        edges = state.edges(ear)
        self.paint.tag(edges[len(edges) // 2], "")
        self.rows[state.offset + j] = None

    def put_one_ears(self, edges: list[Pair]) -> None:
        self.one_ears.update(dict.fromkeys(self.network.edge_ids(edges)))
        self.paint.edges(edges, self._one_ear)
        self.rows[len(self.network.edges)] = Row(
            "", self._one_ear, count(len(self.one_ears), "1-ear"), list(self.one_ears)
        )

    def say(self, line: Line, title: str, text: str, formula: str = "") -> Step:
        """Close the current step."""
        change, shown = self.paint.look, self._shown
        for new, old in ((change.edges, shown.edges), (change.nodes, shown.nodes), (change.tags, shown.tags)):
            for key in [key for key, pen in new.items() if old.get(key) == pen]:
                del new[key]
            old.update(new)
        step = Step(line, title, text, formula, change, self.rows, self._checklist(), self.meter())
        self.story.steps.append(step)
        self.paint, self.rows = Painter(self.network), {}
        return step

    def meter(self) -> Meter:
        n, states = len(self.network.nodes), self.blocks
        values: dict[str, int | None] = {} if self.in_pieces else {"n": n}
        values[self.l_phi_label] = n + self.phi - self.pieces if self.phi_known else None
        t_label = "t + c(G[T])" if any(state.alpha.links for state in states) else "3t/2"
        values[t_label] = None if self.kept is None else sum(state.t_bound for state in states)
        if len(states) > 1 or self.in_pieces:
            best = (
                max(len(s.run.block.nodes) + max(0, s.run.certificate.phi - 1) * self.phi_known, s.t_bound)
                for s in states
            )
            values["by blocks"] = sum(best) + len(self.bridges) if self.blocks_known else None
        bound = max(value or 0 for value in values.values())
        bounds = [Bound(label, value, value == bound) for label, value in values.items()]
        if self.kept is None or self._unplaced:
            return Meter(self.kept, bounds, None, "No ratio yet: the ears do not reach every node.", "")
        ratio = Fraction(self.kept, bound)
        certified = f"{self.kept} kept / bound {bound}: ratio at most {rounded_up(ratio)}"
        true = ""
        if self.optimum in (bound, self.kept):
            true = f"True ratio exactly {self.kept}/{self.optimum}: the optimum is {self.optimum}"
        elif self.optimum:
            true = (
                f"True ratio {self.kept}/{self.optimum} ≈ {self.kept / self.optimum:.3f}: the optimum is {self.optimum}"
            )
        return Meter(self.kept, bounds, float(ratio), certified, true)

    def _checklist(self) -> list[bool | None]:
        if not self._has_ears:
            return [None] * 4
        states = self.blocks
        same_parity = self.start_complete and all(even_ears(s.longer.values()) == s.even_at_start for s in states)
        return [
            same_parity if self.start_complete else None,
            not any(state.alpha.loaded for state in states),
            not any(state.alpha.links for state in states),
            not any(state.alpha.closed for state in states),
        ]

    def _reexamine(self, state: BlockState, changed: list[int]) -> None:
        before, adj = state.alpha, state.run.block.adj
        state.alpha = examine(adj, state.longer)
        state.t_bound = component_bound(adj, state.alpha.three_ear_at)
        for j in sorted({*changed, *(before.not_pendant ^ state.alpha.not_pendant)} & state.longer.keys()):
            ear = state.longer[j]
            facts = [
                f"{len(ear) - 1}-ear",
                "even" if is_even(ear) else "odd",
                "closed" if ear[0] == ear[-1] else "open",
                "not pendant" if j in state.alpha.not_pendant else "pendant" + " in its block" * (len(self.blocks) > 1),
            ]
            edges = self.network.edge_ids(state.edges(ear))
            self.rows[state.offset + j] = Row(state.name(j), f"bold:{state.tones[j]}", " · ".join(facts), edges)


def _block_states(runs: list[Run]) -> list[BlockState]:
    """Tones are chosen from all the nodes that an ear ever holds, so that no splice has to change one."""
    groups: dict[tuple[int, int], list[Node]] = {}
    for b, run in enumerate(runs):
        grown = {splice.ear: splice.result for splice in run.splices}
        for j, ear in enumerate(run.start):
            if len(ear) > 2 or j in grown:
                groups[b, j] = run.block.named(grown.get(j, ear))
    tones = dict(zip(groups, distinct_tones(list(groups.values())), strict=True))
    states, offset = [], 0
    for b, run in enumerate(runs):
        states.append(BlockState(run, offset, [tones.get((b, j), "muted") for j in range(len(run.start))]))
        offset += len(run.start)
    return states
