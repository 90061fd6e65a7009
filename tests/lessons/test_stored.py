"""The lessons are as they were stored. To accept a change, run `python tests/stored_lessons.py`."""

import numpy as np
import pytest
from PIL import Image
from stored_lessons import FOLDER, FRAMES, TRANSCRIPTS, frame, frame_path, transcript


def alike(one, other):
    """Up to the smoothing of edges, which differs a little between versions of FreeType."""
    difference = np.abs(np.asarray(one.convert("RGB"), int) - np.asarray(other.convert("RGB"), int)).max(axis=2)
    return (difference > 90).sum() <= 20


@pytest.mark.parametrize("name", TRANSCRIPTS)
def test_a_transcript(name):
    assert transcript(name) == (FOLDER / f"{name}.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "place"), FRAMES)
def test_a_frame(name, place):
    assert alike(frame(name, place), Image.open(frame_path(name, place)))


def test_the_comparison_notices_one_missing_node():
    changed = frame(*FRAMES[0])
    x, y = np.argwhere(np.asarray(changed.convert("L"))[100:400, 250:600].T < 100)[0]
    changed.paste("white", (245 + x, 90 + y, 265 + x, 110 + y))
    assert not alike(changed, frame(*FRAMES[0]))
