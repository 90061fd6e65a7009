"""A student does a sheet, and the lecturer marks it."""

import json
from pathlib import Path

import pypdfium2
from playwright.sync_api import expect

from ecss.cli import main
from ecss.exercises.catalogue import solved
from ecss.homework.folder import open_folder

SAMPLE = Path(__file__).parent.parent / "data" / "version-1-homework"


def download(tab, name):
    with tab.page.expect_download() as started:
        tab.button(name).click()
    return started.value.path().read_bytes()


def test_from_the_link_to_the_marks(visit, address, tmp_path):
    main(["homework", "--students", "1", "--url", address, "-o", str(tmp_path)])
    (sheet,) = open_folder(tmp_path).sheets.values()
    ears, splices = (solved(task).moves for task in sheet.tasks)
    tab = visit(sheet.link(address))
    tab.sees(f"Homework, sheet {sheet.code}")
    assert tab.page.locator(".ecss-titles button").all_inner_texts() == ["Build ears", "Splice"]
    for name in ("Show the answer", "Worksheet", "Small"):
        expect(tab.button(name)).to_have_count(0)
    for _ in range(3):
        tab.button("Hint").click()
        tab.judged()
    expect(tab.verdict).to_contain_text("The first ear is a cycle")
    for ear in ears:
        tab.enter(" ".join(ear))
    expect(tab.verdict).to_contain_text("Solved.")
    tab.page.reload()
    expect(tab.verdict).to_contain_text("Solved.")
    half = download(tab, "Download the hand-in")
    expect(tab.verdict).to_contain_text("not handed in")
    assert json.loads(half)["answers"] == {"ears": [list(ear) for ear in ears], "splice": []} and len(half) < 2000

    other, sent = visit("practice"), []
    other.page.on("request", lambda request: sent.append(request.url))
    with other.page.expect_file_chooser() as asked:
        other.button("Open homework").click()
    asked.value.set_files({"name": "Ann.json", "mimeType": "", "buffer": half})
    other.sees(f"Homework, sheet {sheet.code}")
    other.button("Splice").click()
    other.sees("Splice until")
    for move in splices:
        for path in (move["ear"], *move["freed"]):
            other.enter(" ".join(path))
    expect(other.verdict).to_contain_text("Solved.")
    (tmp_path / "in").write_bytes(download(other, "Download the hand-in"))
    assert not any("upload" in url for url in sent)
    main(["mark", str(tmp_path), str(tmp_path / "in"), "-o", str(tmp_path / "marks.csv")])
    assert f"{sheet.code},1,1,2," in (tmp_path / "marks.csv").read_text(encoding="utf-8")


def test_any_upload_opens_a_hand_in_and_a_damaged_link_keeps_the_work(visit, address):
    tab = visit()
    tab.popover("Upload")
    tab.upload("x.json", (SAMPLE / "hand-in.json").read_bytes())
    expect(tab.page.get_by_role("img", name="solved", exact=True)).to_have_count(6)
    tab.page.goto(f"{address}practice#sheet=abcd")
    tab.sees("could not be opened")
    expect(tab.verdict).to_contain_text("Solved.")
    tab.button("Leave the homework").click()
    tab.sees("Remove edges until")
    tab.judged()
    pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(download(tab, "Worksheet"))]
    assert pages[0].startswith("Worksheet") and "That leaves" in " ".join(pages[1].split())


def test_practice_that_version_1_kept_in_the_browser(visit):
    kept = (SAMPLE / "browser.json").read_text(encoding="utf-8")
    tab = visit("practice?exercise=ears", script=f"if (!localStorage.length) Object.assign(localStorage, {kept})")
    expect(tab.verdict).to_contain_text("Ear under way: 1–6.")
    expect(tab.page.get_by_role("img", name="solved unaided")).to_have_count(1)
