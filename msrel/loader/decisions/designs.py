"""The designs of a problem: its document with every decision filled in."""

import os
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from msrel.loader.builder import build_plain
from msrel.loader.decisions import groups
from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.filling import Filling, Lot, Unfillable, amended, key_in, origin_of
from msrel.loader.decisions.places import FAILED
from msrel.loader.decisions.relays import with_all_ends
from msrel.loader.decisions.space import Entry, Value
from msrel.loader.decisions.template import Shape, Template
from msrel.loader.document import Document
from msrel.loader.reader import Memory
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath, LimitError, ModelError, Position, Problem
from msrel.model.system import Model

_MOST_DEFINITIONS = 20_000


@dataclass(frozen=True)
class DesignDocument(Document):
    """Its messages point into the problem file. `origins` has the path of each there."""

    problem_file: Document = field(kw_only=True)
    origins: dict[Problem, KeyPath] = field(default_factory=dict, kw_only=True)

    def locate(self, path: KeyPath, at_key: bool = False) -> Position:
        return self.problem_file.locate(origin_of(self.tree, path), at_key)

    def problem(self, path: KeyPath, message: str, at_key: bool = False) -> Problem:
        origin = origin_of(self.tree, path)
        problem = self.problem_file.problem(origin, message, at_key)
        self.origins[problem] = origin
        return problem


class Design(NamedTuple):
    document: DesignDocument
    model: Model
    filling: Filling


