"""Growth testing and cyclic replacement. The life of a replaced element is walked through."""

from fractions import Fraction
from itertools import pairwise

from tests.oracle.laws.lifetimes import exponential
from tests.oracle.numbers import ZERO, collect, number
from tests.oracle.registry import law, lifetime


@lifetime("growth")
def growth(spec, time):
    given = {key: number(value) for key, value in spec["growth"].items()}
    tested = given.get("tested", 0) + given.get("test_time", 0)
    mttf = tested ** (1 - given["shape"]) / (given["rate"] * given["shape"])
    return exponential(spec | {"mttf": float(mttf)}, time)


@law("expected_failures")
def replaced(spec, place):
    period = number(place.period)
    down = spent(spec, period, "time") / period
    return collect([(number(spec.get("performance", 1)), 1 - down), (place.failed, down)])


def upkeep_cost(spec, period):
    """None if nothing has a price."""
    if "cost_per_time" in (testing := spec.get("growth", {})):
        return number(testing["cost_per_time"]) * number(testing.get("test_time", 0))
    if any("cost" in spec.get(action, {}) for action in ("minimal_repair", "replacement")):
        return spent(spec, number(period), "cost")
    return None


def spent(spec, period, what):
    plan = spec.get("replacement", {"count": 0})
    step = number(plan["interval"]) if "interval" in plan else period / (plan["count"] + 1)
    now = total = ZERO
    while now < period:
        failures = _failures(spec["expected_failures"], min(step, period - now))
        total += failures * number(spec["minimal_repair"].get(what, 0))
        now += step
        total += number(plan.get(what, 0)) if now < period else 0
    return total


def _failures(given, age):
    if "shape" in given:
        return Fraction((age / number(given["scale"])) ** number(given["shape"]))
    points = sorted({ZERO: ZERO, **{number(t): number(n) for t, n in given.items()}}.items())
    return next(
        (low * (end - age) + high * (age - start)) / (end - start)
        for (start, low), (end, high) in pairwise(points)
        if age <= end
    )
