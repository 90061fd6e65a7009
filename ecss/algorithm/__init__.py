"""The paper's algorithm. Start at `css.py`; docs/algorithm.md maps each proposition to its function."""
