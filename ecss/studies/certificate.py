"""Frank's certificate for φ, checked on request by code that shares nothing with the solver."""

import networkx as nx

from ecss.algorithm import checks
from ecss.algorithm.ears import even_ears
from ecss.graph_types import Progress
from ecss.wording import count
from ecss.work import Work

_MOST_ODD_NODES = 160  # in one block's join; the check is cubic in this number


def checked(work: Work, progress: Progress) -> str:
    """The verdict on the solver's own evenmin ears, whatever start the work has."""
    solution = work.solve(start=None, ears="long", improve=False)
    for i, run in enumerate(solution._runs):
        progress("Checking the certificate", i / len(solution._runs))
        graph, join = nx.from_dict_of_lists(dict(enumerate(run.block.adj))), run.certificate.join
        odd = sum(degree % 2 for _, degree in nx.Graph(join).degree)
        if _MOST_ODD_NODES < odd < 2 * len(join):
            return (
                f"Not checked: the join has {odd:,} nodes of odd degree in one block, and the check, which takes cubic "
                f"time, is offered for up to {_MOST_ODD_NODES}."
            )
        try:
            checks.check_ears(graph, run.start)
            checks.check_join_size(len(graph), even_ears(run.start), join)
            checks.check_join(graph, join)
        except checks.CheckFailed as failure:
            return f"The certificate is wrong: {failure}."
    return (
        f"Checked independently of the solver: there are ears with {count(solution.phi or 0, 'even one')}, and a join "
        f"that proves that none have fewer. So φ = {solution.phi}."
    )
