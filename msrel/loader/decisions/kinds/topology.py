"""`topology`: any series-parallel network of some things."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations, pairwise, product
from random import Random

from msrel.loader.decisions import places
from msrel.loader.decisions.arrangement import Arrangement
from msrel.loader.decisions.filling import Choice, Filling, amended, list_of_entries
from msrel.loader.decisions.kinds.family import DecisionKind, Site, alternatives
from msrel.loader.decisions.multisets import Sizes, Stock, Tally, TooManyError, splits
from msrel.loader.decisions.space import Entry, Value, lazy_product, replaced
from msrel.loader.decisions.things import Pick, Things, read_things, without
from msrel.loader.records import Fields, Key, Record

MOST_THINGS = 40  # which also bounds the depth of the recursion here

_LEAF, _SERIES, _PARALLEL = range(3)
JOINTS = (_SERIES, _PARALLEL)
_WORDS = {_SERIES: "series", _PARALLEL: "parallel"}
_OTHER = {_SERIES: _PARALLEL, _PARALLEL: _SERIES}

Route = tuple[int, ...]
Branch = tuple[Route, Value]


@dataclass
class Topology(Arrangement):
    """A value is (_LEAF, a pick), or a joint and its sorted branches, none with that joint."""

    things: Things

    def count(self) -> int:
        return self._count * self.things.count()

    @cached_property
    def _count(self) -> int:
        try:
            return Tally().networks(self.things.stock)
        except TooManyError:
            return Tally().networks((1,) * self.things.total)

    def values(self) -> Iterator[Value]:
        stock = self.things.stock
        for inner, joint in ((x, joint) for x in self.things.values(stock) for joint in JOINTS):
            if joint == _SERIES or sum(stock) > 1:
                yield from _networks(stock, joint, inner)

    def leaves(self) -> list[Value]:
        """Each kind of thing as a network, with the first value of any decisions in it."""
        return [(_LEAF, pick) for pick in enumerate(next(self.things.values(self.things.stock)))]

    def draw(self, random: Random) -> Value:
        parts = [(_LEAF, pick) for pick in self.things.shuffled(random)]
        while len(parts) > 1:
            pair = [parts.pop(random.randrange(len(parts))) for _ in range(2)]
            parts.append(joined(random.choice(JOINTS), pair))
        return parts[0]

    def moves(self, value: Value) -> Sequence[tuple[Branch, Branch]]:
        branches = list(_branches(value))
        return list(product(branches, branches))

    def changed(self, value: Value, move: tuple[Branch, Branch]) -> Iterator[Value]:
        """Join one branch to another, or swap them; alter a thing, or change a joint."""
        (here, one), (there, other) = move
        if here == there and one[0] == _LEAF:
            yield from (_with(value, {here: (_LEAF, x)}) for x in self.things.variants(one[1]))
        elif here == there:
            yield _with(value, {here: joined(_OTHER[one[0]], one[1])})
        elif here[: len(there)] == there:  # the first is within the second
            rest = _with(other, {here[len(there) :]: None})
            yield from (_with(value, {there: joined(joint, (rest, one))}) for joint in JOINTS)
        elif there[: len(here)] != here:
            yield _with(value, {here: other, there: one})
            for joint in JOINTS:
                yield _with(value, {here: None, there: joined(joint, (other, one))})

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        """A branch of the first takes the place of one of its things in the second."""
        _, branch = random.choice(list(_branches(first)))
        wanted = Counter(kind for kind, _ in _picks(branch))
        leaves = [(route, each[1]) for route, each in _branches(second) if each[0] == _LEAF]
        random.shuffle(leaves)
        taken = [route for route, pick in leaves if not without([pick], wanted)]
        return _with(second, {**dict.fromkeys(taken), taken[0]: branch})

    def traits(self, value: Value) -> Iterator[Hashable]:
        """Whether each two things are in series or in parallel, which says all of a network."""
        yield from (("has", pick) for pick in _picks(value))
        for _, (joint, parts) in _branches(value):
            for one, other in combinations(map(_picks, parts) if joint == _SERIES else (), 2):
                yield from (tuple(sorted((a[0], b[0]))) for a, b in product(one, other))

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        position = len(filling.choices)
        filled = iter(self.things.fill(_picks(value), filling))

        def entries(branch: Value) -> list[Entry]:
            if branch[0] == _LEAF:
                return next(filled)
            inputs = [entry for part in branch[1] for entry in entries(part)]
            if len(inputs) < 2:  # a thing may be left out by a decision of its own
                return inputs
            joint = {_WORDS[branch[0]]: Entry(list_of_entries(inputs), self.path)}
            return [Entry(amended({}, joint), self.path)]

        whole = entries(value)
        filling.choices.insert(position, Choice(self.path, whole[0].tree if whole else None))
        return whole

    def samples(self) -> Sequence[Value]:
        return [
            joined(joint, [(_LEAF, pick) for pick in self.things.picks(self.things.stock, inner)])
            for inner in self.things.samples()
            for joint in JOINTS
        ]


def _networks(stock: Stock, joint: int, inner: Value) -> Iterator[Value]:
    """Those with this joint at the top, or the one thing in the stock."""
    total = sum(stock)
    if total == 1:
        yield _LEAF, (stock.index(1), inner[stock.index(1)])
        return
    for split in splits(stock, total, Sizes(1, total - 1), distinct=False):
        for parts in lazy_product([partial(_networks, x, _OTHER[joint], inner) for x in split]):
            pairs = pairwise(zip(split, parts, strict=True))
            if all(a[0] != b[0] or a[1] <= b[1] for a, b in pairs):
                yield joint, tuple(sorted(parts))


def joined(joint: int, parts: Iterable[Value]) -> Value:
    """None if there is nothing to join."""
    flat = [each for part in parts if part for each in (part[1] if part[0] == joint else (part,))]
    return (joint, tuple(sorted(flat))) if len(flat) > 1 else flat[0] if flat else None


def _branches(network: Value, route: Route = ()) -> Iterator[Branch]:
    yield route, network
    for index, part in enumerate(() if network[0] == _LEAF else network[1]):
        yield from _branches(part, (*route, index))


def _picks(network: Value) -> list[Pick]:
    return [branch[1] for _, branch in _branches(network) if branch[0] == _LEAF]


def _with(network: Value, changes: dict[Route, Value]) -> Value:
    """With other branches at these routes; None cuts one out."""
    if () in changes:
        return changes[()]
    joint, parts = network
    for index in {route[0] for route in changes}:
        within = {route[1:]: each for route, each in changes.items() if route[0] == index}
        parts = replaced(parts, index, _with(parts[index], within))
    return joined(joint, parts)


def _build(fields: Fields, site: Site) -> Topology:
    reader, place = site.reading.reader, site.place
    if place[0] != "decisions" and not places.holds_block(place):
        message = "a topology is one block; put it where a block can stand, or in [ ] in a list"
        raise reader.report(site.path, message)
    things = read_things(fields["topology"], (*place, "parallel", 0), site.reading)
    if things.total > MOST_THINGS:
        message = f"a topology takes at most {MOST_THINGS} things; join some of them in blocks"
        raise reader.report(site.path, message)
    return Topology(things)


_ABOUT = "The things to connect in series and in parallel."
_TOPOLOGY = Key("topology", alternatives({"type": ["array", "string"]}), _ABOUT, True)
KIND = DecisionKind(Record("'topology'", [_TOPOLOGY]), _build)
