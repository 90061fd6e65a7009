"""A run of a solver, told as scenes. `tell.py` is the way in."""
