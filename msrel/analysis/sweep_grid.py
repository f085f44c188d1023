"""`PATH=VALUES`: the values that a sweep gives to one part of a model."""

import math
import re
from collections.abc import Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import NamedTuple

from msrel.loader.numbers import is_number, parse_number

_ASSIGNMENT = re.compile(r"((?:`[^`]*`|[^=`])+)=(.*)", re.DOTALL)
_TOKEN = re.compile(r"""(?<!\w)(?:"(?:\\.|[^"\\])*"|'[^']*')|.""", re.DOTALL)
_EXACT = Context(prec=5000)


class TooManyPoints(Exception):
    """The grid is larger than allowed. None of it was made."""


class Variation(NamedTuple):
    path: str
    values: Sequence[str]  # each is YAML

    def numbers(self) -> list[float] | None:
        """The values, if all are finite numbers."""
        found = [value for value in map(as_data, self.values) if not isinstance(value, str)]
        return found if len(found) == len(self.values) else None


def as_data(value: str) -> int | float | str:
    """A finite number as such, and anything else as it was typed."""
    if not is_number(value) or math.isinf(number := parse_number(value)):
        return value
    return number if isinstance(number, int) else float(number)


def read_grid(texts: Sequence[str], most_points: int) -> list[Variation]:
    """Raises ValueError for a mistake, and TooManyPoints.

    >>> read_grid(["time=0:0.3:0.1", "demand=5,[1, 2]"], 8)[0].values
    ['0', '0.1', '0.2', '0.3']
    """
    grid = []
    for text in texts:
        if not (match := _ASSIGNMENT.fullmatch(text)):
            raise ValueError(f"{text!r} is not PATH=VALUES, as in time=0:100:10 or demand=50,80")
        try:
            values = [value for item in _items(match[2]) for value in _values(item, most_points)]
        except ValueError as error:
            raise ValueError(f"{text!r}: {error}") from None
        grid.append(Variation(match[1].strip(), values))
    if (count := size(grid)) > most_points:
        raise TooManyPoints(count)
    return grid


def size(grid: Sequence[Variation]) -> int:
    return math.prod(len(variation.values) for variation in grid)


def _items(text: str) -> list[str]:
    """Split at the commas outside brackets and quotes."""
    items, depth = [""], 0
    for token in _TOKEN.findall(text):
        depth += (token in ("[", "{")) - (token in ("]", "}"))
        if token == "," and not depth:
            items.append("")
        else:
            items[-1] += token
    if depth:
        raise ValueError("the brackets do not match")
    if not all(items := [item.strip() for item in items]):
        raise ValueError("a value is missing; write a,b,c or start:stop:step")
    return items


def _values(item: str, most: int) -> list[str]:
    parts = [part.strip() for part in item.split(":")]
    if len(parts) == 1 or not (is_number(parts[0]) or not parts[0]):
        return [item]
    if len(parts) != 3 or any(isinstance(as_data(part), str) for part in parts):
        raise ValueError("a range is three finite numbers, start:stop:step, as in 0:100:10")
    start, stop, step = (Fraction(parse_number(part)) for part in parts)
    if not step:
        raise ValueError("the step is 0; give the distance between points")
    if (stop - start) / step < 0:
        raise ValueError("the step leads away from the stop; change its sign")
    steps, rest = divmod(stop - start, step)
    if steps + 1 + bool(rest) > most:
        raise TooManyPoints(steps + 1 + bool(rest))
    unit = math.lcm(start.denominator, step.denominator, stop.denominator)
    ticks = [*range(int(start * unit), int(stop * unit), int(step * unit)), int(stop * unit)]
    return [_written(tick, unit) for tick in ticks]


def _written(top: int, bottom: int) -> str:
    if not top % bottom:
        return str(top // bottom)
    if pow(10, bottom.bit_length(), bottom):
        return str(Fraction(top, bottom))
    return f"{_EXACT.divide(Decimal(top), Decimal(bottom)):g}"
