"""An order of the inputs of a relay network that keeps few nodes open at once."""

from collections import Counter, defaultdict, deque
from collections.abc import Hashable, Sequence
from itertools import accumulate

from msrel.engine.blocks.relay_paths import Arcs
from msrel.engine.ordering import narrow_order

_NARROW_ENOUGH = 6  # paths in a state; below this a search costs more than it can save


def relay_order(arcs: Sequence[Arcs], source: Hashable, preferred: Sequence[int]) -> list[int]:
    """`preferred` breaks ties. Depth first suits trees and branches, and breadth first meshes."""
    deep = _sweep(arcs, source, preferred, depth_first=True)
    if _width(arcs, deep)[0] <= _NARROW_ENOUGH:
        return deep
    scopes = [list(dict.fromkeys(node for pair in arcs[at] for node in pair)) for at in preferred]
    narrow, _ = narrow_order(scopes, {node: 1.0 for scope in scopes for node in scope})
    broad = _sweep(arcs, source, preferred, depth_first=False)
    orders = (deep, broad, [preferred[index] for index in narrow])
    return min(orders, key=lambda order: _width(arcs, order))


def _sweep(
    arcs: Sequence[Arcs], source: Hashable, preferred: Sequence[int], *, depth_first: bool
) -> list[int]:
    """Topological where it can be. In a cycle, next is the input that has waited longest."""
    senders: defaultdict[Hashable, list[int]] = defaultdict(list)
    for position in reversed(preferred) if depth_first else preferred:
        for start in dict.fromkeys(start for start, _ in arcs[position]):
            senders[start].append(position)
    awaited = Counter(end for each in arcs for _, end in each)
    ready, waiting = deque(senders[source]), deque[int]()
    order = dict.fromkeys(position for position in preferred if not arcs[position])
    while ready or waiting:
        position = ready.pop() if ready and depth_first else (ready or waiting).popleft()
        if position not in order:
            order[position] = None
            for _, end in arcs[position]:
                awaited[end] -= 1
                (waiting if awaited[end] else ready).extend(senders[end])
    return list(order | dict.fromkeys(preferred))


def _width(arcs: Sequence[Arcs], order: Sequence[int]) -> tuple[int, int]:
    """About how many paths a state holds: the most after any input, and the sum over all."""
    first_in: dict[Hashable, int] = {}
    first_out: dict[Hashable, int] = {}
    last_in: dict[Hashable, int] = {}
    last_use: dict[Hashable, int] = {}
    for turn, position in enumerate(order):
        for start, end in arcs[position]:
            first_out.setdefault(start, turn)
            first_in.setdefault(end, turn)
            last_in[end] = last_use[start] = last_use[end] = turn
    ends, origins = [0] * len(order), [0] * len(order)
    for node, turn in first_in.items():
        ends[turn] += 1
        ends[last_use[node]] -= 1
        if first_out.get(node, len(order)) < last_in[node]:
            origins[first_out[node]] += 1
            origins[last_in[node]] -= 1
    widths = []
    # A sink that is passed stays in the state for as long as a path to it may still be entered.
    passed = 0
    leaves = Counter(turn for node, turn in last_in.items() if node not in first_out)
    for turn, (wanted, entered) in enumerate(
        zip(accumulate(ends), accumulate(origins), strict=True)
    ):
        passed = passed + leaves[turn] if entered else 0
        widths.append((wanted + passed) * (1 + entered))
    return max(widths), sum(widths)
