"""The tabs of the Tightness page."""
