"""Real Chromium against a real server. Without a browser these tests fail; they never skip."""

import pytest
from browser import chromium, server
from driver import Tab
from playwright.sync_api import expect

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def address():
    with server() as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    with chromium() as instance:
        yield instance


@pytest.fixture
def visit(browser, address):
    """Opens a browser of its own. Any script error, traceback or request to another host fails the test."""
    tabs = []

    def open_tab(path="", **options):
        tabs.append(Tab(browser, path if "://" in path else address + path, **options))
        return tabs[-1]

    yield open_tab
    faults = [(tab.errors, tab.foreign) for tab in tabs]
    tracebacks = [tab.page.get_by_test_id("stException").all_inner_texts() for tab in tabs if not tab.page.is_closed()]
    for tab in tabs:
        tab.context.close()
    assert faults == [([], [])] * len(tabs) and not any(tracebacks), (faults, tracebacks)
