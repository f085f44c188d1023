"""`from`: so many things from a catalog."""

import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations_with_replacement, groupby, islice, product
from random import Random

from msrel.loader.decisions import places
from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.filling import Choice, Filling, Lot
from msrel.loader.decisions.kinds.between import Between
from msrel.loader.decisions.kinds.family import DecisionKind, Site, alternatives
from msrel.loader.decisions.space import Composite, Entry, Space, Value, replaced
from msrel.loader.decisions.things import HOW_MANY
from msrel.loader.hints import quoted, suggest
from msrel.loader.kinds import BOOLEAN, list_in
from msrel.loader.reader import Reported
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

# Changes to a longer ordered list are tried at only this many places: all would be cubic in size.
_MOST_PLACES = 24

_TRADES = ((1, 2), (2, 1), (2, 4), (4, 2), (4, 6), (6, 4))  # copies given up, and taken
_ALIKE = 0.75  # the share of draws in which all copies of a version make the same decisions


@dataclass
class Picks(Space):
    """A value has an (index of the option, its own value) for each copy that is picked.

    They are sorted unless `ordered`. An option without decisions has the one value `()`.
    """

    options: Sequence[Space]  # an `Item` of the catalog, or a `Template`
    least: int
    most: int
    mix: bool
    ordered: bool
    is_list: bool = True
    counts_copies: bool = True  # whether one name may stand for several copies in this list

    def __post_init__(self) -> None:
        self._fresh = [(index, each.samples()[0]) for index, each in enumerate(self.options)]
        self._forms = list(map(_form, self.options))
        has_templates = not all(isinstance(each, Item) for each in self.options)
        has_order = self.ordered and self.mix and self.most > 1 and len(self.options) > 1
        self._says_more_than_purchases = has_templates or has_order

    def of_counts(self, counts: Iterable[int]) -> Value:
        """The value with so many copies of each option."""
        return tuple(pick for pick, n in zip(self._fresh, counts, strict=True) for _ in range(n))

    def count(self) -> int:
        counts = [option.count() for option in self.options]
        return (self.least == 0) + sum(
            kinds**size if self.ordered else math.comb(kinds + size - 1, size)
            for kinds in ([sum(counts)] if self.mix else counts)
            for size in self._sizes()
        )

    def values(self) -> Iterator[Value]:
        if self.least == 0:
            yield ()
        pools = [[(i, inner) for inner in each.values()] for i, each in enumerate(self.options)]
        if self.mix:
            pools = [[pick for pool in pools for pick in pool]]
        for size, pool in product(self._sizes(), pools):
            if self.ordered:
                yield from product(pool, repeat=size)
            else:
                yield from map(self._tidy, combinations_with_replacement(pool, size))

    def draw(self, random: Random) -> Value:
        """Good designs seldom mix many versions, so every number of versions is as likely."""
        total = len(self.options)
        versions = random.sample(range(total), random.randint(1, total) if self.mix else 1)
        picked = random.choices(versions, k=random.randint(self.least, self.most))
        if any(self._forms) and random.random() < _ALIKE:
            alike = {index: self.options[index].draw(random) for index in versions}
            return self._tidy((index, alike[index]) for index in picked)
        return self._tidy((index, self.options[index].draw(random)) for index in picked)

    def neighbours(self, value: Value) -> Iterator[Value]:
        found = dict.fromkeys(map(self._tidy, (*self._changes(value), *self._trades(value))))
        return (other for other in found if other != value and self._allows(other))

    def _changes(self, value: Value) -> Iterator[Value]:
        """Drop, add or change one copy, change every copy of a version, or swap two."""
        versions = dict(value)
        stride = 1 + len(value) // _MOST_PLACES if self.ordered else 1
        for at, (index, inner) in islice(enumerate(value), 0, None, stride):
            if self.ordered or at == 0 or value[at - 1] != value[at]:
                yield value[:at] + value[at + 1 :]
                yield (*value[:at], value[at], *value[at:])
                yield from (replaced(value, at, pick) for pick in self._in_place_of(index, inner))
                for other in self.options[index].neighbours(inner):
                    yield replaced(value, at, (index, other))
                    yield tuple((index, other) if each[0] == index else each for each in value)
            for to in range(0, at if self.ordered else 0, stride):
                yield replaced(replaced(value, at, value[to]), to, value[at])
        stand_ins = [self._in_place_of(*each) for each in versions.items()]
        for picks in zip(self._fresh, *stand_ins, strict=True):
            for at, pick in product(
                range(0, len(value) + 1 if self.ordered else 1, stride), dict.fromkeys(picks)
            ):
                yield (*value[:at], pick, *value[at:])
            for version, pick in zip(versions, picks[1:], strict=True):
                changed = tuple(pick if each[0] == version else each for each in value)
                yield changed
                yield (pick, *changed)
                at = changed.index(pick)
                yield changed[:at] + changed[at + 1 :]

    def _trades(self, value: Value) -> Iterator[Value]:
        """Several small copies for fewer large ones, or the reverse.

        Only where copies have decisions of their own, which a way round by single changes loses.
        """
        for pick in dict.fromkeys(value) if any(self._forms) and not self.ordered else ():
            at, copies = value.index(pick), value.count(pick)
            for other, (out, back) in product(self._in_place_of(*pick), _TRADES):
                if out <= copies and other != pick:
                    yield (*value[:at], *[other] * back, *value[at + out :])

    def _in_place_of(self, index: int, inner: Value) -> list[Value]:
        """A copy of each option. One with decisions of the same form takes over their values."""
        return [
            (pick[0], inner) if form == self._forms[index] else pick
            for pick, form in zip(self._fresh, self._forms, strict=True)
        ]

    def traits(self, value: Value) -> Iterable[Hashable] | None:
        """Copies of a version are akin, whatever their own decisions."""
        if self.ordered or not any(self._forms):
            return None
        versions = [("version", index) for index, _ in value]
        return [*value, *versions, *(("size", size) for size in range(len(value)))]

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        size = random.randint(*sorted((len(first), len(second))))
        if self.ordered:
            cut = random.randint(0, min(len(first), len(second)))
            child = first[:cut] + second[cut:]
        elif self.mix:
            child = random.sample(first + second, size)
        else:
            child = random.choices(first or second, k=size)
        return self._tidy(child) if self._allows(child) else random.choice((first, second))

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        entries: list[Entry] = []
        shown: list[Tree] = []
        position = len(filling.choices)
        for (index, inner), run in groupby(value):
            option, copies = self.options[index], len(list(run))
            if type(option) is Item and self.counts_copies:
                entries += option.fill(inner, filling, copies)
                shown += [option.name] * copies
                continue
            for _ in range(copies):
                mark = filling.mark()
                entries += (own := option.fill(inner, filling))
                filling.attribute(mark)
                shown += _shown(option, own, filling.lots[mark[1] :])
        if filling.held is not None or self._says_more_than_purchases:
            filling.choices.insert(position, Choice(self.path, shown))
        return entries

    def samples(self) -> Sequence[Value]:
        every = [(i, inner) for i, each in enumerate(self.options) for inner in each.samples()]
        few = [(pick,) * min(max(self.least, 1), self.most) for pick in every]
        return [*few, (every[0],) * self.most, (every[0],) * self.least]

    def _sizes(self) -> range:
        return range(max(self.least, 1), self.most + 1)

    def _tidy(self, picks: Iterable[Value]) -> Value:
        return tuple(picks if self.ordered else sorted(picks))

    def _allows(self, value: Value) -> bool:
        is_uniform = self.mix or len({index for index, _ in value}) <= 1
        return is_uniform and self.least <= len(value) <= self.most


