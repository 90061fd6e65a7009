"""`ecss homework`: give each student who has no sheet yet a new one, and write the folder."""

import json
import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from ecss.errors import EcssError
from ecss.exercises.catalogue import exercise_for
from ecss.graph_types import Progress, silent
from ecss.homework import printing
from ecss.homework.class_list import ClassList
from ecss.homework.enrolment import name_of, without_sheets
from ecss.homework.folder import MANIFEST, SHEET, STUDENTS, Folder, graph_file, open_folder
from ecss.homework.variety import Variety
from ecss.saving import saved
from ecss.wording import count, listing

_SHEETS, _KEY = "sheets.pdf", "key.pdf"
_LOCAL = "http://localhost:8501/"


@dataclass(frozen=True)
class Choices:
    """None is the folder's own choice, or for a new folder the default."""

    exercises: Sequence[str] | None = None
    seed: int | None = None
    url: str | None = None
    paper: str | None = None


def numbered(students: int) -> ClassList:
    return ClassList(["student"], [[str(i)] for i in range(1, students + 1)])


def set_homework(path: Path, students: ClassList, choices: Choices, progress: Progress = silent) -> list[str]:
    """Returns what was done, in sentences."""
    folder = _folder(path, choices)
    earlier, waiting = len(folder.sheets), without_sheets(folder, students)
    known = set(map(name_of, folder.students)) - {""}
    if not waiting and all((path / name).exists() for name in (_SHEETS, _KEY)):
        return [f"Every student has a sheet in {path} already, so nothing was changed."]
    variety, files = Variety(folder.exercises, folder.seed, folder.sheets.values()), {}
    for done, student in enumerate(waiting):
        progress("Making graphs", done / len(waiting))
        sheet = variety.next_sheet()
        folder.sheets[sheet.code] = sheet
        folder.students.append({**student, SHEET: sheet.code})
        files[f"sheets/{sheet.code}.json"] = json.dumps(sheet.to_data()).encode()
        files |= {graph_file(sheet.code, task.exercise): saved.to_json(task.work).encode() for task in sheet.tasks}
    late = f"sheets-from-{earlier + 1}.pdf"
    if earlier and waiting:
        files[late] = printing.sheets(folder, folder.students[-len(waiting) :], progress)
    if taken := [name for name in files if (path / name).exists()]:
        raise EcssError(f"{path} already has {listing(taken)}, which would be overwritten. Move that away first.")
    files[_SHEETS], files[_KEY] = printing.sheets(folder, folder.students, progress), printing.key(folder, progress)
    _write(path, {**files, STUDENTS: folder.students_csv(), MANIFEST: folder.manifest().encode()})

    report = [
        f"Set {count(len(waiting), 'new sheet' if earlier else 'sheet')} in {path}: {', '.join(folder.exercises)}."
    ]
    if earlier:
        report.append(
            f"The {earlier:,} earlier ones are as they were. {_SHEETS}, {_KEY} and {STUDENTS} were written again, "
            "with all."
        )
        report += [f"{late} has only the new ones."] * bool(waiting)
    if namesakes := [name_of(student).title() for student in waiting if name_of(student) in known]:
        report.append(
            f"These have an earlier student's name but not their ids, so they got new sheets: {listing(namesakes)}."
        )
    if folder.url == _LOCAL:
        report.append(f"The links lead to {_LOCAL}, each student's own copy of the app. For a server, give --url.")
    if warning := printing.warning(folder):
        report.append(warning)
    return report


def _folder(path: Path, choices: Choices) -> Folder:
    keys = choices.exercises and list(dict.fromkeys(exercise_for(key.strip().lower()).key for key in choices.exercises))
    wanted = {"exercises": keys, "seed": choices.seed, "url": choices.url and _url(choices.url), "paper": choices.paper}
    given: dict[str, Any] = {name: value for name, value in wanted.items() if value is not None}
    if (path / MANIFEST).exists():
        folder = open_folder(path)
        for name, value in given.items():
            if (old := getattr(folder, name)) != value:
                old = ",".join(old) if name == "exercises" else old
                raise EcssError(f"{path} was set with --{name} {old}. Leave that flag out, or choose another folder.")
        return folder
    if path.exists() and not path.is_dir():
        raise EcssError(f"{path} is a file, not a folder.")
    if taken := [name for name in (_SHEETS, _KEY, STUDENTS) if (path / name).exists()]:
        raise EcssError(f"{path} already has {listing(taken)}, which would be overwritten. Choose another folder.")
    return replace(Folder(path, ["ears", "splice"], 0, _LOCAL, "a4"), **given)


def _url(given: str) -> str:
    """The app's own address, whichever of its pages was given."""
    try:
        parts = urlsplit(given.strip())
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https") or not parts.netloc or any(letter.isspace() for letter in given.strip()):
        raise EcssError("--url must be the app's address, such as https://example.org/ecss/.")
    return f"{parts.scheme}://{parts.netloc}{parts.path.rstrip('/').removesuffix('/practice')}/"


def _write(path: Path, files: dict[str, bytes]) -> None:
    """Nothing is in place until all is written, and the last file comes last."""
    parts = {name: path / f"{name}.part" for name in files}
    try:
        for name, data in files.items():
            parts[name].parent.mkdir(parents=True, exist_ok=True)
            parts[name].write_bytes(data)
        for name in sorted(files, key=lambda name: (name == MANIFEST, "/" in name)):  # open files fail first on Windows
            os.replace(parts[name], path / name)
    except OSError as error:
        raise EcssError(f"Cannot write to {path}: {error.strerror}. Is one of its files open?") from None
    finally:
        for part in parts.values():
            with suppress(OSError):
                part.unlink()
