"""From the text of a problem to its spaces."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from msrel.loader.decisions import places
from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.kinds import read_decision
from msrel.loader.decisions.references import Reference, split_reference
from msrel.loader.decisions.space import Entry, Space
from msrel.loader.decisions.template import (
    Fixed,
    Hole,
    ListShape,
    MappingShape,
    Shape,
    Slot,
    Template,
)
from msrel.loader.reader import Reader, Reported
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

# Sections of names, one of which may be `choose`.
_SECTIONS = (("elements",), ("blocks",), ("tables",))
# Stands for a decision with a mistake in it, so that the rest of the file can still be checked.
UNREADABLE = "\0"


@dataclass
class Unreadable(Fixed):
    pass


class Reading:
    """What a kind of decision reads its alternatives with."""

    def __init__(
        self, reader: Reader, tree: dict[str, Tree], declared: set[str], named: Collection[str]
    ) -> None:
        self.reader, self.tree = reader, tree
        self.declared = declared  # the names of elements, blocks, tables and groups
        self.named = named  # the named decisions that may be used
        self.catalog: dict[str, list[Item]] = {}
        self.knows_catalog = True
        self.offered: set[str] = set()
        self.references: list[Reference] = []
        self.unreadable: list[KeyPath] = []
        self.decisions = 0
        self.rows: dict[str, tuple[str, ...]] = {}  # of the tables that have been read
        self.slots: dict[str, list[KeyPath]] = {}  # within `each`: where $items and $item stand
        self.positional: set[KeyPath] = set()  # lists whose entries have weights by position
        self._slotted: set[KeyPath] = set()  # lists in which picks stand side by side in one entry

    def template(self, tree: Tree, path: KeyPath, place: KeyPath) -> Template:
        """`path` is where the problem file has the tree; `place` is where a design will."""
        parts: list[Space] = []
        return Template(self.shape(tree, path, place, parts), parts, path)

    def constant(self, tree: Tree, path: KeyPath) -> Template:
        return Template(Fixed(Entry(tree, path)), (), path)

    def items(self, name: str, path: KeyPath) -> list[Item]:
        """What a catalog name stands for, as bought at `path`."""
        items = self.catalog[name]
        self.offered.update(each for item in items for each in item.known_as)
        if not items:
            raise Reported
        return [item.at(path) for item in items]

    def order_matters(self, place: KeyPath) -> bool:
        """For the entries of the list at `place`, which may be that of a named decision."""
        lists = [place]
        if place[0] == "decisions":
            used = (each.place for each in self.references if each.name == place[1])
            lists = [each[:-1] if isinstance(each[-1], int) else each for each in used]
        ordered = (each for each in lists if places.order_matters(each) or each in self.positional)
        return not self._slotted.issuperset(ordered)

    def shape(self, tree: Tree, path: KeyPath, place: KeyPath, parts: list[Space]) -> Shape:
        """Adds the decisions in the tree to `parts`."""
        try:
            if isinstance(tree, str):
                return self._text(tree, path, place, parts)
            if isinstance(tree, list):
                if has_slots := places.has_slots(place, len(tree)):
                    self._slotted.add(place)
                items = [self.shape(x, (*path, i), (*place, i), parts) for i, x in enumerate(tree)]
                if any(type(item) is not Fixed for item in items):
                    return ListShape(items, path, place, has_slots)
            elif isinstance(tree, dict):
                return self._mapping(tree, path, place, parts)
        except Reported:
            self.unreadable.append(path)
            return Unreadable(Entry(UNREADABLE, path))
        return Fixed(Entry(tree, path))

    def decision(self, body: Tree, path: KeyPath, place: KeyPath, parts: list[Space]) -> Hole:
        self.decisions += 1
        parts.append(read_decision(body, path, place, self))
        return Hole(parts[-1], len(parts) - 1)

    def _text(self, text: str, path: KeyPath, place: KeyPath, parts: list[Space]) -> Shape:
        if text in self.slots:
            self.slots[text].append(place)
            return Slot(text == "$items")
        if found := split_reference(text, self.named):
            self.references.append(Reference(*found, path, place, self.catalog))
            return self.references[-1]
        if text not in self.catalog or not places.holds_block(place):
            return Fixed(Entry(text, path))
        item, *others = self.items(text, path)
        if others:
            message = (
                f"{text!r} is a whole catalog; pick with {{choose: {{from: [{text}], max: 3}}}}"
            )
            raise self.reader.report(path, message)
        if not item.parts:
            return Hole(item, None)
        parts.append(item)
        return Hole(item, len(parts) - 1)

    def _mapping(
        self, tree: dict[str, Tree], path: KeyPath, place: KeyPath, parts: list[Space]
    ) -> Shape:
        if place and place not in _SECTIONS and (key := key_in(tree, "choose")):
            for other in tree.keys() - {key}:
                message = f"{other!r} cannot stand beside 'choose'; indent it, or move it inside"
                self.reader.report((*path, other), message, at_key=True)
            hole = self.decision(tree[key], (*path, key), place, parts)
            hole.space.path = path
            return hole
        weights = key_in(tree, "weights")
        if weights and isinstance(tree[weights], list):
            self.positional.add((*place, "of"))
        shapes: dict[str, Any] = {}
        for key, value in tree.items():
            inner = (*place, key.lower())
            shape = self.shape(value, (*path, key), inner, parts)
            if type(shape) is not Fixed:
                shapes[key] = shape, inner
        return MappingShape(tree, shapes, path) if shapes else Fixed(Entry(tree, path))
