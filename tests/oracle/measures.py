"""The figures of a result, straight from their definitions."""

from fractions import Fraction

from tests.oracle.groups import costs_of_groups
from tests.oracle.laws.upkeep import upkeep_cost
from tests.oracle.names import Names
from tests.oracle.numbers import INFINITY, ONE, TESTS, ZERO, collect, number, table
from tests.oracle.system_types import type_of


def demand_of(model):
    """The name of the test, and `{level: probability}`."""
    kind = type_of(model)
    if "demand" not in model:
        return "above" if kind.best is max else "below", {kind.failed: ONE}
    test, levels = "at_least" if kind.best is max else "at_most", model["demand"]
    if isinstance(levels, dict) and levels.keys() <= TESTS.keys():
        ((test, levels),) = levels.items()
    if isinstance(levels, dict):
        return test, table(levels)
    levels = levels if isinstance(levels, list) else [levels]
    return test, collect((number(level), Fraction(1, len(levels))) for level in levels)


def mean(pairs):
    """The sum of value times probability; None where both infinities occur."""
    pairs = [(value, p) for value, p in pairs if p]
    infinite = {value for value, _ in pairs if abs(value) == INFINITY}
    if infinite:
        return infinite.pop() if len(infinite) == 1 else None
    return sum((value * p for value, p in pairs), ZERO)


def figures(model, distribution):
    test, demands = demand_of(model)
    rows = [_row(distribution, test, *demand) for demand in sorted(demands.items())]
    result = {
        figure: mean((row[figure], row["probability"]) for row in rows)
        for figure in ("availability", "unavailability", "deficiency")
    }
    result["mean_performance"] = mean(distribution.items())
    result["conditional_mean"] = mean(
        (level, p * q / result["availability"])
        for level, p in distribution.items()
        for demand, q in demands.items()
        if q and TESTS[test](level, demand)
    )
    if not result["availability"]:
        result["conditional_mean"] = None
    if "demand" in model:
        result["by_demand"] = rows
    else:
        result["deficiency"] = None
    if "period" in model:
        period, deficiency = number(model["period"]), result["deficiency"]
        result["lole"] = period * result["unavailability"]
        result["eens"] = None if deficiency is None else period * deficiency
    if costs := _costs(model):
        result["cost"] = sum(costs)
    if "deficiency_price" in model:
        result["deficiency_cost"] = number(model["deficiency_price"]) * result["eens"]
        result["total_cost"] = sum(costs) + result["deficiency_cost"]
    return result | {"distribution": distribution}


def _row(distribution, test, demand, probability):
    unmet = {level: p for level, p in distribution.items() if not TESTS[test](level, demand)}
    return {
        "demand": demand,
        "probability": probability,
        "availability": sum((p for level, p in distribution.items() if level not in unmet), ZERO),
        "unavailability": sum(unmet.values(), ZERO),
        "deficiency": mean((abs(g - demand), p) for g, p in unmet.items() if g != demand),
    }


def _costs(model):
    names = Names(model)
    in_use = [names.spec(path) for path in names.elements_in(model["system"], with_givens=True)]
    upkeep = [upkeep_cost(spec, model.get("period")) for spec in in_use]
    own = [number(spec["cost"]) for spec in in_use if "cost" in spec]
    return own + [cost for cost in upkeep if cost is not None] + costs_of_groups(names)
