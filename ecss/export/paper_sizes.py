"""Apart from `paper.py`, so that the command line can list them without loading what draws."""

PAPERS = {"a4": (595.3, 841.9), "letter": (612.0, 792.0)}  # in points
