"""`catalog`: elements that can be bought, any number of times."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from msrel.loader.decisions.filling import Filling, amended, key_in
from msrel.loader.decisions.space import Composite, Entry, Space, Value
from msrel.loader.decisions.template import Template
from msrel.loader.kinds import mapping_in
from msrel.loader.numbers import AMOUNT, WHOLE
from msrel.loader.reader import Reader, Reported
from msrel.loader.tables import read_elements
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

if TYPE_CHECKING:
    from msrel.loader.decisions.reading import Reading


@dataclass
class Item(Composite):
    """One copy of a catalog entry. Its parts are the entry's own decisions, usually none."""

    name: str
    template: Template
    known_as: tuple[str, ...]  # its table, if it has one, and its own name
    prices: tuple[tuple[int, str], ...] = ()  # with discounts: (from this quantity, unit price)
    path: KeyPath = ()

    def __post_init__(self) -> None:
        self.parts: Sequence[Space] = self.template.parts

    def at(self, path: KeyPath) -> "Item":
        return replace(self, path=path)

    def fill(self, value: Value, filling: Filling, quantity: int = 1) -> list[Entry]:
        filling.used.add(self.path)
        mark = filling.mark()
        found = self.template.fill(value, filling)
        bought = [filling.buy(self, quantity, each, self.path) for each in found]
        filling.attribute(mark)
        return bought

    def price(self, quantity: int) -> str:
        """Of each unit, when so many are bought in all (Levitin, equation 5.2)."""
        return [price for start, price in self.prices if start <= max(quantity, 1)][-1]


def read_catalog(value: Tree, path: KeyPath, reading: "Reading") -> dict[str, list[Item]]:
    """What each name stands for: its entry, or the rows of a table. Nothing after a mistake."""
    reader = reading.reader
    entries = {
        name: (each, (*path, name)) for name, each in mapping_in(value, path, reader).items()
    }
    if _is_table(value):
        entries = {"catalog": (value, path)}
    catalog: dict[str, list[Item]] = {}
    for name, (entry, place) in entries.items():
        items: list[Item] = []
        try:
            items = list((_rows if _is_table(entry) else _entry)(name, entry, place, reading))
        except Reported:
            reading.knows_catalog &= not _is_table(entry)
        for each, meant in {**{item.name: [item] for item in items}, name: items}.items():
            if each in catalog or each in reading.declared:
                message = f"{each!r} is already the name of something else; rename one"
                reader.report(place, message, at_key=True)
            else:
                catalog[each] = meant
    return catalog


def _is_table(value: Any) -> bool:
    key = key_in(value, "file")
    return key is not None and isinstance(value[key], str)


def _entry(name: str, value: Tree, path: KeyPath, reading: "Reading") -> Iterator[Item]:
    reader = reading.reader
    prices: tuple[tuple[int, str], ...] = ()
    entry = mapping_in(value, path, reader, "an element such as {performance: 50, cost: 2}")
    if key := key_in(entry, "count"):
        message = "a catalog entry has no count; say how many with 'min' and 'max' in 'choose'"
        reader.report((*path, key), message, at_key=True)
        entry = amended(entry, {key: None})
    key = key_in(entry, "cost")
    if key and isinstance(table := entry[key], dict) and not key_in(table, "choose"):
        with suppress(Reported):
            prices = _read_prices(table, (*path, key), reader)
        entry = {**entry, key: "0"}
    yield Item(name, reading.template(entry, path, ("elements", name)), (name,), prices)


def _read_prices(
    table: dict[str, Tree], path: KeyPath, reader: Reader
) -> tuple[tuple[int, str], ...]:
    prices: dict[int, str] = {}
    for typed, price in table.items():
        with suppress(Reported):
            quantity = int(WHOLE.read(typed, (*path, typed), reader))
            if quantity in prices:
                reader.report((*path, typed), "this quantity is given twice; keep one", at_key=True)
            prices[quantity] = "0"
            AMOUNT.read(price, (*path, typed), reader)
            prices[quantity] = str(price)
    if 1 not in prices:
        raise reader.report(path, "these prices must start at quantity 1, as in {1: 5, 3: 4.5}")
    return tuple(sorted(prices.items()))


def _rows(name: str, value: Tree, path: KeyPath, reading: "Reading") -> Iterator[Item]:
    reader = reading.reader
    rows: dict[str, dict[KeyPath, str]] = {}
    reader.row_cells = rows
    read_elements(name, value, path, reader)
    for row, cells in rows.items():
        tree: dict[Any, Any] = {}
        for keys, text in cells.items():
            if keys == ("count",):
                message = "a catalog has no 'count' column; list the other headers under 'columns'"
                raise reader.report(path, message)
            if text:
                (tree.setdefault(keys[0], {}) if keys[1:] else tree)[keys[-1]] = text
        yield Item(row, reading.constant(tree, path), (name, row))
