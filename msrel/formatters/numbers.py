"""Numbers for people. JSON and CSV keep full precision and do not come through here."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

DIGITS = 6
UNDEFINED = "n/a"

_RELIABLE_DIGITS = 15  # those after them are the noise of binary arithmetic
_TYPED_DIGITS = 10  # a level this short is a sum of decimals, not a quotient that goes on for ever
_GAP_DIGITS = 3  # of the gap between 1 and a number just below it
_SMALLEST_GAP_IN_NINES = 1e-9


def number(value: float | None, digits: int = DIGITS, rounding: str = ROUND_HALF_EVEN) -> str:
    """Six significant digits, and more where six would hide whole units or the gap below 1.

    >>> [number(x) for x in (9.3941754, 12345678.9, 0.99999999, 1.5e-7, math.inf, None)]
    ['9.39418', '12345679', '0.99999999', '1.5e-07', 'inf', 'n/a']
    """
    if value is None or math.isnan(value):
        return UNDEFINED
    if math.isinf(value):
        return str(float(value))
    decimal = Decimal(f"{value:.{max(digits, _RELIABLE_DIGITS)}g}")
    if 0 < decimal < 1:
        digits = max(digits, _GAP_DIGITS - 1 - (1 - decimal).adjusted())
    elif decimal.adjusted() < _RELIABLE_DIGITS:
        digits = max(digits, decimal.adjusted() + 1)
    return _written(Context(prec=digits, rounding=rounding).normalize(decimal))


def _written(decimal: Decimal) -> str:
    if not decimal:
        return "0"
    if -4 <= decimal.adjusted() < _RELIABLE_DIGITS:
        return f"{decimal:f}"
    mantissa, exponent = f"{decimal:e}".split("e")
    return f"{mantissa}e{int(exponent):+03d}"


def probability(
    value: float, complement: float, roundings: tuple[str, str] = (ROUND_HALF_EVEN, ROUND_HALF_EVEN)
) -> str:
    """A probability that reads as 1 only if its complement, summed for itself, is 0.

    >>> probability(0.99999999, 1e-8), probability(1.0, 2.5e-30), probability(1.0, 0.0)
    ('0.99999999', '1 - 2.5e-30', '1')
    """
    if 0 < complement < _SMALLEST_GAP_IN_NINES:
        return f"1 - {number(complement, _GAP_DIGITS, roundings[1])}"
    return number(value, rounding=roundings[0])


def typed(value: float) -> str:
    """A number that the user gave, such as a limit, with every digit.

    >>> typed(0.95), typed(8760.0), typed(1234.56789)
    ('0.95', '8760', '1234.56789')
    """
    return repr(float(value)).removesuffix(".0")


def levels(values: Sequence[float]) -> list[str]:
    """Levels of performance or demand, with enough digits to tell them apart.

    >>> levels([1 / 3, 1234.5678]), levels([1 / 3, 1 / 3 + 1e-8])
    (['0.333333', '1234.5678'], ['0.33333333', '0.33333334'])
    """
    short = [float(f"{value:.{_TYPED_DIGITS}g}") == value for value in values]
    for digits in range(DIGITS, 18):
        texts = [typed(v) if s else number(v, digits) for v, s in zip(values, short, strict=True)]
        if len(set(texts)) == len(set(values)):
            break
    return texts


def beside(value: float, limit: float) -> str:
    """A figure with enough digits to show on which side of its limit it lies.

    >>> beside(0.94999999, 0.95), beside(0.9612345678, 0.95)
    ('0.94999999', '0.961235')
    """
    for digits in range(DIGITS, _RELIABLE_DIGITS + 1):
        shown = float(text := number(value, digits))
        if (shown < limit, shown > limit) == (value < limit, value > limit):
            break
    return text


def signed(value: float | None, digits: int = DIGITS) -> str:
    """A margin or a change.

    >>> signed(0.25), signed(-2), signed(0)
    ('+0.25', '-2', '0')
    """
    return f"{'+' if value is not None and value > 0 else ''}{number(value, digits)}"


def interval(low: float, high: float, complement: tuple[float, float] | None = None) -> str:
    """Bounds, rounded outwards so that they still hold. A probability gives its complement's.

    >>> interval(0.12345678, 0.22222222), interval(1.0, 1.0, (1.234e-20, 5.671e-20))
    ('0.123456 to 0.222223', '1 - 5.68e-20 to 1 - 1.23e-20')
    """
    if complement and 0 < complement[1] < _SMALLEST_GAP_IN_NINES:
        widest = number(complement[1], _GAP_DIGITS, ROUND_CEILING)
        narrowest = number(complement[0], _GAP_DIGITS, ROUND_FLOOR)
        return f"1 - {widest} to 1 - {narrowest}".removesuffix(" - 0")
    return f"{number(low, rounding=ROUND_FLOOR)} to {number(high, rounding=ROUND_CEILING)}"


def counted(count: int, noun: str) -> str:
    """A count with its regular noun.

    >>> counted(1, "element"), counted(1200, "level")
    ('1 element', '1,200 levels')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
