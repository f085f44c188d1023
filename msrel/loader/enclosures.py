"""`ccg` and `protection` beside a block: a group, or a protection, over all that is in it."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from msrel.loader.records import Fields
from msrel.model.errors import KeyPath

_MOST_NAMES_SHOWN = 4


class Enclosure(NamedTuple):
    key: str  # "ccg" or "protection"
    fields: Fields
    path: KeyPath
    owner: str | None  # the named block that it is written in; None for the system
    inputs: tuple[tuple[str, ...], ...]  # for each input of its block, the names in it
    typed: tuple[str, ...] | None  # the names as written; None if its block is the owner itself
    copy: str = ""  # the copies of counted blocks that it lies in, as `train.2.`

    def copied(self, owner: str, copy: str, renamed: Mapping[str, str]) -> "Enclosure":
        inputs = tuple(tuple(renamed[name] for name in names) for names in self.inputs)
        return self._replace(owner=owner, inputs=inputs, copy=f"{copy}.{self.copy}")

    def label(self) -> str:
        if self.typed is None:
            return f"{self.owner or 'system'}.{self.key}"
        shown = self.typed
        if len(shown) > _MOST_NAMES_SHOWN:
            shown = (*shown[:2], "...", shown[-1])
        return f"{self.copy}{self.key}({', '.join(shown)})"


def with_names(
    enclosures: Collection[Enclosure], taken: Collection[str]
) -> Iterator[tuple[str, Enclosure]]:
    """Those that would share a name are numbered: `hall.protection`, `hall.protection_2`."""
    given: set[str] = set()
    numbers = Counter[str]()
    for enclosure in enclosures:
        name = label = enclosure.label()
        while name in taken or name in given:
            numbers[label] += 1
            name = f"{label}_{numbers[label] + 1}"
        given.add(name)
        yield name, enclosure
