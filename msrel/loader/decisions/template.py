"""A piece of a model with decisions in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from msrel.loader.decisions import places
from msrel.loader.decisions.filling import (
    Filling,
    Lot,
    MovedMapping,
    amended,
    key_in,
    list_of_entries,
)
from msrel.loader.decisions.space import Composite, Entry, Space, Value
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath


class Shape(Protocol):
    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        """`values` are those of the parts of the template that the shape is in."""

    def is_list(self, filling: Filling) -> bool: ...


@dataclass
class Template(Composite):
    """Its parts are the outermost decisions in it, in the order of the file."""

    shape: Shape
    parts: Sequence[Space]
    path: KeyPath = ()

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        filling.used.add(self.path)
        return self.shape.fill(value, filling)


@dataclass
class Fixed:
    entry: Entry

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        return [self.entry]

    def is_list(self, filling: Filling) -> bool:
        return False


@dataclass
class Hole:
    """A decision. `index` is None where there is nothing to decide."""

    space: Space
    index: int | None

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        outer = filling.site
        filling.site = outer or self.space.path
        entries = self.space.fill(() if self.index is None else values[self.index], filling)
        filling.site = outer
        return entries

    def is_list(self, filling: Filling) -> bool:
        return self.space.is_list


@dataclass
class Slot:
    """`$items` or `$item`: what the place that is being filled holds."""

    takes_all: bool

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        return filling.held or []

    def is_list(self, filling: Filling) -> bool:
        return self.takes_all


@dataclass
class ListShape:
    items: Sequence[Shape]
    path: KeyPath
    place: KeyPath
    has_slots: bool  # each entry must stay one entry

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        entries: list[Entry] = []
        for index, item in enumerate(self.items):
            found = item.fill(values, filling)
            if self.has_slots and (len(found) != 1 or item.is_list(filling)):
                found = [Entry({"parallel": list_of_entries(found)}, (*self.path, index))]
            entries += found
        return [_listed(entries, self.path, self.place)]

    def is_list(self, filling: Filling) -> bool:
        return False


@dataclass
class MappingShape:
    """`open` has the shape of each value that is not fixed, with the value's place."""

    tree: Mapping[str, Tree]
    open: Mapping[str, tuple[Shape, KeyPath]]
    path: KeyPath

    def __post_init__(self) -> None:
        self._by_name = [key for key in self.tree if key.lower() in places.BY_NAME]
        self._rules = [key for key in self.open if key_in(self.tree[key], "of")]

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        first_lot = len(filling.lots)
        filled = MovedMapping(self.tree)
        filled.origins = origins = {}
        for key, (shape, place) in self.open.items():
            entries = shape.fill(values, filling)
            if shape.is_list(filling) or len(entries) > 1:
                filled[key], origins[key] = _listed(entries, (*self.path, key), place)
            elif entries:
                filled[key], origins[key] = entries[0]
            elif places.holds_block(place) and place[-1] != "needs":
                filled[key] = places.FAILED
            else:
                del filled[key]
        for key in self._by_name:
            if isinstance(filled.get(key), dict):
                filled[key] = _by_lot(
                    filled[key], filling.lots[first_lot:], filling, self.path, key
                )
        for key in self._rules:  # a rule has no meaning without inputs
            if (of := key_in(filled.get(key), "of")) and filled[key][of] == []:
                del filled[key]
                filled["parallel"] = []
        return [Entry(filled, self.path)]

    def is_list(self, filling: Filling) -> bool:
        return False


def _listed(entries: list[Entry], path: KeyPath, place: KeyPath) -> Entry:
    return Entry(list_of_entries(entries) or places.when_empty(place) or list_of_entries([]), path)


def _by_lot(
    mapping: dict[str, Tree], lots: list[Lot], filling: Filling, path: KeyPath, key: str
) -> Tree:
    """Keys that are catalog names, as the names of what was bought for this block."""
    entries: dict[str, Entry | None] = {name: None for name in mapping if name in filling.catalog}
    for lot in lots:
        for name in lot.item.known_as:
            if name in mapping:
                entries[lot.name] = Entry(mapping[name], (*path, key, name))
    return amended(mapping, entries)
