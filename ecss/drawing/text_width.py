"""How wide a text is, without a font at hand."""

import unicodedata
from functools import lru_cache


@lru_cache(maxsize=8192)
def text_width(text: str, size: float) -> float:
    """An estimate for any font. Text that turns out wider shrinks to fit."""
    wide = sum(unicodedata.east_asian_width(c) in "WF" or c in "mwMW" for c in text)
    narrow = sum(c in " iljtf.,:'’/()" for c in text)
    return size * (0.56 * len(text) + 0.36 * wide - 0.24 * narrow)


def shortened(name: str) -> str:
    """A node's name as sentences and pictures give it."""
    return name if len(name) <= 24 else f"{name[:23]}…"
