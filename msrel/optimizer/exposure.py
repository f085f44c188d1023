"""Where in a diagram each common cause ends: above that, a block is independent of the rest."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator

from msrel.model.groups import AnyGroup, Group, ParametricGroup
from msrel.model.laws import Chance

# For each element in a block, how many events that bear on it reach outside the block.
Open = dict[str, int]

_CERTAIN = Chance(1.0, 0.0)


class Exposure:
    """An event is a group's cause, or a protection giving way. A certain cause ties nothing."""

    def __init__(self, groups: Iterable[AnyGroup]) -> None:
        self._events: defaultdict[frozenset[str], list[Hashable]] = defaultdict(list)
        self.counts = Counter[str]()
        self.certain: defaultdict[str, list[str]] = defaultdict(list)  # groups, by their members
        for group in groups:
            for members, event in self._events_of(group):
                self._events[frozenset(members)].append(event)
                self.counts.update(members)

    def _events_of(self, group: AnyGroup) -> Iterator[tuple[tuple[str, ...], Hashable]]:
        if isinstance(group, ParametricGroup):
            yield group.members, (group.model, group.factors)
        elif not isinstance(group, Group):
            yield group.members, ("subsets", group.subsets)
        else:
            if group.cause == _CERTAIN:
                for member in group.members:
                    self.certain[member].append(group.name)
            else:
                yield group.members, ("cause", group.cause, group.protections and group.name)
            for each in group.protections:
                yield each.members, ("protection", each.gives_way, group.name)

    def close(self, pending: Open) -> tuple[Open, tuple[Hashable, ...]]:
        """Take off the events that are over just the open elements; those left, and the events."""
        closed: list[Hashable] = []
        while pending and (events := self._events.pop(frozenset(pending), None)):
            closed += events
            pending = {name: n - len(events) for name, n in pending.items() if n > len(events)}
        return pending, tuple(closed)
