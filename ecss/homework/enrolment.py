"""Which students of a list have a sheet already. In doubt a student is new, as one sheet too many does no harm."""

import re
from collections.abc import Callable, Iterable
from difflib import SequenceMatcher

from ecss.exercises.catalogue import EXERCISES
from ecss.homework.class_list import ClassList
from ecss.homework.folder import LINK, SHEET, Folder
from ecss.homework.headings import kind_of

Student = dict[str, str]  # by column

_RESERVED = (SHEET, LINK, "total", "note", *EXERCISES)  # the columns that we add


def without_sheets(folder: Folder, students: ClassList) -> list[Student]:
    """Each earlier row stands for one student at most, so namesakes stay apart. Adds the list's columns."""
    given = students.columns
    columns = [f"{name} ({i + 1})" if name in (*_RESERVED, *given[:i]) else name for i, name in enumerate(given)]
    waiting = [dict(zip(columns, row, strict=True)) for row in students.students]
    free = dict(enumerate(folder.students))
    waiting = _unmatched(waiting, free, _as_a_whole, lambda new, old: True)
    waiting = _unmatched(waiting, free, _ids, lambda new, old: _names_agree(new, old) and not _ids_differ(new, old))
    waiting = _unmatched(
        waiting, free, lambda each: [name_of(each)] * bool(name_of(each)), lambda new, old: not _ids_differ(new, old)
    )
    folder.columns += [column for column in columns if waiting and column not in folder.columns]
    return waiting


def _unmatched(
    waiting: list[Student],
    free: dict[int, Student],
    keys: Callable[[Student], Iterable[object]],
    are_one: Callable[[Student, Student], bool],
) -> list[Student]:
    """A student is matched to a free row that shares one of their `keys`, and that row is then taken."""
    rows: dict[object, list[int]] = {}
    for i, student in free.items():
        for key in keys(student):
            rows.setdefault(key, []).append(i)
    unmatched = []
    for student in waiting:
        found = (i for key in keys(student) for i in rows.get(key, ()) if i in free and are_one(student, free[i]))
        if (match := next(found, None)) is None:
            unmatched.append(student)
        else:
            del free[match]
    return unmatched


def _as_a_whole(student: Student) -> list[object]:
    return [frozenset((column, value) for column, value in student.items() if value and column not in (SHEET, LINK))]


def _is_name(column: str, value: str) -> bool:
    return kind_of(column) == "name" or (
        not kind_of(column) and not re.search(r"[\d@]", value) and column.startswith("column ")
    )


def name_of(student: Student) -> str:
    """Its words in a fixed order."""
    names = " ".join(value for column, value in student.items() if _is_name(column, value))
    return " ".join(sorted(names.replace(",", " ").casefold().split()))


def _ids(student: Student) -> set[tuple[str, str]]:
    """A student number or an address is the same under any heading. A stand-in such as "n/a" is no id."""
    found = set()
    for column, value in student.items():
        kind, bare = kind_of(column), value.casefold().lstrip("0")  # a spreadsheet may have dropped the zeros
        if column in (SHEET, LINK) or _is_name(column, value) or re.fullmatch(r"\W*|n/?a|none|null|pending|tbd", bare):
            continue
        if kind == "key" or re.search("@" if kind == "email" else r"[\d@]", bare):
            found.add((kind if kind in ("number", "email") and kind else column, bare))
    return found


def _ids_differ(student: Student, other: Student) -> bool:
    """By the surest kind of id that both have."""
    mine, theirs = _ids(student), _ids(other)
    shared = {kind for kind, _ in mine} & {kind for kind, _ in theirs}
    deciding = next(({kind} for kind in ("number", "email") if kind in shared), shared)
    return bool(shared) and not any(kind in deciding for kind, _ in mine & theirs)


def _names_agree(student: Student, other: Student) -> bool:
    """A name may be corrected, but with a wholly different one the id has gone to someone else."""
    mine, theirs = name_of(student), name_of(other)
    return not mine or not theirs or SequenceMatcher(None, mine, theirs).ratio() >= 0.75
