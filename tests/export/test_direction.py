"""Right-to-left names in exports."""

import io

import networkx as nx
import numpy as np
import pypdfium2
import pytest
from defusedxml import ElementTree
from PIL import Image, ImageOps

from ecss.drawing import prose
from ecss.drawing.layout import placed
from ecss.drawing.marks import Mark, Pen, Text, xy
from ecss.drawing.palette import THEMES
from ecss.export import direction, render
from ecss.export.files import export
from ecss.export.page import Plot
from ecss.export.pdf import Page, pdf
from ecss.graphs.network import Network
from ecss.lessons.catalogue import slideshow_of
from ecss.work import Work


def line(text, size):
    return [Plot([Mark(Text(xy(20, 300), text, size, 0), Pen(fill="ink"))], (0, 0, 1280, 720))]


def blots(text):
    """The width of each patch of ink in a drawn line, from left to right."""
    png = render.image(line(text, 50), "light", "png", 1280)
    inked = (np.array(Image.open(io.BytesIO(png)).convert("L")) < 128).any(axis=0)
    return np.diff(np.flatnonzero(np.diff(inked)))[::2].tolist()


def caption(text):
    return next(direction.lines([direction.sentence(text)]))


@pytest.mark.parametrize("names", [["ש", "ו", "ם"], ["س", "ا", "7"], ["אש!", "12", "שלום"], ["مصر", "ا", "س"]])
def test_a_line_and_its_path_run_from_left_to_right(names):
    pieces = [names[0], "–", names[1], "–", names[2], "is", "1"]
    expected = pytest.approx([width for piece in pieces for width in blots(direction.isolated(piece))], abs=2)
    text = f"{prose.path(names)} is 1"
    assert blots(caption(text)) == expected
    assert blots(prose.plain(text)) != expected


def test_a_name_runs_from_right_to_left_and_joins_up():
    assert blots(caption(prose.name("שו!"))) == pytest.approx(blots("!") + blots("ו") + blots("ש"), abs=2)
    assert len(blots(caption(prose.name("سعد")))) == 1


@pytest.mark.parametrize("name", ["אחד", "سعد", "学生", "$a_b$ <i>", "é\u0301"])
def test_a_pdf_shows_a_name_as_matplotlib_does_and_keeps_its_text(name):
    plots = line(caption(prose.name(name)), 60)
    page = pypdfium2.PdfDocument(pdf([Page(plots)], THEMES["light"]))[0]
    ours = page.render().to_pil().convert("L")
    theirs = Image.open(io.BytesIO(render.image(plots, "light", "png", ours.width))).convert("L")
    assert ImageOps.invert(ours).getbbox() == pytest.approx(ImageOps.invert(theirs).getbbox(), abs=8)
    assert set(name) <= set(page.get_textpage().get_text_range())


def test_a_name_cut_by_a_line_break_is_whole_on_each_line():
    pieces = direction.sentence(f"{prose.name('תל אביב')}–{prose.name('a')}").split()
    assert list(direction.lines(pieces)) == ["\u200e\u2067תל\u2069", "\u200e\u2067אביב\u2069–a"]


def test_exports_mark_every_name_but_tikz_shows_no_mark():
    work = placed(Work(Network.from_graph(nx.wheel_graph(["אחד", "שתיים!", "القاهرة", "תל אביב"]))))
    lesson, captions = slideshow_of(work), 0
    for scene in lesson.scenes[:6]:
        svg = ElementTree.fromstring(export(lesson, "svg", scene.place))
        for text in (each.text for each in svg.iterfind(".//{*}text") if "אחד" in each.text):
            assert text.count("\u2067אחד\u2069") == text.count("אחד")
            captions += text.startswith("\u200e")
        assert b"U+20" not in export(lesson, "tex", scene.place)
    assert captions
