"""The smallest graph with the same performance that simple, exact rules can find."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from msrel.engine.graph import Node
from msrel.engine.paths import on_the_way
from msrel.model.blocks.network import Network

Ends: TypeAlias = tuple[int, int]
Join: TypeAlias = Callable[[Sequence[Node]], Node]


class Net(NamedTuple):
    """Vertices are numbered by name, so that nothing rests on the order of the file."""

    source: int
    sinks: frozenset[int]
    directed: bool
    links: dict[Ends, Node]  # the lower end comes first, unless directed
    nodes: dict[int, Node]  # of the vertices that can fail


def reduced(block: Network, inputs: Sequence[Node], series: Join, parallel: Join) -> Net:
    names = sorted({name for ends in block.ends for name in ends})
    number = {name: index for index, name in enumerate(names)}
    nodes = dict(zip(map(number.__getitem__, block.nodes), inputs[len(block.ends) :], strict=True))
    sinks = frozenset(map(number.__getitem__, block.sinks))
    net = Net(number[block.source], sinks, block.directed, {}, nodes)
    for (tail, head), link in zip(block.ends, inputs, strict=False):
        _add(net, number[tail], number[head], link, parallel)
    _drop_irrelevant(net)
    _bypass(net, series, parallel)
    return net


def neighbours(links: Iterable[Ends]) -> defaultdict[int, set[int]]:
    near = defaultdict(set)
    for tail, head in links:
        near[tail].add(head)
        near[head].add(tail)
    return near


def _key(net: Net, tail: int, head: int) -> Ends:
    return (tail, head) if net.directed or tail < head else (head, tail)


def _add(net: Net, tail: int, head: int, link: Node, parallel: Join) -> None:
    turns_back = net.directed and (head == net.source or net.sinks == {tail})
    if tail != head and not turns_back:
        key = _key(net, tail, head)
        net.links[key] = parallel([net.links[key], link]) if key in net.links else link


def _drop_irrelevant(net: Net) -> None:
    """Drops the links that lie on no path from the source to a sink."""
    if net.directed:
        _keep(net, on_the_way(net.source, net.sinks, net.links))
    _keep(net, _between_terminals(net, neighbours(net.links)))


def _keep(net: Net, vertices: set[int]) -> None:
    for ends in [ends for ends in net.links if not vertices.issuperset(ends)]:
        del net.links[ends]


def _between_terminals(net: Net, near: Mapping[int, set[int]]) -> set[int]:
    """Leaves out every part that has no sink and hangs on one vertex, by depth-first low points.

    Each sink counts as linked to a point above the source.
    """
    depth, low = {net.source: 1}, {net.source: 1}
    parent: dict[int, int] = {}
    stack = [(net.source, iter(near[net.source]))]
    while stack:
        vertex, others = stack[-1]
        other = next(others, None)
        if other is None:
            stack.pop()
            if stack:
                low[parent[vertex]] = min(low[parent[vertex]], low[vertex])
        elif other in depth:
            low[vertex] = min(low[vertex], depth[other])
        else:
            parent[other], depth[other] = vertex, depth[vertex] + 1
            low[other] = 0 if other in net.sinks else depth[other]
            stack.append((other, iter(near[other])))
    kept = {net.source}
    for vertex, above in parent.items():
        if above in kept and low[vertex] < depth[above]:
            kept.add(vertex)
    return kept


def _bypass(net: Net, series: Join, parallel: Join) -> None:
    """Replaces each vertex with at most two neighbours by links between those."""
    near = neighbours(net.links)
    waiting = sorted(near)
    while waiting:
        vertex = waiting.pop()
        if vertex == net.source or vertex in net.sinks or len(near[vertex]) > 2:
            continue
        others = sorted(near.pop(vertex))
        own = [net.nodes[vertex]] if vertex in net.nodes else []
        for other in others:
            near[other].remove(vertex)
        ways = [others, others[::-1]] if net.directed else [others]
        for tail, head in ways if len(others) == 2 else ():
            arriving, leaving = _key(net, tail, vertex), _key(net, vertex, head)
            if arriving in net.links and leaving in net.links:
                through = series([net.links[arriving], *own, net.links[leaving]])
                _add(net, tail, head, through, parallel)
                near[tail].add(head)
                near[head].add(tail)
        for other in others:
            net.links.pop((vertex, other), None)
            net.links.pop((other, vertex), None)
        waiting += others
