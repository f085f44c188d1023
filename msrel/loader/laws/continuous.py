"""An element whose performance can be anywhere in a range (Levitin, section 4.6)."""

import math
from fractions import Fraction

from msrel.loader import limits
from msrel.loader.events import LOGNORMAL, WEIBULL, lognormal_from, weibull_from
from msrel.loader.laws import two_state
from msrel.loader.laws.family import LawFamily
from msrel.loader.laws.states import check_sign
from msrel.loader.numbers import FINITE, POSITIVE
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.model.errors import KeyPath
from msrel.model.laws import Continuous, Lognormal, Normal, Spread, Uniform, Weibull
from msrel.model.numbers import Amount

# How far out the mass is taken to reach, in deviations of a normal law with the same tails.
_BULK, _NEARLY_ALL, _ALL = 2.5, 5.0, 8.5
_ALL_OF_LOGNORMAL = 6.5  # any further, and its long tail makes sums many times slower
_BULK_CELLS = 200  # at least, where no step is given
_WIDENING = Fraction(21, 20)  # of each cell in a tail over the one before

_UNIFORM = Record(
    "a uniform law",
    [Key("min", FINITE, "The lowest level.", True), Key("max", FINITE, "The highest level.", True)],
)
_EXPONENTIAL = Record("an exponential law", [Key("mean", POSITIVE, "The mean level.", True)])
_NORMAL = Record(
    "a normal law",
    [
        Key("mean", FINITE, "The mean level.", True, ("mu",)),
        Key("sd", POSITIVE, "The standard deviation.", True, ("sigma", "std")),
    ],
)
_SPREADS = [
    Key("uniform", _UNIFORM.kind, "All levels between two are as likely."),
    Key("exponential", _EXPONENTIAL.kind, "An exponentially distributed level."),
    Key("normal", _NORMAL.kind, "A normally distributed level.", mistaken_for=("gaussian",)),
    Key("lognormal", LOGNORMAL.kind, "A level whose logarithm is normal."),
    Key("weibull", WEIBULL.kind, "A level above x with probability exp(-(x / scale) ^ shape)."),
]
_LAW = Record(
    "a continuous law",
    [
        *_SPREADS,
        Key("min", FINITE, "Lower levels count as this one."),
        Key("max", FINITE, "Higher levels count as this one."),
        Key("step", POSITIVE, "The width of a cell of the grid; a finer one narrows the bounds."),
    ],
    one_of=[key.name for key in _SPREADS],
)


def _spread(fields: Fields) -> Spread:
    if uniform := fields.get("uniform"):
        return Uniform(uniform["min"], uniform["max"])
    if normal := fields.get("normal"):
        return Normal(normal["mean"], normal["sd"])
    if exponential := fields.get("exponential"):
        return Weibull(float(exponential["mean"]), 1.0)
    if lognormal := fields.get("lognormal"):
        return lognormal_from(lognormal)
    return weibull_from(fields["weibull"])


def _mass(spread: Spread, deviations: float) -> tuple[Amount, Amount]:
    """The levels that leave as much outside as a normal law has beyond so many deviations."""
    if isinstance(spread, Uniform):
        return spread.low, spread.high
    if isinstance(spread, Normal):
        half = Fraction(deviations) * spread.sd
        return spread.mean - half, spread.mean + half
    if isinstance(spread, Lognormal):
        low, high = (math.exp(spread.mu + side * deviations * spread.sigma) for side in (-1, 1))
    else:
        tail = math.erfc(deviations / math.sqrt(2)) / 2
        low, high = (spread.scale * h ** (1 / spread.shape) for h in (tail, -math.log(tail)))
    return Fraction(low), Fraction(high)


def _round_step(width: Amount) -> Fraction:
    """The greatest of 1, 2 and 5 times a power of ten that cuts the width finely enough."""
    most = Fraction(width, _BULK_CELLS)
    power = Fraction(10) ** math.floor(math.log10(most.numerator) - math.log10(most.denominator))
    return next((power * digit for digit in (5, 2) if power * digit <= most), power)


def _range(fields: Fields, spread: Spread, path: KeyPath, reader: Reader) -> tuple[Amount, Amount]:
    for ends, place in ((fields, path), (fields.get("uniform", {}), (*path, "uniform"))):
        if "min" in ends and "max" in ends and ends["min"] >= ends["max"]:
            raise reader.report((*place, "max"), "'max' must be above 'min'; correct one of them")
    try:
        low, high = _mass(spread, _ALL_OF_LOGNORMAL if isinstance(spread, Lognormal) else _ALL)
    except OverflowError:
        low = high = 0
    if low == high:
        message = "this law is too wide or too narrow to compute with; check its parameters"
        raise reader.report(path, message)
    if isinstance(spread, Weibull | Lognormal):
        low = 0
    elif isinstance(spread, Normal) and spread.mean > 0:
        may_be_negative = reader.type and reader.type.series == "min"
        if not may_be_negative or _mass(spread, _NEARLY_ALL)[0] >= 0:
            low = max(low, 0)
    low, high = fields.get("min", low), fields.get("max", high)
    if low >= high:
        key = "min" if "min" in fields else "max"
        message = f"the whole law lies beyond this {key!r}; correct it, or give a 'performance'"
        raise reader.report((*path, key), message)
    check_sign(low, path, reader, "give a 'min' of 0 or more")
    return low, high


def _grid(fields: Fields, path: KeyPath, reader: Reader) -> tuple[Spread, tuple[Amount, ...]]:
    """Even cells where the mass is or the file asks for them, and ever wider ones in the tails."""
    spread = _spread(fields)
    low, high = _range(fields, spread, path, reader)
    first, last = _mass(spread, _NEARLY_ALL if "step" in fields else _BULK)
    first, last = max(first, low), min(last, high)
    if first >= last:
        first, last = low, high
    step, origin = fields.get("step") or _round_step(last - first), 0
    if "step" in fields:
        first, last = fields.get("min", first), fields.get("max", last)
        origin = fields.get("min", 0)
    if not isinstance(spread, Uniform):  # ends that nobody typed move out to the grid
        low = fields.get("min", low // step * step)
        high = fields.get("max", origin - (origin - high) // step * step)
    start, stop = (first - origin) // step, -((origin - last) // step)
    if stop - start > limits.MAX_CELLS:
        message = f"this grid has more than {limits.MAX_CELLS:,} cells"
        raise reader.limit((*path, "step"), f"{message}; give a larger 'step', or a lower 'max'")
    reader.tally(limits.GRID_CELLS, stop - start, path)
    marks = [
        *reversed([start - each for each in _tail(start - (low - origin) // step)]),
        *range(start, stop + 1),
        *(stop + each for each in _tail((high - origin) // step - stop)),
    ]
    inner = (level for mark in marks if low < (level := origin + mark * step) < high)
    return spread, tuple(x.numerator if x.denominator == 1 else x for x in (low, *inner, high))


def _tail(length: int) -> list[int]:
    marks = [1]
    while marks[-1] < length:
        marks.append(math.ceil(marks[-1] * _WIDENING))
    return marks


def _build(fields: Fields, path: KeyPath, reader: Reader) -> Continuous:
    spread, levels = fields["continuous"]
    return Continuous(spread, levels, two_state.FAMILY.build(fields, path, reader).failure)


FAMILY = LawFamily(
    [Key("continuous", _LAW.kind.then(_grid), "A continuous law of the level while it works.")],
    _build,
    borrows=[key.name for key in two_state.FAMILY.keys if key.name != "performance"],
)
