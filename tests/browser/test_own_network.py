"""An uploaded map with names, coordinates, bridges and notices."""

import networkx as nx
from playwright.sync_api import expect
from zoo import zoo_maps

LABEL_SIZES = """({ view }) => view.figures.filter(({ id }) => id.startsWith("l"))
    .map(({ shape }) => shape[3] * view.camera().labelSize)"""


def upload_map(tab):
    network = zoo_maps()["Arpanet19728"]
    graph = nx.MultiGraph(network.named_edges + network.named_edges[:1] + [(network.nodes[0],) * 2])
    for v, (x, y) in zip(network.nodes, network.coordinates, strict=True):
        graph.nodes[v].update(x=x, y=y)
    tab.popover("Upload")
    tab.upload("map.graphml", "\n".join(nx.generate_graphml(graph)).encode())
    tab.press("Escape")
    expect(tab.sentence).to_contain_text("29 nodes and 32 edges")


def test_it_opens_spread_out_and_brief_and_the_switch_keeps_the_place(visit):
    tab = visit(reduced_motion="reduce")
    upload_map(tab)
    tab.sees("not the true map")
    spread = tab.positions()
    tab.button("Show the true map").click()
    expect(tab.button("Spread the nodes out")).to_be_visible()
    assert tab.positions() != spread
    tab.button("Spread the nodes out").click()
    expect(tab.button("Show the true map")).to_be_visible()
    expect(tab.button("Proof")).to_have_count(0)
    tab.button("Discard").click()
    expect(tab.page.locator("[data-panel=code] [aria-current]")).to_contain_text("Drop the 1-ears")
    tab.page.get_by_text("Full lesson").click()
    expect(tab.button("Proof")).to_be_visible()
    expect(tab.title).to_contain_text("Discard")


def test_notices_fold_away_the_buttons_stay_and_names_keep_their_size(visit):
    tab = visit(reduced_motion="reduce")
    upload_map(tab)
    notice = tab.page.locator(".ecss-notices p").first
    expect(notice).to_be_visible()
    expect(tab.button("Next step")).to_be_in_viewport(ratio=1)
    tab.button("Next step").click()
    expect(notice).to_be_hidden()
    tab.page.get_by_text("notes on your graph").click()
    expect(notice).to_be_visible()
    sizes = tab.view.evaluate(LABEL_SIZES)
    assert len(sizes) > 24 and all(11 <= size <= 24 for size in sizes)
    for _ in range(4):
        tab.button("Zoom in").click()
    assert tab.view.evaluate(LABEL_SIZES) == sizes
