"""Reading a graph back from a picture's marks."""

import re

import networkx as nx

from ecss.drawing.palette import Layer


def edges_in(picture, *strokes, named=True):
    """The edges drawn with one of the strokes, or with any."""
    kinds = {(Layer.EDGE + stroke.value[0] / 10, bool(stroke.value[1])) for stroke in strokes}
    lines = [mark for key, mark in picture.marks.items() if re.match(r"e\d", key)]
    ends = [(s.start.point, s.end.point) for s, pen, _ in lines if not strokes or (pen.layer, bool(pen.dash)) in kinds]
    return [(picture.points[u].name, picture.points[v].name) for u, v in ends] if named else ends


def drawn_graph(picture):
    graph = nx.Graph(edges_in(picture, named=False))
    graph.add_nodes_from(int(key[1:]) for key in picture.marks if re.match(r"n\d", key))
    return graph


def ringed(picture):
    return [picture.points[int(key[1:])].name for key in picture.marks if re.match(r"r\d", key)]