@dataclass
class Designs:
    """`space` has the outermost decisions as its parts; the named ones come last."""

    source: Document
    space: Template
    named: Mapping[str, Shape]
    catalog: Mapping[str, list[Item]]
    taken: Collection[str]
    require: Mapping[str, Entry]  # the `require` section by its key, which designs are without
    totals: frozenset[str]  # cost and the resources, if any design may have them

    def __post_init__(self) -> None:
        self._memory = Memory(self.totals)
        self._has_relay_network = "relay_network" in repr(self.source.tree).lower()
        self._definitions: dict[tuple[int, int, str | None], tuple[Tree, Tree]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """What is remembered goes by ids, which mean nothing in another process."""
        return Designs, tuple(getattr(self, name) for name in self.__dataclass_fields__)

    def fill(self, value: Value) -> tuple[Tree, Filling]:
        """The tree, still without the elements that were bought. Raises Unfillable."""
        filling = Filling(self.catalog, self.taken)
        for name, shape in self.named.items():
            filling.named[name] = shape.fill(value, filling), shape.is_list(filling)
        return _with_gaps(self.space.fill(value, filling)[0].tree, self.source.tree), filling

    def build(self, value: Value, origins: dict[Problem, KeyPath] | None = None) -> Design:
        """Without the requirements. Raises ModelError if the design is not a valid model.

        `origins` is then given the path of each mistake in the problem file.
        """
        try:
            tree, filling = self.fill(value)
        except Unfillable as fault:
            raise ModelError([self.source.problem(fault.path, fault.message)]) from None
        if self._has_relay_network:
            tree = with_all_ends(tree) or tree
        return self.complete(tree, filling, {} if origins is None else origins)

    def complete(self, tree: Tree, filling: Filling, origins: dict[Problem, KeyPath]) -> Design:
        tree = groups.with_lots(tree, filling)
        discounted = [lot for lot in filling.lots if lot.item.prices]
        quantities = Counter[str]()
        for lot in discounted:
            quantities[lot.item.name] += lot.quantity
        design = self._built(self._with_lots(tree, filling.lots, quantities), filling, origins)
        if discounted:  # a block with a count multiplies what is in it, and an idle one drops it
            in_use = Counter[str]()
            for lot, names in zip(filling.lots, elements_of(design), strict=True):
                in_use[lot.item.name] += len(names)
            if any(in_use[name] != quantity for name, quantity in quantities.items()):
                return self._built(self._with_lots(tree, filling.lots, in_use), filling, origins)
        return design

    def _built(self, tree: Tree, filling: Filling, origins: dict[Problem, KeyPath]) -> Design:
        def attempt(tree: Tree) -> Design:
            file, folder = self.source.file, self.source.folder
            document = DesignDocument(tree, file, folder, problem_file=self.source, origins=origins)
            return Design(document, build_plain(document, self._memory), filling)

        try:
            return attempt(tree)
        except LimitError:
            raise
        except ModelError:
            if (fitted := groups.fitted(tree, lambda probe: attempt(probe).model)) is None:
                raise
        return attempt(fitted)

    def _with_lots(self, tree: Any, lots: list[Lot], quantities: Mapping[str, int]) -> Tree:
        key = key_in(tree, "elements") or "elements"
        if not lots or not isinstance(tree.get(key) or {}, dict):
            return tree  # type: ignore[no-any-return]
        bought = {lot.name: Entry(self._definition(lot, quantities), lot.origin) for lot in lots}
        return amended(tree, {key: Entry(amended(tree.get(key), bought), (key,))})

    def _definition(self, lot: Lot, quantities: Mapping[str, int]) -> Tree:
        """The same object for the same lot, so that the loader reads it only once."""
        price = lot.item.price(quantities[lot.item.name]) if lot.item.prices else None
        key = id(lot.definition), lot.quantity, price
        if key not in self._definitions:
            if len(self._definitions) > _MOST_DEFINITIONS:
                self._definitions.clear()
            more = {"count": Entry(str(lot.quantity), lot.site)} if lot.quantity > 1 else {}
            if price is not None:
                more[key_in(lot.definition, "cost") or "cost"] = Entry(price, lot.item.path)
            self._definitions[key] = amended(lot.definition, more), lot.definition
        return self._definitions[key][0]


def _with_gaps(tree: Any, source: Any) -> Tree:
    """An element or block that a decision left out, or gave no copies, becomes an empty block."""
    for word in ("elements", "blocks"):
        key, blocks = key_in(tree, word), key_in(tree, "blocks") or "blocks"
        if not key or not isinstance(source.get(key), dict) or tree[key] is source[key]:
            continue
        gaps = [
            name
            for name, typed in source[key].items()
            if (now := tree[key].get(name)) is not typed
            and (now is None or (isinstance(now, dict) and now.get(key_in(now, "count")) == "0"))
        ]
        if gaps:
            tree = amended(tree, {key: Entry(amended(tree[key], dict.fromkeys(gaps)), (key,))})
            empty = {name: Entry(FAILED, (key, name)) for name in gaps}
            tree = amended(tree, {blocks: Entry(amended(tree.get(blocks), empty), (blocks,))})
    return tree  # type: ignore[no-any-return]


def elements_of(design: Design) -> list[list[str]]:
    """For each lot, the elements in use that came of it."""
    found: dict[str, list[str]] = {lot.name: [] for lot in design.filling.lots}
    blocks = design.model.blocks
    for name in design.model.elements:
        steps = name.split(".")
        starts = [0] + [n for n in range(2, len(steps)) if ".".join(steps[:n]) in blocks]
        own = ".".join(steps[starts[-1] :])
        lot = own if own in found else own.rpartition(".")[0]
        if lot in found and (own == lot or steps[-1].isdecimal()):
            found[lot].append(name)
    return list(found.values())


def relocated(document: Document, folder: Path) -> Document:
    """The same model for a file in another folder: the paths of its CSV files start there."""

    def moved(tree: Tree) -> Tree:
        if isinstance(tree, list):
            return [moved(each) for each in tree]
        if not isinstance(tree, dict):
            return tree
        copy = {key: moved(value) for key, value in tree.items()}
        key = key_in(tree, "file")
        file = tree[key] if key else None
        if key and isinstance(file, str) and not os.path.isabs(file):
            target = (document.folder / file).resolve()
            if target.is_file():  # and so not a supply or a block that is called `file`
                try:
                    copy[key] = Path(os.path.relpath(target, folder.resolve())).as_posix()
                except ValueError:  # another drive
                    copy[key] = str(target)
        return copy

    return replace(document, tree=moved(document.tree), folder=folder)
