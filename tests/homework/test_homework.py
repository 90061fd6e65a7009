import csv
import io
import json
import shutil
import tarfile
import zipfile
from base64 import b64encode
from collections import Counter
from itertools import combinations
from pathlib import Path

import networkx as nx
import pypdfium2
import pytest

import ecss
from ecss.cli import main
from ecss.errors import ReadError
from ecss.exercises.catalogue import EXERCISES, solved
from ecss.graph_types import silent
from ecss.homework.folder import open_folder
from ecss.homework.sheet import sheet_from
from ecss.homework.variety import Variety
from ecss.practice import replies
from ecss.saving import saved

DATA = Path(__file__).parent.parent / "data"
SAMPLE = DATA / "version-1-homework"


def run(*words):
    return main([str(word) for word in words])


def table(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def text_of(path):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path.read_bytes())]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.*")}


def hand_in(sheet, **changes):
    answers = {task.exercise: solved(task).moves for task in sheet.tasks} | changes
    return json.dumps({"format": "ecss-hand-in", "version": 1, "sheet": sheet.code, "answers": answers, "other": 1})


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def test_thirty_students_get_different_graphs_and_sizes():
    variety = Variety(list(EXERCISES), 5, [])
    sheets = [variety.next_sheet() for _ in range(30)]
    for tasks in zip(*(sheet.tasks for sheet in sheets), strict=True):
        assert not any(nx.is_isomorphic(*pair) for pair in combinations([task.work.network.graph for task in tasks], 2))
        assert max(Counter(len(task.run.edges) for task in tasks).values()) <= 15
    assert Variety(list(EXERCISES), 5, sheets[:7]).next_sheet() == sheets[7]


def test_the_folder_of_a_class(tmp_path, capsys):
    canvas, folder = DATA / "class-lists" / "canvas-gradebook.csv", tmp_path / "hw"
    assert run("homework", "--class", canvas, "--url", "https://example.org/e/practice", "-o", folder) == 0
    said = capsys.readouterr().out
    assert "Found 6 students" in said and "SIS User ID" in said and "Skipped line 3" in said
    rows = table(folder / "students.csv")
    assert rows[0]["SIS User ID"] == "0012345" and rows[-1]["Student"] == "'=1+1, Student"
    for row in rows:
        address, _, code = row["link"].partition("#sheet=")
        sheet = sheet_from(saved.unpacked(code))
        assert address == "https://example.org/e/practice" and sheet == open_folder(folder).sheets[row["sheet"]]
        assert sheet == sheet_from(json.loads((folder / "sheets" / f"{sheet.code}.json").read_bytes()))
        assert nx.is_biconnected(ecss.read_graph(folder / "graphs" / f"{sheet.code}-splice.json"))
    for name, heading in (("sheets.pdf", "Homework, sheet"), ("key.pdf", "Key to sheet")):
        firsts = [page for page in text_of(folder / name) if page.startswith(heading)]
        assert [row["sheet"] in page for row, page in zip(rows, firsts, strict=True)] == [True] * 6
        assert "=1+1, Student" in firsts[-1] and "学生" in firsts[2]
    assert "frees" in text_of(folder / "key.pdf")[0] and "become" not in "".join(text_of(folder / "sheets.pdf"))
    with pytest.raises(ReadError, match="under Practice"):
        ecss.read_graph(folder / "sheets" / f"{rows[0]['sheet']}.json")


def test_the_printed_code_holds_the_link_in_black_and_white(tmp_path):
    zxing = pytest.importorskip("zxingcpp")
    run("homework", "--students", 1, "--exercises", ",".join(EXERCISES), "-o", tmp_path)
    image = pypdfium2.PdfDocument(tmp_path / "sheets.pdf")[0].render(300 / 72).to_pil()
    assert [code.text for code in zxing.read_barcodes(image)] == [table(tmp_path / "students.csv")[0]["link"]]
    assert image.convert("HSV").getextrema()[1] == (0, 0)


def test_late_students_are_added_and_nothing_else_changes(tmp_path, capsys):
    folder, names = tmp_path / "hw", tmp_path / "list.csv"
    names.write_text("Name,ID number\nTwin,01\nTwin,02\nAnn,03\nBo,\n")
    run("homework", "--class", names, "--seed", 3, "-o", folder)
    run("homework", "--class", names, "--seed", 3, "-o", tmp_path / "again")
    before, rows = contents(folder), table(folder / "students.csv")
    assert before == contents(tmp_path / "again")
    assert run("homework", "--class", names, "-o", folder) == 0 and contents(folder) == before
    names.write_text("Name,ID number\nTwin,04\nBo,05\nAnne,03\nTwin,02\n")
    assert run("homework", "--class", names, "-o", folder) == 0
    after = table(folder / "students.csv")
    assert after[:4] == rows and [(row["Name"], row["ID number"]) for row in after[4:]] == [("Twin", "04")]
    assert all(contents(folder)[name] == data for name, data in before.items() if "/" in name)
    assert text_of(folder / "sheets.pdf")[-1] == text_of(folder / "sheets-from-5.pdf")[-1]
    assert "written again" in capsys.readouterr().out
    assert run("homework", "--class", names, "--seed", 4, "-o", folder) == 2


def test_bad_requests_write_nothing(tmp_path):
    (tmp_path / "key.pdf").write_text("mine")
    for words in (
        ["-o", tmp_path],
        ["-o", tmp_path / "key.pdf"],
        ["--exercises", "nope", "-o", tmp_path / "a"],
        ["--url", "x", "-o", tmp_path / "a"],
    ):
        assert run("homework", "--students", 1, *words) == 2
    assert contents(tmp_path) == {"key.pdf": b"mine"}


