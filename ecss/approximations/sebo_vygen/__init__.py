"""Sebő and Vygen's 4/3-approximation. Start at `run.py`; docs/four-thirds.md says which parts are ours."""
