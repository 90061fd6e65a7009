"""Remake the README's screenshot and GIF."""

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
