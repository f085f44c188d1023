"""Which decisions a piece of a problem's text rests on."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias, TypeGuard

from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.kinds.place import Placing
from msrel.loader.decisions.places import COMBINATIONS
from msrel.loader.decisions.references import Reference, split_reference
from msrel.loader.decisions.space import Space, Value
from msrel.loader.decisions.template import Hole, ListShape, MappingShape
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

WHOLE = -1


class Facet(NamedTuple):
    """A part of the space; or, of a `place` with distinct places, one of them."""

    part: int
    place: int = WHOLE

    def of(self, design: Value) -> Value:
        return design[self.part] if self.place == WHOLE else design[self.part][self.place]

    def count(self, part: Space) -> int:
        """At most how many values it has."""
        if not has_places(part):
            return part.count()
        shares = part.things.subsets * part.things.count()
        return shares * part.holders[self.place].template.count()


Facets: TypeAlias = frozenset[Facet]


def has_places(space: Space) -> TypeGuard[Placing]:
    return isinstance(space, Placing) and space.distinct


def facets_of(space: Space, part: int) -> list[Facet]:
    if has_places(space):
        return [Facet(part, place) for place in range(len(space.holders))]
    return [Facet(part)]


def texts_in(tree: Tree) -> Iterator[str]:
    """The values, not the keys."""
    stack: list[Any] = [tree]
    while stack:
        if isinstance(node := stack.pop(), str):
            yield node
        elif node:
            stack += node.values() if isinstance(node, dict) else node


def text_at(tree: Any, path: KeyPath) -> Any:
    for step in path:
        tree = tree[step]
    return tree


class Reliance:
    """Its answers may hold too much, but never too little."""

    def __init__(self, designs: Designs) -> None:
        self._designs, self._parts = designs, designs.space.parts
        self._tree: Any = designs.source.tree
        self._named: dict[str, Facets] = {}  # what each rests on besides itself
        for name, hole in designs.named.items():  # each uses only those before it
            assert isinstance(hole, Hole)
            self._named[name] = self._in_text(text_at(self._tree, hole.space.path))

    def of(self, shape: Hole | Reference) -> Facets:
        if isinstance(shape, Reference):
            return self._referred(shape.name, shape.steps) | self._of_catalog
        own = () if shape.index is None else facets_of(shape.space, shape.index)
        return self._besides(shape).union(own)

    def of_place(self, hole: Hole, place: int) -> Facets:
        assert hole.index is not None
        return self._besides(hole) | {Facet(hole.index, place)}

    def of_fault(self, path: KeyPath) -> Facets | None:
        """What a mistake at this path of the problem file rests on, if that is known."""
        section = str(path[0]).lower() if path else None
        if section not in ("system", "blocks", "elements"):
            return None
        while len(path) > 1 + (section != "system") and not self._is_entry(path):
            path = path[:-1]
        waiting, seen, found = [path], {path}, set[Facet]()
        while waiting:
            text = text_at(self._tree, start := waiting.pop())
            written = repr([text, self._catalog])
            if "given" in written.lower() or "formula" in written.lower():
                return None  # they may name what is bought elsewhere
            found |= self._in_text(text) | self._of_catalog
            for index, part in enumerate(self._parts):
                if part.path[: len(start)] == start or start[: len(part.path)] == part.path:
                    found.update(facets_of(part, index))
                    waiting += {part.path} - seen
                    seen.add(part.path)
            named = [each for each in self._definitions if str(each[1]) in written]
            waiting += [each for each in named if each not in seen]
            seen.update(named)
        return frozenset(found)

    def _is_entry(self, path: KeyPath) -> bool:
        """Whether a whole block of a combination is written here."""
        try:
            text = text_at(self._tree, path)
        except (LookupError, TypeError):
            return False
        is_listed = str(path[-2]).lower() in COMBINATIONS
        return is_listed and isinstance(text, dict) and not key_in(text, "choose")

    @cached_property
    def _definitions(self) -> list[KeyPath]:
        keys = (key_in(self._tree, word) for word in ("elements", "blocks", "decisions"))
        return [(key, name) for key in keys if key for name in self._tree[key] or ()]

    @property
    def _catalog(self) -> Any:
        return self._tree.get(key_in(self._tree, "catalog"))

    @cached_property
    def _of_catalog(self) -> Facets:
        return self._in_text(self._catalog)

    def _besides(self, hole: Hole) -> Facets:
        return self._in_text(text_at(self._tree, hole.space.path)) | self._of_catalog

    def _in_text(self, tree: Tree) -> Facets:
        found = (split_reference(text, self._named) for text in texts_in(tree))
        return frozenset[Facet]().union(*(self._referred(*each) for each in found if each))

    def _referred(self, name: str, steps: tuple[str, ...]) -> Facets:
        hole = self._designs.named[name]
        assert isinstance(hole, Hole)
        assert hole.index is not None
        own = facets_of(hole.space, hole.index)
        if steps and steps[0].isdecimal() and _has_an_entry_for_each_place(hole.space):
            own = own[int(steps[0]) - 1 :][:1]
        return self._named[name].union(own)


def _has_an_entry_for_each_place(space: Space) -> bool:
    return has_places(space) and all(
        not each.vanishes and isinstance(each.template.shape, ListShape | MappingShape)
        for each in space.holders
    )
