"""Laws of time, as (up, down). Each tail is computed for itself, to a float's precision."""

import math
from fractions import Fraction

from tests.oracle.numbers import ONE, ZERO, number
from tests.oracle.registry import lifetime


def _survival(hazard):
    return Fraction(math.exp(-hazard)), Fraction(-math.expm1(-hazard))


def _rate(spec, rate, mean_time):
    return 1 / number(spec[mean_time]) if mean_time in spec else number(spec.get(rate, 0))


@lifetime("failure_rate", "mttf")
def exponential(spec, time):
    failure, repair = _rate(spec, "failure_rate", "mttf"), _rate(spec, "repair_rate", "mttr")
    if not failure:
        return ONE, ZERO
    both = failure + repair
    fresh, settled = (ZERO, ONE) if time is None else _survival(both * time)
    return (repair + failure * fresh) / both, failure * settled / both


@lifetime("weibull")
def weibull(spec, time):
    law = spec["weibull"]
    return _survival((time * _rate(law, "rate", "scale")) ** number(law["shape"]))


@lifetime("lognormal")
def lognormal(spec, time):
    if not time:
        return ONE, ZERO
    law = spec["lognormal"]
    z = (math.log(time) - number(law["mu"])) / number(law["sigma"]) / math.sqrt(2)
    return Fraction(math.erfc(z)) / 2, Fraction(math.erfc(-z)) / 2
