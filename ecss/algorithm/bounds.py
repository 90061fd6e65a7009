"""The lower bounds on ε: Propositions 4 and 7, and Lemma 11."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from ecss.algorithm.ears import Ear
from ecss.graph_types import Graph, Node

Neighbours = Graph | Mapping[Node, Collection[Node]] | Sequence[Collection[int]]


def components_within(adj: Neighbours, nodes: Iterable[Node]) -> list[list[Node]]:
    """The components of the subgraph that the nodes induce, in the nodes' order."""
    order = list(nodes)
    unseen, components = set(order), []
    for start in order:
        if start in unseen:
            unseen.remove(start)
            component = [start]
            for v in component:
                for w in adj[v]:
                    if w in unseen:
                        unseen.remove(w)
                        component.append(w)
            components.append(component)
    return components


def component_bound(adj: Neighbours, rest: Collection[Node]) -> int:
    """Proposition 4: ε ≥ n + c(G − S) − |S| for a nonempty S. It takes `rest` = V − S, as n − |S| = |rest|."""
    return len(rest) + len(components_within(adj, rest))


def even_ear_bound(n: int, phi: int) -> int:
    """Proposition 7: ε ≥ n + φ − 1."""
    return n + phi - 1


def three_ear_bound(ears: Iterable[Ear]) -> int:
    """Lemma 11: ε ≥ 3t/2, for ears that satisfy (α)(2). Each 3-ear puts two nodes into T."""
    return 3 * sum(len(ear) == 4 for ear in ears)
