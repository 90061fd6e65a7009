"""What a user does in one browser tab."""

from contextlib import ExitStack
from urllib.parse import urlsplit

from browser import free_port, server, settle
from playwright.sync_api import expect

SPOT = """({ view }, names) => {
    const [box, camera, spot] = [view.canvas.getBoundingClientRect(), view.camera(), view.spotter()];
    const spots = names.map((name) => spot([...view.picture.points].find(([, each]) => each[2] === name)[0]));
    const mean = (axis) => spots.reduce((sum, each) => sum + each[axis], 0) / spots.length;
    return [box.x + camera.x + camera.scale * mean(0), box.y + camera.y - camera.scale * mean(1)];
}"""
SERIOUS = """async () => (await axe.run()).violations.filter(({ impact }) => ["serious", "critical"].includes(impact))
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.any[0]?.message}`))"""


class Server:
    def __init__(self, **environment):
        self.port, self.running, self.environment = free_port(), ExitStack(), environment

    def start(self):
        return self.running.enter_context(server(port=self.port, environment=self.environment))

    def stop(self):
        self.running.close()


def connection(tab, *, up):
    state = tab.page.locator("[data-test-connection-state=CONNECTED]")
    expect(state).to_have_count(int(up), timeout=90_000)


class Tab:
    def __init__(self, browser, url, width=1366, height=768, beside=None, script=None, **options):
        """`beside` is another tab of the same browser. `script` runs before the page's own."""
        self.errors, self.foreign = [], []
        viewport = {"width": width, "height": height}
        self.context = beside.context if beside else browser.new_context(viewport=viewport, **options)
        self.page = page = self.context.new_page()
        if script:
            page.add_init_script(script)
        page.set_default_timeout(20_000)
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("dialog", lambda dialog: (self.errors.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: self._watch(request.url))
        page.on("websocket", lambda socket: self._watch(socket.url))
        page.goto(url)
        self.title, self.sentence = page.locator(".ecss-sentence h2"), page.locator(".ecss-sentence")
        self.counter = page.locator(".ecss-counter")
        self.verdict = page.locator(".ecss-verdict")
        self.view = page.locator(".ecss-picture .ecss-view").first
        self.view.wait_for()

    def _watch(self, url):
        parts = urlsplit(url)
        if parts.scheme not in ("blob", "data", "file") and parts.hostname != "127.0.0.1":
            self.foreign.append(url)

    def settle(self):
        settle(self.page)

    def press(self, key, times=1):
        for _ in range(times):
            self.page.keyboard.press(key)

    def judged(self):
        """Until Practice has the verdict on all inputs."""
        self.page.locator(".ecss-practice[aria-busy=false]").wait_for()

    def enter(self, move):
        self.page.keyboard.type(move)
        self.press("Enter")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True).filter(visible=True)

    def popover(self, name):
        self.page.get_by_test_id("stPopoverButton").filter(has_text=name, visible=True).click()

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=label)
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option).first.click()
        self.settle()

    def go(self, name):
        self.page.get_by_test_id("stTopNavLink").filter(has_text=name, visible=True).first.click()
        self.settle()

    def section(self, name):
        self.page.get_by_role("tab", name=name).click()
        self.settle()

    def upload(self, name, data):
        self.page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})
        self.settle()

    def paste(self, text):
        self.page.get_by_role("textbox", name="Or paste one").fill(text)
        self.button("Read it").click()
        self.settle()

    def download(self, name):
        with self.page.expect_download(timeout=120_000) as download:
            self.page.get_by_test_id("stDownloadButton").get_by_text(name).filter(visible=True).first.click()
        return download.value.path().read_bytes()

    def spot(self, *names):
        """Where a node is on the screen, or the middle of the edge between two."""
        return self.view.evaluate(SPOT, [str(name) for name in names])

    def click(self, *names):
        self.page.mouse.click(*self.spot(*names))

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down()
        mouse.move(*end, steps=8)
        mouse.up()

    def names(self):
        return self.view.evaluate("({ view }) => [...view.picture.points.values()].map((spot) => spot[2])")

    def positions(self):
        return self.view.evaluate(
            "({ view }) => [...view.picture.points.keys()].map((p) => view.spotter()(p).slice(0, 2))"
        )

    def at(self, place):
        self.page.locator(".ecss-player").evaluate("(root, place) => root.player.open(place)", place)

    def pixels(self):
        return self.page.locator(".ecss-picture canvas").evaluate_all("(all) => all.map((each) => each.toDataURL())")

    def link(self):
        self.popover("Share")
        link = self.page.get_by_label("Share link")
        self.settle()
        expect(link).not_to_be_empty()
        return link.input_value()

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible()
