"""A server and a Chromium to look at it with, for the tests, the benchmarks and the README's pictures."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def server(
    command: Sequence[str] = (sys.executable, "-m", "ecss", "app", "--port"),
    folder: Path = ROOT,
    environment: Mapping[str, str] | None = None,
    port: int = 0,
) -> Iterator[str]:
    """Run the command with the port, or else a free one, as its last argument, and yield the app's address."""
    port = port or free_port()
    variables = {**os.environ, "STREAMLIT_SERVER_HEADLESS": "true", **(environment or {})}
    with subprocess.Popen([*command, str(port)], cwd=folder, env=variables, stdout=subprocess.DEVNULL) as process:
        try:
            for _ in range(600):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0 or process.poll() is not None:
                        break
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}/"
        finally:
            process.kill()


@contextmanager
def chromium() -> Iterator[Browser]:
    """The browser in ECSS_CHROMIUM, or on the PATH, or else Playwright's own."""
    with sync_playwright() as playwright:
        path = os.environ.get("ECSS_CHROMIUM") or shutil.which("chromium")
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic", "--disable-gpu"])


def settle(page: Page) -> None:
    """Wait until the widgets have reported and the script has stopped running."""
    for _ in range(2):
        page.wait_for_timeout(350)
        page.wait_for_selector("[data-test-script-state=notRunning]", timeout=120_000)
