"""The tabs of the Bounds page."""
