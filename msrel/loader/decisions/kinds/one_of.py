"""`one_of`: one of several values, each of which may hold decisions of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from msrel.loader.decisions import places
from msrel.loader.decisions.filling import Choice, Filling, spliced
from msrel.loader.decisions.kinds.family import DecisionKind, Site, alternatives
from msrel.loader.decisions.space import Entry, Space, Value
from msrel.loader.kinds import wrong_shape
from msrel.loader.records import Fields, Key, Record

_NOTHING = (None, "null", "~", "Null", "NULL")


@dataclass
class OneOf(Space):
    """A value is the index of an option, and that option's value. None is left out."""

    options: Sequence[Space | None]
    labels: Sequence[str | None]
    splices: bool  # it stands among inputs, where an option may be a list of them

    def count(self) -> int:
        return sum(option.count() if option else 1 for option in self.options)

    def values(self) -> Iterator[Value]:
        for index, option in enumerate(self.options):
            yield from ((index, inner) for inner in (option.values() if option else [()]))

    def draw(self, random: Random) -> Value:
        index = random.randrange(len(self.options))
        option = self.options[index]
        return index, option.draw(random) if option else ()

    def neighbours(self, value: Value) -> Iterator[Value]:
        for index, option in enumerate(self.options):
            if index != value[0]:
                yield index, option.samples()[0] if option else ()
            elif option:
                yield from ((index, inner) for inner in option.neighbours(value[1]))

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        if first[0] == second[0] and (option := self.options[first[0]]):
            return first[0], option.cross(first[1], second[1], random)
        return random.choice((first, second))

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        option, label = self.options[value[0]], self.labels[value[0]]
        position = len(filling.choices)
        entries = option.fill(value[1], filling) if option else []
        if self.splices:
            entries = [each for each in spliced(entries) if each.tree is not places.FAILED]
        trees = [entry.tree for entry in entries]
        shown = trees if len(trees) > 1 else trees[0] if trees else None
        filling.choices.insert(position, Choice(self.path, shown if label is None else label))
        return entries

    def samples(self) -> Sequence[Value]:
        return [
            (index, inner)
            for index, option in enumerate(self.options)
            for inner in (option.samples() if option else [()])
        ]


def _build(fields: Fields, site: Site) -> OneOf:
    (value, path), reading = fields["one_of"], site.reading
    if not isinstance(value, (list, dict)):
        raise wrong_shape(value, path, reading.reader, "a list of values, or a mapping of labels")
    if not value:
        raise reading.reader.report(path, "there is nothing to choose from; give some values")
    splices = places.is_input_entry(site.place)
    options: list[Space | None] = []
    labels: list[str | None] = []
    for key, tree in value.items() if isinstance(value, dict) else enumerate(value):
        found: Sequence[Space | None]
        if tree in _NOTHING:
            found = [None]
        elif isinstance(tree, str) and tree in reading.catalog and places.holds_block(site.place):
            found = reading.items(tree, (*path, key))
        else:
            place = site.place[:-1] if splices and isinstance(tree, list) else site.place
            found = [reading.template(tree, (*path, key), place)]
        options += found
        labels += [key if isinstance(key, str) else None] * len(found)
    return OneOf(options, labels, splices)


_ABOUT = "The values to choose among, or a mapping from labels to them; null leaves the place out."
_ONE_OF = Key("one_of", alternatives({"type": ["array", "object"]}), _ABOUT, True)
KIND = DecisionKind(Record("'one_of'", [_ONE_OF]), _build)
