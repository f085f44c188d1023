"""Numbers, read as the exact decimals that were typed."""

import math
import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

from msrel.loader import limits
from msrel.loader.hints import quoted
from msrel.loader.kinds import Kind, Schema, each, mapping_in, wrong_shape
from msrel.loader.reader import Reader
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.laws import Chance
from msrel.model.numbers import Amount, Level

_DECIMAL = re.compile(
    r"([-+]?)(?=\.?\d)(\d+(?:_\d{3})*)?(?:\.(\d*))?(?:[eE]([-+]?\d+))?\s*(%?)", re.ASCII
)
_RATIO = re.compile(r"([-+]?\d+) */ *(0*[1-9]\d*)", re.ASCII)
_INFINITY = re.compile(r"\+?\.?inf(inity)?", re.IGNORECASE)
_LARGEST: int = 10**limits.MAX_EXPONENT
_OUT_OF_RANGE = (
    f"is out of range; keep numbers between 1e-{limits.MAX_EXPONENT} and 1e{limits.MAX_EXPONENT}"
)
# Unlike ratios have no short common denominator. Past this one, no float shows the rounding.
_FINEST: int = 10 ** (2 * limits.MAX_EXPONENT + limits.MAX_NUMBER_LENGTH)
_SUM_TOLERANCE = 10**9  # one part in
_SURELY_IN_RANGE = 30  # characters of a plain decimal


@lru_cache(maxsize=4096)
def parse_number(text: str) -> Level:
    """Raises ValueError, whose message goes after the text.

    >>> parse_number("010"), parse_number("1e-5"), parse_number("90%"), parse_number(".inf")
    (10, Fraction(1, 100000), Fraction(9, 10), inf)
    """
    whole, point, decimals = text.partition(".")
    if len(text) < _SURELY_IN_RANGE and (digits := whole + decimals).isdigit() and text.isascii():
        return _exact(int(digits), 10 ** len(decimals)) if point else int(digits)
    text = text.strip()
    if len(text) > limits.MAX_NUMBER_LENGTH:
        raise ValueError(f"is too long for a number; use {limits.MAX_NUMBER_LENGTH} digits at most")
    if match := _DECIMAL.fullmatch(text):
        sign, whole, decimals, exponent, percent = match.groups("")
        power = int(exponent or 0) - len(decimals) - 2 * len(percent)
        if abs(power) > limits.MAX_EXPONENT + limits.MAX_NUMBER_LENGTH:
            raise ValueError(_OUT_OF_RANGE)
        top = int(sign + whole + decimals)
        top, bottom = (top * 10**power, 1) if power >= 0 else (top, 10**-power)
    elif match := _RATIO.fullmatch(text):
        top, bottom = int(match[1]), int(match[2])
    elif _INFINITY.fullmatch(text):
        return math.inf
    else:
        raise ValueError(f"is not a number; {_advice(text)}")
    if top and not (bottom <= abs(top) * _LARGEST and abs(top) <= bottom * _LARGEST):
        raise ValueError(_OUT_OF_RANGE)
    return _exact(top, bottom)


def _exact(top: int, bottom: int) -> Amount:
    return Fraction(top, bottom) if top % bottom else top // bottom


def is_number(text: str) -> bool:
    try:
        parse_number(text)
    except ValueError:
        return False
    return True


def _advice(text: str) -> str:
    if re.fullmatch(r"[-+]?[\d.]+(,[\d.]+)+ *%?", text):
        return "write it without a comma: a point for decimals, and nothing between thousands"
    if re.fullmatch(r"[-+]?[\d.]+ *[^\W\d_][\w/]*", text):
        return "write the number alone, without a unit"
    return "write one such as 12, 0.95, 1e-5 or 90%"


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
            exact = parse_number(value)
        except ValueError as error:
            raise reader.report(path, f"{quoted(value)} {error}") from None
        if not fits(exact):
            advice = advise(exact) if advise else ""
            raise reader.report(path, f"{value} cannot stand here; give {wanted}{advice}")
        return exact

    return Kind(read, {"type": ["number", "string"], "pattern": r"^\s*[-+.0-9iI]", **schema})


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
)
WHOLE = number(
    "a whole number of 1 or more",
    lambda x: type(x) is int and x >= 1,
    {"type": ["integer", "string"], "minimum": 1},
)
COUNT = WHOLE.then(_within_count_limit)


def chance(probability: Amount) -> Chance:
    """Both sides from the exact value, so that 0.999999999999 leaves exactly 1e-12."""
    top, bottom = probability.as_integer_ratio()
    return Chance(top / bottom, (bottom - top) / bottom)


def chance_against(probability: Amount) -> Chance:
    """That of the opposite event."""
    top, bottom = probability.as_integer_ratio()
    return Chance((bottom - top) / bottom, top / bottom)


def distribution(level: Kind) -> Kind:
    """`{level: probability}`, read as ascending levels and their probabilities."""

    def read(value: Tree, path: KeyPath, reader: Reader) -> tuple[tuple[Any, ...], ...]:
        mapping = mapping_in(value, path, reader, "a mapping such as {0: 0.1, 50: 0.9}")
        if not mapping:
            raise reader.report(path, "there are no levels; list them, as in {0: 0.1, 50: 0.9}")
        levels: dict[Level, str] = {}

        def read_pair(item: Tree, place: KeyPath, reader: Reader) -> Amount | None:
            typed = str(place[-1])
            exact = level.read(typed, place, reader)
            if levels.setdefault(exact, typed) != typed:
                message = f"{typed} is the same level as {levels[exact]}; give it once"
                raise reader.report(place, message, at_key=True)
            if isinstance(item, str) and item.lower() == "rest":
                return None
            probability: Amount = PROBABILITY.read(item, place, reader)
            return probability

        shares = _shares(each(mapping.items(), read_pair, path, reader), path, reader)
        return tuple(zip(*sorted(zip(levels, shares, strict=True)), strict=True))

    share = {"anyOf": [PROBABILITY.schema, {"const": "rest"}]}
    schema = {"type": "object", "additionalProperties": share, "minProperties": 1}
    return Kind(read, {**schema, "propertyNames": {"pattern": level.schema["pattern"]}})


def _shares(probabilities: Sequence[Amount | None], path: KeyPath, reader: Reader) -> list[float]:
    """Scale to a sum of 1, in integers; None takes what the others leave."""
    ratios = [p if p is None else p.as_integer_ratio() for p in probabilities]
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
