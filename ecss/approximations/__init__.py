"""The approximations other than the paper's."""
