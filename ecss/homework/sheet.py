"""One student's sheet, and their hand-in. Whatever a release has written must open in every later one."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from ecss.errors import EcssError, ReadError
from ecss.exercises import catalogue
from ecss.exercises.framework import Task
from ecss.formats import limits
from ecss.formats.decode import decode
from ecss.formats.json_text import HAND_IN, SHEET, parse_json
from ecss.saving import saved

VERSION = 1
MOST_BYTES = 1_000_000  # of a sheet or a hand-in


@dataclass(frozen=True)
class Sheet:
    code: str
    tasks: tuple[Task, ...]

    def to_data(self) -> dict[str, Any]:
        tasks = [catalogue.to_data(task) for task in self.tasks]
        return {"format": SHEET, "version": VERSION, "sheet": self.code, "tasks": tasks}

    def link(self, url: str) -> str:
        return f"{url}practice#sheet={saved.packed(self.to_data())}"


class HandIn(NamedTuple):
    code: str
    answers: dict[str, Any]
    sheet: str  # as a link holds it, so that the hand-in can be opened again; marking never trusts it


def is_marked(data: bytes) -> bool:
    """Whether it names itself a sheet or a hand-in, however damaged it is, in UTF-8 or UTF-16."""
    return bool(re.search(f'(?:"|“)(?:{HAND_IN}|{SHEET})'.encode(), data.replace(b"\0", b"")))


def parsed(data: bytes) -> Any:
    limits.require(len(data), MOST_BYTES, "bytes in a sheet or a hand-in")
    return parse_json(decode(data, None, []))


def check_version(data: dict[str, Any], what: str) -> None:
    version = data.get("version")
    if type(version) is not int or version < 1:
        raise ReadError(f"The {what} is damaged: its “version” is missing or invalid.")
    if version > VERSION:
        raise ReadError(f"This {what} has format version {version}, from a newer ecss. Upgrade this one.")


def _code(data: dict[str, Any], what: str) -> str:
    check_version(data, what)
    code = data.get("sheet")
    if not isinstance(code, str) or not re.fullmatch("[A-Za-z0-9]{1,20}", code.strip()):
        raise ReadError(f"The {what} is damaged: its “sheet” is missing or invalid.")
    return code.strip().upper()


def sheet_from(data: Any) -> Sheet:
    if not isinstance(data, dict) or data.get("format") != SHEET:
        raise ReadError("This is neither a homework sheet nor a hand-in.")
    code, given = _code(data, "sheet"), data.get("tasks")
    if not isinstance(given, list) or not 0 < len(given) <= len(catalogue.EXERCISES):
        raise ReadError("The sheet is damaged: its “tasks” are missing or invalid.")
    try:
        tasks = tuple(map(catalogue.from_data, given))
    except EcssError as error:
        raise ReadError(f"Sheet {code} cannot be opened. {error}") from None
    if len({task.exercise for task in tasks}) < len(tasks):
        raise ReadError("The sheet is damaged: it has one exercise twice.")
    return Sheet(code, tasks)


def hand_in_from(data: Any) -> HandIn | None:
    """None for anything else."""
    if not isinstance(data, dict) or data.get("format") != HAND_IN:
        return None
    code, answers, sheet = _code(data, "hand-in"), data.get("answers"), data.get("tasks")
    if not isinstance(answers, dict):
        raise ReadError("The hand-in is damaged: its “answers” are missing or invalid.")
    return HandIn(code, answers, sheet if isinstance(sheet, str) else "")
