"""Designs in which each piece of open text has a name, and what each of those rests on."""

import re
from collections.abc import Callable, Collection, Iterator
from copy import copy
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeAlias

from msrel.loader.decisions import places
from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.facets import Facet, Facets, Reliance, has_places, texts_in
from msrel.loader.decisions.filling import Filling, amended, key_in, list_of_entries
from msrel.loader.decisions.references import Reference
from msrel.loader.decisions.slots import Holder
from msrel.loader.decisions.space import Entry, Value
from msrel.loader.decisions.template import Fixed, Hole, ListShape, MappingShape, Shape, Template
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.system_types import SYSTEM_TYPES

SYSTEM = ""  # the name of the text under `system`

_Change: TypeAlias = Callable[[list[Entry]], list[Entry]]
_LISTS = (*places.COMBINATIONS, "of", "in", "out")
_BY_SIZE = ("ccg", "protection")  # their values may depend on the number of entries
_OF_GROUPS = ("probability", "cost", "beta")  # keys that leave the members as they are


class UncuttableError(Exception):
    """A decision bears on the whole model, on the members of a group, or on what a name means."""


class UncutError(Exception):
    """The decision at `path` does not always stand for one input, so it cannot have a name."""

    def __init__(self, path: KeyPath) -> None:
        self.path = path


class Cuts:
    """`designs` makes the same systems as the problem's own, with more named blocks.

    `facets` has, for each definition with open text, what that text rests on, not counting the
    names in it. Each of `singles` means the same as the problem only if it has one input. Each of
    `marks` is an empty block, which transmits before and after some entries of `transmitters`.
    """

    def __init__(self, designs: Designs, uncut: Collection[KeyPath]) -> None:
        self.facets: dict[str, Facets] = {}
        self.singles: dict[str, KeyPath] = {}
        self.marks: set[str] = set()
        self._reliance, self._uncut = Reliance(designs), uncut
        self._filled: dict[str, Entry | None] = {}
        self._prefix, self._count = "_cut", 0
        while self._prefix in repr(designs.source.tree):
            self._prefix += "_"
        root = designs.space.shape
        if not isinstance(root, MappingShape) or _names_a_lot(designs):
            raise UncuttableError
        typed = str(root.tree.get(key_in(dict(root.tree), "type") or "", "flow")).lower()
        # In `max`, an empty block would lift a negative level.
        self._empty_is_nothing = typed in SYSTEM_TYPES and SYSTEM_TYPES[typed].parallel != "max"
        sections = {key: (self._section(*each), each[1]) for key, each in root.open.items()}
        shape = _Changed(replace(root, open=sections), self._with_blocks)
        self.designs = replace(designs, space=Template(shape, designs.space.parts))

    def _section(self, shape: Shape, place: KeyPath) -> Shape:
        if place == ("system",):
            return self._defined(SYSTEM, shape, place)
        if place[0] in ("name", "description", "unit"):
            return shape
        if place[0] not in ("elements", "blocks", "ccgs") or not isinstance(shape, MappingShape):
            raise UncuttableError
        if place == ("ccgs",) and not all(map(_keeps_members, shape.open.values())):
            raise UncuttableError
        defined = {name: (self._defined(name, *each), each[1]) for name, each in shape.open.items()}
        return replace(shape, open=defined)

    def _defined(self, name: str, shape: Shape, place: KeyPath) -> Shape:
        found: list[Facets] = []
        shape = self._inside(shape, place, found, beside={})
        if found:
            self.facets[name] = frozenset[Facet]().union(*found)
        return shape

    def _inside(self, shape: Shape, place: KeyPath, found: list[Facets], beside: Any) -> Shape:
        """Adds to `found` what stays in this text. `beside` is the mapping that it is in."""
        if isinstance(shape, MappingShape) and not any(
            key_in(dict(shape.tree), k) for k in places.BY_NAME
        ):
            own = {**beside, **{key.lower(): each for key, each in shape.tree.items()}}
            inner = {k: (self._value(*x, found, own), x[1]) for k, x in shape.open.items()}
            return replace(shape, open=inner)
        if isinstance(shape, ListShape):
            items = [
                self._entry(item, (*place, index), found, beside, shape.has_slots)
                for index, item in enumerate(shape.items)
            ]
            return replace(shape, items=items)
        found += map(self._reliance.of, _decisions_in(shape))
        return shape

    def _value(self, shape: Shape, place: KeyPath, found: list[Facets], beside: Any) -> Shape:
        is_list = _is_cuttable((*place, 0)) or _is_transmitter((*place, 0), beside)
        if is_list and isinstance(shape, Hole) and has_places(shape.space):
            return self._entry(shape, (*place, 0), found, beside, has_slots=False)
        if _is_cuttable(place):
            return self._entry(shape, place, found, beside, has_slots=False)
        return self._inside(shape, place, found, beside)

    def _entry(
        self, shape: Shape, place: KeyPath, found: list[Facets], beside: Any, has_slots: bool
    ) -> Shape:
        if _is_transmitter(place, beside):
            return self._cut(shape, partial(self._mark, beside["source"]))
        if not _is_cuttable(place) or isinstance(shape, Fixed):
            return self._inside(shape, place, found, beside)
        if isinstance(shape, MappingShape):
            name = self._new_name()
            return _Changed(self._defined(name, shape, place), partial(self._moved, name))
        if isinstance(shape, Hole | Reference) and not any(key in beside for key in _BY_SIZE):
            path = shape.space.path if isinstance(shape, Hole) else shape.path
            by_place = isinstance(shape, Hole) and has_places(shape.space)
            in_parallel = place[-2] == "parallel" and "type" not in beside
            is_free = (in_parallel and self._empty_is_nothing) or (has_slots and not by_place)
            if path not in self._uncut:
                return self._cut(shape, partial(self._wrapper, path, is_free))
        return self._inside(shape, place, found, beside)

    def _cut(self, shape: Shape, change_for: Callable[[str], _Change]) -> Shape:
        """The shape under a new name; or each of its places, if it has any."""

        def change(facets: Facets) -> _Change:
            self.facets[name := self._new_name()] = facets
            return change_for(name)

        if not isinstance(shape, Hole) or not has_places(shape.space):
            facets = frozenset[Facet]().union(*map(self._reliance.of, _decisions_in(shape)))
            return _Changed(shape, change(facets))
        placing = copy(shape.space)
        placing.holders = [
            _ChangedHolder(**vars(holder), change=change(self._reliance.of_place(shape, place)))
            for place, holder in enumerate(placing.holders)
        ]
        return Hole(placing, shape.index)

    def _new_name(self) -> str:
        self._count += 1
        return f"{self._prefix}{self._count}"

    def _moved(self, name: str, entries: list[Entry]) -> list[Entry]:
        [self._filled[name]] = entries
        return [Entry(name, entries[0].origin)]

    def _wrapper(self, path: KeyPath, takes_any_number: bool, name: str) -> _Change:
        def wrapped(entries: list[Entry]) -> list[Entry]:
            if len(entries) != 1 and not takes_any_number:
                raise UncutError(path)
            return self._moved(name, [Entry({"parallel": list_of_entries(entries)}, path)])

        if not takes_any_number:
            self.singles[name] = path
        return wrapped

    def _mark(self, source: str, name: str) -> _Change:
        self.marks.add(name)
        self._filled[name] = Entry(places.FAILED, ())
        mark = Entry({"at": source, "element": name, "reach": {}}, ())
        return lambda entries: [mark, *entries, mark]

    def _with_blocks(self, entries: list[Entry]) -> list[Entry]:
        tree: Any = entries[0].tree
        key = key_in(tree, "blocks") or "blocks"
        blocks: Tree = amended(tree.get(key), self._filled)
        return [Entry(amended(tree, {key: Entry(blocks, (key,))}), ())]


