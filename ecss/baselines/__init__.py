"""All that is not the paper's main algorithm: other approximations, exact solvers, LPs and local search."""
