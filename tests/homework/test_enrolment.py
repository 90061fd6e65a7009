from pathlib import Path

import pytest

from ecss.homework.class_list import ListOptions, read_class
from ecss.homework.enrolment import without_sheets
from ecss.homework.folder import Folder


def read(text):
    return read_class(text.replace(" / ", "\n").encode(), ListOptions())


@pytest.mark.parametrize(
    ("first", "second", "new"),
    [
        ("Name,Student ID / Ann Lee,001 / Bob Ray,n/a", "Name,Student ID / Cy Dee,n/a", "Cy Dee"),
        ("Name,Student ID / Bob Ray,pending", "Name,Student ID / Al New,pending / Bob Ray,002", "Al New"),
        ("ID,Name / 1,Ann Lee / 2,Cy Dee", "ID,Name / 1,Ann Lee / 2,Bob Ray / 3,Cy Dee", "Bob Ray|Cy Dee"),
        ("Name;Vorname;Kennung / Lee;Ann;0123", "Name;Vorname;Kennung / Lee;Ann;0125", "Lee"),
        ("Name;Vorname;Kennung / Lee;Ann;0123", "Name;Vorname;Kennung / Lee;Anne;0123", ""),
        ("Name,ID / Ann Lee,00123", "Name,ID / Ann Lee,123", ""),
        ("Student,SIS User ID / Lee Ann,7", "Name,Email,ID number / Ann Lee,a@x.org,007", ""),
        ("Ann Lee / Bo Roe", "Bo Roe / Ann Lee / Ann Lee", "Ann Lee"),
    ],
)
def test_no_late_student_is_taken_for_an_earlier_one(first, second, new):
    folder = Folder(Path(), ["ears"], 0, "", "a4")
    folder.students = without_sheets(folder, read(first))
    late = without_sheets(folder, read(second))
    assert "|".join(student.get("Name") or student["name"] for student in late) == new
