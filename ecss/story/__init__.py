"""A run of the solver, retold as steps: what changes in the picture, one sentence, and the numbers."""
