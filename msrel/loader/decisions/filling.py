"""What is gathered while the decisions of one design are filled in."""

from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from msrel.loader.decisions.space import Entry
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

if TYPE_CHECKING:
    from msrel.loader.decisions.catalog import Item


class MovedList(list[Any]):
    """A list of a design. `origins` says where the problem file has its entries."""

    origins: Mapping[Any, KeyPath]


class MovedMapping(dict[str, Any]):
    origins: Mapping[Any, KeyPath]


def list_of_entries(entries: list[Entry]) -> MovedList:
    moved = MovedList([entry.tree for entry in entries])
    moved.origins = {index: entry.origin for index, entry in enumerate(entries)}
    return moved


def spliced(entries: list[Entry]) -> list[Entry]:
    """Among inputs, a list of inputs can only be meant as so many more."""
    flat = []
    for tree, origin in entries:
        if isinstance(tree, list):
            origins = getattr(tree, "origins", {})
            flat += [Entry(x, origins.get(i, (*origin, i))) for i, x in enumerate(tree)]
        else:
            flat.append(Entry(tree, origin))
    return flat


def amended(mapping: Tree, entries: Mapping[str, Entry | None]) -> MovedMapping:
    """A copy of a mapping with some keys set, or removed for None."""
    moved = MovedMapping(mapping if isinstance(mapping, dict) else {})
    moved.origins = origins = dict(getattr(mapping, "origins", ()))
    for key, entry in entries.items():
        if entry is None:
            moved.pop(key, None)
        else:
            moved[key], origins[key] = entry
    return moved


def origin_of(tree: Tree, path: KeyPath) -> KeyPath:
    """The path in the problem file of what a design has at `path`."""
    origin: KeyPath = ()
    node: Any = tree
    for step in path:
        if isinstance(node, dict) and step not in node:
            step = key_in(node, str(step)) or step
        origin = getattr(node, "origins", {}).get(step) or (*origin, step)
        try:
            node = None if isinstance(node, str) else node[step]
        except (LookupError, TypeError):
            node = None
    return origin


def key_in(mapping: Tree, word: str) -> str | None:
    """A key of the format as it is typed in a mapping."""
    if not isinstance(mapping, dict):
        return None
    return word if word in mapping else next((k for k in mapping if k.lower() == word), None)


class Unfillable(Exception):
    """This design leaves a place without a meaning."""

    def __init__(self, path: KeyPath, message: str, used: set[KeyPath]) -> None:
        self.path, self.message, self.used = path, message, used


class Lot(NamedTuple):
    """Copies of a catalog entry bought for one place. In the design they are one element."""

    name: str
    item: "Item"
    quantity: int
    definition: dict[str, Tree]
    origin: KeyPath  # of the definition
    site: KeyPath  # of the outermost decision that bought them


class Choice(NamedTuple):
    """A decision as it was made, for the report."""

    path: KeyPath
    value: Tree
    step: str | None = None  # of a number on a grid
    of: tuple[str, ...] = ()  # the things and lots in the place or copy that it was made for


class Filling:
    def __init__(self, catalog: Collection[str], taken: Collection[str]) -> None:
        self.catalog = catalog
        self.lots: list[Lot] = []
        self.choices: list[Choice] = []
        self.used: set[KeyPath] = {()}  # the alternatives that were picked
        self.named: dict[str, tuple[list[Entry], bool]] = {}  # with whether they are a list
        self.held: list[Entry] | None = None  # by the place that is being filled, if any
        self.site: KeyPath | None = None
        self._taken = taken
        self._numbers: dict[str, int] = {}

    def mark(self) -> tuple[int, int]:
        """Where the choices and the lots of a place or a copy begin."""
        return len(self.choices), len(self.lots)

    def attribute(self, mark: tuple[int, int], held: Sequence[Entry] = ()) -> None:
        """Say which place or copy the choices since the mark are of, unless an inner one has."""
        first_choice, first_lot = mark
        if first_choice < len(self.choices):
            things = [entry.tree for entry in held if isinstance(entry.tree, str)]
            of = (*things, *(lot.name for lot in self.lots[first_lot:]))
            self.choices[first_choice:] = [
                each if each.of else each._replace(of=of) for each in self.choices[first_choice:]
            ]

    def buy(self, item: "Item", quantity: int, definition: Entry, origin: KeyPath) -> Entry:
        """The first lot has the catalog's name, and later ones are NAME_2, NAME_3 and so on."""
        name, (tree, defined_at) = item.name, definition
        if not isinstance(tree, dict):
            message = "a catalog entry must be an element, such as {performance: 50, cost: 2}"
            raise Unfillable(defined_at, message, self.used)
        number = self._numbers.get(name, 0) + 1
        if number > 1:
            while (name := f"{item.name}_{number}") in self._taken:
                number += 1
        self._numbers[item.name] = number
        self.lots.append(Lot(name, item, quantity, tree, defined_at, self.site or origin))
        return Entry(name, origin)
