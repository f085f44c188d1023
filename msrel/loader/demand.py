"""`demand`: what the system must deliver."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any, TypeAlias

from msrel.loader.columns import are_all
from msrel.loader.data_files import open_table, pointing_into, reporting
from msrel.loader.distributions import distribution
from msrel.loader.kinds import TEXT, Kind, list_of, unread
from msrel.loader.numbers import FINITE, POSITIVE, is_number
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Key, Record
from msrel.loader.tree import Tree
from msrel.model.demand import Comparison, Demand
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount, Level
from msrel.model.system_types import MODE_TYPES, MODES

COMPARISONS: dict[Comparison, str] = {
    "at_least": "at least",
    "above": "above",
    "at_most": "at most",
    "below": "below",
}
_Levels: TypeAlias = tuple[tuple[Level, ...], tuple[float, ...]]

_FILE = Record(
    "a demand from a file",
    [
        Key("file", TEXT, "A CSV file, by its path from the model's folder.", required=True),
        Key("column", TEXT, "The header of a column of equally likely levels.", required=True),
        Key("scale", POSITIVE, "A factor on every level; 1 by default."),
    ],
)


def _equally_likely(levels: Sequence[Amount], scale: Amount = 1) -> _Levels:
    if scale == 1 and are_all(levels, int):
        whole = Counter(sorted(levels))
        return tuple(whole), tuple([count / len(levels) for count in whole.values()])
    # Counted as pairs of integers and sorted by floats first, since fractions are slow at both.
    counts = Counter(level.as_integer_ratio() for level in levels)
    total = counts.total()
    rows = []
    for (top, bottom), count in counts.items():
        level = top * scale if bottom == 1 else Fraction(top, bottom) * scale
        rows.append((top / bottom, level.numerator if level.denominator == 1 else level, count))
    rows.sort()
    return tuple(row[1] for row in rows), tuple(row[2] / total for row in rows)


def _from_file(value: Tree, path: KeyPath, reader: Reader) -> _Levels:
    fields = _FILE.read(value, path, reader)
    header = fields["column"]
    table = open_table(fields["file"], (*path, "file"), reader, {header: (*path, "column")})
    with reporting(reader):
        column = table.column(header) or 0
    levels = []
    with pointing_into(reader, table, {(): column}):
        for row, cell in enumerate(table.numbers(column)):
            with suppress(Reported):
                if not cell:
                    raise reader.report((row,), f"{header!r} is blank; fill it or delete the row")
                levels.append(FINITE.read(cell, (row,), reader))
    return _equally_likely(levels, fields.get("scale", 1))


def _has_levels_as_keys(mapping: dict[str, Tree]) -> bool:
    return not mapping or any(map(is_number, mapping))


def _levels(level: Kind) -> Kind:
    listing, weighted = list_of(level), distribution(level)

    def read(value: Tree, path: KeyPath, reader: Reader) -> Any:
        if isinstance(value, list):
            return _equally_likely(listing.read(value, path, reader))
        if not isinstance(value, dict):
            return (level.read(value, path, reader),), (1.0,)
        return (weighted.read if _has_levels_as_keys(value) else _from_file)(value, path, reader)

    return Kind(read, {"anyOf": [level.schema, listing.schema, weighted.schema, _FILE.schema]})


def _unless_a_slip(level: Amount, path: KeyPath, reader: Reader) -> Amount:
    if level.numerator < 0 and not reader.can_be_negative():
        message = "this demand is below 0, where no level is; drop the sign, or if it is meant"
        raise reader.report(path, f"{message}, say which way it goes, as {{at_least: ...}}")
    return level


_BARE = _levels(FINITE.then(_unless_a_slip, only_reports=True))
_COMPARED = Record(
    "a demand",
    [
        Key(name, _levels(FINITE), f"The demand is met when the performance is {words} this.")
        for name, words in COMPARISONS.items()
    ],
    one_of=list(COMPARISONS),
)


def _says_comparison(mapping: dict[str, Tree]) -> bool:
    if _has_levels_as_keys(mapping):
        return False
    return any(key.lower() in COMPARISONS for key in mapping) or not any(map(_FILE.meant, mapping))


def _demand(higher_is_better: bool, value: Tree, path: KeyPath, reader: Reader) -> Demand:
    if isinstance(value, dict) and _says_comparison(value):
        fields = _COMPARED.read(value, path, reader)
        comparison = next(name for name in COMPARISONS if name in fields)
        return Demand(comparison, *fields[comparison])
    return Demand("at_least" if higher_is_better else "at_most", *_BARE.read(value, path, reader))


_ONE = Kind(_BARE.read, {"anyOf": [*_BARE.schema["anyOf"], _COMPARED.schema]})
# Left unread, since which way a limit goes depends on the type and the mode.
_BY_MODE = Record(
    "a demand on switches",
    [
        Key("closed", unread(_ONE), "The least flow when closed, or the longest time to close."),
        Key("open", unread(_ONE), "The most flow when open, or the longest time to open."),
    ],
)


def _names_a_mode(value: Tree) -> bool:
    return isinstance(value, dict) and any(key.lower() in MODES for key in value)


def _read(value: Tree, path: KeyPath, reader: Reader) -> Demand:
    if _names_a_mode(value):
        if reader.type is None:
            raise Reported
        message = "only switches have modes; use type 'switch-flow' or 'switch-time', or one demand"
        raise reader.report(path, message)
    return _demand(not reader.type or reader.type.higher_is_better, value, path, reader)


def read_mode_demands(value: Tree, path: KeyPath, reader: Reader) -> dict[str, Demand]:
    """The demand of a model whose type has modes. A mode that is left out has none."""
    if not (isinstance(value, dict) and any(map(_BY_MODE.meant, value))):
        message = "switches have a demand for each mode; write it as {closed: 2, open: 0.5}"
        raise reader.report(path, message)
    assert reader.type is not None
    types, demands = MODE_TYPES[reader.type.name], {}
    for mode, (typed, place) in _BY_MODE.read_partly(value, path, reader).items():
        with suppress(Reported):
            demands[mode] = _demand(types[mode].higher_is_better, typed, place, reader)
    return demands


DEMAND = Kind(_read, {"anyOf": [*_ONE.schema["anyOf"], _BY_MODE.schema]})
