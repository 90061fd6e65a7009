"""Fonts for PNG, PDF and GIF: matplotlib's own, and the system's for the letters that it lacks."""

import logging
import threading
import unicodedata
import warnings
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import matplotlib
from matplotlib import font_manager
from matplotlib.ft2font import FT2Font
from matplotlib.textpath import TextPath
from PIL import ImageFont

from ecss.wording import listing

_OWN_FAMILY = "DejaVu Sans"
MATPLOTLIB = threading.RLock()  # its fonts and settings are shared, and each browser has a thread of its own


def own_font(bold: bool = False) -> str:
    return str(Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"))


@cache
def _opened(file: str) -> FT2Font | None:
    """None for a font that matplotlib cannot draw, or that has only a box for every letter."""
    try:
        font = FT2Font(file)
        font.set_size(10, 72)
    except (OSError, RuntimeError):
        return None
    return font if font.scalable and "lastresort" not in font.family_name.replace(" ", "").lower() else None


@cache
def _system_fonts() -> list[str]:
    """Looked up anew, as matplotlib's own list misses fonts that were installed after its first use."""
    return sorted(font_manager.findSystemFonts(), key=lambda file: ("sans" not in file.lower(), len(file), file))


@cache
def _file_with(letter: str) -> str | None:
    if letter.isascii() or unicodedata.category(letter) in ("Cc", "Cf"):  # those are not drawn
        return own_font()

    def has_it(file: str) -> bool:
        font = _opened(file)
        return bool(font and font.get_char_index(ord(letter)))

    return own_font() if has_it(own_font()) else next(filter(has_it, _system_fonts()), None)


@cache
def _family(file: str) -> str:
    font_manager.fontManager.addfont(file)
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)  # or a font with no bold face fills the log
    return FT2Font(file).family_name


def families(text: str) -> list[str]:
    """For matplotlib, which takes each letter from the first family that has it."""
    files = {_file_with(letter) for letter in text} - {own_font()}
    return [_OWN_FAMILY, *sorted(_family(file) for file in files if file)]


def outlines(text: str, size: float, *, bold: bool) -> TextPath:
    """A line of text as curves, with its letters ordered and joined."""
    with MATPLOTLIB, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # drawn as a box; see `missing_letters`
        font = font_manager.FontProperties(family=families(text), weight="bold" if bold else "normal")
        return TextPath((0, 0), text.replace("$", r"\$"), size, font)


@cache
def advance(letter: str, bold: bool) -> float:
    """A letter's width at size 1. matplotlib's font is wider than TeX's."""
    file = _file_with(letter)
    return ImageFont.truetype(own_font(bold) if file in (None, own_font()) else file, 100).getlength(letter) / 100


def missing_letters(names: Iterable[str], files: str = "") -> str:
    """A warning that names those for which no font has the letters. Empty if there are none."""
    affected = [f"“{name[:30]}”" for name in names if not all(map(_file_with, name))]
    if not affected:
        return ""
    if files:
        return (
            f"No installed font has all the letters of {listing(affected)}, so {files} show boxes. Install one of Noto."
        )
    return (
        f"No installed font has all the letters of {listing(affected)}, so PNG, PDF and GIF show boxes for them. "
        "Export HTML or SVG, which use the reader's fonts, or install a font for that script, such as one of Noto."
    )
