"""The app's timings, in headless Chromium."""

import sys
import time
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page

from benchmarks.classroom import one_line_app
from benchmarks.common import family, table

sys.path.insert(0, str(Path(__file__).parent.parent / "scripts"))
from browser import chromium, server, settle

# From the key press until the frame after it has been painted.
_STEPS = """async () => {
    const times = [], steps = +document.querySelector(".ecss-counter").textContent.split("/")[1];
    for (let step = 1; step < Math.min(steps, 200); step += 1) {
        await new Promise((done) => setTimeout(done, 30));
        const began = performance.now();
        document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        times.push(performance.now() - began);
    }
    return times;
}"""


def _first_picture(page: Page, name: str, n: int) -> float:
    """From choosing a file with no coordinates until its picture stands."""
    graph = family(name, n, shuffled=True)
    data = "".join(f"{u} {v}\n" for u, v in graph.edges).encode()
    began = time.perf_counter()
    page.locator("input[type=file]").set_input_files(
        {"name": f"{name} {n}.txt", "mimeType": "text/plain", "buffer": data}
    )
    page.wait_for_function(
        "(n) => document.querySelector('.ecss-picture .ecss-view')?.view.picture?.points.size === n", arg=len(graph)
    )
    return time.perf_counter() - began


def timings() -> None:
    rows = []
    with server() as url, chromium() as browser:
        for name in ("random cubic", "grid", "random short ears"):
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(url)
            page.get_by_text("Upload").click()
            settle(page)
            row = [name]
            for n in (100, 1000, 500):
                row.append(f"{_first_picture(page, name, n):.2f} s")
                settle(page)
            page.keyboard.press("Escape")
            steps = page.evaluate(_STEPS)
            rows.append([*row[:3], f"{median(steps):.0f} ms", f"{quantiles(steps, n=20)[-1]:.0f} ms"])
            page.close()
    table(["Family", "First picture, 100 nodes", "1,000 nodes", "A step at 500 nodes, median", "95th percentile"], rows)


def first_visit() -> None:
    """In a new browser profile, so that nothing is cached, from servers that have had a visitor."""
    times: dict[str, list[float]] = {}
    with one_line_app() as plain, server() as ours, chromium() as browser:
        waits = {
            plain: "document.body?.innerText.includes('Hello')",
            ours: "document.querySelector('.ecss-picture .ecss-view')?.view.width",
        }
        for url in [plain, ours] * 10:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            began = time.perf_counter()
            page.goto(url, wait_until="commit")
            page.wait_for_function(waits[url])
            times.setdefault(url, []).append(time.perf_counter() - began)
            settle(page)
            page.close()
    theirs, mine = (median(times[url][1:]) for url in (plain, ours))
    table(
        ["Our first picture", "A one-line app's first word", "Ratio"],
        [[f"{mine:.2f} s", f"{theirs:.2f} s", f"{mine / theirs:.2f}"]],
    )