@dataclass
class _Changed:
    shape: Shape
    change: _Change

    def fill(self, values: Value, filling: Filling) -> list[Entry]:
        return self.change(self.shape.fill(values, filling))

    def is_list(self, filling: Filling) -> bool:
        return False


@dataclass(kw_only=True)
class _ChangedHolder(Holder):
    change: _Change

    def fill(self, held: list[Entry], value: Value, filling: Filling) -> list[Entry]:
        return self.change(super().fill(held, value, filling))


def _names_a_lot(designs: Designs) -> bool:
    """As `pump_2` or `pump.1`, which depend on all that is bought before them."""
    texts = {*texts_in(designs.source.tree)} - {*designs.taken}
    found = (re.fullmatch(r"(.+?)(_\d+)?(\.\d+)?", text) for text in texts)
    return any(each and each[1] in designs.catalog for each in found)


def _is_cuttable(place: KeyPath) -> bool:
    """Whether a named block may stand here for any input."""
    if len(place) < 3 or not places.holds_block(place):
        return False
    return place[-1] == "link" or place[-2] in _LISTS or place[-3] in ("links", "nodes")


def _is_transmitter(place: KeyPath, beside: Any) -> bool:
    source = beside.get("source")
    is_fixed = isinstance(source, str) and not source.startswith("$")
    return place[-3:-1] == ("relay_network", "transmitters") and is_fixed


def _decisions_in(shape: Shape) -> Iterator[Hole | Reference]:
    stack = [shape]
    while stack:
        if isinstance(each := stack.pop(), Hole | Reference):
            yield each
        elif isinstance(each, ListShape):
            stack += each.items
        elif isinstance(each, MappingShape):
            stack += [inner for inner, _ in each.open.values()]


def _keeps_members(placed: tuple[Shape, KeyPath]) -> bool:
    shape, place = placed
    if isinstance(shape, MappingShape):
        return all(map(_keeps_members, shape.open.values()))
    return not places.holds_definition(place) and place[-1] in _OF_GROUPS
