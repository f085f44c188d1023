"""Common cause groups and protections, under `ccgs` or beside blocks."""

from fractions import Fraction
from functools import partial

from msrel.loader.events import EVENT
from msrel.loader.kinds import TEXT, Kind, each, list_of, named
from msrel.loader.naming import MEMBERS, declare
from msrel.loader.numbers import AMOUNT, PROBABILITY
from msrel.loader.reader import Reader, remembered
from msrel.loader.records import Fields, Key, Record
from msrel.loader.sizes import or_by_size
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount

# Published alpha factors are rounded, and the model uses only their ratios.
_ALPHA_TOLERANCE = Fraction(1, 1000)


def _declare_protection(fields: Fields, path: KeyPath, reader: Reader) -> Fields:
    declare(reader, str(path[-1]), "protection", path)
    return fields


def _summing_to_one(factors: list[Amount], path: KeyPath, reader: Reader) -> list[Amount]:
    total = sum(map(Fraction, factors), Fraction())
    if abs(total - 1) > _ALPHA_TOLERANCE:
        message = f"the alpha factors sum to {float(total):.12g}, not 1"
        raise reader.report(path, f"{message}; list them all, from that of single failures")
    return factors


def _check_keys(fields: Fields, path: KeyPath, reader: Reader) -> Fields:
    if "protections" in fields and "probability" not in fields:
        message = "'protections' go only with 'probability'; move them to such a group"
        raise reader.report((*path, "protections"), message)
    return fields


def _one_or_list(record: Record) -> Kind:
    def read(value: Tree, path: KeyPath, reader: Reader) -> Fields | list[Fields]:
        if isinstance(value, list):
            return each(enumerate(value), partial(remembered, record.read), path, reader)
        return remembered(record.read, value, path, reader)

    return Kind(read, {"anyOf": [record.schema, {"type": "array", "items": record.schema}]})


_CHANCE, _COST = or_by_size(EVENT), or_by_size(AMOUNT)
_MODELS = ("probability", "subsets", "beta", "mgl", "alpha")
_PROTECTION_KEYS = (
    Key("vulnerability", _CHANCE, "The probability that it gives way.", True, ("probability",)),
    Key("cost", _COST, "The cost of the protection, or a table of it by size."),
    Key("description", TEXT, "A note on the protection."),
)
_GROUP_KEYS = (
    Key(
        "probability",
        _CHANCE,
        "The probability that the cause strikes all members.",
        mistaken_for=("vulnerability",),
    ),
    Key("subsets", list_of(EVENT), "The probability for each set of 1, 2, ... members."),
    Key("beta", PROBABILITY, "The share of a member's failures that strike all members."),
    Key("mgl", list_of(PROBABILITY), "The multiple Greek letters: beta, gamma, ..."),
    Key(
        "alpha",
        list_of(PROBABILITY).then(_summing_to_one),
        "The share of failure events that strike 1, 2, ... members.",
    ),
    Key("cost", _COST, "The cost of housing the members together, or a table of it by size."),
    Key("description", TEXT, "A note on the group."),
)
_PROTECTION = Record(
    "a protection",
    [
        Key("members", MEMBERS, "What it covers; by default all members of the group."),
        *_PROTECTION_KEYS,
    ],
)
GROUP = Record(
    "a group",
    [
        Key("members", MEMBERS, "Elements or named blocks; all by default.", False, ("elements",)),
        *_GROUP_KEYS,
        Key(
            "protections",
            named(_PROTECTION.kind.then(_declare_protection)),
            "A member is spared if any protection that covers it holds.",
        ),
    ],
    one_of=_MODELS,
).kind.then(_check_keys)
CCG_BESIDE = _one_or_list(Record("a block's group", _GROUP_KEYS, one_of=_MODELS))
_AGAINST = Key("against", TEXT, "The group under 'ccgs' whose cause it keeps off.", True)
PROTECTION_BESIDE = _one_or_list(Record("a block's protection", [_AGAINST, *_PROTECTION_KEYS]))
