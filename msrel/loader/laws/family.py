"""What a family of laws declares, and how the keys of an element choose one."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key
from msrel.model.errors import KeyPath


class LawFamily(NamedTuple):
    """Any of `keys` selects the family. `borrows` are keys of others that may stand beside."""

    keys: Sequence[Key]
    build: Callable[[Fields, KeyPath, Reader], Any]
    exclusive: Sequence[Sequence[str]] = ()
    borrows: Sequence[str] = ()


class Laws:
    """The first family is the default, which applies when no key selects another."""

    def __init__(self, *families: LawFamily) -> None:
        self.keys = [key for family in families for key in family.keys]
        self.exclusive = [names for family in families for names in family.exclusive]
        self._default = families[0]
        self._family_of = {key.name: family for family in families for key in family.keys}
        self._selectors = {key.name for family in families[1:] for key in family.keys}

    def build(self, fields: Fields, path: KeyPath, reader: Reader) -> Any:
        if self._selectors.isdisjoint(fields):
            return self._default.build(fields, path, reader)
        selector = next(key for key in fields if key in self._selectors)
        family = self._family_of[selector]
        for key in fields:
            if self._family_of.get(key, family) is not family and key not in family.borrows:
                message = f"{key!r} and {selector!r} belong to different laws; keep one"
                raise reader.report((*path, key), message, at_key=True)
        return family.build(fields, path, reader)
