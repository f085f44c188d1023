"""`$NAME`: what a named decision came to, written again at each place that uses it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import groupby

from msrel.loader.decisions import places
from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.filling import (
    Filling,
    Unfillable,
    amended,
    list_of_entries,
    origin_of,
    spliced,
)
from msrel.loader.decisions.space import Entry, Value
from msrel.loader.hints import quoted, suggest
from msrel.model.errors import KeyPath


def split_reference(text: str, names: Collection[str]) -> tuple[str, tuple[str, ...]] | None:
    """The decision that a text refers to, and the steps into its value."""
    if not text.startswith("$"):
        return None
    steps = text[1:].split(".")
    for length in range(len(steps), 0, -1):
        if (name := ".".join(steps[:length])) in names:
            return name, tuple(steps[length:])
    return None


@dataclass
class Reference:
    name: str
    steps: tuple[str, ...]
    path: KeyPath
    place: KeyPath
    catalog: Mapping[str, list[Item]]

    def is_list(self, filling: Filling) -> bool:
        return self._found(filling)[1]

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        entries, is_list = self._found(filling)
        place = self.place
        if is_list and not isinstance(place[-1], int):
            place = (*place, 0)
        outer = filling.site
        filling.site = outer or self.path
        entries = self._bought(entries, place, filling)
        filling.site = outer
        return entries

    def _found(self, filling: Filling) -> tuple[list[Entry], bool]:
        entries, is_list = filling.named[self.name]
        if self.steps and (is_list or entries):
            tree, origin = Entry(list_of_entries(entries), self.path) if is_list else entries[0]
            for step in self.steps:
                if isinstance(tree, dict) and step in tree:
                    tree, origin = tree[step], (*origin, step)
                elif isinstance(tree, list) and step.isdecimal() and 0 < float(step) <= len(tree):
                    tree, origin = tree[int(step) - 1], (*origin, int(step) - 1)
                else:
                    advice = "use a key of a mapping, or a place in a list counted from 1"
                    advice = suggest(step, list(tree), advice) if isinstance(tree, dict) else advice
                    message = f"a value of {self.name!r} has no {quoted(step)}; {advice}"
                    at = self.path if is_list else origin
                    raise Unfillable(at, message, filling.used)
            entries, is_list = [] if tree is None else [Entry(tree, origin)], False
        if places.is_input_entry(self.place) and any(isinstance(x.tree, list) for x in entries):
            return spliced(entries), True
        return entries, is_list

    def _bought(self, entries: list[Entry], place: KeyPath, filling: Filling) -> list[Entry]:
        """The same entries, with each catalog name that stands for an input bought afresh."""
        bought: list[Entry] = []
        for entry, run in groupby(entries):
            (tree, origin), quantity = entry, len(list(run))
            if isinstance(tree, str) and self.catalog.get(tree) and places.holds_block(place):
                item, *others = self.catalog[tree]
                if item.parts or others:
                    message = f"{tree!r} leaves more to decide; choose it in place, not by name"
                    raise Unfillable(origin, message, filling.used)
                bought += item.at(origin).fill((), filling, quantity)
            else:
                bought += [self._within(entry, place, filling) for _ in range(quantity)]
        return bought

    def _within(self, entry: Entry, place: KeyPath, filling: Filling) -> Entry:
        tree, origin = entry

        def inner(step: str | int, value: Value) -> Entry:
            moved = origin_of(tree, (step,))
            child = Entry(value, moved if len(moved) > 1 else (*origin, step))
            at = (*place, step.lower() if isinstance(step, str) else step)
            return self._bought([child], at, filling)[0]

        if isinstance(tree, dict):
            return Entry(amended(tree, {k: inner(k, v) for k, v in tree.items()}), origin)
        if isinstance(tree, list):
            return Entry(list_of_entries([inner(i, v) for i, v in enumerate(tree)]), origin)
        return entry
