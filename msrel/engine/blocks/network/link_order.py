"""An order of the links that keeps few vertices and few shared parts open at once."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from msrel.engine.blocks.network.reduction import Ends, Net, neighbours
from msrel.engine.graph import Graph, Node, Tally
from msrel.engine.ordering import narrow_order

# How many times over the states double, roughly, for each thing that is open.
_VERTEX = 1.6
_SHARED = 1.0
_TERMINAL = 1.0  # for each of the first two that have been met

# Costs are in states read. A search may take a share of the time that it hopes to save.
_STATES_PER_TRIAL = 300
_FEWEST_TRIALS = 3000
_MOST_TRIALS = 400_000
_HOPELESS = 1e12


def link_order(net: Net) -> list[Ends]:
    layout = _Layout(net)
    far = layout.breadth_first(net.source)[-1]
    opposite = layout.breadth_first(far)[-1]
    starts = list(dict.fromkeys([net.source, min(net.sinks), far, opposite]))
    best = min((layout.links_by(layout.breadth_first(start)) for start in starts), key=layout.cost)
    cost = layout.cost(best)
    trials = min(cost / _STATES_PER_TRIAL, _MOST_TRIALS)
    if trials > _FEWEST_TRIALS:
        best = min(best, layout.greedy(), key=layout.cost)
    breadth = 1
    while trials > _FEWEST_TRIALS and breadth < 1000:
        found = layout.beam(starts if breadth < 16 else sorted(layout.near), breadth, trials)
        if not found:
            break
        best = min(best, layout.links_by(found), key=layout.cost)
        cost = layout.cost(best)
        most = _MOST_TRIALS if cost < _HOPELESS else _MOST_TRIALS // 8
        trials = min(cost / _STATES_PER_TRIAL, most)
        breadth *= 4
    return best


class _Prefix(NamedTuple):
    """The first vertices of an order. Sets of vertices are the bits of an int."""

    cost: float
    width: float
    placed: int
    touched: int  # the placed vertices and their neighbours
    last: int
    before: "_Prefix | None"


class _Layout:
    def __init__(self, net: Net) -> None:
        self.near = {vertex: sorted(others) for vertex, others in neighbours(net.links).items()}
        self._terminals = {net.source, *net.sinks}
        self._links = sorted(net.links)
        shared = _shared_parts(net)
        self._scopes: dict[Ends, list[Hashable]] = {
            ends: [*ends, *shared[ends]] for ends in self._links
        }
        self._holders = Counter(key for scope in self._scopes.values() for key in scope)
        self._weights = {key: _VERTEX if type(key) is int else _SHARED for key in self._holders}

    def cost(self, order: Iterable[Ends]) -> float:
        left, width, met, total = dict(self._holders), 0.0, 0, 0.0
        for ends in order:
            for key in self._scopes[ends]:
                if left[key] == self._holders[key]:
                    width += self._weights[key]
                    met += key in self._terminals
                left[key] -= 1
                if not left[key]:
                    width -= self._weights[key]
            total += _states(width + _TERMINAL * min(met, 2))
        return total

    def links_by(self, vertices: Sequence[int]) -> list[Ends]:
        """A link comes with its later end; first those that finish their earlier end."""
        place = {vertex: index for index, vertex in enumerate(vertices)}
        done = {vertex: max(map(place.__getitem__, self.near[vertex])) for vertex in vertices}

        def rank(ends: Ends) -> tuple[int, int, int]:
            early, late = sorted(ends, key=place.__getitem__)
            return place[late], done[early], place[early]

        return sorted(self._links, key=rank)

    def breadth_first(self, start: int) -> list[int]:
        """Cuthill and McKee's order: the neighbours with the fewest links come first."""
        order, seen = [start], {start}
        for vertex in order:
            fresh = [other for other in self.near[vertex] if other not in seen]
            order += sorted(fresh, key=lambda other: len(self.near[other]))
            seen.update(fresh)
        return order

    def greedy(self) -> list[Ends]:
        order, _ = narrow_order(list(self._scopes.values()), self._weights)
        return [self._links[position] for position in order]

    def beam(self, starts: Iterable[int], breadth: int, trials: float) -> list[int] | None:
        """Grows the `breadth` best prefixes a vertex at a time. None if the trials run out."""
        around = {vertex: _bits(others) for vertex, others in self.near.items()}
        spans, terminals = self._spans(), _bits(self._terminals)
        prefixes = [_Prefix(0.0, 0.0, 0, _bits(starts), -1, None)]
        for _ in around:
            grown: dict[int, tuple[float, _Prefix]] = {}
            for prefix in prefixes:
                candidates = prefix.touched & ~prefix.placed
                if (trials := trials - candidates.bit_count()) < 0:
                    return None
                while candidates:
                    vertex = candidates.bit_length() - 1
                    candidates ^= 1 << vertex
                    placed, width = prefix.placed | 1 << vertex, prefix.width
                    for opens, span, weight in spans[vertex]:
                        if placed & opens:
                            width += weight * (not prefix.placed & opens)
                            width -= weight * (placed & span == span)
                    doublings = width + _TERMINAL * min((placed & terminals).bit_count(), 2)
                    cost = prefix.cost + _states(doublings)
                    touched = (prefix.touched if prefix.placed else placed) | around[vertex]
                    # What comes next is foretold by the width and by the vertices that wait.
                    merit = cost + _states(doublings) * (touched & ~placed).bit_count()
                    if placed not in grown or merit < grown[placed][0]:
                        grown[placed] = merit, _Prefix(cost, width, placed, touched, vertex, prefix)
            best = heapq.nsmallest(breadth, grown.values(), key=lambda entry: entry[0])
            prefixes = [prefix for _, prefix in best]
        order, prefix = [], prefixes[0]
        while prefix.before:
            order.append(prefix.last)
            prefix = prefix.before
        return order[::-1]

    def _spans(self) -> Mapping[int, list[tuple[int, int, float]]]:
        """By vertex, the keys it bears on: who opens each, who must be placed to close it."""
        members: defaultdict[Hashable, set[int]] = defaultdict(set)
        for ends, scope in self._scopes.items():
            for key in scope:
                members[key].update(ends)
        spans = defaultdict(list)
        for key, vertices in members.items():
            span = _bits(vertices)
            for vertex in vertices:
                spans[vertex].append(
                    (1 << key if type(key) is int else span, span, self._weights[key])
                )
        return spans


def _states(doublings: float) -> float:
    """Past all hope of an exact answer, narrower is still better, and must not overflow."""
    return float(2 ** min(doublings, 500) + doublings)


def _bits(vertices: Iterable[int]) -> int:
    return sum(1 << vertex for vertex in vertices)


def _shared_parts(net: Net) -> dict[Ends, list[Node]]:
    """For each link, what it or its ends rest on that other links do too."""
    graph = Graph(Node([*net.links.values(), *net.nodes.values()]))
    under: dict[Node, dict[Node, None]] = {}

    def scope(parts: Iterable[Node]) -> dict[Node, None]:
        found: dict[Node, None] = {}
        for part in parts:
            found |= under.get(part, {})
            if graph.uses[part] > 1 and type(part) is not Tally:
                found[part] = None
        return found

    for node in graph.order[:-1]:
        under[node] = scope(node.inputs)
    return {
        ends: list(scope([link, *(net.nodes[end] for end in ends if end in net.nodes)]))
        for ends, link in net.links.items()
    }
