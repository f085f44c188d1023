"""`between`: a number on a grid."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from random import Random

from msrel.loader.decisions import places
from msrel.loader.decisions.filling import Choice, Filling
from msrel.loader.decisions.kinds.family import DecisionKind, Site
from msrel.loader.decisions.space import Entry, Space, Value
from msrel.loader.kinds import list_of
from msrel.loader.numbers import NUMBER, POSITIVE
from msrel.loader.records import Fields, Key, Record
from msrel.model.errors import KeyPath

_LEAST_DEFAULT_STEPS = 100
_DIGITS = Context(prec=60)


@dataclass
class Between(Space):
    """A value is the number of steps from `low`. The last step may be short, to end at `high`."""

    low: Fraction
    high: Fraction
    step: Fraction
    origin: KeyPath
    is_number = True

    def __post_init__(self) -> None:
        self._last = math.ceil((self.high - self.low) / self.step)
        self._step_text = _decimal(self.step)
        self._texts: dict[int, str] = {}

    def count(self) -> int:
        return self._last + 1

    def at(self, value: Value) -> Fraction:
        number: Fraction = self.low + value * self.step
        return min(number, self.high)

    def values(self) -> Iterator[Value]:
        return iter(range(self._last + 1))

    def draw(self, random: Random) -> Value:
        return random.randint(0, self._last)

    def neighbours(self, value: Value) -> Iterator[Value]:
        """Strides that double, so that a fine grid is crossed as fast as a coarse one."""
        for power in range(self._last.bit_length()):
            both = (value - 2**power, value + 2**power)
            yield from (other for other in both if 0 <= other <= self._last)

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        return random.randint(min(first, second), max(first, second))

    def fill(self, value: Value, filling: Filling) -> list[Entry]:
        if (text := self._texts.get(value)) is None:
            text = self._texts[value] = _exact_text(self.at(value))
        end = (0,) if value == 0 else (1,) if value == self._last else ()
        filling.used.add((*self.origin, *end))
        filling.choices.append(Choice(self.path, text, self._step_text))
        return [Entry(text, (*self.origin, *end))]

    def samples(self) -> Sequence[Value]:
        return [0, self._last, min(1, self._last)]


def _decimal(number: Fraction) -> str:
    return f"{_DIGITS.divide(Decimal(number.numerator), number.denominator):f}"


def _exact_text(number: Fraction) -> str:
    """A third is written as 1/3: cut short, two of them would no longer tie with two thirds."""
    text = _decimal(number)
    return text if Fraction(text) == number else str(number)


def _build(fields: Fields, site: Site) -> Between:
    ends, path = fields["between"], (*site.path, "between")
    if len(ends) != 2 or any(isinstance(end, float) for end in ends) or ends[0] > ends[1]:
        raise site.reading.reader.report(path, "give two finite numbers, the lower first: [0, 10]")
    low, high = map(Fraction, ends)
    step = Fraction(fields.get("step", 1))
    is_whole = places.holds_whole_number(site.place) or any(
        places.holds_whole_number(each.place)
        for each in site.reading.references
        if site.place == ("decisions", each.name)
    )
    if "step" not in fields and not is_whole and low < high:
        step = Fraction(10) ** Decimal(_decimal((high - low) / _LEAST_DEFAULT_STEPS)).adjusted()
    return Between(low, high, step, path)


_KEYS = [
    Key("between", list_of(NUMBER), "The lowest and the highest value.", True),
    Key("step", POSITIVE, "The distance between the values that are tried."),
]
KIND = DecisionKind(Record("'between'", _KEYS), _build)
