"""Remake the README's screenshot and GIF."""

from browser import ROOT, chromium, server, settle

from ecss.drawing.layout import placed
from ecss.examples.designed import tour
from ecss.export.files import export
from ecss.story.tell import tell

work = placed(tour())
story = tell(work)
(ROOT / "assets" / "walkthrough.gif").write_bytes(export(work, story, "gif"))

with server() as url, chromium() as browser:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto(url)
    page.wait_for_selector(".ecss-player")
    for _ in range([step.title for step in story.steps].index("Conflict: ends in two 3-ears")):
        page.keyboard.press("ArrowRight")
    settle(page)
    page.screenshot(path=ROOT / "assets" / "walkthrough.png")
