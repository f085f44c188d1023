"""The sections that define things by name: `elements`, `blocks`, `tables` and `ccgs`."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import compress, groupby, repeat
from operator import not_
from typing import Any, TypeAlias

from msrel.loader.borrowing import Borrowed
from msrel.loader.diagram import NAMED_BLOCK, read_named
from msrel.loader.document import Document
from msrel.loader.element_runs import read_runs
from msrel.loader.elements import ELEMENT, copies_of, read_element, renamed
from msrel.loader.graph import Parts
from msrel.loader.groups import GROUP
from msrel.loader.kinds import mapping_in
from msrel.loader.naming import declare, declare_plain, hide
from msrel.loader.numbers import COUNT
from msrel.loader.reader import Reader, Reported, recalled, remembered
from msrel.loader.records import Fields, Record
from msrel.loader.tables import refuse_row, remembered_elements
from msrel.loader.tree import Tree
from msrel.loader.unused import warn_of_misspelt_groups
from msrel.model.errors import KeyPath
from msrel.model.system import Element

_Definition: TypeAlias = tuple[str, Tree, KeyPath]
# Elements that are read already, by name, or one that is still to be read.
_Declared: TypeAlias = dict[str, Element] | _Definition


class Definitions:
    def __init__(self, document: Document, top: Fields, reader: Reader) -> None:
        self.document, self.top, self.reader, self.names = document, top, reader, reader.names

    def read_parts(self) -> Parts:
        """All names are declared before any is used, so their order in the file is free."""
        reader, names, parts = self.reader, self.names, Parts()
        written, path = self._section("elements")
        added: list[_Definition] = []  # by overrides, which put them last and may have meant rows
        if self.document.changes:
            written = dict(written)
            while written and self.document.adds(place := (*path, next(reversed(written)))):
                added.append((*written.popitem(), place))
        elements = list(self._declare_elements(written, path))
        blocks = self._declare(self._listed("blocks"), "block", NAMED_BLOCK)
        rows = self._read_tables()
        fresh = [each for each in added[::-1] if not refuse_row(reader, each[0], each[2], rows)]
        for each in (*elements, *self._declare(fresh, "element", ELEMENT)):
            parts.elements |= each if isinstance(each, dict) else self._read_element(*each)
        parts.elements |= rows
        for name, value, path in blocks:
            names.user = name
            with suppress(Reported):
                parts.blocks[name] = read_named(value, path, reader)
        names.user = None
        return parts

    def read_groups(self) -> list[tuple[str, Fields, KeyPath]]:
        read = []
        definitions = self._declare(self._listed("ccgs"), "group")
        warn_of_misspelt_groups([path for _, _, path in definitions], self.document, self.reader)
        for name, value, path in definitions:
            with suppress(Reported):
                read.append((name, GROUP.read(value, path, self.reader), path))
        return read

    def _section(self, key: str) -> tuple[dict[str, Any], KeyPath]:
        if key in self.top:
            value, path = self.top[key]
            try:
                return mapping_in(value, path, self.reader), path
            except Reported:
                self.names.is_complete &= key == "ccgs"
        return {}, ()

    def _listed(self, key: str) -> list[_Definition]:
        mapping, path = self._section(key)
        return [(name, value, (*path, name)) for name, value in mapping.items()]

    def _declare_elements(self, written: dict[str, Any], path: KeyPath) -> Iterator[_Declared]:
        """In order. Those that are read already and have no copies are declared together."""
        names = list(written)
        elements, counts = self._read_ahead(names, written)
        for are_plain, start, stop in _stretches(elements, counts):
            own, read = names[start:stop], elements[start:stop]
            paths = zip(*map(repeat, path), own, strict=False)
            if are_plain and declare_plain(self.reader, own, paths):
                yield dict(zip(own, read, strict=True))
                continue
            for name, element, count in zip(own, read, counts[start:stop], strict=True):
                place = (*path, name)
                if element is None:
                    yield from self._declare([(name, written[name], place)], "element", ELEMENT)
                    continue
                with suppress(Reported):
                    yield copies_of(element, declare(self.reader, name, "element", place, count))

    def _read_ahead(
        self, names: list[str], written: dict[str, Any]
    ) -> tuple[list[Any], list[int | None]]:
        """The elements that can be had without reading them one by one, and their counts."""
        if self.reader.memory:
            known = recalled(read_element, written.values(), self.reader)
            elements = [
                each and renamed(each[0], name) for name, each in zip(names, known, strict=True)
            ]
            return elements, [each[1] if each else None for each in known]
        runs = read_runs(names, list(written.values()), self.reader)
        if isinstance(written, Borrowed):
            unread = () if all(runs.elements) else compress(names, map(not_, runs.elements))
            written.settle(unread, runs.values)
        return runs.elements, runs.counts

    def _read_element(self, name: str, value: Tree, path: KeyPath) -> dict[str, Element]:
        self.names.user = name
        try:
            element, _ = remembered(read_element, value, path, self.reader)
        except Reported:
            return {}
        return copies_of(element, self.names.entry(name).stands_for or ())

    def _read_tables(self) -> dict[str, Element]:
        reader, names = self.reader, self.names
        rows: dict[str, Element] = {}
        for name, value, path in self._declare(self._listed("tables"), "table"):
            try:
                found = remembered_elements(name, value, path, reader)
            except Reported:
                hide(reader, name)
                names.is_complete = False
            else:
                names.entries[name] = names.entry(name)._replace(stands_for=tuple(found))
                rows |= found
        return rows

    def _declare(
        self, definitions: list[_Definition], what: str, record: Record | None = None
    ) -> list[_Definition]:
        """Those whose names are free."""
        declared = []
        for name, value, path in definitions:
            count = self._count(record, value, path) if record else None
            with suppress(Reported):
                copies = declare(self.reader, name, what, path, count)
                declared.append((name, value, path))
                if count == 0:
                    hide(self.reader, name)
                elif count and what == "block":
                    self.names.counted_blocks[name] = copies
        return declared

    def _count(self, record: Record, value: Tree, path: KeyPath) -> int | None:
        """The count of a definition, ahead of the rest of it; 0 if it cannot be read."""
        if not isinstance(value, dict):
            return None
        for key, item in value.items():
            if key == "count" or (key not in record.keys and record.meant(key) == "count"):
                with suppress(Reported):
                    return int(COUNT.read(item, (*path, key), self.reader))
                return 0
        return None


def _stretches(elements: list[Any], counts: list[int | None]) -> Iterator[tuple[bool, int, int]]:
    """Whether all are read and without a count, and the start and end, of each stretch."""
    if all(elements) and not any(counts):
        yield True, 0, len(elements)
        return
    start = 0
    pairs = zip(elements, counts, strict=True)
    for are_plain, stretch in groupby([bool(element and not count) for element, count in pairs]):
        stop = start + len(list(stretch))
        yield are_plain, start, stop
        start = stop
