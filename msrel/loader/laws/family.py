"""What a family of laws declares, and how the keys of an element choose one."""

from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

from msrel.loader.columns import Trial
from msrel.loader.reader import Reader
from msrel.loader.records import Columns, Fields, Key
from msrel.model.errors import KeyPath
from msrel.model.laws import Law
from msrel.model.numbers import Amount


class Upkeep(NamedTuple):
    """A plain law that testing or maintenance comes to, and the money and time that this takes."""

    law: Law
    cost: Amount | None
    time: Amount


class LawFamily(NamedTuple):
    """Any of `keys` selects the family. `borrows` are keys of others that may stand beside.

    With a `resource`, `build` returns an `Upkeep`, whose time counts under that name.
    `build_many` is a quicker way to the same laws for whole columns.
    """

    keys: Sequence[Key]
    build: Callable[[Fields, KeyPath, Reader], Any]
    exclusive: Sequence[Sequence[str]] = ()
    borrows: Sequence[str] = ()
    resource: str = ""
    build_many: Callable[[Columns, Trial], Sequence[Law]] | None = None


class Laws:
    """The first family is the default, which applies when no key selects another."""

    def __init__(self, *families: LawFamily) -> None:
        self.keys = [key for family in families for key in family.keys]
        self.exclusive = [names for family in families for names in family.exclusive]
        self.resources = {k.name: f.resource for f in families for k in f.keys if f.resource}
        self._default = families[0]
        self._family_of = {key.name: family for family in families for key in family.keys}
        self._selectors = {key.name for family in families[1:] for key in family.keys}

    def goes_with(self, key: str, others: Collection[str]) -> bool:
        """Whether a key of an element's law still holds once the others are given."""
        if any(key in names and not set(names).isdisjoint(others) for names in self.exclusive):
            return False
        own = self._family_of[key]
        families = [self._family_of[each] for each in others if each in self._family_of]
        if selected := [each for each in families if each is not self._default]:
            return own is selected[0] or key in selected[0].borrows
        return own is self._default or all(k in own.borrows for k in others if k in self._family_of)

    def build(self, fields: Fields, path: KeyPath, reader: Reader) -> Any:
        return self.family(fields, path, reader).build(fields, path, reader)

    def family(self, keys: Collection[str], path: KeyPath, reader: Reader) -> LawFamily:
        if self._selectors.isdisjoint(keys):
            return self._default
        selector = next(key for key in keys if key in self._selectors)
        family = self._family_of[selector]
        for key in keys:
            if self._family_of.get(key, family) is not family and key not in family.borrows:
                message = f"{key!r} and {selector!r} belong to different laws; keep one"
                raise reader.report((*path, key), message, at_key=True)
        return family
