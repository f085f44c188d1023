"""The text of a number, as the exact number that it spells."""

import math
import re
from fractions import Fraction

from msrel.loader import limits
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
_SURELY_IN_RANGE = 30  # characters of a plain decimal


def number_in(text: str) -> Level:
    """Raises ValueError, whose message goes after the text.

    >>> number_in("010"), number_in("1e-5"), number_in("90%"), number_in(".inf")
    (10, Fraction(1, 100000), Fraction(9, 10), inf)
    """
    top, bottom = ratio_in(text)
    return exact(top, bottom) if bottom else math.inf


def ratio_in(text: str) -> tuple[int, int]:
    """Not in lowest terms, and 1 / 0 for infinity. Raises ValueError, which words the mistake.

    >>> ratio_in("0.50"), ratio_in("2/6"), ratio_in("inf")
    ((50, 100), (2, 6), (1, 0))
    """
    whole, _, decimals = text.partition(".")
    if len(text) < _SURELY_IN_RANGE and (digits := whole + decimals).isdigit() and text.isascii():
        return int(digits), 10 ** len(decimals)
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
        return 1, 0
    else:
        raise ValueError(f"is not a number; {_advice(text)}")
    if top and not (bottom <= abs(top) * _LARGEST and abs(top) <= bottom * _LARGEST):
        raise ValueError(_OUT_OF_RANGE)
    return top, bottom


def exact(top: int, bottom: int) -> Amount:
    return Fraction(top, bottom) if top % bottom else top // bottom


def _advice(text: str) -> str:
    if re.fullmatch(r"[-+]?[\d.]+(,[\d.]+)+ *%?", text):
        return "write it without a comma: a point for decimals, and nothing between thousands"
    if re.fullmatch(r"[-+]?[\d.]+ *[^\W\d_][\w/]*", text):
        return "write the number alone, without a unit"
    return "write one such as 12, 0.95, 1e-5 or 90%"