def test_marking_a_course_systems_zip(tmp_path, capsys):
    run("homework", "--students", 6, "-o", tmp_path / "hw")
    a, b, c, d, e, _ = open_folder(tmp_path / "hw").sheets.values()
    splices = solved(b.tasks[1]).moves
    backwards = [
        {"ear": move["ear"][::-1], "freed": [edge[::-1] for edge in move["freed"]]} for move in solved(a.tasks[1]).moves
    ]
    tar = io.BytesIO()
    with tarfile.open(fileobj=tar, mode="w:gz") as archive:
        (tmp_path / "d").write_text(hand_in(d, ears=None), encoding="utf-16")
        archive.add(tmp_path / "d", "x/answer")
    files = {
        "a/mine.zip": zipped({"deep/what.txt": hand_in(a, splice=backwards), "__MACOSX/._x.json": b"\0\5"}),
        "b/1.json": hand_in(b, splice=[splices[0], *splices]),
        "c/old.json": hand_in(c, ears=[], splice=splices),
        "c/new.json": hand_in(c),
        "d/d.tgz": tar.getvalue(),
        "e/inner.zip": zipped({"cut.json": hand_in(e)[:80]}),
        "f/big.json": hand_in(a) + " " * 2_000_000,
        "f/other.json": hand_in(a).replace(a.code, "ZZZZ"),
        "f/bomb.zip": zipped({f"{i}.txt": bytes(1_000_000) for i in range(60)}),
        "f/broken.zip": b"PK\3\4 and no more",
        "index.html": "<p>",
    }
    (tmp_path / "all.zip").write_bytes(zipped(files))
    assert run("mark", tmp_path / "hw", tmp_path / "all.zip", "-o", tmp_path / "marks.csv") == 0
    rows, said = table(tmp_path / "marks.csv"), capsys.readouterr().out
    assert list(rows[0]) == ["student", "sheet", "ears", "splice", "total", "note"]
    assert [row["ears"] + row["splice"] + row["total"] for row in rows] == ["112", "101", "112", "011", "", ""]
    assert rows[1]["note"].startswith("splice, move 2: ") and "best of 2 files" in rows[2]["note"]
    for path, cause in (
        ("e/inner.zip/cut.json", "damaged"),
        ("big.json", "too large"),
        ("other.json", "no sheet ZZZZ"),
        ("bomb.zip", "limit"),
        ("broken.zip", "damaged"),
    ):
        assert [line for line in said.splitlines() if "all.zip/" in line and path in line and cause in line]
    assert "4 of 6 students handed in" in said and "ears: 3 right. The commonest mistake: no answer (1)" in said


def test_the_stored_folder_and_hand_in_of_version_1(tmp_path):
    """The lecturer has since added names with a spreadsheet."""
    folder = shutil.copytree(SAMPLE / "folder", tmp_path / "hw")
    code = table(folder / "students.csv")[0]["sheet"]
    (folder / "students.csv").write_bytes(f"Name;sheet\r\n=Zwölf;{code}\r\n".encode("cp1252"))
    assert run("mark", folder, SAMPLE / "hand-in.json", "-o", tmp_path / "marks.csv") == 0
    first, second = table(tmp_path / "marks.csv")
    assert (first["Name"], first["total"], second["total"]) == ("'=Zwölf", "6", "")
    reply = replies.homework({"file": b64encode((SAMPLE / "hand-in.json").read_bytes())}, silent)
    assert [each["solved"] for each in reply["answers"].values()] == [True] * 6
    link = table(SAMPLE / "folder" / "students.csv")[0]["link"].partition("#sheet=")[2]
    assert replies.homework({"link": link}, silent)["sheet"] == reply["sheet"]


def test_a_hand_in_from_other_graphs_is_marked_on_ours_and_said_to_be(tmp_path, capsys):
    run("homework", "--students", 1, "--exercises", "thin", "--seed", 1, "-o", tmp_path)
    theirs = json.loads((SAMPLE / "hand-in.json").read_bytes()) | {
        "sheet": table(tmp_path / "students.csv")[0]["sheet"]
    }
    (tmp_path / "in.json").write_text(json.dumps(theirs))
    assert run("mark", tmp_path, tmp_path / "in.json", "-o", tmp_path / "marks.xlsx") == 2
    assert run("mark", tmp_path, tmp_path / "in.json", "-o", tmp_path / "marks.csv") == 0
    assert table(tmp_path / "marks.csv")[0]["thin"] == "0" and "another homework" in capsys.readouterr().out


def test_what_a_student_wrote_stays_text_in_the_marks(tmp_path):
    (sheet, _) = open_folder(SAMPLE / "folder").sheets.values()
    (tmp_path / "in.json").write_text(hand_in(sheet, ears=[["\ud800\n=1\0", "2"]]))
    assert run("mark", SAMPLE / "folder", tmp_path / "in.json", "-o", tmp_path / "marks.csv") == 0
    assert table(tmp_path / "marks.csv")[0]["note"] == "ears, move 1: There is no node =1 ."


@pytest.mark.parametrize(
    "damage", [{"paper": "x"}, {"version": 2}, {"targets": {"../x": []}}, {"exercises": [1]}, {"format": 0}]
)
def test_a_damaged_folder_is_named(damage, tmp_path, capsys):
    manifest = shutil.copytree(SAMPLE / "folder", tmp_path / "hw") / "homework.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_bytes()) | damage))
    assert run("homework", "--students", 3, "-o", manifest.parent) == 2 and "homework.json" in capsys.readouterr().err
