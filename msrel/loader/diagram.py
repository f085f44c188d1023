"""A block: the key of one family, and what may stand beside it."""

from msrel.loader import not_built
from msrel.loader.blocks import FAMILIES
from msrel.loader.blocks.family import BLOCK, Site
from msrel.loader.hints import listed
from msrel.loader.kinds import TEXT, choice, wrong_shape
from msrel.loader.numbers import COUNT
from msrel.loader.reader import Reader
from msrel.loader.records import Key, Record
from msrel.loader.tree import Tree
from msrel.model.blocks import Block, Input
from msrel.model.errors import KeyPath
from msrel.model.system_types import SYSTEM_TYPES

SYSTEM_TYPE = choice("type", SYSTEM_TYPES)

_FAMILIES = {family.key.name: family for family in FAMILIES}
_TYPED = [name for name, family in _FAMILIES.items() if family.takes_type]
_OF_SWITCHES = ("series", "parallel", "bridge")


def _record(*more: Key) -> Record:
    keys = [
        *(family.key for family in FAMILIES),
        Key("type", SYSTEM_TYPE, "The type of this block alone, not of the blocks in it."),
        Key("description", TEXT, "A note on the block."),
        *more,
    ]
    return Record("a block", keys, one_of=list(_FAMILIES), not_built=not_built.BLOCK_KEYS)


INLINE_BLOCK = _record()
NAMED_BLOCK = _record(
    Key("count", COUNT, "The number of independent copies of the block and of all that is in it.")
)


def read_inline(value: Tree, path: KeyPath, reader: Reader) -> Block:
    if not isinstance(value, dict):
        raise wrong_shape(value, path, reader, "a name or a block such as {series: [a, b]}")
    if "count" in value:
        message = "only a named block has copies; move it under 'blocks', or count its elements"
        reader.report((*path, "count"), message, at_key=True)
        value = {key: item for key, item in value.items() if key != "count"}
    return _read(INLINE_BLOCK, value, path, reader)


def read_named(value: Tree, path: KeyPath, reader: Reader) -> Input:
    if isinstance(value, dict):
        return _read(NAMED_BLOCK, value, path, reader)
    alias: Input = BLOCK.read(value, path, reader)
    return alias


def _read(record: Record, value: dict[str, Tree], path: KeyPath, reader: Reader) -> Block:
    if reader.type and reader.type.has_modes:
        _check_switch_block(value, path, reader)
    fields = record.read(value, path, reader)
    typed = next(key for key in value if key.lower() in _FAMILIES)
    family, own_type = _FAMILIES[typed.lower()], fields.get("type")
    if own_type and not family.takes_type:
        message = f"a type changes only {listed(_TYPED, most=30)}; remove it"
        raise reader.report((*path, "type"), message, at_key=True)
    if own_type and reader.type and (own_type.has_modes or reader.type.has_modes):
        if own_type != reader.type:
            message = "switches do not mix with other types; give 'type' once, for the whole model"
            raise reader.report((*path, "type"), message)
        own_type = None  # each mode has a type of its own
    if own_type and reader.type and own_type.failed_level != reader.type.failed_level:
        message = (
            f"type {own_type.name!r} fails at {own_type.failed_level}, but the model's type fails "
            f"at {reader.type.failed_level}; use 'sum', 'min' or 'max' for this block"
        )
        raise reader.report((*path, "type"), message)
    return family.build(fields[typed.lower()], Site((*path, typed), reader, own_type))


def _check_switch_block(value: dict[str, Tree], path: KeyPath, reader: Reader) -> None:
    for key in value:
        if key.lower() in _FAMILIES and key.lower() not in _OF_SWITCHES:
            message = f"{key!r} has no meaning for switches; use {listed(_OF_SWITCHES, 'or')}"
            reader.report((*path, key), message, at_key=True)
