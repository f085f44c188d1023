"""A block: the key of one family, and what may stand beside it."""

from collections.abc import Iterator

from msrel.loader.blocks import FAMILIES
from msrel.loader.blocks.family import BLOCK, Site
from msrel.loader.enclosures import Enclosure
from msrel.loader.graph import names_in
from msrel.loader.groups import CCG_BESIDE, PROTECTION_BESIDE
from msrel.loader.hints import listed
from msrel.loader.kinds import TEXT, choice, wrong_shape
from msrel.loader.names import one_by_one
from msrel.loader.numbers import COUNT
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.sizes import BySize
from msrel.loader.tree import Tree
from msrel.model.blocks import Block, Combination, Input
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
        Key(
            "ccg",
            CCG_BESIDE,
            "A common cause group of all that is in it.",
            False,
            ("ccgs",),
        ),
        Key(
            "protection",
            PROTECTION_BESIDE,
            "A protection of the elements in the block.",
            mistaken_for=("protections",),
        ),
        *more,
    ]
    return Record("a block", keys, one_of=list(_FAMILIES))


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
    earlier_uses = len(reader.names.uses)
    fields = record.read(value, path, reader)
    [typed] = value if len(value) == 1 else (key for key in value if key.lower() in _FAMILIES)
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
    block = family.build(fields[typed.lower()], Site((*path, typed), reader, own_type))
    if "ccg" in fields or "protection" in fields:
        _check_sizes(block, value[typed], fields, path, reader)
        _enclose(block, fields, earlier_uses, path, reader)
    return block


def _beside(fields: Fields, path: KeyPath) -> Iterator[tuple[str, Fields, KeyPath]]:
    for key in ("ccg", "protection"):
        if isinstance(found := fields.get(key, []), list):
            yield from ((key, each, (*path, key, index)) for index, each in enumerate(found))
        else:
            yield key, found, (*path, key)


def _check_sizes(block: Block, body: Tree, fields: Fields, path: KeyPath, reader: Reader) -> None:
    if isinstance(block, Combination) or (isinstance(body, dict) and "of" in map(str.lower, body)):
        return
    for _, own, place in _beside(fields, path):
        for key, value in own.items():
            if isinstance(value, BySize):
                message = "this block has no one list of inputs, and so no size; give one value"
                raise reader.report((*place, key), message)


def _enclose(
    block: Block, fields: Fields, earlier_uses: int, path: KeyPath, reader: Reader
) -> None:
    owner = reader.names.user
    inputs = tuple([tuple(names_in(each)) for each in block.inputs])
    typed = None
    if len(path) > (1 if owner is None else 2):
        uses = one_by_one(reader.names.uses[earlier_uses:])
        typed = tuple(dict.fromkeys([use.typed for use in uses]))
    reader.enclosures.setdefault(owner, []).extend(
        Enclosure(*each, owner, inputs, typed) for each in _beside(fields, path)
    )


def _check_switch_block(value: dict[str, Tree], path: KeyPath, reader: Reader) -> None:
    for key in value:
        if key.lower() in _FAMILIES and key.lower() not in _OF_SWITCHES:
            message = f"{key!r} has no meaning for switches; use {listed(_OF_SWITCHES, 'or')}"
            reader.report((*path, key), message, at_key=True)
