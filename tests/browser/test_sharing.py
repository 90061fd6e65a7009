"""Links that reach a class, and what one user's work costs the others."""

import io
import json

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from ecss.saving import saved

COUNT_SENT = """const { send } = WebSocket.prototype;
window.sent = 0;
WebSocket.prototype.send = function (data) { window.sent += 1; return send.call(this, data); };"""


def place(tab):
    return tab.page.locator(".ecss-player").evaluate("({ player }) => player.scene.place")


def scanned(tab):
    return zxingcpp.read_barcode(Image.open(io.BytesIO(tab.page.locator(".ecss-qr").screenshot()))).text


def test_steps_are_not_sent_yet_a_reload_a_file_and_a_link_have_them(visit):
    tab = visit(script=COUNT_SENT, reduced_motion="reduce")
    tab.settle()
    x, y = tab.spot(8)
    tab.drag((x, y), (x - 40, y + 60))
    tab.settle()
    before = tab.page.evaluate("sent")
    tab.press("ArrowRight", 12)
    tab.settle()
    assert tab.page.evaluate("sent") == before
    here, positions = place(tab), tab.positions()
    tab.page.reload()
    expect(tab.counter).to_contain_text("13 / ")
    tab.settle()
    tab.press("ArrowRight")
    assert place(tab) != here
    other = visit(tab.link())
    assert (place(other), other.positions()) == (place(tab), positions)
    assert json.loads(tab.download("Save work"))["place"] == place(tab)


def test_a_short_address_opens_an_example_and_share_gives_it_back(visit, address):
    short = "?example=tight-one&size=2&lesson=sv&chapter=ears"
    tab = visit(short)
    assert place(tab).startswith("ears/") and len(tab.names()) == len(
        saved.from_link(tab.link().split("=", 1)[1]).network.nodes
    )
    expect(tab.page.get_by_label("Short address")).to_have_value(address + short)
    assert scanned(tab) == address + short
    tab.sees("This link works on this computer only")
    assert b"ecss-player" in tab.download("Download the lesson as HTML")


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("example=<b>nope", "There is no example “<b>nope”"),
        ("example=tight-one&size=-1", "The size must be a whole number"),
        ("example=opening&chapter=9", "There is no chapter “9”"),
    ],
)
def test_a_wrong_address_names_its_fault(visit, query, cause):
    visit(f"?{query}").sees(cause)


def test_an_own_graph_has_a_qr_code_and_is_shown_to_nobody_else(visit):
    tab = visit()
    tab.popover("Upload")
    tab.paste("secret b\nb c\nc secret")
    tab.press("Escape")
    link = tab.link()
    expect(tab.page.get_by_label("Short address")).to_be_hidden()
    tab.page.locator(".ecss-qr").wait_for()
    assert scanned(tab) == link
    assert "secret" in tab.names() and "secret" not in visit().names()
