"""A user's map has room, and each step shows the nodes that it names. benchmarks/maps.py measures all maps."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from legibility import is_legible, naming_steps
from scipy.spatial.distance import pdist
from zoo import zoo_maps

from ecss.cli import main
from ecss.drawing.layout import own, roomy
from ecss.drawing.marks import Text
from ecss.examples.catalogue import ready
from ecss.examples.random_graphs import random_ears
from ecss.graphs.network import Network
from ecss.lessons.catalogue import slideshow_of
from ecss.saving.opening import read_bytes
from ecss.work import Work

MAPS = zoo_maps()


def least_gap(positions):
    points = np.array(positions)
    return pdist(points).min() / (np.ptp(points, axis=0) / (760, 560)).max()


@pytest.mark.parametrize("name", ["Arpanet19728", *list(MAPS)[::20]])
def test_room_directions_and_names(name):
    network = MAPS[name]
    positions = roomy(network)
    assert least_gap(positions) >= 36
    for axis in (0, 1):
        assert np.corrcoef(np.array([positions, own(network)])[:, :, axis].argsort().argsort())[0, 1] > 0.8
    steps = list(
        naming_steps(slideshow_of(Work(network, positions=positions, ears="splices", keep_bridges=True).with_start()))
    )
    assert sum(map(is_legible, steps)) >= 0.95 * len(steps) > 0


def test_the_measure_rejects_a_missing_name():
    scene = slideshow_of(ready("geant")).find("problem/two edges")
    picture = scene.pictures[0]
    bare = replace(
        picture, marks={key: mark for key, mark in picture.marks.items() if not isinstance(mark.shape, Text)}
    )
    assert is_legible(scene) and not is_legible(replace(scene, pictures=(bare,)))


def test_a_large_graph_names_its_nodes_and_draws_a_splice_by_itself():
    graph = nx.relabel_nodes(random_ears(400, 1), lambda v: f"Station {v}")
    slideshow = slideshow_of(Work(Network.from_graph(graph), ears="splices", brief=True).with_start())
    assert all(map(is_legible, naming_steps(slideshow)))
    for scene in (scene for scene in slideshow.scenes if scene.title.startswith("Splice:")):
        picture = scene.pictures[0]
        assert set(picture.loose) <= picture.spotlight and len(picture.spotlight) < len(picture.marks) / 4
        words = [mark.shape.text for mark in scene.panels[0].picture.marks.values() if isinstance(mark.shape, Text)]
        freed = [picture.points[end.point].name for edge in picture.loose for end in picture.marks[edge].shape[:2]]
        assert {"Before", "After", "freed", *freed} <= set(words)


def test_no_two_ears_of_the_opening_example_share_a_colour():
    for scene in slideshow_of(ready("opening")).scenes:
        edges = {
            (mark.group, mark.pen.stroke)
            for key, mark in scene.pictures[0].marks.items()
            if key[0] == "e" and mark.group
        }
        assert len({tone for _, tone in edges}) == len(edges)


def test_the_command_spreads_a_file_but_not_saved_work(tmp_path, capsys):
    network = MAPS["Arpanet19728"]
    graph = network.graph.copy()
    for v, (x, y) in zip(network.nodes, network.coordinates, strict=True):
        graph.nodes[v].clear()
        graph.nodes[v].update(x=x, y=y)
    nx.write_graphml(graph, tmp_path / "map.graphml")

    def exported(source, target, *flags):
        assert main(["export", str(tmp_path / source), "-o", str(tmp_path / target), *flags]) == 0
        return read_bytes((tmp_path / target).read_bytes()).work.positions

    assert least_gap(exported("map.graphml", "a.json")) >= 36 and "--true-map" in capsys.readouterr().err
    true = exported("map.graphml", "b.json", "--true-map")
    assert least_gap(true) < 30 and exported("b.json", "c.json") == true
