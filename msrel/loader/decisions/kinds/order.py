"""`order`: all of some things, or so many of them, in some order."""

import math
import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise
from random import Random
from typing import Any

from msrel.loader.decisions import places
from msrel.loader.decisions.arrangement import Arrangement
from msrel.loader.decisions.filling import Choice, Filling, key_in
from msrel.loader.decisions.kinds.family import DecisionKind, Site, alternatives
from msrel.loader.decisions.multisets import Stock, shares_of
from msrel.loader.decisions.space import Entry, Value, replaced, sequences
from msrel.loader.decisions.things import HOW_MANY, Pick, Things, read_things, without
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree

_FIRST = ("versions", 0)  # the whole list, or its first entry


@dataclass
class Order(Arrangement):
    """A value is a tuple of picks. The first `together` are sorted: their order means nothing."""

    things: Things
    least: int
    most: int
    together: int
    is_list: bool = True

    def __post_init__(self) -> None:
        self._all = self.things.picks(self.things.stock, self.things.samples()[0])
        self._ordered = self.together < self.most

    def count(self) -> int:
        return self._count

    @cached_property
    def _count(self) -> int:
        most_after = max(self.most - self.together, 0)
        by_sizes = Counter({(0, 0): 1})  # of those that are together, and of those after them
        later = self.things.total
        for space, copies in zip(self.things.spaces, self.things.stock, strict=True):
            earlier, by_sizes, own, later = by_sizes, Counter(), space.count(), later - copies
            for (first, after), ways in earlier.items():
                for n in range(max(self.least - first - after - later, 0), copies + 1):
                    for k in range(
                        max(first + n - self.together, 0), min(n, most_after - after) + 1
                    ):
                        by_sizes[first + n - k, after + k] += (
                            ways * math.comb(after + k, k) * own**n
                        )
        sizes = range(self.least, self.most + 1)
        return sum(by_sizes[min(n, self.together), max(n - self.together, 0)] for n in sizes)

    def values(self) -> Iterator[Value]:
        for share in shares_of(self.things.stock, range(self.least, self.most + 1)):
            for inner in self.things.values(share):
                if self._ordered:
                    for kinds in sequences(partial(self._unused, share)):
                        yield tuple([(kind, inner[kind]) for kind in kinds])
                else:
                    yield self.things.picks(share, inner)

    def _unused(self, share: Stock, kinds: Sequence[int]) -> list[int] | None:
        left = sorted((Counter(dict(enumerate(share))) - Counter(kinds)).elements())
        if not left:
            return None
        if (wanted := min(self.together - len(kinds), len(left))) > 0:
            lowest = max(kinds, default=0)
            left = [kind for kind in left[: len(left) - wanted + 1] if kind >= lowest]
        return list(dict.fromkeys(left))

    def draw(self, random: Random) -> Value:
        return self._tidy(self.things.shuffled(random)[: random.randint(self.least, self.most)])

    def moves(self, value: Value) -> Sequence[tuple[int, int]]:
        """A position, and the last one of a stretch from there."""
        span = self.things.farthest if self._ordered else 0
        size = len(value)
        stretches = [(at, to) for at in range(size) for to in range(at, min(at + span + 1, size))]
        return [*stretches, (size, size)]

    def changed(self, value: Value, move: tuple[int, int]) -> Iterator[Value]:
        """Swap the ends of a stretch, turn it by one either way, or reverse it."""
        start, end = move
        if start == end:
            found = self._changed_at(value, start)
            return (self._tidy(each) for each in found if self.least <= len(each) <= self.most)
        a, *mid, b = value[start : end + 1]
        stretches = (b, *mid, a), (*mid, b, a), (b, a, *mid), (b, *mid[::-1], a)
        return (self._tidy(value[:start] + each + value[end + 1 :]) for each in stretches)

    def _changed_at(self, value: Value, at: int) -> Iterator[Value]:
        """Add, drop, replace or alter one thing."""
        spare = dict.fromkeys(without(self._all, Counter(kind for kind, _ in value)))
        yield from ((*value[:at], pick, *value[at:]) for pick in spare)
        if at < len(value):
            yield value[:at] + value[at + 1 :]
            yield from (replaced(value, at, x) for x in (*spare, *self.things.variants(value[at])))

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        """A stretch of the first stays where it is; the others follow the second's order."""
        start, end = sorted(random.choices(range(len(first) + 1), k=2))
        kept = first[start:end]
        others = without(second, Counter(kind for kind, _ in kept))
        child = (*others[:start], *kept, *others[start:])
        return self._tidy(child[: max(len(first), len(second))])

    def traits(self, value: Value) -> Iterator[Hashable]:
        yield from (("has", pick) for pick in value)
        if self._ordered:
            kinds = [kind for kind, _ in value]
            yield from (("at", *each) for each in enumerate(kinds))
            yield from (("next", *sorted(pair)) for pair in pairwise(kinds))

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        position = len(filling.choices)
        entries = [entry for each in self.things.fill(value, filling) for entry in each]
        filling.choices.insert(position, Choice(self.path, [entry.tree for entry in entries]))
        return entries

    def samples(self) -> Sequence[Value]:
        found = []
        for inner in self.things.samples():
            picks = self.things.picks(self.things.stock, inner)
            for start in range(0, len(picks), self.most):
                found.append(self._tidy((picks[start:] + picks[:start])[: self.most]))
        return [*found, found[0][: self.least]]

    def _tidy(self, picks: Iterable[Pick]) -> Value:
        listed = list(picks)
        return (*sorted(listed[: self.together]), *listed[self.together :])


