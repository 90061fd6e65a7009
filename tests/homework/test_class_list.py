import csv
import io
from pathlib import Path

import openpyxl
import pytest

from ecss.errors import ReadError
from ecss.homework.class_list import ListOptions, read_class

FOLDER = Path(__file__).parent.parent / "data" / "class-lists"
ANSWERS = list(csv.DictReader((FOLDER / "answers.tsv").read_text(encoding="utf-8").splitlines(), delimiter="\t"))


def read(text, **options):
    return read_class(text.encode(), ListOptions(**options))


@pytest.mark.parametrize("row", ANSWERS, ids=lambda row: row["file"])
def test_the_lists_of_course_systems(row):
    found = read_class((FOLDER / row["file"]).read_bytes(), ListOptions())
    assert len(found.students) == int(row["students"])
    assert not row["ids"] or tuple(row["ids"].split(",")) in zip(*found.students, strict=True)


@pytest.mark.parametrize(
    ("text", "students"),
    [
        ("One, Student\nDeux, Étudiante\nTwin, Student\n", "One, Student|Deux, Étudiante|Twin, Student"),
        ("Student, One\nTwo, Ann\n", "Student, One|Two, Ann"),
        ("Name\nLee, Ann\nBo\n", "Lee, Ann|Bo"),
        ('Ann "Annie" Lee\n"Roe, Bo"\nO"Neil, Cy', 'Ann "Annie" Lee|Roe, Bo|O"Neil, Cy'),
        ("001,Lee,Ann\n002,Roe,Bo\n", "001 Lee Ann|002 Roe Bo"),
        ("Lee\tAnn\nRoe\tBo\n", "Lee Ann|Roe Bo"),
        ("sep=;\nNom;Prénom;Numéro d’identification;Note\nLee;Ann;007;1,5\n", "Lee Ann 007"),
        ("Kurs 1\n\nRolle;Vorname;Nachname;Login\nTutor;Ann;Lee;al\nMitglied;Bo;Roe;br\n", "Ann Lee al|Bo Roe br"),
        ("Identifier,Status,Grade\nParticipant 1,None,\nParticipant 2,None,\n", "Participant 1|Participant 2"),
        ("Last Name,First Name\nDate,Ann\nPoints,\nLee,\n", "Date Ann|Lee "),
        ('Name,Email,Feedback\nAnn,a@x.org,"good,\nreally"\nBo,,\n', "Ann a@x.org|Bo "),
        ("Opiskelija,Email\nAnn,a@x.org\nBo,\n", "Ann a@x.org|Bo "),
        ("Name,ID\nAnn,#1\nBo,2\nName,ID\nCy,2\n", "Ann #1|Bo 2|Cy 2"),
        ("LastName,FirstName,ID,SIS User ID\nStudent,Test,1,77\nStudent,Test,2,\n", "Student Test 1 77"),
    ],
)
def test_no_student_is_dropped_or_merged(text, students):
    assert "|".join(" ".join(row) for row in read(text).students) == students


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Name,Email,Name,Email\nAnn,a@x,Bo,b@x\n", "--columns"),
        ("Ann Lee, Bo Roe, Cy Doe", "--header 0"),
        ('Name,Email\n"Ann,a@x\nBo,b@x\n', "Line 2: a quotation mark"),
        ('Name,Email\n"Ann,a@x\nBo",b@x\n', "Line 2: a name"),
        ("Name,Email\n", "no students"),
        ("", "no students"),
        ("<html><table>", "HTML"),
    ],
)
def test_a_doubt_names_its_cause(text, words):
    with pytest.raises(ReadError, match=words):
        read(text)


def test_the_flags_settle_it():
    assert read("a;b;c\nx;y;z\n", header=1, columns=["c", "1"]).students == [["z", "x"]]
    assert len(read("Name\nAnn\n", header=0).students) == 2
    book, file = openpyxl.Workbook(), io.BytesIO()
    for sheet, name in ((book.active, "Ann"), (book.create_sheet(), "Bo")):
        sheet.append(["Name", "ID"])
        sheet.append([name, 7])
    book.save(file)
    with pytest.raises(ReadError, match="--worksheet"):
        read_class(file.getvalue(), ListOptions())
    assert read_class(file.getvalue(), ListOptions(worksheet=2)).students == [["Bo", "7"]]


def test_an_id_is_read_as_its_cell_shows_it():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Name", "Student ID"])
    for pattern in ("00-0000", '"S"000000', r"\u0", "General"):
        book.active.append(["Ann", 124])
        book.active.cell(book.active.max_row, 2).number_format = pattern
    book.save(file)
    assert [row[1] for row in read_class(file.getvalue(), ListOptions()).students] == [
        "00-0124",
        "S000124",
        "u124",
        "124",
    ]
