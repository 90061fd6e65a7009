"""A homework folder, as `ecss homework` leaves it and `ecss mark` finds it."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ecss.errors import EcssError, ReadError
from ecss.exercises import catalogue
from ecss.export.paper_sizes import PAPERS
from ecss.formats.decode import decode
from ecss.formats.json_text import parse_json
from ecss.formats.own import guarded, unguarded
from ecss.formats.read import load
from ecss.homework.class_list import split
from ecss.homework.sheet import VERSION, Sheet, check_version

MANIFEST, STUDENTS = "homework.json", "students.csv"
SHEET, LINK = "sheet", "link"  # the last two columns
_FORMAT = "ecss-homework"


@dataclass
class Folder:
    path: Path
    exercises: list[str]
    seed: int
    url: str
    paper: str
    sheets: dict[str, Sheet] = field(default_factory=dict)  # by code, in the order in which they were set
    columns: list[str] = field(default_factory=list)  # of names and ids
    students: list[dict[str, str]] = field(default_factory=list)  # with those columns, and SHEET

    def manifest(self) -> str:
        targets = {code: [task.target for task in sheet.tasks] for code, sheet in self.sheets.items()}
        options = {name: getattr(self, name) for name in ("exercises", "seed", "url", "paper")}
        return json.dumps({"format": _FORMAT, "version": VERSION, **options, "targets": targets})

    def students_csv(self) -> bytes:
        links = {code: sheet.link(self.url) for code, sheet in self.sheets.items()}
        rows = ([*self.cells(row), links.get(row[SHEET], "")] for row in self.students)
        return spreadsheet([[*self.columns, SHEET, LINK], *rows])

    def cells(self, student: dict[str, str]) -> list[str]:
        return [student.get(column, "") for column in (*self.columns, SHEET)]


def graph_file(code: str, key: str) -> str:
    return f"graphs/{code}-{key}.json"


def spreadsheet(rows: Iterable[Sequence[object]]) -> bytes:
    """CSV with the mark by which Excel knows UTF-8. No cell can be taken for a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([guarded(str(cell)) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def open_folder(path: Path) -> Folder:
    if not (path / MANIFEST).is_file():
        raise EcssError(f"{path} is not a homework folder: it has no {MANIFEST}. `ecss homework` makes one.")
    name = MANIFEST
    try:
        data = _json(path / name)
        folder = _described(path, data)
        for code, targets in data["targets"].items():
            tasks = []
            for key, target in zip(folder.exercises, targets, strict=True):
                name = graph_file(code, key)
                tasks.append(catalogue.from_data({"exercise": key, "target": target, "graph": _json(path / name)}))
            folder.sheets[code] = Sheet(code, tuple(tasks))
        name = STUDENTS
        _read_students(folder, decode(load(path / name), None, []))
    except EcssError as error:
        raise ReadError(f"{path / name}: {error}") from None
    return folder


def _json(path: Path) -> Any:
    return parse_json(decode(load(path), None, []))


def _described(path: Path, data: Any) -> Folder:
    if not isinstance(data, dict) or data.get("format") != _FORMAT:
        raise ReadError("It does not describe a homework.")
    check_version(data, "homework")
    for key, kind in {"exercises": list, "seed": int, "url": str, "paper": str, "targets": dict}.items():
        if not isinstance(data.get(key), kind):
            raise ReadError(f"The homework is damaged: its “{key}” is missing or invalid.")
    if data["paper"] not in PAPERS:
        raise ReadError("The homework is damaged: its “paper” is invalid.")
    exercises = [catalogue.exercise_for(key).key for key in data["exercises"]]
    for code, targets in data["targets"].items():
        if not re.fullmatch("[A-Z0-9]+", code) or not isinstance(targets, list) or len(targets) != len(exercises):
            raise ReadError("The homework is damaged: its “targets” are invalid.")
    return Folder(path, exercises, data["seed"], data["url"], data["paper"])


def _read_students(folder: Folder, text: str) -> None:
    """The lecturer may have added columns, or saved it again with a spreadsheet. A sheet that lost its row gets one."""
    first = text.partition("\n")[0]
    separator = next((each for each in ",;\t" if SHEET in first.replace('"', "").split(each)), None)
    if separator is None:
        raise ReadError(f"It has no column “{SHEET}”.")
    headings, *rows = ([unguarded(cell) for cell in row] for row in split(text, separator).values())
    folder.columns = [heading for heading in dict.fromkeys(headings) if heading not in (SHEET, LINK)]
    folder.students = [{SHEET: "", **dict(zip(headings, row, strict=False))} for row in rows]
    listed = {student[SHEET] for student in folder.students}
    folder.students += [{SHEET: code} for code in folder.sheets if code not in listed]