def _started_together(names: Tree, site: Site, most: int) -> int:
    """How many of the things are the first versions of a `software`, which start at once."""
    in_list = places.list_at(site.place)
    if in_list[-2:] != ("software", "versions") or site.place[-1] not in _FIRST:
        return 0
    if [str(step).lower() for step in site.path[:-1]] != list(map(str, site.place)):
        return 0  # within another decision
    if isinstance(names, list) and not all(isinstance(x, str) and x[:1] != "$" for x in names):
        return 0  # one may stand for several
    block: Any = site.reading.tree
    for step in site.path[: len(in_list) - 1]:
        block = block[step]
    if key_in(block, "hardware"):
        return 0
    at_once = block.get(key_in(block, "concurrency"), str(most))
    return int(at_once) if isinstance(at_once, str) and re.fullmatch("[0-9]{1,9}", at_once) else 0


def _build(fields: Fields, site: Site) -> Order:
    reader, in_list = site.reading.reader, places.list_at(site.place)
    if in_list == site.place and places.holds_block(in_list):
        message = "only one thing can stand here; put the 'choose' in a list, such as 'of'"
        raise reader.report(site.path, message)
    things = read_things(fields["order"], (*in_list, 0), site.reading)
    least = fields.get("min", 0 if "max" in fields else things.total)
    most = min(fields.get("max", things.total), things.total)
    if not most:
        raise reader.report((*site.path, "max"), "'max' must be at least 1")
    if least > most:
        raise reader.report((*site.path, "min"), f"there can be at most {most} things; lower 'min'")
    if in_list in site.reading.positional and least < most:
        message = "the number of inputs is open, so give 'weights' by name, as {small: 1, large: 2}"
        raise reader.report(site.path, message)
    together = (
        most if places.is_unordered(in_list) else _started_together(fields["order"][0], site, most)
    )
    return Order(things, least, most, together)


_KEYS = [
    Key("order", alternatives({"type": ["array", "string"]}), "The things to put in order.", True),
    Key("min", HOW_MANY, "The fewest to use; all, or 0 with 'max'.", False, ("at_least",)),
    Key("max", HOW_MANY, "The most to use; all by default.", False, ("at_most",)),
]
KIND = DecisionKind(Record("'order'", _KEYS), _build)
