"""Values of a group or a protection that depend on how many things are in it."""

from typing import Any, NamedTuple

from msrel.loader.hints import listed
from msrel.loader.kinds import Kind, each
from msrel.loader.numbers import WHOLE, is_number
from msrel.loader.reader import Reader
from msrel.loader.records import Fields
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath


class BySize(NamedTuple):
    values: dict[int, Any]


def or_by_size(kind: Kind) -> Kind:
    """A value of this kind, or a table of them such as `{1: 5, 2: 6}`."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> Any:
        if not isinstance(value, dict) or not any(map(is_number, value)):
            return kind.read(value, path, reader)
        sizes: set[int] = set()

        def read_row(item: Tree, place: KeyPath, reader: Reader) -> tuple[int, Any]:
            size = int(WHOLE.read(str(place[-1]), place, reader))
            if size in sizes:
                raise reader.report(place, "this size is given twice; keep one", at_key=True)
            sizes.add(size)
            return size, kind.read(item, place, reader)

        return BySize(dict(each(value.items(), read_row, path, reader)))

    table = {
        "type": "object",
        "minProperties": 1,
        "propertyNames": {"pattern": "^[0-9]+$"},
        "additionalProperties": kind.schema,
    }
    return Kind(read, {"anyOf": [kind.schema, table]})


def at_size(fields: Fields, key: str, size: int, path: KeyPath, reader: Reader) -> Any:
    """The value of a key, or None without it. A table is never read between its rows."""
    value = fields.get(key)
    if not isinstance(value, BySize):
        return value
    if size not in value.values:
        sizes = listed([str(each) for each in sorted(value.values)]).replace("'", "")
        message = f"the size here is {size}, but {key!r} is given only for {sizes}"
        raise reader.report((*path, key), f"{message}; add a row for {size}")
    return value.values[size]
