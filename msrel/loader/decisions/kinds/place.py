"""`place`: every thing goes to one of several places, or into one of several groups."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations, islice, pairwise
from random import Random

from msrel.loader.decisions import places
from msrel.loader.decisions.arrangement import Arrangement
from msrel.loader.decisions.filling import Choice, Filling
from msrel.loader.decisions.kinds.family import DecisionKind, Site, alternatives
from msrel.loader.decisions.multisets import Sizes, Tally, TooManyError, splits
from msrel.loader.decisions.reshuffles import reshuffle
from msrel.loader.decisions.slots import Holder, read_holders
from msrel.loader.decisions.space import Entry, Value, lazy_product, replaced
from msrel.loader.decisions.things import HOW_MANY, Pick, Things, read_things, without
from msrel.loader.records import Fields, Key, Record

Shares = Sequence[Sequence[Pick]]

_LISTED = 0.1  # the share of the drawn neighbours that come from the listed moves
_OWN = 0.3  # and that alter a decision of a thing or a place, if they have any
_TRIES = 12


@dataclass
class Placing(Arrangement):
    """A value has, for each place, its sorted picks and the value of its own decisions.

    Unless the places are `distinct`, they are sorted too, and the empty ones are left out.
    A place that vanishes when empty then has the own value `()`.
    """

    things: Things
    holders: Sequence[Holder]
    sizes: Sizes
    distinct: bool
    is_list: bool = True

    def __post_init__(self) -> None:
        self._fresh = [holder.template.samples()[0] for holder in self.holders]
        inner = [*self.things.spaces, *(holder.template for holder in self.holders)]
        self._has_own = any(each.count() > 1 for each in inner)

    def count(self) -> int:
        return self._count * self.things.count()

    @cached_property
    def _count(self) -> int:
        stock, number = self.things.stock, len(self.holders)
        own = [holder.template.count() for holder in self.holders]
        try:
            if not self.distinct:
                return Tally().in_groups(stock, number, self.sizes, own[0])
            if self.sizes != (0, self.things.total) or max(own) > 1:
                return Tally().in_places(stock, self.sizes, [each.ways for each in self.holders])
        except TooManyError:
            pass  # what follows is then only an upper bound
        return math.prod(math.comb(n + number - 1, n) for n in stock) * math.prod(own)

    def values(self) -> Iterator[Value]:
        things = self.things
        for split in splits(things.stock, len(self.holders), self.sizes, self.distinct):
            held = zip(self.holders, split, strict=False)
            for own in lazy_product([partial(each.values, sum(share)) for each, share in held]):
                pairs = pairwise(zip(split, own, strict=True))
                if self.distinct or all(a[0] != b[0] or a[1] <= b[1] for a, b in pairs):
                    for inner in things.values(things.stock):
                        yield self._tidy([things.picks(share, inner) for share in split], own)

    def draw(self, random: Random) -> Value:
        """Good designs often gather things in a few places, so any number is as likely."""
        number, total, (least, most) = len(self.holders), self.things.total, self.sizes
        if least:
            fitting = [n for n in range(1, number + 1) if self.sizes.fit(total, n, exactly=True)]
            used = number if self.distinct else random.choice(fitting)
        else:
            used = random.randint(math.ceil(total / most), min(number, total))
        shares: list[list[Pick]] = [[] for _ in self.holders]
        self._deal(self.things.shuffled(random), random.sample(shares, used), random)
        return self._tidy(shares, [holder.template.draw(random) for holder in self.holders])

    def _deal(self, picks: Iterable[Pick], shares: Sequence[list[Pick]], random: Random) -> None:
        least, most = max(self.sizes.least, 1), self.sizes.most
        for pick in picks:
            short = [share for share in shares if len(share) < least]
            roomy = short or [share for share in shares if len(share) < most] or shares
            random.choice(roomy).append(pick)

    def neighbour(self, value: Value, random: Random) -> Value:
        """Mostly of single things: a change to whole places is seldom any good."""
        shares, own = self._padded(value)
        if self._has_own and random.random() < _OWN:
            at = random.randrange(len(value))
            if found := [x for x in self.changed(value, (at, at)) if x != value]:
                return random.choice(found)
        for _ in range(0 if random.random() < _LISTED else _TRIES):
            row = [list(share) for share in shares]
            reshuffle(row, random, ordered=self.distinct)
            if self._allows(row) and (other := self._tidy(row, own)) != value:
                return other
        return super().neighbour(value, random)

    def moves(self, value: Value) -> Sequence[tuple[int, int]]:
        """From one place to another, or within one. Of the empty groups, only one is needed."""
        last, span = min(len(value), len(self.holders) - 1), self.things.farthest
        return [
            (at, to)
            for at, (share, _) in enumerate(value)
            for to in sorted({*range(max(at - span, 0), min(at + span, last) + 1), last})
            if share or at == to
        ]

    def changed(self, value: Value, move: tuple[int, int]) -> Iterator[Value]:
        (shares, own), (at, to) = self._padded(value), move
        found = self._within(shares, at) if at == to else self._between(shares, at, to)
        yield from (self._tidy(each, own) for each in found if self._allows(each))
        if at == to:
            for other in self.holders[at].template.neighbours(own[at]):
                yield self._tidy(shares, replaced(own, at, other))

    def _within(self, shares: tuple[Value, ...], at: int) -> Iterator[Shares]:
        """Alter one thing. The changes to all places at once count as the first place's."""
        for index, pick in enumerate(shares[at]):
            for other in self.things.variants(pick):
                yield replaced(shares, at, replaced(shares[at], index, other))
        if at == 0 and self.distinct:
            yield from ((*shares[n:], *shares[:n]) for n in (1, -1))
        elif at == 0 and self.sizes.least > 1:  # no group can open or close one thing at a time
            picks, used = [pick for share in shares for pick in share], sum(map(bool, shares))
            for groups in {used - 1, used + 1} - {0, len(shares) + 1}:
                yield [picks[start::groups] for start in range(groups)]

    def _between(self, shares: tuple[Value, ...], at: int, to: int) -> Iterator[Shares]:
        """Move or swap single things; join, swap or shift whole places."""
        here, there = shares[at], shares[to]
        pairs = [((), here + there), *([(there, here)] if self.distinct else [])]
        for index in map(here.index, dict.fromkeys(here)):
            rest = here[:index] + here[index + 1 :]
            pairs.append((rest, (*there, here[index])))
            for other in map(there.index, dict.fromkeys(there if to < at else ())):
                pairs.append(((*rest, there[other]), replaced(there, other, here[index])))
        yield from (replaced(replaced(shares, at, mine), to, theirs) for mine, theirs in pairs)
        if self.distinct:
            others = shares[:at] + shares[at + 1 :]
            yield (*others[:to], here, *others[to:])

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        """A run of places comes whole from the first, and the others from the second."""
        (mine, own), (theirs, other) = self._padded(first), self._padded(second)
        start, end = sorted(random.sample(range(len(first) + 1), 2))
        taken = Counter(kind for share in mine[start:end] for kind, _ in share)
        outside = [*range(start), *range(end, len(mine))]
        shares = [list(share) for share in mine]
        displaced = without([pick for share in theirs[start:end] for pick in share], taken)
        for at in outside:
            shares[at] = without(theirs[at], taken)
        wanting = [shares[at] for at in outside if theirs[at] or mine[at]]
        self._deal(displaced, wanting or shares, random)
        own = (*other[:start], *own[start:end], *other[end:])
        return self._tidy(shares, own) if self._allows(shares) else random.choice((first, second))

    def traits(self, value: Value) -> Iterator[Hashable]:
        for at, (share, own) in enumerate(value):
            where = at if self.distinct else None
            yield from (("at", where, pick) for pick in share)
            yield from (("size", where, size) for size in range(len(share)))
            if own:
                yield from (("own", where, own, kind) for kind, _ in share)
            if not self.distinct:
                yield from (("with", a[0], b[0]) for a, b in combinations(share, 2))

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        position = len(filling.choices)
        filled = iter(self.things.fill((pick for share, _ in value for pick in share), filling))
        held = [[x for each in islice(filled, len(share)) for x in each] for share, _ in value]
        shown: Value = [[entry.tree for entry in entries] for entries in held]
        filling.choices.insert(position, Choice(self.path, shown))
        return [
            entry
            for holder, entries, (_, own) in zip(self.holders, held, value, strict=False)
            for entry in holder.fill(entries, own, filling)
        ]

    def samples(self) -> Sequence[Value]:
        """Every place has a turn with the most things; a few drawn designs spread them."""
        things, number = self.things, len(self.holders)
        split = next(splits(things.stock, number, self.sizes, self.distinct))
        inner, own = things.samples(), [holder.template.samples() for holder in self.holders]
        unlike = len({id(holder) for holder in self.holders})
        found = [
            self._tidy(
                [things.picks(each, inner[n % len(inner)]) for each in split[-to:] + split[:-to]],
                [each[n % len(each)] for each in own],
            )
            for to in range(unlike)
            for n in range(max(len(inner), *map(len, own)))
        ]
        return [*found, *(self.draw(Random(seed)) for seed in range(3))]

    def _padded(self, value: Value) -> tuple[tuple[Value, ...], tuple[Value, ...]]:
        """The picks and the own value of every place, the empty ones too."""
        whole = [*value, *[((), ())] * (len(self.holders) - len(value))]
        own = [mine or fresh for (_, mine), fresh in zip(whole, self._fresh, strict=True)]
        return tuple(share for share, _ in whole), tuple(own)

    def _tidy(self, shares: Shares, own: Sequence[Value]) -> Value:
        made = [
            (tuple(sorted(share)), mine if share or not holder.vanishes else ())
            for share, mine, holder in zip(shares, own, self.holders, strict=False)
        ]
        return tuple(made if self.distinct else sorted([each for each in made if each[0]]))

    def _allows(self, shares: Shares) -> bool:
        least, most = self.sizes
        return all(least <= len(share) <= most for share in shares if share or self.distinct)


