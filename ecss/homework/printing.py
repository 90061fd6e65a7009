"""Sheets and their answers on paper, in black and white."""

from collections.abc import Iterator

import segno

from ecss.drawing.palette import THEMES
from ecss.drawing.text_width import shortened
from ecss.exercises.catalogue import EXERCISES, begin, solved
from ecss.exercises.framework import Attempt, Task
from ecss.export.fonts import missing_letters
from ecss.export.paper import GAP, MARGIN, SCALE, Block, Paper, beside, figure, gap, ruled, stacked, words
from ecss.export.pdf import Link, Page, pdf
from ecss.graph_types import Progress
from ecss.homework.folder import SHEET, Folder

_GREYS = {"paper": "#FFFFFF", "faint": "#B0B0B0", "muted": "#505050", "glow": "#DDDDDD"}
_BLACK_AND_WHITE = {
    tone: _GREYS.get(tone, "#FFFFFF" if tone.endswith("-tint") else "#000000") for tone in THEMES["light"]
}
_CREDIT = "After Cheriyan, Sebő and Szigeti (1998)."
_SQUARE = 1.75  # the side of a QR code's square: 0.4 mm
_LARGEST_QR = 30  # its version
_MOST_BESIDE = 14  # lines of text beside a picture


def _document(pages: Iterator[Page], paper: Paper, title: str) -> bytes:
    return pdf(pages, _BLACK_AND_WHITE, title=title, size=paper.size, scale=SCALE)


def _exercise(attempt: Attempt, number: int, lines: list[str], width: float, height: float) -> list[Block]:
    """Its title and its question, and then the picture with the lines beside it, or under it if they are many."""
    title = words(f"{number}. {EXERCISES[attempt.task.exercise].title}", width, 18, bold=True)
    wide = 0.6 * width if 0 < len(lines) <= _MOST_BESIDE else width
    picture = figure(attempt.painter().picture("", whole=True), wide, height)
    head = gap(), title, words(attempt.question(), width)
    if wide == width:
        return [stacked(*head, picture), *(words(line, width, 14) for line in lines)]
    return [stacked(*head, beside(picture, stacked(gap(), *(words(line, width - wide - GAP, 14) for line in lines))))]


def _task(task: Task, number: int, width: float) -> list[Block]:
    attempt = begin(task)
    *first, last = _exercise(attempt, number, attempt.given(), width, 300 if task.geometry.name_size else 620)
    return [*first, stacked(last, words(EXERCISES[task.exercise].to_write, width, 14, bold=True), ruled(width, 4, 32))]


def _answer(task: Task, number: int, width: float) -> list[Block]:
    attempt = solved(task)
    lines = [*attempt.written(), EXERCISES[task.exercise].other_answers]
    return _exercise(attempt, number, lines, width, 240 if task.geometry.name_size else 620)


def worksheet(task: Task) -> bytes:
    """One exercise, with its answer on a page of its own."""
    paper, title = Paper("a4"), EXERCISES[task.exercise].title
    footer = f"{_CREDIT} {task.work.note}"
    parts = {"Worksheet": _task(task, 1, paper.width), "Answer": _answer(task, 1, paper.width)}
    pages = (
        page
        for name, blocks in parts.items()
        for page in paper.pages(
            [words(f"{name}: {shortened(task.work.title)}", paper.width, 23, bold=True), *blocks], footer, name
        )
    )
    return _document(pages, paper, title)


def _who(folder: Folder, student: dict[str, str]) -> str:
    if folder.columns == ["student"] and student.get("student", "").isdecimal():
        return f"Student {student['student']}"
    return " · ".join(filter(None, folder.cells(student)[:-1]))[:300]


def sheets(folder: Folder, students: list[dict[str, str]], progress: Progress) -> bytes:
    paper = Paper(folder.paper)

    def pages() -> Iterator[Page]:
        for done, student in enumerate(each for each in students if each[SHEET] in folder.sheets):
            progress("Drawing the sheets", done / len(students))
            sheet, who = folder.sheets[student[SHEET]], _who(folder, student)
            head, link = _head(paper, sheet.code, who, sheet.link(folder.url))
            blocks = [block for i, task in enumerate(sheet.tasks, 1) for block in _task(task, i, paper.width)]
            first, *rest = paper.pages([head, *blocks], f"Sheet {sheet.code}. {_CREDIT}", f"{sheet.code}: {who}")
            yield from (first._replace(link=link), *rest)

    return _document(pages(), paper, "Homework sheets")


def _head(paper: Paper, code: str, who: str, url: str) -> tuple[Block, Link]:
    try:
        square = segno.make_qr(url, error="L", mask=2, boost_error=False)  # trying all masks takes ten times as long
        rows = [bytes(row) for row in square.matrix] if int(square.version) <= _LARGEST_QR else []
    except segno.DataOverflowError:
        rows = []
    side = _SQUARE * len(rows)
    width = paper.width - side - GAP
    way = "scan the code, or click here" if rows else "click here"
    text = stacked(
        words(f"Homework, sheet {code}", width, 23, bold=True),
        words(who, width, 17),
        words(f"Answer on this sheet, or in the app: {way}, or open the file {code}.json under Practice.", width, 14),
    )
    height, top = max(text.height, side), paper.size[1] - MARGIN
    return text._replace(height=height), Link(url, (MARGIN, top - height, MARGIN + paper.width, top), rows, side)


def key(folder: Folder, progress: Progress) -> bytes:
    paper = Paper(folder.paper)

    def pages() -> Iterator[Page]:
        for done, student in enumerate(each for each in folder.students if each[SHEET] in folder.sheets):
            progress("Drawing the key", done / len(folder.students))
            sheet, who = folder.sheets[student[SHEET]], _who(folder, student)
            blocks = [words(f"Key to sheet {sheet.code}", paper.width, 23, bold=True), words(who, paper.width, 17)]
            blocks += (block for i, task in enumerate(sheet.tasks, 1) for block in _answer(task, i, paper.width))
            yield from paper.pages(blocks, f"Key to sheet {sheet.code}.", f"{sheet.code}: {who}")

    return _document(pages(), paper, "Key to the homework")


def warning(folder: Folder) -> str:
    """About names that no installed font can draw."""
    return missing_letters((_who(folder, student) for student in folder.students), "the PDFs")
