"""The steps: grow the tree, keep a back edge for each cut that needs one, and count."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import pairwise

from ecss.drawing import prose
from ecss.drawing.formula import formula, number, optimum, symbol
from ecss.drawing.graph_geometry import GraphGeometry
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.layout import placed
from ecss.drawing.palette import Stroke, tone
from ecss.drawing.scene import Action, Panel
from ecss.examples.families import tight_dfs
from ecss.lessons.framework import Context, Part, Step, common_steps
from ecss.lessons.framework.meter import meter
from ecss.lessons.framework.step import in_steps
from ecss.lessons.three_halves.diagrams import BACK, TREE, sum_panel, tree_panel, two_cuts
from ecss.lessons.three_halves.search import Cut, Search
from ecss.wording import count

PROMISE = Fraction(3, 2)


def steps(context: Context) -> Iterator[Step]:
    run = context.other_run("dfs") if context.work.improve else context.run
    solved = []
    for i, (block, answer) in enumerate(run._answers, 1):
        part, search = Part(context, block, i), Search(block, answer.edges)
        edges, told = block.named_edges(answer.edges), partial(_block, search)
        solved.append(common_steps.Solved(part, edges, answer.lower_bound, len(search.cuts), told))
    yield from common_steps.problem(context, PROMISE, promised=True)
    yield from common_steps.blocks(context, solved)
    yield common_steps.result(context, solved, PROMISE)
    if context.work.improve:
        yield from common_steps.beyond(context, solved, context.run.edges, PROMISE)
    yield _tight_example()


def _block(search: Search, part: Part) -> Iterator[Step]:
    painter = part.painter(faded=True)
    yield from _tree(part, search, painter)
    for group in in_steps(range(len(search.cuts)), 10):
        yield _back_edges(part, search, painter, group)
    if not part.brief:
        yield from _proof(part, search, painter)


def _meter(part: Part, search: Search, back_edges: int, bound: int = 0) -> Panel:
    n = len(search.order)
    return meter(n - 1 + back_edges, max(n, bound), part.optimum, PROMISE, spanning=back_edges == len(search.cuts))


def _tree(part: Part, search: Search, painter: GraphPainter) -> Iterator[Step]:
    seen = [0]
    for i, paths in enumerate(in_steps(search.descents(), 6), 1):
        seen += (v for path in paths for v in path[1:])
        painter.edges(part.edges(*paths), Stroke.BOLD, TREE).nodes(part.nodes(seen))
        shown, first = painter.copy(), part.nodes(paths[0])
        for path in paths:
            shown.flow(part.nodes(path)).spotlight(part.edges(path))
        if i == 1:
            title = "Walk as far as you can"
            text = (
                f"Start at {prose.name(first[0])}, the root, and keep going to a neighbour that is new: "
                f"{prose.path(first)}. At the end, no neighbour is new. This is depth-first search."
            )
        elif len(paths) == 1:
            title = "Step back, and walk on"
            text = f"Step back to the last node that still has a new neighbour, and walk on: {prose.path(first)}."
        else:
            title, text = f"{len(paths):,} more branches", "Each time, step back and walk on in the same way."
        short = f"Depth-first search walks along {prose.paths(map(part.nodes, paths), 2)}."
        yield Step(f"tree/{i}", title, text, shown, short=short, panels=tree_panel(search, seen))

    tree = set(map(frozenset, search.tree_edges(seen)))
    rest = [edge for edge in part.block.edges() if frozenset(edge) not in tree]
    painter.edges(part.edges(*rest), *part.context.unused)
    yield Step(
        "tree/all",
        "A tree is connected, but has no detour",
        f"We keep the tree's n − 1 = {len(tree):,} edges. Any of them would be a bridge, so we need more. Each other "
        "edge (dashed) joins a node to one above it in the tree, and is called a back edge. No edge joins "
        "two branches: "
        "the search would have taken it.",
        painter,
        short=f"We keep the {len(tree):,} edges of the tree. The others (dashed) are back edges.",
        panels=[*tree_panel(search, seen), _meter(part, search, 0)],
    )


def _back_edges(part: Part, search: Search, painter: GraphPainter, group: list[int]) -> Step:
    cuts, done = [search.cuts[i] for i in group], search.cuts[: group[-1] + 1]
    kept = part.edges(*(cut.back_edge for cut in cuts))
    shown = painter.edges(kept, Stroke.BOLD, BACK).copy().thicken(kept)
    subtree = search.subtree(cuts[0].top) if len(cuts) == 1 else []
    if subtree:
        cut, title = cuts[0], f"Back edge {group[0] + 1}"
        above = part.nodes(search.tree_edges([cut.top])[0])
        shown.outline(part.nodes(subtree), part.edges(*search.tree_edges(subtree[1:])), "orange")
        shown.highlight(part.edges(*search.edges_of(cut))).spotlight(
            [*part.edges(*search.edges_of(cut), *search.tree_edges(subtree))], part.nodes(subtree)
        )
        text = "" if group[0] else "Go back up, from the ends of the branches. "
        text += (
            f"The edges that leave the subtree of {prose.name(above[1])} (outlined) form a cut (highlighted). We keep "
            f"only one of them so far, {prose.path(above)}. So keep the one that reaches highest too: "
            f"{prose.toned(prose.path(kept[0]), BACK)}."
        )
    else:
        title = f"{len(cuts):,} more back edges"
        text = "Each is kept because a cut had only its tree edge, and each reaches as high as it can."
    panels = [
        *tree_panel(search, search.order, [(cut, BACK) for cut in done], subtree),
        _meter(part, search, len(done)),
    ]
    places = [f"back/{i + 1}" for i in group]
    return Step(
        places[0],
        title,
        text,
        shown,
        short=f"Keep {prose.paths(kept)}, or a tree edge would be a bridge.",
        panels=panels,
        covers=places[1:],
    )


def _proof(part: Part, search: Search, painter: GraphPainter) -> Iterator[Step]:
    k, n, epsilon = symbol("k", len(search.cuts)), part.n, optimum(None)
    bound = max(len(search.order), 2 * len(search.cuts))
    toned: list[tuple[Cut, str]] = [(cut, tone(i)) for i, cut in enumerate(search.cuts)]
    coloured = part.painter(faded=True).nodes(part.block.nodes)
    for i, (cut, colour) in enumerate(toned, 1):
        edges = part.edges(*search.edges_of(cut))
        coloured.edges(edges, Stroke.BOLD, colour)
        for edge in edges:
            coloured.tag([edge], f"cut {i}", colour)
    back_edges = len(search.cuts)
    panels = [*tree_panel(search, search.order, toned), _meter(part, search, back_edges)]
    yield Step(
        "cuts/all",
        "Each back edge has a cut of its own",
        f"Now every tree edge has a detour. We kept k = {count(back_edges, 'back edge')}, each for one cut. Here are "
        "those cuts, with all their edges, kept or not. No edge is in two of them.",
        coloured,
        panels=panels,
    )
    yield Step(
        "cuts/why",
        "Why no edge is in two cuts",
        "No edge joins two branches, so one cut would lie above the other. An edge in both would start below the lower "
        "cut and end above the upper one. The lower cut's back edge reaches at least as high. So the upper cut had two "
        "kept edges already, and needed no back edge.",
        [coloured.copy().captioned("Our cuts"), two_cuts()],
        panels=panels[-1:],
    )
    yield Step(
        "proof/cuts",
        "Every solution has two edges in each cut",
        "With only one edge in a cut, that edge would be a bridge. No edge counts for two of these cuts, so every "
        "solution has at least 2k edges. So our k back edges are at most half of the optimum.",
        coloured,
        formulas=[formula(epsilon, "≥", *(2 * k).worked), formula(k, "≤", epsilon / 2)],
        panels=[*panels[:-1], _meter(part, search, back_edges, bound)],
    )
    kept = symbol("kept", len(search.order) - 1 + back_edges)
    bars = sum_panel(len(search.order) - 1, back_edges, part.optimum or bound, known=part.optimum is not None)
    yield Step(
        "proof/sum",
        "3/2 = 1 + 1/2",
        "The tree has fewer than n edges, and n is at most ε. The back edges are at most ε/2. Nothing here depended on "
        "this graph, so the algorithm never keeps more than 3/2 times the optimum.",
        painter,
        formulas=[
            formula(kept, "=", *(n - 1 + k).worked),
            formula(kept, "≤", epsilon + epsilon / 2, "=", 3 * epsilon / 2),
        ],
        panels=[bars, _meter(part, search, back_edges, bound)],
    )


def _tight_example() -> Step:
    work = placed(tight_dfs(6))
    nodes, kept = work.network.nodes, work.solve(method="dfs").edges
    geometry, tree = GraphGeometry(work.network, work.positions or ()), list(pairwise(nodes))
    cycle = list(pairwise([*nodes[::2], *nodes[-2::-2], nodes[0]]))
    ours = GraphPainter(geometry, faded=True).nodes(nodes).edges(kept, Stroke.BOLD, BACK).edges(tree, Stroke.BOLD, TREE)
    best = GraphPainter(geometry, faded=True).nodes(nodes).edges(cycle, Stroke.BOLD, "green")
    captions = f"The algorithm: {len(kept)} edges", f"The optimum: {len(cycle)} edges"
    return Step(
        "tight/strip",
        "No better promise is true",
        "Here is another graph: a zigzag path, with an edge past each node. If the search follows the zigzag, every "
        "second node needs a back edge: 3(n − 1)/2 edges in all. But the rim is a cycle through all n nodes. On longer "
        "strips the ratio comes as close to 3/2 as you like.",
        [ours.captioned(captions[0], "strip"), best.captioned(captions[1], "rim")],
        formulas=[formula(*(number(len(kept)) / len(cycle)).worked)],
        aside="The 17/12 algorithm was made to beat this factor.",
        actions=[Action("Run the lesson on this graph", "example tight-dfs")],
    )
