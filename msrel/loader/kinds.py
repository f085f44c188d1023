"""The kinds of value in a model file. Each knows how it is read and its JSON Schema."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, TypeAlias, TypeVar

from msrel.loader import columns
from msrel.loader.columns import Column, Doubt, Trial, doubt
from msrel.loader.hints import forgotten_choose, quoted, suggest
from msrel.loader.reader import Reader, Reported
from msrel.loader.tree import CommaList, Tree
from msrel.model.errors import KeyPath

T = TypeVar("T")
Schema: TypeAlias = Mapping[str, Any]


class Kind(NamedTuple):
    """`read` returns the value, or reports what is wrong with it and raises Reported.

    `read_column` returns many values, or raises Doubt.
    """

    read: Callable[[Tree, KeyPath, Reader], Any]
    schema: Schema
    holds_names: bool = False  # a mapping whose keys are the user's, and so keep their case
    read_column: Callable[[Column, Trial], Column] = doubt

    def then(
        self, convert: Callable[[Any, KeyPath, Reader], Any], *, only_reports: bool = False
    ) -> "Kind":
        """The same kind, with a further check or conversion of what was read.

        Columns can still be read if it `only_reports`: uses no name, and leaves no other trace.
        """

        def read(value: Tree, path: KeyPath, reader: Reader) -> Any:
            return convert(self.read(value, path, reader), path, reader)

        def read_column(column: Column, trial: Trial) -> Column:
            return [convert(value, (), trial) for value in self.read_column(column, trial)]

        kind = self._replace(read=read, read_column=doubt)
        return kind._replace(read_column=read_column) if only_reports else kind


def wrong_shape(value: Tree, path: KeyPath, reader: Reader, wanted: str) -> Reported:
    subject = quoted(path[-1]) if path and isinstance(path[-1], str) else "this entry"
    if value is None:
        message = f"{subject} has no value; give it {wanted} (indented, if on the next line)"
        return reader.report(path, f"{message}, or remove it")
    found = "a list" if isinstance(value, list) else "a mapping"
    advice = ""
    if isinstance(value, str):
        found = quoted(value)
        if ":" in value and ": " not in value:
            advice = "; put a space after the colon"
        elif value.startswith("-") and "list" in wanted:
            advice = "; put a space after each dash"
    elif isinstance(value, dict):
        hints = (forgotten_choose(*entry) for entry in value.items())
        advice = next((f"; {hint}" for hint in hints if hint), "")
    return reader.report(path, f"{subject} must be {wanted}, not {found}{advice}")


def text_in(value: Tree, path: KeyPath, reader: Reader, wanted: str = "text") -> str:
    if isinstance(value, str):
        return value
    raise wrong_shape(value, path, reader, wanted)


def mapping_in(
    value: Tree, path: KeyPath, reader: Reader, wanted: str = "a mapping such as {key: value}"
) -> dict[str, Tree]:
    if isinstance(value, dict):
        return value
    raise wrong_shape(value, path, reader, wanted)


def list_in(
    value: Tree, path: KeyPath, reader: Reader, *, may_be_empty: bool = False
) -> list[Tree]:
    if not isinstance(value, list):
        raise wrong_shape(value, path, reader, "a list in square brackets")
    if not value and not may_be_empty:
        raise reader.report(path, "this list is empty; give it at least one entry")
    return value


def each(
    items: Iterable[tuple[str | int, Tree]],
    read: Callable[[Tree, KeyPath, Reader], T],
    path: KeyPath,
    reader: Reader,
) -> list[T]:
    """Read every item, even after one has failed, so that all their mistakes are reported."""
    results, failed = [], False
    for key, item in items:
        try:
            results.append(read(item, (*path, key), reader))
        except Reported:
            failed = True
    if failed:
        raise Reported
    return results


def list_of(item: Kind) -> Kind:
    """A list with at least one entry."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> list[Any]:
        if isinstance(value, CommaList):
            message = (
                "some commas in this list may be meant as part of a number; "
                "write numbers as 0.5 or 1000, and put a space after each comma between them"
            )
            raise reader.report(path, message)
        entries = list_in(value, path, reader)
        if len(entries) >= columns.FEWEST and item.read_column is not doubt:
            with suppress(Doubt):
                return list(item.read_column(entries, Trial(reader)))
        return each(enumerate(entries), item.read, path, reader)

    return Kind(read, {"type": "array", "items": item.schema, "minItems": 1})


def named(item: Kind) -> Kind:
    """A mapping from names of the user's choice."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> dict[str, Any]:
        mapping = mapping_in(value, path, reader, "a mapping such as {name: value}")
        return dict(zip(mapping, each(mapping.items(), item.read, path, reader), strict=True))

    def read_column(column: Column, trial: Trial) -> Column:
        def read_of_size(mappings: Column, size: int) -> Iterable[dict[str, Any]]:
            names = columns.texts(columns.keys_of(mappings), trial)
            values = item.read_column(columns.values_of(mappings), trial)
            return map(dict, columns.in_rows(zip(names, values, strict=True), size))

        return columns.by_size(column, trial, read_of_size)

    schema = {"type": "object", "additionalProperties": item.schema}
    return Kind(read, schema, holds_names=True, read_column=read_column)


def choice(what: str, options: Mapping[str, Any]) -> Kind:
    """One of a few words, in any case, read as what `options` maps it to."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> Any:
        word = text_in(value, path, reader, f"the name of a {what}").lower()
        if word in options:
            return options[word]
        raise reader.report(path, f"{quoted(word)} is not a {what}; {suggest(word, list(options))}")

    return Kind(read, {"enum": list(options)})


def unread(kind: Kind) -> Kind:
    """Leave the value as it is, with its path, for a later step to read."""
    return kind._replace(read=lambda value, path, reader: (value, path), read_column=doubt)


TEXT = Kind(text_in, {"type": ["string", "number", "boolean"]}, read_column=columns.texts)


def _read_boolean(value: Tree, path: KeyPath, reader: Reader) -> bool:
    words = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
    if isinstance(value, str) and value.lower() in words:
        return words[value.lower()]
    raise wrong_shape(value, path, reader, "true or false")


BOOLEAN = Kind(_read_boolean, {"type": "boolean"})
