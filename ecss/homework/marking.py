"""`ecss mark`: replay each hand-in on the lecturer's own graphs, through the exercises' checkers."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ecss.errors import EcssError
from ecss.exercises.catalogue import first_mistake
from ecss.formats.collector import clean
from ecss.graph_types import Progress, silent
from ecss.homework.folder import MANIFEST, SHEET, STUDENTS, Folder, open_folder, spreadsheet
from ecss.homework.hand_ins import find_hand_ins
from ecss.homework.sheet import HandIn, Sheet, sheet_from
from ecss.saving import saved
from ecss.wording import count

_MOST_MOVES = 2000  # in one answer


class Fault(NamedTuple):
    kind: str
    note: str


class Marked(NamedTuple):
    path: str
    faults: dict[str, Fault]  # by exercise


def faults_in(hand_in: HandIn, sheet: Sheet) -> dict[str, Fault]:
    faults = {}
    for task in sheet.tasks:
        key, answer = task.exercise, hand_in.answers.get(task.exercise)
        if answer is None or answer == []:
            faults[key] = Fault("no answer", f"{key}: no answer.")
        elif isinstance(answer, list) and len(answer) > _MOST_MOVES:
            faults[key] = Fault("too many moves", f"{key}: more than {_MOST_MOVES:,} moves.")
        elif wrong := first_mistake(task, answer):
            move, mistake = wrong
            where = f"{key}, move {move}" if move else key
            faults[key] = Fault(mistake.kind, f"{where}: {clean(str(mistake)).replace(' (outlined)', '')}")
    return faults


def _is_of_other_graphs(hand_in: HandIn, sheet: Sheet) -> bool:
    """Two homeworks may happen to use one code."""
    if not hand_in.sheet or hand_in.sheet == saved.packed(sheet.to_data()):
        return False
    try:
        return {task.id for task in sheet_from(saved.unpacked(hand_in.sheet)).tasks} != {
            task.id for task in sheet.tasks
        }
    except EcssError:
        return False


def mark(path: Path, hand_ins: Iterable[Path], output: Path, progress: Progress = silent) -> list[str]:
    """Writes the marks, and returns the problems and the summary, in sentences."""
    folder = open_folder(path)
    if output.resolve() in ((path / STUDENTS).resolve(), (path / MANIFEST).resolve()):
        raise EcssError(f"{output} belongs to the homework. Give the marks another name.")
    if output.suffix.lower() in (".xlsx", ".xls", ".ods", ".pdf"):
        raise EcssError("The marks are written as CSV, so give the output a name that ends in .csv.")
    found = find_hand_ins(hand_ins)
    results: dict[str, list[Marked]] = {}
    doubts: list[tuple[str, str]] = []  # each with its sheet
    for done, (name, hand_in) in enumerate(found.hand_ins):
        progress("Marking", done / len(found.hand_ins))
        if sheet := folder.sheets.get(hand_in.code):
            results.setdefault(sheet.code, []).append(Marked(name, faults_in(hand_in, sheet)))
            if _is_of_other_graphs(hand_in, sheet):
                doubts.append(
                    (
                        sheet.code,
                        f"{name} was done on other graphs than sheet {sheet.code} has: is it from another homework?",
                    )
                )
        else:
            found.problems.append((name, f"There is no sheet {hand_in.code} in this homework.", ""))
    best = {code: min(files, key=lambda each: len(each.faults)) for code, files in results.items()}

    rows: list[list[object]] = [[*folder.columns, SHEET, *folder.exercises, "total", "note"]]
    for student in folder.students:
        code, marks = student[SHEET], [""] * (len(folder.exercises) + 1)
        notes = [
            f"Not marked: {name}: {cause}" for name, cause, sheet_code in found.problems if sheet_code == code != ""
        ]
        if code in best:
            right = [int(key not in best[code].faults) for key in folder.exercises]
            marks = [*map(str, right), str(sum(right))]
            several = [f"The best of {len(results[code]):,} files counts: {best[code].path}."] * (
                len(results[code]) > 1
            )
            notes = [*(fault.note for fault in best[code].faults.values()), *several, *notes]
            notes += [doubt for sheet_code, doubt in doubts if sheet_code == code]
        rows.append(
            [*folder.cells(student), *marks, " ".join(notes) if code in best or notes else "Nothing was handed in."]
        )
    replaced = output.exists()
    try:
        output.write_bytes(spreadsheet(rows))
    except OSError as error:
        raise EcssError(f"Cannot write {output}: {error.strerror}.") from None
    problems = [f"Not marked: {name}: {cause}" for name, cause, _ in found.problems]
    problems += [doubt for _, doubt in doubts]
    passed = [f"Passed over {count(found.others, 'other file')}."] * bool(found.others)
    return [
        *problems,
        *passed,
        f"{'Replaced' if replaced else 'Wrote'} {output}.",
        *_summary(folder, list(best.values())),
    ]


def _summary(folder: Folder, marked: list[Marked]) -> list[str]:
    lines = [f"{len(marked):,} of {count(len(folder.sheets), 'student')} handed in."]
    for key in folder.exercises if marked else ():
        kinds = Counter(each.faults[key].kind for each in marked if key in each.faults)
        line = f"{key}: {len(marked) - kinds.total():,} right."
        lines += [f"{line} The commonest mistake: {kind} ({times:,})." for kind, times in kinds.most_common(1)] or [
            line
        ]
    return lines
