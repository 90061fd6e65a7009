"""Debian's Firefox ESR and WebKitGTK, which Playwright cannot drive. `scripts/check.py --all` runs these."""

import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager

import pytest
from browser import free_port

from ecss.cli import main

pytestmark = pytest.mark.other_browsers

OFFLINE = {
    "app.update.disabledForTesting": True,
    "app.normandy.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "toolkit.telemetry.enabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "dom.storageManager.prompt.testing": True,
}
RIGHT_ARROW, ENTER = "\ue014", "\ue007"
WATCH = "window.faults = []; addEventListener('error', (event) => faults.push(event.message));"


@contextmanager
def firefox(folder):
    from marionette_driver.marionette import Marionette

    os.environ["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1"
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    assert program, "Firefox is not installed."
    driver = Marionette(bin=program, port=free_port(), headless=True, prefs=OFFLINE, gecko_log=str(folder / "log"))
    try:
        driver.start_session()
        driver.set_window_rect(width=1366, height=900)
        yield driver.navigate, lambda code: driver.execute_script(code, sandbox=None), driver.find_element
    finally:
        driver.cleanup()


@contextmanager
def webkit(_):
    from selenium import webdriver
    from selenium.webdriver.remote.file_detector import UselessFileDetector

    port = free_port()
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x1000x24",
        "WebKitWebDriver",
        "--host=127.0.0.1",
        f"--port={port}",
    ]
    with subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL) as process:
        try:
            until(lambda: is_listening(port))
            driver = webdriver.Remote(f"http://127.0.0.1:{port}", options=webdriver.WebKitGTKOptions())
            driver.file_detector = UselessFileDetector()  # the file is on this machine
            driver.set_window_size(1366, 900)
            yield driver.get, driver.execute_script, driver.find_element
            driver.quit()
        finally:
            os.killpg(process.pid, signal.SIGTERM)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def until(condition):
    for _ in range(900):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("It did not happen within 90 s.")


@pytest.mark.parametrize("engine", [firefox, webkit])
def test_the_lesson_an_upload_an_exercise_and_the_exported_page(engine, address, tmp_path):
    (tmp_path / "ring.txt").write_text("Ayr Bath\nBath Cork\nCork Deal\nDeal Ayr\nAyr Cork\n")
    assert main(["export", str(tmp_path / "ring.txt"), "-o", str(tmp_path / "ring.html")]) == 0
    with engine(tmp_path) as (open_page, run, find):

        def text(selector):
            return run(f"return document.querySelector('{selector}')?.textContent ?? ''")

        def step_through():
            until(lambda: text(".ecss-counter"))
            run(WATCH)
            steps, underlines = int(text(".ecss-counter").split("/")[1]), set()
            for step in range(2, steps + 1):
                find("css selector", "[aria-label='Next step']").send_keys(RIGHT_ARROW)
                until(lambda step=step: text(".ecss-counter") == f"{step} / {steps}")
                style = "const word = document.querySelector('.ecss-toned'); return word && getComputedStyle(word)"
                underlines.add(run(f"{style}.textDecorationLine"))
            assert underlines == {None, "underline"}
            assert run("return window.faults") == []
            pixels = "const c = document.querySelector('.ecss-picture canvas'); return c.toDataURL().length"
            assert run(pixels) > 5000

        open_page(address)
        step_through()
        open_page(address + "graph")
        until(lambda: run("return Boolean(document.querySelector('.ecss-editor canvas'))"))
        run("[...document.querySelectorAll('[role=tab]')].find((tab) => tab.textContent === 'Upload').click()")
        until(lambda: run("return Boolean(document.querySelector('input[type=file]'))"))
        find("css selector", "input[type=file]").send_keys(str(tmp_path / "ring.txt"))
        until(lambda: "4 nodes, 5 edges" in text(".ecss-success"))
        open_page(address + "practice?exercise=bound&example=k25")
        until(lambda: "at least 10 edges" in text(".ecss-question"))
        find("css selector", ".ecss-entry input").send_keys("0 1" + ENTER)
        until(lambda: "Solved" in text(".ecss-verdict"))
        open_page((tmp_path / "ring.html").as_uri())
        step_through()
