"""The bounds on the current graph, and the paper's open questions tried on it."""

from ecss.ui import bounds, figures, results, shell, toolbar, verdict

shell.enter()

seconds, menu = toolbar.for_searches()
if verdict.ready(keeping=False):
    bounds.show(results.study(seconds))
with menu:
    figures.exports()
