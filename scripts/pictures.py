"""Remake the README's screenshots and GIF."""

from browser import ROOT, chromium, server, settle

from ecss.examples.designed import opening
from ecss.export.files import export
from ecss.lessons.catalogue import slideshow_of
from ecss.lessons.framework.driver import quick_optimum

lesson = slideshow_of(opening(), quick_optimum(opening(), 10))
(ROOT / "assets" / "walkthrough.gif").write_bytes(export(lesson, "gif"))

with server() as url, chromium() as browser:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto(url)
    page.wait_for_selector(".ecss-player")
    for _ in range(next(i for i, scene in enumerate(lesson.scenes) if scene.place.endswith(" splice"))):
        page.keyboard.press("ArrowRight")
    settle(page)
    page.screenshot(path=ROOT / "assets" / "walkthrough.png")

    page.goto(f"{url}practice?exercise=splice&example=opening")
    page.wait_for_selector(".ecss-practice[aria-busy=false]")
    for move in ("P3", "4 6"):
        page.keyboard.type(move)
        page.keyboard.press("Enter")
    settle(page)
    page.wait_for_timeout(1000)  # until the picture stands still
    page.screenshot(path=ROOT / "assets" / "practice.png")
