"""Which vertices of a directed graph matter to what its source sends to its sinks."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from typing import TypeVar

Vertex = TypeVar("Vertex", bound=Hashable)


def on_the_way(
    source: Vertex, sinks: Iterable[Vertex], arcs: Collection[tuple[Vertex, Vertex]]
) -> set[Vertex]:
    """The vertices that the source can get to and that lead on to a sink.

    >>> sorted(on_the_way(0, [2], [(0, 1), (1, 2), (1, 3), (4, 2)]))
    [0, 1, 2]
    """
    return _reached([source], arcs) & _reached(sinks, [(head, tail) for tail, head in arcs])


def _reached(starts: Iterable[Vertex], arcs: Iterable[tuple[Vertex, Vertex]]) -> set[Vertex]:
    following = defaultdict(list)
    for tail, head in arcs:
        following[tail].append(head)
    found = set(starts)
    stack = list(found)
    while stack:
        fresh = set(following[stack.pop()]) - found
        found |= fresh
        stack += fresh
    return found
