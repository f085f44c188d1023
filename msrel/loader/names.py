"""The one namespace of elements, tables, blocks, groups and protections."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msrel.model.errors import KeyPath

_COPY_NUMBER = re.compile(r"\.[1-9][0-9]*(?=\.)")


class Entry(NamedTuple):
    what: str  # "element", "table", "block", "group" or "protection"
    declared: str  # the name in the file: `pump` for `pump.2`
    stands_for: tuple[str, ...] | None  # None if a mistake in its definition hides that


class Use(NamedTuple):
    """One place that names something. `user` is the declared name that holds the place."""

    user: str | None  # None for the system and the groups
    typed: str
    names: tuple[str, ...]
    path: KeyPath
    is_input: bool  # False for a `given`, which does not put its subject inside the user


class Listing(NamedTuple):
    """The uses in one list of inputs, whose names each stand for themselves."""

    user: str | None
    names: tuple[str, ...]
    path: KeyPath


def one_by_one(uses: Iterable[Use | Listing]) -> Iterator[Use]:
    for use in uses:
        if isinstance(use, Use):
            yield use
        else:
            for index, name in enumerate(use.names):
                yield Use(use.user, name, (name,), (*use.path, index), True)


class Names:
    def __init__(self) -> None:
        # None, which costs nothing to make, is an element that stands for itself.
        self.entries: dict[str, Entry | None] = {}
        self.paths: dict[str, KeyPath] = {}  # of declared names; a row has that of its table
        self.counted_blocks: dict[str, tuple[str, ...]] = {}
        self.is_complete = True  # False if a mistake may have hidden some names
        self.uses: list[Use | Listing] = []
        self.user: str | None = None
        self.things = 0
        self.places = 0

    def entry(self, name: str) -> Entry:
        return self.entries[name] or Entry("element", name, (name,))

    def get(self, name: str) -> Entry | None:
        return self.entry(name) if name in self.entries else None

    def find(self, name: str) -> Entry | None:
        """Also finds what lies in a copy of a block, as `train.1.pump`, on trust that it does."""
        start, outermost = 0, None
        while (entry := self.get(name[start:])) is None:
            for number in _COPY_NUMBER.finditer(name, start):
                copy = self.entries.get(name[start : number.end()])
                if copy and copy.declared in self.counted_blocks:
                    start, outermost = number.end() + 1, outermost or copy.declared
                    break
            else:
                return None
        if outermost is None:
            return entry
        inner = entry.stands_for and tuple(name[:start] + each for each in entry.stands_for)
        return Entry(entry.what, outermost, inner)

    def has_givens(self) -> bool:
        return any(isinstance(use, Use) and not use.is_input for use in self.uses)

    def declared(self, name: str) -> str:
        entry = self.find(name)
        return entry.declared if entry else name
