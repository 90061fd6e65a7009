"""What a lecturer takes away: the course with its index, the PDF and the handout."""

import re
from dataclasses import replace
from urllib.parse import unquote

import pypdfium2
import pytest

from ecss.cli import main
from ecss.examples.catalogue import ready
from ecss.export import writing
from ecss.export.page import with_failure
from ecss.lessons.catalogue import LESSONS, slideshow_of
from ecss.lessons.index import entries


def test_the_index_has_each_numbered_statement_once():
    numbers = [int(found[1]) for entry in entries() if (found := re.fullmatch(r"\w+ (\d+)", entry.name))]
    assert numbers == list(range(1, 19))


def test_every_link_of_the_course_leads_to_its_step(tmp_path):
    assert main(["course", "-o", str(tmp_path / "new")]) == 0
    links = re.findall(r'href="([\w-]+\.html)#?([^"]*)"', (tmp_path / "new" / "index.html").read_text(encoding="utf-8"))
    assert len(links) == len(LESSONS) + len(entries())
    for file, place in links:
        assert f'"place":"{unquote(place)}"' * bool(place) in (tmp_path / "new" / file).read_text(encoding="utf-8")
    assert main(["course", "-o", str(tmp_path / "new" / "index.html")]) == 2


def opened(work, **options):
    document = pypdfium2.PdfDocument(writing.contents(work, "pdf", writing.Options(**options)))
    return document, [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def test_the_pdf_has_a_title_credit_bookmarks_and_the_failed_edge():
    document, pages = opened(ready("opening"))
    scenes = slideshow_of(ready("opening")).scenes
    assert "17/12" in document.get_metadata_value("Title") and "The 17/12-approximation" in pages[0]
    assert all("Cheriyan, Sebő and Szigeti" in page for page in pages) and "has failed" in pages[0]
    marks = {mark.get_title(): mark.get_dest().get_index() for mark in document.get_toc()}
    assert marks == {scene.chapter: i for i, scene in reversed(list(enumerate(scenes)))}
    assert with_failure(scenes[0]).pictures[0].marks[scenes[0].failures.first].pen.stroke == "alert"


@pytest.mark.parametrize(("paper", "width"), [("a4", 595), ("letter", 612)])
def test_the_handout_has_the_pseudocode_each_splice_and_the_proof(paper, width):
    document, pages = opened(ready("opening"), handout=paper)
    text = " ".join(pages)
    assert len(pages) <= 7 and round(document[0].get_width()) == width
    assert all(line in text for line in LESSONS["css"].pseudocode) and "17/12 = 1 + 1/4 + 1/6" in text
    assert [page.count("Conflict:") for page in pages] == [page.count("Splice:") for page in pages]
    assert text.count("Splice:") == 3


@pytest.mark.parametrize("key", LESSONS)
def test_every_lesson_has_a_handout(key):
    work = replace(ready(LESSONS[key].example), lesson=key)
    assert slideshow_of(work).scenes[0].title in " ".join(opened(work, handout="a4")[1])
