"""What one student's heavy job, started in Chromium, does to the pages of another."""

import asyncio
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page

from benchmarks.classroom import PAGES, Student
from benchmarks.common import family, table

sys.path.insert(0, str(Path(__file__).parent.parent / "scripts"))
from browser import chromium, server, settle

_SECONDS = 12


def _upload(page: Page, name: str, n: int) -> Callable[[], None]:
    data = "".join(f"{u} {v}\n" for u, v in family(name, n, shuffled=True).edges).encode()
    page.get_by_test_id("stPopoverButton").filter(has_text="Upload").click()
    return lambda: page.locator("input[type=file]").set_input_files(
        {"name": "graph.txt", "mimeType": "text/plain", "buffer": data}
    )


def _with_graph(page: Page, n: int) -> None:
    _upload(page, "random short ears", n)()
    settle(page)
    page.keyboard.press("Escape")


def _search(page: Page) -> Callable[[], None]:
    _with_graph(page, 10_000)
    return page.get_by_test_id("stTopNavLink").filter(has_text="Bounds", visible=True).first.click


def _pdf(page: Page) -> Callable[[], None]:
    _with_graph(page, 200)
    page.get_by_test_id("stPopoverButton").filter(has_text="Export").click()
    page.get_by_text("PDF, a step a page").click()
    settle(page)
    return page.get_by_role("button", name="Draw all steps").click


# Each sets a page up, and returns what starts the job.
JOBS: dict[str, Callable[[Page], Callable[[], None]]] = {
    "Nothing": lambda page: lambda: None,
    "The searches of Bounds, 10,000 nodes": _search,
    "An upload of 300,000 edges": lambda page: _upload(page, "random cubic", 200_000),
    "A PDF of all steps, 200 nodes": _pdf,
}


async def _browse(url: str, ready: threading.Event, over: threading.Event) -> list[float]:
    student, waits = Student(url), []
    for page in PAGES:
        await student.visit(page)
    ready.set()
    for page in cycle(PAGES):
        if over.is_set():
            break
        await asyncio.sleep(0.1)
        waits.append(await student.visit(page))
    await student.leave()
    assert not student.errors
    return waits


def slowdown() -> None:
    rows = []
    with server() as url, chromium() as browser, ThreadPoolExecutor() as pool:
        for name, prepare in JOBS.items():
            page, ready, over = browser.new_page(), threading.Event(), threading.Event()
            page.goto(url)
            page.wait_for_selector(".ecss-player")
            start = prepare(page)
            browsing = pool.submit(asyncio.run, _browse(url, ready, over))
            ready.wait(60)
            start()
            page.wait_for_timeout(1000 * _SECONDS)
            over.set()
            waits = browsing.result()
            busy = page.locator("[data-test-script-state=running]").count()
            times = (median(waits), quantiles(waits, n=20)[-1], max(waits))
            rows.append([name, "yes" if busy else "no", *(f"{1000 * each:.0f} ms" for each in times)])
            page.close()
    table(["The other student runs", f"Still, after {_SECONDS} s", "Median wait", "95th percentile", "Slowest"], rows)
