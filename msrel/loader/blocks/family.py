"""What a family of blocks declares, and the kinds of value that hold its inputs."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from msrel.loader.kinds import Kind, each, list_in
from msrel.loader.naming import refuse_repeats, resolve, resolve_one, resolve_plain
from msrel.loader.reader import Reader
from msrel.loader.records import Key
from msrel.loader.tree import Tree
from msrel.model.blocks import Block, Input
from msrel.model.errors import KeyPath
from msrel.model.system_types import SystemType


class Site(NamedTuple):
    """Where a block stands."""

    path: KeyPath  # of the family's key
    reader: Reader
    type: SystemType | None  # the block's own, if it has one


class BlockFamily(NamedTuple):
    """`build` gets what the key's kind has read, once that is free of mistakes."""

    key: Key
    build: Callable[[Any, Site], Block]
    takes_type: bool = False


def _read_block(value: Tree, path: KeyPath, reader: Reader) -> Input:
    if isinstance(value, str):
        return resolve_one(reader, value, path)
    return _inline_reader()(value, path, reader)


@cache
def _inline_reader() -> Callable[[Tree, KeyPath, Reader], Block]:
    """Blocks hold blocks, so the families and their registry need each other."""
    from msrel.loader.diagram import read_inline

    return read_inline


def read_several(value: Tree, path: KeyPath, reader: Reader) -> tuple[Input, ...]:
    if isinstance(value, str):
        return resolve(reader, value, path)
    return (_read_block(value, path, reader),)


def _inputs(*, may_be_empty: bool) -> Kind:
    def read(value: Tree, path: KeyPath, reader: Reader) -> tuple[Input, ...]:
        entries = list_in(value, path, reader, may_be_empty=may_be_empty)
        if entries and (plain := resolve_plain(reader, entries, path)):
            return plain
        seen: set[str] = set()

        def read_entry(item: Tree, place: KeyPath, reader: Reader) -> tuple[Input, ...]:
            found = read_several(item, place, reader)
            if isinstance(item, str):
                refuse_repeats(reader, found, seen, place)
            return found

        items = enumerate(entries)
        return tuple(one for found in each(items, read_entry, path, reader) for one in found)

    return Kind(read, {"type": "array", "items": BLOCK.schema, "minItems": int(not may_be_empty)})


# One input: a name that stands for one thing, or a block written in place.
BLOCK = Kind(_read_block, {"$ref": "#/$defs/block"})
# The same, as a tuple, where a name may stand for its copies or rows.
SEVERAL = Kind(read_several, BLOCK.schema)
# A list of inputs, with counts and tables expanded and no name twice.
INPUTS = _inputs(may_be_empty=False)
INPUTS_OR_NONE = _inputs(may_be_empty=True)