def _shown(option: Space, entries: list[Entry], lots: list[Lot]) -> list[Tree]:
    """A copy of a template that buys something is shown as the list of that."""
    if isinstance(option, Item):
        return [option.name]
    bought: list[Tree] = [lot.item.name for lot in lots for _ in range(lot.quantity)]
    return [bought] if bought else [entry.tree for entry in entries]


def _form(option: Space) -> tuple[Hashable, ...]:
    """Options of the same form have the same values. It is empty for one without decisions."""
    parts = option.parts if isinstance(option, Composite) else [option]
    return tuple(part.count() if isinstance(part, Between) else id(part) for part in parts)


def _options(tree: Tree, path: KeyPath, place: KeyPath, site: Site) -> Sequence[Space]:
    reading = site.reading
    if not isinstance(tree, str) or tree.startswith("$") or places.holds_action(place):
        return [reading.template(tree, path, place)]
    if tree in reading.catalog:
        items = reading.items(tree, path)
        if place[0] == "decisions":  # bought where the decision is used
            return [reading.constant(item.name, path) for item in items]
        return items
    if not reading.knows_catalog:
        raise Reported
    advice = suggest(tree, list(reading.catalog), "define it under 'catalog'")
    if tree in reading.declared:
        advice = f"move it there to buy copies, or use {{one_of: [{tree}, null]}} to have it or not"
    raise reading.reader.report(path, f"{quoted(tree)} is not in the catalog; {advice}")


def _build(fields: Fields, site: Site) -> Picks:
    (value, path), reading, place = fields["from"], site.reading, site.place
    reader, least, most = reading.reader, fields.get("min", 0), fields["max"]
    is_entry = isinstance(place[-1], int)
    is_list = is_entry or most > 1 or places.holds_list(place)
    in_list = place[:-1] if is_entry else place
    options: dict[object, Space] = {}
    entries = [value] if isinstance(value, str) else list_in(value, path, reader)
    for index, tree in enumerate(entries):
        with suppress(Reported):
            at = path if isinstance(value, str) else (*path, index)
            for each in _options(tree, at, (*in_list, 0) if is_list else place, site):
                if options.setdefault(getattr(each, "name", id(each)), each) is not each:
                    reader.report(at, f"{quoted(str(tree))} repeats an entry; remove one")
    if least > most:
        raise reader.report((*site.path, "min"), "'min' is above 'max'; swap them")
    if is_list and not is_entry and places.holds_block(place):
        message = "only one thing can stand here; write {parallel: [{choose: ...}]}, or 'max: 1'"
        raise reader.report(site.path, message)
    if in_list in reading.positional and least < most:
        message = "the number of inputs is open, so give 'weights' by name, as {small: 1, large: 2}"
        raise reader.report(site.path, message)
    if not options:
        raise Reported
    ordered = reading.order_matters(in_list)
    mix, counts_copies = fields.get("mix", True), places.holds_block((*in_list, 0))
    return Picks(list(options.values()), least, most, mix, ordered, is_list, counts_copies)


_KEYS = [
    Key("from", alternatives({"type": ["array", "string"]}), "Catalog names, or templates.", True),
    Key("min", HOW_MANY, "The fewest to pick in all; 0 by default.", False, ("at_least",)),
    Key("max", HOW_MANY, "The most to pick in all.", True, ("at_most", "count")),
    Key("mix", BOOLEAN, "Whether different versions may be picked together; true by default."),
]
KIND = DecisionKind(Record("'choose'", _KEYS), _build)
