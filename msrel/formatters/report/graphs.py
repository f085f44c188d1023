"""A network in layers, by distance from its source. Each link is a vertex between its nodes."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple, TypeAlias

from msrel.formatters.report.shapes import Point, Shape, line

# A node goes by its name, and a link by its position.
Vertex: TypeAlias = str | int


class Link(NamedTuple):
    start: str
    ends: tuple[str, ...]  # a transmitter may reach several


class Graph(NamedTuple):
    source: str
    sinks: tuple[str, ...]
    links: Sequence[Link]
    directed: bool

    def edges(self) -> list[tuple[Vertex, Vertex]]:
        edges: list[tuple[Vertex, Vertex]] = []
        for index, link in enumerate(self.links):
            edges += [(link.start, index), *((index, end) for end in link.ends)]
        return edges


def layers(graph: Graph) -> list[list[Vertex]]:
    """Edges join only neighbouring layers, or neighbours in one, so none crosses a box."""
    near: defaultdict[Vertex, list[Vertex]] = defaultdict(list)
    for one, other in graph.edges():
        near[one].append(other)
        near[other].append(one)
    found: list[list[Vertex]] = []
    seen: set[Vertex] = set()
    for root in [graph.source, *graph.sinks, *(link.start for link in graph.links)]:
        layer: list[Vertex] = [] if root in seen else [root]
        while layer:
            seen.update(layer)
            found.append(layer)
            rank = {vertex: index for index, vertex in enumerate(layer)}
            fresh = dict.fromkeys(n for vertex in layer for n in near[vertex] if n not in seen)
            pull = {v: fmean(rank[n] for n in near[v] if n in rank) for v in fresh}
            layer = sorted(pull, key=pull.__getitem__)
    _untangle(found, near)
    for nodes, links in pairwise(found):
        _move_rungs(nodes, links, near)
    return [layer for layer in found if layer]


def _untangle(found: list[list[Vertex]], near: Mapping[Vertex, list[Vertex]]) -> None:
    """Move each vertex towards its neighbours on both sides, which undoes most crossings."""
    place = {v: (index + 0.5) / len(layer) for layer in found for index, v in enumerate(layer)}
    for layer in [*found[::-1], *found] * 2:
        layer.sort(key=lambda vertex: fmean(place[n] for n in near[vertex] or [vertex]))
        place.update((v, (index + 0.5) / len(layer)) for index, v in enumerate(layer))


def _move_rungs(
    nodes: list[Vertex], links: list[Vertex], near: Mapping[Vertex, list[Vertex]]
) -> None:
    """A link between neighbours in one layer stands between them."""
    for link in [each for each in links if isinstance(each, int)]:
        places = sorted(nodes.index(end) for end in near[link] if end in nodes)
        if len(near[link]) == len(places) == 2 and places[1] - places[0] == 1:
            links.remove(link)
            nodes.insert(places[1], link)


def drawn(graph: Graph, parts: Mapping[Vertex, Shape], downwards: bool, gap: float) -> Shape:
    """The layers run from left to right, or else from top to bottom."""

    def turned(along: float, across: float) -> Point:
        return (across, along) if downwards else (along, across)

    ordered = layers(graph)
    size = {vertex: turned(part.width, part.height) for vertex, part in parts.items()}
    breadth = max(sum(size[v][1] + min(gap, 20) for v in layer) for layer in ordered)
    centre: dict[Vertex, Point] = {}
    side: dict[Vertex, float] = {}
    start = 0.0
    for layer in ordered:
        depth = max(size[vertex][0] for vertex in layer)
        spare = (breadth - sum(size[vertex][1] for vertex in layer)) / len(layer)
        across = spare / 2
        for vertex in layer:
            centre[vertex], side[vertex] = (start + depth / 2, across + size[vertex][1] / 2), depth
            across += size[vertex][1] + spare
        start += depth + gap
    wires, heads = "", ""
    for one, other in graph.edges():
        (x0, y0), (x1, y1) = centre[one], centre[other]
        way = (x1 > x0) - (x1 < x0)
        bends = [(x0 + way * side[one] / 2, y0), (x1 - way * side[other] / 2, y1)]
        points = [turned(*point) for point in ((x0, y0), *bends, (x1, y1))]
        wires += line(points)
        if graph.directed and isinstance(other, str):
            heads += _arrow(points[1], points[2])
    for vertex, point in centre.items():
        (x, y), part = turned(*point), parts[vertex]
        heads += part.at(x - part.width / 2, y - part.wire)
    width, height = turned(start - gap, breadth)
    return Shape(width, height, height / 2, wires + heads)


def _arrow(start: Point, end: Point) -> str:
    """A head near the end of a wire, clear of where wires cross."""
    angle = math.atan2(end[1] - start[1], end[0] - start[0])
    x, y = (start[0] + 3 * end[0]) / 4, (start[1] + 3 * end[1]) / 4
    corners = (angle, angle + 2.4, angle - 2.4)
    return line([(x + 5 * math.cos(a), y + 5 * math.sin(a)) for a in corners], "dot")
