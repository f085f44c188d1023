"""A wearing element that gets minimal repairs, and is replaced in a cycle over the period."""

import math
from bisect import bisect_left
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from msrel.loader.events import WEIBULL, weibull_from
from msrel.loader.kinds import Kind, each, mapping_in
from msrel.loader.laws.family import LawFamily, Upkeep
from msrel.loader.numbers import AMOUNT, POSITIVE, WHOLE_OR_ZERO, chance
from msrel.loader.reader import Reader, Reported, remembered
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.laws import TwoState, Weibull
from msrel.model.numbers import Amount


class _Table(NamedTuple):
    """The failures to expect by each age. The ages ascend from 0."""

    ages: tuple[Amount, ...]
    failures: tuple[Amount, ...]

    def by(self, age: Amount) -> Amount:
        at = bisect_left(self.ages, age)
        if self.ages[at] == age:
            return self.failures[at]
        share = Fraction(age - self.ages[at - 1], self.ages[at] - self.ages[at - 1])
        return self.failures[at - 1] + share * (self.failures[at] - self.failures[at - 1])


def _read_failures(value: Tree, path: KeyPath, reader: Reader) -> _Table | Weibull:
    wanted = "{scale: 10, shape: 2}, or the failures by each age, as {6: 0.4, 12: 1.5}"
    mapping = mapping_in(value, path, reader, wanted)
    if all(key[:1].isalpha() for key in mapping):
        return weibull_from(WEIBULL.read(value, path, reader))

    def read_point(item: Tree, place: KeyPath, reader: Reader) -> tuple[Amount, Amount, str]:
        typed = str(place[-1])
        return AMOUNT.read(typed, place, reader), AMOUNT.read(item, place, reader), typed

    points = sorted(each(mapping.items(), read_point, path, reader))
    if points[0][0]:
        points.insert(0, (0, 0, "0"))
    elif points[0][1]:
        raise reader.report((*path, points[0][2]), "a new element has had no failures; give 0")
    for (younger, fewer, before), (older, more, typed) in pairwise(points):
        if younger == older:
            message = f"{typed} is the same age as {before}; give it once"
            raise reader.report((*path, typed), message, at_key=True)
        if more < fewer:
            message = f"this is less than at age {before}; give all the failures since it was new"
            raise reader.report((*path, typed), message)
    ages, failures, _ = zip(*points, strict=True)
    return _Table(ages, failures)


_BY_AGE = {
    "additionalProperties": AMOUNT.schema,
    "propertyNames": {"pattern": AMOUNT.schema["pattern"]},
}
_FAILURES = Kind(
    lambda value, path, reader: remembered(_read_failures, value, path, reader),
    {"type": "object", "anyOf": [WEIBULL.schema, _BY_AGE]},
)
_REPAIR = Record(
    "'minimal_repair'",
    [
        Key("time", AMOUNT, "How long one repair takes.", True, ("duration", "mttr")),
        Key("cost", AMOUNT, "The cost of one repair.", mistaken_for=("price",)),
    ],
)
_REPLACEMENT = Record(
    "'replacement'",
    [
        Key("count", WHOLE_OR_ZERO, "How many, evenly spaced in the period.", False, ("number",)),
        Key("interval", POSITIVE, "The time from one to the next.", False, ("every", "period")),
        Key("time", AMOUNT, "How long one takes; 0 by default.", False, ("duration",)),
        Key("cost", AMOUNT, "The cost of one replacement.", mistaken_for=("price",)),
    ],
    one_of=("count", "interval"),
)
_KEYS = [
    Key(
        "expected_failures",
        _FAILURES,
        "The failures from new to an age t: (t / scale) ^ shape, or a table by age.",
        mistaken_for=("renewal", "renewal_function"),
    ),
    Key("minimal_repair", _REPAIR.kind, "What follows a failure. It leaves the age as it was."),
    Key("replacement", _REPLACEMENT.kind, "Planned replacements, which make it new."),
]


def _build(fields: Fields, path: KeyPath, reader: Reader) -> Upkeep:
    """Levitin, equations 5.50 to 5.53."""
    period = _period(fields, path, reader)
    repair, replacement = fields["minimal_repair"], fields.get("replacement", {"count": 0})
    if "count" in replacement:
        count = replacement["count"]
        cycles = [(count + 1, Fraction(period, count + 1))]
    else:
        interval = replacement["interval"]
        count = math.ceil(Fraction(period, interval)) - 1
        cycles = [(count, interval), (1, period - count * interval)]
    law, place = fields["expected_failures"], (*path, "expected_failures")
    repairs = sum(n * _failures_by(age, law, place, reader) for n, age in cycles if n)
    down = repairs * repair["time"] + count * replacement.get("time", 0)
    if down > period:
        message = "its repairs and replacements would take longer than the whole 'period'"
        raise reader.report(path, f"{message}; give all times in the same unit")
    cost = None
    if "cost" in repair or "cost" in replacement:
        cost = repairs * repair.get("cost", 0) + count * replacement.get("cost", 0)
    failure = chance(Fraction(down, period))
    return Upkeep(TwoState(fields.get("performance", 1), failure), cost, down)


def _period(fields: Fields, path: KeyPath, reader: Reader) -> Amount:
    given = next(key.name for key in _KEYS if key.name in fields)
    examples = {"expected_failures": "{scale: 10, shape: 2}", "minimal_repair": "{time: 0.1}"}
    if missing := [f"'{key}: {text}'" for key, text in examples.items() if key not in fields]:
        message = f"{given!r} cannot stand alone; add something like {' and '.join(missing)}"
        raise reader.report((*path, given), message, at_key=True)
    if reader.period is None:
        reader.period = 0  # One missing `period` is one mistake, however many laws need it.
        message = "repairs are counted over the length of the study; give the model a 'period'"
        raise reader.report((*path, given), message, at_key=True)
    if not reader.period:
        raise Reported
    return reader.period


def _failures_by(age: Amount, law: _Table | Weibull, path: KeyPath, reader: Reader) -> Amount:
    if isinstance(law, _Table):
        if age > law.ages[-1]:
            message = f"the element gets to age {float(age):.12g}, and this table ends before that"
            raise reader.report(path, f"{message}; extend it, or replace the element more often")
        return law.by(age)
    try:
        return Fraction((age / law.scale) ** law.shape)
    except OverflowError:
        message = f"this gives too many failures to count by age {float(age):.12g}"
        raise reader.report(path, f"{message}; check 'scale' and 'shape'") from None


FAMILY = LawFamily(_KEYS, _build, borrows=("performance",), resource="maintenance_time")