def _build(fields: Fields, site: Site) -> Placing:
    reader, distinct = site.reading.reader, "into" in fields
    if distinct and "groups" in fields:
        message = "give 'into' for places that differ, or 'groups' for places that do not; not both"
        raise reader.report((*site.path, "groups"), message, at_key=True)
    holders, place = read_holders(fields, site)
    things = read_things(fields["place"], place, site.reading)
    if not distinct:
        _check_interchangeable(site)
        holders = holders * min(fields.get("groups", things.total), things.total)
    least = max(fields.get("min", 0), 0 if distinct else 1)
    sizes = Sizes(least, min(fields.get("max", things.total), things.total))
    if not sizes.most or not holders or not sizes.fit(things.total, len(holders), distinct):
        message = (
            f"{things.total} things do not fit in {len(holders)} places of {least} to "
            f"{sizes.most} each; change 'min', 'max' or '{'into' if distinct else 'groups'}'"
        )
        raise reader.report(site.path, message)
    return Placing(things, holders, sizes, distinct)


def _check_interchangeable(site: Site) -> None:
    reading = site.reading
    uses = [each for each in reading.references if site.place == ("decisions", each.name)]
    if any(each.steps for each in uses) or reading.order_matters(places.list_at(site.place)):
        message = "here it matters which place is which, so give their number with 'into'"
        raise reading.reader.report(site.path, message)


_KEYS = [
    Key("place", alternatives({"type": ["array", "string"]}), "The things to share out.", True),
    Key("into", alternatives({}), "The number of distinct places, or a template for each."),
    Key("groups", HOW_MANY, "The most groups, which are interchangeable; any number by default."),
    Key("min", HOW_MANY, "The fewest things in each place.", False, ("at_least",)),
    Key("max", HOW_MANY, "The most things in each place.", False, ("at_most",)),
    Key("each", alternatives({}), "What a place stands for, with $items or $item in it."),
]
KIND = DecisionKind(Record("'place'", _KEYS), _build)
