"""Optima and LPs: everything that calls HiGHS, and its clock."""
