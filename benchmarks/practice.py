"""Practice and homework: one student in Chromium, a class on one server, and the two commands."""

import asyncio
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from statistics import median, quantiles
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from benchmarks.classroom import CLASS, SECONDS, Student, memory
from benchmarks.common import table
from ecss.exercises.catalogue import EXERCISES, solved
from ecss.homework.folder import open_folder

sys.path.insert(0, str(Path(__file__).parent.parent / "scripts"))
from browser import chromium, server, settle

_BETWEEN_MOVES = 5  # seconds
_HOMEWORK = 300  # students

# From the input until the frame after it, and until the frame that has the server's reply.
_TIMED = """async (label) => {
    const root = document.querySelector(".ecss-practice"), { view } = root.querySelector(".ecss-picture .ecss-view");
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const began = performance.now();
    if (label) [...root.querySelectorAll("button")].find((each) => each.textContent === label).click();
    else view.options.onClick({ node: Math.floor(Math.random() * view.picture.points.size) });
    const echoed = view.overlay.size > 0;
    await frame();
    const shown = performance.now() - began;
    while (root.getAttribute("aria-busy") === "true") await frame();
    return [echoed ? shown : null, performance.now() - began];
}"""


def _spread(times: list[float]) -> str:
    return f"{median(times):.0f} / {quantiles(times, n=20, method='inclusive')[-1]:.0f}"


def one_student() -> None:
    rows = []
    with server() as url, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(url + "practice")
        for exercise in EXERCISES.values():
            page.locator(".ecss-titles").get_by_text(exercise.title).click()
            page.locator(".ecss-practice[aria-busy=false]").wait_for()
            settle(page)
            fresh = [page.evaluate(_TIMED, size)[1] for size in ("Small", "Large", "Medium") * 7]
            clicks = []
            for _ in range(30):
                page.wait_for_timeout(150)
                clicks.append(page.evaluate(_TIMED, ""))
            echoes, verdicts = zip(*clicks, strict=True)
            rows.append([exercise.title, _spread(list(echoes)), _spread(list(verdicts)), _spread(fresh)])
    table(["Exercise", "The click shows, ms", "The verdict", "A fresh graph"], rows)


class _Practising(Student):
    """Sends what assets/web/practice/messages.js does."""

    asking = fragment = ""
    reply: dict[str, Any]

    def hear(self, message: ForwardMsg) -> None:
        component = message.delta.new_element.bidi_component
        if component.component_name == "ecss_asking":
            self.asking, self.fragment = component.id, message.delta.fragment_id
        elif component.json and (data := json.loads(component.json)).get("widget") == "practice":
            self.reply = json.loads(data["json"])["reply"]

    async def ask(self, **request: object) -> float:
        message, serial = BackMsg(), str(random.random())
        message.rerun_script.page_name, message.rerun_script.fragment_id = "practice", self.fragment
        state = json.dumps({"request": {**request, "serial": serial}})
        message.rerun_script.widget_states.widgets.add(id=self.asking, json_value=state)
        seconds = await self.send(message)
        assert self.reply["serial"] == serial and "error" not in self.reply
        return seconds


async def _class_at_work(url: str) -> tuple[list[float], list[int]]:
    waits: list[float] = []
    sizes, end = [], time.monotonic() + SECONDS

    async def work(seed: int) -> None:
        rng, student = random.Random(seed), _Practising(url)
        await asyncio.sleep(rng.uniform(0, 4 * _BETWEEN_MOVES))
        await student.visit("practice")
        while time.monotonic() < end:
            await student.ask(exercise=rng.choice(list(EXERCISES)), source={"fresh": "medium", "seed": rng.random()})
            code = student.reply["task"]["code"]
            state: object = {}
            for _ in range(12):
                await asyncio.sleep(rng.uniform(0.6, 1.4) * _BETWEEN_MOVES)
                given = {"do": "hint"} if rng.random() < 0.1 else {"pick": [str(rng.randint(1, 12))]}
                waits.append(1000 * await student.ask(want="standing", code=code, state=state, inputs=[given]))
                state = student.reply["standing"]["state"]
                if time.monotonic() > end:
                    break
        await student.leave()
        assert not student.errors

    async def watch() -> None:
        for _ in range(6):
            await asyncio.sleep(SECONDS / 6)
            sizes.append(memory())

    await asyncio.gather(*map(work, range(CLASS)), watch())
    return waits, sizes


def whole_class() -> None:
    with server() as url:
        waits, sizes = asyncio.run(_class_at_work(url))
    head = ["Verdicts", "Median / 95th percentile, ms", f"Memory in MB, every {SECONDS // 6} s"]
    table(head, [[f"{len(waits):,}", _spread(waits), ", ".join(map(str, sizes))]])


def _command(*words: object) -> str:
    began = time.perf_counter()
    subprocess.run([sys.executable, "-m", "ecss", *map(str, words)], check=True, stdout=subprocess.DEVNULL)
    return f"{time.perf_counter() - began:.1f} s"


def homework() -> None:
    rows = []
    for keys in ("ears,splice", ",".join(EXERCISES)):
        with tempfile.TemporaryDirectory() as name:
            folder, archive = Path(name, "homework"), Path(name, "hand-ins.zip")
            setting = _command("homework", "--students", _HOMEWORK, "--exercises", keys, "-o", folder)
            with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
                for code, sheet in open_folder(folder).sheets.items():
                    answers = {task.exercise: solved(task).moves for task in sheet.tasks}
                    hand_in = {"format": "ecss-hand-in", "version": 1, "sheet": code, "answers": answers}
                    file.writestr(f"{code}/hand-in.json", json.dumps(hand_in))
            marking = _command("mark", folder, archive, "-o", Path(name, "marks.csv"))
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)
        rows.append([f"`{keys}`", setting, marking, f"{peak} MB"])
    table(["Exercises", "Setting", "Marking", "Most memory"], rows)
