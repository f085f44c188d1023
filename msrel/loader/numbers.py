"""The kinds of number."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from msrel.loader import limits
from msrel.loader.columns import Column, Trial, doubt
from msrel.loader.decimals import number_in
from msrel.loader.hints import quoted
from msrel.loader.kinds import Kind, Schema, wrong_shape
from msrel.loader.number_columns import Probabilities, read_exactly
from msrel.loader.reader import Reader
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.laws import Chance
from msrel.model.numbers import Amount, Level

parse_number = lru_cache(maxsize=4096)(number_in)


def is_number(text: str) -> bool:
    try:
        parse_number(text)
    except ValueError:
        return False
    return True


def number(
    wanted: str,
    fits: Callable[[Any], bool],
    schema: Schema,
    advise: Callable[[Any], str] | None = None,
) -> Kind:
    """A number that `fits`, or else is reported as not being what is `wanted`."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> Level:
        if not isinstance(value, str):
            raise wrong_shape(value, path, reader, wanted)
        try:
            found = parse_number(value)
        except ValueError as error:
            raise reader.report(path, f"{quoted(value)} {error}") from None
        if not fits(found):
            advice = advise(found) if advise else ""
            raise reader.report(path, f"{value} cannot stand here; give {wanted}{advice}")
        return found

    def read_column(column: Column, _: Trial) -> Column:
        numbers, distinct = read_exactly(column)
        return numbers if all(map(fits, distinct)) else doubt()

    schema = {"type": ["number", "string"], "pattern": r"^\s*[-+.0-9iI]", **schema}
    return Kind(read, schema, read_column=read_column)


def _is_finite(value: Level) -> bool:
    return type(value) is not float


def _is_probability(value: Any) -> bool:
    if type(value) is float:
        return False
    top, bottom = value.as_integer_ratio()
    return bool(0 <= top <= bottom)


def _as_percentage(value: Level) -> str:
    return f", or write {float(value):.15g}% if it is a percentage" if 1 < value <= 100 else ""


def _within_count_limit(count: int, path: KeyPath, reader: Reader) -> int:
    if count > limits.MAX_COUNT:
        raise reader.limit(path, f"a count may be at most {limits.MAX_COUNT:,}; lower it")
    return count


NUMBER = number("a number", lambda _: True, {})
FINITE = number("a finite number", _is_finite, {})
LEVEL = number(
    "a number of 0 or more", lambda x: type(x) is float or x.numerator >= 0, {"minimum": 0}
)
AMOUNT = number(
    "a finite number of 0 or more", lambda x: _is_finite(x) and x.numerator >= 0, {"minimum": 0}
)
POSITIVE = number(
    "a finite number above 0", lambda x: _is_finite(x) and x.numerator > 0, {"exclusiveMinimum": 0}
)
PROBABILITY = number(
    "a probability between 0 and 1", _is_probability, {"minimum": 0, "maximum": 1}, _as_percentage
)._replace(read_column=lambda column, _: Probabilities(column))
WHOLE = number(
    "a whole number of 1 or more",
    lambda x: type(x) is int and x >= 1,
    {"type": ["integer", "string"], "minimum": 1},
)
WHOLE_OR_ZERO = number(
    "a whole number of 0 or more",
    lambda x: type(x) is int and x >= 0,
    {"type": ["integer", "string"], "minimum": 0},
)
COUNT = WHOLE.then(_within_count_limit, only_reports=True)


def chance(probability: Amount) -> Chance:
    """Both sides from the exact value, so that 0.999999999999 leaves exactly 1e-12."""
    top, bottom = probability.as_integer_ratio()
    return Chance(top / bottom, (bottom - top) / bottom)


def chance_against(probability: Amount) -> Chance:
    """That of the opposite event."""
    top, bottom = probability.as_integer_ratio()
    return Chance((bottom - top) / bottom, top / bottom)
