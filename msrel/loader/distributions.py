"""`{level: probability}`."""

import math
from collections.abc import Iterable, Sequence
from operator import lt
from typing import Any, TypeAlias

from msrel.loader import limits
from msrel.loader.columns import Column, Doubt, Trial, by_size, in_rows, keys_of, values_of
from msrel.loader.kinds import Kind, each, mapping_in
from msrel.loader.number_columns import ONE, Probabilities
from msrel.loader.numbers import PROBABILITY
from msrel.loader.reader import Reader
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount, Level

# Unlike ratios have no short common denominator. Past this one, no float shows the rounding.
_FINEST: int = 10 ** (2 * limits.MAX_EXPONENT + limits.MAX_NUMBER_LENGTH)
_SUM_TOLERANCE = 10**9  # one part in
_REST = "rest"

_Ratio: TypeAlias = tuple[int, int]


def distribution(level: Kind) -> Kind:
    """`{level: probability}`, read as ascending levels and their probabilities."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> tuple[tuple[Any, ...], ...]:
        mapping = mapping_in(value, path, reader, "a mapping such as {0: 0.1, 50: 0.9}")
        if not mapping:
            raise reader.report(path, "there are no levels; list them, as in {0: 0.1, 50: 0.9}")
        levels: dict[Level, str] = {}

        def read_pair(item: Tree, place: KeyPath, reader: Reader) -> _Ratio | None:
            typed = str(place[-1])
            exact = level.read(typed, place, reader)
            if levels.setdefault(exact, typed) != typed:
                message = f"{typed} is the same level as {levels[exact]}; give it once"
                raise reader.report(place, message, at_key=True)
            if isinstance(item, str) and item.lower() == _REST:
                return None
            probability: Amount = PROBABILITY.read(item, place, reader)
            return probability.as_integer_ratio()

        shares = _shares(each(mapping.items(), read_pair, path, reader), path, reader)
        return _ascending(levels, shares)

    def read_column(column: Column, trial: Trial) -> Column:
        def read_of_size(mappings: Column, size: int) -> Iterable[Any]:
            levels = level.read_column(keys_of(mappings), trial)
            return _distributions(levels, values_of(mappings), size, trial)

        return by_size(column, trial, read_of_size)

    share = {"anyOf": [PROBABILITY.schema, {"const": _REST}]}
    schema = {"type": "object", "additionalProperties": share, "minProperties": 1}
    schema["propertyNames"] = {"pattern": level.schema["pattern"]}
    return Kind(read, schema, read_column=read_column)


def _shares(ratios: Sequence[_Ratio | None], path: KeyPath, reader: Reader) -> list[float]:
    """Scale to a sum of 1, in integers; None takes what the others leave."""
    one = 1
    for ratio in filter(None, ratios):
        if one % ratio[1] and one < _FINEST:
            one = math.lcm(one, ratio[1])
    parts = [ratio[0] * one // ratio[1] if ratio else None for ratio in ratios]
    total, rests = sum(filter(None, parts)), parts.count(None)
    if rests > 1:
        raise reader.report(path, "only one probability may be 'rest'; give the others")
    rest = max(one - total, 0) if rests else 0
    if abs(total + rest - one) * _SUM_TOLERANCE > one:
        advice = "lower them, to leave a rest" if rests else "correct them, or write one as 'rest'"
        raise reader.report(path, f"the probabilities sum to {total / one:.12g}, not 1; {advice}")
    return [(rest if part is None else part) / (total + rest) for part in parts]


def _ascending(levels: Iterable[Level], shares: Iterable[float]) -> tuple[tuple[Any, ...], ...]:
    return tuple(zip(*sorted(zip(levels, shares, strict=True)), strict=True))


def _distributions(levels: Column, typed: Column, size: int, trial: Trial) -> Iterable[Any]:
    """Of `size` levels each, whose levels and probabilities follow one another."""
    rows, shares = in_rows(levels, size), _shares_in_rows(typed, size, trial)
    if all(all(map(lt, levels[at - 1 :: size], levels[at::size])) for at in range(1, size)):
        return zip(rows, shares, strict=True)
    if set(map(len, map(set, in_rows(levels, size)))) != {size}:
        raise Doubt
    return map(_ascending, rows, shares)


def _shares_in_rows(typed: Column, size: int, trial: Trial) -> Iterable[tuple[float, ...]]:
    rests = []
    if str in set(map(type, typed)):
        rests = [at for at, each in enumerate(typed) if type(each) is str and each == _REST]
    if rests:
        typed = list(typed)
        nothing = "0" if set(map(type, typed)) == {str} else 0
        for at in rests:
            typed[at] = nothing
    given = Probabilities(typed)
    if given.are_short and len({at // size for at in rests}) == len(rests):
        totals = list(map(sum, in_rows(given.tops, size)))
        for at in rests:
            if (rest := ONE - totals[at // size]) >= 0:
                given.nearest[at], totals[at // size] = rest / ONE, ONE
        if totals.count(ONE) == len(totals):
            return in_rows(given.nearest, size)
    ratios: list[_Ratio | None] = list(
        zip(map(int, given.tops), map(int, given.bottoms), strict=True)
    )
    if not given.are_short:  # where the common denominator is cut short, its factors matter
        ratios = [_in_lowest_terms(*ratio) for ratio in filter(None, ratios)]
    for at in rests:
        ratios[at] = None
    return [tuple(_shares(row, (), trial)) for row in in_rows(ratios, size)]


def _in_lowest_terms(top: int, bottom: int) -> _Ratio:
    common = math.gcd(top, bottom)
    return top // common, bottom // common
