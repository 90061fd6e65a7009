"""A class on one server: clients that speak Streamlit's own protocol over loopback, with no browser."""

import asyncio
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from statistics import median

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.common import table
from ecss.examples.catalogue import EXAMPLES

sys.path.insert(0, str(Path(__file__).parent.parent / "scripts"))
from browser import server

PAGES = ("", "graph", "practice", "tightness", "bounds", "compare")
CLASS, SECONDS, THINKING = 100, 180, (5, 15)  # the seconds between two actions of a student


class Student:
    def __init__(self, url: str) -> None:
        self.url, self.errors = url, 0
        self.socket: ClientConnection | None = None
        self._cached: set[str] = set()  # large messages, which a browser too is sent only once

    async def visit(self, page: str, query: str = "") -> float:
        request = BackMsg()
        request.rerun_script.page_name, request.rerun_script.query_string = page, query
        return await self.send(request)

    def hear(self, message: ForwardMsg) -> None:
        """For a student who reads the page."""

    async def send(self, request: BackMsg) -> float:
        """Seconds until the page's script has finished."""
        began = time.perf_counter()
        if not self.socket:
            address = self.url.replace("http", "ws", 1) + "_stcore/stream"
            self.socket = await connect(address, max_size=None, open_timeout=120, ping_interval=None, proxy=None)
        request.rerun_script.cached_message_hashes.extend(self._cached)
        await self.socket.send(request.SerializeToString())
        while True:
            reply = ForwardMsg.FromString(await asyncio.wait_for(self.socket.recv(decode=False), 120))
            if reply.metadata.cacheable:
                self._cached.add(reply.hash)
            self.hear(reply)
            self.errors += reply.delta.new_element.HasField("exception")
            if reply.HasField("script_finished") and reply.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return time.perf_counter() - began

    async def leave(self) -> None:
        if self.socket:
            await self.socket.close()


async def _arrive(url: str, page: str) -> list[float]:
    students = [Student(url) for _ in range(CLASS)]
    waits = await asyncio.gather(*(student.visit(page) for student in students))
    await asyncio.gather(*(student.leave() for student in students))
    assert not any(student.errors for student in students)
    return waits


@contextmanager
def one_line_app() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "line.py").write_text('import streamlit as st; st.write("Hello")\n')
        options = ["--server.address", "127.0.0.1", "--browser.gatherUsageStats", "false", "--server.port"]
        with server([sys.executable, "-m", "streamlit", "run", "line.py", *options], Path(folder)) as url:
            yield url


def arrival() -> None:
    """Each server has had one visitor to the page, the lecturer."""
    rows = []
    with one_line_app() as plain, server() as ours:
        for page in PAGES:
            asyncio.run(Student(plain).visit(""))
            asyncio.run(Student(ours).visit(page))
            theirs, waits = asyncio.run(_arrive(plain, "")), asyncio.run(_arrive(ours, page))
            times = (f"{pick(each):.1f} s" for each in (waits, theirs) for pick in (median, max))
            rows.append([f"`/{page}`", *times, f"{max(waits) / max(theirs):.2f}"])
    table(["Page", "Median wait", "Slowest", "One-line app, median", "Slowest", "Ratio of the slowest"], rows)


def memory() -> int:
    """Of the server and its workers, in MB."""
    total = 0
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            total += child.memory_info().rss
    return total // 2**20


async def _lesson(url: str) -> tuple[list[float], int, list[int]]:
    waits: list[float] = []
    sizes, end = [], time.monotonic() + SECONDS

    async def attend(seed: int) -> int:
        rng, student, page, errors = random.Random(seed), Student(url), "", 0
        query = ""
        while time.monotonic() < end:
            try:
                waits.append(await student.visit(page, query))
            except Exception:
                errors, student = errors + 1, Student(url)
            await asyncio.sleep(rng.uniform(*THINKING))
            page, query = (
                (rng.choice(PAGES), "") if rng.random() < 0.5 else (page, f"example={rng.choice(list(EXAMPLES))}")
            )
        await student.leave()
        return errors + student.errors

    async def watch() -> None:
        for _ in range(6):
            await asyncio.sleep(SECONDS / 6)
            sizes.append(memory())

    errors, _ = await asyncio.gather(asyncio.gather(*map(attend, range(CLASS))), watch())
    return waits, sum(errors), sizes


def lesson() -> None:
    with server() as url:
        waits, errors, sizes = asyncio.run(_lesson(url))
    head = ["Pages served", "Median wait", "Slowest", "Errors", f"Memory in MB, every {SECONDS // 6} s"]
    table(
        head,
        [[f"{len(waits):,}", f"{median(waits):.2f} s", f"{max(waits):.1f} s", errors, ", ".join(map(str, sizes))]],
    )
